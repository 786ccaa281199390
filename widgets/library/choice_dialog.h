#pragma once

#include <QDialog>

#include <set>

namespace meno {

/// Asks for one of several things, or for some of them but not all. It deletes itself when it is closed.
class ChoiceDialog : public QDialog
{
    Q_OBJECT

public:
    enum class Count : bool { One, Some };

    struct Option
    {
        int key;
        QString name;
        QString sentence;
        bool ticked = false;
    };

    ChoiceDialog(const QString &question, const QString &verb, const std::vector<Option> &options, Count count,
                 QWidget *parent);

Q_SIGNALS:
    void chosen(const std::set<int> &keys);
};

} // namespace meno

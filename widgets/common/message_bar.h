#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace meno {

/// Notes and errors, shown above the page without stopping the work.
class MessageBar : public QFrame
{
    Q_OBJECT

public:
    explicit MessageBar(QWidget *parent = nullptr);

    void addNote(const QString &text);
    void addError(const QString &text);
    /// A button beside the messages, until they are dismissed.
    void offer(const QString &text, std::function<void()> action);
    void dismiss();

    QString text() const { return m_lines.join(u'\n'); }

private:
    void showAll();

    QStringList m_lines;
    QLabel *m_text;
    QPushButton *m_all;
    QPushButton *m_offer;
    std::function<void()> m_action;
};

} // namespace meno

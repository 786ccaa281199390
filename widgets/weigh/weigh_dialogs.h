#pragma once

#include "widgets/workbench/selection.h"

#include <QDialog>

/// Each asks what to do, and hands over a command that can run on any thread.
namespace meno {

class FilePicker;

using WeighCommand = std::function<Change(const State &, const Work &)>;

class WeighDialog : public QDialog
{
    Q_OBJECT

Q_SIGNALS:
    void decided(const meno::WeighCommand &command);

protected:
    WeighDialog(const QString &title, const QString &action, QWidget *parent);

    /// `decide` may throw `Error`, which is shown, and the dialog stays open.
    void complete(QLayout *content, const std::function<WeighCommand()> &decide);
    QPushButton *goButton() const { return m_go; }

private:
    QPushButton *m_go;
};

/// `model` is null for a new one.
class BatchDialog : public WeighDialog
{
    Q_OBJECT

public:
    BatchDialog(const Workbench &workbench, const Selection &selection, const ModelRecord *model, QWidget *parent);

    FilePicker &picker() const { return *m_picker; }

private:
    FilePicker *m_picker;
};

class AskDialog : public WeighDialog
{
    Q_OBJECT

public:
    AskDialog(const Workbench &workbench, const Selection &selection, const ModelRecord &model, QWidget *parent);
};

class ConceptWeighDialog : public WeighDialog
{
    Q_OBJECT

public:
    /// The concept of this name is offered first, or else the one that is chosen in the library.
    ConceptWeighDialog(const Workbench &workbench, const Selection &selection, const std::string &name,
                       QWidget *parent);
};

} // namespace meno

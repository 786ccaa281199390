#pragma once

#include "widgets/workbench/selection.h"

#include <QLabel>
#include <QPushButton>

/// The places where a repair begins.
namespace meno {

/// "This is not a chair" for the instance that is singled out, and "This is one too" for a damaged copy.
class InstanceCorrection : public QPushButton
{
    Q_OBJECT

public:
    InstanceCorrection(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

    /// Says of these objects of the scene on show that they are an instance of the chosen concept, or are not.
    static void begin(Workbench &workbench, const Selection &selection, const Terms &objects, bool belongs,
                      QWidget *parent);

private:
    void refresh();
    /// Null unless one is singled out, or there is only one.
    const Terms *instance() const;

    Selection &m_selection;
};

/// The same for the chosen example of a task, and the library's version of its theory.
class ExampleCorrection : public QWidget
{
    Q_OBJECT

public:
    explicit ExampleCorrection(Workbench &workbench, QWidget *parent = nullptr);

    /// `run` may be null, and `example` -1.
    void offerFor(RevisionId task, const TaskRecord::Run *run, int example);

private:
    void refresh();

    Workbench &m_workbench;
    std::optional<Mark> m_mark;
    int m_theory = 0;
    std::vector<Terms> m_bodies; ///< Of the run's rules.
    QLabel *m_note;
    QList<QPushButton *> m_buttons;
};

} // namespace meno

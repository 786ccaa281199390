#pragma once

#include "widgets/workbench/selection.h"

class QAction;

namespace meno {

/// What can be done to the chosen concept that takes a job, and so cannot be applied at once.
class Steering : public QObject
{
    Q_OBJECT

public:
    Steering(Workbench &workbench, Selection &selection, QWidget *parent);

    /// Revise, Merge and Split, each enabled when it makes sense.
    QList<QAction *> regroupings() const { return {m_revise, m_merge, m_split}; }
    /// The example is the instance that is singled out, or else the first that the session has.
    void teachMore();

private:
    using Command = std::function<Change(const State &, const Work &)>;

    void refresh();
    void askToMerge();
    void askToSplit();
    /// Runs `command` on `base`, and commits its change unless the concepts have changed since.
    void start(const QString &stage, const State &base, const Command &command);
    void commit(const Library &base, const Change &change);

    Workbench &m_workbench;
    Selection &m_selection;
    QWidget *m_owner;
    JobRunner *m_job;
    QAction *m_revise;
    QAction *m_merge;
    QAction *m_split;
};

} // namespace meno

#pragma once

#include "widgets/traces/trace_panel.h"
#include "widgets/workbench/workbench.h"

namespace meno {

/// A task's traces, with its examples and the places where a run's rules fire. It hides if the task has no traces.
class FiringView : public TracePanel
{
    Q_OBJECT

public:
    explicit FiringView(Workbench &workbench, QWidget *parent = nullptr);

    void loadTask(const TaskRecord *task);
    /// With no run, only the examples are marked.
    void showRules(const TaskRecord::Run *run, const std::vector<int> &rules);
    /// -1 for none.
    void showExample(int example);

private:
    void findFirings(const TaskRecord::Run &run);
    std::optional<TraceMark> markOf(int example) const;
    std::vector<TraceMark> allMarks() const;

    Workbench &m_workbench;
    JobRunner *m_finder;
    RevisionId m_task = 0;
    std::shared_ptr<const TaskInput> m_input;
    std::shared_ptr<const Learning> m_learning;
    std::vector<int> m_rules;
    std::vector<int> m_covered;
    std::vector<Terms> m_unlabelled; ///< By rule, what it derives that is no example. Empty until that is known.
    int m_example = -1;
};

} // namespace meno

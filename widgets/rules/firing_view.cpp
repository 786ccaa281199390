#include "widgets/rules/firing_view.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

/// A rule that cannot be run without an example to start from, or outside the sandbox, gives none.
std::vector<Terms> unlabelledConclusionsOf(const std::vector<LearnedRule> &rules, const Task &task, const Work &work)
{
    std::unordered_set<Term, TermHash> labelled;
    for (const LabelledAtom &example : task.examples)
        labelled.insert(example.atom);
    const Terms bodies = mapped(rules, [](const LearnedRule &rule) { return conjunction(rule.clause.body); });
    std::vector<Terms> conclusions(rules.size());
    try {
        prolog::Program program(prolog::reachableFrom(bodies, task.background), prolog::Trust::Sandboxed);
        for (std::size_t rule = 0; rule < rules.size() && !work.stopped(); ++rule) {
            conclusions[rule] = filtered(program.ask(rules[rule].clause.head, bodies[rule], {}, work.stop).found,
                                         [&](const Term &atom) { return atom.isGround() && !labelled.contains(atom); });
            sortUnique(conclusions[rule]);
        }
    } catch (const prolog::Refusal &) { // NOLINT(bugprone-empty-catch): the examples are marked all the same.
    }
    return conclusions;
}

} // namespace

FiringView::FiringView(Workbench &workbench, QWidget *parent)
    : TracePanel(parent), m_workbench(workbench), m_finder(workbench.addRunner(this))
{
    hide();
}

void FiringView::loadTask(const TaskRecord *task)
{
    m_finder->cancel();
    m_task = task ? task->id : 0;
    m_input = task ? task->input : nullptr;
    m_learning.reset();
    m_example = -1;
    load(task ? TraceAtlas::of(*task->input) : TraceAtlas());
    setVisible(!atlas().traces.empty());
}

void FiringView::showRules(const TaskRecord::Run *run, const std::vector<int> &rules)
{
    if (atlas().traces.empty())
        return;
    if (const auto learning = run ? run->learning : nullptr; std::exchange(m_learning, learning) != learning) {
        m_finder->cancel();
        m_unlabelled.clear();
        if (run)
            findFirings(*run);
    }
    m_rules = run ? rules : std::vector<int>();
    m_covered = coveredBy(mapped(m_rules, [this](int rule) { return m_learning->rules[rule]; }));
    choose(markOf(m_example));
    setMarks(allMarks());
}

void FiringView::showExample(int example)
{
    m_example = atlas().traces.empty() ? -1 : example;
    choose(markOf(m_example));
}

void FiringView::findFirings(const TaskRecord::Run &run)
{
    State then = m_workbench.state();
    then.library = *run.background;
    const auto job = [this, then, task = m_task, learning = run.learning](const Work &work,
                                                                          const JobRunner::Deliver &deliver) {
        const Task whole = taskWithLibrary(then, task, prolog::Trust::Sandboxed, {work.stop});
        deliver([this, found = unlabelledConclusionsOf(learning->rules, whole, work)] {
            m_unlabelled = found;
            setMarks(allMarks());
        });
    };
    m_finder->start(tr("Finding where the rules fire"), job);
}

std::optional<TraceMark> FiringView::markOf(int example) const
{
    using enum TraceMark::Kind;
    const std::optional<TraceSpan> span =
        example < 0 ? std::nullopt : atlas().spanOf(m_input->task.examples[example].atom);
    if (!span)
        return std::nullopt;
    const bool isCovered = std::ranges::binary_search(m_covered, example);
    if (!m_input->task.examples[example].positive)
        return TraceMark{isCovered ? FalseAlarm : LeftOut, *span};
    return TraceMark{isCovered ? Found : m_rules.empty() ? Example : Missed, *span};
}

std::vector<TraceMark> FiringView::allMarks() const
{
    std::vector<TraceMark> marks;
    for (const int example : indices(m_input->task.examples.size())) {
        if (const auto mark = markOf(example); mark && mark->kind != TraceMark::Kind::LeftOut)
            marks.push_back(*mark);
    }
    for (const int rule : m_unlabelled.empty() ? std::vector<int>() : m_rules) {
        for (const Term &atom : m_unlabelled[rule]) {
            if (const auto span = atlas().spanOf(atom))
                marks.push_back({TraceMark::Kind::Unlabelled, *span});
        }
    }
    sortUnique(marks);
    return marks;
}

} // namespace meno

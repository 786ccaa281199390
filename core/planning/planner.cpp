#include "core/planning/planner.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/planning/relaxation.h"

#include <array>
#include <queue>
#include <utility>

namespace meno::planning {
namespace {

constexpr int none = -1;

/// Gives equal values the same number.
template <typename Value, typename Hash = std::hash<Value>>
class Numbering
{
public:
    int numberOf(Value value)
    {
        const auto [entry, isNew] = m_numbers.try_emplace(std::move(value), static_cast<int>(m_values.size()));
        if (isNew)
            m_values.push_back(&entry->first);
        return entry->second;
    }

    const Value &operator[](int number) const { return *m_values[number]; }

private:
    std::unordered_map<Value, int, Hash> m_numbers;
    std::vector<const Value *> m_values;
};

using Triple = std::array<int, 3>;

struct TripleHash
{
    std::size_t operator()(const Triple &triple) const { return combined(combined(triple[0], triple[1]), triple[2]); }
};

/// How little is new in a state, beside those seen before at the same estimate: 0 if it has a new fact, 1 if it has a
/// new pair of facts, and else 2. Putting new states first leads off a plateau.
class Novelty
{
public:
    int stalenessOf(const Situation &state, double estimate, std::size_t factCount)
    {
        constexpr std::size_t mostFacts = 1000;
        constexpr std::size_t mostEstimates = 1000;
        if (factCount > mostFacts)
            return 0;
        if (m_pairs.size() > mostEstimates)
            m_pairs.clear();
        std::vector<bool> &seen = m_pairs.try_emplace(estimate, factCount * factCount).first->second;
        const std::vector<int> facts = filtered(indices(state.size()), [&](int fact) { return state[fact]; });
        int staleness = 2;
        for (auto a = facts.begin(); a != facts.end(); ++a) {
            for (auto b = a; b != facts.end(); ++b) {
                const std::size_t pair = *a * factCount + *b;
                staleness = seen[pair] ? staleness : std::min(staleness, a == b ? 0 : 1);
                seen[pair] = true;
            }
        }
        return staleness;
    }

private:
    std::map<double, std::vector<bool>> m_pairs;
};

class Search
{
public:
    /// With `script`, only those steps may be taken, and all of them.
    Search(const World &world, int limit, const Work &work, const Terms *script = nullptr)
        : m_grounding(world, limit, work.stop), m_limit(limit), m_work(work), m_script(script)
    {}

    Attempt run()
    {
        try {
            if (!m_script)
                prepareEstimates();
            if (m_grounding.goal())
                reach({m_states.numberOf(m_grounding.start()), pushed(Grounding::wholeProblem, none)});
            while (!m_open.empty()) {
                const int index = m_open.top().second;
                m_open.pop();
                if (isDone(m_nodes[index]))
                    return {Attempt::End::Found, stepsTo(index), std::ssize(m_nodes)};
                expand(index);
            }
        } catch (const Grounding::Cut &) {
            return {m_work.stopped() ? Attempt::End::Stopped : Attempt::End::Limit, {}, std::ssize(m_nodes)};
        }
        return {Attempt::End::NoPlan, {}, std::ssize(m_nodes)};
    }

    int mostStepsFollowed() const { return m_mostFollowed; }

private:
    struct Node
    {
        int state;
        int agenda; ///< The tasks that are left.
        int parent = none;
        int step = none;  ///< The action that led here.
        int idle = 0;     ///< Decompositions since the last action.
        int followed = 0; ///< Steps of the script.
    };

    /// The lowest estimate first, and of equals the latest.
    struct IsWorse
    {
        bool operator()(const std::pair<double, int> &a, const std::pair<double, int> &b) const
        {
            return a.first != b.first ? a.first > b.first : a.second < b.second;
        }
    };

    void prepareEstimates()
    {
        const int mostBindings = std::min(m_limit / 2, 400'000);
        for (int task = 0; task < m_grounding.taskCount(); ++task) {
            if (m_grounding.bindingsTried() > mostBindings)
                return;
            m_grounding.waysOf(task);
        }
        m_relaxation.emplace(m_grounding);
    }

    /// An agenda is its first task, the rest, and its length.
    int pushed(int task, int rest) { return m_agendas.numberOf({task, rest, lengthOf(rest) + 1}); }
    int lengthOf(int agenda) const { return agenda == none ? 0 : m_agendas[agenda][2]; }

    bool isDone(const Node &node) const
    {
        return node.agenda == none && m_grounding.goal()->holdsIn(m_states[node.state]) &&
               (!m_script || node.followed == std::ssize(*m_script));
    }

    void expand(int index)
    {
        const Node node = m_nodes[index];
        if (node.agenda == none)
            return;
        const auto [task, rest, length] = m_agendas[node.agenda];
        const bool isAction = m_grounding.isAction(task);
        if (isAction && m_script &&
            (node.followed == std::ssize(*m_script) || (*m_script)[node.followed] != m_grounding.termOf(task)))
            return;
        const Situation &state = m_states[node.state];
        const std::vector<Way> &ways = m_grounding.waysOf(task);
        for (auto way = ways.rbegin(); way != ways.rend(); ++way) {
            if (!way->precondition.holdsIn(state))
                continue;
            int agenda = rest;
            for (auto subtask = way->subtasks.rbegin(); subtask != way->subtasks.rend(); ++subtask)
                agenda = pushed(*subtask, agenda);
            if (isAction)
                reach({m_states.numberOf(way->after(state)), agenda, index, task, 0, m_script ? node.followed + 1 : 0});
            else
                reach({node.state, agenda, index, none, node.idle + 1, node.followed});
        }
    }

    void reach(const Node &node)
    {
        constexpr int reportEvery = 4096;
        constexpr int longestAgenda = 20'000;
        if (!m_seen.insert({node.state, node.agenda, node.followed}).second)
            return;
        if (std::ssize(m_nodes) >= m_limit || lengthOf(node.agenda) > longestAgenda || m_work.stopped())
            throw Grounding::Cut();
        m_nodes.push_back(node);
        m_mostFollowed = std::max(m_mostFollowed, node.followed);
        if (m_nodes.size() % reportEvery == 0)
            m_work.progress(phrase("planning", "Planning"), static_cast<double>(m_nodes.size()) / m_limit);
        if (const double estimate = estimateFor(node); estimate != Relaxation::impossible)
            m_open.emplace(estimate, static_cast<int>(m_nodes.size()) - 1);
    }

    /// Choices are compared by the step that they lead to, so a decomposition goes on at once, unless it has gone on so
    /// long that it may be a recursion without end.
    double estimateFor(const Node &node)
    {
        constexpr int patience = 12;
        const bool isPatient = node.idle <= patience;
        if (!m_relaxation)
            return isPatient ? 0 : node.idle;
        if (node.step == none && isPatient)
            return -1;
        if (std::exchange(m_estimatedState, node.state) != node.state)
            m_relaxation->startFrom(m_states[node.state]);
        double cost = m_relaxation->costOf(*m_grounding.goal()) + (isPatient ? 0 : node.idle);
        for (int agenda = node.agenda; agenda != none; agenda = m_agendas[agenda][1])
            cost += m_relaxation->costOfTask(m_agendas[agenda][0]);
        constexpr double aboveAnyCost = 1e9;
        return cost + aboveAnyCost * m_novelty.stalenessOf(m_states[node.state], cost, m_grounding.factCount());
    }

    Terms stepsTo(int index) const
    {
        Terms steps;
        for (; index != none; index = m_nodes[index].parent) {
            if (m_nodes[index].step != none)
                steps.push_back(m_grounding.termOf(m_nodes[index].step));
        }
        std::ranges::reverse(steps);
        return steps;
    }

    Grounding m_grounding;
    int m_limit;
    const Work &m_work;
    const Terms *m_script;
    std::optional<Relaxation> m_relaxation;
    Novelty m_novelty;
    int m_estimatedState = none;
    int m_mostFollowed = 0;
    Numbering<Situation> m_states;
    Numbering<Triple, TripleHash> m_agendas;
    std::unordered_set<Triple, TripleHash> m_seen;
    std::vector<Node> m_nodes;
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, IsWorse> m_open;
};

bool isTotallyOrdered(const World &world)
{
    const std::optional<Method> &network = world.problem().network;
    return !network ||
           (network->isTotallyOrdered && std::ranges::all_of(world.domain().methods, &Method::isTotallyOrdered));
}

} // namespace

Attempt findPlan(const World &world, int limit, const Work &work)
{
    return Search(world, limit, work).run();
}

Message failureOf(const Attempt &attempt, const World &world)
{
    if (attempt.end == Attempt::End::Stopped)
        return phrase("planning", "The planner was stopped before it found a plan.");
    if (attempt.end == Attempt::End::Limit)
        return phrase("planning", "The planner met its limit before it found a plan.");
    if (!isTotallyOrdered(world))
        return phrase("planning", "There is no plan in the one order that Meno tries for tasks that have none.");
    return phrase("planning", "There is no plan.");
}

std::optional<Flaw> checkPlan(const World &world, const Terms &steps, int limit, const Work &work)
{
    if (std::optional<Flaw> flaw = replay(world, steps); flaw || !world.problem().network)
        return flaw;
    Search search(world, limit, work, &steps);
    const Attempt::End end = search.run().end;
    if (end == Attempt::End::Found)
        return std::nullopt;
    if (end != Attempt::End::NoPlan || !isTotallyOrdered(world))
        throw Error({},
                    phrase("planning", "Every step can be taken, but Meno could not tell whether they do the "
                                       "problem's tasks."),
                    end == Attempt::End::NoPlan ? phrase("planning", "It follows only tasks that are totally ordered.")
                                                : phrase("planning", "Allow the search more time or a higher limit."));
    const int followed = search.mostStepsFollowed();
    if (followed == std::ssize(steps))
        return Flaw{0, phrase("planning", "Every step can be taken, but the plan ends before its tasks are done.")};
    return Flaw{followed + 1, phrase("planning", "Step %1, %2, can be taken, but no method of the tasks leads to it.")
                                  .arg(followed + 1)
                                  .arg(pddlText(steps[followed]))};
}

} // namespace meno::planning

#include "core/revision/subsumption.h"

#include "core/base/ranges.h"
#include "core/revision/goals.h"
#include "core/revision/literal_matcher.h"

namespace meno {
namespace {

/// Outwards from the head, since each literal that has to stay pins variables down for the next. Of literals that are
/// equally far, the last is tried first, so that the first is the one to stay.
std::vector<int> orderOfTrial(const Clause &clause)
{
    const std::vector<VariableSet> variables = mapped(clause.body, [](const Term &goal) { return variablesIn(goal); });
    VariableSet reached = variablesIn(clause.head);
    std::vector<int> waiting = indices(clause.body.size());
    std::ranges::reverse(waiting);
    std::vector<int> order;
    while (!waiting.empty()) {
        const auto isNear = [&](int goal) {
            return std::ranges::any_of(variables[goal], [&](const auto &name) { return reached.contains(name); });
        };
        auto far = std::stable_partition(waiting.begin(), waiting.end(), isNear);
        far += far == waiting.begin() ? 1 : 0;
        for (const int goal : std::span(waiting.begin(), far)) {
            order.push_back(goal);
            reached.insert(variables[goal].begin(), variables[goal].end());
        }
        waiting.erase(waiting.begin(), far);
    }
    return order;
}

/// Which literals are left when the clause has been folded onto itself as far as it goes.
std::vector<bool> neededIn(const Clause &clause, const std::stop_token &stop)
{
    LiteralIndex index;
    std::vector<int> nodes;
    std::vector<bool> needed;
    for (const Term &goal : clause.body) {
        const auto [node, isNew] = index.add(goal);
        nodes.push_back(node);
        needed.push_back(isNew);
    }
    const int head = index.intern(clause.head);
    LiteralMatcher matcher(clause.body, index, stop);
    matcher.require(clause.head, head);
    for (const int position : indices(needed.size())) {
        if (!needed[position])
            matcher.drop(position);
    }

    for (const int position : orderOfTrial(clause)) {
        if (!needed[position] || stop.stop_requested())
            continue;
        index.setPresent(nodes[position], false);
        const std::vector<std::pair<int, int>> moves = matcher.foldAway(position);
        if (moves.empty()) {
            index.setPresent(nodes[position], true);
            matcher.require(clause.body[position], nodes[position]);
        }
        for (const auto &[moved, image] : moves)
            index.setPresent(nodes[moved], false);
        for (const auto &[moved, image] : moves)
            index.setPresent(image, true);
        for (const auto &[moved, image] : moves) {
            needed[moved] = index.isPresent(nodes[moved]);
            if (!needed[moved])
                matcher.drop(moved);
        }
    }
    return needed;
}

/// Sets `found` to the substitution, unless it is null.
bool subsumesSealed(const Clause &general, const Clause &specific, const std::stop_token &stop, Substitution *found)
{
    LiteralIndex index(specific.body);
    const int head = index.intern(specific.head);
    LiteralMatcher matcher(general.body, index, stop);
    if (!matcher.require(general.head, head) || !matcher.findOne())
        return false;
    if (found != nullptr)
        *found = matcher.substitution();
    return true;
}

bool subsumesOpen(const Clause &general, const Clause &specific, const std::stop_token &stop, Substitution *found)
{
    if (general.head.predicate() != specific.head.predicate())
        return false;
    if (std::ranges::none_of(general.body, isControl))
        return subsumesSealed(general, specific, stop, found);
    return subsumesSealed(withLocalsSealed(general), withLocalsSealed(specific), stop, found);
}

} // namespace

std::optional<Substitution> subsumingSubstitution(const Clause &general, const Clause &specific,
                                                  const std::stop_token &stop)
{
    Substitution found;
    return subsumesOpen(general, specific, stop, &found) ? std::optional(std::move(found)) : std::nullopt;
}

bool thetaSubsumes(const Clause &general, const Clause &specific, const std::stop_token &stop)
{
    return subsumesOpen(general, specific, stop, nullptr);
}

Clause reduced(const Clause &clause, const std::stop_token &stop)
{
    if (hasCut(clause))
        return clause;
    const Clause sealed = withLocalsSealed(clause);
    const std::vector<bool> needed = neededIn(sealed, stop);
    std::vector<WaitingGoal> goals;
    for (const int position : indices(needed.size())) {
        if (!needed[position])
            continue;
        // A literal that goes may have been the first to bind what a test needs.
        VariableSet inputs;
        if (isComputed(clause.body[position])) {
            std::ranges::set_intersection(variablesIn(clause.body[position]), boundBefore(clause.body, position),
                                          std::inserter(inputs, inputs.end()));
        }
        goals.push_back({clause.body[position], std::move(inputs)});
    }
    const std::size_t count = goals.size();
    Terms body = inRunnableOrder(clause.head, std::move(goals));
    return body.size() == count ? Clause{clause.head, std::move(body)} : clause;
}

} // namespace meno

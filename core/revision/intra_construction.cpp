#include "core/revision/intra_construction.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/call_graph.h"
#include "core/revision/common_part.h"
#include "core/revision/goals.h"

#include <ranges>
#include <span>

namespace meno {
namespace {

constexpr std::size_t mostPairsTried = 24;
constexpr std::size_t mostPairsGrown = 3;
constexpr int mostJoinersRefused = 8;

/// A variable that is a value in some clause gets it only from the new predicate, too late for a test.
bool isSameEverywhere(const std::string &name, const CommonPart &common)
{
    return std::ranges::all_of(common.copies, [&](const CommonPart::Copy &copy) {
        const Term &value = copy.values.at(name);
        const auto mentionsIt = [&](const auto &other) { return variablesIn(other.second).contains(value.name); };
        return value.isVariable() && std::ranges::count_if(copy.values, mentionsIt) == 1;
    });
}

/// Leaves to the new predicate each goal that needs something from it.
void keepWhatRunsFirst(CommonPart &common, const ClauseSet &clauses, const std::set<Predicate> &sensitive)
{
    for (int position = 0; position < std::ssize(common.clause.body); ++position) {
        const Term &goal = common.clause.body[position];
        if (!isComputed(goal) && !sensitive.contains(goal.predicate()))
            continue;
        const auto runs = [&](int member) {
            const std::vector<int> &order = common.copies[member].positions;
            return runsAlike(clauses[member].body, {order.begin(), order.begin() + position + 1}, sensitive);
        };
        const auto isPlain = [&](const std::string &name) { return isSameEverywhere(name, common); };
        if (!std::ranges::all_of(variablesIn(goal), isPlain) || !std::ranges::all_of(indices(clauses.size()), runs))
            common.drop(position--);
    }
}

std::optional<IntraConstruction> constructed(CommonPart common, const ClauseSet &clauses,
                                             const std::set<Predicate> &sensitive)
{
    keepWhatRunsFirst(common, clauses, sensitive);
    const std::vector<std::string> names = variablesOf(common.clause.toTerm());
    VariableSet shared;
    std::vector<Terms> rests;
    for (const int member : indices(clauses.size())) {
        const CommonPart::Copy &copy = common.copies[member];
        const Terms &body = clauses[member].body;
        std::vector<int> order = copy.positions;
        Terms &rest = rests.emplace_back();
        for (const int position : indices(body.size())) {
            if (!contains(copy.positions, position)) {
                order.push_back(position);
                rest.push_back(body[position]);
            }
        }
        if (!runsAlike(body, order, sensitive))
            return std::nullopt;
        const std::vector<std::string> used = variablesOf(rest);
        std::ranges::copy_if(names, std::inserter(shared, shared.end()), [&](const std::string &name) {
            return !isSameEverywhere(name, common) || contains(used, copy.values.at(name).name);
        });
    }
    if (common.clause.body.empty() || (shared.empty() && std::ranges::all_of(rests, &Terms::empty)))
        return std::nullopt;

    const Term call =
        compound({}, mapped(filtered(names, [&](const auto &name) { return shared.contains(name); }), variable));
    IntraConstruction made{indices(clauses.size()), {common.clause}};
    made.clauses[0].body.push_back(call);
    for (const int member : made.members)
        made.clauses.push_back({substituted(call, common.copies[member].values), std::move(rests[member])});
    made.saving = symbolCount(clauses) - symbolCount(made.clauses);
    return made;
}

void collectNames(const Term &term, std::set<std::string> &names)
{
    names.insert(term.name);
    for (const Term &arg : term.args)
        collectNames(arg, names);
}

/// Grows groups from the pairs of clauses that look most alike.
class Grouper
{
public:
    Grouper(const ClauseSet &clauses, const std::set<Predicate> &sensitive, const std::stop_token &stop)
        : m_clauses(clauses), m_sensitive(sensitive), m_stop(stop), m_traits(mapped(clauses, traitsOf))
    {}

    std::vector<IntraConstruction> groups(Grouping grouping) const
    {
        std::vector<std::tuple<int, int, int>> pairs;
        for (int second = 0; second < std::ssize(m_clauses) && !m_stop.stop_requested(); ++second) {
            for (int first = 0; first < second; ++first) {
                if (!m_clauses[first].body.empty() && !m_clauses[second].body.empty())
                    pairs.emplace_back(-sharedCount(m_traits[first], m_traits[second]), first, second);
            }
        }
        const auto tried = pairs.begin() + std::ssize(pairs | std::views::take(mostPairsTried));
        std::ranges::partial_sort(pairs, tried);

        std::vector<Group> seeds;
        for (const auto &[unlikeness, first, second] : std::span(pairs.begin(), tried)) {
            if (std::optional<Group> group = joined({CommonPart(m_clauses[first]), {{first}, {}}}, second))
                seeds.push_back(std::move(*group));
        }
        std::ranges::stable_sort(seeds, std::greater(), [](const Group &group) { return group.made.saving; });

        std::vector<IntraConstruction> found;
        for (const Group &seed : seeds | std::views::take(mostPairsGrown)) {
            if (grouping == Grouping::MostSaving)
                found.push_back(seed.made);
            found.push_back(grown(seed, grouping).made);
        }
        for (IntraConstruction &made : found)
            putInOrder(made);
        std::ranges::stable_sort(found, std::greater(), [&](const IntraConstruction &made) {
            return std::tuple(grouping == Grouping::Widest ? made.members.size() : 0, made.saving, made.members);
        });
        found.erase(std::ranges::unique(found, {}, &IntraConstruction::members).begin(), found.end());
        return found;
    }

private:
    struct Group
    {
        CommonPart common;
        IntraConstruction made;
    };

    std::optional<Group> joined(Group group, int joiner) const
    {
        if (m_stop.stop_requested())
            return std::nullopt;
        std::vector<int> members = group.made.members;
        members.push_back(joiner);
        group.common.intersect(m_clauses[joiner]);
        return groupOf(std::move(group.common), std::move(members));
    }

    std::optional<Group> groupOf(CommonPart common, std::vector<int> members) const
    {
        std::optional<IntraConstruction> made =
            constructed(common, mapped(members, [&](int member) { return m_clauses[member]; }), m_sensitive);
        if (!made)
            return std::nullopt;
        made->members = std::move(members);
        return Group{std::move(common), std::move(*made)};
    }

    /// Far quicker than judging each wider group in turn, but what is left in common may be tests that cannot run.
    std::optional<Group> withAllThatShare(Group group, const std::vector<int> &others) const
    {
        std::vector<int> members = group.made.members;
        for (const int other : others) {
            if (m_stop.stop_requested())
                return std::nullopt;
            CommonPart narrower = group.common;
            narrower.intersect(m_clauses[other]);
            if (!std::ranges::all_of(narrower.clause.body, isComputed)) {
                group.common = std::move(narrower);
                members.push_back(other);
            }
        }
        return groupOf(std::move(group.common), std::move(members));
    }

    Group grown(Group group, Grouping grouping) const
    {
        const std::vector<std::size_t> traits = traitsOf(group.common.clause);
        const std::vector<int> likeness =
            mapped(m_traits, [&](const auto &other) { return sharedCount(traits, other); });
        std::vector<int> others =
            filtered(indices(m_clauses.size()), [&](int other) { return !contains(group.made.members, other); });
        std::ranges::stable_sort(others, std::greater(), [&](int other) { return likeness[other]; });
        if (grouping == Grouping::Widest) {
            if (std::optional<Group> widest = withAllThatShare(group, others))
                return *widest;
        }
        int refused = 0;
        for (const int other : others) {
            std::optional<Group> wider = joined(group, other);
            if (wider && (grouping == Grouping::Widest || wider->made.saving > group.made.saving))
                group = std::move(*wider);
            else if (++refused == mostJoinersRefused)
                break;
        }
        return group;
    }

    static void putInOrder(IntraConstruction &made)
    {
        std::vector<int> order = indices(made.members.size());
        std::ranges::sort(order, {}, [&](int index) { return made.members[index]; });
        std::ranges::copy(mapped(order, [&](int index) { return made.clauses[index + 1]; }), made.clauses.begin() + 1);
        std::ranges::sort(made.members);
    }

    const ClauseSet &m_clauses;
    const std::set<Predicate> &m_sensitive;
    std::stop_token m_stop;
    std::vector<std::vector<std::size_t>> m_traits;
};

} // namespace

ClauseSet IntraConstruction::named(const std::string &name) const
{
    ClauseSet result = clauses;
    result[0].body.back().name = name;
    for (Clause &alternative : result | std::views::drop(1))
        alternative.head.name = name;
    return result;
}

std::optional<IntraConstruction> intraConstruction(const ClauseSet &clauses, const std::set<Predicate> &sensitive)
{
    if (positionsByPredicate(clauses).size() != 1 || std::ranges::any_of(clauses, hasCut))
        return std::nullopt;
    CommonPart common(clauses[0]);
    for (const Clause &clause : clauses | std::views::drop(1))
        common.intersect(clause);
    return constructed(std::move(common), clauses, sensitive);
}

std::vector<IntraConstruction> intraConstructionsAmong(const ClauseSet &clauses, Grouping grouping,
                                                       const std::set<Predicate> &sensitive,
                                                       const std::stop_token &stop)
{
    if (clauses.size() < 2 || std::ranges::any_of(clauses, hasCut))
        return {};
    return Grouper(clauses, sensitive, stop).groups(grouping);
}

InventedNames::InventedNames(const RewritingRequest &request) : m_taken(request.taken)
{
    for (const ClauseSet *clauses : {&request.clauses, &request.background}) {
        for (const Clause &clause : *clauses)
            collectNames(clause.toTerm(), m_taken);
    }
}

std::string InventedNames::next(const std::string &parent)
{
    const std::string stem = parent + "_kind";
    std::string name = stem;
    for (int number = 2; !m_taken.insert(name).second; ++number)
        name = stem + std::to_string(number);
    return name;
}

Rewriting intraConstructionIn(const RewritingRequest &request, const Work &work)
{
    CallGraph calls;
    calls.add(request.clauses);
    calls.add(request.background);
    const std::set<Predicate> sensitive = calls.orderSensitive();
    InventedNames names(request);
    Rewriting result;
    for (const std::vector<int> &positions : positionsByPredicate(request.clauses)) {
        work.progress(phrase("revision", "Looking for what clauses share"),
                      positions[0] / static_cast<double>(request.clauses.size()));
        ClauseSet left = mapped(positions, [&](int position) { return request.clauses[position]; });
        ClauseSet alternatives;
        while (true) {
            const auto groups = intraConstructionsAmong(left, Grouping::Widest, sensitive, work.stop);
            if (groups.empty())
                break;
            const ClauseSet before = mapped(groups[0].members, [&](int member) { return left[member]; });
            const ClauseSet after = groups[0].named(names.next(before[0].head.name));
            for (const int member : groups[0].members | std::views::reverse)
                left.erase(left.begin() + member);
            result.clauses.push_back(after[0]);
            append(alternatives, after | std::views::drop(1));
            result.invented.push_back(after[1].head.predicate());
            const Terms shared(after[0].body.begin(), after[0].body.end() - 1);
            result.steps.push_back(
                {phrase("revision", "%1 clauses for %2 share %3. What they do not share becomes a new predicate, %4.")
                     .arg(before.size())
                     .arg(text(before[0].head.predicate()))
                     .arg(text(shared))
                     .arg(text(result.invented.back())),
                 before, after});
        }
        append(result.clauses, left);
        append(result.clauses, alternatives);
    }
    return result;
}

} // namespace meno

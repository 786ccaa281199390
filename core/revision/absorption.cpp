#include "core/revision/absorption.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/call_graph.h"
#include "core/revision/goals.h"
#include "core/revision/literal_matcher.h"

namespace meno {
namespace {

/// A body with many like parts fits in countless ways that differ only in their order.
constexpr int mostCopiesTried = 2000;

/// For each term, a sum of hashes of the places where it stands.
using Uses = std::map<Term, std::uint64_t>;

void addUses(const Term &term, Uses &uses)
{
    for (const int position : indices(term.args.size())) {
        uses[term.args[position]] += combined(std::hash<std::string>{}(term.name), position);
        addUses(term.args[position], uses);
    }
}

Uses localUsesIn(const Clause &clause, bool variablesOnly)
{
    Uses uses;
    for (const Term &goal : std::set(clause.body.begin(), clause.body.end()))
        addUses(goal, uses);
    Uses inHead;
    addUses(clause.head, inHead);
    std::erase_if(uses, [&](const auto &entry) {
        return inHead.contains(entry.first) || (variablesOnly && !entry.first.isVariable());
    });
    return uses;
}

/// A term that nothing else uses stands in just the places of the variable that stands for it. Saying so in further
/// literals lets the matcher pass over most copies that would not do.
Terms withUses(const Clause &clause, bool variablesOnly)
{
    Terms literals = clause.body;
    for (const auto &[term, places] : localUsesIn(clause, variablesOnly))
        literals.push_back(compound("$uses", {term, atom(std::to_string(places))}));
    return literals;
}

std::vector<std::uint64_t> marksOf(const Clause &clause, bool variablesOnly)
{
    std::vector<std::uint64_t> marks = mapped(localUsesIn(clause, variablesOnly), &Uses::value_type::second);
    for (const Term &goal : std::set(clause.body.begin(), clause.body.end()))
        marks.push_back(std::hash<std::string>{}(goal.name));
    std::ranges::sort(marks);
    return marks;
}

bool localsAreHidden(const Clause &definition, const Substitution &values, const Term &call, const Terms &rest)
{
    Uses outside;
    addUses(call, outside);
    for (const Term &goal : rest)
        addUses(goal, outside);
    const VariableSet passed = variablesIn(definition.head);
    return std::ranges::all_of(values, [&](const auto &binding) {
        return passed.contains(binding.first) || outside.emplace(binding.second, 1).second;
    });
}

/// `clause` and `definition` are sealed, and `open` is the clause as it was.
std::optional<Clause> withCopyReplaced(const Clause &open, const Clause &clause, const Clause &definition,
                                       const Substitution &values, const std::set<Predicate> &sensitive)
{
    const Terms copy = substituted(definition.body, values);
    const std::vector<int> inside = mapped(copy, [&](const Term &goal) { return indexOf(clause.body, goal); });
    const std::vector<int> outside =
        filtered(indices(clause.body.size()), [&](int position) { return !contains(copy, clause.body[position]); });
    const auto goalsAt = [&](const Clause &source) {
        return mapped(outside, [&](int position) { return source.body[position]; });
    };
    // Two literals that fall on one would let a definition stand for less than itself.
    if (std::set(inside.begin(), inside.end()).size() < std::set(definition.body.begin(), definition.body.end()).size())
        return std::nullopt;

    Substitution arguments = values;
    VariableSet taken = variablesIn(open);
    for (const std::string &name : variablesOf(definition.head)) {
        if (!arguments.contains(name))
            arguments[name] = freshVariable(taken);
    }
    const Term call = substituted(definition.head, arguments);
    if (!localsAreHidden(definition, values, call, goalsAt(clause)))
        return std::nullopt;

    const auto first = std::ranges::lower_bound(outside, std::ranges::min(inside)) - outside.begin();
    for (auto place = first; place <= std::ssize(outside); ++place) {
        std::vector<int> order = outside;
        order.insert(order.begin() + place, inside.begin(), inside.end());
        if (runsAlike(open.body, order, sensitive)) {
            Clause result{open.head, goalsAt(open)};
            result.body.insert(result.body.begin() + place, call);
            return result;
        }
    }
    return std::nullopt;
}

} // namespace

BodyOutline::BodyOutline(const Clause &clause)
    : m_offered(marksOf(withLocalsSealed(clause), false)), m_needed(marksOf(withLocalsSealed(clause), true))
{}

bool BodyOutline::mayContain(const BodyOutline &definition) const
{
    return !definition.m_needed.empty() && std::ranges::includes(m_offered, definition.m_needed);
}

std::optional<Clause> absorbed(const Clause &clause, const Clause &definition, bool exact,
                               const std::set<Predicate> &sensitive, const std::stop_token &stop)
{
    if (definition.body.empty() || hasCut(clause) || hasCut(definition))
        return std::nullopt;
    const Clause whole = withLocalsSealed(clause);
    const Clause part = withLocalsSealed(definition);
    const LiteralIndex index(withUses(whole, exact));
    LiteralMatcher matcher(withUses(part, true), index, stop);
    std::optional<Clause> result;
    int tried = 0;
    matcher.forEach(variablesOf(part.body), [&] {
        result = withCopyReplaced(clause, whole, part, matcher.substitution(), sensitive);
        return !result && ++tried < mostCopiesTried;
    });
    return result;
}

Rewriting absorptionIn(const ClauseSet &clauses, const ClauseSet &background, const Work &work)
{
    CallGraph calls;
    calls.add(clauses);
    calls.add(background);
    const std::set<Predicate> sensitive = calls.orderSensitive();
    Rewriting result{.clauses = clauses};

    ClauseSet definitions = clauses;
    append(definitions, background);
    std::erase_if(definitions, [](const Clause &definition) { return definition.body.empty(); });
    const auto size = [](const Clause &definition) { return symbolCount(definition) - symbolCount(definition.head); };
    std::ranges::stable_sort(definitions, std::greater(), size);
    const std::vector<BodyOutline> outlines(definitions.begin(), definitions.end());
    const auto absorbOnce = [&](Clause &clause) {
        const Predicate head = clause.head.predicate();
        const BodyOutline outline(clause);
        for (const int position : indices(definitions.size())) {
            const Clause &definition = definitions[position];
            const Predicate defined = definition.head.predicate();
            if (defined == head || !outline.mayContain(outlines[position]))
                continue;
            const std::set<Predicate> reached = calls.calledFrom(defined);
            // With a recursive definition of one literal, the rewriting could go on for ever.
            if (reached.contains(head) || (definition.body.size() == 1 && reached.contains(defined)))
                continue;
            if (std::optional<Clause> shorter = absorbed(clause, definition, false, sensitive, work.stop)) {
                result.steps.push_back(
                    {phrase("revision",
                            "The clause for %1 contains the body of a clause for %2, so it can use %2 instead.")
                         .arg(text(head))
                         .arg(text(defined)),
                     {clause, definition},
                     {*shorter, definition}});
                clause = std::move(*shorter);
                calls.add(clause);
                return true;
            }
        }
        return false;
    };
    for (const int position : indices(clauses.size())) {
        work.progress(phrase("revision", "Absorbing"), position / static_cast<double>(clauses.size()));
        while (!work.stopped() && absorbOnce(result.clauses[position])) {
        }
    }
    return result;
}

} // namespace meno

#include "core/prolog/sandbox.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/prolog/engine.h"

#include <set>

namespace meno::prolog {
namespace {

constexpr std::int64_t inferenceLimit = 20'000'000;

/// Gives the clause variables that no other has, since one call's inputs share variables by name.
Term standardisedApart(const Clause &clause, std::size_t number)
{
    const Term term = compound(":-", {clause.head, conjunction(clause.body)});
    Substitution renaming;
    for (const std::string &name : variablesOf(term))
        renaming[name] = variable(name + "#" + std::to_string(number));
    return substituted(term, renaming);
}

Terms termsOf(const std::vector<Rule> &rules)
{
    return mapped(indices(rules.size()), [&](int index) { return standardisedApart(rules[index].clause, index); });
}

Place placeOf(const std::vector<Rule> &rules, const Term &goal)
{
    const auto rule =
        std::ranges::find(rules, goal.predicate(), [](const Rule &r) { return r.clause.head.predicate(); });
    return rule == rules.end() ? Place() : rule->place;
}

std::string indicatorText(const Term &term)
{
    return plainText(term.args[0]) + "/" + plainText(term.args[1]);
}

Diagnostic troubleIn(const std::vector<Rule> &rules, const Term &result)
{
    const Term &goal = result.args[0];
    const std::string name = text(goal.predicate());
    if (result.name == "limit")
        return {placeOf(rules, goal),
                phrase("prolog", "The rules for %1 did not finish within %2 inferences, so its facts are unknown.")
                    .arg(name)
                    .arg(inferenceLimit),
                phrase("prolog", "Look for a rule that calls itself without end.")};
    if (result.name == "raised")
        return {placeOf(rules, goal),
                phrase("prolog", "The rules for %1 raised %2, so its facts are unknown.")
                    .arg(name)
                    .arg(result.args[1].name),
                phrase("prolog", "This is harmless if only other rules call it; otherwise correct it.")};
    return {placeOf(rules, goal), phrase("prolog", "Answers of %1 that contain variables were left out.").arg(name),
            phrase("prolog", "Use every variable of the rule's head in its body.")};
}

} // namespace

Terms goalsFor(const std::vector<Rule> &rules)
{
    Terms goals;
    for (const Rule &rule : rules) {
        const auto blank = [](int position) { return variable(variableName(position)); };
        Term goal = compound(rule.clause.head.name, mapped(indices(rule.clause.head.args.size()), blank));
        if (!contains(goals, goal))
            goals.push_back(std::move(goal));
    }
    return goals;
}

Terms derive(const std::vector<Rule> &rules, const Terms &facts, const Terms &goals, Trust trust, const Work &work)
{
    Terms clauses = termsOf(rules);
    append(clauses, facts);
    Terms answers;
    std::set<Predicate> reported;
    const auto take = [&](Term result) {
        if (result.name == "refused")
            throw Refusal(rules[static_cast<int>(result.args[0].value())].place,
                          phrase("prolog", "This rule calls %1, which a file may not do unless you trust it.")
                              .arg(indicatorText(result.args[1])),
                          phrase("prolog", "Remove the call, or trust the file (--trust) if you know its author."));
        if (result.name == "fact" && result.isGround())
            answers.push_back(std::move(result.args[0]));
        else if (result.name == "too_deep" || result.name == "error")
            throw Error(rules.front().place, phrase("prolog", "A rule here cannot be run: %1").arg(text(result)));
        else if (reported.insert(result.args[0].predicate()).second)
            work.warn(troubleIn(rules, result));
        return true;
    };
    const Term trusted = atom(trust == Trust::Trusted ? "trusted" : "sandboxed");
    // A compound holds any number of clauses without the depth of a list.
    solve("answer", {compound("clauses", std::move(clauses)), list(goals), trusted, integer(inferenceLimit)}, take,
          work.stop);
    return answers;
}

std::optional<std::vector<int>> entailed(const std::vector<Rule> &rules, const OpenExample &example, const Terms &goals)
{
    Terms values;
    for (const auto &[name, value] : example.values)
        values.push_back(compound("-", {variable(name), value}));
    std::optional<std::vector<int>> indexes;
    const auto take = [&](const Term &result) {
        if (result.name == "open")
            throw Error(
                rules.front().place,
                phrase("prolog", "A simulated teacher cannot reason about %1.").arg(indicatorText(result.args[0])),
                phrase("prolog", "Write the target with facts, its own rules, comparisons and arithmetic."));
        indexes = mapped(elementsOf(result.args[0]), [](const Term &index) { return static_cast<int>(index.value()); });
        return false;
    };
    solve("entailed_goals",
          {list(termsOf(rules)), example.head, list(example.facts), list(values), list(goals), integer(inferenceLimit)},
          take);
    return indexes;
}

} // namespace meno::prolog

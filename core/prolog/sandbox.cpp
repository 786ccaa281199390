#include "core/prolog/sandbox.h"

#include "core/base/ranges.h"
#include "core/logic/scene.h"
#include "core/logic/writer.h"
#include "core/prolog/engine.h"

namespace meno::prolog {
namespace {

constexpr std::int64_t inferenceLimit = 20'000'000;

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

std::optional<Diagnostic> troubleIn(const Program::Answers &answers, const Term &goal, const Place &place)
{
    const std::string name = text(goal.predicate());
    if (answers.end == Program::Answers::End::OutOfInferences)
        return Diagnostic{
            place,
            phrase("prolog", "The rules for %1 did not finish within %2 inferences, so its facts are unknown.")
                .arg(name)
                .arg(inferenceLimit),
            phrase("prolog", "Look for a rule that calls itself without end.")};
    if (answers.end == Program::Answers::End::Raised)
        return Diagnostic{
            place,
            phrase("prolog", "The rules for %1 raised %2, so its facts are unknown.").arg(name).arg(answers.error),
            phrase("prolog", "This is harmless if only other rules call it; otherwise correct it.")};
    if (std::ranges::all_of(answers.found, &Term::isGround))
        return std::nullopt;
    return Diagnostic{place, phrase("prolog", "Answers of %1 that contain variables were left out.").arg(name),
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

Terms derive(const Clauses &clauses, const Terms &goals, Trust trust, const Work &work)
{
    Program program(clauses, trust);
    Terms facts;
    TermSet seen;
    for (const Term &goal : goals) {
        const Program::Answers answers = program.ask(goal, goal, {INT32_MAX, inferenceLimit}, work.stop);
        if (const auto trouble = troubleIn(answers, goal, placeOf(clauses.rules, goal)))
            work.warn(*trouble);
        append(facts,
               filtered(answers.found, [&](const Term &fact) { return fact.isGround() && seen.insert(fact).second; }));
    }
    return facts;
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

std::optional<Terms> supportFor(const Term &goal, const std::vector<Rule> &rules, const Terms &known,
                                const std::string &stem)
{
    Terms all;
    solve("supporting_facts", {list(termsOf(rules)), goal, list(known), integer(inferenceLimit)},
          [&](const Term &facts) {
              all = elementsOf(facts);
              return false;
          });
    std::ranges::reverse(all);
    Substitution names;
    for (const std::string &name : variablesOf(all))
        names.emplace(name, atom(stem + std::to_string(names.size() + 1)));
    all = substituted(all, names);
    if (all.empty() || Program({rules, all}, Trust::Sandboxed).ask(goal, goal, {1, inferenceLimit}).found.empty())
        return std::nullopt;
    return filtered(all, [&](const Term &fact) { return !contains(known, fact); });
}

} // namespace meno::prolog

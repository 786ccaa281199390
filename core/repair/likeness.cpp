#include "core/repair/likeness.h"

#include "core/base/ranges.h"

namespace meno::repair {
namespace {

using Names = std::vector<std::string>;

bool fitsEverything(const Term &head)
{
    return std::ranges::all_of(head.args, &Term::isVariable) && variablesOf(head).size() == head.args.size();
}

/// `given` are the variables that the example binds.
std::vector<Finding> findingsFor(const Terms &goals, const Names &given, bool staysLinked,
                                 const std::function<bool(const Terms &)> &hold)
{
    Terms kept;
    Names bound = given;
    Names lost;
    const auto isBound = [&](const std::string &name) { return contains(bound, name); };
    const auto isLost = [&](const std::string &name) { return contains(lost, name) && !isBound(name); };
    for (const Term &goal : goals) {
        const Names names = variablesOf(goal);
        const bool isAdrift = std::ranges::any_of(names, isLost) &&
                              (isTest(goal) || (staysLinked && std::ranges::none_of(names, isBound)));
        kept.push_back(goal);
        const bool holds = !isAdrift && hold(kept);
        append(holds ? bound : lost, isTest(goal) ? Names() : names);
        if (!holds)
            kept.pop_back();
    }
    return mapped(goals, [&](const Term &goal) {
        const Finding flaw = std::ranges::any_of(variablesOf(goal), isLost) ? Finding::LacksPart : Finding::Fails;
        return contains(kept, goal) ? Finding::Holds : flaw;
    });
}

std::vector<Finding> ruleFindings(const Definition &way, const Claim &claim, Judge &judge)
{
    const Concept &known = judge.conceptOf(claim);
    Substitution values;
    for (const int position : indices(claim.example.args.size()))
        values[way.clause.head.args[position].name] = claim.example.args[position];
    return findingsFor(way.clause.body, variablesOf(way.clause.head), true, [&](const Terms &goals) {
        return !judge.solutionsOf(substituted(goals, values), known, claim.where, 1).empty();
    });
}

Scene sceneOf(const Terms &objects, const Situation &situation)
{
    Scene scene{{}, {}, situation.scene().declaredSymmetric, situation.scene().declaredRoles};
    const auto isInside = [&](const Term &arg) { return contains(objects, arg) || situation.isValue(arg); };
    for (const Term &object : objects)
        append(scene.facts, filtered(situation.factsAbout(object),
                                     [&](const Term &fact) { return std::ranges::all_of(fact.args, isInside); }));
    sortUnique(scene.facts);
    return scene;
}

std::vector<Finding> shapeFindings(const Definition &way, bool repeats, const Claim &claim, const Judge &judge)
{
    constexpr Recogniser::Budget untilTheFirst{0, 1'000'000};
    const Terms objects = objectsOf(claim);
    const Scene scene = sceneOf(objects, judge.situation(claim.where));
    Recogniser recogniser(scene, judge.library(), {judge.stop()});
    std::size_t matched = 0;
    const Terms goals(way.clause.body.begin(), way.clause.body.end() - 1);
    std::vector<Finding> findings = findingsFor(goals, {}, false, [&](const Terms &kept) {
        const Names parts =
            filtered(variablesOf(kept), [&](const std::string &name) { return contains(way.objects, name); });
        const Definition trial{{compound("$trial", mapped(parts, variable)), kept}, parts, way.symmetric};
        const auto found = recogniser.tryOut({.name = "$trial", .definitions = {trial}}, untilTheFirst).instances;
        matched = found.empty() ? matched : found.front().size();
        return !found.empty();
    });
    findings.push_back(repeats || matched >= objects.size() ? Finding::Holds : Finding::Fails);
    return findings;
}

Definition withPlainHead(Definition way)
{
    Term &head = way.clause.head;
    if (fitsEverything(head))
        return way;
    const Terms pattern = head.args;
    Terms equations;
    for (const int position : indices(pattern.size())) {
        if (pattern[position].isVariable() && indexOf(pattern, pattern[position]) == position)
            continue;
        head.args[position] = variable("Argument" + std::to_string(position + 1));
        equations.push_back(compound("=", {head.args[position], pattern[position]}));
    }
    way.clause.body.insert(way.clause.body.begin(), equations.begin(), equations.end());
    return way;
}

} // namespace

Term nothingElse()
{
    return atom("$nothing_else");
}

std::vector<Definition> waysToBe(const Concept &known)
{
    return mapped(known.definitions, [&](const Definition &definition) {
        if (known.isPlainProlog())
            return withPlainHead(definition);
        Definition way = unrolled(definition);
        way.clause.body = linkedOrder(way.clause.body);
        way.clause.body.push_back(nothingElse());
        return way;
    });
}

Likeness likenessOf(const Claim &claim, Judge &judge)
{
    const Concept &known = judge.conceptOf(claim);
    const std::vector<Definition> ways = waysToBe(known);
    if (judge.accepts(claim).value_or(false))
        return {0, std::vector(ways.front().clause.body.size(), Finding::Holds)};
    const auto all = mapped(indices(ways.size()), [&](int way) {
        return Likeness{way, known.isPlainProlog()
                                 ? ruleFindings(ways[way], claim, judge)
                                 : shapeFindings(ways[way], known.definitions[way].repeats(), claim, judge)};
    });
    return std::ranges::min(all, {}, [](const Likeness &each) {
        return std::ssize(each.findings) - std::ranges::count(each.findings, Finding::Holds);
    });
}

} // namespace meno::repair

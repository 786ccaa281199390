#include "core/prolog/program.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/prolog/engine.h"

namespace meno::prolog {
namespace {

Term firstOutputOf(const std::string &name, const Terms &inputs, const std::stop_token &stop = {})
{
    Term result = atom("stopped");
    const auto take = [&](Term output) {
        result = std::move(output);
        return false;
    };
    solve(name, inputs, take, stop);
    return result;
}

void throwIfRefused(const Term &result, const std::vector<Rule> &rules = {})
{
    if (!result.is("refused", 2))
        return;
    const Term &call = result.args[1];
    const std::string name = plainText(call.args[0]) + "/" + plainText(call.args[1]);
    const auto position = static_cast<std::size_t>(result.args[0].value());
    const Message remedy = phrase("prolog", "Remove the call, or trust the file (--trust) if you know its author.");
    if (position < 1 || position > rules.size())
        throw Refusal({}, phrase("prolog", "%1 may not be called unless you trust the file.").arg(name), remedy);
    throw Refusal(rules[position - 1].place,
                  phrase("prolog", "This rule calls %1, which a file may not do unless you trust it.").arg(name),
                  remedy);
}

/// A compound holds any number of terms without the depth of a list.
Term packed(Terms terms)
{
    return {Term::Kind::Compound, "packed", std::move(terms)};
}

Term declarationsOf(const Clauses &clauses)
{
    std::set<Predicate> defined;
    for (const Rule &rule : clauses.rules)
        defined.insert(rule.clause.head.predicate());
    for (const Term &fact : clauses.facts)
        defined.insert(fact.predicate());
    return packed(mapped(defined, [&](const Predicate &predicate) {
        const char *manner = clauses.tabled.contains(predicate)     ? "tabled"
                             : clauses.memoised.contains(predicate) ? "memoised"
                                                                    : "plain";
        return compound("-", {indicator(predicate), atom(manner)});
    }));
}

/// Any name in a goal may come to be called, through call/N, maplist and the like.
void collectNames(const Term &term, std::set<std::string> &names, std::vector<std::string> &fresh)
{
    if ((term.isAtom() || term.isCompound()) && names.insert(term.name).second)
        fresh.push_back(term.name);
    for (const Term &arg : term.args)
        collectNames(arg, names, fresh);
}

} // namespace

Program::Program(const Clauses &clauses, Trust trust)
    : m_engine(std::make_unique<Engine>()), m_module(firstOutputOf("new_program", {}))
{
    Terms terms = mapped(indices(clauses.rules.size()),
                         [&](int index) { return standardisedApart(clauses.rules[index].clause, index); });
    append(terms, clauses.facts);
    Terms inputs{m_module, declarationsOf(clauses)};
    inputs.push_back(packed(std::move(terms)));
    inputs.push_back(atom(trust == Trust::Trusted ? "trusted" : "sandboxed"));
    throwIfRefused(firstOutputOf("load_program", inputs), clauses.rules);
}

Program::~Program()
{
    try {
        firstOutputOf("drop_program", {m_module});
    } catch (const std::exception &) { // NOLINT(bugprone-empty-catch): only its memory is lost.
    }
}

Program::Answers Program::ask(const Term &wanted, const Term &goal, const Limits &limits, const std::stop_token &stop)
{
    using enum Answers::End;
    Term result =
        firstOutputOf("ask", {m_module, wanted, goal, integer(limits.answers), integer(limits.inferences)}, stop);
    throwIfRefused(result);
    if (result.name == "found")
        return {.end = result.arity() < limits.answers ? Exhausted : Enough, .found = std::move(result.args)};
    if (result.name == "raised")
        return {.end = Raised, .error = result.args[0].name};
    if (result.name == "too_deep")
        return {.end = Raised, .error = "resource_error(term_depth)"};
    return {.end = result.name == "limit" ? OutOfInferences : Stopped};
}

void Program::suppose(const Predicate &predicate, const std::vector<Clause> &clauses)
{
    const Terms terms =
        mapped(indices(clauses.size()), [&](int index) { return standardisedApart(clauses[index], index); });
    throwIfRefused(firstOutputOf("suppose", {m_module, indicator(predicate), packed(terms)}));
}

bool mayBeBuiltIn(const Predicate &predicate, Trust trust)
{
    const auto isLetter = [](unsigned char character) { return std::isalpha(character) != 0; };
    return trust == Trust::Trusted || std::ranges::none_of(predicate.name, isLetter) ||
           engineSource().find(" " + predicate.name + "/" + std::to_string(predicate.arity)) != std::string::npos ||
           engineSource().find("(" + predicate.name + ")/") != std::string::npos;
}

Term standardisedApart(const Clause &clause, std::size_t number)
{
    const Term term = compound(":-", {clause.head, conjunction(clause.body)});
    Substitution renaming;
    for (const std::string &name : variablesOf(term))
        renaming[name] = variable(name + "#" + std::to_string(number));
    return substituted(term, renaming);
}

Clauses reachableFrom(const Terms &goals, const Clauses &clauses)
{
    std::multimap<std::string, const Clause *> byName;
    for (const Rule &rule : clauses.rules)
        byName.emplace(rule.clause.head.name, &rule.clause);
    std::set<std::string> names;
    std::vector<std::string> fresh;
    for (const Term &goal : goals)
        collectNames(goal, names, fresh);
    while (!fresh.empty()) {
        const auto [first, last] = byName.equal_range(fresh.back());
        fresh.pop_back();
        for (auto entry = first; entry != last; ++entry)
            collectNames(conjunction(entry->second->body), names, fresh);
    }

    Clauses reached{.tabled = clauses.tabled, .memoised = clauses.memoised};
    std::ranges::copy_if(clauses.rules, std::back_inserter(reached.rules),
                         [&](const Rule &rule) { return names.contains(rule.clause.head.name); });
    std::ranges::copy_if(clauses.facts, std::back_inserter(reached.facts),
                         [&](const Term &fact) { return names.contains(fact.name); });
    return reached;
}

} // namespace meno::prolog

#include "core/revision/saturation.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/call_graph.h"
#include "core/revision/goals.h"
#include "core/revision/skolemised.h"

namespace meno {
namespace {

using End = prolog::Program::Answers::End;

Error endless(const Predicate &predicate)
{
    return {{},
            phrase("revision", "The background goes on giving facts of %1, so saturation would not end.")
                .arg(text(predicate)),
            phrase("revision", "Leave out the rule that builds ever larger terms, or give it a bound.")};
}

/// False of `sum([H|T], S) :- sum(T, R), S is R + H`, which has to be given its list.
bool givesItsArguments(const Clause &rule)
{
    Terms binders = rule.body;
    for (Term &goal : binders) {
        if (goal.is("is", 2))
            goal.args.pop_back();
    }
    return std::ranges::includes(boundBefore(binders, static_cast<int>(binders.size())), variablesIn(rule.head));
}

/// A small sample comes first, because thousands of ever larger terms would fill the memory.
prolog::Program::Answers instancesOf(const Clause &rule, prolog::Program &program, const std::stop_token &stop)
{
    constexpr prolog::Program::Limits sample{.answers = 500, .inferences = 5'000'000};
    constexpr int hugeTerm = 400;
    const Term instance = compound("instance", {rule.head, list(rule.body)});
    // The head is called again, since a cut in an earlier clause may keep this one from being reached.
    const Term goal = compound(",", {conjunction(rule.body), compound("once", {rule.head})});
    prolog::Program::Answers answers = program.ask(instance, goal, sample, stop);
    if (answers.end == End::Enough && symbolCount(answers.found.back().args[0]) < hugeTerm)
        return program.ask(instance, goal, {}, stop);
    return answers;
}

/// Premises before what is concluded from them, and one inference for each conclusion.
std::vector<Inference> wellFounded(std::vector<Inference> waiting, const Terms &facts)
{
    std::set<Term> settled(facts.begin(), facts.end());
    std::set<Term> due;
    for (const Inference &inference : waiting) {
        if (!settled.contains(inference.instance.head))
            due.insert(inference.instance.head);
    }
    std::vector<Inference> ordered;
    for (std::size_t before = 0; before != due.size();) {
        before = due.size();
        for (Inference &inference : waiting) {
            const auto isDue = [&](const Term &literal) { return due.contains(literal); };
            if (std::ranges::none_of(inference.instance.body, isDue) && due.erase(inference.instance.head) > 0)
                ordered.push_back(inference);
        }
    }
    return ordered;
}

} // namespace

Saturator::Saturator(const ClauseSet &background, const ClauseSet &examples, const Work &work) : m_work(work)
{
    CallGraph calls;
    for (const Clause &clause : background) {
        if (clause.body.empty() && clause.head.isGround())
            m_facts.push_back(clause.head);
        else
            m_rules.push_back(clause);
        calls.add(clause);
    }
    for (const Clause &example : examples) {
        for (const Term &literal : example.body) {
            if (!isComputed(literal) && !calls.defines(literal.predicate()))
                m_described.insert(literal.predicate());
        }
    }
    std::set<Predicate> needProlog;
    for (const Clause &rule : m_rules) {
        const auto isLibrary = [&](const Term &goal) {
            return !isComputed(goal) && !calls.defines(goal.predicate()) && !m_described.contains(goal.predicate()) &&
                   prolog::mayBeBuiltIn(goal.predicate(), prolog::Trust::Sandboxed);
        };
        if (!runsForwards(rule) || std::ranges::any_of(rule.body, isLibrary))
            needProlog.insert(rule.head.predicate());
    }
    for (const Clause &rule : m_rules) {
        std::set<Predicate> used = calls.calledFrom(rule.head.predicate());
        used.insert(rule.head.predicate());
        const bool chains = std::ranges::none_of(used, [&](const Predicate &one) { return needProlog.contains(one); });
        (chains ? m_forwardRules : m_prologRules).push_back(rule);
    }
}

std::vector<Inference> Saturator::inferencesFrom(const Terms &literals)
{
    if (literals.empty())
        return {};
    return filtered(allInferencesFrom(literals), [&](const Inference &made) { return !knows(made.instance.head); });
}

Clause Saturator::saturated(const Clause &clause, int depth, int mostLiterals)
{
    Clause full = clause;
    std::set<Term> present(clause.body.begin(), clause.body.end());
    present.insert(clause.head);
    for (const Term &literal : withConclusions(known().around(clause, depth), inferencesFrom(clause.body))) {
        if (present.insert(literal).second)
            full.body.push_back(literal);
    }
    if (std::ssize(full.body) > mostLiterals) {
        throw Error({},
                    phrase("revision", "Saturated, the clause for %1 would have %2 literals, and the limit is %3.")
                        .arg(text(clause.head))
                        .arg(full.body.size())
                        .arg(mostLiterals),
                    phrase("revision", "Give less background, or raise the limit."));
    }
    return full;
}

const LinkedFacts &Saturator::known()
{
    if (!m_known)
        m_known.emplace(withConclusions(m_facts, allInferencesFrom({})));
    return *m_known;
}

std::vector<Inference> Saturator::allInferencesFrom(const Terms &literals)
{
    if (m_rules.empty())
        return {};
    Terms facts = literals;
    append(facts, m_facts);
    Inferences inferences = chainForwards(facts, m_forwardRules, m_work.stop);
    if (inferences.endless)
        throw endless(*inferences.endless);
    if (!m_prologRules.empty())
        append(inferences.made, byProlog(withConclusions(std::move(facts), inferences.made)));
    return std::move(inferences.made);
}

std::vector<Inference> Saturator::byProlog(const Terms &facts)
{
    std::set<Predicate> helpers;
    for (const Clause &rule : m_prologRules) {
        if (!givesItsArguments(rule))
            helpers.insert(rule.head.predicate());
    }
    prolog::Clauses clauses = skolemisedProgram(m_prologRules, facts);
    // Where this body has no table/1 or length/2 but others do, Prolog's own must not step in.
    append(clauses.rules, mapped(m_described, emptyDefinitionOf));
    prolog::Program program(clauses, prolog::Trust::Sandboxed);
    std::vector<Inference> inferences;
    for (const Clause &rule : m_prologRules) {
        const Predicate predicate = rule.head.predicate();
        if (helpers.contains(predicate))
            continue;
        const prolog::Program::Answers answers = instancesOf(rule, program, m_work.stop);
        if (answers.end == End::Enough || answers.end == End::OutOfInferences ||
            answers.error.starts_with("resource_error"))
            throw endless(predicate);
        if (answers.end == End::Raised && answers.error != "instantiation_error" &&
            m_reported.insert(predicate).second) {
            m_work.warn({{},
                         phrase("revision", "A rule for %1 raised %2, so it added nothing.")
                             .arg(text(predicate))
                             .arg(answers.error),
                         phrase("revision", "It may do arithmetic on something that is not a number.")});
        }
        for (const Term &answer : answers.found) {
            if (answer.args[0].isGround())
                inferences.push_back({rule, {unskolemised(answer.args[0]), elementsOf(unskolemised(answer.args[1]))}});
        }
    }
    return wellFounded(std::move(inferences), facts);
}

Clause saturated(const Clause &clause, const ClauseSet &background, const Work &work)
{
    const RewritingRequest defaults;
    return Saturator(background, {clause}, work).saturated(clause, defaults.linkDepth, defaults.mostLiterals);
}

} // namespace meno

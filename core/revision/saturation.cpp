#include "core/revision/saturation.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/prolog/program.h"
#include "core/revision/call_graph.h"
#include "core/revision/goals.h"
#include "core/revision/literal_matcher.h"

namespace meno {
namespace {

using End = prolog::Program::Answers::End;

constexpr const char *skolem = "$unknown";

Error endless(const Predicate &predicate)
{
    return {{},
            phrase("revision", "The background goes on giving facts of %1, so saturation would not end.")
                .arg(text(predicate)),
            phrase("revision", "Leave out the rule that builds ever larger terms, or give it a bound.")};
}

Term skolemised(const Term &term)
{
    if (term.isVariable())
        return compound(skolem, {atom(term.name)});
    return {term.kind, term.name, mapped(term.args, skolemised)};
}

Term unskolemised(const Term &term)
{
    if (term.is(skolem, 1))
        return variable(term.args[0].name);
    return {term.kind, term.name, mapped(term.args, unskolemised)};
}

/// A recursive predicate is tabled, so that it ends on data with cycles. One that builds terms is not, since its
/// table could fill the memory before any limit is met.
prolog::Clauses programOf(const ClauseSet &rules, const Terms &facts)
{
    prolog::Clauses program{.facts = mapped(filtered(facts, std::not_fn(isComputed)), skolemised)};
    CallGraph calls;
    calls.add(rules);
    std::set<Predicate> untabled;
    for (const Clause &rule : rules) {
        const Predicate predicate = rule.head.predicate();
        program.rules.push_back({rule, {}});
        if (calls.calledFrom(predicate).contains(predicate))
            program.tabled.insert(predicate);
        if (hasCut(rule) || std::ranges::any_of(rule.head.args, &Term::isCompound))
            untabled.insert(predicate);
    }
    std::erase_if(program.tabled, [&](const Predicate &predicate) { return untabled.contains(predicate); });
    return program;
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

Terms withConclusions(Terms facts, const std::vector<Inference> &inferences)
{
    for (const Inference &inference : inferences)
        facts.push_back(inference.instance.head);
    return facts;
}

bool isPure(const Clause &rule)
{
    return std::ranges::none_of(rule.body, isComputed);
}

} // namespace

Saturator::Saturator(const ClauseSet &background, const Work &work) : m_work(work)
{
    CallGraph calls;
    for (const Clause &clause : background) {
        if (clause.body.empty() && clause.head.isGround())
            m_facts.push_back(clause.head);
        else
            m_rules.push_back(clause);
        calls.add(clause);
    }
    std::set<Predicate> needProlog;
    for (const Clause &rule : m_rules) {
        const auto isLibrary = [&](const Term &goal) {
            return !isComputed(goal) && !calls.defines(goal.predicate()) &&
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

std::optional<Substitution> Saturator::subsumingSubstitution(const Clause &general, const Clause &specific) const
{
    const auto headsMatch = [&](LiteralMatcher &matcher, LiteralIndex &index) {
        return matcher.require(general.head, index.intern(specific.head));
    };
    LiteralIndex heads;
    LiteralMatcher ofHeads({}, heads);
    if (!headsMatch(ofHeads, heads))
        return std::nullopt;

    Terms facts = withLocalsSealed(specific).body;
    append(facts, m_facts);
    // A cut lets one clause hide the next.
    const ClauseSet rules = filtered(m_rules, [&](const Clause &rule) {
        return std::ranges::none_of(m_rules, [&](const Clause &other) {
            return other.head.is(rule.head.name, rule.head.arity()) && hasCut(other);
        });
    });
    const Inferences inferences = chainForwards(facts, filtered(rules, runsForwards), m_work.stop);
    facts = withConclusions(std::move(facts), inferences.made);

    const Clause pattern = withLocalsSealed(general);
    const auto isDecidable = [&](const Term &goal) {
        return isTest(goal) && goal.arity() == 2 && runsForwards({atom("test"), pattern.body});
    };
    LiteralIndex index(facts);
    index.intern(specific.head);
    LiteralMatcher matcher(filtered(pattern.body, std::not_fn(isDecidable)), index, m_work.stop,
                           filtered(pattern.body, isDecidable));
    if (headsMatch(matcher, index) && matcher.findOne())
        return matcher.substitution();

    // Rules such as those of member/2 can only be run backwards.
    const ClauseSet pure = filtered(rules, isPure);
    if (!isPure(general) || (!inferences.endless && std::ranges::all_of(pure, runsForwards)))
        return std::nullopt;
    Substitution found = ofHeads.substitution();
    for (auto &[name, value] : found)
        value = skolemised(value);
    const std::vector<std::string> names = variablesOf(general.toTerm());
    const Term wanted = substituted(list(mapped(names, variable)), found);
    const Terms proofs = prolog::Program(programOf(pure, facts), prolog::Trust::Sandboxed)
                             .ask(wanted, conjunction(substituted(general.body, found)), {1, 200'000}, m_work.stop)
                             .found;
    if (proofs.empty())
        return std::nullopt;
    const Terms values = elementsOf(unskolemised(proofs.front()));
    for (const int position : indices(names.size()))
        found[names[position]] = values[position];
    return found;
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
    prolog::Program program(programOf(m_prologRules, facts), prolog::Trust::Sandboxed);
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
    return Saturator(background, work).saturated(clause, defaults.linkDepth, defaults.mostLiterals);
}

} // namespace meno

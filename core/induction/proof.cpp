#include "core/induction/proof.h"

#include "core/base/ranges.h"

#include <deque>
#include <span>
#include <utility>

namespace meno {
namespace {

using Answers = prolog::Program::Answers;

// Bounds on tracing a recursive theory.
constexpr int mostAnswers = 200;
constexpr std::size_t mostGoals = 2000;

prolog::Clauses calledBy(const std::vector<Clause> &rules, const prolog::Clauses &background)
{
    return prolog::reachableFrom(mapped(rules, [](const Clause &rule) { return conjunction(rule.body); }), background);
}

class Prover
{
public:
    Prover(const Task &task, std::vector<Clause> rules, const Work &work)
        : m_target(task.target), m_rules(std::move(rules)), m_background(calledBy(m_rules, task.background)),
          m_program(m_background, task.trust), m_work(work)
    {
        m_program.suppose(m_target, m_rules);
        for (const Term &fact : m_background.facts)
            m_stated.insert(fact.predicate());
    }

    Proof attempt(int rule, const Term &example)
    {
        const Terms &body = m_rules[rule].body;
        Proof proof{.rule = rule};
        for (std::size_t length = 0; length <= body.size(); ++length) {
            const Answers answers = ask(rule, example, length, 1);
            if (answers.found.empty()) {
                proof.trouble = troubleIn(answers);
                return proof;
            }
            proof = proofFrom(rule, answers.found.front(), length);
        }
        if (isRecursive(m_rules[rule])) {
            std::vector<Proof> ways = waysOf(rule, example);
            trace(mapped(ways, [this](const Proof &way) { return callsOf(way); }));
            for (Proof &way : ways) {
                if (complete(way))
                    return way;
            }
        }
        return proof;
    }

private:
    static std::optional<Message> troubleIn(const Answers &answers)
    {
        if (answers.end == Answers::End::Raised)
            return phrase("induction", "It raised %1.").arg(answers.error);
        if (answers.end == Answers::End::OutOfInferences)
            return phrase("induction", "It did not finish, and so counts as false.");
        return std::nullopt;
    }

    /// The values of the rule's variables that make its head the goal and its first literals true.
    Answers ask(int rule, const Term &goal, std::size_t length, int most)
    {
        const Clause &clause = m_rules[rule];
        Terms goals{compound("=", {clause.head, goal})};
        append(goals, std::span(clause.body).first(length));
        const Term wanted = compound("values", mapped(variablesOf(clause.toTerm()), variable));
        return m_program.ask(wanted, conjunction(goals), {.answers = most}, m_work.stop);
    }

    Proof proofFrom(int rule, const Term &answer, std::size_t length) const
    {
        const Clause &clause = m_rules[rule];
        Proof proof{.rule = rule, .fits = true, .holds = length == clause.body.size()};
        const std::vector<std::string> names = variablesOf(clause.toTerm());
        for (const int index : indices(names.size())) {
            if (answer.args[index].isGround())
                proof.values[names[index]] = answer.args[index];
        }
        for (const Term &literal : std::span(clause.body).first(length))
            proof.steps.push_back({sourceOf(literal.predicate())});
        return proof;
    }

    Proof::Source sourceOf(const Predicate &predicate) const
    {
        const auto defines = [&](const prolog::Rule &rule) { return rule.clause.head.predicate() == predicate; };
        if (predicate == m_target)
            return Proof::Source::Theory;
        if (std::ranges::any_of(m_background.rules, defines))
            return Proof::Source::Background;
        return m_stated.contains(predicate) ? Proof::Source::Fact : Proof::Source::BuiltIn;
    }

    std::vector<Proof> waysOf(int rule, const Term &goal)
    {
        const std::size_t length = m_rules[rule].body.size();
        return mapped(ask(rule, goal, length, isRecursive(m_rules[rule]) ? mostAnswers : 1).found,
                      [&](const Term &answer) { return proofFrom(rule, answer, length); });
    }

    Terms callsOf(const Proof &way) const
    {
        return filtered(substituted(m_rules[way.rule].body, way.values),
                        [this](const Term &literal) { return literal.predicate() == m_target && literal.isGround(); });
    }

    /// Joins the proofs of its calls to the theory, if they are all known.
    bool complete(Proof &way) const
    {
        if (!std::ranges::all_of(callsOf(way), [this](const Term &call) { return m_proven.contains(call); }))
            return false;
        for (const int index : indices(way.steps.size())) {
            const auto proven = m_proven.find(substituted(m_rules[way.rule].body[index], way.values));
            way.steps[index].below = proven == m_proven.end() ? nullptr : proven->second;
        }
        return true;
    }

    /// Proves the goals of any one alternative. Prolog's own first answer may rest on itself, so goals are opened
    /// breadth first, and one counts as proven only once all that it rests on is.
    void trace(const std::vector<Terms> &alternatives)
    {
        std::deque<Term> waiting;
        std::set<Term> seen;
        const auto open = [&](const Terms &goals) {
            std::ranges::copy_if(goals, std::back_inserter(waiting),
                                 [&](const Term &goal) { return seen.size() < mostGoals && seen.insert(goal).second; });
        };
        const auto isProven = [this](const Terms &goals) {
            return std::ranges::all_of(goals, [this](const Term &goal) { return m_proven.contains(goal); });
        };
        std::ranges::for_each(alternatives, open);
        for (; !waiting.empty() && !m_work.stopped() && std::ranges::none_of(alternatives, isProven);
             waiting.pop_front()) {
            for (const int rule : indices(m_rules.size())) {
                for (Proof &way : waysOf(rule, waiting.front())) {
                    open(callsOf(way));
                    offer(waiting.front(), std::move(way));
                }
            }
        }
    }

    void offer(const Term &goal, Proof way)
    {
        if (m_proven.contains(goal))
            return;
        if (!complete(way)) {
            for (const Term &call : callsOf(way))
                m_needing[call].emplace_back(goal, way);
            return;
        }
        m_proven[goal] = std::make_shared<const Proof>(std::move(way));
        for (auto &[other, otherWay] : std::exchange(m_needing[goal], {}))
            offer(other, std::move(otherWay));
    }

    Predicate m_target;
    std::vector<Clause> m_rules;
    prolog::Clauses m_background;
    std::set<Predicate> m_stated; ///< Those that have facts.
    prolog::Program m_program;
    const Work &m_work;
    std::map<Term, std::shared_ptr<const Proof>> m_proven;
    std::map<Term, std::vector<std::pair<Term, Proof>>> m_needing; ///< The ways that wait for a goal.
};

} // namespace

std::vector<Proof> proofsOf(const Task &task, const std::vector<LearnedRule> &theory, const std::vector<int> &chosen,
                            const Term &example, const Work &work)
{
    Prover prover(task, mapped(theory, &LearnedRule::clause), work);
    std::vector<Proof> proofs;
    for (const int rule : chosen) {
        Proof proof = prover.attempt(rule, example);
        if (work.stopped())
            break;
        proofs.push_back(std::move(proof));
    }
    return proofs;
}

} // namespace meno

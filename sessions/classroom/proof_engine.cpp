#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "sessions/classroom/engine.h"

#include <QObject>

namespace meno::classroom {
namespace {

constexpr std::size_t mostSteps = 100;
constexpr std::size_t mostSymbols = 2000;

/// Extends `unifier`, whose values never hold its own variables, so that it makes the terms equal.
bool unify(const Term &first, const Term &second, Substitution &unifier)
{
    const Term a = substituted(first, unifier);
    const Term b = substituted(second, unifier);
    if (a == b)
        return true;
    if (a.isVariable()) {
        if (contains(variablesOf(b), a.name))
            return false;
        for (auto &[name, value] : unifier)
            value = substituted(value, {{a.name, b}});
        unifier[a.name] = b;
        return true;
    }
    if (b.isVariable())
        return unify(b, a, unifier);
    return a.isCompound() && b.isCompound() && a.predicate() == b.predicate() &&
           std::ranges::all_of(indices(a.args.size()), [&](int at) { return unify(a.args[at], b.args[at], unifier); });
}

std::size_t sizeOf(const Term &term)
{
    std::size_t size = 1;
    for (const Term &arg : term.args)
        size += sizeOf(arg);
    return size;
}

/// With a number after each variable that the goals have too.
Clause apartFrom(const Terms &goals, const Clause &clause)
{
    const std::vector<std::string> inGoals = variablesOf(goals);
    std::vector<std::string> taken = inGoals;
    append(taken, variablesOf(clause.toTerm()));
    Substitution renaming;
    for (const std::string &name : variablesOf(clause.toTerm())) {
        for (int number = 1; contains(inGoals, name) && !renaming.contains(name); ++number) {
            if (const std::string fresh = name + std::to_string(number); !contains(taken, fresh))
                renaming[name] = variable(taken.emplace_back(fresh));
        }
    }
    return substituted(clause, renaming);
}

Panel goalPanel(const QString &heading, const Terms &goals, std::size_t marked)
{
    Line line;
    for (const Term &goal : goals)
        line.code.push_back(
            {toQString(text(Terms{goal})) + (&goal == &goals.back() ? u'?' : u','), line.code.size() < marked});
    line.words = goals.empty() ? QObject::tr("Nothing.") : QString();
    return {heading, {line}};
}

/// SLD resolution, in Prolog's order. Negations and built-in goals are left to the sandbox, as one step each.
class Prover
{
public:
    Prover(const std::vector<prolog::Rule> &rules, const Work &work)
        : m_rules(rules), m_program({rules}, prolog::Trust::Sandboxed), m_work(work)
    {}

    std::vector<Frame> framesFor(const Terms &question)
    {
        const std::optional<Terms> answer = prove(question, question);
        if (answer)
            m_frames.push_back({"result",
                                QObject::tr("No goal is left, so the answer is yes."),
                                {clausePanel(QObject::tr("Proved"), mapped(*answer, Clause::fromTerm))}});
        else
            m_frames.push_back({"result",
                                m_hasGivenUp ? QObject::tr("The search was given up: it may never end.")
                                             : QObject::tr("Every way fails, so the answer is no."),
                                {goalPanel(QObject::tr("Not proved"), question, 0)}});
        return std::move(m_frames);
    }

private:
    /// `question` as the first proof of `goals` binds it.
    std::optional<Terms> prove(const Terms &goals, const Terms &question)
    {
        if (goals.empty())
            return question;
        m_hasGivenUp = m_frames.size() >= mostSteps || m_work.stopped() ||
                       sizeOf(compound("goals", goals)) + sizeOf(compound("goals", question)) > mostSymbols;
        if (m_hasGivenUp)
            return std::nullopt;
        const std::size_t before = m_frames.size();
        Terms inUse = goals;
        append(inUse, question);
        for (const Clause &each : clausesFor(goals[0])) {
            const Clause clause = apartFrom(inUse, each);
            Substitution unifier;
            if (m_hasGivenUp || !unify(clause.head, goals[0], unifier))
                continue;
            Terms rest = clause.body;
            rest.insert(rest.end(), goals.begin() + 1, goals.end());
            rest = substituted(rest, unifier);
            showStep(goals, clause, unifier, rest, m_frames.size() > before);
            if (auto answer = prove(rest, substituted(question, unifier)))
                return answer;
        }
        if (m_frames.size() == before && !m_hasGivenUp)
            m_frames.push_back({"steps",
                                QObject::tr("Nothing matches the first goal: this is a dead end."),
                                {goalPanel(QObject::tr("To prove"), goals, 1)}});
        return std::nullopt;
    }

    std::vector<Clause> clausesFor(const Term &goal)
    {
        const std::vector<Clause> all = mapped(m_rules, &prolog::Rule::clause);
        auto own = filtered(all, [&](const Clause &each) { return each.head.predicate() == goal.predicate(); });
        const auto cuts = [](const Clause &each) { return contains(each.body, atom("!")); };
        if (!own.empty() && std::ranges::none_of(own, cuts))
            return own;
        using End = prolog::Program::Answers::End;
        const auto answers = m_program.ask(goal, goal, {.answers = mostSteps}, m_work.stop);
        if (answers.end == End::Raised)
            throw Error({}, phrase("classroom", "%1 raised an error: %2").arg(text(goal)).arg(answers.error),
                        phrase("classroom", "Put the goals that bind its variables before it."));
        m_hasGivenUp = answers.end == End::OutOfInferences;
        return mapped(answers.found, [](const Term &answer) { return Clause{answer, {}}; });
    }

    void showStep(const Terms &goals, const Clause &clause, const Substitution &unifier, const Terms &rest,
                  bool isRetry)
    {
        const std::string bindings =
            joined(mapped(unifier, [](const auto &each) { return each.first + " = " + text(each.second); }), ", ");
        const QString match = unifier.empty() ? QObject::tr("The first goal matches as it is.")
                                              : QObject::tr("The first goal matches with %1.").arg(toQString(bindings));
        m_frames.push_back(
            {"steps",
             isRetry ? QObject::tr("Back to an earlier choice.") + u' ' + match : match,
             {goalPanel(QObject::tr("To prove"), goals, 1),
              {QObject::tr("Resolved with"), {lineOf(clause, [&](const Term &each) { return each == clause.head; })}},
              goalPanel(QObject::tr("Left to prove"), rest, 0)}});
    }

    const std::vector<prolog::Rule> &m_rules;
    prolog::Program m_program;
    const Work &m_work;
    std::vector<Frame> m_frames;
    bool m_hasGivenUp = false;
};

Showing proveGoal(Given &given, const Work &work)
{
    const std::vector<prolog::Rule> rules = given.rules({"clauses"}, work);
    const std::vector<prolog::Statement> question = prolog::read(given.source("goal"), work);
    if (question.size() != 1)
        throw Error(given.placeOf("goal"), phrase("classroom", "There must be just one question."),
                    phrase("classroom", "Write its goals with commas between them, and a full stop at the end."));
    const Term &asked = question[0].term;
    return {Prover(rules, work).framesFor(conjunctsOf(asked.is("?-", 1) ? asked.args[0] : asked))};
}

} // namespace

std::vector<Engine> proofEngines()
{
    return {{"prove",
             phrase("classroom", "Proves a goal by resolution, one step at a time"),
             {{"clauses"}, {"goal"}},
             {"steps", "result"},
             proveGoal}};
}

} // namespace meno::classroom

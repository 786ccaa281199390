#include "core/teaching/simulated_teacher.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/prolog/reader.h"

namespace meno {
namespace {

constexpr const char *constraintLiterals = R"(
    equal(A, B) :- A = B.
    greater(A, B) :- A > B.
    sub(A, B, C) :- A =:= B - C.
    sum(A, B, C) :- C =:= A + B.
    times(A, B, C) :- A =:= B * C.
)";

} // namespace

SimulatedTeacher::SimulatedTeacher(std::vector<prolog::Rule> target, Generalisation example, prolog::Trust trust)
    : m_target(std::move(target)), m_example(std::move(example)), m_trust(trust)
{
    const Place place = m_target.empty() ? Place() : Place{m_target.front().place.file};
    std::vector<Predicate> defined = mapped(prolog::goalsFor(m_target), &Term::predicate);
    const Clause given = m_example.exampleWith(m_example.examples[0]);
    if (!contains(defined, given.head.predicate()))
        throw Error(place, phrase("teaching", "The target does not define %1.").arg(text(given.head.predicate())),
                    phrase("teaching", "Give it a clause with the same name and arguments as the example."));

    append(defined, mapped(given.body, &Term::predicate));
    for (const prolog::Statement &statement : prolog::read({{}, constraintLiterals})) {
        Clause clause = Clause::fromTerm(statement.term);
        if (!contains(defined, clause.head.predicate()))
            m_target.push_back({std::move(clause), place});
    }
    if (!entailed({}))
        throw Error(
            place, phrase("teaching", "The target does not accept the example %1.").arg(text(given.head)),
            phrase("teaching", "Check that both use the same relations, and that the example meets the target."));
}

Answer SimulatedTeacher::answer(const Question &question, const Work &work) const
{
    if (question.kind == Question::Kind::Constraints)
        return Answer::choosing(question, entailed(question.options).value_or(std::vector<int>()));
    auto [head, facts] = m_example.exampleWith(question.values);
    append(facts, m_example.otherFacts);
    return Answer::judging(question, !prolog::derive({m_target, facts}, {head}, m_trust, work).empty());
}

std::optional<std::vector<int>> SimulatedTeacher::entailed(const Constraints &options) const
{
    auto [head, facts] = m_example.exampleWith({});
    append(facts, m_example.otherFacts);
    Substitution values;
    for (const Slot &slot : m_example.slots)
        values[slot.variable] = slot.value;
    return prolog::entailed(m_target, {head, facts, values}, mapped(options, &Constraint::goal));
}

} // namespace meno

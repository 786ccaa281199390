#include "core/teaching/simulated_teacher.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <ranges>

namespace meno {

SimulatedTeacher::SimulatedTeacher(std::vector<prolog::Rule> target, const Generalisation &example,
                                   const TeacherSettings &settings)
    : m_target(std::move(target)), m_settings(settings)
{
    const Place place = m_target.empty() ? Place() : Place{m_target.front().place.file};
    const std::vector<Predicate> defined = mapped(prolog::goalsFor(m_target), &Term::predicate);
    const Generalisation first = example.heads.size() > 1 ? generaliseOnly({0}, example) : example;
    const Term head = first.exampleWith(first.examples[0]).head;
    if (!contains(defined, head.predicate()))
        throw Error(place, phrase("teaching", "The target does not define %1.").arg(text(head.predicate())),
                    phrase("teaching", "Give it a clause with the same name and arguments as the example."));

    m_relations = prolog::goalsFor(mapped(first.definition.clause.body, [](const Term &literal) {
        return prolog::Rule{{literal, {}}, {}};
    }));
    for (const Clause &clause : standardConstraints()) {
        if (!contains(defined, clause.head.predicate()))
            m_target.push_back({clause, place});
    }
    if (!entailed(first, {}))
        throw Error(
            place, phrase("teaching", "The target does not accept the example %1.").arg(text(head)),
            phrase("teaching", "Check that both use the same relations, and that the example meets the target."));
}

Answer SimulatedTeacher::answer(const Question &question, const Work &work) const
{
    constexpr int resolution = 1'000'000;
    Random random(combined(m_settings.seed, question.number));
    const bool errs = random.between(0, resolution - 1) < m_settings.errorRate * resolution;
    if (question.kind == Question::Kind::Instance)
        return Answer::judging(question, accepts(*question.about, question.values, work) != errs);

    std::vector<int> chosen = entailed(*question.about, question.options).value_or(std::vector<int>());
    const int slip = random.between(0, static_cast<int>(question.options.size()) - 1);
    if (errs && std::erase(chosen, slip) == 0)
        chosen.push_back(slip);
    return Answer::choosing(question, chosen);
}

std::optional<Answer> SimulatedTeacher::strikeIn(const Lesson &lesson, const Work &work) const
{
    for (const int way : indices(lesson.ways().size())) {
        const Inquiry &inquiry = lesson.ways()[way];
        if (!m_settings.strikes || !inquiry.settings().guidance || inquiry.progress().answered > 0)
            continue;
        if (Terms needless = needlessIn(inquiry.generalisation(), work); !needless.empty())
            return Answer::striking(std::move(needless), way);
    }
    return std::nullopt;
}

std::optional<Answer> SimulatedTeacher::nextMove(const Lesson &lesson, const Work &work) const
{
    if (std::optional<Answer> strike = strikeIn(lesson, work))
        return strike;
    const std::optional<Question> question = lesson.nextQuestion();
    return question ? std::optional(answer(*question, work)) : std::nullopt;
}

/// Values are not struck out, since the questions are about those; nor is what a known part is, if its inside is
/// hidden.
Terms SimulatedTeacher::needlessIn(Generalisation example, const Work &work) const
{
    const Definition definition = example.definition;
    const Substitution values = example.examples[0];
    const auto isObject = [&](const Term &arg) { return definition.isObject(arg); };
    const auto mentioning = [&](const Term &object) {
        return [name = substituted(object, values)](const Term &fact) { return contains(fact.args, name); };
    };
    Terms suspects = filtered(definition.clause.body, [&](const Term &literal) {
        return std::ranges::all_of(literal.args, isObject) &&
               (literal.arity() != 1 || std::ranges::none_of(example.otherFacts, mentioning(literal.args[0])));
    });
    append(suspects, filtered(mapped(definition.objects, variable),
                              [&](const Term &object) { return !contains(definition.clause.head.args, object); }));

    Terms needless;
    if (!example.source || !accepts(example, values, work))
        return needless;
    for (const Term &suspect : suspects | std::views::reverse) {
        std::optional<Generalisation> rest = example.without({suspect});
        if (work.stopped() || !rest || rest->definition.clause.body.size() == example.definition.clause.body.size())
            continue;
        if (suspect.isVariable())
            std::erase_if(rest->otherFacts, mentioning(suspect));
        if (accepts(*rest, values, work)) {
            example = std::move(*rest);
            needless.push_back(suspect);
        }
    }
    return needless;
}

/// A part that the clause names by a known concept is taken at its word.
std::vector<prolog::Rule> SimulatedTeacher::rulesFor(const Generalisation &example) const
{
    const std::vector<Predicate> named = mapped(example.definition.clause.body, &Term::predicate);
    return filtered(m_target, [&](const prolog::Rule &rule) { return !contains(named, rule.clause.head.predicate()); });
}

bool SimulatedTeacher::accepts(const Generalisation &example, const Substitution &values, const Work &work) const
{
    auto [head, facts] = example.exampleWith(values);
    append(facts, example.otherFacts);
    prolog::Clauses clauses{rulesFor(example), facts};
    // A relation whose last fact is struck out is false, even if Prolog has a predicate of that name.
    for (const Term &goal : m_relations)
        clauses.rules.push_back({{goal, {atom("fail")}}, {}});
    prolog::Program program(clauses, m_settings.trust);
    return !program.ask(head, head, {.answers = 1}, work.stop).found.empty();
}

std::optional<std::vector<int>> SimulatedTeacher::entailed(const Generalisation &example,
                                                           const Constraints &options) const
{
    auto [head, facts] = example.exampleWith({});
    append(facts, example.otherFacts);
    Substitution values;
    for (const Slot &slot : example.slots)
        values[slot.variable] = slot.value;
    return prolog::entailed(rulesFor(example), {head, facts, values}, mapped(options, &Constraint::goal));
}

TaughtConcept teach(const Scene &examples, const Library &library, const std::string &target,
                    const LessonSettings &settings, const TeacherSettings &teacher, const Work &work)
{
    return teach(generalise(examples, library, work), library, target, settings, teacher, work);
}

TaughtConcept teach(const Generalisation &examples, const Library &library, const std::string &target,
                    const LessonSettings &settings, const TeacherSettings &teacher, const Work &work)
{
    const std::string &name = examples.definition.clause.head.name;
    std::vector<prolog::Rule> rules;
    for (const auto &[term, line] : prolog::read({name, target}, work)) {
        if (!term.is(":-", 1))
            rules.push_back({Clause::fromTerm(term), {name, line}});
    }
    const SimulatedTeacher simulated(std::move(rules), examples, teacher);
    Lesson lesson(examples, settings);
    int struck = 0;
    for (auto move = simulated.nextMove(lesson, work); move && !work.stopped();
         move = simulated.nextMove(lesson, work)) {
        struck += move->kind == Answer::Kind::Struck ? static_cast<int>(move->chosen.size()) : 0;
        lesson.answer(*move);
    }
    return {library.draft(name, Origin::Taught, lesson.definitions()), lesson.questionsAnswered(), struck,
            lesson.habits()};
}

} // namespace meno

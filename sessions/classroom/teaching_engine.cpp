#include "core/base/ranges.h"
#include "core/explain/answer_sentence.h"
#include "core/explain/drawing.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/formats/prolog_file.h"
#include "core/teaching/simulated_teacher.h"
#include "sessions/classroom/engine.h"

#include <QObject>

namespace meno::classroom {
namespace {

Panel exampleDrawn(const QString &heading, const Generalisation &example, const Substitution &values, const Work &work)
{
    const Substitution &usual = example.examples.front();
    return drawingPanel(heading, Drawing::of({Picture::of(example.definition, usual)}, work, usual).front(), values,
                        usual);
}

Frame questionFrame(const Question &question, const Answer &answer, const Work &work)
{
    const Generalisation &example = *question.about;
    const QString name = Wording::words(example.definition.clause.head.name);
    const QString number = QString::number(question.number);
    if (question.kind == Question::Kind::Instance) {
        return {"questions",
                QObject::tr("Question %1. Is this still %2?").arg(number, Wording::counted(name, 1)),
                {exampleDrawn({}, example, question.values, work),
                 {QObject::tr("The simulated teacher"),
                  {{.words = answer.kind == Answer::Kind::Accepted ? QObject::tr("Yes.") : QObject::tr("No.")}}}}};
    }
    Panel options{.table = {{QObject::tr("Constraint"), QObject::tr("The simulated teacher")}}};
    for (const Constraint &option : question.options) {
        const QString reply = answer.kind == Answer::Kind::Skipped     ? QObject::tr("I don't know")
                              : contains(answer.chosen, option.goal()) ? QObject::tr("Always")
                                                                       : QObject::tr("Not always");
        options.table.push_back({sentenceFor(option, example.definition), reply});
    }
    return {"questions", QObject::tr("Question %1. Which of these are true of every %2?").arg(number, name), {options}};
}

std::vector<Clause> clausesOf(const Lesson &lesson)
{
    return mapped(lesson.definitions(), shown);
}

Showing teachConcept(Given &given, const Work &work)
{
    const Generalisation example = generalise(readScene(given.source("example"), work), {}, work);
    const std::string &name = example.definition.clause.head.name;
    given.someClauses("target", work);
    const SimulatedTeacher teacher(given.rules({"target"}, work), example);
    Lesson lesson(example, {.seed = static_cast<std::uint64_t>(given.seed())});

    Showing showing;
    showing.frames.push_back({"example",
                              {},
                              {exampleDrawn(QObject::tr("The example"), example, example.examples.front(), work),
                               clausePanel(QObject::tr("With variables"), {shown(example.definition)})}});
    for (auto move = teacher.nextMove(lesson, work); move && !work.stopped(); move = teacher.nextMove(lesson, work)) {
        const std::vector<Clause> before = clausesOf(lesson);
        if (move->wasAsked())
            showing.frames.push_back(questionFrame(*lesson.nextQuestion(), *move, work));
        lesson.answer(*move);
        if (clausesOf(lesson) != before)
            showing.frames.push_back({"questions",
                                      sentenceForAnswer(lesson, static_cast<int>(lesson.answers().size()) - 1),
                                      {clausePanel(QObject::tr("The clause now"), clausesOf(lesson), before)}});
    }
    const Concept taught = showing.concepts.draft(name, Origin::Taught, lesson.definitions());
    showing.frames.push_back({"result",
                              QObject::tr("Questions asked: %1.").arg(lesson.questionsAnswered()),
                              {conceptPanel(toQString(name), taught)}});
    showing.concepts.put(taught);
    showing.clauses = clausesOf(lesson);
    return showing;
}

} // namespace

std::vector<Engine> teachingEngines()
{
    return {{"teach",
             phrase("classroom", "Learns a concept from one example, by questioning a simulated teacher"),
             {{"example"}, {"target"}, {"seed", Parameter::Kind::Setting}},
             {"example", "questions", "result"},
             teachConcept}};
}

} // namespace meno::classroom

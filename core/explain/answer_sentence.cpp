#include "core/explain/answer_sentence.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/step_wording.h"
#include "core/explain/wording.h"
#include "core/planning/demonstration.h"

namespace meno {
namespace {

class AnswerSentence
{
    Q_DECLARE_TR_FUNCTIONS(AnswerSentence)

public:
    static QString of(const Answer &answer, const Question &subject)
    {
        const Definition &definition = subject.about->definition;
        QStringList chosen;
        switch (answer.kind) {
        case Answer::Kind::Chose:
        case Answer::Kind::Wrote:
            for (const Constraint &option : subject.options) {
                if (contains(answer.chosen, option.goal()))
                    chosen << sentenceFor(option, definition);
            }
            return chosen.isEmpty() ? tr("None of the options is always true.") : chosen.join(u' ');
        case Answer::Kind::Struck:
            for (const Term &each : answer.chosen)
                chosen << phraseFor(each, *subject.about);
            return tr("Struck out: %1.").arg(Wording::listed(chosen));
        case Answer::Kind::Accepted:
            return tr("Yes, the instance shown is one.");
        case Answer::Kind::Refused:
            return tr("No, the instance shown is not one.");
        case Answer::Kind::Marked:
            return tr("An instance was marked as wrong.");
        case Answer::Kind::Skipped:
        case Answer::Kind::Unsure:
            return tr("I don't know.");
        case Answer::Kind::Withdrawn:
            return tr("Withdrawn.");
        case Answer::Kind::Finished:
            break;
        }
        return tr("No more questions.");
    }

    /// Objects of no kind are told apart best by their own names.
    static QString ofPart(const Term &part, const Generalisation &example)
    {
        const Wording wording(example.definition);
        const Term named = substituted(part, example.examples[0]);
        return wording.kindOf(part) == Wording::untyped() && named != part ? Wording::words(named)
                                                                           : wording.referenceTo(part);
    }

    static QString ofLiteral(const Term &literal, const Generalisation &example)
    {
        const Definition &definition = example.definition;
        const Wording wording(definition);
        const QString name = Wording::words(literal.name);
        const Term fact = substituted(literal, example.examples[0]);
        QStringList parts;
        QStringList values;
        for (const Term &arg : literal.args) {
            if (definition.isObject(arg))
                parts << ofPart(arg, example);
            else
                values << Wording::words(substituted(arg, example.examples[0]));
        }
        if (StepWording(definition).hasSteps() && !stepsAmong({fact}).empty())
            return tr("step %1, “%2”").arg(values.last(), Wording::words(actionNameIn(fact)));
        if (parts.isEmpty())
            return tr("the %1 is %2").arg(name, Wording::listed(values));
        if (!values.isEmpty())
            return tr("the %1 of %2 is %3").arg(name, Wording::listed(parts), Wording::listed(values));
        if (parts.size() == 1)
            return wording.kindOf(literal.args[0]) == name ? tr("what kind of thing %1 is").arg(parts[0])
                                                           : tr("%1 is %2").arg(parts[0], name);
        return parts.size() == 2 ? Wording::relating(parts[0], literal.name, parts[1])
                                 : tr("%1 are joined by “%2”").arg(Wording::listed(parts), name);
    }

    static QStringList ofMaking(const Generalisation &instance)
    {
        const Definition &definition = instance.definition;
        const Wording wording(definition);
        std::map<std::string, QStringList> traits;
        QStringList connections;
        for (const Term &literal : definition.clause.body) {
            const auto isObject = [&](const Term &arg) { return definition.isObject(arg); };
            const Terms objects = filtered(literal.args, isObject);
            QStringList words{Wording::words(literal.name)};
            for (const Term &value : filtered(literal.args, std::not_fn(isObject)))
                words << Wording::words(value);
            if (objects.size() != 1)
                connections << tr("Connect: %1").arg(ofLiteral(literal, instance));
            else if (words != QStringList(wording.kindOf(objects[0])))
                traits[objects[0].name] << words.join(u' ');
        }
        QStringList steps;
        for (const std::string &object : definition.objects) {
            const QString part = wording.referenceTo(variable(object));
            steps << (traits[object].isEmpty() ? tr("Make %1").arg(part)
                                               : tr("Make %1: %2").arg(part, Wording::listed(traits[object])));
        }
        return steps + connections;
    }
};

} // namespace

QString phraseFor(const Term &partOrLiteral, const Generalisation &example)
{
    return partOrLiteral.isVariable() ? AnswerSentence::ofPart(partOrLiteral, example)
                                      : AnswerSentence::ofLiteral(partOrLiteral, example);
}

QStringList genericStepsFor(const Definition &instance)
{
    return AnswerSentence::ofMaking({.definition = instance, .examples = {{}}});
}

QString sentenceForAnswer(const Lesson &lesson, int place)
{
    return AnswerSentence::of(lesson.answers()[place], lesson.subjectOf(place));
}

} // namespace meno

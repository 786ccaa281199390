#include "core/explain/answer_sentence.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/logic/writer.h"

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
                chosen << (definition.isObject(each) ? Wording(definition).referenceTo(each) : toQString(text(each)));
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
};

} // namespace

QString sentenceForAnswer(const Lesson &lesson, int place)
{
    return AnswerSentence::of(lesson.answers()[place], lesson.subjectOf(place));
}

} // namespace meno

#include "app/cli/teacher.h"
#include "core/base/ranges.h"
#include "core/explain/answer_sentence.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/logic/writer.h"
#include "core/teaching/groupings.h"

#include <QRegularExpression>

namespace meno::cli {
namespace {

class TerminalTeacher : public Teacher
{
    Q_DECLARE_TR_FUNCTIONS(TerminalTeacher)

public:
    explicit TerminalTeacher(Console &console) : m_console(console) {}

    Reply ask(const Question &question, const Lesson &lesson, std::optional<RevisionId> /*stored*/) override
    {
        const bool isInstance = question.kind == Question::Kind::Instance;
        const QString keys = (isInstance ? tr("Type y or n.") : tr("Type their numbers, or n for none.")) + u' ' +
                             tr("Or: ? I don't know, b back, f finish, q leave it for later, m more.");
        tell(u'\n' + (isInstance ? instanceText(question) : optionsText(question, lesson)).join(u'\n'));
        for (tell(keys); const std::optional<QString> line = m_console.readLine(); tell(keys)) {
            try {
                if (const std::optional<Reply> reply = commandIn(*line, lesson))
                    return *reply;
                if (const std::optional<Reply> reply = replyIn(line->toLower(), question))
                    return *reply;
            } catch (const Error &error) {
                tell(wordsFor(error));
            }
        }
        return {};
    }

    /// Standard output is kept for the result when that is JSON.
    void tell(const QString &note) override { m_console.options().json ? m_console.note(note) : m_console.print(note); }

private:
    static constexpr int gallerySize = 3;
    static constexpr std::size_t mostTimesListed = 8;

    static QString conceptOf(const Generalisation &example)
    {
        return Wording::words(example.definition.clause.head.name);
    }

    static QStringList optionsText(const Question &question, const Lesson &lesson)
    {
        const Generalisation &example = *question.about;
        const QString number = QString::number(question.number);
        QStringList lines{lesson.ways().size() == 1
                              ? tr("Question %1. Which of these are true of every %2?").arg(number, conceptOf(example))
                              : tr("Question %1. Which of these are true of every %2 that is made like %3?")
                                    .arg(number, conceptOf(example), toQString(text(example.heads[0])))};
        for (const Constraint &option : question.options) {
            const QString here = illustrationOf(option, example.examples[0]);
            lines << u"  %1  %2%3"_qs.arg(QString::number(lines.size()), sentenceFor(option, example.definition),
                                          here.isEmpty() ? here : tr("  (here %1)").arg(here));
        }
        return lines;
    }

    static QStringList instanceText(const Question &question)
    {
        const Generalisation &example = *question.about;
        const QString number = QString::number(question.number);
        const QString one = Wording::counted(conceptOf(example), 1);
        if (question.aboutCommonPart)
            return {
                tr("Question %1. This is all that your examples have in common. Is it enough for %2?").arg(number, one),
                u"  "_qs + sentenceFor(example.definition)};
        return QStringList{
                   tr("Question %1. This is your example with other values. Is it still %2?").arg(number, one)} +
               valuesText(question.values, example);
    }

    static QStringList valuesText(const Substitution &values, const Generalisation &example)
    {
        const Wording wording(example.definition);
        QStringList lines;
        const Terms moments = momentsOf(example);
        const bool byOrder = moments.size() > mostTimesListed;
        for (const Slot &slot : example.slots) {
            if (byOrder && contains(moments, variable(slot.variable)))
                continue;
            const Term &value = values.at(slot.variable);
            const QString subject = wording.referenceTo(variable(slot.variable));
            lines << u"  "_qs + Wording::asSentence(
                                    value == slot.value
                                        ? tr("%1 is %2").arg(subject, Wording::words(value))
                                        : tr("%1 is %2, not %3")
                                              .arg(subject, Wording::words(value), Wording::words(slot.value)));
        }
        return byOrder ? lines + orderText(moments, values, wording) : lines;
    }

    /// Nobody can compare a long list of times, so this tells only where the order differs from the example's.
    static QStringList orderText(const Terms &moments, const Substitution &values, const Wording &wording)
    {
        const auto timeOf = [&](const Term &moment) { return values.at(moment.name).value(); };
        Terms now = moments;
        std::ranges::stable_sort(now, {}, timeOf);
        QStringList lines;
        for (std::size_t next = 1; next < now.size(); ++next) {
            const bool together = timeOf(now[next - 1]) == timeOf(now[next]);
            if (together || indexOf(moments, now[next - 1]) > indexOf(moments, now[next]))
                lines << u"  "_qs + Wording::asSentence(
                                        (together ? tr("%1 is now the same as %2") : tr("%1 is now before %2"))
                                            .arg(wording.referenceTo(now[next - 1]), wording.referenceTo(now[next])));
        }
        lines << (lines.isEmpty() ? tr("  The steps keep their order, but other things may happen between them.")
                                  : tr("  Other things may happen between the steps."));
        return lines;
    }

    static QString namesText(const std::vector<std::string> &variables, const Generalisation &example)
    {
        const Wording wording(example.definition);
        QStringList lines;
        for (const std::string &name : variables)
            lines << u"  %1  %2"_qs.arg(toQString(name), wording.referenceTo(variable(name)));
        return lines.join(u'\n');
    }

    void showGallery(const Lesson &lesson)
    {
        int number = 0;
        for (const Substitution &values : lesson.gallery(gallerySize))
            tell(tr("Instance %1:").arg(++number) + u'\n' + valuesText(values, lesson.generalisation()).join(u'\n'));
    }

    void showAnswers(const Lesson &lesson)
    {
        for (const int place : indices(lesson.answers().size()))
            tell(u"  %1  %2"_qs.arg(QString::number(place + 1), sentenceForAnswer(lesson, place)));
    }

    /// A letter alone lists what it can be followed by.
    std::optional<Reply> commandIn(const QString &line, const Lesson &lesson)
    {
        const QString command = line.section(u' ', 0, 0).toLower();
        const QString rest = line.section(u' ', 1).trimmed();
        const Generalisation &example = lesson.generalisation();
        if (command == u"w" && !rest.isEmpty())
            return Reply{Reply::Kind::Answer, lesson.writing(rest.toStdString())};
        if (command == u"s" && !rest.isEmpty())
            return Reply{Reply::Kind::Answer, strikingOut(rest.toStdString(), lesson)};
        if (command == u"c" && rest.toInt() > 0)
            return Reply{.kind = Reply::Kind::Change, .place = rest.toInt() - 1};
        if (command == u"x" && rest.toInt() > 0 && rest.toInt() <= std::ssize(lesson.gallery(gallerySize)))
            return Reply{Reply::Kind::Answer,
                         Answer::markingWrong(lesson.gallery(gallerySize)[rest.toInt() - 1], lesson.way())};

        if (command == u"w")
            tell(namesText(mapped(example.slots, &Slot::variable), example));
        else if (command == u"s")
            tell(namesText(example.definition.objects, example) + u"\n  "_qs +
                 toQString(text(example.definition.clause)));
        else if (command == u"c")
            showAnswers(lesson);
        else if (command == u"x")
            showGallery(lesson);
        else if (command == u"m")
            tell(tr("  c 2            change answer 2\n"
                    "  w H2 = H1 - 1  write a constraint\n"
                    "  s B            strike out a part or a literal that does not matter\n"
                    "  x 1            mark instance 1, of those that I would accept now, as wrong\n"
                    "Each letter alone lists what may follow it."));
        return std::nullopt;
    }

    static std::optional<Reply> replyIn(const QString &line, const Question &question)
    {
        const auto says = [&](const QString &word) { return !line.isEmpty() && word.startsWith(line); };
        if (line == u"?")
            return Reply{Reply::Kind::Answer, Answer::skipping(question)};
        if (says(tr("back")))
            return Reply{Reply::Kind::Back};
        if (says(tr("finish")))
            return Reply{Reply::Kind::Answer, {Answer::Kind::Finished}};
        if (says(tr("quit")))
            return Reply{Reply::Kind::Gone};
        const bool no = says(tr("no")) || says(tr("none")) || line == u"0";
        if (question.kind == Question::Kind::Instance) {
            if (!no && !says(tr("yes")))
                return std::nullopt;
            return Reply{Reply::Kind::Answer, Answer::judging(question, !no)};
        }
        const QStringList words =
            no ? QStringList() : line.split(QRegularExpression(u"[\\s,;]+"_qs), Qt::SkipEmptyParts);
        const std::vector<int> chosen = mapped(words, [](const QString &word) { return word.toInt() - 1; });
        const auto isOption = [&](int index) { return index >= 0 && index < std::ssize(question.options); };
        if ((chosen.empty() && !no) || !std::ranges::all_of(chosen, isOption))
            return std::nullopt;
        return Reply{Reply::Kind::Answer, Answer::choosing(question, chosen)};
    }

    Console &m_console;
};

} // namespace

std::unique_ptr<Teacher> terminalTeacher(Console &console)
{
    return std::make_unique<TerminalTeacher>(console);
}

} // namespace meno::cli

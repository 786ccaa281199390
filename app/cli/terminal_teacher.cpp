#include "app/cli/teacher.h"
#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"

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
                             tr("Or: ? I don't know, b back, f finish, q leave it for later.");
        tell(u'\n' + (isInstance ? instanceText(question, lesson) : optionsText(question, lesson)).join(u'\n'));
        for (tell(keys); const std::optional<QString> line = m_console.readLine(); tell(keys)) {
            if (const std::optional<Reply> reply = replyIn(line->toLower(), question))
                return *reply;
        }
        return {};
    }

    /// Standard output is kept for the result when that is JSON.
    void tell(const QString &note) override { m_console.options().json ? m_console.note(note) : m_console.print(note); }

private:
    static QString conceptOf(const Lesson &lesson)
    {
        return Wording::words(lesson.generalisation().definition.clause.head.name);
    }

    static QStringList optionsText(const Question &question, const Lesson &lesson)
    {
        QStringList lines{tr("Question %1. Which of these are true of every %2?")
                              .arg(QString::number(question.number), conceptOf(lesson))};
        const Generalisation &example = lesson.generalisation();
        for (const Constraint &option : question.options) {
            const QString here = illustrationOf(option, example.examples[0]);
            lines << u"  %1  %2%3"_qs.arg(QString::number(lines.size()), sentenceFor(option, example.definition),
                                          here.isEmpty() ? here : tr("  (here %1)").arg(here));
        }
        return lines;
    }

    static QStringList instanceText(const Question &question, const Lesson &lesson)
    {
        const Generalisation &example = lesson.generalisation();
        const Wording wording(example.definition);
        QStringList lines{tr("Question %1. This is your example with other values. Is it still %2?")
                              .arg(QString::number(question.number), Wording::counted(conceptOf(lesson), 1))};
        for (const Slot &slot : example.slots) {
            const Term &value = question.values.at(slot.variable);
            const QString subject = wording.referenceTo(variable(slot.variable));
            lines << u"  "_qs + Wording::asSentence(
                                    value == slot.value
                                        ? tr("%1 is %2").arg(subject, Wording::words(value))
                                        : tr("%1 is %2, not %3")
                                              .arg(subject, Wording::words(value), Wording::words(slot.value)));
        }
        return lines;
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

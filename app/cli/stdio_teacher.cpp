#include "app/cli/teacher.h"
#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/logic/lowering.h"
#include "core/logic/writer.h"

#include <QJsonDocument>

namespace meno::cli {
namespace {

/// Plain Prolog over the example's predicates, with none of the export's helpers.
Terms plainBody(const Definition &theory)
{
    return mapped(lowered(theory, HeadAnswers::All), [](const Term &goal) {
        if (!goal.is("meno_either", 3))
            return goal;
        const Term forwards = compound(goal.args[0].name, {goal.args[1], goal.args[2]});
        return compound(";", {forwards, conjunction({mirrored(forwards), compound("\\+", {forwards})})});
    });
}

class StdioTeacher : public Teacher
{
    Q_DECLARE_TR_FUNCTIONS(StdioTeacher)

public:
    explicit StdioTeacher(Console &console) : m_console(console) {}

    Reply ask(const Question &question, const Lesson &lesson, std::optional<RevisionId> stored) override
    {
        const bool isInstance = question.kind == Question::Kind::Instance;
        QJsonObject message = isInstance ? instanceMessage(question) : constraintsMessage(question, lesson);
        message[u"revision"] = toJson(stored);
        if (lesson.ways().size() > 1)
            message[u"way"] = question.way;
        m_console.print(message);
        while (const std::optional<QString> line = m_console.readLine()) {
            if (line->isEmpty())
                continue;
            const QJsonObject json = QJsonDocument::fromJson(line->toUtf8()).object();
            try {
                if (const std::optional<Reply> reply = unaskedIn(json, lesson))
                    return *reply;
                if (const std::optional<Reply> reply = replyIn(json, question))
                    return *reply;
                tell(helpWith(question));
            } catch (const Error &error) {
                tell(wordsFor(error));
            }
            m_console.print(message);
        }
        return {};
    }

    void tell(const QString &note) override { m_console.print(QJsonObject{{"type", "note"}, {"text", note}}); }

private:
    static QString helpWith(const Question &question)
    {
        if (question.kind == Question::Kind::Instance)
            return tr(R"(That reply was not understood. Send {"answer": true}, {"answer": false} or {"skip": true}.)");
        return tr(R"(That reply was not understood. Send {"choose": [...]} with options from 0 to %1, or {"skip": true}.)")
            .arg(question.options.size() - 1);
    }

    /// In brackets if it is several goals, so that it can stand anywhere in a clause.
    static QString goalText(const Term &goal)
    {
        return goal.is(",", 2) ? u"(%1)"_qs.arg(toQString(text(conjunctsOf(goal)))) : toQString(text(goal));
    }

    static QJsonObject constraintsMessage(const Question &question, const Lesson &lesson)
    {
        const Definition theory = lesson.ways()[question.way].theory();
        QJsonArray options;
        for (const Constraint &option : question.options)
            options.append(QJsonObject{{"literal", goalText(option.literal())},
                                       {"goal", goalText(option.goal())},
                                       {"sentence", sentenceFor(option, question.about->definition)}});
        return {{"type", "constraints"},
                {"head", toQString(text(theory.clause.head))},
                {"body", toQString(text(plainBody(theory)))},
                {"options", options}};
    }

    static QJsonObject instanceMessage(const Question &question)
    {
        const auto [head, facts] = question.about->exampleWith(question.values);
        return {{"type", "instance"},
                {"example", toQString(text(head))},
                {"facts", toJson(mapped(facts, [](const Term &fact) { return text(fact); }))}};
    }

    static std::optional<Reply> unaskedIn(const QJsonObject &json, const Lesson &lesson)
    {
        if (json[u"write"].isString())
            return Reply{Reply::Kind::Answer, lesson.writing(json[u"write"].toString().toStdString())};
        if (json[u"strike"].isString())
            return Reply{Reply::Kind::Answer, strikingOut(json[u"strike"].toString().toStdString(), lesson)};
        if (json[u"wrong"].isString())
            return Reply{Reply::Kind::Answer, markingWrong(json[u"wrong"].toString().toStdString(), lesson)};
        if (json[u"change"].toInt() > 0)
            return Reply{.kind = Reply::Kind::Change, .place = json[u"change"].toInt() - 1};
        if (json[u"withdraw"].toInt() > 0)
            return Reply{.kind = Reply::Kind::Withdraw, .place = json[u"withdraw"].toInt() - 1};
        return std::nullopt;
    }

    static std::optional<Reply> replyIn(const QJsonObject &json, const Question &question)
    {
        if (json[u"skip"].toBool())
            return Reply{Reply::Kind::Answer, Answer::skipping(question)};
        if (json[u"back"].toBool())
            return Reply{Reply::Kind::Back};
        if (json[u"finish"].toBool())
            return Reply{Reply::Kind::Answer, {Answer::Kind::Finished}};
        if (question.kind == Question::Kind::Instance) {
            if (!json[u"answer"].isBool())
                return std::nullopt;
            return Reply{Reply::Kind::Answer, Answer::judging(question, json[u"answer"].toBool())};
        }
        const auto chosen = mapped(json[u"choose"].toArray(), [](const QJsonValue &index) { return index.toInt(-1); });
        const auto isOption = [&](int index) { return index >= 0 && index < std::ssize(question.options); };
        if (!json[u"choose"].isArray() || !std::ranges::all_of(chosen, isOption))
            return std::nullopt;
        return Reply{Reply::Kind::Answer, Answer::choosing(question, chosen)};
    }

    Console &m_console;
};

} // namespace

std::unique_ptr<Teacher> stdioTeacher(Console &console)
{
    return std::make_unique<StdioTeacher>(console);
}

} // namespace meno::cli

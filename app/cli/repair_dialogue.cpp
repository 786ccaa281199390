#include "app/cli/repair_dialogue.h"

#include "app/cli/dialogue.h"
#include "core/base/ranges.h"
#include "core/explain/repair_wording.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "core/repair/oracle.h"

#include <QJsonDocument>

namespace meno::cli {

RepairDialogue::RepairDialogue(Session &session, std::set<int> fixed, Console &console)
    : m_session(session), m_fixed(std::move(fixed)), m_console(console),
      m_repair(repairOf(session.state(), console.trust()))
{
    m_repair.spare(m_fixed);
}

bool RepairDialogue::holdAtTerminal()
{
    return hold([this](const repair::Question &question) {
        constexpr std::size_t mostFacts = 12;
        const RepairWording wording(m_repair.original());
        const Schema schema(m_repair.situations().at(question.subject.where)->scene());
        const Terms facts = factsOf(question.subject);
        // In plain Prolog, long(a) does not make it "a long".
        const bool isPlain = m_repair.original().withId(question.subject.conceptId)->isPlainProlog();
        m_console.note(u'\n' + wording.reasonFor(question));
        for (const int index : indices(std::min(facts.size(), mostFacts)))
            m_console.note(u"    "_qs + (isPlain ? toQString(text(facts[index])) : phraseFor(facts[index], schema)));
        if (facts.size() > mostFacts)
            m_console.note(tr("    and %1 more").arg(facts.size() - mostFacts));
        const QList<std::pair<QStringList, Reply>> replies{{{tr("y"), tr("yes")}, Reply::Yes},
                                                           {{tr("n"), tr("no")}, Reply::No},
                                                           {{u"?"_qs, tr("skip")}, Reply::Unsure},
                                                           {{tr("b"), tr("back")}, Reply::Back},
                                                           {{tr("q"), tr("quit")}, Reply::Gone}};
        for (;;) {
            m_console.note(
                tr("%1  (y, n, ? if you don't know, b for back, q to quit)").arg(wording.questionOf(question)));
            const std::optional<QString> line = m_console.readLine();
            if (!line)
                return Reply::Gone;
            for (const auto &[words, reply] : replies) {
                if (words.contains(*line, Qt::CaseInsensitive))
                    return reply;
            }
        }
    });
}

bool RepairDialogue::holdInJson()
{
    return hold([this](const repair::Question &question) {
        const repair::Claim &subject = question.subject;
        const Concept &known = *m_repair.original().withId(subject.conceptId);
        const Terms objects = known.isPlainProlog() ? subject.example.args : elementsOf(subject.example);
        const auto asText = [](const Term &term) { return text(term); };
        const QJsonObject message{{"type", "instance"},
                                  {"revision", toJson(storedRevision(m_session))},
                                  {"example", toQString(text(compound(known.name, objects)))},
                                  {"concept", toQString(known.name)},
                                  {"objects", toJson(mapped(objects, plainText))},
                                  {"facts", toJson(mapped(factsOf(subject), asText))},
                                  {"sentence", RepairWording(m_repair.original()).questionOf(question)}};
        m_console.print(message);
        while (const std::optional<QString> line = m_console.readLine()) {
            const QJsonObject reply = QJsonDocument::fromJson(line->toUtf8()).object();
            if (reply[u"answer"].isBool())
                return reply[u"answer"].toBool() ? Reply::Yes : Reply::No;
            if (reply[u"skip"].toBool() || reply[u"back"].toBool())
                return reply[u"skip"].toBool() ? Reply::Unsure : Reply::Back;
            if (line->isEmpty())
                continue;
            m_console.print(
                QJsonObject{{"type", "note"},
                            {"text", tr(R"(Reply with {"answer": true}, {"answer": false} or {"skip": true}.)")}});
            m_console.print(message);
        }
        return Reply::Gone;
    });
}

void RepairDialogue::holdWith(Library truth)
{
    // It may point at any scene, marked or not.
    repair::Situations situations = m_repair.situations();
    for (const SceneRecord &record : m_session.state().scenes) {
        if (!situations.contains(record.id))
            situations[record.id] = situationOf(m_session.state(), record.id, m_console.trust());
    }
    m_repair = repairOf(m_session.state(), m_console.trust(), situations);
    m_repair.spare(m_fixed);
    repair::Oracle oracle(std::move(truth), situations, m_console.work().stop);
    m_questions = consult(oracle, m_repair, true, m_console.work());
    if (std::optional<Change> change = marking(m_session.state(), mapped(m_repair.marks(), markOf)))
        m_session.commit(std::move(*change));
}

void RepairDialogue::holdAlone()
{
    m_repair.askNoMore();
    m_repair.nextQuestion(m_console.work());
}

bool RepairDialogue::hold(const std::function<Reply(const repair::Question &)> &ask)
{
    while (const std::optional<repair::Question> question = m_repair.nextQuestion(m_console.work())) {
        const Reply reply = ask(*question);
        repair::Claim subject = question->subject;
        if (reply == Reply::Gone)
            return false;
        if (reply == Reply::Back && !m_given.empty()) {
            if (m_given.back().isMark)
                m_session.undo();
            m_given.pop_back();
        } else if (reply != Reply::Back) {
            subject.belongs = reply == Reply::Yes;
            if (reply != Reply::Unsure)
                record(subject);
            m_given.push_back({subject, reply != Reply::Unsure});
        }
        m_questions = static_cast<int>(m_given.size());
        rebuild();
    }
    return true;
}

void RepairDialogue::record(const repair::Claim &claim)
{
    if (std::optional<Change> change = marking(m_session.state(), {markOf(claim)}))
        m_session.commit(std::move(*change));
}

void RepairDialogue::rebuild()
{
    m_repair = repairOf(m_session.state(), m_console.trust(), m_repair.situations());
    m_repair.spare(m_fixed);
    for (const Given &each : filtered(m_given, std::not_fn(&Given::isMark)))
        m_repair.skip(each.subject);
}

Terms RepairDialogue::factsOf(const repair::Claim &claim) const
{
    const repair::Situation &situation = *m_repair.situations().at(claim.where);
    Terms facts;
    for (const Term &object : repair::objectsOf(claim))
        append(facts, situation.isValue(object) ? Terms() : situation.factsAbout(object));
    sortUnique(facts);
    return facts;
}

} // namespace meno::cli

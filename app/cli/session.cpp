#include "sessions/session.h"

#include "app/cli/concept_report.h"
#include "app/cli/console.h"
#include "app/cli/revision_report.h"
#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/text_file.h"
#include "sessions/lesson_commands.h"
#include "sessions/library_commands.h"
#include "sessions/steering_commands.h"

namespace meno::cli {
namespace {

struct SessionTool
{
    Q_DECLARE_TR_FUNCTIONS(SessionTool)

public:
    std::string path;
    std::string out;
    int revision = -1;
    int earlier = -1;
    std::string conceptName;
    std::string newName;
    std::string verdict;
    std::string otherName;
    std::vector<std::string> subgraphs;
    std::vector<std::string> relations;

    void log(Console &console) const
    {
        const Session session(path, Access::Read);
        const RevisionId head = session.state().revision;
        QJsonArray revisions;
        QStringList lines;
        for (const Revision &each : session.revisions()) {
            const QString summary = translated(each.summary);
            revisions.append(QJsonObject{{"id", each.id},
                                         {"parent", each.parent == 0 ? QJsonValue() : each.parent},
                                         {"time", toQString(each.time)},
                                         {"kind", toQString(keyword(each.kind))},
                                         {"summary", summary}});
            const QString branch = each.parent == each.id - 1 ? QString() : tr("  (branches from %1)").arg(each.parent);
            lines << u"%1 %2  %3  %4%5"_qs.arg(each.id == head ? u"*"_qs : u" "_qs,
                                               QString::number(each.id).rightJustified(4), toQString(each.time),
                                               summary, branch);
        }
        console.result({{"revisions", revisions}, {"head", head == 0 ? QJsonValue() : head}},
                       lines.isEmpty() ? tr("The session has no revisions yet.") : lines.join(u'\n'));
    }

    void exportLibrary(Console &console) const
    {
        console.checkOutput(out, {path});
        Session session(path, Access::Read);
        const State state = revision < 0 ? session.state() : session.stateAt(revision);
        const std::string program = exportConcepts(state.library, console.work().onWarning);
        const auto names = mapped(state.library.unrejected(), &Concept::name);
        QJsonObject json{{"revision", state.revision}, {"concepts", toJson(names)}};
        if (out.empty())
            json[u"program"] = toQString(program);
        else
            writeFile(out, program);
        console.result(
            json, out.empty()
                      ? toQString(program).trimmed()
                      : tr("Wrote the concepts of revision %1 (%2 in all).").arg(state.revision).arg(names.size()));
    }

    void compare(Console &console) const
    {
        Session session(path, Access::Read);
        const State after = revision < 0 ? session.state() : session.stateAt(revision);
        const RevisionId parent = after.revision == 0 ? 0 : session.revisions()[after.revision - 1].parent;
        const LibraryComparison comparison =
            compared(session.stateAt(earlier < 0 ? parent : earlier), after, console.work());
        console.result({{"changes", jsonOf(comparison)}}, textOf(comparison));
    }

    void check(Console &console) const
    {
        Session session(path, Access::Read);
        session.check();
        for (const LessonRecord &lesson : session.state().lessons)
            resumeLesson(lesson);
        const auto count = static_cast<int>(session.revisions().size());
        console.result({{"ok", true}, {"revisions", count}}, tr("The session is sound (revisions: %1).").arg(count));
    }

    void undo(Console &console) const { edit(console, &Session::undo); }
    void redo(Console &console) const { edit(console, &Session::redo); }

    void rename(Console &console) const
    {
        edit(console,
             [this](Session &session) { session.commit(renameConcept(session.state(), conceptIn(session), newName)); });
    }

    void judge(Console &console) const
    {
        edit(console, [this](Session &session) {
            session.commit(judgeConcept(session.state(), conceptIn(session), *verdictNamed(verdict)));
        });
    }

    void merge(Console &console) const
    {
        regroup(console, [&](const State &state) {
            return mergeConcepts(state, conceptNamed(state, conceptName, {path}),
                                 conceptNamed(state, otherName, {path}), console.work());
        });
    }

    void split(Console &console) const
    {
        std::set<int> members;
        for (const std::string &number : subgraphs)
            members.insert(std::max(toQString(number).toInt(), 0) - 1);
        regroup(console, [&](const State &state) {
            return splitConcept(state, conceptNamed(state, conceptName, {path}), members, console.work());
        });
    }

    void leaveRelationsOut(Console &console) const { steerRelations(console, true); }
    void useRelations(Console &console) const { steerRelations(console, false); }

    void show(Console &console) const
    {
        const Session session(path, Access::Read);
        const Concept &entry = *session.state().library.withId(conceptIn(session));
        QJsonObject json = jsonOf(entry);
        QJsonArray members;
        QStringList lines{textOf(entry, toQString(keyword(entry.verdict)))};
        for (const Member &member : entry.members) {
            const QString sentence = sentenceFor(member.subgraph);
            members.append(QJsonObject{{"clause", toQString(Concept{.definitions = {member.subgraph}}.clauseText())},
                                       {"sentence", sentence},
                                       {"scene", toQString(member.scene)},
                                       {"instances", member.instances},
                                       {"damaged", member.damaged}});
            lines << (member.damaged ? tr("Subgraph %1, damaged, %2× in %3: %4") : tr("Subgraph %1, %2× in %3: %4"))
                         .arg(QString::number(members.size()), QString::number(member.instances),
                              toQString(member.scene), sentence);
        }
        json[u"subgraphs"] = members;
        console.result(json, lines.join(u'\n'));
    }

private:
    void regroup(Console &console, const std::function<Change(const State &)> &command) const
    {
        edit(console, [&](Session &session) {
            if (Change change = command(session.state()); !console.stopped())
                session.commit(std::move(change));
        });
    }

    void steerRelations(Console &console, bool leftOut) const
    {
        edit(console, [&](Session &session) {
            requireRelations(relations, session.state());
            std::set<std::string> names = session.state().leftOut;
            std::erase_if(names, [this](const std::string &name) { return contains(relations, name); });
            if (leftOut)
                names.insert(relations.begin(), relations.end());
            if (names != session.state().leftOut)
                session.commit(leaveOut(names));
        });
    }

    void edit(Console &console, const std::function<void(Session &)> &change) const
    {
        {
            const SessionFile mustExist(path, Access::Read);
        }
        console.watchMarksOf(path);
        Session session(path);
        change(session);
        const Revision *head = session.undoable();
        console.result({{"revision", session.state().revision}},
                       head ? tr("Now at revision %1: %2").arg(QString::number(head->id), translated(head->summary))
                            : tr("Now before the first revision."));
    }

    int conceptIn(const Session &session) const { return conceptNamed(session.state(), conceptName, {path}); }
};

} // namespace

void declareSession(Arguments &program)
{
    const auto tool = std::make_shared<SessionTool>();
    Arguments group = program.group("session", SessionTool::tr("Look into a session file, or change it"));
    const auto command = [&](const char *name, const QString &purpose, const char *example, auto action) {
        Arguments arguments =
            group.command(name, purpose, example, [tool, action](Console &console) { ((*tool).*action)(console); });
        arguments.text("FILE", tool->path, "FILE.meno", SessionTool::tr("The session"));
        return arguments;
    };

    command("log", SessionTool::tr("List the revisions; * marks the current one"), "meno-cli session log work.meno",
            &SessionTool::log);
    Arguments exporting = command("export", SessionTool::tr("Write the concepts as Prolog"),
                                  "meno-cli session export work.meno --out concepts.pl", &SessionTool::exportLibrary);
    exporting.text("--out", tool->out, "FILE.pl", SessionTool::tr("Where to; standard output if not given"));
    exporting.number("--revision", tool->revision, 0, INT32_MAX, SessionTool::tr("As they were after this revision"));
    Arguments comparing = command("compare", SessionTool::tr("Show how the concepts and their instances changed"),
                                  "meno-cli session compare work.meno --from 3 --to 7", &SessionTool::compare);
    comparing.number("--from", tool->earlier, 0, INT32_MAX,
                     SessionTool::tr("A revision; else the one before the other"));
    comparing.number("--to", tool->revision, 0, INT32_MAX, SessionTool::tr("A revision; else the current one"));
    command("check", SessionTool::tr("Read every revision and report any damage"), "meno-cli session check work.meno",
            &SessionTool::check);
    command("undo", SessionTool::tr("Step back one revision"), "meno-cli session undo work.meno", &SessionTool::undo);
    command("redo", SessionTool::tr("Step forward again"), "meno-cli session redo work.meno", &SessionTool::redo);

    Arguments renaming = command("rename", SessionTool::tr("Name a concept"),
                                 "meno-cli session rename work.meno c1 chair", &SessionTool::rename);
    renaming.text("CONCEPT", tool->conceptName, "NAME", SessionTool::tr("Its name now"));
    renaming.text("NAME", tool->newName, "NAME", SessionTool::tr("Its new name"));
    Arguments judging = command("judge", SessionTool::tr("Accept or reject a concept"),
                                "meno-cli session judge work.meno c1 accepted", &SessionTool::judge);
    judging.text("CONCEPT", tool->conceptName, "NAME", SessionTool::tr("Its name"));
    judging.choice("VERDICT", tool->verdict, {"accepted", "rejected", "open"}, SessionTool::tr("Your verdict"));

    command("show", SessionTool::tr("Show a concept and the subgraphs of its group"),
            "meno-cli session show work.meno c1", &SessionTool::show)
        .text("CONCEPT", tool->conceptName, "NAME", SessionTool::tr("Its name"));
    Arguments merging = command("merge", SessionTool::tr("Make one concept of two discovered ones"),
                                "meno-cli session merge work.meno chair c4", &SessionTool::merge);
    merging.text("CONCEPT", tool->conceptName, "NAME", SessionTool::tr("The one whose name stays"));
    merging.text("OTHER", tool->otherName, "NAME", SessionTool::tr("The one that joins it"));
    Arguments splitting = command("split", SessionTool::tr("Make a new concept of some subgraphs of a group"),
                                  "meno-cli session split work.meno c1 2 3", &SessionTool::split);
    splitting.text("CONCEPT", tool->conceptName, "NAME", SessionTool::tr("The group"));
    splitting.texts("SUBGRAPH", tool->subgraphs, SessionTool::tr("Their numbers, as session show gives them"), "N");
    command("leave-out", SessionTool::tr("Keep relations out of later discovery"),
            "meno-cli session leave-out work.meno close_by", &SessionTool::leaveRelationsOut)
        .texts("RELATION", tool->relations, SessionTool::tr("Their names"), "NAME");
    command("take-in", SessionTool::tr("Let discovery use relations again"),
            "meno-cli session take-in work.meno close_by", &SessionTool::useRelations)
        .texts("RELATION", tool->relations, SessionTool::tr("Their names"), "NAME");
    declareMarks(group);
}

} // namespace meno::cli

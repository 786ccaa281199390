#include "core/formats/concept_export.h"
#include "sessions/library_commands.h"
#include "sessions/rule_commands.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

namespace {

constexpr prolog::Trust sandboxed = prolog::Trust::Sandboxed;

const std::string chain =
    repeated("node(n#). ", 6) + "edge(n1,n2). edge(n2,n3). edge(n3,n4). edge(n4,n5). edge(n5,n6).\n";

std::string reachability()
{
    std::string task = ":- modeh(1, path(+node, +node)). :- modeb(*, edge(+node, -node)). "
                       ":- modeb(1, path(+node, +node)). :- set(clauselength, 3). :- [chain].\n";
    for (int distance = -5; distance <= 5; ++distance) {
        for (int from = std::max(1, 1 - distance); from <= std::min(6, 6 - distance); ++from)
            task += QString("%1(path(n%2, n%3)).\n")
                        .arg(distance > 0 ? "pos" : "neg")
                        .arg(from)
                        .arg(from + distance)
                        .toStdString();
    }
    return task;
}

/// Eight lamps, and shades and bases that are not joined.
const std::string lamps = repeated("shade(s#). base(b#). on(s#, b#). ", 8) + repeated("shade(s#). base(b#). ", 3, 9);

} // namespace

class RuleSessionTest : public QObject
{
    Q_OBJECT

    std::optional<Folder> m_folder;

    std::shared_ptr<const TaskInput> taskOf(const QString &name, const std::string &program) const
    {
        m_folder->write("chain.pl", chain);
        return readTaskInput(m_folder->write(name, program).toStdString());
    }

    static const Learning &learnInto(Session &session, RevisionId task, const LearningRequest &request = {})
    {
        session.commit(learnIn(session.state(), task, request, sandboxed));
        return *session.state().task(task)->runs.back().learning;
    }

    QStringList answersOf(const std::string &facts, const std::string &theory, const QString &goal) const
    {
        return swipl({m_folder->write("facts.pl", ":- style_check(-discontiguous).\n" + facts),
                      m_folder->write("theory.pl", theory)},
                     goal);
    }

private Q_SLOTS:
    void init() { m_folder.emplace(); }

    void tasksAndRunsComeBackWhole()
    {
        const Folder elsewhere;
        const std::string path = elsewhere.filePath("work.meno").toStdString();
        m_folder->write("held.pl", "path(n1, n6).");
        const auto input = taskOf("paths.pl", reachability() + ":- set(test_pos, held).");
        State before;
        {
            Session session(path);
            const RevisionId task = addTask(session, input);
            QCOMPARE(addTask(session, input), task);
            learnInto(session, task, {.settings = {{"nodes", "900"}}, .folds = 3, .seed = 7});
            learnInto(session, task, {.method = Method::Foil});
            before = session.state();
        }
        m_folder.reset();

        Session session(path);
        session.check();
        const TaskRecord &record = session.state().tasks.at(0);
        const Task &task = record.input->task;
        QCOMPARE(task.name, "paths");
        QVERIFY(task.examples == input->task.examples && task.tests == input->task.tests && !task.tests.empty());
        QVERIFY(task.background.facts == input->task.background.facts && task.settings == input->task.settings);
        QVERIFY(mapped(task.bodyModes, &Mode::pattern) == mapped(input->task.bodyModes, &Mode::pattern));
        QCOMPARE(record.runs.size(), 2U);
        for (const int run : {0, 1})
            QVERIFY(*record.runs[run].learning == *before.tasks[0].runs[run].learning);
        QVERIFY(session.state().library == before.library);
        session.moveTo(record.id);
        QVERIFY(session.state().tasks[0].runs.empty() && session.state().library.concepts().empty());
    }

    void aRecursiveTheoryJoinsTheLibrary()
    {
        Session session;
        const RevisionId task = addTask(session, taskOf("paths.pl", reachability()));
        const Learning &learning = learnInto(session, task);
        QVERIFY(learning.train == (Confusion{15, 0, 0, 21}));

        const std::string loop = "edge(a,b). edge(b,a). edge(b,c).";
        const QString count = "aggregate_all(count, path(_,_), N), writeln(N)";
        QCOMPARE(answersOf(loop, exportTheory(session.state(), task, learning), count), QStringList{"6"});
        const Library &library = session.state().library;
        QCOMPARE(answersOf(loop, exportConcepts(library), count), QStringList{"6"});
        QCOMPARE(instancesIn(scene(loop), library), QStringList({"path: a b", "path: a c", "path: b c"}));
        for (const std::string &program : {exportConcepts(library), exportTheory(session.state(), task, learning)})
            QVERIFY(importConcepts({}, {"theory.pl", program}).change->concepts.at(0).isTabled());
    }

    void aTheoryIsReplacedAndIsNotItsOwnBackground()
    {
        Session session;
        const RevisionId task = addTask(session, taskOf("paths.pl", reachability()));
        const std::vector<LearnedRule> first = learnInto(session, task).rules;
        session.commit(renameConcept(session.state(), 1, "reaches"));
        QVERIFY(learnInto(session, task).rules == first);
        QCOMPARE(joined(mapped(session.state().library.concepts(), &Concept::name), " "), "reaches");
    }

    void aTheoryDoesNotTakeAnotherConceptsName()
    {
        Session session;
        session.commit(*importConcepts({}, {"own.pl", "path(X) :- trail(X)."}).change);
        learnInto(session, addTask(session, taskOf("paths.pl", reachability())));
        QCOMPARE(joined(mapped(session.state().library.concepts(), &Concept::name), " "), "path path_2");
    }

    void aTheoryIsBackgroundForTheNextTask()
    {
        Session session;
        learnInto(session, addTask(session, taskOf("paths.pl", reachability())));
        const RevisionId task = addTask(
            session, taskOf("above.pl", ":- [chain]. :- modeh(1, after(+node, +node)). :- modeb(1, node(+node)).\n"
                                        "pos(after(n6,n1)). pos(after(n3,n2)). pos(after(n5,n2)).\n"
                                        "neg(after(n1,n6)). neg(after(n2,n3)). neg(after(n4,n4))."));
        const Learning &learning = learnInto(session, task);
        QCOMPARE(text(learning.rules.at(0).clause), "after(A,B) :- path(B,A).");
        session.commit(renameConcept(session.state(), 1, "reaches"));
        QCOMPARE(
            answersOf(chain, exportTheory(session.state(), task, learning), "forall(after(X,n4), writeln(X))").size(),
            2);
    }

    void marksAreLearnedWithDiscoveredConcepts()
    {
        const std::string path = m_folder->filePath("work.meno").toStdString();
        {
            Session session(path);
            const RevisionId room = addScene(session, readInput({"room.pl", lamps}));
            discoverIn(session.state(), room, {}, [&](Change step) { session.commit(std::move(step)); });
            addTask(session, taskFromMarks(session.state(), room, "In use", goals("s1, b2, s3, b4"), goals("s9, b10")));
        }
        Session session(path);
        const RevisionId task = session.state().tasks.at(0).id;
        const Learning &learning = learnInto(session, task);
        QCOMPARE(learning.rules.size(), 1U);
        QCOMPARE(text(learning.rules[0].clause), "'In use'(A) :- c1(A).");
        QCOMPARE(answersOf(lamps, exportTheory(session.state(), task, learning),
                           "aggregate_all(count, 'In use'(_), N), writeln(N)"),
                 QStringList{"16"});
        QCOMPARE(instancesIn(scene(lamps), session.state().library).filter("In use").size(), 16);
    }

    void marksNeedAFreeNameAndAnExample()
    {
        Session session;
        const RevisionId room = addScene(session, readInput({"room.pl", lamps}));
        const auto errorFor = [&](const std::string &name, const Terms &examples) {
            return errorFrom([&] { taskFromMarks(session.state(), room, name, examples, {}); });
        };
        QVERIFY(errorFor("shade", goals("s1")).contains("already use the name"));
        QVERIFY(errorFor(" ", goals("s1")).contains("cannot be empty"));
        QVERIFY(errorFor("lit", {}).contains("No object is marked"));
        QCOMPARE(errorFor("pos", goals("s1")), "");
    }
};

MENO_TEST(RuleSessionTest)
#include "rule_session_test.moc"

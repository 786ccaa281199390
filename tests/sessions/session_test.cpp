#include "sessions/lesson_commands.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"

#include <sqlite3.h>
#include <sys/resource.h>

#include <csignal>

using namespace meno;
using namespace meno::test;

class SessionTest : public QObject
{
    Q_OBJECT

    static std::shared_ptr<const Input> example(const QString &name)
    {
        return readInput(readSource(examplePath(name).toStdString()));
    }

    static void discoverInto(Session &session)
    {
        const RevisionId scene = addScene(session, example("reading_room.pl"));
        discoverIn(session.state(), scene, {}, [&](Change step) { session.commit(std::move(step)); });
    }

    static void tamper(const std::string &path, const char *sql)
    {
        sqlite3 *database = nullptr;
        sqlite3_open(path.c_str(), &database);
        QCOMPARE(sqlite3_exec(database, sql, nullptr, nullptr, nullptr), SQLITE_OK);
        sqlite3_close(database);
    }

    std::optional<Folder> m_folder;
    std::string m_path;

private Q_SLOTS:
    void init() { m_path = m_folder.emplace().filePath("sé ssion?.meno").toStdString(); }

    void opensWholeInAnotherFolder()
    {
        const auto odd = readInput({"odd.pl", ":- symmetric(r/2). :- mode(e(+n,#v)). r(a,'B c'). e(1,\"s\"). "
                                              "n(a,-2.5e30). l(a,[x|y]). t(X) :- r(X,_)."});
        State before;
        {
            Session session(m_path);
            discoverInto(session);
            addScene(session, odd);
            session.commit(renameConcept(session.state(), 1, "it's a chair"));
            session.commit(judgeConcept(session.state(), 2, Verdict::Accepted));
            before = session.state();
        }
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files).size(), 1);
        const Folder elsewhere;
        QVERIFY(QFile::rename(m_path.c_str(), elsewhere.filePath("moved.meno")));

        Session session(elsewhere.filePath("moved.meno").toStdString());
        session.check();
        QVERIFY(session.state().library == before.library);
        QVERIFY(*session.state().scenes.at(1).input == *odd);
        QCOMPARE(session.state().scenes[0].bits.size(), before.scenes[0].bits.size());
    }

    void undoAndRedoSurviveARestart()
    {
        {
            Session session(m_path);
            discoverInto(session);
            session.commit(renameConcept(session.state(), 1, "chair"));
            session.undo();
            session.undo();
        }
        Session(m_path).redo();
        QCOMPARE(Session(m_path).state().library.concepts().at(0).name, "c1");
        Session(m_path).redo();
        QCOMPARE(Session(m_path).state().library.concepts().at(0).name, "chair");
        QVERIFY(!Session(m_path).redoable());
    }

    void aChangeAfterAnUndoStartsABranchAndLosesNothing()
    {
        Session session(m_path);
        discoverInto(session);
        const RevisionId fork = session.state().revision;
        const RevisionId first = session.commit(renameConcept(session.state(), 1, "chair"));
        session.undo();
        session.commit(renameConcept(session.state(), 1, "stuhl"));
        QCOMPARE(session.revisions().back().parent, fork);
        QCOMPARE(session.stateAt(first).library.concepts()[0].name, "chair");
        session.moveTo(0);
        QVERIFY(session.state().scenes.empty());
        QCOMPARE(session.redoable()->id, 1);
    }

    void renamingReachesWhatIsBuiltOnTheConcept()
    {
        Session session;
        discoverInto(session);
        const qsizetype instances = instancesIn(exampleScene("cafe.pl"), session.state().library).size();
        session.commit(renameConcept(session.state(), 1, " a  chair "));
        QCOMPARE(instancesIn(exampleScene("cafe.pl"), session.state().library).size(), instances);
        QVERIFY(session.state().library.named("c4")->clauseText().find("'a chair'(A)") != std::string::npos);
        for (const char *taken : {"", "c2", "leg", "meno_part"})
            QVERIFY2(!errorFrom([&] { renameConcept(session.state(), 1, taken); }).isEmpty(), taken);
    }

    void aLessonGoesOnAtItsOpenQuestion()
    {
        Terms open;
        {
            Session session(m_path);
            const RevisionId id =
                session.commit(startLesson(session.state(), example("ell.pl"), {.seed = 77, .thorough = true}));
            Lesson lesson = resumeLesson(*session.state().lesson(id));
            session.commit(
                answerLesson(session.state(), id, lesson, Answer::choosing(*lesson.nextQuestion(), {0})).change);
            session.commit(renameConcept(session.state(), 1, "redirect"));
            session.commit(answerLesson(session.state(), id, lesson, Answer::skipping(*lesson.nextQuestion())).change);
            open = Answer::skipping(lesson.nextQuestion().value()).offered;
        }
        const Session session(m_path);
        const LessonRecord *record = lessonOn(session.state(), exampleScene("ell.pl"));
        QVERIFY(record && !open.empty());
        QVERIFY(Answer::skipping(resumeLesson(*record).nextQuestion().value()).offered == open);
        QVERIFY(session.state().library.concepts().at(0).clauseText().starts_with("redirect("));
    }

    void refusesABadFileUntouched_data()
    {
        QTest::addColumn<QByteArray>("sql");
        QTest::addColumn<QString>("cause");
        QTest::newRow("newer") << QByteArray("PRAGMA user_version = 99") << "A newer Meno";
        QTest::newRow("foreign") << QByteArray("PRAGMA application_id = 0; PRAGMA journal_mode = WAL")
                                 << "not a Meno session";
        QTest::newRow("a table gone") << QByteArray("DROP TABLE clauses") << "damaged";
        QTest::newRow("a revision gone") << QByteArray("DELETE FROM revisions WHERE id = 2") << "damaged";
        QTest::newRow("a scene gone") << QByteArray("DELETE FROM inputs") << "damaged";
        QTest::newRow("a clause garbled") << QByteArray("UPDATE clauses SET clause = 'c1(('") << "damaged";
        QTest::newRow("a head astray") << QByteArray("UPDATE head SET revision = 500") << "damaged";
        QTest::newRow("cut short") << QByteArray() << "damaged";
    }

    void refusesABadFileUntouched()
    {
        QFETCH(QByteArray, sql);
        QFETCH(QString, cause);
        {
            Session session(m_path);
            discoverInto(session);
        }
        tamper(m_path, sql);
        if (sql.isEmpty())
            QFile::resize(m_path.c_str(), 20000);
        const QByteArray before = contentOf(m_path.c_str());
        const QString error = errorFrom([&] { const Session session(m_path); });
        QVERIFY2(error.contains(cause), qPrintable(error));
        QVERIFY(contentOf(m_path.c_str()) == before);
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files).size(), 1);
    }

    void aSecondProgramMayOnlyRead()
    {
        Session first(m_path);
        discoverInto(first);
        QVERIFY(errorFrom([&] { const Session second(m_path); }).contains("Another program"));
        Session second(m_path, Access::WriteIfPossible);
        QVERIFY(second.isReadOnly());
        QVERIFY(second.state().library == first.state().library);
        QVERIFY(errorFrom([&] { second.commit(renameConcept(second.state(), 1, "x")); }).contains("reading only"));

        const std::string copy = m_folder->filePath("copy.meno").toStdString();
        second.saveCopy(copy);
        QVERIFY(Session(copy).state().library == first.state().library);
    }

    void aFailedWriteLeavesTheLastRevisionWhole()
    {
        Session session(m_path);
        discoverInto(session);
        const RevisionId last = session.state().revision;
        const auto large = readInput({"large.pl", repeated("thing(t#).", 20000)});

        rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit);
        const rlimit full{static_cast<rlim_t>(QFile(m_path.c_str()).size() + 8192), limit.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        const QString error = errorFrom([&] { addScene(session, large); });
        setrlimit(RLIMIT_FSIZE, &limit);

        QVERIFY2(error.contains("Every earlier revision is safe"), qPrintable(error));
        QCOMPARE(session.state().revision, last);
        QCOMPARE(addScene(session, large), last + 1);
        session.check();
    }
};

MENO_TEST(SessionTest)
#include "session_test.moc"

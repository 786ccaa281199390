#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QXmlStreamReader>

using namespace meno;
using namespace meno::test;

class CommandsTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    QString path(const QString &name) const { return m_folder.filePath(name); }

private Q_SLOTS:
    void discoversThenRecognisesAsStockPrologDoes()
    {
        const Outcome found = cli(
            {"discover", examplePath("reading_room.pl"), "--json", "--out", path("c.pl"), "--picture", path("c.svg")});
        QCOMPARE(found.exitCode, 0);
        QCOMPARE(found.err, "");
        const QJsonObject first = found.json().value("concepts")[0].toObject();
        QCOMPARE(first["name"], "c1");
        QVERIFY(first["clause"].toString().startsWith("c1(A,B,C,D,E,F) :- "));
        QVERIFY(first["sentence"].toString().startsWith("A seat, four legs and a back."));
        QCOMPARE(QList({first["level"].toInt(), first["members"].toInt(), first["instances"].toInt()}),
                 QList({1, 1, 9}));

        const QString cafe = m_folder.write("cafe.pl", ":- style_check(-discontiguous).\n" +
                                                           contentOf(examplePath("cafe.pl")).toStdString());
        const QStringList instances = cliInstances(path("c.pl"), cafe);
        QVERIFY(instances.size() > 18);
        QCOMPARE(swiplInstances({path("c.pl"), cafe}), instances);

        QXmlStreamReader svg(contentOf(path("c.svg")));
        while (!svg.atEnd())
            svg.readNext();
        QVERIFY(!svg.hasError());
    }

    void keepsAHistoryThatScriptsCanRead()
    {
        const QString session = path("history.meno");
        QCOMPARE(cli({"discover", examplePath("reading_room.pl"), "--session", session}).exitCode, 0);
        QCOMPARE(cli({"session", "rename", session, "c1", "chair"}).exitCode, 0);
        QCOMPARE(cli({"session", "judge", session, "c5", "rejected"}).exitCode, 0);

        const QJsonArray log = cli({"session", "log", session, "--json"}).json().value("revisions").toArray();
        QCOMPARE(log.size(), 8);
        QVERIFY(log[0][u"parent"].isNull());
        QCOMPARE(log[6][u"parent"], 6);
        QCOMPARE(log[6][u"summary"], "Named c1 “chair”");
        QVERIFY(QDateTime::fromString(log[6][u"time"].toString(), Qt::ISODateWithMs).isValid());

        const auto exported = [&](const QStringList &more) {
            return cli(QStringList{"session", "export", session, "--json", "--out", path("e.pl")} + more)
                .json()
                .value("concepts")
                .toVariant()
                .toStringList();
        };
        QCOMPARE(exported({}), QStringList({"chair", "c2", "c3", "c4"}));
        QCOMPARE(exported({"--revision", "3"}), QStringList({"c1", "c2"}));
        QCOMPARE(cli({"session", "undo", session}).exitCode, 0);
        QCOMPARE(exported({}).size(), 5);

        QCOMPARE(cli({"recognise", path("e.pl"), examplePath("cafe.pl"), "--session", session}).exitCode, 0);
        QCOMPARE(cli({"session", "check", session, "--json"}).json().value("revisions"), 10);
    }

    void badInputLeavesTheSessionAsItWas()
    {
        const QString session = path("kept.meno");
        cli({"discover", examplePath("reading_room.pl"), "--session", session});
        const QByteArray before = contentOf(session);
        const QString bad = m_folder.write("bad.pl", "a(b).\non(a b).\n");
        for (const QStringList &call : {QStringList{"discover", examplePath("cafe.pl"), bad, "--out", path("never.pl")},
                                        {"teach", examplePath("ell.pl"), "--teacher", bad},
                                        {"teach", examplePath("ell.pl"), "--library", bad},
                                        {"recognise", bad, examplePath("cafe.pl")}}) {
            const Outcome outcome = cli(call + QStringList{"--session", session});
            QCOMPARE(outcome.exitCode, 1);
            QVERIFY2(outcome.err.startsWith(bad + ":2: Syntax error"), qPrintable(outcome.err));
            QCOMPARE(outcome.out, "");
        }
        QVERIFY(contentOf(session) == before);
        QVERIFY(!QFile::exists(path("never.pl")));
    }

    void neverOverwritesItsInput()
    {
        const QString input = m_folder.write("input.pl", "a(b).\n");
        QCOMPARE(cli({"discover", input, "--out", m_folder.path() + "/./input.pl"}).exitCode, 1);
        QCOMPARE(cli({"discover", input, "--session", input}).exitCode, 1);
        QCOMPARE(contentOf(input), "a(b).\n");
    }

    void tellsAWrongCallFromAFailure()
    {
        for (const QStringList &wrong :
             {QStringList(), {"discover"}, {"mime"}, {"session"}, {"discover", "x.pl", "--beam", "0"}})
            QCOMPARE(cli(wrong).exitCode, 2);
        QCOMPARE(cli({"discover", path("missing.pl")}).exitCode, 1);
        QCOMPARE(cli({"session", "undo", path("missing.meno")}).exitCode, 1);
        QVERIFY(!QFile::exists(path("missing.meno")));
        QVERIFY(cli({"--version"}).out.startsWith("Meno 0."));
        for (const QStringList &command :
             {QStringList(), {"discover"}, {"recognise"}, {"teach"}, {"session"}, {"session", "check"}})
            QVERIFY(cli(command + QStringList{"--help"}).out.contains("Example:\n  meno-cli " + command.join(' ')));
    }

    void aTimeLimitKeepsTheResultSoFar()
    {
        const QString large = m_folder.write("large.pl", repeated("a(x#). b(y#). r(x#, y#).", 30000));
        const Outcome outcome = cli({"discover", large, "--time-limit", "0.001", "--json", "--out", path("so_far.pl")});
        QCOMPARE(outcome.exitCode, 0);
        QCOMPARE(outcome.json().value("stopped"), true);
        QCOMPARE(swiplInstances({path("so_far.pl")}), QStringList());
    }

    void findsTheRingAndTheMethylGroupInRealMolecules()
    {
        SKIP_WITHOUT_DATA();
        const QString molecules = dataPath("facts/molecules/aromatics.pl");
        const QString sentences = cli({"discover", molecules, "--out", path("m.pl")}).out;
        QVERIFY(sentences.contains("Six carbons in a ring, joined by three double bonds and three single bonds."));
        QVERIFY(
            sentences.contains("A carbon and three hydrogens. The carbon has a single bond to the three hydrogens."));
        QCOMPARE(swiplInstances({molecules, path("m.pl")}), cliInstances(path("m.pl"), molecules));
    }

    void runsRealRoomsIntoOneLibrary()
    {
        SKIP_WITHOUT_DATA();
        const QStringList rooms{dataPath("facts/rooms/rooms1.pl"), dataPath("facts/rooms/rooms2.pl"),
                                dataPath("facts/rooms/rooms3.pl")};
        const Outcome together = cli(QStringList{"discover", "--out", path("r.pl")} + rooms);
        QCOMPARE(together.exitCode, 0);
        for (const QString &room : rooms)
            cli({"discover", room, "--session", path("rooms.meno"), "--out", path("one_by_one.pl"), "--threads", "1"});
        QVERIFY(contentOf(path("one_by_one.pl")) == contentOf(path("r.pl")));
        const QStringList instances = cliInstances(path("r.pl"), rooms[2]);
        QVERIFY(instances.size() > 20);
        QCOMPARE(swiplInstances({path("r.pl"), rooms[2]}), instances);
    }
};

MENO_TEST(CommandsTest)
#include "commands_test.moc"

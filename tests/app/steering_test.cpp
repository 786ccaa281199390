#include "sessions/session.h"
#include "tests/support/programs.h"
#include "tests/support/workshop.h"

using namespace meno;
using namespace meno::test;

class SteeringTest : public QObject
{
    Q_OBJECT

    static Library libraryIn(const QString &session)
    {
        return Session(session.toStdString(), Access::Read).state().library;
    }

    /// Of one concept in the facts, as stock Prolog finds them with the session's export.
    static QStringList instancesOf(const QString &name, const QString &session, const std::string &facts)
    {
        const Folder folder;
        cli({"session", "export", session, "--out", folder.filePath("c.pl")});
        return swiplInstances({folder.filePath("c.pl"), folder.write("f.pl", facts)}).filter(name + ": ");
    }

    static QStringList discovered(const char *key, const QStringList &arguments)
    {
        QStringList values;
        for (const QJsonValueRef each :
             cli(QStringList{"discover", "--json"} + arguments).json().value("concepts").toArray())
            values << each.toObject()[key].toString();
        return values;
    }

private Q_SLOTS:
    void aRejectedConceptIsNotProposedAgain()
    {
        const Folder folder;
        const QString session = folder.filePath("s.meno");
        const QStringList first{examplePath("reading_room.pl"), "--session", session};
        const QString name = discovered("name", first).at(0);
        const QString sentence = discovered("sentence", first).at(0);
        QCOMPARE(cli({"session", "judge", session, name, "rejected"}).exitCode, 0);
        QVERIFY(!discovered("sentence", first + QStringList{examplePath("cafe.pl")}).contains(sentence));
    }

    void anAcceptedConceptIsKeptAndBuiltOn()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        cli({"session", "judge", session, "lamp", "accepted"});
        const Concept before = *libraryIn(session).named("lamp");
        const QString shelves = folder.write(
            "shelves.pl", repeated("shade(s#). above(s#,m#). base(m#). upon(m#,h#). shelf(h#).", 12) +
                              repeated("shade(s#). above(s#,m#). base(m#). above(s#,n#). base(n#).", 6, 20));
        QVERIFY(!discovered("clause", {shelves, "--session", session}).filter("shelf(").filter("lamp(").isEmpty());
        QVERIFY(libraryIn(session).named("lamp")->definitions == before.definitions);
    }

    void relationsThatAreLeftOutStayOutUntilTakenIn()
    {
        const Folder folder;
        const QString session = folder.filePath("s.meno");
        const std::string facts = repeated("shade(s#). above(s#,b#). base(b#). cup(c#). on(c#,p#). saucer(p#).", 9);
        const QStringList arguments{folder.write("f.pl", facts), "--session", session};
        QVERIFY(cli(QStringList{"discover", "--leave-out", "abve"} + arguments).err.contains("left out: above, on."));
        QVERIFY(!QFile::exists(session));

        const QStringList clauses = discovered("clause", arguments + QStringList{"--leave-out", "above"});
        QVERIFY(!clauses.isEmpty() && clauses.filter("above(").isEmpty());
        QCOMPARE(discovered("clause", arguments), clauses);
        QCOMPARE(cli({"session", "take-in", session, "above"}).exitCode, 0);
        QCOMPARE(discovered("clause", arguments).filter("above(").size(), 1);
    }

    void twoSizesMergeIntoAStarThatKnowsAThird()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        const Library before = libraryIn(session);
        QCOMPARE(cli({"session", "merge", session, "three", "four"}).exitCode, 0);
        const QJsonObject merged = cli({"session", "show", session, "three", "--json"}).json();
        QCOMPARE(merged["sentence"], "A top on 3 or more legs.");
        QCOMPARE(merged["subgraphs"].toArray().size(), 2);
        QVERIFY(!libraryIn(session).named("four"));
        QCOMPARE(instancesOf("three", session, "top(t). " + repeated("on(t,l#). leg(l#).", 5)).last(),
                 "three: l1 l2 l3 l4 l5 t");
        QCOMPARE(instancesOf("lit", session, workshopFacts()).size(), 4);

        QCOMPARE(cli({"session", "check", session}).exitCode, 0);
        cli({"session", "undo", session});
        QVERIFY(libraryIn(session) == before);
    }

    void unlikeGroupsStaySideBySideAndSplitAgain()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        const QStringList lamps = instancesOf("lamp", session, workshopFacts());
        const QStringList tables = instancesOf("three", session, workshopFacts());
        cli({"session", "merge", session, "lamp", "three"});
        QCOMPARE(instancesOf("lamp", session, workshopFacts()).size(), lamps.size() + tables.size());

        QCOMPARE(cli({"session", "split", session, "lamp", "2"}).exitCode, 0);
        QCOMPARE(instancesOf("lamp", session, workshopFacts()), lamps);
        QCOMPARE(instancesOf("c5", session, workshopFacts()).replaceInStrings("c5:", "three:"), tables);
    }

    void aMergedGroupComesAfterItsParts()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        cli({"session", "merge", session, "three", "lit"});
        const Library library = libraryIn(session);
        QCOMPARE(library.concepts().back().name, "three");
        QCOMPARE(library.concepts().back().level, 2);
    }

    void whatMakesNoSenseIsRefused_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("cause");
        QTest::newRow("itself") << "merge lamp lamp"
                                << "cannot be merged with itself";
        QTest::newRow("a part") << "merge lit lamp"
                                << "lamp is a part of lit";
        QTest::newRow("unknown") << "merge lamp sofa"
                                 << "no concept called sofa";
        QTest::newRow("one subgraph") << "split lamp 1"
                                      << "does not have several subgraphs";
        QTest::newRow("no relation") << "leave-out leg"
                                     << "No scene has a relation called leg";
    }

    void whatMakesNoSenseIsRefused()
    {
        QFETCH(QString, command);
        QFETCH(QString, cause);
        const Folder folder;
        const QString session = workshopSession(folder);
        QStringList arguments = QStringList{"session"} + command.split(' ');
        arguments.insert(2, session);
        const Outcome outcome = cli(arguments);
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains(cause), qPrintable(outcome.err));
        QCOMPARE(Session(session.toStdString()).revisions().size(), 2);
    }

    void aLessonNarrowsADiscoveredStar()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        cli({"session", "merge", session, "three", "four"});
        const QString facts = folder.write("workshop.pl", workshopFacts());
        {
            Conversation lesson({facts, "--concept", "three", "--session", session});
            const QJsonObject question = lesson.next();
            QCOMPARE(question["options"][0]["sentence"], "The height of the top is always 70.");
            lesson.reply({{"choose", QJsonArray{0}}});
            while (lesson.next().contains("type"))
                lesson.reply({{"finish", true}});
        }
        QCOMPARE(instancesOf("three", session, workshopFacts()),
                 QStringList({"three: a1 b1 c1 t1", "three: a2 b2 c2 t2", "three: a3 b3 c3 t3", "three: a4 b4 c4 t4"}));
        QCOMPARE(libraryIn(session).named("three")->verdict, Verdict::Accepted);
        QCOMPARE(cli({"session", "check", session}).exitCode, 0);
    }

    void aLessonNarrowsARuleWrittenInProlog()
    {
        const Folder folder;
        const QString facts = folder.write("f.pl", "next(a,b). next(b,c). next(d,e). "
                                                   "area(a,10). area(b,10). area(c,10). area(d,4). area(e,10).");
        const Outcome lesson = cli({"teach", facts, "--concept", "pair", "--out", folder.filePath("pair.pl"),
                                    "--library", folder.write("rule.pl", "pair(X,Y) :- next(X,Y).")},
                                   "1\nf\n");
        QVERIFY((lesson.out + lesson.err).contains("1  The area of object 1 equals the area of object 2."));
        QCOMPARE(swiplInstances({folder.filePath("pair.pl"), facts}), QStringList({"pair: a b", "pair: b c"}));
    }

    void damagedCopiesAreListedApart()
    {
        const Folder folder;
        cli({"session", "export", workshopSession(folder), "--out", folder.filePath("c.pl")});
        const QJsonArray damaged =
            cli({"recognise", folder.filePath("c.pl"), folder.write("f.pl", workshopFacts()), "--json"})
                .json()
                .value("damaged")
                .toArray();
        QVERIFY(damaged.contains(QJsonObject{{"concept", "three"}, {"objects", QJsonArray{"v", "x", "y"}}}));
        QCOMPARE(damaged.size(), 1);
    }

    void theLatticeOfASessionIsThatOfItsExport()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        const QJsonObject lattice = cli({"lattice", session, "--json", "--picture", folder.filePath("l.svg")}).json();
        QCOMPARE(lattice["generality"], QJsonArray({QJsonObject{{"general", "three"}, {"specific", "four"}}}));
        QCOMPARE(lattice["part_of"].toArray().size(), 2);
        QVERIFY(contentOf(folder.filePath("l.svg")).contains(">lamp<"));

        cli({"session", "export", session, "--out", folder.filePath("c.pl")});
        QCOMPARE(cli({"lattice", folder.filePath("c.pl"), "--json"}).json().value("generality"), lattice["generality"]);
    }

    void theThresholdsAreStoredWithWhatTheyFound()
    {
        const Folder folder;
        const QString session = folder.filePath("s.meno");
        cli({"discover", examplePath("cafe.pl"), "--session", session, "--threshold", "0.1", "--th1", "0.5", "--th3",
             "2"});
        const Numbers settings = Session(session.toStdString()).state().scenes.at(0).settings;
        QCOMPARE(QList({settings.at("threshold"), settings.at("th1"), settings.at("th3")}), QList({0.1, 0.5, 2.0}));
    }
};

MENO_TEST(SteeringTest)
#include "steering_test.moc"

#include "core/formats/concept_export.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QJsonDocument>

using namespace meno;
using namespace meno::test;

class RepairTest : public QObject
{
    Q_OBJECT

    static constexpr const char *upper = "desk(D) :- has(D,C), chair(C).\nchair(C) :- seat(C), has(C,L), leg(L).\n";
    static constexpr const char *mended = "leg(L) :- long(L), upright(L).";
    static constexpr const char *facts = "has(d1,c1). has(d2,c2). has(c1,l1). has(c2,l2). seat(c1). seat(c2).\n"
                                         "long(l1). long(l2). upright(l1).\n";

    Folder m_folder;
    QString m_rules = m_folder.write("rules.pl", std::string(upper) + "leg(L) :- long(L).\n");
    QString m_facts = m_folder.write("facts.pl", facts);

    QStringList call(const QStringList &more) const
    {
        return QStringList{"revise", "repair", m_rules, "--background", m_facts, "--not", "desk(d2)"} + more;
    }

    static QString lastClauseOf(const QJsonObject &json) { return json["clauses"].toArray().last().toString(); }

    static QList<QJsonObject> messagesOf(const Outcome &outcome)
    {
        QList<QJsonObject> messages;
        for (const QString &line : outcome.out.split('\n', Qt::SkipEmptyParts))
            messages << QJsonDocument::fromJson(line.toUtf8()).object();
        return messages;
    }

    /// Eight stools with steel seats, and two with paper ones.
    static std::string stools()
    {
        return repeated("seat(s#). leg(a#). leg(b#). leg(c#). on(s#,a#). on(s#,b#). on(s#,c#).\n", 10) +
               repeated("material(s#,steel).\n", 8) + repeated("material(s#,paper).\n", 2, 9);
    }

private Q_SLOTS:
    void asksAtTheTerminalAndGoesBack()
    {
        const Outcome outcome = cli(call({"--teacher", "ask"}), "what\nn\nb\nn\nno\n");
        QCOMPARE(outcome.exitCode, 0);
        QVERIFY2(outcome.out.contains(mended), qPrintable(outcome.out + outcome.err));
        QVERIFY2(outcome.err.contains("“leg”, a part of “chair”, a part of “desk”, accepted too much. "
                                      "It now asks that L is upright."),
                 qPrintable(outcome.err));
    }

    void resumesAtTheOpenQuestion()
    {
        const QStringList arguments = call({"--teacher", "stdio", "--session", m_folder.filePath("resumed.meno")});
        const auto first = messagesOf(cli(arguments, "{\"answer\": false}\n"));
        QCOMPARE(first.size(), 3);
        QCOMPARE(first[0]["example"], "chair(c2)");
        QCOMPARE(first[2]["finished"], false);
        const auto second = messagesOf(cli(arguments, "{\"answer\": false}\n"));
        QCOMPARE(second.size(), 2);
        QCOMPARE(second[0]["example"], "leg(l2)");
        QCOMPARE(lastClauseOf(second[1]), mended);
    }

    void aSimulatedTeacherAnswers()
    {
        const QString out = m_folder.filePath("out.pl");
        const QJsonObject json =
            cli(call({"--teacher", m_folder.write("truth.pl", mended), "--json", "--out", out})).json();
        QCOMPARE(json["questions"], 2);
        QCOMPARE(json["faults"][0]["concept"], "leg");
        QCOMPARE(swipl({out, m_facts}, "forall(desk(D), writeln(D))"), {"d1"});
    }

    void neverWaitsForInputThatIsNoTerminal()
    {
        const QString out = m_folder.filePath("guessed.pl");
        QProcess process;
        process.start(programPath("meno-cli"), call({"--also", "desk(d1)", "--json", "--out", out}));
        QVERIFY(process.waitForFinished(60'000));
        // With no answers, the chair's clause is as good a guess as the leg's.
        QCOMPARE(QJsonDocument::fromJson(process.readAllStandardOutput())["faults"][0]["certain"], false);
        QCOMPARE(swipl({out, m_facts}, "forall(desk(D), writeln(D))"), {"d1"});
    }

    void leavesTheBackgroundAlone()
    {
        const QString background = m_folder.write("known.pl", std::string(facts) + "leg(L) :- long(L).\n");
        const QJsonObject json = cli({"revise", "repair", m_folder.write("upper.pl", upper), "--background", background,
                                      "--not", "desk(d2)", "--json"})
                                     .json();
        QCOMPARE(json["clauses"].toArray().size(), 2);
        QCOMPARE(lastClauseOf(json), "chair(C) :- seat(C), has(C,L), leg(L), upright(L).");
    }

    void learnsFromTheExamplesOfOneFile()
    {
        const QString out = m_folder.filePath("reach.pl");
        const QString task = m_folder.write("ring.pl", "edge(a,b). edge(b,c). edge(c,d). edge(d,a). edge(x,y).\n"
                                                       "pos(reach(a,b)). example(reach(x,y), true). pos(reach(a,c)).\n"
                                                       "pos(reach(a,d)). pos(reach(c,c)).\n"
                                                       "neg(reach(a,x)). example(reach(y,x), false). neg(reach(x,a)).\n"
                                                       "neg(reach(a,y)). neg(reach(x,x)). neg(reach(x,b)).\n");
        QCOMPARE(cli({"revise", "repair", task, "--out", out}).exitCode, 0);
        const QString unseen =
            m_folder.write("unseen.pl", "edge(1,2). edge(2,3). edge(3,2). edge(3,4). edge(4,5). edge(6,1).");
        QCOMPARE(swipl({out, unseen}, "setof(Y, reach(1,Y), L), print(L)"), {"[2,3,4,5]"});
    }

    void laterChangesAreCheckedAgainstTheMarks()
    {
        const QString session = m_folder.filePath("checked.meno");
        QCOMPARE(cli(call({"--session", session})).err.count("against a mark"), 0);
        QCOMPARE(cli({"session", "marks", session, "--json"}).json()["marks"][0]["right"], true);
        const Outcome outcome = cli({"recognise", m_rules, m_facts, "--session", session});
        QVERIFY2(outcome.err.contains("against a mark: “desk” does not hold of d2 (in facts.pl)."),
                 qPrintable(outcome.err));
        QCOMPARE(cli({"session", "marks", session, "--json"}).json()["marks"][0]["right"], false);
        QCOMPARE(cli({"session", "unmark", session, "2"}).exitCode, 1);
        QCOMPARE(cli({"session", "unmark", session, "1", "--json"}).json()["marks"].toArray().size(), 0);
        QCOMPARE(cli({"session", "check", session}).exitCode, 0);
    }

    void repairsADiscoveredConceptAndDiscoveryKeepsIt()
    {
        const QString session = m_folder.filePath("stools.meno");
        const QString scene = m_folder.write("stools.pl", stools());
        const QString concepts = m_folder.write(
            "stool.pl", exportConcepts(libraryOf({definition(
                            "stool(A,B,C,D) :- seat(A), on(A,B), leg(B), on(A,C), leg(C), on(A,D), leg(D).")})));
        const Outcome outcome =
            cli({"revise", "repair", concepts, "--background", scene, "--not", "stool(s9)", "--session", session});
        QVERIFY2(outcome.out.contains("steel"), qPrintable(outcome.out + outcome.err));
        QVERIFY(!cli({"discover", scene, "--session", session}).err.contains("against a mark"));
        const QString out = m_folder.filePath("kept.pl");
        cli({"session", "export", session, "--out", out});
        QCOMPARE(swiplInstances({out, scene}).filter("stool: ").size(), 8);
    }

    void refusesBadExamplesAndTouchesNothing_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("complaint");
        QTest::newRow("a variable") << QStringList{"--also", "desk(D1)"} << "without variables";
        QTest::newRow("both ways") << QStringList{"--also", "desk(d2)"} << "both as true and as false";
        QTest::newRow("arity") << QStringList{"--also", "desk(d1,c1)"} << "does not fit desk/1";
        QTest::newRow("no scene") << QStringList{"--scene", "attic"} << "facts.pl";
        QTest::newRow("no teacher") << QStringList{"--teacher", "nobody.pl"} << "nobody.pl";
    }

    void refusesBadExamplesAndTouchesNothing()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, complaint);
        const Outcome outcome = cli(call(arguments + QStringList{"--session", m_folder.filePath("bad.meno")}));
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains(complaint), qPrintable(outcome.err));
        QVERIFY(!QFile::exists(m_folder.filePath("bad.meno")));
    }
};

MENO_TEST(RepairTest)

#include "repair_test.moc"

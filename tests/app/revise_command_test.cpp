#include "tests/support/programs.h"
#include "tests/support/workshop.h"

using namespace meno::test;

namespace {

QStringList clausesOf(const Outcome &outcome)
{
    return outcome.json()["clauses"].toVariant().toStringList();
}

} // namespace

class ReviseCommandTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void generalisesAFileAndRecordsIt()
    {
        const Folder folder;
        const QString clauses =
            folder.write("cuddly.pl", "cuddly(X) :- fluffy(X), dog(X).\ncuddly(X) :- fluffy(X), cat(X).");
        const QString known = folder.write("known.pl", "pet(X) :- dog(X). pet(X) :- cat(X). fluffy(rug).");
        const QString session = folder.filePath("work.meno");
        QCOMPARE(clausesOf(cli({"revise", "rlgg", clauses, "--background", known, "--json"})),
                 QStringList{"cuddly(X) :- fluffy(X), pet(X)."});
        QCOMPARE(clausesOf(cli({"revise", "lgg", clauses, "--background", known, "--json", "--session", session})),
                 QStringList{"cuddly(X) :- fluffy(X)."});
        QVERIFY(cli({"session", "compare", session}).out.contains("gained rug in cuddly.pl"));
    }

    void writesInventionsThatStockPrologRuns()
    {
        const Folder folder;
        const QString clauses = folder.write("x.pl", "x(A) :- b(A), c(A), d(A), e(A). x(A) :- a(A), b(A), d(A), f(A).");
        const QString facts = folder.write("facts.pl", "a(2). b(1). b(2). b(3). c(1). d(1). d(2). d(3). e(1). f(2).");
        const QString out = folder.filePath("out.pl");
        const Outcome outcome = cli({"revise", "intra", clauses, "--name", "z", "--out", out, "--json"});
        QCOMPARE(outcome.json()["invented"].toArray(), QJsonArray{"z"});
        QCOMPARE(swipl({facts, out}, "forall(x(A), writeln(A))"), (QStringList{"1", "2"}));
        QVERIFY(cli({"revise", "intra", clauses, "--name", "b"}).err.contains("in use already"));
    }

    void readsExamplesInSeveralForms_data()
    {
        QTest::addColumn<QString>("positive");
        QTest::addColumn<QString>("negative");
        QTest::newRow("pos and neg") << "pos(flies(b#))."
                                     << "neg(flies(p#)).";
        QTest::newRow("negation") << "flies(b#)."
                                  << "\\+ flies(p#).";
        QTest::newRow("truth values") << "example(flies(b#), true)."
                                      << "example(flies(p#), false).";
    }

    void readsExamplesInSeveralForms()
    {
        QFETCH(const QString, positive);
        QFETCH(const QString, negative);
        const Folder folder;
        const QString file =
            folder.write("birds.pl", repeated("bird(b#). " + positive.toStdString(), 12) +
                                         repeated("bird(p#). penguin(p#). " + negative.toStdString(), 6));
        const QString facts = folder.write("facts.pl", "bird(a). bird(b). penguin(b).");
        const QString out = folder.filePath("out.pl");
        QCOMPARE(cli({"revise", "exceptions", file, "--out", out}).exitCode, 0);
        QCOMPARE(swipl({facts, out}, "forall(flies(A), writeln(A))"), QStringList{"a"});
    }

    void revisesTheLibraryOfASession()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        const QStringList call{"revise", "lgg", session, "--concept", "three", "--concept", "four", "--name", "table"};
        QVERIFY(cli(call + QStringList{"--dry-run"}).out.contains("+ table("));
        QCOMPARE(cli({"session", "show", session, "table"}).exitCode, 1);
        QCOMPARE(cli(call).exitCode, 0);
        QVERIFY(cli({"session", "show", session, "table"}).out.contains("three legs"));
    }

    void namesTheFileOfATooLargeGeneralisation()
    {
        const Folder folder;
        const std::string body = repeated("e(a#,b#), ", 30) + "q.\n";
        const QString file = folder.write("large.pl", "p(a1) :- " + body + "p(b1) :- " + body);
        const Outcome outcome = cli({"revise", "lgg", file, "--max-literals", "100"});
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains("large.pl") && outcome.err.contains("901"), qPrintable(outcome.err));
    }
};

MENO_TEST(ReviseCommandTest)
#include "revise_command_test.moc"

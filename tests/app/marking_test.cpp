#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class MarkingTest : public QObject
{
    Q_OBJECT

    Folder m_folder;
    QString m_theory = m_folder.filePath("theory.pl");
    QString m_molecules =
        m_folder.write("some.smi", "CC(=O)O acetic acid\nCOC(C)=O an ester\nOC(=O)c1ccccc1 benzoic acid\n"
                                   "c1ccccc1 benzene\nCC(=O)[O-] acetate\n");

    Outcome teach(const QString &file, const QStringList &options) const
    {
        return cli(QStringList{"teach", file, "--out", m_theory} + options);
    }

private Q_SLOTS:
    void teachesAnAcidFromItsMarkedAtoms()
    {
        const Outcome taught = teach(m_molecules, {"--molecule", "Acetic acid", "--mark", "2-4", "--name", "acid"});
        QCOMPARE(taught.exitCode, 0);
        QVERIFY(taught.err.contains("C2 O3 O4 H8"));
        QCOMPARE(cliInstances(m_theory, m_molecules),
                 QStringList({"acid: m1_a2 m1_a3 m1_a4 m1_a8", "acid: m3_a1 m3_a10 m3_a2 m3_a3"}));

        teach(m_molecules, {"--molecule", "1", "--mark", "C2,O3,O4", "--no-hydrogens", "--name", "acyloxy"});
        QCOMPARE(cliInstances(m_theory, m_molecules).size(), 4);
    }

    void teachesAWholeMolecule()
    {
        QCOMPARE(teach(m_molecules, {"--molecule", "benzene", "--name", "ring"}).exitCode, 0);
        QCOMPARE(cliInstances(m_theory, m_molecules).size(), 2);
    }

    void asksAboutAChargeAndResumesFromTheSession()
    {
        const QStringList options{"--molecule", "acetate", "--mark",    "2-4",
                                  "--name",     "anion",   "--session", m_folder.filePath("anion.meno")};
        QVERIFY(!teach(m_molecules, options + QStringList{"--json"}).json()["finished"].toBool());
        const QString target =
            m_folder.write("target.pl", "anion(C) :- double_bond(C, _), single_bond(C, O), charge(O, -1).");
        QVERIFY(teach(m_molecules, options + QStringList{"--json", "--teacher", target}).json()["finished"].toBool());
        QCOMPARE(cliInstances(m_theory, m_folder.write("ions.smi", "C(=O)[OH2+]\nC(=O)[O-]\n")),
                 {"anion: m2_a1 m2_a2 m2_a3"});
    }

    void marksObjectsInAnyScene()
    {
        const QString room = m_folder.write("room.pl", "lamp(l1). lamp(l2). lamp(l3). desk(d1). desk(d2). bed(b).\n"
                                                       "on(l1, d1). on(l2, d2). on(l3, b). near(d1, b).");
        QCOMPARE(teach(room, {"--mark", "l1,d1", "--name", "lit_desk"}).exitCode, 0);
        QCOMPARE(cliInstances(m_theory, room), QStringList({"lit_desk: d1 l1", "lit_desk: d2 l2"}));
        QCOMPARE(swipl({m_theory, m_folder.write("other.pl", "lamp(x). desk(y). on(x, y).")},
                       "forall(lit_desk(D), writeln(D))"),
                 {"y"});
        QVERIFY(teach(room, {"--mark", "l1,d9", "--name", "x"}).err.contains("no object d9"));
        QVERIFY(teach(room, {"--mark", "l1,d1", "--name", "lamp"}).err.contains("use the name lamp"));
    }

    void saysWhatIsWrongWithTheMarks_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("words");
        QTest::newRow("no name") << QStringList{"--molecule", "1"} << "--name";
        QTest::newRow("no molecule") << QStringList{"--name", "x"} << "which of 5";
        QTest::newRow("part of a name") << QStringList{"--name", "x", "--molecule", "acid"} << "3 (benzoic acid)";
        QTest::newRow("no such atom") << QStringList{"--name", "x", "--molecule", "1", "--mark", "2-9"} << "C1 C2 O3";
        QTest::newRow("apart") << QStringList{"--name", "x", "--molecule", "1", "--mark", "1,3"} << "between them";
    }

    void saysWhatIsWrongWithTheMarks()
    {
        QFETCH(QStringList, options);
        QFETCH(QString, words);
        const Outcome outcome = teach(m_molecules, options);
        QVERIFY(outcome.exitCode != 0);
        QVERIFY2(outcome.err.contains(words), qPrintable(outcome.err));
    }
};

MENO_TEST(MarkingTest)
#include "marking_test.moc"

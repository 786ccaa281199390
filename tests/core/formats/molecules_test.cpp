#include "core/formats/molecule_file.h"
#include "core/graph/graph_scene.h"
#include "core/graph/isomorphism.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

namespace {

constexpr const char *aceticAcid = R"(acetic acid
  test

  4  3  0  0  0  0  0  0  0  0999 V2000
    0.0000    0.0000    0.0000 C   0  0
    0.0000    0.0000    0.0000 C   0  0
    0.0000    0.0000    0.0000 O   0  0
    0.0000    0.0000    0.0000 O   0  0
  1  2  1  0
  2  3  2  0
  2  4  1  0
M  END
)";

} // namespace

class MoleculesTest : public QObject
{
    Q_OBJECT

    static Scene read(const std::string &name, const std::string &text, const Work &work = {})
    {
        return readInput({name, text}, work)->scene;
    }

    /// Such as "carbon 2, hydrogen 6".
    static std::string censusOf(const Scene &scene)
    {
        std::map<std::string, int> counts;
        for (const Term &fact : scene.facts)
            ++counts[fact.name];
        return joined(mapped(counts, [](const auto &each) { return each.first + ' ' + std::to_string(each.second); }),
                      ", ");
    }

private Q_SLOTS:
    void formulasAreThoseOfTheTextbook()
    {
        QCOMPARE(censusOf(read("a.smi", "c1ccccc1")), "carbon 6, double_bond 3, hydrogen 6, single_bond 9");
        QCOMPARE(censusOf(read("a.smi", "CN1C=NC2=C1C(=O)N(C)C(=O)N2C caffeine")),
                 "carbon 8, double_bond 4, hydrogen 10, nitrogen 4, oxygen 2, single_bond 21");
        QCOMPARE(censusOf(read("a.smi", "[Na+].[C-]#N")), "carbon 1, charge 2, nitrogen 1, sodium 1, triple_bond 1");
        QCOMPARE(censusOf(read("a.smi", "[H][H]\n[H]O[H]\n*Cl")),
                 "any_atom 1, chlorine 1, hydrogen 4, oxygen 1, single_bond 4");
    }

    void everyFormatGivesTheSameScene_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        QTest::newRow("header") << "a.smi"
                                << "SMILES Name\n# Vinegar\n\n  CC(=O)O\tacetic acid\t60.05\n";
        QTest::newRow("csv") << "a.CSV"
                             << "id,\"Name\",canonical_smiles\n7,\"acetic acid\",CC(=O)O\n";
        QTest::newRow("tsv") << "a.tsv"
                             << "smiles\tname\nCC(=O)O\tacetic acid";
        QTest::newRow("title") << "a.csv"
                               << "sep=;\nOur stock;;\n\nid;name;smiles\n7;acetic acid;CC(=O)O\n";
        QTest::newRow("mol") << "a.mol" << aceticAcid;
        QTest::newRow("sdf") << "a.sdf" << aceticAcid + QString("> <mass>\n60.05\n\n$$$$\n\n");
    }

    void everyFormatGivesTheSameScene()
    {
        QFETCH(const QString, name);
        QFETCH(const QString, text);
        const Scene expected = read("a.smi", "CC(=O)O acetic acid");
        const Folder folder;
        const Scene found = readInputFile(folder.write(name, text.toStdString()).toStdString())->scene;
        QCOMPARE(meno::text(found.facts), meno::text(expected.facts));
        QVERIFY(found.outlines == expected.outlines);
        QCOMPARE(found.domain, "molecules");
    }

    void aTableOfEdgesMayMentionSmiles() { QVERIFY(!moleculeFormatOf("a.csv", "from,to,label\nann,bob,smiles\n")); }

    void aBadMoleculeIsNamedAndTheRestAreKept()
    {
        Warnings warnings;
        const std::string text = "CO methanol\nC1CC open ring\nC(C)(C)(C)(C)C five bonds\nc1cccc1\n" +
                                 std::string(1001, 'C') + " wax\nO water\n";
        const Scene scene = read("a.smi", text, warnings.work());
        QCOMPARE(censusOf(scene), "carbon 1, hydrogen 6, oxygen 2, single_bond 7");
        QVERIFY(contains(scene.facts, term("oxygen(m6_a1)")));
        QCOMPARE(warnings.texts.size(), 4);
        const QStringList names{"open ring", "five bonds", "c1cccc1", "wax"};
        for (const int index : indices(names.size()))
            QVERIFY2(warnings.texts[index].startsWith(
                         QString("a.smi:%1: The molecule “%2”").arg(index + 2).arg(names[index])),
                     qPrintable(warnings.texts[index]));

        warnings.texts.clear();
        const std::string good = aceticAcid + std::string("$$$$\n");
        QCOMPARE(read("a.sdf", good + "torn\n\n\n  9  9\n$$$$\n" + good, warnings.work()).outlines.size(), 18);
        QVERIFY(warnings.texts.value(0).startsWith("a.sdf:14: The molecule “torn”"));
        QVERIFY(errorFrom([] { read("a.smi", "((("); }).contains("no molecule"));
    }

    void readingCanBeStopped()
    {
        std::stop_source source;
        const Work work{source.get_token(), [&](const Message &, double) { source.request_stop(); }};
        QVERIFY(errorFrom([&] { read("a.smi", repeated("CCO", 1000), work); }).contains("stopped"));
    }

    void everyCommandOpensThem()
    {
        const Folder folder;
        const QString path = folder.write("a.csv", "smiles\n" + repeated("CC(=O)O", 6) + "C(\n");
        const QString concepts = folder.filePath("c.pl");
        const Outcome discovered = cli({"discover", path, "--out", concepts});
        QCOMPARE(discovered.exitCode, 0);
        QVERIFY(discovered.err.contains("a.csv:8:"));
        QVERIFY(!cliInstances(concepts, path).isEmpty());
        QCOMPARE(cli({"mine", path, "--json"}).json()["vertices"], 48);
        QCOMPARE(cli({"convert", path, "--out", folder.filePath("a.g"), "--json"}).json()["edges"], 42);
    }

    /// Those facts were converted from another collection, with no part for RDKit.
    void theVocabularyIsThatOfThePublicFacts()
    {
        SKIP_WITHOUT_DATA();
        Scene theirs = readInputFile(dataPath("facts/molecules/aromatics.pl").toStdString())->scene;
        std::erase_if(theirs.facts, [](const Term &fact) { return !fact.args[0].name.starts_with("m5_"); });
        Vocabulary vocabulary;
        const Graph ours = graphSetOf(read("a.smi", "C1=CC=CC=C1C(=O)CCC"), vocabulary).graph;
        const Graph expected = graphSetOf(theirs, vocabulary).graph;
        QVERIFY(isomorphism(ours, Fingerprint(ours), expected, Fingerprint(expected)));
    }
};

MENO_TEST(MoleculesTest)
#include "molecules_test.moc"

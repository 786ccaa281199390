#include "core/experiments/kinds.h"
#include "core/experiments/molecules.h"
#include "core/experiments/recognition.h"
#include "core/formats/molecule_file.h"
#include "core/formats/smarts.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class ScoringTest : public QObject
{
    Q_OBJECT

    static InstanceSet instances(const std::vector<std::string> &objects, int scene = 0)
    {
        InstanceSet result;
        for (const std::string &each : objects)
            result.emplace(scene, goals(each));
        return result;
    }

    static std::string matchesIn(const Scene &molecules, const std::string &pattern)
    {
        const auto matches = smartsMatches(pattern, moleculesOf(molecules), molecules.name);
        return joined(mapped(matches, [](const Terms &atoms) { return joined(mapped(atoms, plainText), " "); }), "; ");
    }

    static Scene smiles(const std::string &lines) { return readMolecules({"some.smi", lines}, MoleculeFormat::Smiles); }

private Q_SLOTS:
    void countsOnlyTheVerySameObjectsInTheSameScene()
    {
        const InstanceSet present = instances({"a, b", "c, d", "e, f", "g, h"});
        const Agreement agreement = Agreement::between(instances({"a, b", "c", "e, f, g"}), present);
        QCOMPARE(agreement, Agreement({1, 3, 4}));
        QCOMPARE(agreement.precision(), 1.0 / 3);
        QCOMPARE(agreement.recall(), 0.25);
        QCOMPARE(Agreement::between(instances({"a, b"}, 1), present).right, 0);
    }

    void pairsALabelWithTheConceptOfHighestF1()
    {
        const std::map<std::string, InstanceSet> found{{"narrow", instances({"a"})},
                                                       {"near", instances({"a", "b", "x"})},
                                                       {"wide", instances({"a", "b", "c", "u", "v", "w", "x", "y"})}};
        QCOMPARE(bestMatch(found, instances({"a", "b", "c"})), "near");
        QCOMPARE(bestMatch(found, instances({"z"})), "");
    }

    void scoresEveryInstanceOfTheNewScenes()
    {
        const Domain domain = polygonsDomain();
        const GeneratorSettings settings{.seed = 3, .noise = 0.1};
        std::map<std::string, int> present;
        for (const LabelledScene &each : generateSeries(domain, settings, 1)) {
            for (const LabelledScene &seen : generateSeries(domain, settings, 0))
                QVERIFY(seen.scene.facts != each.scene.facts);
            for (const LabelledInstance &instance : each.truth)
                ++present[instance.label];
        }
        const RecognitionScore usual = measureRecognition(domain, settings, {});
        const RecognitionScore idle = measureRecognition(domain, settings, {.maxConcepts = 0});
        for (const auto &[label, count] : present) {
            QCOMPARE(usual.labels.at(label).all.present, count);
            QCOMPARE(idle.labels.at(label).all, Agreement({0, 0, count}));
        }
        QVERIFY(totalOf(usual.labels).all.right > 0);
        QCOMPARE(idle.completeRuns, 0);
    }

    void countsAPatternAgainInEachSceneThatIsMinedAlone()
    {
        const Scene flags = scene(repeated("pole(p#). cloth(c#). on(c#, p#).", 12));
        const KindsComparison kinds = compareKinds({flags, flags, flags}, {}, 0);
        QCOMPARE(kinds.discovered, Kinds({1, 0, 0}));
        QCOMPARE(kinds.minedTogether, Kinds({1, 0, 0}));
        QCOMPARE(kinds.minedOneByOne, Kinds({3, 0, 0}));
    }

    void tellsAMinedPatternThatIsMadeOfOthers()
    {
        const std::string flag = "pole(p#). cloth(c#). knob(k#). on(c#, p#). on(k#, p#).";
        const Scene flags = scene(repeated(flag, 60) + repeated("ship(s#). on(p#, s#).", 12));
        QCOMPARE(kindsMinedIn({flags}, 0, 1), Kinds({1, 0, 1}));
    }

    void asksRdkitForTheGroupsOfEachMolecule()
    {
        const Scene molecules = smiles("CC(=O)O\nCC(=O)[O-]\nOc1ccccc1\nC1CCCCC1\nc1ccncc1\n");
        QCOMPARE(matchesIn(molecules, "[CX4H3]"), "m1_a1; m2_a1");
        QCOMPARE(matchesIn(molecules, "[OX2H1]"), "m1_a4; m3_a1");
        QCOMPARE(matchesIn(molecules, "[CX3](=O)[OX2H1]"), "m1_a2 m1_a3 m1_a4");
        QCOMPARE(matchesIn(molecules, "[O-]"), "m2_a4");
        QCOMPARE(matchesIn(molecules, "c1ccccc1"), "m3_a2 m3_a3 m3_a4 m3_a5 m3_a6 m3_a7");
        QCOMPARE(smartsMatches("c1ccccc1", moleculesOf(smiles("c1ccc2cc3ccccc3cc2c1")), {}).size(), 3U);
    }

    void saysWhichFactIsNoChemistry()
    {
        QVERIFY(errorFrom([] { matchesIn(scene("carbon(a). leg(b). single_bond(a, b)."), "C"); }).contains("leg(b)"));
        QVERIFY(errorFrom([] { matchesIn(smiles("CO"), "C(("); }).contains("m1_a1"));
    }

    void scoresAGroupOnlyInMoleculesThatDiscoveryNeverSaw()
    {
        const Scene water = smiles(repeated("O\n", 20));
        InstanceSet oxygens;
        for (const Terms &atoms : smartsMatches("[OH2]", moleculesOf(water), water.name))
            oxygens.emplace(0, atoms);
        const GroupScores scores = measureGroups({water}, {{"water", oxygens}, {"absent", {}}}, 1, {});
        QCOMPARE(scores.groups.at("water").heldOut, Agreement({10, 10, 10}));
        QCOMPARE(scores.groups.at("water").rank, 1);
        QCOMPARE(scores.library.concepts().front().members.front().instances, 10);
        QCOMPARE(scores.groups.at("absent").rank, 0);
    }
};

MENO_TEST(ScoringTest)
#include "scoring_test.moc"

#include "core/markov/conditional_likelihood.h"
#include "core/markov/cumulative_learning.h"
#include "core/markov/pseudo_likelihood.h"
#include "tests/support/markov.h"

using namespace meno;
using namespace meno::markov;
using namespace meno::test;

namespace {

using Weights = std::vector<double>;

/// The negative log-probability of the world, given all but these atoms.
double surpriseAt(const SmallWorlds &worlds, const SmallWorlds::World &world, const std::set<Term> &atoms,
                  const Weights &weights)
{
    double total = 0;
    SmallWorlds::forEachWorld(world, atoms,
                              [&](const auto &other) { total += std::exp(worlds.scoreOf(other, weights)); });
    return std::log(total) - worlds.scoreOf(world, weights);
}

bool hasSlopesOf(const Objective &objective, const std::function<double(const Weights &)> &function,
                 const Weights &weights)
{
    constexpr double step = 1e-5;
    Weights gradient(weights.size());
    objective.valueAt(weights, gradient);
    return std::ranges::all_of(indices(weights.size()), [&](int formula) {
        Weights above = weights;
        Weights below = weights;
        above[formula] += step;
        below[formula] -= step;
        return std::abs((function(above) - function(below)) / (2 * step) - gradient[formula]) < 1e-5;
    });
}

std::map<std::string, Belief> beliefsIn(const KnowledgeList &list)
{
    std::map<std::string, Belief> beliefs;
    for (const KnowledgeCategory &category : list.categories) {
        for (const Triplet &triplet : category.triplets)
            beliefs[triplet.formula.text] = {triplet.formula.weight.value_or(0), triplet.evidence};
    }
    return beliefs;
}

Update after(const KnowledgeList &list, const std::string &model, const std::string &evidence,
             const UpdateSettings &settings = {})
{
    return updated(list, {mln(model, list.vocabulary), db(evidence)}, settings);
}

std::string domainsIn(const KnowledgeList &list)
{
    return joined(mapped(list.categories,
                         [](const auto &each) {
                             return joined({each.domains.begin(), each.domains.end()}, " ");
                         }),
                  "; ");
}

} // namespace

class MarkovLearningTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void gradientsMatchFiniteDifferencesOfBruteForce()
    {
        int checked = 0;
        for (unsigned seed = 1; seed <= 30; ++seed) {
            SmallWorlds worlds(seed);
            const auto world = worlds.randomWorld();
            const Weights start = worlds.model().weights();
            if (std::isinf(worlds.scoreOf(world, start)))
                continue;
            const std::vector<Evidence> evidence(1, SmallWorlds::evidenceOf(world));
            std::set<Term> predicted;
            std::set<std::set<Term>> choices;
            for (const auto &[each, truth] : world) {
                if (each.name == "P" || each.name == "Rain")
                    predicted.insert(each);
                choices.insert(each.name == "Wears" ? std::set{compound("Wears", {each.args[0], atom("Red")}),
                                                               compound("Wears", {each.args[0], atom("Blue")})}
                                                    : std::set{each});
            }
            const PseudoLikelihood pseudo(worlds.model(), evidence, {}, {});
            QVERIFY2(
                hasSlopesOf(
                    pseudo.objectiveOf(pseudo.columns()),
                    [&](const Weights &weights) {
                        const std::map<std::string, int> sizes{{"P", 3}, {"Q", 3}, {"R", 9}, {"Wears", 3}, {"Rain", 1}};
                        double sum = 0;
                        for (const std::set<Term> &choice : choices)
                            sum += surpriseAt(worlds, world, choice, weights) / sizes.at(choice.begin()->name);
                        return sum;
                    },
                    start),
                modelText(worlds.model()).c_str());
            ConditionalLikelihood conditional(worlds.model(), evidence, {"P", "Rain"}, 1, {});
            QVERIFY2(hasSlopesOf(
                         conditional.objectiveNear(start, {}),
                         [&](const Weights &weights) { return surpriseAt(worlds, world, predicted, weights); }, start),
                     modelText(worlds.model()).c_str());
            ++checked;
        }
        QVERIFY(checked > 12);
    }

    void learnsTheLogOddsOfACoin()
    {
        const Model coin = mln("Heads(flip)\nHeads(f)");
        const std::vector<Evidence> flips(
            1, db(repeated("Heads(H#)\n", 30) + repeated("!Heads(T#)\n", 10) + "?Heads(Lost)"));
        QVERIFY(std::abs(withLearnedWeights(coin, flips, {}).weights()[0] - std::log(3)) < 1e-3);
        QVERIFY(std::abs(withLearnedWeights(coin, flips, {{"Heads"}, 1000}).weights()[0] - std::log(3)) < 1e-3);
    }

    void samplingReachesTheOptimumThatEnumerationGives()
    {
        // Twelve atoms in a chain are too many for the engine to list, and few enough for this test.
        std::string evidence = "On(2)\nOn(3)\nOn(4)\nOn(5)\nOn(9)\nOn(10)\n";
        for (int link = 1; link < 12; ++link)
            evidence += "Next(" + std::to_string(link) + "," + std::to_string(link + 1) + ")\n";
        const Model chain = mln("On(n)\nNext(n, n)\nOn(x)\nNext(x, y) ^ On(x) => On(y)");
        const Weights learned = withLearnedWeights(chain, std::vector(1, db(evidence)), {{"On"}}).weights();
        double total = 0;
        std::array<double, 2> expected{};
        for (unsigned world = 0; world < 1U << 12U; ++world) {
            const std::array counts{std::popcount(world), -std::popcount(world & ~(world >> 1U) & 0x7ffU)};
            const double weight = std::exp(learned[0] * counts[0] + learned[1] * counts[1]);
            total += weight;
            expected = {expected[0] + weight * counts[0], expected[1] + weight * counts[1]};
        }
        QVERIFY(std::abs(6 - expected[0] / total - learned[0] / 4) < 0.3);
        QVERIFY(std::abs(-2 - expected[1] / total - learned[1] / 4) < 0.3);
    }

    void findsAPlantedClause()
    {
        const std::string evidence =
            repeated("Parent(P#,C#)\nChild(C#,P#)\n", 12) + repeated("Tall(P#)\nTall(C#)\n", 5);
        const Model family = withUnitFormulas(mln("Parent(person, person)\nChild(person, person)\nTall(person)"));
        const auto found = furtherClauses(family, std::vector(1, db(evidence)), {"Child"}, {});
        QVERIFY(!found.empty());
        QVERIFY2(predicatesOf(found[0].term) == (std::set<std::string>{"Child", "Parent"}), found[0].text.c_str());
        Model model = family;
        append(model.formulas, found);
        model = withLearnedWeights(model, std::vector(1, db(evidence)), {{"Child"}});
        const auto answers = infer(model, db("Parent(Ann,Bob)\n!Tall(Ann)"), {readFormulas("Child")}).marginals;
        QCOMPARE(textOf(std::ranges::max(answers, {}, &Marginal::probability).atom), "Child(Bob,Ann)");
    }

    void mergesAsTableTwoSays()
    {
        const Belief stored{1, 10};
        QVERIFY((markov::Strategy("naive").merged(stored, {3, 5}) == Belief{3, 5}));
        QVERIFY((markov::Strategy("conservative").merged(stored, {3, 10}) == stored));
        QVERIFY((markov::Strategy("conservative").merged(stored, {3, 11}) == Belief{3, 11}));
        QVERIFY((markov::Strategy("Balanced").merged(stored, {3, 30}) == Belief{2.5, 40}));
        QVERIFY((markov::Strategy().merged({1, 0}, {4, 0}) == Belief{2.5, 0}));
        QVERIFY((markov::Strategy("(w1*z1 + w2*z2) / (z1+z2)").merged(stored, {3, 30}) == Belief{2.5, 40}));
        QVERIFY((markov::Strategy("if(z2 <= z1, w1, w2), max(z1, z2)").merged(stored, {3, 30}) == Belief{3, 30}));
        QVERIFY(errorFrom([] { markov::Strategy("w1 + w3").text(); }).contains("w3"));
        QVERIFY(errorFrom([] { markov::Strategy("w1 / z1").merged({1, 0}, {1, 0}); }).contains("no usable number"));
    }

    void mergesCategoriesByTheirDomains()
    {
        KnowledgeList list = after({}, "Size(object, size)\nLikes(person, food)", "").list;
        QCOMPARE(domainsIn(list), "object size; food person");
        const Update wider = after(list, "Affords(object, action)\nSize(o, Big) => Affords(o, Push)", "");
        QCOMPARE(domainsIn(wider.list), "food person; action object size");
        QCOMPARE(joined(wider.novelty.predicates, " ") + joined(wider.novelty.domains, " "), "Affordsaction");
        QCOMPARE(wider.list.categories.back().triplets.size(), 3);
    }

    void retrainsOnlyWhatABatchTouches()
    {
        const KnowledgeList first = after({}, "Bird(animal)\nFlies(animal)\nRich(person)\nBird(x) => Flies(x)",
                                          "Bird(A)\nFlies(A)\n!Bird(B)\nRich(Ann)\n!Rich(Bob)\n!Rich(Cy)")
                                        .list;
        QCOMPARE(beliefsIn(first).at("Bird(x) => Flies(x)").evidence, 3);
        const std::string penguins = "Bird(C)\nBird(D)\n!Flies(C)\nFlies(E)";
        const Update naive = after(first, "", penguins, {markov::Strategy("naive")});
        const Update balanced = after(first, "", penguins);
        QCOMPARE(balanced.retrained, std::set{1});
        QVERIFY(!balanced.soughtStructure);
        QVERIFY(beliefsIn(balanced.list).at("Rich(a1)") == beliefsIn(first).at("Rich(a1)"));
        const auto weightIn = [](const KnowledgeList &list) {
            return beliefsIn(list).at("Bird(x) => Flies(x)").weight;
        };
        QVERIFY(weightIn(naive.list) < weightIn(first));
        QCOMPARE(weightIn(balanced.list), (3 * weightIn(first) + 4 * weightIn(naive.list)) / 7);
    }

    void expandsATemplateForEachNewConstant()
    {
        const KnowledgeList first =
            after({}, "IsA(object, kind)\nLight(object)\nIsA(o, +k) => Light(o)", "IsA(A, Cup)\nLight(A)").list;
        const Update second = after(first, "", "IsA(B, Car)\n!Light(B)");
        QCOMPARE(second.novelty.formulas, 1);
        QVERIFY(beliefsIn(second.list).at("IsA(o, Car) => Light(o)").weight < 0);
    }

    void seeksStructureOnceEnoughIsKnown()
    {
        const std::string evidence = repeated("Smokes(S#)\nCoughs(S#)\n!Smokes(N#)\n", 10);
        const KnowledgeList first = after({}, "Smokes(person)\nCoughs(person)", evidence).list;
        QCOMPARE(beliefsIn(first).size(), 2);
        QVERIFY(!after(first, "", evidence).clausesFound.empty());
        QVERIFY(!after(first, "", evidence + "Smokes(New)").soughtStructure);
        QVERIFY(after(first, "", evidence + "Smokes(New)", {.structureThreshold = 0.9}).soughtStructure);
    }
};

MENO_TEST(MarkovLearningTest)
#include "markov_learning_test.moc"

#include "core/markov/examination.h"
#include "tests/support/markov.h"

using namespace meno;
using namespace meno::markov;
using namespace meno::test;

namespace {

std::map<std::string, double> marginalsOf(const std::string &model, const std::string &evidence,
                                          const std::string &query, Technique technique = Technique::Automatic)
{
    std::map<std::string, double> all;
    for (const Marginal &each : infer(mln(model), db(evidence), {readFormulas(query), technique}).marginals)
        all[textOf(each.atom)] = each.probability;
    return all;
}

} // namespace

class MarkovInferenceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void agreesWithEnumerationOnRandomNetworks()
    {
        int solved = 0;
        int refused = 0;
        for (unsigned seed = 1; seed <= 70; ++seed) {
            SmallWorlds worlds(seed);
            const auto given = worlds.randomWorld();
            const std::set<Term> unknown = worlds.someAtoms(8);
            const std::vector<double> weights = worlds.model().weights();
            double total = 0;
            double best = -INFINITY;
            std::map<Term, double> sums;
            SmallWorlds::forEachWorld(given, unknown, [&](const SmallWorlds::World &world) {
                const double score = worlds.scoreOf(world, weights);
                best = std::max(best, score);
                total += std::exp(score);
                for (const Term &each : unknown)
                    sums[each] += world.at(each) ? std::exp(score) : 0;
            });
            const auto ask = [&](Technique technique) {
                return infer(worlds.model(), SmallWorlds::evidenceOf(given, unknown),
                             {readFormulas("P,Q,R,Wears,Rain"), technique})
                    .marginals;
            };
            const std::string about = "seed " + std::to_string(seed) + "\n" + modelText(worlds.model());
            if (total == 0) {
                QVERIFY2(!errorFrom([&] { ask(Technique::Exact); }).isEmpty(), about.c_str());
                ++refused;
                continue;
            }
            for (const auto &[technique, tolerance] :
                 {std::pair(Technique::Exact, 1e-9), {Technique::McSat, 0.02}, {Technique::Gibbs, 0.02}}) {
                for (const Marginal &each : ask(technique))
                    QVERIFY2(std::abs(each.probability - sums.at(each.atom) / total) < tolerance,
                             (about + textOf(each.atom)).c_str());
            }
            auto found = given;
            for (const Marginal &each : ask(Technique::BestWorld))
                found[each.atom] = each.probability == 1;
            QVERIFY2(std::abs(worlds.scoreOf(found, weights) - best) < 1e-9, about.c_str());
            ++solved;
        }
        QVERIFY(solved > 35 && refused > 5);
    }

    void givesKnownMarginals_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("evidence");
        QTest::addColumn<QString>("atom");
        QTest::addColumn<double>("expected");
        const QString pqr = "t = {A}\nP(t)\nQ(t)\nR(t)\n";
        const double e = std::numbers::e;
        QTest::newRow("unit") << "flip = {A}\nHeads(flip)\n1 Heads(x)"
                              << ""
                              << "Heads(A)" << e / (1 + e);
        QTest::newRow("hard") << "i = {A}\no = {B}\nH(i)\nS(o)\nH(x) v S(y)."
                              << ""
                              << "H(A)" << 2.0 / 3;
        QTest::newRow("a conjunction is one feature") << pqr + "2 P(x) ^ Q(x)"
                                                      << ""
                                                      << "P(A)" << (e * e + 1) / (e * e + 3);
        QTest::newRow("clauses share the weight") << pqr + "2 P(x) <=> Q(x)"
                                                  << "Q(A)"
                                                  << "P(A)" << e / (1 + e);
        QTest::newRow("also of an implication") << pqr + "2 R(x) => P(x) ^ Q(x)"
                                                << "R(A)"
                                                << "P(A)" << e / (1 + e);
        QTest::newRow("=> groups to the left") << pqr + "1 P(x) => Q(x) => R(x)"
                                               << "!Q(A)\n!R(A)"
                                               << "P(A)" << 1 / (1 + std::exp(-0.5));
        QTest::newRow("hard beats heavy") << pqr + "P(x).\n-15 P(x)"
                                          << ""
                                          << "P(A)" << 1.0;
        QTest::newRow("? reopens") << pqr + "2 Q(x) => P(x)"
                                   << "Q(B)\n?Q(A)"
                                   << "P(A)" << 2 * e * e / (3 * e * e + 1);
        QTest::newRow("block") << "c = {R, G, B}\nIs(t, c!)\n1 Is(x, R)"
                               << "!Is(A, B)"
                               << "Is(A,R)" << e / (1 + e);
        QTest::newRow("repeats add") << pqr + "0.5 P(x)\n0.5 P(y)"
                                     << ""
                                     << "P(A)" << e / (1 + e);
        QTest::newRow("+ and *") << pqr + "1 *Q(+x) ^ P(x)"
                                 << "Q(A)"
                                 << "P(A)" << e / (1 + e);
        QTest::newRow("function") << "P(t)\nt mum(t)\n1 P(mum(x))"
                                  << "A = mum(B)\nA = mum(A)"
                                  << "P(A)" << e * e / (1 + e * e);
        QTest::newRow("arithmetic") << "n = {1, ..., 3}\nP(n)\n1 x + 1 < 3 => P(x)"
                                    << ""
                                    << "P(1)" << e / (1 + e);
        QTest::newRow("exists") << "t = {A, B}\nP(t)\nEXIST x P(x)."
                                << ""
                                << "P(A)" << 2.0 / 3;
    }

    void givesKnownMarginals()
    {
        QFETCH(QString, model);
        QFETCH(QString, evidence);
        QFETCH(QString, atom);
        QFETCH(double, expected);
        const auto found =
            marginalsOf(model.toStdString(), evidence.toStdString(), atom.section('(', 0, 0).toStdString());
        QCOMPARE(found.at(atom.toStdString()), expected);
    }

    void samplesAcrossHardEquivalences()
    {
        const std::string model = "n = {1, ..., 30}\nP(n)\nP(x) <=> P(y).\n0.03 P(x)";
        for (const auto &[atom, probability] : marginalsOf(model, "", "P", Technique::McSat))
            QVERIFY(std::abs(probability - 1 / (1 + std::exp(-0.9))) < 0.02);
    }

    void saysWhenTheChainsHaveNotSettled()
    {
        const Model model = mln("n = {1, ..., 12}\nP(n)\n0.3 P(x) <=> P(y)");
        QVERIFY(
            !infer(model, {}, {.atoms = {atom("P")}, .technique = Technique::Gibbs, .mostSteps = 20}).hasConverged());
        QVERIFY(infer(model, {}, {.atoms = {atom("P")}}).hasConverged());
    }

    void namesWhatCannotHold()
    {
        const std::string types = "t = {A}\nP(t)\nQ(t)\nR(t)\n";
        const QString clash = errorFrom([&] { marginalsOf(types + "P(x).\nR(x).\nP(x) => Q(x).\n!Q(x).", "", "R"); });
        QVERIFY2(clash.contains("P(x) => Q(x)") && clash.contains("!Q(x)") && !clash.contains("R(x)"),
                 qPrintable(clash));
        const QString broken = errorFrom([&] { marginalsOf(types + "P(x) => Q(x).", "P(A)\n!Q(A)", "R"); });
        QVERIFY2(broken.startsWith("test.mln:5") && broken.contains("P(A), !Q(A)"), qPrintable(broken));
        QVERIFY(errorFrom([] { marginalsOf("Is(t, c!)", "Is(A, R)\nIs(A, G)", "Is"); }).contains("both true"));
        QVERIFY(errorFrom([&] { marginalsOf(types + "P(x) => Q(x)", "", "P"); }).contains("has no weight"));
        QVERIFY(errorFrom([&] { marginalsOf(types, "S(A)", "P"); }).startsWith("test.db:1: S is not declared"));
    }

    void countsOrRefusesBillionsOfGroundings()
    {
        const std::string types = "n = {1, ..., 1000}\nP(n)\nQ(n)\n";
        const auto counted = marginalsOf(types + "0.125 Q(a) ^ Q(b) ^ Q(c) => P(x)", "Q(1)\nQ(2)", "P");
        QCOMPARE(counted.at("P(7)"), 1 / (1 + std::exp(-1.0)));
        QVERIFY(errorFrom([&] {
                    marginalsOf(types + "1 P(a) v P(b) v P(c) v P(d)", "", "P");
                }).contains("1000000000000 groundings"));
    }

    void givesTheFormulasBehindAnAnswer()
    {
        const Model model = mln("Bird(t)\nFlies(t)\n3 Bird(x) => Flies(x)\n-1 Flies(x)");
        const auto answer =
            infer(model, db("Bird(Tweety)"), {.atoms = {atom("Flies")}, .givesReasons = true}).marginals.at(0);
        QVERIFY((answer.reasons == std::vector<Reason>{{"Bird(x) => Flies(x)", 3}, {"Flies(x)", -1}}));
    }

    void countsATieAsHalfUnderTheCurve()
    {
        const Terms atoms = readFormulas("P(A), P(B), P(C), P(D), P(E)");
        const std::vector<Marginal> marginals{
            {atoms[0], 0.9}, {atoms[1], 0.5}, {atoms[2], 0.5}, {atoms[3], 0.1}, {atoms[4], 1}};
        QCOMPARE(areaUnderCurve(marginals, db("P(A)\nP(B)\n!P(C)\n?P(E)")), 3.5 / 4);
        QVERIFY(std::isnan(areaUnderCurve(marginals, {})));
    }
};

MENO_TEST(MarkovInferenceTest)
#include "markov_inference_test.moc"

#include "core/base/random.h"
#include "core/schemata/condition.h"
#include "core/schemata/schemata.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

namespace {

const std::string start = "rule(call(_G, X), []) --> a(X).\n";

std::string schemataOf(const std::string &grammar, int count)
{
    return joined(firstSchemata({"g.pl", grammar}, count), " ");
}

std::string randomExpression(Random &random, int depth)
{
    static const std::vector<std::string> leaves{"pos", "neg", "uncovered", "predicted", "total", "0", "1", "3", "0.5"};
    static const std::vector<std::string> operations{" + ", " - ", " * ", " / ", " // ", " mod "};
    if (depth == 0)
        return leaves[random.between(0, 8)];
    return "(" + randomExpression(random, random.between(0, depth - 1)) + operations[random.between(0, 5)] +
           randomExpression(random, depth - 1) + ")";
}

std::string randomCondition(Random &random, int depth)
{
    static const std::vector<std::string> comparisons{" < ", " =< ", " > ", " >= ", " =:= ", " =\\= "};
    if (depth == 0)
        return randomExpression(random, random.between(0, 2)) + comparisons[random.between(0, 5)] +
               randomExpression(random, random.between(0, 1));
    const std::string first = "(" + randomCondition(random, depth - 1) + ")";
    const int kind = random.between(0, 2);
    return kind == 0 ? "\\+ " + first : first + (kind == 1 ? ", " : "; ") + randomCondition(random, 0);
}

} // namespace

class GrammarTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void namesEachFaultWithItsLine_data()
    {
        QTest::addColumn<QString>("productions");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("undefined") << "a(X) --> [p(X)].\na(X) --> [p(X)], b(X)." << 3 << "b/1 is undefined";
        QTest::newRow("arity") << "a(X) --> [p(X)], a(X, X)." << 2 << "a/2 is undefined";
        QTest::newRow("itself") << "a(X) --> [p(X)].\na(X) --> a(X)." << 3 << "a(X) --> a(X) never specialises";
        QTest::newRow("true") << "a(X) --> [p(X)].\na(X) --> [true], {true}, a(X)." << 3 << "never specialises";
        QTest::newRow("by another") << "a(X) --> [p(X)].\na(X) --> b(X).\nb(X) --> a(X)." << 3 << "never specialises";
        QTest::newRow("left") << "a(X) --> [p(X)].\na(X) --> a(X), [q(X)]." << 3 << "is left recursive";
        QTest::newRow("hidden left") << "a(X) --> [p(X)].\ne --> [] ; [r].\na(X) --> e, a(X), [q(X)]." << 4
                                     << "is left recursive";
        QTest::newRow("endless") << "a(X) --> [p(X)], a(X)." << 2 << "a/1 never ends";
        QTest::newRow("syntax") << "a(X) --> [p(X)].\na(X) --> [p(X)." << 3 << "Syntax error";
        QTest::newRow("no brackets") << "a(X) --> call(_P, X)." << 2 << "cannot stand in a production";
        QTest::newRow("variable") << "a(X) --> [X]." << 2 << "cannot be a premise";
        QTest::newRow("constants") << "a(_) --> [].\nrule(f(X), X) --> []." << 3 << "not a list of the variables";
        QTest::newRow("directive") << ":- halt." << 2 << "neither a production nor a clause";
    }

    void namesEachFaultWithItsLine()
    {
        QFETCH(QString, productions);
        const prolog::Source source{"g.pl", start + productions.toStdString()};
        const std::vector<Diagnostic> faults = faultsOfGrammar(source);
        QVERIFY(!faults.empty());
        QTEST(faults[0].place.line, "line");
        QFETCH(QString, cause);
        const QString message = errorFrom([&] { readGrammar(source); });
        QVERIFY2(message.contains(cause), qPrintable(message));
    }

    void givesAllFaultsAtOnce()
    {
        QCOMPARE(faultsOfGrammar({"g.pl", start + "a(X) --> b(X).\na(X) --> c(X), b(X)."}).size(), 2U);
        QVERIFY(faultsOfGrammar({"g.pl", ""}).at(0).cause.english().find("rule/2") != std::string::npos);
    }

    void theReadyMadeGrammarsAreSound()
    {
        QVERIFY(readyMadeGrammar("single_sensor") && readyMadeGrammar("sensor_group") && !readyMadeGrammar("none"));
        for (const prolog::Source &grammar : readyMadeGrammars())
            QVERIFY2(faultsOfGrammar(grammar).empty() && grammar.text.starts_with("% "), grammar.name.c_str());
    }

    void yieldsTheShortestSchemataFirst()
    {
        QCOMPARE(schemataOf(readyMadeGrammar("transitive")->text, 2),
                 "Goal(X,Y) :- P(X,Y). Goal(X,Y) :- P(X,Y_2), P(Y_2,Y).");
        QCOMPARE(schemataOf(readyMadeGrammar("single_sensor")->text, 1),
                 "Goal(Tr,Se,T1,T2,#Move) :- Feature(Tr,_,Se,T1,T2,_).");
        QCOMPARE(schemataOf(start + "a(X) --> [p(X)] ; [p(X)] ; {kind(K)}, [call(K, X)].\nkind(q).", 9),
                 "G(X) :- p(X). G(X) :- q(X).");
    }

    void macrosRunInTheSandbox()
    {
        const auto errorOf = [](const std::string &goal) {
            return errorFrom([&] { schemataOf(start + "a(X) --> {" + goal + "}, [p(X)].\nloop :- loop.", 1); });
        };
        QVERIFY(errorOf("shell(true)").contains("g.pl:2") && errorOf("shell(true)").contains("trust"));
        QVERIFY(errorOf("loop").contains("does not end"));
        QVERIFY(errorOf("X > 1").contains("raised"));
    }

    void ordersSchemataBySubsumption()
    {
        const std::vector<Production> schemata =
            readGrammar({"g.pl", "call(G, X) :- call(P, X), call(Q, X).\ncall(G, X) :- red(X), call(P, X).\n"
                                 "call(G, X) :- call(P, X, Y), call(Q, Y)."})
                .productions;
        QVERIFY(isMoreGeneralSchema(schemata[0], schemata[1]));
        QVERIFY(!isMoreGeneralSchema(schemata[1], schemata[0]));
        QVERIFY(!isMoreGeneralSchema(schemata[0], schemata[2]));
    }

    void criteriaAreArithmetic()
    {
        const auto holds = [](const std::string &text) { return CountCondition({"", text}).holdsOf({6, 1, 2, 4, 12}); };
        QVERIFY(holds("pos >= 2, neg =:= 1, uncovered < 3, predicted * 3 =:= total."));
        QVERIFY(holds("pos / (pos + neg) > 0.85 ; neg =:= 0") && !holds("\\+ pos > 5") && !holds("1 / (neg - 1) > 0"));
        const auto errorOf = [](const std::string &text) {
            return errorFrom([&] { CountCondition({"accept", text}); });
        };
        QVERIFY(errorOf("pos >= 2,\nneg == = 0").contains("accept:2"));
        QVERIFY(errorOf("pos >=").contains("does not parse"));
        QVERIFY(errorOf("poss > 1").contains("poss") && errorOf("pos").contains("comparison"));
        QVERIFY(errorOf("pos > 1, halt").contains("halt"));
    }

    void pruningLosesNothing()
    {
        Random random(8);
        int pruned = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const std::string text = randomCondition(random, trial % 3);
            const CountCondition condition({"", text});
            const HypothesisCounts above{random.between(1, 4), random.between(0, 3), 2, 0, 9};
            if (condition.mayHoldBelow(above))
                continue;
            ++pruned;
            for (int pos = 1; pos <= above.positives; ++pos) {
                for (int neg = 0; neg <= above.negatives; ++neg)
                    QVERIFY2(!condition.holdsOf({pos, neg, 2 + above.positives - pos, random.between(0, 5), 9}),
                             text.c_str());
            }
        }
        QVERIFY(pruned > 30);
    }
};

MENO_TEST(GrammarTest)
#include "grammar_test.moc"

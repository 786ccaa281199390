#include "core/induction/progol.h"
#include "tests/support/tasks.h"

using namespace meno;
using namespace meno::test;

class ProgolTest : public QObject
{
    Q_OBJECT

    /// Of every sequence of the bottom clause's literals that keeps to the modes.
    static double bestByForce(Rig &rig, Hypothesis clause, const Literals &literals, const Scope &scope)
    {
        const std::optional<ScoredRule> own = rig.problem.judge(clause);
        double best = own ? own->score : -1e9;
        if (std::ssize(clause.body) + 1 == rig.problem.settings.clauseLength)
            return best;
        clause.body.emplace_back();
        for (const Literal &literal : literals) {
            Scope wider = scope;
            wider.add(literal);
            clause.body.back() = literal;
            if (scope.admits(literal))
                best = std::max(best, bestByForce(rig, clause, literals, wider));
        }
        return best;
    }

private Q_SLOTS:
    void bottomClauseKeepsToRecallLayersAndTypes()
    {
        const std::string task = ":- modeh(1, east(+train)).\n:- modeb(2, car(+train, -car)).\n"
                                 ":- modeb(*, load(+car, #shape, -count)).\n:- modeb(1, even(+count)).\n"
                                 ":- modeb(1, wheels(+car, -wheels)).\n"
                                 "car(t, a). car(t, b). car(t, c). load(a, box, 2). load(b, ball, 2). even(2).\n"
                                 "wheels(a, 2).\n";
        Rig two(taskFrom(task, "east(t)."));
        QCOMPARE(two.textOf(two.bottom(0)),
                 "east(A) :- car(A,B), car(A,C), load(B,box,D), load(C,ball,D), wheels(B,E).");
        Rig three(taskFrom(task + ":- set(i, 3).", "east(t)."));
        QVERIFY(three.textOf(three.bottom(0)).ends_with("wheels(B,E), even(D)."));
    }

    void bottomClauseTakesStructuresApart()
    {
        Rig rig(taskFrom(":- modeh(1, has(+any, +list)).\n:- modeb(1, (+list) = [-any|-list]).\n", "has(b, [a, b])."));
        QCOMPARE(rig.textOf(rig.bottom(0)), "has(A,B) :- B = [C|D], D = [A|E].");
    }

    void findsTheBestClauseInEveryOrderAndByEveryScore()
    {
        Random random(2);
        for (int round = 0; round < 33; ++round) {
            Rig rig(randomTask(random));
            LearningSettings &settings = rig.problem.settings;
            settings.nodes = LearningSettings::unlimited;
            settings.noise = random.between(0, 2);
            settings.minPositives = random.between(1, 2);
            settings.criterion = static_cast<Criterion>(round % 11);
            settings.strategy = static_cast<Strategy>(round % 3);
            const Hypothesis bottom = rig.bottom(0);
            const double expected = bestByForce(rig, {bottom.head}, bottom.body, Scope(bottom.head));
            const std::optional<ScoredRule> found = progolRule(rig.problem, 0);
            // It may do better, by starting from a literal that has no input.
            QVERIFY2((found ? found->score : -1e9) >= expected, qPrintable(QString::number(round)));
            if (found)
                QCOMPARE(rig.coverByForce(found->hypothesis).size(), found->counts.positives + found->counts.negatives);
        }
    }

    void triesNoMoreThanItsNodes()
    {
        Random random(3);
        Rig rig(randomTask(random));
        rig.problem.settings.nodes = 7;
        progolRule(rig.problem, 0);
        QCOMPARE(rig.problem.nodes, 7);
    }

    void scoresAsAlephDefinesThem_data()
    {
        QTest::addColumn<double>("expected");
        QTest::newRow("coverage") << 8.0;
        QTest::newRow("compression") << 6.0;
        QTest::newRow("accuracy") << 0.75;
        QTest::newRow("laplace") << 13.0 / 18;
        QTest::newRow("auto_m") << (12 + 4 * 0.2) / 20;
        QTest::newRow("wracc") << 0.12 - 0.2 * 0.16;
        QTest::newRow("gini") << -0.375;
    }

    void scoresAsAlephDefinesThem()
    {
        QFETCH(double, expected);
        const auto settings = LearningSettings::from({{"evalfn", QTest::currentDataTag()}});
        QVERIFY(std::abs(scoreOf({12, 4, 3}, {20, 80}, settings) - expected) < 1e-9);
    }
};

MENO_TEST(ProgolTest)
#include "progol_test.moc"

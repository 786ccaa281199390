#include "core/induction/lgg.h"
#include "tests/support/tasks.h"

using namespace meno;
using namespace meno::test;

class LggTest : public QObject
{
    Q_OBJECT

    static std::string lggOf(const std::string &background, const std::string &examples)
    {
        Rig rig(taskFrom(background, examples));
        const std::optional<Hypothesis> general = lgg(rig.bottom(0), rig.bottom(1), rig.background, 100);
        return general ? rig.textOf(*general) : "none";
    }

private Q_SLOTS:
    void sharesOneVariableForEachPairOfTerms()
    {
        const std::string mode = ":- modeh(1, p(g(+t), +t)).";
        QCOMPARE(lggOf(mode, "p(g(a), a). p(g(b), b)."), "p(g(A),A).");
        QCOMPARE(lggOf(mode, "p(g(a), a). p(g(b), a)."), "p(g(A),B).");
    }

    void isRelativeToTheBackground()
    {
        QCOMPARE(lggOf(":- modeh(1, cuddly(+t)).\n" + std::string(":- modeb(1, fluffy(+t)).\n:- modeb(1, dog(+t)).\n") +
                           ":- modeb(1, cat(+t)).\n:- modeb(1, pet(+t)).\n"
                           "pet(X) :- dog(X).\npet(X) :- cat(X).\nfluffy(a). dog(a). fluffy(b). cat(b).",
                       "cuddly(a). cuddly(b)."),
                 "cuddly(A) :- fluffy(A), pet(A).");
    }

    void pairsEveryLiteralWithEveryOther()
    {
        QCOMPARE(lggOf(":- modeh(1, f(+t)).\n:- modeb(*, car(+t, -c)).\n:- modeb(1, shut(+c)).\n"
                       "car(a, 1). car(a, 2). car(b, 3). car(b, 4). shut(2). shut(3).",
                       "f(a). f(b)."),
                 "f(A) :- car(A,B), car(A,C), car(A,D), car(A,E), shut(D).");
    }

    void keepsTheWeakerThreshold()
    {
        QCOMPARE(lggOf(":- modeh(1, f(+n)).\n:- modeb(1, (+n) >= (#n)).\n:- modeb(1, (+n) =< (#n)).\n", "f(7). f(3)."),
                 "f(A) :- A >= 3, A =< 7.");
    }

    void bothGeneralisationsCoverBothExamples()
    {
        Random random(4);
        for (int round = 0; round < 20; ++round) {
            Rig rig(randomTask(random));
            const int other = random.between(1, rig.coverage.exampleCount() - 1);
            for (const auto &general : {lgg(rig.bottom(0), rig.bottom(other), rig.background, 5000),
                                        armg(rig.bottom(0), other, rig.coverage)}) {
                const Hypothesis clause = general.value_or(Hypothesis());
                QVERIFY(general);
                QCOMPARE(rig.coverage.trialOf(clause.head, bodyOf(clause.body)).among({0, other}), (Cover{0, other}));
            }
        }
    }
};

MENO_TEST(LggTest)
#include "lgg_test.moc"

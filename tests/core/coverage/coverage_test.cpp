#include "core/coverage/bindings.h"
#include "tests/support/tasks.h"

using namespace meno;
using namespace meno::test;

class CoverageTest : public QObject
{
    Q_OBJECT

    /// Its variables are mixed at random, so it need not keep to the modes or be linked.
    static Hypothesis randomClause(Rig &rig, Random &random)
    {
        Hypothesis clause = rig.bottom(random.between(0, rig.coverage.exampleCount() - 1));
        const Literals all = std::exchange(clause.body, {});
        for (int count = random.between(1, 5); count > 0; --count) {
            Literal &literal = clause.body.emplace_back(all[random.between(0, static_cast<int>(all.size()) - 1)]);
            for (Argument &argument : literal.args) {
                const int choice = random.between(0, 4);
                if (isVariable(argument))
                    argument = choice < 2 ? clause.head.args[choice] : ~choice;
            }
        }
        return clause;
    }

private Q_SLOTS:
    void coversWhatBruteForceDoes()
    {
        Random random(1);
        for (int round = 0; round < 8; ++round) {
            Rig rig(randomTask(random));
            for (int count = 0; count < 60; ++count) {
                const Hypothesis clause = randomClause(rig, random);
                const Cover matching = rig.coverage.matching(clause.head, indices(rig.task.examples.size()));
                const Cover expected = rig.coverByForce(clause);
                QVERIFY2(rig.coverage.trialOf(clause.head, bodyOf(clause.body)).among(matching) == expected,
                         rig.textOf(clause).c_str());

                Cover narrowed = matching;
                Bindings bindings(rig.coverage, clause.head, matching);
                Body body;
                for (const Literal &literal : clause.body) {
                    body.push_back(&literal);
                    narrowed = rig.coverage.trialOfLast(clause.head, body).among(narrowed);
                    QCOMPARE(bindings.tally(literal).examples, narrowed.size());
                    bindings = bindings.with(literal);
                }
                QCOMPARE(narrowed, expected);
                QCOMPARE(bindings.examples(), expected);
            }
        }
    }

    void callsARuleWithTheArgumentsThatPrologWouldBind()
    {
        Rig rig(taskFrom(":- modeh(1, f(+t)).\n:- modeb(*, first(+t, -u)).\n:- modeb(*, chosen(+t, -u)).\n"
                         "has(a, x). has(a, y). has(b, x). has(b, y). chosen(a, x). chosen(b, y).\n"
                         "first(T, U) :- has(T, U), !.\n",
                         "f(a).", "f(b)."));
        const Hypothesis clause = rig.bottom(0);
        QCOMPARE(rig.textOf(clause), "f(A) :- first(A,B), chosen(A,B).");
        const Body body = bodyOf(clause.body);
        QCOMPARE(rig.coverage.trialOf(clause.head, body).among({0, 1}), Cover{0});
        QCOMPARE(rig.coverage.trialOf(clause.head, {body[1], body[0]}).among({0, 1}), (Cover{0, 1}));
    }

    void saysWhenItGaveUp()
    {
        Rig rig(taskFrom(":- modeh(1, f(+t)).\n:- modeb(*, has(+t, -u)).\n:- modeb(1, good(+u)).\n"
                         "has(a, x). good(x).\n" +
                             repeated("has(b, y#).\n", 50),
                         "f(a).", "f(b)."));
        const Hypothesis clause = rig.bottom(0);
        Body body = bodyOf(clause.body);
        Trial hasty = rig.coverage.trialOf(clause.head, body);
        QCOMPARE(hasty.among({0}, {.effort = 1}), Cover());
        QVERIFY(!hasty.isExact());
        Trial patient = rig.coverage.trialOf(clause.head, body);
        QCOMPARE(patient.among({0, 1}), Cover{0});
        QVERIFY(patient.isExact());
    }
};

MENO_TEST(CoverageTest)
#include "coverage_test.moc"

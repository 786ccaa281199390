#include "core/induction/proof.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;
using enum Proof::Source;

class ProofTest : public QObject
{
    Q_OBJECT

    /// By the first rule of the theory.
    static Proof prove(const std::string &background, const std::vector<std::string> &rules, const std::string &example)
    {
        Task task{.target = term(example).predicate()};
        for (const prolog::Statement &statement : prolog::read({"background", background})) {
            if (statement.term.isGround())
                task.background.facts.push_back(statement.term);
            else
                task.background.rules.push_back({Clause::fromTerm(statement.term), {}});
        }
        const auto theory =
            mapped(rules, [](const std::string &rule) { return LearnedRule{prolog::readClause(rule)}; });
        return proofsOf(task, theory, {0}, term(example)).at(0);
    }

    const std::string m_boxes = "holds(b1,i1). holds(b1,i2). holds(b2,i3). holds(b2,i4). red(i2). red(i4). size(i2,9). "
                                "size(i4,1). bright(I) :- red(I).";
    const std::string m_rule = "full(A) :- holds(A,B), bright(B), size(B,C), C > 5";

private Q_SLOTS:
    void givesTheValuesAndWhereEachLiteralComesFrom()
    {
        const Proof proof = prove(m_boxes, {m_rule}, "full(b1)");
        QVERIFY(proof.holds);
        QVERIFY(proof.values == Substitution({{"A", atom("b1")}, {"B", atom("i2")}, {"C", integer(9)}}));
        QVERIFY(mapped(proof.steps, &Proof::Step::source) == std::vector({Fact, Background, Fact, BuiltIn}));
    }

    void aFailureGetsAsFarAsAnyChoiceCan()
    {
        const Proof proof = prove(m_boxes, {m_rule}, "full(b2)");
        QVERIFY(proof.fits && !proof.holds && !proof.trouble);
        QCOMPARE(proof.steps.size(), 3U);
        QCOMPARE(text(proof.values.at("B")), "i4");
        QVERIFY(prove(m_boxes, {m_rule}, "full(b3)").steps.empty());
    }

    void aHeadMayNotFit()
    {
        QVERIFY(!prove("", {"same(A,A)"}, "same(a,b)").fits);
        QVERIFY(prove("", {"same(A,A)"}, "same(a,a)").holds);
    }

    void recursionIsTracedWithoutGoingRoundInACircle()
    {
        const Proof proof = prove("link(a,b). link(b,a). link(b,c). link(c,b). link(c,d).",
                                  {"path(A,B) :- link(A,C), path(C,B)", "path(A,B) :- link(A,B)"}, "path(a,d)");
        std::string stops;
        for (const Proof *each = &proof; each; each = each->steps.back().below.get())
            stops += text(each->values.at("A")) + std::to_string(each->rule);
        QCOMPARE(stops, "a0b0c1");
    }

    void aRuleMayCallItselfTwiceAndFirst()
    {
        const Proof proof = prove("link(a,b). link(b,a). link(b,c).",
                                  {"path(A,B) :- path(A,C), path(C,B)", "path(A,B) :- link(A,B)"}, "path(a,c)");
        QVERIFY(proof.holds && proof.steps[0].below && proof.steps[1].below);
        QCOMPARE(proof.steps[0].source, Theory);
    }

    void anErrorOrALoopIsNamed()
    {
        const std::string background = "odd(X) :- X > 1. deep(X) :- deep(X).";
        QVERIFY(prove(background, {"p(A) :- odd(A)"}, "p(a)").trouble->english().find("type_error") !=
                std::string::npos);
        const Proof endless = prove(background, {"p(A) :- deep(A)"}, "p(a)");
        QVERIFY(!endless.holds && endless.trouble);
    }

    void theSandboxStillHolds()
    {
        QVERIFY(errorFrom([] { prove("noisy(X) :- write(X).", {"p(A) :- noisy(A)"}, "p(a)"); }).contains("write/1"));
    }
};

MENO_TEST(ProofTest)
#include "proof_test.moc"

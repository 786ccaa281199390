#include "core/base/random.h"
#include "core/induction/induce.h"
#include "core/induction/negatives.h"
#include "core/logic/lowering.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class InduceTest : public QObject
{
    Q_OBJECT

    static std::optional<Definition> induced(const std::vector<Definition> &positives,
                                             std::vector<Definition> others = {})
    {
        others = separable(std::move(others), positives);
        append(others, artificialNegatives(positives));
        return induce(positives, others);
    }

    /// The paper's Modify in full: every proper subset of the relations.
    static std::vector<Definition> allNegatives(const std::vector<Definition> &positives)
    {
        std::vector<Definition> all;
        for (const Definition &positive : positives) {
            const Terms relations = filtered(positive.clause.body, std::not_fn(isTypeLiteral));
            all.push_back({{positive.clause.head, relations}, positive.objects});
            for (unsigned subset = 0; subset + 1 < 1U << relations.size(); ++subset) {
                Definition &negative = all.emplace_back(positive);
                std::erase_if(negative.clause.body, [&](const Term &l) {
                    return !isTypeLiteral(l) && (subset >> indexOf(relations, l) & 1U) == 0;
                });
            }
        }
        return separable(all, positives);
    }

    const Definition m_stool = definition("s(S,A,B,C) :- seat(S), leg(A), leg(B), leg(C), on(S,A), on(S,B), on(S,C)");
    const Definition m_looseLeg = definition("s(S,A,B,C) :- seat(S), leg(A), leg(B), leg(C), on(S,A), on(S,B)");

private Q_SLOTS:
    void generalisesThePapersTwoStools()
    {
        const std::optional<Definition> result = induced({m_stool, m_looseLeg});
        QVERIFY(result && equivalent(*result, m_looseLeg));
        QCOMPARE(result->clause.head.arity(), 4);
    }

    void makesNoNegativeThatIsAPositiveRenamed()
    {
        for (const Definition &negative : artificialNegatives({m_stool, m_looseLeg}))
            QVERIFY(!subsumes(m_looseLeg, negative));
    }

    void turnsAValueThatDiffersIntoAVariable()
    {
        const auto lamp = [](const std::string &colour) {
            return definition("l(A,B) :- shade(A), colour(A," + colour + "), size(A,2), on(A,B), base(B)");
        };
        QCOMPARE(text(induced({lamp("red"), lamp("blue")})->clause),
                 "l(A,B) :- shade(A), size(A,2), colour(A,C), on(A,B), base(B).");
    }

    void failsWhenAnotherGroupWouldBeCovered()
    {
        const auto pair = [](const std::string &colour) {
            return definition("p(A,B) :- cup(A), colour(A," + colour + "), on(A,B), tray(B)");
        };
        QVERIFY(induced({pair("red"), pair("blue")}));
        QVERIFY(!induced({pair("red"), pair("blue")}, {pair("green")}));
    }

    void aChairIsNoNegativeForAStool()
    {
        const Definition chair = definition(
            "c(S,A,B,C,K) :- seat(S), leg(A), leg(B), leg(C), on(S,A), on(S,B), on(S,C), back(K), behind(K,S)");
        QVERIFY(induced({m_stool, m_looseLeg}, {chair}));
    }

    void doesNotBlurTwoKindsOfThing()
    {
        QVERIFY(!induced(
            {definition("t(T,A) :- top(T), on(T,A), leg(A)"), definition("t(T,A) :- seat(T), on(T,A), leg(A)")}));
    }

    void theMaximalNegativesGiveWhatAllOfThemGive()
    {
        Random random(7);
        int successes = 0;
        for (int trial = 0; trial < 150; ++trial) {
            Definition first = definition("c(A,B,C,D) :- p(A), p(B), q(C), q(D)");
            while (first.clause.body.size() < 8) {
                const auto object = [&] { return variable(variableName(random.between(0, 3))); };
                first.clause.body.push_back(compound(random.between(0, 1) == 0 ? "r" : "s", {object(), object()}));
                sortUnique(first.clause.body);
            }
            Definition second = first;
            second.clause.body.resize(random.between(5, 7));
            if (trial % 3 == 0)
                second.clause.body.push_back(term("t(A, D)"));

            const std::optional<Definition> quick = induced({first, second});
            const std::optional<Definition> full = induce({first, second}, allNegatives({first, second}));
            QCOMPARE(quick.has_value(), full.has_value());
            QVERIFY(!quick || equivalent(*quick, *full));
            successes += quick ? 1 : 0;
        }
        QVERIFY(successes > 50 && successes < 150);
    }
};

MENO_TEST(InduceTest)
#include "induce_test.moc"

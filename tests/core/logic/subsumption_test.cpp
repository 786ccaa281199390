#include "core/base/random.h"
#include "core/logic/lowering.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class SubsumptionTest : public QObject
{
    Q_OBJECT

    static Definition randomClause(Random &random, int objects, int relations)
    {
        const auto object = [&] { return variable(variableName(random.between(0, objects - 1))); };
        Terms body;
        for (const int index : indices(objects))
            body.push_back(compound(random.between(0, 3) == 0 ? "p" : "q", {variable(variableName(index))}));
        while (relations-- > 0)
            body.push_back(compound(random.between(0, 1) == 0 ? "r" : "s", {object(), object()}));
        sortUnique(body);
        return {{atom("c"), body}, mapped(indices(objects), variableName), {"s"}};
    }

    static bool bruteSubsumes(const Definition &general, const Definition &specific)
    {
        const Terms &facts = specific.clause.body;
        std::vector<std::string> images = specific.objects;
        do {
            Substitution mapping;
            for (const int index : indices(general.objects.size()))
                mapping[general.objects[index]] = variable(images[index]);
            const auto holds = [&](const Term &l) {
                return contains(facts, l) || (l.name == "s" && contains(facts, mirrored(l)));
            };
            if (std::ranges::all_of(substituted(general.clause.body, mapping), holds))
                return true;
        } while (std::ranges::next_permutation(images).found);
        return false;
    }

private Q_SLOTS:
    void agreesWithBruteForce()
    {
        Random random(2);
        int positives = 0;
        for (int trial = 0; trial < 600; ++trial) {
            const Definition general = randomClause(random, random.between(1, 4), random.between(0, 3));
            const Definition specific = randomClause(random, 5, random.between(3, 14));
            const bool expected = bruteSubsumes(general, specific);
            QVERIFY2(subsumes(general, specific) == expected, (text(general.clause) + text(specific.clause)).c_str());
            positives += expected ? 1 : 0;
        }
        QVERIFY(positives > 100 && positives < 500);
    }

    void keepsVariablesApart()
    {
        QVERIFY(!subsumes(definition("c(T,A,B) :- on(T,A), on(T,B)"), definition("c(T,A,X) :- on(T,A), p(X)")));
    }

    void aConstantIsCoveredByAVariableButNotTheReverse()
    {
        const Definition red = definition("c(A) :- colour(A, red)");
        const Definition any = definition("c(A) :- colour(A, X)");
        QVERIFY(subsumes(any, red));
        QVERIFY(!subsumes(red, any));
    }

    void raisingUndoesLowering()
    {
        const Definition whole = definition("c(A,B,C) :- meno_instance(t,A), near(A,B), meno_instance(u,B), on(B,A), "
                                            "lamp(C), on(C,A), size(C,X,1), size(C,Y,Z)",
                                            {"near"});
        const Definition back = raised({whole.clause.head, lowered(whole, HeadAnswers::One)}, whole.objects);
        QVERIFY(std::ranges::is_permutation(back.clause.body, whole.clause.body));
        QVERIFY(back.symmetric == whole.symmetric);
    }
};

MENO_TEST(SubsumptionTest)
#include "subsumption_test.moc"

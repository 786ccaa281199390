#include "core/base/random.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class WriterTest : public QObject
{
    Q_OBJECT

    static Term randomTerm(Random &random, int depth)
    {
        static const std::vector<std::string> names{"a",   "table", "is", "Big", "two words", "it's", "é",
                                                    "\\",  "\n",    "",   "-",   "*",         ",",    "\\+",
                                                    "=:=", ":-",    ";",  "%",   "|",         "{}"};
        const std::string &name = names[random.between(0, static_cast<int>(names.size()) - 1)];
        const auto arguments = [&] {
            return mapped(indices(random.between(1, 2)), [&](int) { return randomTerm(random, depth - 1); });
        };
        switch (random.between(0, depth == 0 ? 4 : 9)) {
        case 0:
            return variable(variableName(random.between(0, 30)));
        case 1:
            return integer(random.between(-3, 3));
        case 2:
            return real(random.between(-9, 9) / 4.0);
        case 3:
            return {Term::Kind::String, name, {}};
        case 4:
            return atom(name);
        case 5:
            return list(arguments());
        default:
            return compound(name, arguments());
        }
    }

private Q_SLOTS:
    void writesWhatPrologReadsBack()
    {
        Random random(1);
        for (int trial = 0; trial < 1500; ++trial) {
            const Term original = randomTerm(random, 3);
            QVERIFY2(prolog::read({"", text(original) + " ."}).at(0).term == original, text(original).c_str());
        }
    }

    void writesConstraintsAsTheProtocolShowsThem() { QCOMPARE(text(term("H2 =:= H1 - 1")), "H2 =:= H1-1"); }

    void marksVariablesThatOccurOnce()
    {
        QCOMPARE(listing(prolog::readClause("p(A) :- q(A, B)")), "p(A) :-\n    q(A,_B).\n");
    }

    void putsEachGoalAfterOneThatBindsItAndTestsEarly()
    {
        QCOMPARE(text(linkedOrder(goals("a(A), c(C), X > 1, r(B,C), w(A,X), r(A,B)"))),
                 "a(A), w(A,X), X > 1, r(A,B), r(B,C), c(C)");
    }

    void leavesPlaceholdersInArgumentsAlone()
    {
        QCOMPARE(phrase("t", "%2 of %1").arg("%2").arg("%1").english(), "%1 of %2");
    }
};

MENO_TEST(WriterTest)
#include "writer_test.moc"

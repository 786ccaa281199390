#include "core/explain/rule_sentence.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class RuleSentenceTest : public QObject
{
    Q_OBJECT

    /// The types of A, B, C, … in turn.
    static VariableTypes typesOf(const QString &names)
    {
        VariableTypes types;
        for (const QString &name : names.split(' ', Qt::SkipEmptyParts))
            types.emplace(variableName(static_cast<int>(types.size())), name.toStdString());
        return types;
    }

private Q_SLOTS:
    void putsARuleInWords_data()
    {
        QTest::addColumn<QString>("clause");
        QTest::addColumn<QString>("types");
        QTest::addColumn<QString>("sentence");
        const auto row = [](const char *name, const char *clause, const char *types, const char *sentence) {
            QTest::newRow(name) << clause << types << sentence;
        };
        row("properties", "eastbound(A) :- has_car(A,B), short(B), closed(B)", "train car",
            "A train is eastbound if the train has a car that is short and closed.");
        row("two of a type", "f(A) :- has_car(A,B), has_car(A,C), three_wheels(C), has_load(B,D), long(B), round(D)",
            "train car car load",
            "A train is “f” if the train has a car B that is long, the train has a car that has three wheels, and car "
            "B has a load that is round.");
        row("constants", "odd(A) :- shape(A,u_shaped), load(A,circle,1), wheels(A,2)", "car",
            "A car is odd if the car has shape u_shaped and has load (circle, 1) and has wheels 2.");
        row("thresholds", "active(A) :- logp(A,B), gteq(B,2.5), B < 4", "drug hydrophobicity",
            "A drug is active if the drug has a logp that is at least 2.5 and less than 4.");
        row("types that say nothing", "better(A,B) :- ring_count(B,C), side_groups(A,D), gt(C,D)", "a a n n",
            "A is linked by “better” to B if B has a ring count, A has a side groups value, and the ring count is "
            "greater than the side groups value.");
        row("a shared value", "advisedBy(A,B) :- movie(C,A), movie(C,B), inPhase(A,late)", "person person movie",
            "Person A is advised by person B if person A has a movie, person B has the same movie, and person A is in "
            "phase late.");
        row("many arguments", "active(A) :- bond(A,B,C,7), charged(C)", "drug atom atom",
            "A drug is active if “bond” holds of the drug, an atom, an atom C and 7, and atom C is charged.");
        row("many of a type", "illegal(A,B,C,D) :- lt(A,C), B = D", "index index index index",
            "“illegal” holds of A, B, C and D if A is less than C, and B equals D.");
        row("recursion, no types", "ancestor(A,B) :- mother(A,C), ancestor(C,B)", "",
            "A is linked by “ancestor” to B if A is linked by “mother” to C, and C is linked by “ancestor” to B.");
        row("a list", "occurs_in(A,B) :- B = [C|D], occurs_in(A,D)", "any list any list",
            "A occurs in list B if list B starts with something and goes on with a list D, and A occurs in list D.");
        row("a list in the head", "occurs_in(A,[A|B])", "item list",
            "An item occurs in a list that starts with the item, with no further condition.");
        row("negation", "flies(A) :- \\+ heavy(A), A \\= tweety", "bird",
            "A bird flies if the bird is not heavy, and the bird differs from tweety.");
        row("arithmetic", "big(A) :- width(A,B), height(A,C), B*C > 9", "box int int",
            "A box is big if the box has a width B, the box has a height C, and B*C is greater than 9.");
        row("placeholders", "'%2x'(A) :- '%1x'(A,'%2')", "%1y", "A %1y is %2x if the %1y has %1x %2.");
        row("features end to end", "s_line(A,B,C,D,diagonal) :- stable(A,_,B,C,E,_), decreasing(A,_,B,E,D,_)", "",
            "A sensor hears one wall on a diagonal course if over the same period the distance at that sensor is "
            "stable, then decreases.");
        row("features with a gap", "s_line(A,B,C,D,_) :- stable(A,_,B,C,_,0), stable(A,_,_,_,D,_)", "",
            "Sensor B hears one wall starting at time C and ending at time D if the distance at sensor B is stable "
            "with a gradient of 0° starting at time C; and the distance at a sensor is stable ending at time D.");
        row("features of two traces", "s_line(A,B,C,D,_) :- stable(A,_,B,C,E,_), stable(F,_,B,E,D,_), odd(F), C < 3",
            "",
            "A sensor hears one wall in trace A starting at time C and ending at time D if the distance at that sensor "
            "is stable in trace A starting at time C and ending at time E; the distance at that sensor is stable in "
            "trace F starting at time E and ending at time D; trace F is odd; and time C is less than 3.");
        row("sensors of a side",
            "sg_line(A,left_side,B,C,parallel) :- s_line(A,D,B,_,parallel), sclass(A,D,_,_,left_side), "
            "s_line(A,H,I,C,parallel), sclass(A,H,_,_,left_side), d2succ(B,I)",
            "",
            "The sensors at the left side hear one wall on a parallel course starting at time B and ending at time C "
            "if a sensor at the left side hears one wall starting at time B; and a sensor at the left side hears one "
            "wall starting two steps after time B and ending at time C, all on that course.");
        row("a negated event",
            "through_door(A,B,parallel) :- sg_jump(A,left_side,C,_,diagonal), soon(A,C,B), "
            "\\+ (sg_jump(A,left_side,E,_,_), soon(A,E,C))",
            "",
            "The robot goes through a door on a parallel course at time B if the sensors at the left side hear a jump "
            "between walls on a diagonal course starting at time C (shortly before time B); and it is not so that the "
            "sensors at the left side hear a jump between walls starting shortly before time C.");
        row("an action", "action(A,turn_right) :- nearest(A,front_60,B), B =< 0.9", "time metres",
            "The robot's action at time A is “turn right” if at time A the nearest echo in the 60° arc to the front is "
            "at distance B; and distance B is at most 0.9.");
        row("the user's own opposite", "foe(A,B) :- opposite(A,B)", "",
            "A is linked by “foe” to B if A is opposite B.");
    }

    void putsARuleInWords()
    {
        QFETCH(QString, clause);
        QFETCH(QString, types);
        QTEST(sentenceFor(prolog::readClause(clause.toStdString()), typesOf(types)), "sentence");
    }

    void aStatementHasTheValuesSoFar()
    {
        const VariableTypes types = typesOf("train car");
        const Term literal = term("has_car(A,B)");
        QCOMPARE(statementFor(literal, types, {{"A", atom("t1")}}), "t1 has a car");
        QCOMPARE(statementFor(literal, types, {{"A", atom("t1")}, {"B", atom("c2")}}), "t1 has car c2");
        QCOMPARE(statementFor(term("A = [B|C]"), {}, {{"A", term("[1,2]")}, {"B", integer(1)}, {"C", term("[2]")}}),
                 "[1,2] starts with 1 and goes on with [2]");
        QCOMPARE(statementFor(term("stable(A,_,3,2,B,_)"), {}, {{"A", atom("t1")}}),
                 "the distance at sensor 3 is stable in trace t1 starting at time 2");
    }
};

MENO_TEST(RuleSentenceTest)
#include "rule_sentence_test.moc"

#include "core/repair/model_inference.h"
#include "core/repair/oracle.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

namespace meno::test {
namespace {

ClauseSet clauses(const std::string &program)
{
    return mapped(prolog::read({"test", program}), [](const auto &each) { return Clause::fromTerm(each.term); });
}

Examples examples(const std::string &positive, const std::string &negative)
{
    Examples all = mapped(clauses(positive), [](const Clause &each) { return LabelledAtom{each.head, true}; });
    append(all, mapped(clauses(negative), [](const Clause &each) { return LabelledAtom{each.head, false}; }));
    return all;
}

std::string programOf(const ClauseSet &some)
{
    return joined(mapped(some, [](const Clause &each) { return text(each); }), " ");
}

QStringList inSwipl(const ClauseSet &theory, const std::string &facts, const QString &goal)
{
    const Folder folder;
    return swipl({folder.write("theory.pl", joined(mapped(theory, listing), "") + facts)}, goal);
}

const char *const furniture = R"(
    has(d1, c1). has(d2, c2). has(d3, c3). has(c1, l1). has(c2, l2). has(c3, l3).
    long(l1). long(l2). long(l3). upright(l1). upright(l3). red(l1). red(l2). red(d3). seat(c1). seat(c2). seat(c3).)";
const std::string upper = "desk(D) :- has(D,C), chair(C). chair(C) :- seat(C), has(C,L), leg(L). ";
const char *const family = R"(
    parent(ann, bob). parent(bob, cat). parent(cat, dan). parent(dan, eve). parent(ann, fay). parent(fay, gus).)";

} // namespace

class ModelInferenceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void backtracesToTheDeepestClause()
    {
        const Rewriting result =
            repaired({clauses(upper + "leg(L) :- long(L)."), clauses(furniture), examples("", "desk(d2)."),
                      clauses(upper + "leg(L) :- long(L), upright(L).")});
        QCOMPARE(programOf(result.clauses), upper + "leg(L) :- long(L), upright(L).");
        const auto said = mapped(result.steps, [](const Rewriting::Step &step) { return step.says.english(); });
        QVERIFY(indexOf(said, "Is chair(c2) true? No.") > 0);
        QVERIFY(indexOf(said, "Is leg(l2) true? No.") > indexOf(said, "Is chair(c2) true? No."));
        QCOMPARE(programOf(result.steps.back().before), "leg(L) :- long(L).");
    }

    void stopsWhereThePartsAreRight()
    {
        const std::string lower = "chair(C) :- seat(C), has(C,L), leg(L). leg(L) :- long(L).";
        const Rewriting result =
            repaired({clauses("desk(D) :- has(D,C), chair(C). " + lower), clauses(furniture),
                      examples("desk(d3).", "desk(d2). desk(d1)."), clauses("desk(d3). " + lower)});
        QCOMPARE(programOf(result.clauses), "desk(D) :- has(D,C), chair(C), red(D). " + lower);
    }

    void findsTheUncoveredGoal()
    {
        const Rewriting result =
            repaired({clauses(upper + "leg(L) :- long(L), upright(L), red(L)."), clauses(furniture),
                      examples("desk(d3).", "desk(d2)."), clauses(upper + "leg(L) :- long(L), upright(L).")});
        QCOMPARE(programOf(result.clauses), upper + "leg(L) :- long(L), upright(L).");
    }

    void findsADeepFaultFromExamplesAlone()
    {
        const Rewriting result = repaired({clauses(upper + "leg(L) :- long(L)."), clauses(furniture),
                                           examples("desk(d1). desk(d3).", "desk(d2). chair(c2).")});
        QCOMPARE(inSwipl(result.clauses,
                         "has(d,c). has(c,l). has(e,b). has(b,k). seat(c). seat(b). long(l). long(k). upright(l).",
                         "forall(desk(X), writeln(X))"),
                 {"d"});
    }

    void looksBehindANegation()
    {
        const std::string top = "safe(X) :- thing(X), \\+sharp(X). ";
        const Rewriting result =
            repaired({clauses(top + "sharp(X) :- blade(X), steel(X)."),
                      clauses("thing(a). thing(b). thing(c). blade(a). blade(b). steel(a). steel(c)."),
                      examples("safe(c).", "safe(b)."), clauses(top + "sharp(X) :- blade(X).")});
        QCOMPARE(text(result.clauses.back()), "sharp(X) :- blade(X).");
    }

    void findsABoundOnAValue()
    {
        const ClauseSet sizes = clauses("size(a,1). size(b,4). size(c,5). size(d,9).");
        QCOMPARE(
            programOf(repaired({clauses("big(X) :- size(X,S)."), sizes, examples("big(c). big(d).", "big(a). big(b).")})
                          .clauses),
            "big(X) :- size(X,S), S > 4.");
        QCOMPARE(programOf(repaired({clauses("big(X) :- size(X,S), S > 8."), sizes, examples("big(c).", "")}).clauses),
                 "big(X) :- size(X,S), S >= 5.");
    }

    void splitsAClauseThatNoOneLiteralMends()
    {
        const Rewriting result = repaired({clauses("pet(X) :- tame(X)."),
                                           clauses(repeated("tame(d#). dog(d#). tame(c#). cat(c#). tame(o#). ", 3)),
                                           examples("pet(d1). pet(d2). pet(c1). pet(c2).", "pet(o1).")});
        QCOMPARE(programOf(result.clauses), "pet(X) :- tame(X), dog(X). pet(X) :- tame(X), cat(X).");
    }

    void removesAClauseThatIsOfNoUse()
    {
        const Rewriting result = repaired({clauses("pet(X) :- dog(X). pet(X) :- wild(X)."),
                                           clauses("dog(a). wild(b). wild(c)."), examples("pet(a).", "pet(b).")});
        QCOMPARE(programOf(result.clauses), "pet(X) :- dog(X).");
    }

    void learnsRecursion_data()
    {
        QTest::addColumn<bool>("oneAtATime");
        QTest::newRow("all at once") << false;
        QTest::newRow("as a stream") << true;
    }

    void learnsRecursion()
    {
        QFETCH(bool, oneAtATime);
        const auto learned = [&](const std::string &facts, const std::string &positive, const std::string &negative) {
            return repaired({{}, clauses(facts), examples(positive, negative), {}, oneAtATime}).clauses;
        };
        const ClauseSet member =
            learned("", "member(a,[a]). member(b,[b,c]). member(b,[a,b]). member(c,[a,b,c]). member(d,[a,d,e]).",
                    "member(a,[]). member(a,[b]). member(c,[a,b]).");
        QVERIFY2(member.size() == 2, programOf(member).c_str());
        QCOMPARE(inSwipl(member, "", "findall(X, member(X,[p,q,r,s,t]), L), sort(L,S), print(S)"), {"[p,q,r,s,t]"});

        const ClauseSet ancestor = learned(
            family, "ancestor(ann,bob). ancestor(ann,cat). ancestor(cat,dan). ancestor(bob,eve). ancestor(ann,eve).",
            "ancestor(bob,ann). ancestor(fay,cat). ancestor(bob,gus). ancestor(eve,eve). ancestor(cat,cat). "
            "ancestor(dan,bob).");
        QVERIFY2(ancestor.size() == 2, programOf(ancestor).c_str());
        QCOMPARE(inSwipl(ancestor, "parent(a,b). parent(b,c). parent(c,d). parent(d,e). parent(e,f). parent(x,y).",
                         "setof(Y, ancestor(b,Y), L), print(L)"),
                 {"[c,d,e,f]"});
    }

    void learnsAppend()
    {
        const ClauseSet result =
            repaired(
                {{},
                 {},
                 examples(
                     "app([],[],[]). app([],[a],[a]). app([],[b,c],[b,c]). app([a],[],[a]). app([a],[b],[a,b]). "
                     "app([c,d],[e],[c,d,e]). app([a,b],[c,d],[a,b,c,d]).",
                     "app([],[a],[b]). app([a],[b],[b,a]). app([a],[b],[c,b]). app([a],[b],[a]). app([a],[b],[b]). "
                     "app([a],[],[]). app([a],[b],[a,c]). app([a,b],[c],[a,c]). app([],[],[a]).")})
                .clauses;
        QVERIFY2(result.size() == 2, programOf(result).c_str());
        QCOMPARE(inSwipl(result, "", "forall(app([1,2,3],[4,5],L), print(L))"), {"[1,2,3,4,5]"});
    }

    void mendsAProgramThatLoops()
    {
        const Rewriting result =
            repaired({clauses("above(X,Y) :- parent(X,Y). above(X,Y) :- parent(X,Z), above(X,Y)."), clauses(family),
                      examples("above(ann,cat). above(ann,dan). above(ann,bob).", "above(bob,gus). above(cat,ann).")});
        QCOMPARE(inSwipl(result.clauses, family, "setof(Y, above(bob,Y), L), print(L)"), {"[cat,dan,eve]"});
    }

    void refusesBadInput()
    {
        QVERIFY(errorFrom([] { repaired({{}, {}, examples("p(X).", "")}); }).contains(u"without variables"));
        QVERIFY(errorFrom([] {
                    repaired({clauses("p(a,b)."), {}, examples("p(a).", "")});
                }).contains(u"numbers of arguments"));
        QVERIFY(errorFrom([] {
                    repaired({clauses("p(X) :- shell(X)."), {}, examples("p(a).", "")});
                }).contains(u"shell/1"));
    }
};

MENO_TEST(ModelInferenceTest)

} // namespace meno::test

#include "model_inference_test.moc"

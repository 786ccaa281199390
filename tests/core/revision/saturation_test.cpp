#include "core/revision/saturation.h"
#include "tests/core/revision/clauses.h"
#include "tests/support/programs.h"

#include <span>

using namespace meno;
using namespace meno::test;

class SaturationTest : public QObject
{
    Q_OBJECT

    static constexpr const char *pets = "pet(X) :- dog(X). pet(X) :- cat(X).";

private Q_SLOTS:
    void saturatesTheLecturesClauses()
    {
        QCOMPARE(outcomeOf(Operation::Saturate, "x :- a, b, c, d, e.", "y :- a, b, c."), "x :- a, b, c, d, e, y.");
        QCOMPARE(outcomeOf(Operation::Saturate, "fall(h, f) :- same_height(h, f), denser(h, f), larger(h, f).",
                           "heavier(A, B) :- denser(A, B), larger(A, B)."),
                 "fall(h,f) :- same_height(h,f), denser(h,f), larger(h,f), heavier(h,f).");
        QCOMPARE(outcomeOf(Operation::Rlgg, "cuddly(X) :- fluffy(X), dog(X). cuddly(X) :- fluffy(X), cat(X).", pets),
                 "cuddly(X) :- fluffy(X), pet(X).");
    }

    void agreesWithTablingInSwipl()
    {
        const std::string rules = "path(X, Y) :- e(X, Y). path(X, Z) :- path(X, Y), path(Y, Z)."
                                  " up(X, Y) :- path(X, Y), X < Y. ring(X) :- path(X, X), red(X)."
                                  " sink(Y) :- e(_, Y), \\+ e(Y, _). far(X, D) :- up(X, Y), D is Y - X, D > 2."
                                  " drains(X) :- sink(X). drains(X) :- drains(Y), e(X, Y)."
                                  " fan(X, N) :- red(X), findall(Y, e(X, Y), Ys), length(Ys, N).";
        Random random(1);
        const Folder folder;
        for (int trial = 0; trial < 6; ++trial) {
            Terms facts;
            for (int count = 0; count < 9; ++count) {
                const Term from = integer(random.between(1, 7));
                facts.push_back(count < 2 ? compound("red", {from})
                                          : compound("e", {from, integer(random.between(1, 7))}));
            }
            sortUnique(facts);
            const Terms body = saturated({atom("p"), facts}, clausesIn(rules)).body;
            QStringList derived;
            for (const Term &literal : std::span(body).subspan(facts.size()))
                derived << QString::fromStdString(text(literal));
            const std::string program =
                ":- table path/2, drains/1. " + rules + " " + programOf(mapped(facts, Clause::fromTerm));
            QStringList expected = swipl({folder.write("p.pl", program)},
                                         "forall((member(G, [path(_,_), up(_,_), ring(_), sink(_), far(_,_), "
                                         "drains(_), fan(_,_)]), distinct(G, G)), writeln(G))");
            derived.sort();
            expected.sort();
            QCOMPARE(derived, expected);
        }
    }

    void rulesThatNeedTheirArgumentsOnlyHelp()
    {
        Warnings warnings;
        const ClauseSet background = clausesIn("sum([], 0). sum([H|T], S) :- sum(T, R), S is R + H. big(N) :- N > 5."
                                               " heavy(X) :- loads(X, L), sum(L, S), big(S).");
        QCOMPARE(text(saturated(prolog::readClause("p(X) :- loads(X, [2, 4])"), background, warnings.work())),
                 "p(X) :- loads(X,[2,4]), heavy(X).");
        QCOMPARE(warnings.texts, QStringList());
    }

    void unknownValuesPassNoTest()
    {
        const std::string tall = "tall(X) :- h(X, H), H > 3. two :- h(X, _), h(Y, _), X \\== Y.";
        QCOMPARE(outcomeOf(Operation::Saturate, "p :- h(X, H), h(Y, H).", tall), "p :- h(X,H), h(Y,H).");
        QCOMPARE(outcomeOf(Operation::Saturate, "p(X) :- h(X, H), H > 3.", tall), "p(X) :- h(X,H), H > 3, tall(X).");
    }

    void aRelationMayHaveTheNameOfABuiltIn()
    {
        QCOMPARE(outcomeOf(Operation::Saturate, "p :- table(t), length(t, 3). q :- stool(s).",
                           "bare(X) :- table(X), \\+ on(_, X). long(X) :- length(X, L), L > 2."),
                 "p :- table(t), length(t,3), long(t), bare(t). q :- stool(s).");
    }

    void refusesWhatDoesNotEnd()
    {
        for (const char *rule : {"n(s(X)) :- n(X).", "n(f(X, X)) :- n(X).", "n(Y) :- n(X), Y is X + 1.",
                                 "n(s(X)) :- n(X), \\+ odd(X).", "n(f(X, Y)) :- n(X), n(Y)."})
            QVERIFY2(errorFrom([&] { outcomeOf(Operation::Saturate, "p :- n(0).", rule); }).contains("n/1"), rule);
        QCOMPARE(outcomeOf(Operation::Saturate, "p :- n(s(s(0))).", "n(X) :- n(s(X))."),
                 "p :- n(s(s(0))), n(s(0)), n(0).");
        const RewritingRequest request{.operation = Operation::Saturate,
                                       .clauses = clausesIn("p :- a(1), a(2), a(3)."),
                                       .background = clausesIn("b(X, Y) :- a(X), a(Y)."),
                                       .mostLiterals = 10};
        QVERIFY(errorFrom([&] { rewritten(request); }).contains("12 literals"));
    }

    void backgroundStaysInTheSandbox()
    {
        QVERIFY(errorFrom([] {
                    outcomeOf(Operation::Saturate, "p :- a(1).", "b(X) :- a(X), \\+ c(X), writeln(X).");
                }).contains("writeln/1"));
    }

    void generalisesPlainFactsThroughWhatTheyAreLinkedTo()
    {
        QCOMPARE(outcomeOf(Operation::Rlgg, "daughter(mary, ann). daughter(eve, tom).",
                           "parent(ann, mary). parent(tom, eve). female(mary). female(eve). female(ann). male(tom)."),
                 "daughter(A,B) :- parent(B,A), female(A).");
        QCOMPARE(outcomeOf(Operation::Saturate, "p(a).", "on(a, b). colour(a, red). colour(b, red). colour(c, red)."),
                 "p(a) :- on(a,b), colour(a,red), colour(b,red).");
    }

    void subsumesUnderTheBackground()
    {
        const std::string both = "c(X) :- fluffy(X), dog(X). c(Y) :- fluffy(Y), pet(Y).";
        QCOMPARE(outcomeOf(Operation::Subsumes, both), "c(X) :- fluffy(X), dog(X). c(Y) :- fluffy(Y), pet(Y).");
        QCOMPARE(outcomeOf(Operation::Subsumes, both, pets), "c(Y) :- fluffy(Y), pet(Y).");
        QCOMPARE(outcomeOf(Operation::Subsumes, "p(X, L) :- in(X, L). p(A, [b, A]). p(c, [b]).",
                           "in(X, [X|_]). in(X, [_|T]) :- in(X, T)."),
                 "p(X,L) :- in(X,L). p(c,[b]).");
        // That the second clause does not mention s does not make s false.
        QCOMPARE(outcomeOf(Operation::Subsumes, "p(X) :- q(X), t(X). p(X) :- r(X), t(X).", "q(X) :- r(X), \\+ s(X)."),
                 "p(X) :- q(X), t(X). p(X) :- r(X), t(X).");
    }

    void recognisesTheLecturesInstance()
    {
        const Rewriting result = rewritten({Operation::Recognise, clausesIn("instance :- p11, p12, p21, p22."),
                                            clausesIn("c2 :- p21, p22, c1. c1 :- p11, p12.")});
        QCOMPARE(result.steps.size(), 2U);
        QCOMPARE(programOf(result.steps[0].after), "instance :- p21, p22, c1.");
        QCOMPARE(programOf(result.clauses), "instance :- c2.");
    }

    void recognitionSharesPartsAndCountsEachWholeOnce()
    {
        QCOMPARE(outcomeOf(Operation::Recognise, "i :- a, b, c, z.", "x :- a, b. y :- b, c. top :- x, y."),
                 "i :- z, top.");
        QCOMPARE(outcomeOf(Operation::Recognise, "i :- leg(a), leg(b).", "pair(X, Y) :- leg(X), leg(Y), X \\== Y."),
                 "i :- pair(a,b).");
        QCOMPARE(outcomeOf(Operation::Recognise, "i :- a.", "b :- a. a :- b. c :- b, \\+ d."), "i :- c.");
    }
};

MENO_TEST(SaturationTest)
#include "saturation_test.moc"

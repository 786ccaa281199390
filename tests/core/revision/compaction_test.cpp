#include "core/revision/intra_construction.h"
#include "tests/core/revision/clauses.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class CompactionTest : public QObject
{
    Q_OBJECT

    static constexpr int predicates = 4;

    /// Goals that bind A and B and go on from there, with tests wherever they can run.
    static void extend(Terms &body, Random &random, int count, const std::string &suffix)
    {
        for (int added = 0; added < count; ++added) {
            const VariableSet bound = boundBefore(body, static_cast<int>(body.size()));
            const auto known = [&] {
                return variable(*std::next(bound.begin(), random.between(0, static_cast<int>(bound.size()) - 1)));
            };
            const Term fresh = variable("V" + std::to_string(body.size()) + suffix);
            const Terms choices{compound("e", {known(), fresh}),
                                compound("f", {fresh, known()}),
                                compound("e", {known(), known()}),
                                compound("red", {known()}),
                                compound("f", {known(), integer(random.between(1, 2))}),
                                compound("=<", {known(), known()}),
                                compound("big", {known()}),
                                compound("free", {known()}),
                                compound("is", {fresh, compound("-", {integer(5), known()})}),
                                compound("\\+", {compound("f", {known(), fresh})})};
            body.push_back(choices[random.between(0, static_cast<int>(choices.size()) - 1)]);
        }
    }

    /// Predicates whose clauses share parts with each other and with earlier predicates.
    static ClauseSet randomTheory(Random &random, const std::string &stem)
    {
        ClauseSet theory;
        for (const int number : indices(predicates)) {
            Terms shared{term("e(A, B)")};
            if (number > 0 && random.between(0, 2) > 0)
                shared = theory[random.between(0, static_cast<int>(theory.size()) - 1)].body;
            extend(shared, random, random.between(1, 3), "");
            for (int count = random.between(1, 3); count > 0; --count) {
                Clause clause{compound(stem + std::to_string(number), {variable("A"), variable("B")}), shared};
                extend(clause.body, random, random.between(0, 3), "x");
                if (random.between(0, 3) == 0)
                    std::rotate(clause.body.begin() + 1, clause.body.end() - 1, clause.body.end());
                const bool isSpecial = random.between(0, 5) == 0;
                theory.push_back(isSpecial ? substituted(clause, {{"B", integer(2)}}) : clause);
            }
        }
        return theory;
    }

    static QStringList answersOf(const ClauseSet &theory, const std::string &facts, const Terms &questions)
    {
        std::string program =
            ":- style_check(-singleton), style_check(-discontiguous), style_check(-no_effect).\n" + facts;
        for (const Clause &clause : theory)
            program.append(text(clause)).append("\n");
        for (const Term &question : questions)
            program.append("question(").append(text(question)).append(").\n");
        const Folder folder;
        return swipl({folder.write("theory.pl", program)},
                     "forall(question(Q), (catch(findall(Q, Q, L), _, L = [raised]), sort(L, S), print(S), nl))");
    }

private Q_SLOTS:
    void absorbsAsInTheLecture()
    {
        QCOMPARE(outcomeOf(Operation::Absorb, "x :- a, b, c, d, e. y :- a, b, c."), "x :- y, d, e. y :- a, b, c.");
        QCOMPARE(outcomeOf(Operation::Absorb, "c(X) :- fluffy(X), dog(X).", "pet(X) :- dog(X). pet(X) :- cat(X)."),
                 "c(X) :- fluffy(X), pet(X).");
    }

    void absorbsOnlyWhatHidesItsOwnVariables()
    {
        const std::string parent = "parent(X) :- child(X, Y).";
        QCOMPARE(outcomeOf(Operation::Absorb, "p(A) :- child(A, B), tall(B).", parent), "p(A) :- child(A,B), tall(B).");
        QCOMPARE(outcomeOf(Operation::Absorb, "p(A, B) :- child(A, B).", parent), "p(A,B) :- child(A,B).");
        QCOMPARE(outcomeOf(Operation::Absorb, "p(A) :- child(A, B), tall(B), child(A, C).", parent),
                 "p(A) :- child(A,B), tall(B), parent(A).");
        QCOMPARE(outcomeOf(Operation::Absorb, "p(ann) :- child(ann, bob).", parent), "p(ann) :- parent(ann).");
        QCOMPARE(outcomeOf(Operation::Compact, "p(ann) :- child(ann, bob).", parent), "p(ann) :- child(ann,bob).");
    }

    void neverMakesACircle()
    {
        for (const Operation operation : {Operation::Absorb, Operation::Compact}) {
            QCOMPARE(outcomeOf(operation, "x :- a, b. y :- a, b."), "x :- y. y :- a, b.");
            QCOMPARE(
                outcomeOf(operation, "x(A) :- a(A), meno_instance(x, A), b(A).", "y(A) :- a(A), meno_instance(x, A)."),
                "x(A) :- a(A), meno_instance(x,A), b(A).");
        }
    }

    void constructsAsInTheLecture()
    {
        const Rewriting result = rewritten({.operation = Operation::Intra,
                                            .clauses = clausesIn("x :- b, c, d, e. x :- a, b, d, f."),
                                            .taken = {"x_kind"}});
        QCOMPARE(programOf(result.clauses), "x :- b, d, x_kind2. x_kind2 :- c, e. x_kind2 :- a, f.");
        QCOMPARE(result.invented, (std::vector<Predicate>{{"x_kind2", 0}}));
    }

    void inventsWithJustTheSharedVariables()
    {
        QCOMPARE(outcomeOf(Operation::Intra, "g(X, Y) :- p(X, Z), p(Z, Y), male(Z), owns(Z, H)."
                                             " g(A, B) :- female(C), p(C, B), p(A, C)."),
                 "g(X,Y) :- p(X,Z), p(Z,Y), g_kind(Z). g_kind(Z) :- male(Z), owns(Z,H). g_kind(C) :- female(C).");
        QCOMPARE(outcomeOf(Operation::Intra, "p(X, a) :- q(X), r(X). p(X, [b]) :- q(X)."),
                 "p(X,A) :- q(X), p_kind(X,A). p_kind(X,a) :- r(X). p_kind(X,[b]).");
        QCOMPARE(outcomeOf(Operation::Intra, "p(X) :- q(X), h(X, V), V > 1. p(X) :- q(X), w(X, V), V > 1."),
                 "p(X) :- q(X), p_kind(X). p_kind(X) :- h(X,V), V > 1. p_kind(X) :- w(X,V), V > 1.");
        QVERIFY(!intraConstruction(clausesIn("p :- a, !, b. p :- a, c.")));
        QVERIFY(!intraConstruction(clausesIn("p :- a. p :- b.")));
    }

    void compactsOnlyWhereEveryClauseIsMatched()
    {
        const std::string pets = "pet(X) :- dog(X), tame(X). pet(X) :- cat(X).";
        const std::string dogs = "c(X) :- fluffy(X), dog(X), tame(X).";
        QCOMPARE(outcomeOf(Operation::Compact, dogs, pets), dogs);
        QCOMPARE(outcomeOf(Operation::Compact, dogs + " c(Y) :- cat(Y), fluffy(Y).", pets),
                 "c(X) :- fluffy(X), pet(X).");
        QCOMPARE(outcomeOf(Operation::Compact, dogs, "pet(X) :- dog(X), tame(X). pet(tom)."), dogs);
    }

    void searchesBeyondTheGreediestStep()
    {
        QCOMPARE(
            outcomeOf(Operation::Compact, "x :- a, b, c, d, e, f.", "mid :- b, c, d, e. l :- a, b, c. r :- d, e, f."),
            "x :- l, r.");
    }

    void keepsEveryAnswerInSwipl_data()
    {
        QTest::addColumn<bool>("compacts");
        QTest::newRow("intra") << false;
        QTest::newRow("compact") << true;
    }

    void keepsEveryAnswerInSwipl()
    {
        QFETCH(bool, compacts);
        Random random(1);
        std::string facts = "big(X) :- X > 1. free(X) :- \\+ red(X). red(1). red(2). red(4).\n";
        for (int count = 0; count < 18; ++count) {
            const Term fact =
                compound(count < 11 ? "e" : "f", {integer(random.between(1, 4)), integer(random.between(1, 4))});
            facts.append(text(fact)).append(".\n");
        }
        ClauseSet before;
        ClauseSet after;
        Terms questions;
        std::size_t steps = 0;
        for (const int trial : indices(150)) {
            const ClauseSet theory = randomTheory(random, "t" + std::to_string(trial) + "_");
            const Rewriting result =
                rewritten({compacts ? Operation::Compact : Operation::Intra, theory, clausesIn(facts)});
            int saved = 0;
            for (const Rewriting::Step &step : result.steps) {
                saved += symbolCount(step.before) - symbolCount(step.after);
                QVERIFY(!compacts || step.says.arguments.back() ==
                                         std::to_string(symbolCount(step.before) - symbolCount(step.after)));
            }
            QCOMPARE(symbolCount(theory) - symbolCount(result.clauses), saved);
            steps += result.steps.size();
            append(before, theory);
            append(after, result.clauses);
            for (const std::vector<int> &group : positionsByPredicate(theory))
                questions.push_back(compound(theory[group[0]].head.name, {variable("_"), variable("_")}));
        }
        const QStringList expected = answersOf(before, facts, questions);
        const QStringList found = answersOf(after, facts, questions);
        QCOMPARE(expected.size(), std::ssize(questions));
        for (const int position : indices(questions.size())) {
            if (expected[position] != "[raised]")
                QCOMPARE(found.value(position), expected[position]);
        }
        QVERIFY(steps > 200 && expected.filter("(").size() > 200);
    }

    void givesTheBestSoFarWhenStopped()
    {
        const ClauseSet clauses = clausesIn("y :- a, b, c. " + repeated("x# :- a, b, c, d#. ", 20));
        std::stop_source source;
        int reports = 0;
        const auto stopSoon = [&](const Message &, double) { ++reports == 5 && source.request_stop(); };
        const Rewriting result = rewritten({Operation::Compact, clauses}, {source.get_token(), stopSoon});
        QCOMPARE(result.steps.size(), 4U);
        QCOMPARE(symbolCount(result.clauses), symbolCount(clauses) - 8);
    }
};

MENO_TEST(CompactionTest)
#include "compaction_test.moc"

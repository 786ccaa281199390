#include "core/revision/lgg.h"
#include "core/revision/subsumption.h"
#include "tests/core/revision/clauses.h"
#include "tests/support/programs.h"

#include <QThread>

#include <thread>

using namespace meno;
using namespace meno::test;
using prolog::readClause;

class GeneralityTest : public QObject
{
    Q_OBJECT

    /// Each pair by the textbook's test, in stock swipl.
    static QStringList verdictsOfSwipl(const std::vector<std::pair<Clause, Clause>> &pairs)
    {
        std::string program = ":- style_check(-singleton).\n"
                              "within([], _).\nwithin([L|Ls], Body) :- member(L, Body), within(Ls, Body).\n"
                              "verdict(G, S, V) :- copy_term(G, H-B), numbervars(S, 0, _),\n"
                              "    ( S = H-Body, within(B, Body) -> V = yes ; V = no ).\n";
        const auto written = [](const Clause &clause) { return compound("-", {clause.head, list(clause.body)}); };
        for (const auto &[general, specific] : pairs)
            program.append(text(compound("pair", {written(general), written(specific)}))).append(".\n");
        const Folder folder;
        return swipl({folder.write("pairs.pl", program)}, "forall((pair(G, S), verdict(G, S, V)), writeln(V))");
    }

    /// Some of the literals, with some occurrences of terms made variables of their own.
    static Clause loosened(Clause clause, Random &random)
    {
        std::erase_if(clause.body, [&](const Term &) { return random.between(0, 2) == 0; });
        int count = 0;
        for (Term &goal : clause.body) {
            if (random.between(0, 2) == 0)
                goal.args.back() = variable("Own" + std::to_string(++count));
        }
        return clause;
    }

private Q_SLOTS:
    void subsumptionAgreesWithSwipl()
    {
        Random random(1);
        std::vector<std::pair<Clause, Clause>> pairs;
        QStringList verdicts;
        while (pairs.size() < 1500) {
            const Clause general = randomClause(random, random.between(1, 8), 7);
            const Clause specific = randomClause(random, random.between(5, 25), 4);
            const std::optional<Substitution> found = subsumingSubstitution(general, specific);
            if (found) {
                const Clause image = substituted(general, *found);
                QCOMPARE(image.head, specific.head);
                QVERIFY(std::ranges::all_of(image.body, [&](const Term &l) { return contains(specific.body, l); }));
            }
            pairs.emplace_back(general, specific);
            verdicts << (found ? "yes" : "no");
        }
        QCOMPARE(verdicts, verdictsOfSwipl(pairs));
        QVERIFY(verdicts.count("yes") > 200 && verdicts.count("no") > 200);
    }

    void twoVariablesMayBeOneThing()
    {
        QVERIFY(thetaSubsumes(readClause("p(X) :- q(X, Y), q(Y, X)"), readClause("p(a) :- q(a, a)")));
        QVERIFY(!thetaSubsumes(readClause("p(X, X)"), readClause("p(A, B)")));
        QVERIFY(!thetaSubsumes(readClause("p(1)"), readClause("p('1')")));
        QVERIFY(thetaSubsumes(readClause("p([H|T]) :- p(T)"), readClause("p([1, 2]) :- p([2])")));
    }

    void aVariableOfANegationTakesNoValue()
    {
        const Clause onNothing = readClause("p(X) :- q(X), \\+ on(X, Y)");
        QVERIFY(!thetaSubsumes(onNothing, readClause("p(X) :- q(X), \\+ on(X, a)")));
        QVERIFY(!thetaSubsumes(onNothing, readClause("p(X) :- q(X), r(Y), \\+ on(X, Y)")));
        QVERIFY(thetaSubsumes(onNothing, readClause("p(a) :- q(a), r(a), \\+ on(a, _)")));
    }

    void stopsInAHopelessSearch()
    {
        // Fourteen pigeons do not fit in thirteen holes, but it takes for ever to find out.
        const auto clique = [](int size) {
            Clause clause{atom("p"), {}};
            for (const int edge : indices(static_cast<std::size_t>(size) * size)) {
                if (edge / size != edge % size)
                    clause.body.push_back(
                        compound("e", {variable(variableName(edge / size)), variable(variableName(edge % size))}));
            }
            return clause;
        };
        std::stop_source source;
        const std::jthread stopper([&] {
            QThread::msleep(50);
            source.request_stop();
        });
        QVERIFY(!thetaSubsumes(clique(14), clique(13), source.get_token()));
    }

    void dropsSubsumedClauses()
    {
        QCOMPARE(outcomeOf(Operation::Subsumes, "p(a) :- q(a), r(a). p(X) :- q(X). p(Y) :- q(Y). s(a)."),
                 "p(X) :- q(X). s(a).");
        QCOMPARE(outcomeOf(Operation::Subsumes, "p(a) :- !, fail. p(X)."), "p(a) :- !, fail. p(X).");
    }

    void reductionIsEquivalentAndLeast()
    {
        Random random(2);
        int shortened = 0;
        for (int trial = 0; trial < 400; ++trial) {
            const Clause clause = randomClause(random, random.between(2, 14), random.between(3, 14));
            const Clause least = reduced(clause);
            QVERIFY2(thetaSubsumes(clause, least) && thetaSubsumes(least, clause), text(clause).c_str());
            for (const int position : indices(least.body.size())) {
                Clause shorter = least;
                shorter.body.erase(shorter.body.begin() + position);
                QVERIFY2(!thetaSubsumes(least, shorter), text(clause).c_str());
            }
            shortened += least.body.size() < clause.body.size() ? 1 : 0;
        }
        QVERIFY(shortened > 100);
    }

    void reductionKeepsTestsAfterWhatTheyNeed()
    {
        QCOMPARE(outcomeOf(Operation::Reduce, "p :- q(Y, U), Y > 1, q(Y, a)."), "p :- q(Y,a), Y > 1.");
        QCOMPARE(outcomeOf(Operation::Reduce, "p(X) :- q(X, Y), q(X, Z)."), "p(X) :- q(X,Y).");
    }

    void generalisesTheLecturesTerms()
    {
        const auto [general, inverse] = lgg(term("p(g(a), a)"), term("p(g(b), b)"));
        QCOMPARE(text(general), "p(g(A),A)");
        QCOMPARE(text(inverse), "{A/(a, b)}");
        QCOMPARE(text(lgg(term("p([1, 2], X)"), term("p([1, 3, 4], X)")).general), "p([1,A|B],X)");
    }

    void generalisesTheLecturesClauses()
    {
        QCOMPARE(outcomeOf(Operation::Lgg, "melted(bit1) :- bit_of_iron(bit1), heated(bit1, 419)."
                                           " melted(bit2) :- bit_of_iron(bit2), heated(bit2, 419)."),
                 "melted(A) :- bit_of_iron(A), heated(A,419).");
        QCOMPARE(outcomeOf(Operation::Lgg, "cuddly_pet(X) :- fluffy(X), dog(X). cuddly_pet(X) :- fluffy(X), cat(X)."),
                 "cuddly_pet(X) :- fluffy(X).");

        const Rewriting result =
            rewritten({Operation::Lgg, clausesIn("q(g(a)) :- p(g(a), h(b)), r(h(b), c), r(h(b), e)."
                                                 " q(X) :- p(X, Y), r(Y, Z), r(h(W), Z).")});
        QCOMPARE(programOf(result.steps[0].after), "q(A) :- p(A,B), r(B,C), r(h(D),C), r(B,E), r(h(D),E).");
        QCOMPARE(result.steps[0].says.arguments[0], "{A/(g(a), X), B/(h(b), Y), C/(c, Z), D/(b, W), E/(e, Z)}");
        QCOMPARE(programOf(result.clauses), "q(A) :- p(A,B), r(B,C), r(h(D),C).");
    }

    void lggIsTheLeastThatSubsumesBoth()
    {
        Random random(3);
        int common = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const Clause first = randomClause(random, random.between(1, 8), 4);
            Clause second = randomClause(random, random.between(4, 12), 3);
            second.head = trial % 4 == 0 ? second.head : first.head;
            const auto [whole, inverse] = unreducedLgg(first, second);
            Substitution back;
            for (const InverseBinding &binding : inverse)
                back[binding.variable] = binding.second;
            QVERIFY(std::ranges::all_of(substituted(whole.body, back),
                                        [&](const Term &l) { return contains(second.body, l); }));

            const Clause general = lgg({first, second});
            QVERIFY(thetaSubsumes(general, first) && thetaSubsumes(general, second));
            for (int guess = 0; guess < 10; ++guess) {
                const Clause other = guess % 2 == 0 ? loosened(first, random) : randomClause(random, 3, 6);
                const bool subsumesBoth = thetaSubsumes(other, first) && thetaSubsumes(other, second);
                QCOMPARE(thetaSubsumes(other, general), subsumesBoth);
                common += subsumesBoth ? 1 : 0;
            }
        }
        QVERIFY(common > 300);
    }

    void lggKeepsOnlyTestsThatCanRun()
    {
        const auto of = [](const std::string &clauses) { return outcomeOf(Operation::Lgg, clauses); };
        QCOMPARE(of("p(X) :- h(X, H), H > 3. p(X) :- h(X, H), H > 5."), "p(X) :- h(X,H).");
        QCOMPARE(of("p(X) :- h(X, H), H > 3, a(X). p(Y) :- h(Y, H), H > 3."), "p(A) :- h(A,H), H > 3.");
        QCOMPARE(of("p(X) :- q(X), \\+ on(X, a). p(X) :- q(X), \\+ on(X, b)."), "p(X) :- q(X).");
        QCOMPARE(of("p(X) :- q(X), \\+ on(X, _). p(X) :- q(X), \\+ on(X, b)."), "p(X) :- q(X).");
        QCOMPARE(of("p(X) :- q(X), \\+ on(X, _). p(X) :- q(X), r(X), \\+ on(X, _)."), "p(X) :- q(X), \\+ on(X,A).");
        QCOMPARE(of("p(X) :- h(X, H), D is H*2, w(X, D). p(X) :- h(X, H), D is H*2, a(X), w(X, D)."),
                 "p(X) :- h(X,H), D is H*2, w(X,D).");
        QCOMPARE(of("p(X) :- h(X, H), D is H*2, D > 1. p(X) :- h(X, H), D is H*3, D > 1."), "p(X) :- h(X,H).");
    }

    void refusesALargeLggWithItsSize()
    {
        const std::string chain = "p(0) :- " + repeated("e(a#, b#), ", 120) + "true. ";
        const std::string other = "p(1) :- " + repeated("e(c#, d#), ", 110) + "true. ";
        QVERIFY(errorFrom([&] { outcomeOf(Operation::Lgg, chain + other); }).contains("13200 literals"));
        QVERIFY(errorFrom([&] { lgg(clausesIn("p(a). q(a).")); }).contains("p/1 and for q/1"));
        QVERIFY(errorFrom([&] { outcomeOf(Operation::Lgg, "p :- X."); }).contains("small letter"));
    }

    void everyOperationHasAWordAndTakesNothingOrAStop()
    {
        std::stop_source source;
        source.request_stop();
        const ClauseSet clauses = clausesIn("x :- a, b, c, d, e. x :- a, b, c, d, f. y :- a, b.");
        for (const int number : indices(static_cast<int>(Operation::Exceptions) + 1)) {
            const auto operation = static_cast<Operation>(number);
            QCOMPARE(operationNamed(keyword(operation)), operation);
            QVERIFY(rewritten({operation}).clauses.empty());
            QCOMPARE(programOf(rewritten({operation, clauses}, {source.get_token()}).clauses), programOf(clauses));
        }
        QVERIFY(!operationNamed("repair"));
    }
};

MENO_TEST(GeneralityTest)
#include "generality_test.moc"

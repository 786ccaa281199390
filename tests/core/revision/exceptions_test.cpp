#include "tests/core/revision/clauses.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class ExceptionsTest : public QObject
{
    Q_OBJECT

    /// The lecture's blocks. The head's argument is the block that stands on the lowest.
    static RewritingRequest blocks()
    {
        return {.operation = Operation::Exceptions,
                .clauses = clausesIn(
                    "p(t1) :- on(t1,t2), sphere(t1), green(t1), cube(t2), green(t2).\n"
                    "p(t3) :- on(t3,t4), pyramid(t3), blue(t3), cube(t4), green(t4).\n"
                    "p(t5) :- on(t5,t6), cube(t5), yellow(t5), cube(t6), green(t6).\n"
                    "p(t8) :- on(t7,t8), on(t8,t9), cube(t7), green(t7), cube(t8), red(t8), cube(t9), green(t9)."),
                .counterExamples = clausesIn("p(t10) :- on(t10,t11), sphere(t10), blue(t10), cube(t11), green(t11).\n"
                                             "p(t12) :- on(t12,t13), sphere(t12), green(t12), cube(t13), blue(t13).\n"
                                             "p(t15) :- on(t14,t15), on(t15,t16), cube(t14), yellow(t14), cube(t15), "
                                             "blue(t15), cube(t16), green(t16).\n"
                                             "p(t17) :- on(t17,t18), cube(t17), blue(t17), cube(t18), green(t18).")};
    }

    struct Labelled
    {
        Clause example;
        bool isPositive;
    };

    /// One block on another: positive if the lower is green, unless the upper is blue and no pyramid.
    static Labelled randomStack(Random &random, int number)
    {
        const auto pick = [&](const std::vector<std::string> &names) {
            return names[random.between(0, static_cast<int>(names.size()) - 1)];
        };
        const Term upper = atom("u" + std::to_string(number));
        const Term lower = atom("l" + std::to_string(number));
        Terms body{compound("on", {upper, lower})};
        for (const Term &block : {upper, lower}) {
            body.push_back(compound(
                block == upper ? pick({"blue", "blue", "green", "red"}) : pick({"green", "green", "red"}), {block}));
            body.push_back(compound(pick({"cube", "sphere", "pyramid"}), {block}));
            body.push_back(compound(pick({"small", "medium", "large"}), {block}));
            body.push_back(compound(pick({"wood", "steel"}), {block}));
        }
        return {{compound("p", {upper}), body},
                body[5].name == "green" && (body[1].name != "blue" || body[2].name == "pyramid")};
    }

    static int rightInSwipl(const ClauseSet &theory, const std::vector<Labelled> &cases)
    {
        std::string program = ":- style_check(-discontiguous).\n";
        for (const Clause &clause : theory)
            program += listing(clause);
        for (const auto &[example, isPositive] : cases) {
            program.append(programOf(mapped(example.body, Clause::fromTerm)))
                .append(isPositive ? " right :- " : " right :- \\+ ")
                .append(text(compound("once", {example.head})))
                .append(".\n");
        }
        const Folder folder;
        const QStringList lines =
            swipl({folder.write("theory.pl", program)}, "aggregate_all(count, right, N), writeln(N)");
        return lines.size() == 1 ? lines[0].toInt() : -1;
    }

private Q_SLOTS:
    void givesTheLecturesRule()
    {
        RewritingRequest request = blocks();
        for (const bool stopsByMdl : {true, false}) {
            request.stopsByMdl = stopsByMdl;
            QCOMPARE(programOf(rewritten(request).clauses),
                     "p(A) :- on(A,B), cube(B), green(B), \\+ (blue(A), \\+ pyramid(A)).");
        }
    }

    void takesHeadsWithoutArguments()
    {
        RewritingRequest request = blocks();
        for (ClauseSet *examples : {&request.clauses, &request.counterExamples}) {
            for (Clause &example : *examples)
                example.head = atom("p");
        }
        const Rewriting result = rewritten(request);
        QCOMPARE(result.steps.size(), 3U);
        QCOMPARE(programOf(result.steps[0].after), "p :- on(A,B), cube(B), green(B).");
        QCOMPARE(programOf(result.steps[1].after), "p :- on(A,B), cube(B), green(B), \\+ blue(A).");
        QCOMPARE(programOf(result.clauses), "p :- on(A,B), cube(B), green(B), \\+ (blue(A), \\+ pyramid(A)).");
    }

    void describesPlainFactsByTheBackground()
    {
        RewritingRequest request = blocks();
        for (ClauseSet *examples : {&request.clauses, &request.counterExamples}) {
            for (Clause &example : *examples)
                append(request.background, mapped(std::exchange(example.body, {}), Clause::fromTerm));
        }
        QCOMPARE(programOf(rewritten(request).clauses), programOf(rewritten(blocks()).clauses));
    }

    void makesAnExceptionOfAValue()
    {
        const RewritingRequest request{
            .operation = Operation::Exceptions,
            .clauses = clausesIn("flies(a) :- kind(a, robin). flies(b) :- kind(b, owl). flies(c) :- kind(c, owl)."),
            .counterExamples = clausesIn("flies(d) :- kind(d, emu). flies(e) :- kind(e, emu).")};
        QCOMPARE(programOf(rewritten(request).clauses), "flies(A) :- kind(A,B), \\+ B = emu.");
    }

    void saysWhenAnExampleIsOnBothSides()
    {
        RewritingRequest request = blocks();
        request.counterExamples.push_back(request.clauses[0]);
        Warnings warnings;
        const Rewriting result = rewritten(request, warnings.work());
        QCOMPARE(warnings.texts.filter("p(t1) is both").size(), 1);
        QVERIFY(result.steps.back().says.text.starts_with("Stop here"));
    }

    void mdlBeatsNoStopOnNoisyLabels()
    {
        constexpr int runs = 5;
        constexpr int unseen = 400;
        std::map<bool, int> right;
        for (const int seed : indices(runs)) {
            Random random(seed);
            RewritingRequest request{Operation::Exceptions};
            RewritingRequest clean = request;
            for (const int number : indices(150)) {
                const auto [example, isPositive] = randomStack(random, number);
                (isPositive != (number % 10 == 0) ? request.clauses : request.counterExamples).push_back(example);
                (isPositive ? clean.clauses : clean.counterExamples).push_back(example);
            }
            const auto cases = mapped(indices(unseen), [&](int number) { return randomStack(random, 1000 + number); });
            QCOMPARE(rightInSwipl(rewritten(clean).clauses, cases), unseen);
            for (const bool stopsByMdl : {true, false}) {
                request.stopsByMdl = stopsByMdl;
                right[stopsByMdl] += rightInSwipl(rewritten(request).clauses, cases);
            }
        }
        qInfo("Right of %d: %d with the stop, %d without", runs * unseen, right[true], right[false]);
        QVERIFY(right[true] > right[false]);
        QVERIFY(right[true] > runs * unseen * 9 / 10 && right[false] > runs * unseen / 2);
    }
};

MENO_TEST(ExceptionsTest)
#include "exceptions_test.moc"

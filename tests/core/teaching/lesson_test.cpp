#include "core/base/random.h"
#include "core/formats/concept_export.h"
#include "core/formats/prolog_file.h"
#include "core/planning/plan.h"
#include "core/teaching/candidates.h"
#include "core/teaching/simulated_teacher.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class LessonTest : public QObject
{
    Q_OBJECT

    static Lesson taught(const Scene &example, const std::string &target, const LessonSettings &settings = {},
                         const Library &library = {})
    {
        Lesson lesson(generalise(example, library), settings);
        const SimulatedTeacher teacher(readPrologFile({"target.pl", target}).clauses, lesson.generalisation());
        while (const std::optional<Question> question = lesson.nextQuestion())
            lesson.answer(teacher.answer(*question));
        return lesson;
    }

    static Lesson taughtExample(const QString &name, const LessonSettings &settings = {})
    {
        return taught(exampleScene(name + ".pl"), contentOf(examplePath(name + "_target.pl")).toStdString(), settings);
    }

    static Library libraryWith(const Lesson &lesson)
    {
        Library library;
        library.put(library.draft(lesson.theory().clause.head.name, Origin::Taught, {lesson.theory()}));
        return library;
    }

    static std::string literals(const Constraints &constraints)
    {
        Terms all = mapped(constraints, &Constraint::literal);
        std::ranges::sort(all);
        return text(all);
    }

    static bool accepts(const Constraints &constraints, const Substitution &values)
    {
        return std::ranges::all_of(constraints, [&](const Constraint &each) { return each.holdsIn(values); });
    }

private Q_SLOTS:
    void learnsThePapersL()
    {
        const Lesson lesson = taughtExample("ell");
        QCOMPARE(literals(lesson.constraints()), "equal(B1,W1), equal(P1,nw_top), sub(H2,H1,1)");
        QVERIFY(lesson.questionsAnswered() <= 3);
        QCOMPARE(lesson.score().total(), 0.0);
        const Folder folder;
        QCOMPARE(ellExam().resultOf(folder.write("ell.pl", exportConcepts(libraryWith(lesson)))), ellExam().expected);
    }

    void learnsThePapersDivert()
    {
        const Folder folder;
        const QString theory = folder.write("divert.pl", exportConcepts(libraryWith(taughtExample("divert"))));
        QCOMPARE(divertExam().resultOf(theory), divertExam().expected);
    }

    void twoLiteralsNeverMatchOneFact()
    {
        const Lesson lesson = taught(scene("example(d(r)). from(r, eye, 3). from(r, ear, 5). into(r, 8)."),
                                     "d(R) :- from(R,A,X), from(R,B,Y), A \\== B, into(R,Z), sum(X,Y,Z).");
        const Scene cases =
            scene("from(good,a,2). from(good,b,2). into(good,4). from(twice,a,3). from(twice,b,5). into(twice,6).");
        QCOMPARE(instancesIn(cases, libraryWith(lesson)), QStringList{"d: good"});
    }

    void offersEveryKindOfConstraintThatHolds()
    {
        const Generalisation example =
            generalise(scene("example(e(s)). a(s,2). b(s,4). c(s,6). x(s,red). y(s,red)."), {});
        QCOMPARE(
            literals(candidateConstraints(example)),
            "equal(A1,2), equal(B1,4), equal(C1,6), equal(X1,Y1), equal(X1,red), equal(Y1,red), greater(B1,A1), "
            "greater(C1,A1), "
            "greater(C1,B1), sub(A1,B1,2), sub(A1,C1,4), sub(B1,C1,2), sum(A1,B1,C1), times(B1,A1,2), times(C1,A1,3)");
    }

    void learnsRandomTargetsExactly()
    {
        Random random(9);
        for (int trial = 0; trial < 40; ++trial) {
            std::string facts = "example(e(s)).";
            for (const char *name : {"a", "b", "c", "d"})
                facts += std::string(" ") + name + "(s," + std::to_string(random.between(1, 6)) + ").";
            const Generalisation example = generalise(scene(facts), {});
            const Constraints all = candidateConstraints(example);
            const Constraints target = mapped(indices(random.between(0, 2)), [&](int) {
                return all[random.between(0, static_cast<int>(all.size()) - 1)];
            });
            Clause clause = example.definition.clause;
            append(clause.body, mapped(target, &Constraint::goal));

            const Lesson lesson =
                taught(scene(facts), text(clause), {.seed = static_cast<std::uint64_t>(trial), .thorough = true});
            for (int code = 0; code < 6 * 6 * 6 * 6; ++code) {
                const Substitution values{{"A1", integer(1 + code % 6)},
                                          {"B1", integer(1 + code / 6 % 6)},
                                          {"C1", integer(1 + code / 36 % 6)},
                                          {"D1", integer(1 + code / 216)}};
                QVERIFY2(accepts(lesson.constraints(), values) == accepts(target, values),
                         (facts + text(clause) + literals(lesson.constraints())).c_str());
            }
        }
    }

    void doesNotOfferWhatAnswersImplyOrRuleOut()
    {
        Lesson lesson(generalise(scene("example(e(s)). a(s,7). b(s,7). c(s,7). d(s,9)."), {}), {});
        lesson.answer({Answer::Kind::Chose, goals("A1 =:= B1, B1 =:= C1, D1 > A1"), goals("A1 =:= B1, B1 =:= C1")});
        QCOMPARE(literals(lesson.undecided()), "equal(A1,7), equal(D1,9)");
    }

    void fractionsAreEqualWithinRounding()
    {
        const Lesson lesson = taught(scene("example(m(s)). a(s,0.1). b(s,0.2). c(s,0.3)."),
                                     "m(S) :- a(S,A), b(S,B), c(S,C), abs(A+B-C) < 1.0e-9.");
        QCOMPARE(instancesIn(scene("a(x,1.1). b(x,2.2). c(x,3.3). a(y,1.1). b(y,2.2). c(y,3.4)."), libraryWith(lesson)),
                 QStringList{"m: x"});
    }

    void aSecondExampleRemovesCoincidencesAndExtras()
    {
        const Generalisation both = generalise(
            scene("example(e(s)). a(s,4). b(s,4). c(s,5). shiny(s). example(e(t)). a(t,6). b(t,6). c(t,2)."), {});
        QCOMPARE(text(both.definition.clause), "e(S) :- a(S,A1), b(S,B1), c(S,C1).");
        QCOMPARE(literals(candidateConstraints(both)), "equal(A1,B1)");
    }

    void aTaughtConceptIsAPartOfTheNext()
    {
        const Library library = libraryWith(taughtExample("ell"));
        Scene frame = exampleScene("ell.pl");
        frame.facts[0] = term("example(sign(f))");
        frame.facts.push_back(term("shows(f, s)"));
        QCOMPARE(text(generalise(frame, library).definition.clause),
                 "sign(S) :- shows(S,A), ell(A), height(A,H1), base(A,B1).");
    }

    void theStrictRuleDropsAdviceThatDoesNotLowerTheScore()
    {
        for (const bool strict : {false, true}) {
            Lesson lesson(generalise(scene("example(e(s)). a(s,3). b(s,3)."), {}), {.strict = strict});
            QCOMPARE(lesson.answer({Answer::Kind::Wrote, {}, goals("A1 =:= B1")}).has_value(), strict);
            QCOMPARE(lesson.constraints().empty(), strict);
        }
    }

    void admitsWhenItCannotExplainARefusal()
    {
        Lesson lesson(generalise(scene("example(e(s)). w(s,3). h(s,5). d(s,7). area(s,15)."), {}), {});
        std::optional<Message> last = lesson.answer(Answer::markingWrong({{"A1", integer(16)}}));
        while (const std::optional<Question> question = lesson.nextQuestion())
            last = lesson.answer(question->options.empty() ? Answer::judging(*question, false)
                                                           : Answer::choosing(*question, {}));
        QVERIFY(last && last->english().find("wider than you mean") != std::string::npos);
    }

    void aHeadMayHoldOnlyValues()
    {
        const Lesson lesson =
            taught(scene("example(post(5)). tower(t). height(t,4)."), "post(H) :- tower(T), height(T,X), X =:= H-1.");
        QCOMPARE(text(lesson.theory().clause), "post(P1) :- tower(A), height(A,H1), H1 =:= P1-1.");
    }

    void whatIsAdmittedWithoutAnOptionBreaksIt()
    {
        const Lesson lesson(generalise(exampleScene("ell.pl"), {}), {});
        for (const Constraint &option : lesson.undecided())
            QVERIFY2(!option.holdsIn(lesson.admittedWithout(option).value()), text(option.goal()).c_str());
    }

    void planDistanceGrowsWithTheDifference()
    {
        const Generalisation ell = generalise(exampleScene("ell.pl"), {});
        const auto distanceWith = [&](Substitution changes) {
            changes.merge(Substitution(ell.examples[0]));
            return planDistance(genericPlan(ell.definition, changes), genericPlan(ell.definition, ell.examples[0]));
        };
        QCOMPARE(distanceWith({}), 0.0);
        QVERIFY(distanceWith({{"W1", integer(9)}}) > 0);
        QVERIFY(distanceWith({{"W1", integer(9)}, {"H2", integer(7)}, {"P1", atom("middle")}}) >
                distanceWith({{"W1", integer(9)}}));
    }

    void saysWhatIsWrongWithAnExampleOrATarget()
    {
        QVERIFY(errorFrom([] { generalise(scene("a(s,1)."), {}); }).contains("does not say which object"));
        QVERIFY(errorFrom([] { generalise(scene("example(e(t)). a(s,1)."), {}); }).contains("No fact describes"));
        QVERIFY(
            errorFrom([] { generalise(scene("example(e(s)). example(f(s)). a(s,1)."), {}); }).contains("two concepts"));
        QVERIFY(errorFrom([] {
                    taught(scene("example(e(s)). a(s,1)."), "e(S) :- a(S,X), X > 3.");
                }).contains("does not accept"));
        QVERIFY(errorFrom([] {
                    taught(scene("example(e(s)). a(s,1)."), "f(S) :- a(S,_).");
                }).contains("does not define e/1"));
    }
};

MENO_TEST(LessonTest)
#include "lesson_test.moc"

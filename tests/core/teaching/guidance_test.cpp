#include "core/curricula/random_facts.h"
#include "core/experiments/course.h"
#include "core/formats/concept_export.h"
#include "core/formats/prolog_file.h"
#include "core/teaching/realisation.h"
#include "core/teaching/simulated_teacher.h"
#include "sessions/lesson_commands.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/session.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class GuidanceTest : public QObject
{
    Q_OBJECT

    static Library with(const TaughtConcept &taught, Library library = {})
    {
        library.put(taught.entry);
        return library;
    }

    static std::string ellTarget() { return contentOf(examplePath("ell_target.pl")).toStdString(); }

    static Lesson lessonOn(const std::string &facts, const LessonSettings &settings = {})
    {
        return {generalise(scene(facts), {}), settings};
    }

    static std::shared_ptr<const Input> input(const std::string &facts) { return readInput({"e.pl", facts}); }

    /// The objects of which stock Prolog proves `e/1`.
    static QStringList acceptedBy(const Library &library, const std::string &facts, const QString &objects)
    {
        const Folder folder;
        return swipl({folder.write("e.pl", exportConcepts(library)),
                      folder.write("f.pl", ":- style_check(-discontiguous).\n" + facts)},
                     "forall((member(X, [" + objects + "]), once(e(X))), writeln(X))");
    }

private Q_SLOTS:
    void examplesMadeInDifferentWaysGiveSeveralClauses()
    {
        const TaughtConcept taught = teach(
            scene("example(e(s)). seat(s,a). leg(s,b). height(b,4). back(s,c). height(c,4). "
                  "example(e(t)). seat(t,d). pedestal(t,f). width(f,3)."),
            {}, "e(S) :- seat(S,_), leg(S,L), height(L,H), back(S,B), height(B,H). e(S) :- seat(S,_), pedestal(S,_).");
        QCOMPARE(taught.entry.definitions.size(), 2);
        QCOMPARE(
            acceptedBy(with(taught),
                       "seat(u,u1). leg(u,u2). height(u2,9). back(u,u3). height(u3,9). seat(v,v1). pedestal(v,v2). "
                       "width(v2,7). seat(w,w1). seat(x,x1). leg(x,x2). height(x2,9). back(x,x3). height(x3,8).",
                       "u,v,w,x"),
            QStringList({"u", "v"}));
    }

    void examplesWithDifferentExtrasGiveOneClause()
    {
        const TaughtConcept taught =
            teach(scene("example(e(s)). seat(s,a). oak(a). lamp(s,b). example(e(t)). seat(t,d). oak(d). vase(t,f)."),
                  {}, "e(S) :- seat(S,A), oak(A).");
        QCOMPARE(taught.entry.clauseText(), "e(S) :- seat(S,A), oak(A).");
        QCOMPARE(taught.questions, 1);
    }

    void examplesThatObeyDifferentConstraintsGiveSeveralClauses()
    {
        const TaughtConcept taught =
            teach(scene("example(e(s)). a(s,4). b(s,4). c(s,9). example(e(t)). a(t,8). b(t,3). c(t,3)."), {},
                  "e(S) :- a(S,X), b(S,X). e(S) :- b(S,X), c(S,X).");
        QCOMPARE(acceptedBy(with(taught), "a(u,1). b(u,1). c(u,7). a(v,1). b(v,7). c(v,7). a(w,2). b(w,7). c(w,2).",
                            "u,v,w"),
                 QStringList({"u", "v"}));
    }

    void aRecursiveConceptIsOnePartOfAnySize()
    {
        Session session;
        session.commit(*importConcepts(session.state(), {"known.pl", "tower(B,1) :- block(B), \\+ on(_,B). "
                                                                     "tower(B,N) :- on(A,B), tower(A,M), N is M+1."})
                            .change);
        const Library &known = session.state().library;
        const auto twins = [](const std::string &whole, int left, int right) {
            std::string facts;
            for (const auto &[side, height] : {std::pair("left", left), std::pair("right", right)}) {
                const auto block = [&, name = whole + side](int level) { return name + std::to_string(level); };
                facts += side + ("(" + whole + "," + block(0) + "). block(" + block(0) + "). ");
                for (int level = 1; level < height; ++level)
                    facts += "block(" + block(level) + "). on(" + block(level) + "," + block(level - 1) + "). ";
            }
            return facts;
        };
        const TaughtConcept taught = teach(scene("example(e(s)). " + twins("s", 3, 3)), known,
                                           "e(S) :- left(S,A), tower(A,H), right(S,B), tower(B,H).");
        QCOMPARE(acceptedBy(with(taught, known), twins("u", 7, 7) + twins("v", 2, 2) + twins("w", 3, 4), "u,v,w"),
                 QStringList({"u", "v"}));

        const Library library = with(taught, known);
        const Terms made = filtered(realised(*library.named("e"), library, {{"T1", integer(6)}}).body,
                                    [](const Term &fact) { return fact.name != "tower"; });
        QCOMPARE(std::ranges::count(made, "on", &Term::name), 2 * 5);
        QCOMPARE(acceptedBy(library, joined(mapped(made, [](const Term &fact) { return text(fact) + ". "; }), ""), "s"),
                 QStringList{"s"});
    }

    void aWrittenPartIsMadeOnlyIfItsRulesAcceptTheResult()
    {
        const auto supportIn = [](const std::string &rules) {
            const auto facts =
                prolog::supportFor(term("p(a)"), readPrologFile({"p.pl", rules}).clauses, goals("size(a,2)"), "x");
            return facts ? text(*facts) : "none";
        };
        QCOMPARE(supportIn("p(P) :- size(P,1). p(P) :- size(P,N), next(P,Q), size(Q,M), M =:= N-1, p(Q)."),
                 "next(a,x1), size(x1,1)");
        QCOMPARE(supportIn("p(P) :- leg(P,A), leg(P,B), A \\== B."), "leg(a,x1), leg(a,x2)");
        QCOMPARE(supportIn("p(P) :- size(P,3)."), "none");
        QCOMPARE(supportIn("p(P) :- red(P), \\+ size(P,2)."), "none");
        QCOMPARE(supportIn("p(P) :- findall(L, leg(P,L), [_])."), "none");
    }

    void eightValuesTakeFourQuestionsUnlessTheTeacherWantsMore()
    {
        Random random(4);
        int reopened = 0;
        for (int trial = 0; trial < 20; ++trial) {
            std::string facts = "example(e(s)).";
            for (const char name : std::string("abcdfghi"))
                facts += QString(" %1(s,%2).").arg(name).arg(random.between(2, 9)).toStdString();
            Lesson lesson = lessonOn(facts);
            while (const std::optional<Question> question = lesson.nextQuestion())
                lesson.answer(question->options.empty() ? Answer::judging(*question, false)
                                                        : Answer::choosing(*question, {0}));
            QVERIFY(lesson.questionsAnswered() <= 4);
            const Constraints open = lesson.undecided();
            if (const auto wrong = open.empty() ? std::nullopt : lesson.admittedWithout(open[0])) {
                lesson.answer(Answer::markingWrong(*wrong));
                reopened += lesson.nextQuestion() ? 1 : 0;
            }
        }
        QVERIFY(reopened > 0);
    }

    void oneOptionAsksAboutSeveralOrders()
    {
        const std::string facts = "example(e(s)). a(s,31). b(s,5). c(s,12). d(s,20).";
        const Terms loose = goals("A1 > min(B1,min(C1,D1))");
        const auto openOrders = [](const Lesson &lesson) {
            return std::ranges::count(lesson.undecided(), Constraint::Kind::Greater, &Constraint::kind);
        };
        Lesson denied = lessonOn(facts);
        QCOMPARE(openOrders(denied), 6);
        denied.answer({Answer::Kind::Chose, loose, {}});
        QCOMPARE(openOrders(denied), 3);

        const auto theoryAfter = [&](const Answer &first, const Answer &second) {
            Lesson lesson = lessonOn(facts);
            lesson.answer(first);
            lesson.answer(second);
            return text(mapped(lesson.constraints(), &Constraint::goal));
        };
        const Answer chosen{Answer::Kind::Chose, loose, loose};
        const Answer neither{Answer::Kind::Chose, goals("A1 > B1, A1 > D1"), {}};
        QCOMPARE(theoryAfter(chosen, neither), "A1 > C1");
        QCOMPARE(theoryAfter(chosen, Answer::writing(goals("D1 =:= A1-11"))), "D1 =:= A1-11");
        QCOMPARE(theoryAfter(Answer::writing(loose), neither), text(loose));
    }

    void aShortLessonNeverExcludesAnInstanceOfItsTarget()
    {
        Random random(6);
        const Curriculum curriculum = randomFactsCurriculum(8, random);
        for (const LessonOutcome &outcome : Course(curriculum, {}, 6).taughtBy({})) {
            QVERIFY(outcome.questions <= 4);
            QCOMPARE(outcome.agreement.right, outcome.agreement.present);
        }
    }

    void theDistanceSeesTheOrderOfStepsAndNotTheirTimes()
    {
        Lesson lesson = lessonOn("example(e(s)). pot(pot). boil(s,pot,1). brew(s,pot,2). pour(s,pot,3). sip(s,pot,4).");
        QVERIFY(lesson.score().distance > 0);
        lesson.answer(lesson.writing("B2 > B1, P1 > B2, S1 > P1"));
        QCOMPARE(lesson.score().distance, 0.0);
    }

    void oneOptionConfirmsTheOrderOfManySteps()
    {
        std::string facts = "example(e(s)). cup(cup).";
        std::string target = "e(S) :- step1(S,_,T1)";
        for (int time = 1; time <= 12; ++time) {
            facts += QString(" step%1(s,cup,%1).").arg(time).toStdString();
            if (time > 1)
                target += QString(", step%1(S,_,T%1), T%1 > T%2").arg(time).arg(time - 1).toStdString();
        }
        const TaughtConcept taught = teach(scene(facts), {}, target + ".");
        QVERIFY(taught.questions <= 2);
        QCOMPARE(std::ranges::count(taught.entry.definitions[0].clause.body, ">", &Term::name), 11);
    }

    void aUsersConstraintIsOfferedAndKeptWithTheLesson()
    {
        const Folder folder;
        const std::string path = folder.filePath("s.meno").toStdString();
        const LessonSettings settings{
            .library = readConstraintLibrary({"c.pl", "product(A,B,C) :- P is B*C, A =:= P. even(A) :- A mod 2 =:= 0. "
                                                      "wording(product/3, \"%1 is %2 times %3\")."})};
        const std::string facts = "example(e(s)). area(s,12). w(s,3). h(s,4).";
        {
            Session session(path);
            session.commit(startLesson(session.state(), input(facts), settings));
        }
        const Session session(path);
        QVERIFY(resumeLesson(session.state().lessons.at(0)).ways()[0].settings() == settings);
        const TaughtConcept taught =
            teach(scene(facts), {}, "e(S) :- area(S,A), w(S,W), h(S,H), A =:= W*H, H mod 2 =:= 0.", settings);
        const std::string cases = "area(u,30). w(u,5). h(u,6). area(v,35). w(v,5). h(v,7). area(x,31). w(x,5). h(x,6).";
        QCOMPARE(acceptedBy(with(taught), cases, "u,v,x"), QStringList{"u"});
        QCOMPARE(instancesIn(scene(cases), with(taught)), QStringList{"e: u"});
    }

    void aConstraintFileOnlyComparesAndComputes()
    {
        for (const char *source : {"c(A) :- write(A).", "c(A) :- c(A).", "c(A) :- A > B.", "c(1).", "c(A).", "",
                                   "c(A) :- A > random(3).", "c(A) :- A."})
            QVERIFY2(!errorFrom([&] { readConstraintLibrary({"c.pl", source}); }).isEmpty(), source);
    }

    void anyAnswerCanBeChangedAndTheLaterOnesStand()
    {
        const Folder folder;
        const std::string path = folder.filePath("s.meno").toStdString();
        {
            Session session(path);
            const RevisionId id =
                session.commit(startLesson(session.state(), input("example(e(s)). a(s,3). b(s,3). c(s,3)."), {}));
            Lesson lesson = resumeLesson(*session.state().lesson(id));
            const auto give = [&](const Answer &answer) {
                session.commit(answerLesson(session.state(), id, lesson, answer).change);
            };
            give({Answer::Kind::Chose, goals("A1 =:= C1, A1 =:= B1"), goals("A1 =:= B1")});
            give(lesson.writing("B1 = C1"));
            QCOMPARE(lesson.contradictions().at(0).answers, std::vector({0, 1}));
            const Answer none = Answer::choosing(lesson.questionAt(0).value(), {});
            session.commit(changeAnswer(session.state(), id, lesson, 0, none).change);
            QVERIFY(lesson.contradictions().empty());
        }
        Session session(path);
        QCOMPARE(text(resumeLesson(session.state().lessons.at(0)).constraints().at(0).goal()), "B1 =:= C1");
        QVERIFY(session.state().library.concepts()[0].clauseText().find("A1 =:= B1") == std::string::npos);
        session.undo();
        QCOMPARE(resumeLesson(session.state().lessons.at(0)).constraints().size(), 2);
    }

    void whatTheExampleContradictsIsLeftOut()
    {
        Lesson lesson = lessonOn("example(e(s)). a(s,3). b(s,5).");
        QVERIFY(lesson.answer(lesson.writing("A1 > B1")).value().english().find("not true") != std::string::npos);
        QVERIFY(lesson.constraints().empty());
        QVERIFY(errorFrom([&] { lesson.writing("X > B1"); }).contains("X has no value"));
    }

    void strikingAPartOutKeepsWhatFollowedThroughIt()
    {
        Lesson lesson = lessonOn("example(e(s)). a(s,3). has(s,p). b(p,3). on(q,p). red(q). c(s,3).");
        lesson.answer(lesson.writing("A1 = B1, B1 = C1"));
        lesson.answer(Answer::striking({variable("A")}));
        QCOMPARE(text(lesson.theory().clause), "e(S) :- a(S,A1), c(S,C1), A1 =:= C1.");
    }

    void markingAnInstanceWrongLeadsToTheReason()
    {
        Lesson lesson = lessonOn("example(e(s)). a(s,3). b(s,3). c(s,7).");
        lesson.answer({Answer::Kind::Finished});
        lesson.answer(Answer::markingWrong({{"C1", integer(8)}}));
        QVERIFY(contains(mapped(lesson.nextQuestion().value().options, &Constraint::goal), term("C1 =:= 7")));
        QCOMPARE(lesson.questionsAnswered(), 0);
    }

    void habitsBringWhatThisTeacherChoosesForward()
    {
        const auto questionsFor = [](Habits habits) {
            return teach(scene("example(e(s)). a(s,4). b(s,4). c(s,5). d(s,8). f(s,9). g(s,3)."), {},
                         "e(S) :- f(S,9), g(S,3), c(S,5).", {.habits = std::move(habits)});
        };
        const TaughtConcept first = questionsFor({});
        QVERIFY(questionsFor(first.habits).questions < first.questions);
    }

    void withoutGuidanceTheScoreTiesPartsToTheWhole()
    {
        const auto constraintsWith = [](bool scoring) {
            const Lesson lesson =
                lessonOn("example(e(s)). h(s,5). has(s,p). h(p,4).", {.guidance = false, .scoring = scoring});
            return lesson.nextQuestion() ? "asks" : text(mapped(lesson.constraints(), &Constraint::goal));
        };
        QCOMPARE(constraintsWith(false), "");
        QCOMPARE(constraintsWith(true), "H2 =:= H1-1");
    }

    void aLessonGoesOnWithoutAPlan()
    {
        Generalisation ell = generalise(exampleScene("ell.pl"), {});
        ell.planner = [](const Clause &, const Work &) { return std::nullopt; };
        QVERIFY(Lesson(ell, {}).openingNote());
        const Folder folder;
        QCOMPARE(ellExam().resultOf(folder.write("ell.pl", exportConcepts(with(teach(ell, {}, ellTarget()))))),
                 ellExam().expected);
    }

    void aTeacherWhoErrsTurnsOneOptionRound()
    {
        const Lesson lesson(generalise(exampleScene("ell.pl"), {}), {});
        const auto chosenAt = [&](double errorRate) {
            const SimulatedTeacher teacher(readPrologFile({"ell.pl", ellTarget()}).clauses, lesson.generalisation(),
                                           {errorRate});
            return std::ssize(teacher.answer(*lesson.nextQuestion()).chosen);
        };
        QCOMPARE(std::abs(chosenAt(1) - chosenAt(0)), 1);
    }

    void aConceptOfConceptsIsRealised()
    {
        Library library = with(teach(exampleScene("ell.pl"), {}, ellTarget()));
        Scene sign = exampleScene("ell.pl");
        sign.facts[0] = term("example(e(f))");
        append(sign.facts, goals("shows(f,s), size(f,10)"));
        library = with(teach(sign, library, "e(F) :- shows(F,L), ell(L), height(L,H), size(F,S), S =:= 2*H."), library);

        const Concept &taught = *library.named("e");
        const Terms facts = realised(taught, library, {{"size", integer(16)}}).body;
        const auto heights = filtered(facts, [](const Term &fact) { return fact.name == "height"; });
        QCOMPARE(text(mapped(heights, [](const Term &fact) { return fact.args[1]; })), "8, 7");
        Scene made{.facts = filtered(facts, [](const Term &fact) { return fact.name != "ell"; })};
        QCOMPARE(instancesIn(made, library).size(), 2);
        QVERIFY(errorFrom([&] { realised(taught, library, {{"size", integer(15)}}); }).contains("No instance"));
        QVERIFY(errorFrom([&] { realised(taught, library, {{"age", integer(1)}}); }).contains("lacks a parameter"));
    }
};

MENO_TEST(GuidanceTest)
#include "guidance_test.moc"

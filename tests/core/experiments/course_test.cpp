#include "core/curricula/random_facts.h"
#include "core/experiments/course.h"
#include "core/formats/scene_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class CourseTest : public QObject
{
    Q_OBJECT

    static Scene box(int width, int height)
    {
        return scene("example(square(s)). width(s, " + std::to_string(width) + "). height(s, " +
                     std::to_string(height) + ").");
    }

    static Curriculum squares(const std::string &target)
    {
        const auto example = [side = 2](Random &) mutable {
            ++side;
            return box(side, side);
        };
        const auto specimens = [](Random &) {
            return std::vector<Specimen>{{box(20, 20), true}, {box(30, 30), true}, {box(20, 21), false}};
        };
        return {"shapes", {}, {{"square", target, {}, example, specimens}}};
    }

private Q_SLOTS:
    void scoresWhatWasTaughtOnTheSpecimens()
    {
        const Curriculum curriculum = squares("square(S) :- width(S, N), height(S, N).");
        Course course(curriculum, {}, 1);
        QCOMPARE(course.taughtBy({}).at(0).agreement, Agreement({2, 2, 2}));
        QCOMPARE(course.taughtBy({.examples = 3}).at(0).agreement, Agreement({2, 2, 2}));
        const LessonOutcome unasked = course.taughtBy({.settings = {.maxQuestions = 0}}).at(0);
        QCOMPARE(unasked.questions, 0);
        QCOMPARE(unasked.agreement, Agreement({2, 3, 2}));
    }

    void aRelationMayHaveTheNameOfOneOfProlog()
    {
        const auto glued = [](Random &) { return scene("example(joint(s)). uses(s, g). glue(g). setting(g, 4)."); };
        const auto specimens = [&](Random &random) { return std::vector<Specimen>{{glued(random), true}}; };
        const Curriculum curriculum{
            "joints", {}, {{"joint", "joint(S) :- uses(S, G), setting(G, _), glue(G).", {}, glued, specimens}}};
        QCOMPARE(Course(curriculum, {}, 1).taughtBy({}).at(0).agreement, Agreement({1, 1, 1}));
    }

    void aFailedLessonAcceptsNothing()
    {
        const Curriculum curriculum = squares("square(S) :- width(S, 99).");
        Warnings warnings;
        QCOMPARE(Course(curriculum, {}, 1).taughtBy({}, warnings.work()).at(0).agreement, Agreement({0, 0, 2}));
        QVERIFY(warnings.texts.value(0).contains("does not accept"));
    }

    void randomFactsAgreeWithTheirTargetsInStockProlog()
    {
        const Folder folder;
        Random random(5);
        for (const Topic &topic : randomFactsCurriculum(8, random).topics) {
            std::vector<Specimen> specimens = topic.specimens(random);
            specimens.push_back({topic.example(random), true});
            std::string program = topic.target + '\n';
            Scene all;
            QStringList expected;
            for (const auto &[scene, belongs] : specimens) {
                for (Term fact : scene.facts) {
                    for (Term &arg : fact.is("example", 1) ? fact.args[0].args : fact.args)
                        arg.name += arg.isAtom() && arg.name.size() == 1 ? std::to_string(expected.size()) : "";
                    all.facts.push_back(fact);
                }
                expected << (belongs ? "true" : "false");
            }
            QCOMPARE(swipl({folder.write("topic.pl", ":- style_check(-singleton).\n" + program + sceneText(all))},
                           "forall(example(E), (E -> writeln(true) ; writeln(false)))"),
                     expected);
        }
    }
};

MENO_TEST(CourseTest)
#include "course_test.moc"

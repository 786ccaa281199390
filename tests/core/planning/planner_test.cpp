#include "core/base/random.h"
#include "core/formats/pddl_file.h"
#include "core/formats/plan_file.h"
#include "core/planning/demonstration.h"
#include "core/planning/planner.h"
#include "tests/support/fixtures.h"

#include <QDir>

using namespace meno;
using namespace meno::planning;
using namespace meno::test;

class PlannerTest : public QObject
{
    Q_OBJECT

    static prolog::Source sourceAt(const QString &path) { return {path.toStdString(), contentOf(path).toStdString()}; }

    static World worldOf(const std::string &domain, const std::string &problem)
    {
        return readPlanningProblem({"p.hddl", "(define (problem p) " + problem + ")"},
                                   readPlanningDomain({"d.hddl", "(define (domain d) " + domain + ")"}));
    }

    static World worldAt(const QString &domain, const QString &problem)
    {
        return readPlanningProblem(sourceAt(problem), readPlanningDomain(sourceAt(domain)));
    }

    static World breakfast() { return worldAt(examplePath("tea/domain.hddl"), examplePath("tea/breakfast.hddl")); }
    static Terms stepsIn(const std::string &text) { return readPlanFile({"a.plan", text}).steps; }

    static std::string verdictOn(const World &world, const Terms &steps)
    {
        const std::optional<Flaw> flaw = checkPlan(world, steps);
        return flaw ? flaw->cause.english() : "valid";
    }

    /// Whether any plan of so many steps or fewer replays.
    static bool hasPlan(const World &world, Terms steps, int more)
    {
        const std::optional<Flaw> flaw = replay(world, steps);
        if (!flaw || flaw->step > 0 || more == 0)
            return !flaw;
        steps.emplace_back();
        return std::ranges::any_of(world.domain().actions, [&](const Action &action) {
            steps.back() = atom(action.name);
            return hasPlan(world, steps, more - 1);
        });
    }

private Q_SLOTS:
    void decomposesTasksInOrder()
    {
        QCOMPARE(planText(findPlan(breakfast()).steps), sourceAt(examplePath("tea/breakfast.plan")).text);
    }

    void namesWhatFails()
    {
        const World world = breakfast();
        const auto verdict = [&](const std::string &plan) { return verdictOn(world, stepsIn(plan)); };
        QCOMPARE(verdict("(fill kettle)\n(fill kettle)"),
                 "Step 2, (fill kettle), needs (not (full kettle)), which does not hold.");
        QCOMPARE(verdict("(fill mug)"), "Step 1, (fill mug), uses mug, which is no kettle of the problem.");
        QCOMPARE(verdict("(fill)"), "Step 1, (fill), should have 1 arguments.");
        QCOMPARE(verdict("(sip mug)"), "Step 1, (sip mug), is no action of the domain.");
        QCOMPARE(verdict("(fill kettle)"), "After the last step, the goal (served mug assam) does not hold.");

        Terms steps = findPlan(world).steps;
        std::swap(steps[1], steps[2]);
        QCOMPARE(verdictOn(world, steps),
                 "Step 2, (spoon assam teapot), can be taken, but no method of the tasks leads to it.");
    }

    void agreesWithBruteForce()
    {
        Random random(3);
        const auto literal = [&] {
            const std::string fact = "(f" + std::to_string(random.between(0, 2)) + ")";
            return random.between(0, 1) == 0 ? fact : "(not " + fact + ")";
        };
        int solved = 0;
        for (int round = 0; round < 100; ++round) {
            std::string domain = "(:predicates (f0) (f1) (f2))";
            for (const std::string name : {"a", "b", "c"})
                domain += joined({"(:action", name, ":precondition (imply", literal(), literal(), ") :effect (and",
                                  literal(), "(when", literal(), literal(), ")))"},
                                 " ");
            const World world = worldOf(domain, "(:init (f0)) (:goal (and " + literal() + literal() + "))");
            const Attempt attempt = findPlan(world);
            const bool found = attempt.end == Attempt::End::Found;
            QVERIFY2(found ? !replay(world, attempt.steps) : !hasPlan(world, {}, 5), domain.c_str());
            solved += found ? 1 : 0;
        }
        QVERIFY(solved > 20 && solved < 80);
    }

    void survivesLeftRecursion()
    {
        const std::string domain = "(:predicates (done)) (:task t) (:action a) (:action b :effect (done))"
                                   "(:method more :task (t) :ordered-subtasks (and (t) (a)))"
                                   "(:method last :task (t) :subtasks (b))";
        const World world = worldOf(domain, "(:htn :tasks (t)) (:goal (done))");
        QCOMPARE(verdictOn(world, findPlan(world).steps), "valid");
        QCOMPARE(verdictOn(world, stepsIn("(b)\n(a)\n(a)")), "valid");

        const World hopeless = worldOf(domain, "(:htn :tasks (t)) (:goal (not (done)))");
        QCOMPARE(findPlan(hopeless, 2000).end, Attempt::End::Limit);
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(findPlan(hopeless, usualLimit, {source.get_token()}).end, Attempt::End::Stopped);
    }

    void everyOrderThatKeepsTheRequiredOneIsValid()
    {
        const World world = breakfast();
        const Terms steps = findPlan(world).steps;
        const auto pairs = requiredOrder(steps, world.domain());
        for (const auto &[first, second] : pairs) {
            for (const int last : indices(steps.size()))
                QVERIFY(!contains(pairs, std::pair(second, last)) || !contains(pairs, std::pair(first, last)));
        }
        Random random(1);
        std::vector<int> order = indices(steps.size());
        for (int round = 0; round < 500; ++round) {
            const int at = random.between(1, static_cast<int>(steps.size()) - 1);
            if (!contains(pairs, std::pair(order[at - 1], order[at])))
                std::swap(order[at - 1], order[at]);
            QVERIFY(!replay(world, mapped(order, [&](int index) { return steps[index]; })));
        }
        QVERIFY(order != indices(steps.size()));
    }

    void readsThreeKindsOfPlan()
    {
        const Terms expected = goals("go(a, b), rest");
        QCOMPARE(stepsIn("; found\n0.000: (go a b) [1.0]\n1: (rest ) ; tired\n"), expected);
        QCOMPARE(stepsIn("searching\n==>\n4 go a b\n7 rest\nroot 0\n0 t -> m 4 7\n<=="), expected);
        QCOMPARE(stepsIn("x/domain.hddl\nx/p.hddl\ngo[a,b];rest[]"), expected);
        QVERIFY(errorFrom([] { stepsIn("(go a b)\ngo on"); }).startsWith("a.plan:2: \"go on\" is not a step."));
    }

    void saysWhereAFileIsWrong()
    {
        const auto errorIn = [](const std::string &domain) { return errorFrom([&] { worldOf(domain, ""); }); };
        QVERIFY(errorIn("\n(:action a :effect (p))").startsWith("d.hddl:2: The domain does not declare p."));
        QVERIFY(errorIn("(:predicates (p ?x))\n\n(:action a :effect (p ?y))").startsWith("d.hddl:3: ?y is not"));
        QVERIFY(errorIn("(:predicates (p ?x - cup))").contains("no type cup"));
        QVERIFY(errorIn("(:durative-action a)").contains("cannot read \":durative-action\""));
        QVERIFY(errorIn("(:types a").contains("never closed"));
        QVERIFY(errorIn("").startsWith("p.hddl:1: The problem has neither a goal nor tasks."));
    }

    void solvesAndJudgesTheCompetitionsFiles()
    {
        SKIP_WITHOUT_DATA();
        int solved = 0;
        int judged = 0;
        for (const QString name : {"Barman-BDI", "AssemblyHierarchical", "Blocksworld-GTOHP", "Minecraft-Regular"}) {
            const QDir folder(dataPath("plans/" + name));
            for (const QFileInfo &problem : folder.entryInfoList({"p*.hddl", "generic*.hddl"})) {
                const World world = worldAt(folder.filePath("domain.hddl"), problem.filePath());
                QCOMPARE(verdictOn(world, findPlan(world).steps), "valid");
                ++solved;
                for (const QString kind : {"plans", "invalid-plans"}) {
                    for (const QFileInfo &plan :
                         QDir(folder.filePath(kind)).entryInfoList({problem.baseName() + ".*"})) {
                        const Terms steps = readPlanFile(sourceAt(plan.filePath())).steps;
                        QVERIFY2(checkPlan(world, steps).has_value() == (kind != "plans"), qPrintable(plan.filePath()));
                        ++judged;
                    }
                }
            }
        }
        const QDir barman(dataPath("plans/barman"));
        for (const QFileInfo &plan : barman.entryInfoList({"*.plan"})) {
            const World world = worldAt(barman.filePath("domain.pddl"), barman.filePath(plan.baseName() + ".pddl"));
            QCOMPARE(verdictOn(world, readPlanFile(sourceAt(plan.filePath())).steps), "valid");
            ++judged;
        }
        QCOMPARE(solved, 20);
        QCOMPARE(judged, 89);
    }
};

MENO_TEST(PlannerTest)
#include "planner_test.moc"

#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/pddl_file.h"
#include "core/formats/plan_file.h"
#include "core/formats/text_file.h"
#include "core/planning/planner.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

struct Planning
{
    Q_DECLARE_TR_FUNCTIONS(Planning)

public:
    std::string domainPath;
    std::string problemPath;
    std::string planPath;
    std::string out;
    int limit = planning::usualLimit;

    void run(Console &console) const
    {
        console.checkOutput(out, {domainPath, problemPath, planPath});
        planning::Domain domain = readPlanningDomain(readSource(domainPath, console.work()));
        const planning::World world = readPlanningProblem(readSource(problemPath, console.work()), std::move(domain));
        if (planPath.empty())
            solve(world, console);
        else
            check(world, console);
    }

private:
    void solve(const planning::World &world, Console &console) const
    {
        const planning::Attempt attempt = planning::findPlan(world, limit, console.work());
        if (attempt.end != planning::Attempt::End::Found)
            throw Error({problemPath}, failureOf(attempt, world),
                        attempt.end == planning::Attempt::End::Limit ? phrase("cli", "Raise it with --limit.")
                                                                     : Message());
        if (const std::optional<planning::Flaw> flaw = replay(world, attempt.steps))
            throw Error({problemPath}, flaw->cause, phrase("cli", "This is a fault in Meno's planner."));

        const std::string plan = planning::planText(attempt.steps);
        if (!out.empty())
            writeFile(out, plan);
        const auto steps = mapped(attempt.steps, [](const Term &step) { return planning::pddlText(step); });
        console.result({{"steps", toJson(steps)}, {"valid", true}, {"nodes", static_cast<qint64>(attempt.nodes)}},
                       toQString(plan) + u"; "_qs + tr("Replayed and valid (steps: %1).").arg(steps.size()));
    }

    void check(const planning::World &world, Console &console) const
    {
        const PlanFile plan = readPlanFile(readSource(planPath, console.work()));
        const Terms steps = speltAs(plan.steps, world.domain(), world.problem().objects);
        const std::optional<planning::Flaw> flaw = checkPlan(world, steps, limit, console.work());
        if (!flaw) {
            console.result({{"valid", true}}, tr("The plan is valid (steps: %1).").arg(steps.size()));
            return;
        }
        if (console.options().json)
            console.result({{"valid", false}, {"step", flaw->step}, {"cause", translated(flaw->cause)}}, {});
        throw Error({planPath, flaw->step > 0 ? plan.lines[flaw->step - 1] : 0}, flaw->cause);
    }
};

} // namespace

void declarePlan(Arguments &program)
{
    const auto plan = std::make_shared<Planning>();
    Arguments arguments =
        program.command("plan", Planning::tr("Solve a PDDL or HDDL problem, or check a plan for it"),
                        "meno-cli plan domain.hddl problem.hddl", [plan](Console &console) { plan->run(console); });
    arguments.text("DOMAIN", plan->domainPath, "FILE", Planning::tr("The actions, and any tasks and methods"));
    arguments.text("PROBLEM", plan->problemPath, "FILE", Planning::tr("The objects, the start and what is wanted"));
    arguments.text("--check", plan->planPath, "PLAN", Planning::tr("Check this plan, and name the step that fails"));
    arguments.text("--out", plan->out, "FILE.plan", Planning::tr("Write the plan that is found"));
    arguments.number("--limit", plan->limit, 1, INT32_MAX, Planning::tr("Give up after this many nodes of the search"));
}

} // namespace meno::cli

#pragma once

#include "core/planning/planner.h"
#include "core/teaching/example.h"
#include "sessions/change.h"

namespace meno {

/// Either may be empty, but a problem needs its domain.
struct PlanningPaths
{
    std::string domain;
    std::string problem;
};

/// A plan that was opened.
struct Demonstration
{
    prolog::Source plan;
    prolog::Source domain{}; ///< These two have no name if there is none.
    prolog::Source problem{};
    Terms steps{};
    std::optional<planning::Flaw> flaw{};
    bool wasPlanned = false; ///< Meno found the steps; the file is the problem.
};

/// Opens a plan and replays it, or opens a problem and solves it. What `given` lacks is looked for beside the file and
/// in the folder above: the problem that the plan names or that has its name, and `domain.hddl` or `domain.pddl`.
Demonstration openDemonstration(prolog::Source file, PlanningPaths given = {}, const Work &work = {});

/// Where the steps come from and whether they are valid, for a person.
Message noteOn(const Demonstration &demonstration);

/// All the steps, as a scene to recognise concepts in.
std::shared_ptr<const Input> inputOf(const Demonstration &demonstration);
/// The steps at the `picked` positions as an example of a concept. Throws `Error` if there is none, or no name.
std::shared_ptr<const Input> pickedExample(const Demonstration &demonstration, const std::vector<int> &picked,
                                           const std::string &conceptName);
/// The example, to be planned in this domain.
std::shared_ptr<const Input> inDomain(const Input &example, const PlanningPaths &paths, const Work &work = {});

/// Lets the example's domain, if it has one, give the plans for the distance. Returns what need not be asked: the order
/// that the domain requires of the steps, as goals.
Terms planInDomain(Generalisation &generalisation, const Input &example);

/// The instance with a variable in place of each object, and its values as they are.
Definition definitionOf(const Clause &instance);
/// The plan for an instance in the generic domain, or its steps in order if it was taught from a plan.
Plan genericPlanFor(const Clause &instance);
/// The steps that make an instance, replayed. With a problem, a concept that was taught from a plan takes that
/// problem's objects, among them the `choices`. Throws `Error` if no plan is found.
Terms planFor(const Terms &instance, const PlanningPaths &paths, const planning::Typeds &choices = {},
              const Work &work = {});
Terms planFor(const Terms &instance, const prolog::Source &domain, const prolog::Source &problem,
              const planning::Typeds &choices = {}, const Work &work = {});

} // namespace meno

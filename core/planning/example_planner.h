#pragma once

#include "core/planning/plan.h"
#include "core/planning/planner.h"

namespace meno::planning {

/// Plans the instances of a concept in a domain. An instance's facts that name a task or an action are the tasks, in
/// the order of their times if they have any; those that name a predicate hold at the start. The number 3 is the object
/// `n3`, and if the domain declares `(successor ?a ?b)`, that holds of each number and the next.
class ExamplePlanner
{
public:
    /// The problem, which may be empty, gives further objects and facts. What the example's steps need, and no earlier
    /// one of them sees to, is taken to hold at the start: they may come from the middle of a plan.
    ExamplePlanner(const World &world, const Terms &example);

    World worldOf(const Terms &facts) const;
    /// Nothing if there is none within a limit that keeps no teacher waiting.
    std::optional<Plan> operator()(const Clause &instance, const Work &work) const;

private:
    void assumeWhatIsNeeded(const Terms &steps);
    void declareNumbers(int largest, Problem &problem) const;

    Domain m_domain;
    Problem m_problem;
};

/// The problem of taking a demonstration's steps with other objects: any of the world's, no two the same. `choices` fix
/// some: each takes the first object of its type, in order of use, that is still open. With `mayAddSteps`, any steps
/// may come before each. Throws `Error` if a step is not of the domain, or a choice fits nothing.
World worldRepeating(const Terms &facts, const World &world, const Typeds &choices, bool mayAddSteps);

} // namespace meno::planning

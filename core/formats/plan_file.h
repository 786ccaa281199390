#pragma once

#include "core/planning/model.h"
#include "core/prolog/reader.h"

namespace meno {

struct PlanFile
{
    Terms steps;
    std::vector<int> lines;  ///< Of each step.
    std::string problemPath; ///< If the file names its problem.
};

/// One `(action a b)` a line, perhaps numbered; the output of an IPC 2020 planner, from `==>`; or the three lines of
/// that competition's archive: domain, problem, and `action[a,b];…`. Throws `Error`.
PlanFile readPlanFile(const prolog::Source &source);

/// The steps with their names spelt as they are declared.
Terms speltAs(Terms steps, const planning::Domain &domain, const planning::Typeds &objects);

} // namespace meno

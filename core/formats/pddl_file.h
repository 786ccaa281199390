#pragma once

#include "core/planning/model.h"
#include "core/prolog/reader.h"

/// PDDL without numbers, time or derived predicates, and HDDL, which adds tasks and methods to it. The costs of actions
/// are passed over. Each reader throws `Error`.
namespace meno {

planning::Domain readPlanningDomain(const prolog::Source &source);
planning::World readPlanningProblem(const prolog::Source &source, planning::Domain domain);

enum class PlanningFile : std::uint8_t { Domain, Problem, Plan };

/// By its first words or its suffix. Nothing if it is none of them.
std::optional<PlanningFile> planningFileOf(const std::string &path, std::string_view text);

} // namespace meno

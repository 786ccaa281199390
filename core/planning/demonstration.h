#pragma once

#include "core/logic/scene.h"
#include "core/planning/model.h"

/// A plan as facts. `(fill-shot shot1 gin)`, as the second step of the demonstration `s`, is
/// `fill_shot(s, shot1, gin, 2)`: time is the last argument, and the only value.
namespace meno {

/// The `Scene::domain` of a demonstration.
constexpr const char *plansDomain = "plans";

/// The steps at the `picked` positions, each with its place in the whole plan as its time. Unless `conceptName` is
/// empty, they are an example of it.
Scene demonstrationOf(const Terms &steps, const std::vector<int> &picked, const std::string &conceptName = {});

/// True of `demonstration(s)`, which says that the numbers in the facts about `s` are times.
bool marksDemonstration(const Term &literal);
/// The relation of a step, without the suffix that some are given.
std::string actionNameIn(const Term &step);

/// The facts that are steps, earliest first.
Terms stepsAmong(const Terms &facts);

/// The task or action of the domain that a fact stands for, if there is one.
std::optional<Term> taskFor(const Term &fact, const planning::Domain &domain);
/// Likewise for its predicates.
std::optional<Term> stateFactFor(const Term &fact, const planning::Domain &domain);

/// The pairs of steps that cannot change places, because one changes what the other needs or changes, less those that
/// follow from other pairs. Any order that keeps them has the same outcome.
std::vector<std::pair<int, int>> requiredOrder(const Terms &steps, const planning::Domain &domain);

} // namespace meno

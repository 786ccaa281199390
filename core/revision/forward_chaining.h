#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// A rule at work: its instance has the conclusion for a head and the premises for a body.
struct Inference
{
    Clause rule;
    Clause instance;
};

struct Inferences
{
    std::vector<Inference> made{};      ///< One for each new conclusion, after those of its premises.
    std::optional<Predicate> endless{}; ///< What kept growing, if they had to be cut short.
};

/// True of a rule that only looks facts up and compares them, and whose facts give every variable a value. More facts
/// never make such a rule conclude less.
bool runsForwards(const Clause &rule);

/// What follows from the facts by rules that run forwards. Variables in the facts stand for unknown constants.
Inferences chainForwards(const Terms &facts, const ClauseSet &rules, const std::stop_token &stop = {});

Terms withConclusions(Terms facts, const std::vector<Inference> &inferences);

} // namespace meno

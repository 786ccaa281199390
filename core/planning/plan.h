#pragma once

#include "core/logic/definition.h"

namespace meno {

/// The steps that build a structure, as text in a canonical order with canonical names.
using Plan = std::string;

/// The plan of the generic domain for a definition whose value variables have the given values: make each part with
/// its values, then each connection. Objects are named by their place in the definition.
Plan genericPlan(const Definition &definition, const Substitution &values);

/// The normalised compression distance: 0 for equal plans, and near 1 for unrelated ones. Its scale depends on the
/// plans' length, so compare distances with each other and never with a fixed threshold.
double planDistance(const Plan &a, const Plan &b);

} // namespace meno

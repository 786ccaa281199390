#pragma once

#include "core/teaching/constraint.h"

/// `A > min(B,C)`: a value is more than at least one of some others. Few concepts have such a constraint, but as an
/// option it asks about several orders at once, and a no rules them all out.
namespace meno {

/// The loose order that follows from each of these orders, which have the same greater value. Of one, that order.
Constraint looseOrderOf(const Constraints &orders);

/// Those orders again. None if it is no loose order.
Constraints ordersIn(const Constraint &loose);

} // namespace meno

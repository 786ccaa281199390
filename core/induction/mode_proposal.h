#pragma once

#include "core/induction/column_types.h"

namespace meno {

/// `+type`, `-type` or `#type`.
Term marked(const char *marker, const std::string &type);

/// The arguments from which it pays to look a predicate up: the first, and any other whose values a rule can come by
/// elsewhere and that picks out few facts.
std::vector<int> entriesOf(const Predicate &predicate, const ColumnTypes &types);

Mode proposedHeadMode(const Predicate &target, const ColumnTypes &types);

/// Values of a small type that are not objects stay in a rule as constants; the rest become variables.
std::vector<Mode> proposedBodyModes(const Predicate &predicate, const ColumnTypes &types);

/// `+t >= #t` and `+t =< #t` for each numeric type.
std::vector<Mode> proposedThresholds(const ColumnTypes &types);

} // namespace meno

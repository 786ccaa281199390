#pragma once

#include "core/logic/term.h"

namespace meno {

/// The value of a ground expression over `+ - * / // mod **`, `abs`, `min` and `max`. NaN for anything else.
double evaluated(const Term &expression);

/// Whether a ground comparison holds as it would in Prolog: `=:=`, `<` and the other arithmetic ones,
/// or `==`, `\==` and `@<`. Arithmetic on anything but numbers is false.
bool comparisonHolds(const Term &comparison);

bool isArithmeticComparison(const Term &goal);

} // namespace meno

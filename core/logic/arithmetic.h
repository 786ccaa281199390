#pragma once

#include "core/logic/term.h"

namespace meno {

/// Whether a ground comparison holds as it would in Prolog: `=:=`, `<` and the other arithmetic ones over
/// `+ - * /` and `abs`, or `==`, `\==` and `@<`. Arithmetic on anything but numbers is false.
bool comparisonHolds(const Term &comparison);

bool isArithmeticComparison(const Term &goal);

} // namespace meno

#pragma once

#include "core/induction/problem.h"

namespace meno {

/// The least general generalisation of two clauses (Plotkin 1970), within the modes: a literal for each pair of
/// literals of one mode, and a variable for each pair of variables. Of two thresholds it keeps the weaker.
/// Nothing if the heads differ in a constant, or it would have more than `most` literals.
std::optional<Hypothesis> lgg(const Hypothesis &first, const Hypothesis &second, Background &background, int most);

/// ProGolem's asymmetric generalisation (Muggleton et al. 2009): the clause without each literal that keeps the example
/// from being covered. It is never longer, however many ways there are to match. Nothing if the head cannot be matched.
std::optional<Hypothesis> armg(const Hypothesis &clause, int example, Coverage &coverage);

} // namespace meno

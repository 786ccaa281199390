#pragma once

#include "core/repair/judge.h"

namespace meno::repair {

/// One level of the proof, or of the failure, behind a claim that the library gets wrong.
struct Account
{
    int clause = -1; ///< The definition that accepts what it should not. -1 where one should and none does.
    /// Claims about parts, each against the library. If any is true the fault lies below; if none is, it lies here.
    /// The likeliest come first.
    Claims suspects{};
};

/// No suspect is about a claim of `above`, so a recursive proof is not followed round in a circle.
Account accountOf(const Claim &wrong, Judge &judge, const Claims &above);

/// For a concept in plain Prolog: the greatest share of a clause's literals that hold of the example together.
double nearnessOf(const Claim &claim, Judge &judge);

} // namespace meno::repair

#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// A variable of a generalisation, and what it stands for on each side.
struct InverseBinding
{
    std::string variable;
    Term first;
    Term second;

    bool operator==(const InverseBinding &) const = default;
};

/// In order of appearance.
using InverseSubstitution = std::vector<InverseBinding>;

/// As `{X/(a, b), Y/(c, d)}`.
std::string text(const InverseSubstitution &inverse);

template <typename Generalised>
struct LeastGeneral
{
    Generalised general;
    InverseSubstitution inverse;
};

/// Plotkin's least general generalisation. A variable keeps its name where both sides have the same one.
LeastGeneral<Term> lgg(const Term &first, const Term &second);

/// The number of pairs of literals with one predicate, which is the length of the body before it is reduced.
std::int64_t lggSize(const Clause &first, const Clause &second);

/// Not reduced. A comparison, a negation or other computed goal is kept only if the rest binds what it needs.
/// Throws `Error` if the heads are of different predicates, or if it would have more than `mostLiterals`.
LeastGeneral<Clause> unreducedLgg(const Clause &first, const Clause &second,
                                  int mostLiterals = RewritingRequest().mostLiterals);

/// Of one or more clauses, reduced after each. If stopped, it is of those reached so far.
Clause lgg(const ClauseSet &clauses, int mostLiterals = RewritingRequest().mostLiterals,
           const std::stop_token &stop = {});

} // namespace meno

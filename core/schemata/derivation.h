#pragma once

#include "core/coverage/literal.h"

namespace meno {

/// A premise with its predicate chosen.
struct DerivedPremise
{
    Literal literal;
    bool isNegated = false;
    bool isTest = false; ///< It binds nothing.
    SlotMask blanks = 0; ///< The slots of a negation that stand for any value.
    int line = 0;

    bool isSameAs(const DerivedPremise &other) const;
};

/// A hypothesis, and what the grammar has yet to derive for it. Variables are numbered as in `Hypothesis`.
struct Derivation
{
    static constexpr int finished = 0;

    Literal head;
    std::vector<DerivedPremise> body{};
    std::vector<Argument> learnable{}; ///< The variables whose constants are yet to be chosen.
    int rest = finished;               ///< A state of the `RefinementOperator`.
    std::vector<Argument> links{};     ///< The variables that it shares with the rest.
    int variables = 0;

    bool isComplete() const { return rest == finished && learnable.empty(); }
    int length() const { return static_cast<int>(body.size()); }
    /// Whether it is a constant, or the head or a premise gives it a value.
    bool binds(Argument argument) const;
    /// Whether it is a test that cannot be made before a constant is chosen.
    bool defers(const DerivedPremise &premise) const;
    /// Those that later steps may need the values of.
    std::vector<int> liveVariables() const;

    /// Unless it has that premise already. Returns whether it was new.
    bool add(DerivedPremise premise);
    void replace(Argument variable, Argument value);
};

/// Equal for derivations that differ only in the order of premises and the names of variables.
struct DerivationKey
{
    std::uint64_t clause;
    std::uint64_t whole; ///< With what is yet to be derived.
};

DerivationKey keyOf(const Derivation &derivation);

/// θ-subsumption of the clauses so far. A hard case may be missed.
bool subsumes(const Derivation &general, const Derivation &special);

} // namespace meno

#pragma once

#include "core/base/random.h"
#include "core/teaching/consequences.h"

namespace meno {

/// The values that a set of constraints leaves possible, explored by a random walk that starts at the example.
class ValueSpace
{
public:
    using Shifts = std::vector<double>; ///< By slot: how far its value is from the example's.

    /// The slots must outlive this.
    ValueSpace(const std::vector<Slot> &slots, const Constraints &constraints);

    /// Values that meet the constraints. A value that they leave free differs from the example's if it can, except
    /// that `keepParameters` holds the concept's own parameters still: the paper's T/θ.
    Substitution sample(std::uint64_t seed, bool keepParameters) const;
    /// Values that meet the constraints, with as much `merit` as a short climb finds.
    Substitution best(std::uint64_t seed, const std::function<double(const Shifts &)> &merit) const;

private:
    void eliminate(const LinearForm &equation);
    Shifts walk(std::uint64_t seed, bool keepParameters) const;
    std::optional<Shifts> moved(Shifts shifts, int free, double shift) const;
    void move(Shifts &shifts, int free, double distance) const;
    void recompute(const Constraint &custom, Shifts &shifts) const;
    bool admits(const Shifts &shifts) const;
    Substitution valuesAt(const Shifts &shifts) const;

    const std::vector<Slot> &m_slots;
    std::vector<double> m_values;
    std::vector<Shifts> m_solution; ///< By slot: its shift as a combination of the free slots' shifts.
    std::vector<int> m_free;        ///< The largest first, which makes room for the smaller ones.
    LinearForms m_orders;
    Constraints m_custom;
};

} // namespace meno

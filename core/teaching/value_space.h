#pragma once

#include "core/base/random.h"
#include "core/teaching/constraint.h"

namespace meno {

/// The values that a set of constraints leaves possible.
///
/// Every constraint holds in the example, so each is taken as a statement about how far values are from the
/// example's. An equation is then linear and homogeneous, and a value that is no number is simply one more unknown.
class ValueSpace
{
public:
    /// The slots must outlive this.
    ValueSpace(const std::vector<Slot> &slots, Constraints constraints);

    /// Equal for two constraints exactly if, here, they say the same.
    using Key = std::vector<std::int64_t>;
    Key keyOf(const Constraint &constraint) const;
    /// The key of the equation that would freeze what an inequality compares, and so imply it.
    Key keyOfFreezing(const Constraint &constraint) const;

    bool implies(const Constraint &constraint) const;

    /// Values that meet the constraints. A value that they leave free differs from the example's, except that
    /// `keepParameters` holds the concept's own parameters still: the paper's T/θ. Nothing if none are found.
    std::optional<Substitution> sample(Random &random, bool keepParameters) const;

private:
    using Vector = std::vector<double>;

    Vector formOf(const Constraint &constraint) const;
    void eliminate(const Vector &form);
    bool exceeds(int larger, int smaller) const;
    int slotOf(const Term &term) const { return m_slotOf.at(term.name); }
    std::optional<Substitution> valuesAt(const Vector &shifts) const;

    const std::vector<Slot> &m_slots;
    Constraints m_constraints;
    std::map<std::string, int> m_slotOf;
    std::vector<Vector> m_solution; ///< By slot: its shift as a combination of the free slots' shifts.
};

} // namespace meno

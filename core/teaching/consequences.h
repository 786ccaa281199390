#pragma once

#include "core/teaching/constraint.h"

#include <array>

namespace meno {

/// A constraint as a statement about shifts: how far each value is from the example's. Since it holds in the example,
/// an equation is then linear and homogeneous, and a value that is no number is simply one more unknown.
struct LinearForm
{
    enum class Kind : std::uint8_t {
        Equation, ///< The weighted shifts add up to 0.
        Order,    ///< They add up to more than −`room`.
        Opaque,   ///< All that is known is which slots it is about.
    };

    Kind kind = Kind::Equation;
    std::vector<std::pair<int, double>> terms{}; ///< A slot and its weight.
    double room = 0;
    std::size_t identity = 0;          ///< Of an opaque test.
    std::vector<LinearForm> grounds{}; ///< An opaque test follows from any of these.

    double at(const std::vector<double> &shifts) const;
    /// An opaque test counts as broken as soon as one of its values moves.
    bool isBrokenBy(const std::vector<double> &shifts) const;
};

using LinearForms = std::vector<LinearForm>;

/// One for each of its parts.
LinearForms formsOf(const Constraint &constraint, const std::vector<Slot> &slots);

/// What follows from a set of constraints. An equation follows if it holds at a generic point of their solutions.
class Consequences
{
public:
    explicit Consequences(const std::vector<Slot> &slots, const Constraints &constraints = {});

    Consequences with(const LinearForms &more) const;

    bool implies(const LinearForms &forms) const;
    bool implies(const LinearForm &form) const;
    /// It follows, at least as long as positive values stay positive: a sum is more than its terms.
    bool goesWithoutSaying(const LinearForm &form) const;

    /// Equal for two forms if, here, they say the same.
    std::uint64_t keyOf(const LinearForm &form) const;
    /// The key of the equation that would freeze what an order compares, and so imply it.
    std::uint64_t keyOfFreezing(const LinearForm &form) const;

private:
    using Vector = std::vector<double>;

    void assume(const LinearForms &forms);
    void project(const LinearForm &equation);
    void closeOrders();
    bool scalesTo(const LinearForm &known, const LinearForm &order) const;

    Vector m_values;
    std::array<Vector, 2> m_points;
    std::vector<Vector> m_normals; ///< Orthonormal.
    LinearForms m_orders;
    std::vector<std::size_t> m_opaque;
    std::vector<char> m_atMost; ///< At [a * slots + b]: b is never above a. Empty if there are no orders.
};

} // namespace meno

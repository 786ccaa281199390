#include "core/teaching/value_space.h"

#include "core/base/ranges.h"

#include <cmath>

namespace meno {
namespace {

using enum Constraint::Kind;

constexpr double epsilon = 1e-9;
constexpr int attempts = 200;

bool isZero(double value)
{
    return std::abs(value) < epsilon;
}

/// A shift that keeps a number's sign and rough size.
double randomShift(const Slot &slot, int index, Random &random)
{
    if (!slot.isNumeric())
        return index + 1;
    const double value = slot.value.value();
    if (!slot.value.isInteger())
        return (value == 0 ? 1 : value) * (random.between(0, 1) == 0 ? random.between(1, 9) : -random.between(1, 5)) /
               10;
    const int reach = static_cast<int>(std::clamp(std::abs(value), 5.0, 1e6));
    const int room = static_cast<int>(std::clamp(std::abs(value) - 2, 0.0, static_cast<double>(reach)));
    const int step = random.between(-room, reach - 1);
    return (value < 0 ? -1 : 1) * (step < 0 ? step : step + 1);
}

} // namespace

ValueSpace::ValueSpace(const std::vector<Slot> &slots, Constraints constraints)
    : m_slots(slots), m_constraints(std::move(constraints)), m_solution(slots.size(), Vector(slots.size()))
{
    for (const int slot : indices(slots.size())) {
        m_slotOf[slots[slot].variable] = slot;
        m_solution[slot][slot] = 1;
    }
    for (const Constraint &constraint : m_constraints) {
        if (constraint.kind != Greater)
            eliminate(formOf(constraint));
    }
}

/// Left side less right side, in terms of the free slots.
ValueSpace::Vector ValueSpace::formOf(const Constraint &constraint) const
{
    Vector weights{1, -1};
    if (constraint.kind == Fixed)
        weights = {1};
    if (constraint.kind == Sum)
        weights = {1, 1, -1};
    if (constraint.kind == Multiple)
        weights = {1, -constraint.args[2].value()};

    Vector form(m_slots.size());
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const Vector &solution = m_solution[slotOf(constraint.args[i])];
        for (std::size_t free = 0; free < form.size(); ++free)
            form[free] += weights[i] * solution[free];
    }
    return form;
}

void ValueSpace::eliminate(const Vector &form)
{
    // Parameters stay free as long as they can. Solving for a slot of weight 1 keeps whole numbers whole.
    const auto reluctance = [&](int slot) {
        const Slot &candidate = m_slots[slot];
        return std::tuple(candidate.parameter, std::abs(form[slot]),
                          candidate.isNumeric() ? -candidate.value.value() : 0);
    };
    const std::vector<int> involved = filtered(indices(form.size()), [&](int slot) { return !isZero(form[slot]); });
    if (involved.empty())
        return;
    const int pivot = std::ranges::min(involved, {}, reluctance);
    for (Vector &solution : m_solution) {
        const double share = solution[pivot] / form[pivot];
        for (const int slot : involved)
            solution[slot] -= share * form[slot];
    }
}

ValueSpace::Key ValueSpace::keyOfFreezing(const Constraint &constraint) const
{
    constexpr double resolution = 1e6;
    const Vector form = formOf(constraint);
    Key key;
    double scale = 0;
    for (const int slot : indices(form.size())) {
        if (isZero(form[slot]))
            continue;
        scale = scale == 0 ? resolution / form[slot] : scale;
        append(key, Key{slot, std::llround(form[slot] * scale)});
    }
    return key;
}

ValueSpace::Key ValueSpace::keyOf(const Constraint &constraint) const
{
    Key key = keyOfFreezing(constraint);
    if (constraint.kind == Greater && !key.empty()) {
        // An inequality is the same only if it also points the same way and has the same room.
        const double room =
            m_slots[slotOf(constraint.args[0])].value.value() - m_slots[slotOf(constraint.args[1])].value.value();
        append(key, Key{-1, std::llround(1e3 * room / formOf(constraint)[key[0]])});
    }
    return key;
}

bool ValueSpace::implies(const Constraint &constraint) const
{
    if (std::ranges::all_of(formOf(constraint), isZero))
        return true;
    if (constraint.kind != Greater)
        return false;
    const auto saysTheSame = [&](const Constraint &known) {
        return known.kind == Greater && keyOf(known) == keyOf(constraint);
    };
    return std::ranges::any_of(m_constraints, saysTheSame) ||
           exceeds(slotOf(constraint.args[0]), slotOf(constraint.args[1]));
}

/// Whether a chain of known inequalities and fixed differences leads down from one slot to the other.
bool ValueSpace::exceeds(int larger, int smaller) const
{
    const auto neverBelow = [&](int a, int b) {
        return m_slots[a].value.value() >= m_slots[b].value.value() &&
               std::ranges::equal(m_solution[a], m_solution[b], [](double x, double y) { return isZero(x - y); });
    };
    std::vector<int> reached{larger};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const int from = reached[next];
        if (neverBelow(from, smaller))
            return true;
        for (const Constraint &known : m_constraints) {
            if (known.kind == Greater && neverBelow(from, slotOf(known.args[0])) &&
                !contains(reached, slotOf(known.args[1])))
                reached.push_back(slotOf(known.args[1]));
        }
    }
    return false;
}

std::optional<Substitution> ValueSpace::sample(Random &random, bool keepParameters) const
{
    for (int attempt = 0; attempt < attempts; ++attempt) {
        const Vector free = mapped(indices(m_slots.size()), [&](int slot) {
            const double shift = randomShift(m_slots[slot], slot, random);
            return keepParameters && m_slots[slot].parameter ? 0 : shift;
        });
        const Vector shifts = mapped(m_solution, [&](const Vector &solution) {
            return std::inner_product(solution.begin(), solution.end(), free.begin(), 0.0);
        });
        std::optional<Substitution> values = valuesAt(shifts);
        if (values && std::ranges::all_of(m_constraints, [&](const Constraint &each) { return each.holdsIn(*values); }))
            return values;
    }
    return std::nullopt;
}

/// Nothing if a positive number would not stay positive.
std::optional<Substitution> ValueSpace::valuesAt(const Vector &shifts) const
{
    Substitution values;
    Vector others;
    for (const int index : indices(m_slots.size())) {
        const Slot &slot = m_slots[index];
        Term &value = values[slot.variable] = slot.value;
        if (std::abs(shifts[index]) < 1e-15)
            continue;
        if (slot.isNumeric()) {
            value = tidyNumber(slot.value.value() + shifts[index], slot.value.isInteger());
            if (slot.value.value() > 0 && value.value() <= 0)
                return std::nullopt;
            continue;
        }
        if (!contains(others, shifts[index]))
            others.push_back(shifts[index]);
        value = atom("other_" + std::to_string(indexOf(others, shifts[index]) + 1));
    }
    return values;
}

} // namespace meno

#include "core/teaching/value_space.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"

#include <cmath>
#include <ranges>

namespace meno {
namespace {

constexpr int triesPerStep = 12;

bool isZero(double value)
{
    return std::abs(value) < 1e-9;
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
    const int reach = static_cast<int>(std::clamp(std::abs(value), 6.0, 1e6));
    const int room = static_cast<int>(std::clamp(std::abs(value) - 2, 0.0, static_cast<double>(reach)));
    const int step = random.between(-room, reach - 1);
    return (value < 0 ? -1 : 1) * (step < 0 ? step : step + 1);
}

} // namespace

ValueSpace::ValueSpace(const std::vector<Slot> &slots, const Constraints &constraints)
    : m_slots(slots),
      m_values(mapped(slots, [](const Slot &slot) { return slot.isNumeric() ? slot.value.value() : 0; })),
      m_solution(slots.size(), Shifts(slots.size())), m_free(indices(slots.size()))
{
    for (const int slot : m_free)
        m_solution[slot][slot] = 1;
    for (const Constraint &constraint : constraints) {
        for (const Constraint &part : constraint.single()) {
            const LinearForm form = formsOf(part, slots)[0];
            if (form.kind == LinearForm::Kind::Equation)
                eliminate(form);
            else if (form.kind == LinearForm::Kind::Order)
                m_orders.push_back(form);
            else
                m_custom.push_back(part);
        }
    }
    std::ranges::stable_sort(m_free, std::greater(), [this](int slot) { return m_values[slot]; });
}

void ValueSpace::eliminate(const LinearForm &equation)
{
    Shifts form(m_slots.size());
    for (const auto &[slot, weight] : equation.terms) {
        for (const int free : m_free)
            form[free] += weight * m_solution[slot][free];
    }
    // Parameters stay free as long as they can. Solving for a slot of weight 1 keeps whole numbers whole.
    const auto reluctance = [&](int slot) {
        return std::tuple(m_slots[slot].parameter, std::abs(form[slot]), -m_values[slot]);
    };
    const std::vector<int> involved = filtered(m_free, [&](int slot) { return !isZero(form[slot]); });
    if (involved.empty())
        return;
    const int pivot = std::ranges::min(involved, {}, reluctance);
    std::erase(m_free, pivot);
    for (Shifts &solution : m_solution) {
        const double share = solution[pivot] / form[pivot];
        for (const int slot : involved)
            solution[slot] -= share * form[slot];
    }
}

Substitution ValueSpace::sample(std::uint64_t seed, bool keepParameters) const
{
    return valuesAt(walk(seed, keepParameters));
}

Substitution ValueSpace::best(std::uint64_t seed, const std::function<double(const Shifts &)> &merit) const
{
    constexpr int sweeps = 3;
    Random random(seed);
    Shifts shifts = walk(seed, false);
    double highest = merit(shifts);
    for (int step = 0; step < sweeps * triesPerStep; ++step) {
        for (const int free : m_free) {
            std::optional<Shifts> next = moved(shifts, free, randomShift(m_slots[free], free, random));
            if (const double reached = next ? merit(*next) : highest; next && reached > highest) {
                highest = reached;
                shifts = std::move(*next);
            }
        }
    }
    return valuesAt(shifts);
}

/// Each slot draws numbers of its own, so that rival theories differ by their constraints and not by luck.
ValueSpace::Shifts ValueSpace::walk(std::uint64_t seed, bool keepParameters) const
{
    Shifts shifts(m_slots.size());
    for (const int free : m_free) {
        Random random(combined(seed, free));
        // In a tight chain of orders a small shift has no room, so the chain is first stretched.
        const auto isOfIt = [&](const LinearForm &order) { return contains(order.terms | std::views::keys, free); };
        const bool inChain =
            m_orders.size() > 2 && m_slots[free].value.isInteger() && std::ranges::any_of(m_orders, isOfIt);
        for (int attempt = 0; attempt < triesPerStep && !(keepParameters && m_slots[free].parameter); ++attempt) {
            const double shift = inChain && attempt == 0 ? 2 * m_values[free] + random.between(0, 1)
                                                         : randomShift(m_slots[free], free, random);
            if (std::optional<Shifts> next = moved(shifts, free, shift)) {
                shifts = std::move(*next);
                break;
            }
        }
    }
    return shifts;
}

std::optional<ValueSpace::Shifts> ValueSpace::moved(Shifts shifts, int free, double shift) const
{
    move(shifts, free, shift - shifts[free]);
    for (const Constraint &custom : m_custom)
        recompute(custom, shifts);
    return admits(shifts) ? std::optional(std::move(shifts)) : std::nullopt;
}

void ValueSpace::move(Shifts &shifts, int free, double distance) const
{
    for (std::size_t slot = 0; slot < shifts.size(); ++slot)
        shifts[slot] += m_solution[slot][free] * distance;
}

/// Chance would hardly ever meet an equation such as `A =:= W*H`, so its left side follows its right.
void ValueSpace::recompute(const Constraint &custom, Shifts &shifts) const
{
    if (!custom.test.is("=:=", 2) || !custom.test.args[0].isVariable())
        return;
    const auto slot = std::ranges::find(m_slots, custom.test.args[0].name, &Slot::variable) - m_slots.begin();
    const double gap = evaluated(substituted(custom.test.args[1], valuesAt(shifts))) - m_values[slot] - shifts[slot];
    const auto lever = std::ranges::find_if(m_free, [&](int free) { return !isZero(m_solution[slot][free]); });
    if (lever != m_free.end() && std::abs(gap) < 1e12)
        move(shifts, *lever, gap / m_solution[slot][*lever]);
}

/// Besides the constraints: whole numbers stay whole, positive ones positive, and several stay several.
bool ValueSpace::admits(const Shifts &shifts) const
{
    for (std::size_t slot = 0; slot < shifts.size(); ++slot) {
        if (shifts[slot] == 0)
            continue;
        const double value = m_values[slot] + shifts[slot];
        const bool whole = m_slots[slot].value.isInteger();
        if (whole && !isZero(shifts[slot] - std::round(shifts[slot])))
            return false;
        if (whole ? m_values[slot] >= 0 && value < std::min(m_values[slot], 2.0) - 0.5
                  : m_values[slot] > 0 && value <= 0)
            return false;
    }
    if (std::ranges::any_of(m_orders, [&](const LinearForm &order) { return order.isBrokenBy(shifts); }))
        return false;
    return std::ranges::all_of(m_custom, [&](const Constraint &each) { return each.holdsIn(valuesAt(shifts)); });
}

Substitution ValueSpace::valuesAt(const Shifts &shifts) const
{
    Substitution values;
    Shifts others;
    for (const int index : indices(m_slots.size())) {
        const Slot &slot = m_slots[index];
        Term &value = values[slot.variable] = slot.value;
        if (std::abs(shifts[index]) < 1e-15)
            continue;
        if (slot.isNumeric()) {
            value = tidyNumber(m_values[index] + shifts[index], slot.value.isInteger());
            continue;
        }
        if (!contains(others, shifts[index]))
            others.push_back(shifts[index]);
        value = atom("other_" + std::to_string(indexOf(others, shifts[index]) + 1));
    }
    return values;
}

} // namespace meno

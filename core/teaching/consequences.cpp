#include "core/teaching/consequences.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/teaching/loose_order.h"

#include <cmath>

namespace meno {
namespace {

using enum LinearForm::Kind;

bool isZero(double value)
{
    return std::abs(value) < 1e-9;
}

void subtract(std::vector<double> &target, double share, const std::vector<double> &direction)
{
    for (std::size_t i = 0; i < target.size(); ++i)
        target[i] -= share * direction[i];
}

std::uint64_t rounded(double value)
{
    return static_cast<std::uint64_t>(std::llround(std::atan(value) * 1e9));
}

LinearForm formOf(const Constraint &constraint, const std::vector<Slot> &slots)
{
    using Kind = Constraint::Kind;
    std::vector<double> weights{1, -1};
    if (constraint.kind == Kind::Fixed)
        weights = {1};
    if (constraint.kind == Kind::Sum)
        weights = {1, 1, -1};
    if (constraint.kind == Kind::Multiple)
        weights = {1, -constraint.args[2].value()};
    if (constraint.kind == Kind::Custom)
        weights.assign(constraint.args.size(), 1);

    LinearForm form;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const auto slot = std::ranges::find(slots, constraint.args[i].name, &Slot::variable);
        form.terms.emplace_back(slot - slots.begin(), weights[i]);
        if (constraint.kind == Kind::Greater)
            form.room += weights[i] * slot->value.value();
    }
    if (constraint.kind == Kind::Greater)
        form.kind = Order;
    if (constraint.kind == Kind::Custom) {
        form.kind = Opaque;
        form.identity = TermHash()(constraint.test);
        form.grounds = mapped(ordersIn(constraint), [&](const Constraint &order) { return formOf(order, slots); });
        // Only what holds in the example has a form.
        std::erase_if(form.grounds, [](const LinearForm &order) { return order.room <= 0; });
    }
    return form;
}

} // namespace

double LinearForm::at(const std::vector<double> &shifts) const
{
    double sum = 0;
    for (const auto &[slot, weight] : terms)
        sum += weight * shifts[slot];
    return sum;
}

bool LinearForm::isBrokenBy(const std::vector<double> &shifts) const
{
    if (kind == Opaque)
        return std::ranges::any_of(terms, [&](const auto &term) { return !isZero(shifts[term.first]); });
    return kind == Equation ? !isZero(at(shifts)) : at(shifts) + room < 1e-9;
}

LinearForms formsOf(const Constraint &constraint, const std::vector<Slot> &slots)
{
    if (constraint.kind != Constraint::Kind::Together && !constraint.test.is(",", 2))
        return {formOf(constraint, slots)};
    return mapped(constraint.single(), [&](const Constraint &part) { return formOf(part, slots); });
}

Consequences::Consequences(const std::vector<Slot> &slots, const Constraints &constraints)
    : m_values(mapped(slots, [](const Slot &slot) { return slot.isNumeric() ? slot.value.value() : 0; }))
{
    Random random(1);
    for (Vector &point : m_points)
        point = mapped(slots, [&](const Slot &) { return random.between(0, 1 << 30) / 1e7; });
    LinearForms forms;
    for (const Constraint &constraint : constraints)
        append(forms, formsOf(constraint, slots));
    assume(forms);
}

Consequences Consequences::with(const LinearForms &more) const
{
    Consequences result = *this;
    result.assume(more);
    return result;
}

void Consequences::assume(const LinearForms &forms)
{
    for (const LinearForm &form : forms) {
        if (form.kind == Order)
            m_orders.push_back(form);
        else if (form.kind == Opaque)
            m_opaque.push_back(form.identity);
        else if (!implies(form))
            project(form);
    }
    if (!m_orders.empty())
        closeOrders();
}

/// Moves the points onto the equation's plane, and keeps them on the earlier ones.
void Consequences::project(const LinearForm &equation)
{
    Vector normal(m_values.size());
    for (const auto &[slot, weight] : equation.terms)
        normal[slot] += weight;
    for (const Vector &earlier : m_normals) {
        if (const double share = equation.at(earlier); share != 0)
            subtract(normal, share, earlier);
    }
    const double length = std::sqrt(std::inner_product(normal.begin(), normal.end(), normal.begin(), 0.0));
    if (isZero(length))
        return;
    for (double &component : normal)
        component /= length;
    for (Vector &point : m_points)
        subtract(point, std::inner_product(normal.begin(), normal.end(), point.begin(), 0.0), normal);
    m_normals.push_back(std::move(normal));
}

/// Follows chains of known orders and fixed differences, from the smallest value upwards.
void Consequences::closeOrders()
{
    const std::size_t count = m_values.size();
    const auto neverBelow = [this](std::size_t a, std::size_t b) {
        return m_values[a] >= m_values[b] && isZero(m_points[0][a] - m_points[0][b]);
    };
    std::vector<int> rising = indices(count);
    std::ranges::sort(rising, {}, [this](int slot) { return m_values[slot]; });
    m_atMost.assign(count * count, 0);
    for (const std::size_t a : rising) {
        for (std::size_t b = 0; b < count; ++b)
            m_atMost[a * count + b] = neverBelow(a, b) ? 1 : 0;
        for (const LinearForm &order : m_orders) {
            if (!neverBelow(a, order.terms[0].first))
                continue;
            for (std::size_t b = 0; b < count; ++b)
                m_atMost[a * count + b] |= m_atMost[order.terms[1].first * count + b];
        }
    }
}

bool Consequences::implies(const LinearForms &forms) const
{
    return std::ranges::all_of(forms, [this](const LinearForm &form) { return implies(form); });
}

bool Consequences::implies(const LinearForm &form) const
{
    if (form.kind == Opaque)
        return contains(m_opaque, form.identity) || !form.isBrokenBy(m_points[0]) ||
               std::ranges::any_of(form.grounds, [this](const LinearForm &ground) { return implies(ground); });
    if (isZero(form.at(m_points[0])))
        return true;
    if (form.kind == Equation || m_orders.empty())
        return false;
    return m_atMost[form.terms[0].first * m_values.size() + form.terms[1].first] != 0 ||
           std::ranges::any_of(m_orders, [&](const LinearForm &known) { return scalesTo(known, form); });
}

bool Consequences::goesWithoutSaying(const LinearForm &form) const
{
    if (implies(form) || std::ranges::any_of(form.grounds, [this](auto &ground) { return goesWithoutSaying(ground); }))
        return true;
    LinearForm positive{Order, {{0, 1}}};
    for (int slot = 0; form.kind == Order && slot < std::ssize(m_values); ++slot) {
        positive.terms[0].first = slot;
        positive.room = m_values[slot];
        if (positive.room > 0 && scalesTo(positive, form))
            return true;
    }
    return false;
}

/// Whether an order is a known one times a positive number, with no less room.
bool Consequences::scalesTo(const LinearForm &known, const LinearForm &order) const
{
    if (isZero(known.at(m_points[0])))
        return false;
    const double scale = order.at(m_points[0]) / known.at(m_points[0]);
    return scale > 0 && isZero(order.at(m_points[1]) - scale * known.at(m_points[1])) &&
           order.room > scale * known.room - 1e-9;
}

std::uint64_t Consequences::keyOfFreezing(const LinearForm &form) const
{
    return form.kind == Opaque ? form.identity : rounded(form.at(m_points[1]) / form.at(m_points[0]));
}

std::uint64_t Consequences::keyOf(const LinearForm &form) const
{
    const std::uint64_t direction = keyOfFreezing(form);
    return form.kind == Order ? combined(direction, rounded(form.room / form.at(m_points[0]))) : direction;
}

} // namespace meno

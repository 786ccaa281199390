#include "core/teaching/constraint.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"

#include <array>
#include <charconv>
#include <cmath>

namespace meno {
namespace {

using enum Constraint::Kind;
using Arithmetic = Constraint::Arithmetic;

constexpr double tolerance = 1e-9;

class Enumeration
{
public:
    explicit Enumeration(const Generalisation &generalisation) : m_examples(generalisation.examples) {}

    Constraints over(const std::vector<Slot> &slots)
    {
        for (auto a = slots.begin(); a != slots.end(); ++a) {
            offer(Fixed, {&*a}, a->value);
            for (auto b = a + 1; b != slots.end(); ++b) {
                if (a->isNumeric() == b->isNumeric())
                    offer(Equal, {&*a, &*b});
                if (a->isNumeric() && b->isNumeric())
                    offerArithmetic(*a, *b, slots);
            }
        }
        return std::move(m_found);
    }

private:
    void offerArithmetic(const Slot &a, const Slot &b, const std::vector<Slot> &slots)
    {
        const double sum = a.value.value() + b.value.value();
        for (const Slot &total : slots) {
            if (&total != &a && &total != &b && total.isNumeric() && std::abs(total.value.value() - sum) < tolerance)
                offer(Sum, {&a, &b, &total});
        }
        const bool rising = a.value.value() < b.value.value();
        const Slot &small = rising ? a : b;
        const Slot &large = rising ? b : a;
        const double gap = large.value.value() - small.value.value();
        if (gap < tolerance)
            return;
        offer(Difference, {&small, &large}, tidyNumber(gap, small.value.isInteger() && large.value.isInteger()));
        offer(Greater, {&large, &small});
        if (const double factor = std::round(large.value.value() / small.value.value()); factor >= 2 && factor < 1e9)
            offer(Multiple, {&large, &small}, tidyNumber(factor, true));
    }

    void offer(Constraint::Kind kind, const std::vector<const Slot *> &slots, const std::optional<Term> &constant = {})
    {
        Constraint constraint{kind, mapped(slots, [](const Slot *slot) { return variable(slot->variable); })};
        if (constant)
            constraint.args.push_back(*constant);
        const bool computes = kind == Difference || kind == Sum || kind == Multiple;
        if (!slots[0]->isNumeric())
            constraint.arithmetic = Arithmetic::None;
        else if (computes && !std::ranges::all_of(slots, [](const Slot *slot) { return slot->value.isInteger(); }))
            constraint.arithmetic = Arithmetic::Rounded;
        if (std::ranges::all_of(m_examples, [&](const Substitution &values) { return constraint.holdsIn(values); }))
            m_found.push_back(std::move(constraint));
    }

    const std::vector<Substitution> &m_examples;
    Constraints m_found;
};

std::optional<Constraint> fromEquation(const Term &left, const Term &right, Arithmetic arithmetic)
{
    if (!left.isVariable())
        return std::nullopt;
    if (right.isVariable() || right.isGround())
        return Constraint{right.isVariable() ? Equal : Fixed, {left, right}, arithmetic};
    if (right.arity() != 2 || !right.args[0].isVariable())
        return std::nullopt;
    if (right.name == "+" && right.args[1].isVariable())
        return Constraint{Sum, {right.args[0], right.args[1], left}, arithmetic};
    if ((right.name == "-" || right.name == "*") && right.args[1].isNumber())
        return Constraint{right.name == "-" ? Difference : Multiple, {left, right.args[0], right.args[1]}, arithmetic};
    return std::nullopt;
}

} // namespace

Term Constraint::literal() const
{
    static constexpr std::array names{"equal", "equal", "sub", "sum", "times", "greater"};
    return compound(names[static_cast<int>(kind)], args);
}

Term Constraint::goal() const
{
    if (kind == Greater)
        return compound(">", args);
    Terms sides = args;
    if (kind == Sum)
        sides = {args[2], compound("+", {args[0], args[1]})};
    if (kind == Difference || kind == Multiple)
        sides = {args[0], compound(kind == Difference ? "-" : "*", {args[1], args[2]})};
    if (arithmetic == Arithmetic::Rounded)
        return compound("<", {compound("abs", {compound("-", sides)}), real(tolerance)});
    return compound(arithmetic == Arithmetic::None ? "==" : "=:=", sides);
}

std::optional<Constraint> Constraint::fromGoal(const Term &goal)
{
    if (goal.is("==", 2) || goal.is("=:=", 2))
        return fromEquation(goal.args[0], goal.args[1], goal.name == "==" ? Arithmetic::None : Arithmetic::Exact);
    if (goal.is(">", 2) && std::ranges::all_of(goal.args, &Term::isVariable))
        return Constraint{Greater, goal.args};
    if (goal.is("<", 2) && goal.args[0].is("abs", 1) && goal.args[0].args[0].is("-", 2)) {
        const Terms &sides = goal.args[0].args[0].args;
        return fromEquation(sides[0], sides[1], Arithmetic::Rounded);
    }
    return std::nullopt;
}

bool Constraint::holdsIn(const Substitution &values) const
{
    return comparisonHolds(substituted(goal(), values));
}

Constraints candidateConstraints(const Generalisation &generalisation)
{
    const Constraints found = Enumeration(generalisation).over(generalisation.slots);
    const auto ranks = mapped(found, [&](const Constraint &each) { return plausibility(each, generalisation.slots); });
    std::vector<int> order = indices(found.size());
    std::ranges::stable_sort(order, std::greater(), [&](int index) { return ranks[index]; });
    return mapped(order, [&](int index) { return found[index]; });
}

double plausibility(const Constraint &constraint, const std::vector<Slot> &slots)
{
    std::set<std::string> attributes;
    const std::vector<std::string> names = variablesOf(constraint.args);
    for (const std::string &name : names)
        attributes.insert(std::ranges::find(slots, name, &Slot::variable)->attribute);
    // Two heights are likelier to be related than a height and a price.
    const double likeMeasures = attributes.size() < names.size() ? 0.6 : 0;
    const double constant = constraint.args.back().value();

    switch (constraint.kind) {
    case Equal:
        return 2.8 + likeMeasures / 2;
    case Fixed:
        return constraint.arithmetic == Arithmetic::None ? 2.4 : 1.6;
    case Difference:
        return 1.1 + likeMeasures + 0.9 / std::max(constant, 1.0);
    case Sum:
        return 2.0 + likeMeasures;
    case Multiple:
        return 1.1 + likeMeasures + 2 / constant;
    case Greater:
        break;
    }
    return 0.8 + likeMeasures;
}

Term tidyNumber(double value, bool isInteger)
{
    if (isInteger)
        return integer(std::llround(value));
    constexpr int significantDigits = 12;
    std::array<char, 40> digits{};
    const char *end =
        std::to_chars(digits.begin(), digits.end(), value, std::chars_format::general, significantDigits).ptr;
    std::from_chars(digits.data(), end, value);
    return real(value);
}

} // namespace meno

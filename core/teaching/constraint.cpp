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

std::optional<Constraint> fromEquation(const Term &left, const Term &right, Arithmetic arithmetic)
{
    if (!left.isVariable())
        return std::nullopt;
    if (right.isVariable() || (right.isGround() && (arithmetic == Arithmetic::None || right.isNumber())))
        return Constraint{right.isVariable() ? Equal : Fixed, {left, right}, arithmetic};
    if (right.arity() != 2 || !right.args[0].isVariable())
        return std::nullopt;
    if (right.name == "+" && right.args[1].isVariable())
        return Constraint{Sum, {right.args[0], right.args[1], left}, arithmetic};
    if ((right.name == "-" || right.name == "*") && right.args[1].isNumber())
        return Constraint{right.name == "-" ? Difference : Multiple, {left, right.args[0], right.args[1]}, arithmetic};
    return std::nullopt;
}

bool testHolds(const Term &test)
{
    if (test.is(",", 2))
        return std::ranges::all_of(test.args, testHolds);
    if (test.is("\\+", 1))
        return !testHolds(test.args[0]);
    return isTest(test) && comparisonHolds(test);
}

} // namespace

Term Constraint::literal() const
{
    if (kind == Together)
        return conjunction(mapped(parts, &Constraint::literal));
    if (kind == Custom)
        return name.empty() ? test : compound(name, args);
    static constexpr std::array names{"equal", "equal", "sub", "sum", "times", "greater"};
    return compound(names[static_cast<int>(kind)], args);
}

Term Constraint::goal() const
{
    if (kind == Together)
        return conjunction(mapped(parts, &Constraint::goal));
    if (kind == Custom)
        return test;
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

Constraint Constraint::stating(const Term &goal)
{
    if (goal.is(",", 2))
        return together(mapped(conjunctsOf(goal), stating));
    if (std::optional<Constraint> builtIn = fromGoal(goal); builtIn && builtIn->goal() == goal)
        return std::move(*builtIn);
    return {.kind = Custom, .args = mapped(variablesOf(goal), variable), .test = goal};
}

Constraint Constraint::together(Constraints parts, std::string grouping)
{
    Terms args = mapped(variablesOf(mapped(parts, &Constraint::literal)), variable);
    return {.kind = Together, .args = std::move(args), .parts = std::move(parts), .name = std::move(grouping)};
}

Constraints Constraint::single() const
{
    if (kind == Custom && test.is(",", 2))
        return stating(test).parts;
    return kind == Together ? parts : Constraints{*this};
}

bool Constraint::holdsIn(const Substitution &values) const
{
    return testHolds(substituted(goal(), values));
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

#include "core/coverage/procedure.h"

#include "core/logic/arithmetic.h"

namespace meno {
namespace {

constexpr char blankMark = 'B';

void fill(Term &term, Terms::iterator &next)
{
    if (term.isVariable() && !term.name.starts_with(blankMark)) {
        term = std::move(*next++);
        return;
    }
    for (Term &arg : term.args)
        fill(arg, next);
}

/// Visits each variable of the pattern with the part of the term that is in its place.
template <typename Visit>
bool overlay(const Term &pattern, const Term &term, const Visit &visit)
{
    if (pattern.isVariable()) {
        visit(pattern, term);
        return true;
    }
    if (pattern.kind != term.kind || pattern.arity() != term.arity() || pattern.name != term.name)
        return false;
    for (int position = 0; position < pattern.arity(); ++position) {
        if (!overlay(pattern.args[position], term.args[position], visit))
            return false;
    }
    return true;
}

} // namespace

Term Procedure::slot(int number)
{
    return variable("_" + std::to_string(number));
}

Term Procedure::blank(int number)
{
    return variable(blankMark + std::to_string(number));
}

Term Procedure::filledWith(Terms terms) const
{
    Term filled = m_goal;
    auto next = terms.begin();
    fill(filled, next);
    return filled;
}

bool Procedure::match(const Term &ground, SymbolTable &symbols, std::vector<Symbol> &row) const
{
    const std::size_t before = row.size();
    if (overlay(m_goal, ground, [&](const Term &, const Term &part) { row.push_back(symbols.intern(part)); }))
        return true;
    row.resize(before);
    return false;
}

bool Procedure::isPrimitive() const
{
    const auto isSimple = [](const Term &side) { return side.isVariable() || side.isNumber(); };
    return m_goal.is("=", 2) || (isArithmeticComparison(m_goal) && std::ranges::all_of(m_goal.args, isSimple));
}

std::optional<Term> solvedPrimitive(const Term &goal)
{
    const bool isLeftKnown = goal.args[0].isGround();
    const Term &known = goal.args[isLeftKnown ? 0 : 1];
    const Term &other = goal.args[isLeftKnown ? 1 : 0];
    if (!known.isGround())
        return std::nullopt;
    Term solution = compound(goal.name, {known, known});
    if (goal.name == "=")
        return overlay(other, known, [](const Term &, const Term &) {}) ? std::optional(solution) : std::nullopt;
    if (!known.isNumber())
        return std::nullopt;
    if (other.isVariable())
        return solution;
    return other.isNumber() && comparisonHolds(goal) ? std::optional(goal) : std::nullopt;
}

} // namespace meno

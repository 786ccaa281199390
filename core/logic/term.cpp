#include "core/logic/term.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <array>
#include <charconv>
#include <cmath>

namespace meno {
namespace {

constexpr const char *listCell = "[|]";

void collectVariables(const Term &term, std::vector<std::string> &names)
{
    if (term.isVariable() && !contains(names, term.name))
        names.push_back(term.name);
    for (const Term &arg : term.args)
        collectVariables(arg, names);
}

} // namespace

bool Term::isInteger() const
{
    return isNumber() && name.find_first_not_of("-0123456789") == std::string::npos;
}

bool Term::isGround() const
{
    return !isVariable() && std::ranges::all_of(args, &Term::isGround);
}

double Term::value() const
{
    double result = NAN;
    const char *end = name.data() + name.size();
    // Rationals and infinities have a suffix; they count as numbers that compare with nothing.
    return std::from_chars(name.data(), end, result).ptr == end ? result : NAN;
}

bool Term::operator==(const Term &other) const
{
    return kind == other.kind && name == other.name && args == other.args;
}

std::strong_ordering Term::operator<=>(const Term &other) const
{
    if (kind != other.kind)
        return kind <=> other.kind;
    if (isNumber()) {
        if (const auto order = std::strong_order(value(), other.value()); order != 0)
            return order;
    }
    if (arity() != other.arity())
        return arity() <=> other.arity();
    if (const auto order = name <=> other.name; order != 0)
        return order;
    return std::lexicographical_compare_three_way(args.begin(), args.end(), other.args.begin(), other.args.end());
}

std::size_t TermHash::operator()(const Term &term) const
{
    std::size_t hash = std::hash<std::string>{}(term.name) + static_cast<std::size_t>(term.kind);
    for (const Term &arg : term.args)
        hash = combined(hash, (*this)(arg));
    return hash;
}

Term variable(std::string name)
{
    return {Term::Kind::Variable, std::move(name), {}};
}

Term atom(std::string name)
{
    return {Term::Kind::Atom, std::move(name), {}};
}

Term integer(std::int64_t value)
{
    return {Term::Kind::Number, std::to_string(value), {}};
}

Term real(double value)
{
    std::array<char, 32> buffer{};
    std::string digits(buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value).ptr);
    if (digits.find('.') == std::string::npos)
        digits.insert(std::min(digits.find('e'), digits.size()), ".0");
    return {Term::Kind::Number, std::move(digits), {}};
}

Term compound(std::string name, Terms args)
{
    const Term::Kind kind = args.empty() ? Term::Kind::Atom : Term::Kind::Compound;
    return {kind, std::move(name), std::move(args)};
}

Term list(const Terms &elements)
{
    Term result = atom("[]");
    for (auto element = elements.rbegin(); element != elements.rend(); ++element) {
        Terms cell{*element};
        cell.push_back(std::move(result));
        result = compound(listCell, std::move(cell));
    }
    return result;
}

Term conjunction(const Terms &goals)
{
    if (goals.empty())
        return atom("true");
    Term result = goals.back();
    for (auto goal = goals.rbegin() + 1; goal != goals.rend(); ++goal) {
        Terms pair{*goal};
        pair.push_back(std::move(result));
        result = compound(",", std::move(pair));
    }
    return result;
}

Term indicator(const Predicate &predicate)
{
    return compound("/", {atom(predicate.name), integer(predicate.arity)});
}

Terms elementsOf(const Term &list)
{
    Terms elements;
    for (const Term *cell = &list; cell->is(listCell, 2); cell = &cell->args[1])
        elements.push_back(cell->args[0]);
    return elements;
}

Terms conjunctsOf(const Term &conjunction)
{
    Terms goals;
    const Term *rest = &conjunction;
    for (; rest->is(",", 2); rest = &rest->args[1])
        append(goals, conjunctsOf(rest->args[0]));
    if (!rest->is("true", 0))
        goals.push_back(*rest);
    return goals;
}

std::vector<std::string> variablesOf(const Term &term)
{
    std::vector<std::string> names;
    collectVariables(term, names);
    return names;
}

std::vector<std::string> variablesOf(const Terms &terms)
{
    std::vector<std::string> names;
    for (const Term &term : terms)
        collectVariables(term, names);
    return names;
}

Term substituted(const Term &term, const Substitution &substitution)
{
    if (!term.isVariable())
        return {term.kind, term.name, substituted(term.args, substitution)};
    const auto binding = substitution.find(term.name);
    return binding == substitution.end() ? term : binding->second;
}

Terms substituted(const Terms &terms, const Substitution &substitution)
{
    return mapped(terms, [&](const Term &term) { return substituted(term, substitution); });
}

std::string variableName(int index)
{
    constexpr int letters = 26;
    return static_cast<char>('A' + index % letters) + (index < letters ? "" : std::to_string(index / letters));
}

} // namespace meno

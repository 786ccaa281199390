#include "core/markov/strategy.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"
#include "core/logic/writer.h"
#include "core/prolog/reader.h"

#include <array>
#include <cmath>
#include <utility>

namespace meno::markov {
namespace {

using Values = std::array<double, 4>;

constexpr std::array<std::string_view, 4> variableNames{"w1", "z1", "w2", "z2"};

Message remedy()
{
    return phrase("markov", "Give naive, conservative or balanced, or an expression such as “(w1 + w2) / 2” or "
                            "“if(z2 > z1, w2, w1), max(z1, z2)”.");
}

bool isAnyOf(const Term &term, int arity, std::initializer_list<std::string_view> names)
{
    return term.arity() == arity && contains(names, term.name);
}

/// The first part that is not understood, or null.
const Term *flawIn(const Term &term)
{
    const bool isKnown =
        term.isNumber() || (term.isAtom() && contains(variableNames, term.name)) || term.is("if", 3) ||
        isAnyOf(term, 1, {"-", "abs", "sqrt", "log", "exp"}) ||
        isAnyOf(term, 2, {"+", "-", "*", "/", "**", "^", "min", "max", "<", ">", "=<", ">=", "=", "=="});
    if (!isKnown)
        return &term;
    const auto flawed = std::ranges::find_if(term.args, flawIn);
    return flawed == term.args.end() ? nullptr : flawIn(*flawed);
}

/// A comparison is 1 or 0.
double valueOf(const Term &term, const Values &values)
{
    if (!term.isCompound())
        return term.isNumber() ? term.value() : values[indexOf(variableNames, term.name)];
    const double left = valueOf(term.args[0], values);
    if (term.name == "if")
        return valueOf(term.args[left != 0 ? 1 : 2], values);
    if (isAnyOf(term, 1, {"sqrt", "log"}))
        return term.name == "log" ? std::log(left) : std::sqrt(left);
    if (term.name == "exp")
        return std::exp(left);
    const double right = term.arity() == 2 ? valueOf(term.args[1], values) : 0;
    if (!std::isfinite(left) || !std::isfinite(right))
        return NAN;
    if (term.name.find_first_of("<>=") != std::string::npos)
        return comparisonHolds(compound(term.name.back() == '=' && term.name.front() == '=' ? "=:=" : term.name,
                                        {real(left), real(right)}))
                   ? 1
                   : 0;
    return evaluated(compound(term.name == "^" ? "**" : term.name,
                              term.arity() == 2 ? Terms{real(left), real(right)} : Terms{real(left)}));
}

/// In small letters, with `=<` for `<=`, and with blanks that keep a minus apart from the sign before it.
std::string asProlog(const std::string &text)
{
    std::string result;
    for (const char c : text) {
        if (c == '=' && result.ends_with('<'))
            result += std::exchange(result.back(), '=');
        else if (c == '-' && !result.empty() && contains(std::string_view("+-*/<>=^"), result.back()))
            result += " -";
        else
            result += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    return result;
}

} // namespace

Strategy::Strategy(std::string text) : m_text(std::move(text))
{
    if (contains(names(), asProlog(m_text))) {
        m_text = asProlog(m_text);
        return;
    }
    try {
        m_expressions = conjunctsOf(prolog::readTerm(asProlog(m_text)));
    } catch (const Error &) {
        m_expressions.clear();
    }
    if (m_expressions.empty() || m_expressions.size() > 2)
        throw Error({}, phrase("markov", "The strategy “%1” cannot be read.").arg(m_text), remedy());
    for (const Term &expression : m_expressions) {
        if (const Term *flaw = flawIn(expression))
            throw Error(
                {},
                phrase("markov", "A strategy cannot have “%1”. It may use w1, z1, w2 and z2.").arg(plainText(*flaw)),
                remedy());
    }
}

const std::vector<std::string> &Strategy::names()
{
    static const std::vector<std::string> all{"naive", "conservative", "balanced"};
    return all;
}

Belief Strategy::merged(Belief stored, Belief learned) const
{
    const auto [w1, z1] = stored;
    const auto [w2, z2] = learned;
    if (m_text == "naive")
        return learned;
    if (m_text == "conservative")
        return z2 > z1 ? learned : stored;
    if (m_text == "balanced")
        return {z1 == 0 && z2 == 0 ? (w1 + w2) / 2 : (z1 * w1 + z2 * w2) / (z1 + z2), z1 + z2};

    const Values values{w1, z1, w2, z2};
    const Belief result{valueOf(m_expressions[0], values),
                        m_expressions.size() > 1 ? valueOf(m_expressions[1], values) : z1 + z2};
    if (!std::isfinite(result.weight) || !std::isfinite(result.evidence) || result.evidence < 0)
        throw Error({},
                    phrase("markov", "The strategy “%1” gives no usable number for w1, z1, w2, z2 = %2.")
                        .arg(m_text)
                        .arg(joined(mapped(values, [](double each) { return real(each).name; }), ", ")),
                    phrase("markov", "Guard against a division by 0 with if(…), and keep the evidence at 0 or more."));
    return result;
}

} // namespace meno::markov

#include "core/schemata/condition.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <array>
#include <cmath>

namespace meno {
namespace {

using Part = CountCondition::Part;

// clang-format off
enum Operation : std::uint8_t {
    Pos, Neg, Uncovered, Predicted, Total, Plus, Minus, Times, Over, Quotient, Modulo, Power, Min, Max, Negated, Abs,
    True, False, And, Or, Not, Less, AtMost, Greater, AtLeast, Equal, Unequal, Number
};
const std::vector<Predicate> spellings{
    {"pos", 0}, {"neg", 0}, {"uncovered", 0}, {"predicted", 0}, {"total", 0}, {"+", 2}, {"-", 2}, {"*", 2}, {"/", 2},
    {"//", 2}, {"mod", 2}, {"**", 2}, {"min", 2}, {"max", 2}, {"-", 1}, {"abs", 1},
    {"true", 0}, {"false", 0}, {",", 2}, {";", 2}, {"\\+", 1}, {"<", 2}, {"=<", 2}, {">", 2}, {">=", 2}, {"=:=", 2},
    {"=\\=", 2}};
// clang-format on

Message howToWrite()
{
    return phrase("schemata", "Write it as pos >= 2, neg =:= 0. It may compare pos, neg, uncovered, predicted and "
                              "total with <, =<, >, >=, =:= and =\\=.");
}

Part compiled(const Term &term, bool isCondition, const Place &place)
{
    if (term.isNumber() && !isCondition)
        return {Number, term.value()};
    const int operation = term.isVariable() ? -1 : indexOf(spellings, term.predicate());
    if (operation < 0 || (operation >= True) != isCondition)
        throw Error(place,
                    (isCondition ? phrase("schemata", "The criterion has %1 where a comparison should be.")
                                 : phrase("schemata", "The criterion has %1, which is neither a count nor a number."))
                        .arg(text(term)),
                    howToWrite());
    const bool joinsConditions = operation >= And && operation <= Not;
    return {operation, 0, mapped(term.args, [&](const Term &arg) { return compiled(arg, joinsConditions, place); })};
}

/// The values that an expression may have. A truth is 0 or 1. After a division by zero there is none: both are NaN.
struct Range
{
    double low;
    double high;

    bool isPoint() const { return low == high; }
};

using CountRanges = std::array<Range, Total + 1>;
constexpr Range anything{-INFINITY, INFINITY};

Range point(double value)
{
    return {value, value};
}

Range truth(bool isSure, bool isPossible)
{
    return {isSure ? 1.0 : 0.0, isPossible ? 1.0 : 0.0};
}

template <typename Function>
Range overCorners(Range a, Range b, const Function &function)
{
    const std::array corners{function(a.low, b.low), function(a.low, b.high), function(a.high, b.low),
                             function(a.high, b.high)};
    if (std::ranges::any_of(corners, [](double corner) { return std::isnan(corner); }))
        return anything;
    return {std::ranges::min(corners), std::ranges::max(corners)};
}

Range divided(int operation, Range a, Range b)
{
    if (b.low <= 0 && b.high >= 0)
        return b.isPoint() ? point(NAN) : anything;
    if (operation == Modulo)
        return a.isPoint() && b.isPoint() ? point(a.low - b.low * std::floor(a.low / b.low)) : anything;
    const Range ratio = overCorners(a, b, std::divides());
    return operation == Over ? ratio : Range{std::trunc(ratio.low), std::trunc(ratio.high)};
}

Range applied(int operation, Range a, Range b)
{
    if (std::isnan(a.low) || std::isnan(b.low))
        return point(operation >= Less ? 0 : NAN);
    const bool areSame = a.isPoint() && b.isPoint() && a.low == b.low;
    const bool overlap = a.low <= b.high && b.low <= a.high;
    switch (operation) {
    case Plus:
        return overCorners(a, b, std::plus());
    case Minus:
        return overCorners(a, b, std::minus());
    case Times:
        return overCorners(a, b, std::multiplies());
    case Power:
        return a.isPoint() && b.isPoint() ? point(std::pow(a.low, b.low)) : anything;
    case Min:
    case And:
        return {std::min(a.low, b.low), std::min(a.high, b.high)};
    case Max:
    case Or:
        return {std::max(a.low, b.low), std::max(a.high, b.high)};
    case Negated:
        return {-a.high, -a.low};
    case Abs:
        return {std::max({a.low, -a.high, 0.0}), std::max(-a.low, a.high)};
    case Not:
        return {1 - a.high, 1 - a.low};
    case Less:
        return truth(a.high < b.low, a.low < b.high);
    case AtMost:
        return truth(a.high <= b.low, a.low <= b.high);
    case Greater:
        return applied(Less, b, a);
    case AtLeast:
        return applied(AtMost, b, a);
    case Equal:
        return truth(areSame, overlap);
    case Unequal:
        return truth(!overlap, !areSame);
    default:
        return divided(operation, a, b);
    }
}

Range rangeOf(const Part &part, const CountRanges &counts)
{
    if (part.operation <= Total)
        return counts[part.operation];
    if (part.parts.empty())
        return part.operation == Number ? point(part.value) : point(part.operation == True ? 1 : 0);
    const Range first = rangeOf(part.parts[0], counts);
    return applied(part.operation, first, part.parts.size() == 1 ? first : rangeOf(part.parts[1], counts));
}

bool mentionsPredicted(const Part &part)
{
    return part.operation == Predicted || std::ranges::any_of(part.parts, mentionsPredicted);
}

} // namespace

CountCondition::CountCondition(const prolog::Source &source)
{
    std::string sentence = source.text.substr(0, source.text.find_last_not_of(" \t\n") + 1);
    const auto fault = [&](int line) {
        return Error({source.name, line}, phrase("schemata", "The criterion %1 does not parse.").arg(source.text),
                     howToWrite());
    };
    std::vector<prolog::Statement> statements;
    try {
        statements = prolog::read({source.name, sentence.append(sentence.ends_with('.') ? "" : " .")});
    } catch (const Error &error) {
        throw fault(error.diagnostic().place.line);
    }
    if (statements.size() != 1)
        throw fault(statements.empty() ? 1 : statements[1].line);
    m_root = compiled(statements[0].term, true, {source.name, statements[0].line});
}

bool CountCondition::holdsOf(const HypothesisCounts &counts) const
{
    return rangeOf(m_root, {point(counts.positives), point(counts.negatives), point(counts.uncovered),
                            point(counts.predicted), point(counts.total)})
               .low > 0;
}

bool CountCondition::mayHoldBelow(const HypothesisCounts &counts) const
{
    const double positives = counts.positives;
    return positives > 0 && rangeOf(m_root, {Range{1, positives}, Range{0, double(counts.negatives)},
                                             Range{double(counts.uncovered), counts.uncovered + positives - 1},
                                             Range{0, INT32_MAX}, point(counts.total)})
                                    .high > 0;
}

bool CountCondition::usesPredicted() const
{
    return mentionsPredicted(m_root);
}

} // namespace meno

#include "core/induction/lgg.h"

#include "core/base/ranges.h"
#include "core/coverage/bindings.h"

#include <array>
#include <cmath>

namespace meno {
namespace {

/// Whether it tests a value against a constant, as in `gteq(+charge, #float)`.
bool isThreshold(const Signature &signature, const Background &background)
{
    return signature.width() == 2 && signature.inputs == slotBit(0) && signature.constants == slotBit(1) &&
           !background.isStored(signature.procedure);
}

/// Whether the first threshold passes the second, and so all that passes the first does.
bool passes(const Signature &signature, Symbol first, Symbol second, Background &background)
{
    const std::array key{first, second};
    return !std::isnan(background.symbols().value(first) + background.symbols().value(second)) &&
           background.table(signature.procedure, slotBit(0) | slotBit(1), 1).rowsFor(key.data()).count > 0;
}

/// One variable for each pair of variables.
class Pairing
{
public:
    explicit Pairing(Background &background) : m_background(background) {}

    std::optional<Literal> ofHeads(const Literal &first, const Literal &second)
    {
        if (first.signature != second.signature)
            return std::nullopt;
        for (int slot = 0; slot < first.width(); ++slot)
            m_variables.try_emplace({first.args[slot], second.args[slot]}, slot);
        m_next = first.width();
        return of(first, second);
    }

    std::optional<Literal> of(const Literal &first, const Literal &second)
    {
        Literal pair = first;
        for (int slot = 0; slot < first.width(); ++slot) {
            const Argument left = first.args[slot];
            const Argument right = second.args[slot];
            if (isVariable(left)) {
                const auto [entry, isNew] = m_variables.try_emplace({left, right}, m_next);
                m_next += isNew ? 1 : 0;
                pair.args[slot] = ~entry->second;
            } else if (isWeaker(*first.signature, right, left)) {
                pair.args[slot] = right;
            } else if (!isWeaker(*first.signature, left, right)) {
                return std::nullopt;
            }
        }
        return pair;
    }

private:
    bool isWeaker(const Signature &signature, Symbol constant, Symbol other) const
    {
        return constant == other ||
               (isThreshold(signature, m_background) && passes(signature, other, constant, m_background));
    }

    Background &m_background;
    std::map<std::pair<Argument, Argument>, int> m_variables;
    int m_next = 0;
};

/// The threshold moved just far enough to let one of the values pass.
std::optional<Literal> relaxed(const Literal &threshold, const Bindings &bindings, Background &background)
{
    const Signature &signature = *threshold.signature;
    std::optional<Literal> best;
    for (int tuple = 0; tuple < bindings.count(); ++tuple) {
        const Symbol value = bindings.value(tuple, ~threshold.args[0]);
        if (passes(signature, threshold.args[1], value, background) &&
            (!best || passes(signature, value, best->args[1], background)))
            best = Literal{&signature, {threshold.args[0], value}};
    }
    return best;
}

} // namespace

std::optional<Hypothesis> lgg(const Hypothesis &first, const Hypothesis &second, Background &background, int most)
{
    Pairing pairing(background);
    const std::optional<Literal> head = pairing.ofHeads(first.head, second.head);
    if (!head)
        return std::nullopt;
    Hypothesis general{*head};
    Scope scope(general.head);
    for (const Literal &left : first.body) {
        for (const Literal &right : second.body) {
            const std::optional<Literal> pair =
                left.signature == right.signature ? pairing.of(left, right) : std::nullopt;
            if (!pair || !scope.admits(*pair))
                continue;
            if (std::ssize(general.body) == most)
                return std::nullopt;
            scope.add(general.body.emplace_back(*pair));
        }
    }
    return general;
}

std::optional<Hypothesis> armg(const Hypothesis &clause, int example, Coverage &coverage)
{
    // Keeping only some of the ways to match may drop a literal needlessly, but never keeps one wrongly.
    constexpr int mostTuples = 100;
    if (coverage.matching(clause.head, {example}).empty())
        return std::nullopt;
    Hypothesis general{clause.head};
    Scope scope(clause.head);
    Bindings bindings(coverage, clause.head, {example});
    for (const Literal &literal : clause.body) {
        if (!scope.admits(literal))
            continue;
        std::optional<Literal> kept = literal;
        if (isThreshold(*literal.signature, coverage.background()) && bindings.tally(literal).extended == 0)
            kept = relaxed(literal, bindings, coverage.background());
        if (!kept)
            continue;
        if (Bindings extended = bindings.with(*kept, mostTuples); extended.count() > 0) {
            bindings = std::move(extended);
            scope.add(general.body.emplace_back(*kept));
        }
    }
    return general;
}

} // namespace meno

#include "core/schemata/derivation.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <utility>

namespace meno {
namespace {

/// Finds the order of premises with the least code, where variables are numbered as they appear.
class Canoniser
{
public:
    explicit Canoniser(const Derivation &derivation)
        : m_derivation(derivation), m_numbers(derivation.variables, -1), m_isPlaced(derivation.body.size())
    {
        m_numbered.reserve(derivation.variables);
    }

    DerivationKey key()
    {
        std::uint64_t hash = take(m_derivation.head.signature->procedure, m_derivation.head.args);
        const std::uint64_t learnable = take(0, m_derivation.learnable);
        // A test of a constant that is yet to be chosen is not made, so its counts are not those of the clause.
        if (std::ranges::any_of(m_derivation.body, [this](auto &each) { return m_derivation.defers(each); }))
            hash = combined(hash, learnable);
        else
            forgetFrom(m_derivation.head.variables().size());
        place(hash, m_derivation.length());
        return {m_best.first, m_best.second};
    }

private:
    void place(std::uint64_t hash, int left)
    {
        const std::size_t mark = m_numbered.size();
        if (left == 0) {
            const std::uint64_t rest = take(take(m_derivation.rest, m_derivation.links), m_derivation.learnable);
            m_best = std::min(m_best, {hash, combined(hash, rest)});
            forgetFrom(mark);
            return;
        }
        // The premise that brings the fewest new variables is the least likely to have a rival.
        std::pair<std::size_t, std::uint64_t> least{SIZE_MAX, 0};
        const std::size_t firstTie = m_ties.size();
        for (int index = 0; index < m_derivation.length(); ++index) {
            if (m_isPlaced[index])
                continue;
            const std::uint64_t code = take(index);
            const std::pair rank{m_numbered.size(), code};
            forgetFrom(mark);
            if (rank < least)
                m_ties.resize(firstTie);
            if (rank <= least)
                m_ties.push_back(index);
            least = std::min(least, rank);
        }
        for (std::size_t tie = firstTie; tie < m_ties.size() && (tie == firstTie || --m_branches > 0); ++tie) {
            const int index = m_ties[tie];
            m_isPlaced[index] = 1;
            place(combined(hash, take(index)), left - 1);
            m_isPlaced[index] = 0;
            forgetFrom(mark);
        }
        m_ties.resize(firstTie);
    }

    std::uint64_t take(int index)
    {
        const DerivedPremise &premise = m_derivation.body[index];
        return take(premise.literal.signature->procedure * 2 + (premise.isNegated ? 1 : 0), premise.literal.args);
    }

    std::uint64_t take(std::uint64_t code, const std::vector<Argument> &arguments)
    {
        code = scrambled(code + 1);
        for (const Argument argument : arguments) {
            if (isVariable(argument) && m_numbers[~argument] < 0) {
                m_numbers[~argument] = static_cast<int>(m_numbered.size());
                m_numbered.push_back(~argument);
            }
            code = code * 0x9e3779b97f4a7c15U +
                   static_cast<std::uint32_t>(isVariable(argument) ? ~m_numbers[~argument] : argument);
        }
        return scrambled(code);
    }

    void forgetFrom(std::size_t mark)
    {
        for (; m_numbered.size() > mark; m_numbered.pop_back())
            m_numbers[m_numbered.back()] = -1;
    }

    const Derivation &m_derivation;
    std::vector<int> m_numbers;
    std::vector<int> m_numbered;
    std::vector<char> m_isPlaced;
    std::vector<int> m_ties;
    int m_branches = 720;
    std::pair<std::uint64_t, std::uint64_t> m_best{UINT64_MAX, UINT64_MAX};
};

class Embedding
{
public:
    Embedding(const Derivation &general, const Derivation &special)
        : m_general(general), m_special(special), m_values(general.variables, unset)
    {
        m_trail.reserve(general.variables);
    }

    bool exists() { return match(m_general.head, m_special.head) && embedFirst(m_general.length()); }

private:
    static constexpr Argument unset = INT32_MIN;

    /// From the last premise back, since the hypotheses of one search mostly begin alike.
    bool embedFirst(int count)
    {
        if (count == 0)
            return true;
        const DerivedPremise &premise = m_general.body[count - 1];
        const std::size_t mark = m_trail.size();
        for (const DerivedPremise &other : m_special.body) {
            if (premise.isNegated == other.isNegated && premise.blanks == other.blanks &&
                match(premise.literal, other.literal) && --m_effort > 0 && embedFirst(count - 1))
                return true;
            for (; m_trail.size() > mark; m_trail.pop_back())
                m_values[m_trail.back()] = unset;
        }
        return false;
    }

    bool match(const Literal &pattern, const Literal &literal)
    {
        return pattern.signature == literal.signature &&
               std::ranges::equal(pattern.args, literal.args, [this](Argument own, Argument other) {
                   if (isVariable(own) && m_values[~own] == unset) {
                       m_values[~own] = other;
                       m_trail.push_back(~own);
                   }
                   return (isVariable(own) ? m_values[~own] : own) == other;
               });
    }

    const Derivation &m_general;
    const Derivation &m_special;
    std::vector<Argument> m_values;
    std::vector<int> m_trail;
    int m_effort = 100'000;
};

} // namespace

bool DerivedPremise::isSameAs(const DerivedPremise &other) const
{
    return isNegated == other.isNegated && literal.isSameGoal(other.literal);
}

bool Derivation::binds(Argument argument) const
{
    return !isVariable(argument) || contains(head.args, argument) ||
           std::ranges::any_of(body, [&](auto &each) { return !each.isTest && contains(each.literal.args, argument); });
}

bool Derivation::defers(const DerivedPremise &premise) const
{
    return premise.isTest && std::ranges::any_of(learnable, [&](Argument variable) {
               return contains(premise.literal.args, variable) && !contains(head.args, variable);
           });
}

std::vector<int> Derivation::liveVariables() const
{
    std::vector<int> live = mapped(links, std::bit_not());
    append(live, mapped(learnable, std::bit_not()));
    for (const DerivedPremise &premise : body) {
        if (defers(premise))
            append(live, premise.literal.variables());
    }
    return live;
}

bool Derivation::add(DerivedPremise premise)
{
    const bool isNew = std::ranges::none_of(body, [&](const DerivedPremise &each) { return each.isSameAs(premise); });
    if (isNew)
        body.push_back(std::move(premise));
    return isNew;
}

void Derivation::replace(Argument variable, Argument value)
{
    std::ranges::replace(head.args, variable, value);
    std::ranges::replace(links, variable, value);
    if (isVariable(value) && !contains(learnable, value))
        std::ranges::replace(learnable, variable, value);
    std::erase(learnable, variable);
    for (DerivedPremise &premise : std::exchange(body, {})) {
        std::ranges::replace(premise.literal.args, variable, value);
        add(std::move(premise));
    }
}

DerivationKey keyOf(const Derivation &derivation)
{
    return Canoniser(derivation).key();
}

bool subsumes(const Derivation &general, const Derivation &special)
{
    return Embedding(general, special).exists();
}

} // namespace meno

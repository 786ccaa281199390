#pragma once

#include "core/base/random.h"
#include "core/markov/network.h"

namespace meno::markov {

/// The clauses that each atom of a network is in.
class Occurrences
{
public:
    struct Occurrence
    {
        int clause;
        bool isPositive;
    };

    explicit Occurrences(const Network &network);

    std::span<const Occurrence> of(int atom) const
    {
        return std::span(m_all).subspan(m_starts[atom], m_starts[atom + 1] - m_starts[atom]);
    }

private:
    std::vector<std::size_t> m_starts;
    std::vector<Occurrence> m_all;
};

/// One world of a network, which knows what flipping each atom would cost. It starts with every atom false.
class Walker
{
public:
    /// Both must outlive it.
    Walker(const Network &network, const Occurrences &occurrences, std::uint64_t seed);

    const Network &network() const { return m_network; }
    const Occurrences &occurrences() const { return m_occurrences; }
    bool value(int atom) const { return m_values[atom] != 0; }
    bool holds(int clause) const { return m_trueLiterals[clause] > 0; }
    bool restsOn(int clause, int atom) const { return m_trueLiterals[clause] == 1 && m_support[clause] == atom; }

    /// Of the soft clauses that are false, and how many hard ones are.
    double cost() const { return m_cost; }
    int breaches() const { return m_breaches; }
    /// How each would grow.
    double costOfFlipping(int atom) const { return m_flipCosts[atom]; }
    int breachesOfFlipping(int atom) const { return m_flipBreaches[atom]; }

    void flip(int atom);
    /// To be called when the network's weights have changed.
    void reweigh();

    int below(std::size_t count) { return m_random.between(0, static_cast<int>(count) - 1); }
    /// From 0 up to 1.
    double chance() { return below(1U << 30U) / static_cast<double>(1U << 30U); }

private:
    /// Adds or takes back what a clause contributes to the costs.
    void account(int clause, int sign);

    const Network &m_network;
    const Occurrences &m_occurrences;
    Random m_random;
    std::vector<char> m_values;
    std::vector<int> m_trueLiterals;
    std::vector<int> m_support; ///< The xor of the atoms that make a clause true: the atom itself, if it is alone.
    std::vector<double> m_flipCosts;
    std::vector<int> m_flipBreaches;
    double m_cost = 0;
    int m_breaches = 0;
};

} // namespace meno::markov

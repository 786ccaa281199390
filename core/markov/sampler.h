#pragma once

#include "core/markov/walker.h"

namespace meno::markov {

/// Moves a walker that breaks no hard clause from world to world, so that each comes up as often as it is probable.
class Sampler
{
public:
    /// With `slices`, steps of MC-SAT come between the sweeps. They get past hard and heavy clauses.
    Sampler(Walker &walker, bool slices);

    /// One sweep of Gibbs sampling.
    void step(double temperature = 1);
    /// For each atom, the mean since the last call of its probability given the others. That tends to its marginal
    /// with less noise than its value does.
    std::vector<double> takeMeans();

private:
    void drawAtom(int atom, double temperature);
    void drawBlock(const std::vector<int> &block, double temperature);

    void slice(double temperature);
    std::vector<std::vector<int>> tiedAtoms(const std::vector<bool> &isPinned) const;
    int harmOfFlipping(int atom) const;
    void invert(const std::vector<int> &atoms);
    void wander(const std::vector<int> &atoms);

    Walker &m_walker;
    std::size_t m_sweepsInSlice; ///< 0 for no slices.
    std::size_t m_sweeps = 0;
    std::vector<int> m_singles; ///< The atoms that are in no block.
    std::vector<bool> m_isKept; ///< The clauses that this slice must keep true.
    std::vector<double> m_sums;
    int m_summed = 0;
};

} // namespace meno::markov

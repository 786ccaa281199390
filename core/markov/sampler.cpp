#include "core/markov/sampler.h"

#include "core/base/disjoint_sets.h"

#include <utility>

namespace meno::markov {
namespace {

/// A slice reads every clause and a sweep only every atom, so this gives them like shares of the time.
std::size_t sweepsInSlice(const Network &network)
{
    return 1 + network.literals.size() / (2 * network.atoms.size() + 500);
}

} // namespace

Sampler::Sampler(Walker &walker, bool slices)
    : m_walker(walker), m_sweepsInSlice(slices ? sweepsInSlice(walker.network()) : 0),
      m_singles(walker.network().atomsInNoBlock()), m_sums(walker.network().atoms.size())
{}

void Sampler::step(double temperature)
{
    if (m_sweepsInSlice > 0 && m_sweeps++ % m_sweepsInSlice == 0)
        slice(temperature);
    for (const int atom : m_singles)
        drawAtom(atom, temperature);
    for (const std::vector<int> &block : m_walker.network().blocks)
        drawBlock(block, temperature);
    ++m_summed;
}

std::vector<double> Sampler::takeMeans()
{
    const int count = std::exchange(m_summed, 0);
    return mapped(std::exchange(m_sums, std::vector<double>(m_sums.size())), [&](double sum) { return sum / count; });
}

void Sampler::drawAtom(int atom, double temperature)
{
    const bool isStuck = m_walker.breachesOfFlipping(atom) > 0;
    const double flips = isStuck ? 0 : 1 / (1 + std::exp(m_walker.costOfFlipping(atom) / temperature));
    m_sums[atom] += m_walker.value(atom) ? 1 - flips : flips;
    if (m_walker.chance() < flips)
        m_walker.flip(atom);
}

void Sampler::drawBlock(const std::vector<int> &block, double temperature)
{
    m_walker.flip(*std::ranges::find_if(block, [this](int atom) { return m_walker.value(atom); }));
    std::vector<double> odds = mapped(block, [&](int atom) {
        return m_walker.breaches() + m_walker.breachesOfFlipping(atom) > 0 ? INFINITY : m_walker.costOfFlipping(atom);
    });
    const double least = std::ranges::min(odds);
    for (double &each : odds)
        each = std::exp((least - each) / temperature);
    const double total = std::reduce(odds.begin(), odds.end());
    double left = m_walker.chance() * total;
    int chosen = -1;
    for (const int index : indices(block.size())) {
        m_sums[block[index]] += odds[index] / total;
        chosen = left >= 0 && odds[index] > 0 ? index : chosen;
        left -= odds[index];
    }
    m_walker.flip(block[chosen]);
}

/// Keeps each clause that is as its weight prefers with probability 1 - exp(-|weight|), and moves among the worlds in
/// which those still are. Each move is as likely as its reverse, so none of those worlds is favoured.
void Sampler::slice(double temperature)
{
    const Network &network = m_walker.network();
    m_isKept.assign(network.clauses.size(), false);
    std::vector<bool> isPinned(network.atoms.size());
    for (int index = 0; index < std::ssize(network.clauses); ++index) {
        const Network::Clause &clause = network.clauses[index];
        if (m_walker.holds(index) != (clause.weight > 0) ||
            m_walker.chance() < std::exp(-std::abs(clause.weight) / temperature))
            continue;
        if (clause.weight > 0 && clause.length > 1) {
            m_isKept[index] = true;
            continue;
        }
        for (const GroundLiteral literal : network.literalsOf(clause))
            isPinned[atomIn(literal)] = true;
    }
    constexpr std::size_t mostWalks = 8;
    for (const std::vector<int> &atoms : tiedAtoms(isPinned)) {
        if (m_walker.chance() < 0.5)
            invert(atoms);
        for (std::size_t walk = 1; walk < std::min(atoms.size(), mostWalks); ++walk)
            wander(atoms);
    }
}

/// The atoms that may change, in sets that no kept clause joins.
std::vector<std::vector<int>> Sampler::tiedAtoms(const std::vector<bool> &isPinned) const
{
    const Network &network = m_walker.network();
    const auto isSettled = [&](GroundLiteral literal) {
        return isPinned[atomIn(literal)] && m_walker.value(atomIn(literal)) == isPositive(literal);
    };
    DisjointSets tied(network.atoms.size());
    for (int index = 0; index < std::ssize(network.clauses); ++index) {
        const auto literals = network.literalsOf(network.clauses[index]);
        if (!m_isKept[index] || std::ranges::any_of(literals, isSettled))
            continue;
        const auto first = std::ranges::find_if(literals, [&](GroundLiteral each) { return !isPinned[atomIn(each)]; });
        for (const GroundLiteral literal : literals) {
            if (!isPinned[atomIn(literal)])
                tied.unite(atomIn(*first), atomIn(literal));
        }
    }
    return filtered(tied.sets(), [&](const std::vector<int> &atoms) { return !isPinned[atoms.front()]; });
}

/// How many more kept clauses would be false.
int Sampler::harmOfFlipping(int atom) const
{
    int harm = 0;
    for (const Occurrences::Occurrence &each : m_walker.occurrences().of(atom)) {
        if (m_isKept[each.clause])
            harm += m_walker.holds(each.clause) ? static_cast<int>(m_walker.restsOn(each.clause, atom)) : -1;
    }
    return harm;
}

/// Flips them all if that harms nothing, which is the only way for atoms that equivalences tie together.
void Sampler::invert(const std::vector<int> &atoms)
{
    int harm = 0;
    for (const int atom : atoms) {
        harm += harmOfFlipping(atom);
        m_walker.flip(atom);
    }
    if (harm > 0)
        std::ranges::for_each(atoms, [this](int atom) { m_walker.flip(atom); });
}

/// A Metropolis walk through worlds that break kept clauses. It is taken back unless it soon comes to one that does
/// not.
void Sampler::wander(const std::vector<int> &atoms)
{
    constexpr int longestWalk = 24;
    std::vector<int> trail;
    int harm = 0;
    for (int step = 0; step < longestWalk && (step == 0 || harm > 0); ++step) {
        const int atom = atoms[m_walker.below(atoms.size())];
        if (const int more = harmOfFlipping(atom); m_walker.chance() < std::exp(-more / 2.0)) {
            m_walker.flip(atom);
            trail.push_back(atom);
            harm += more;
        }
    }
    if (harm > 0)
        std::ranges::for_each(trail, [this](int atom) { m_walker.flip(atom); });
}

} // namespace meno::markov

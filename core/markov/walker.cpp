#include "core/markov/walker.h"

#include "core/base/ranges.h"

namespace meno::markov {

Occurrences::Occurrences(const Network &network) : m_starts(network.atoms.size() + 1), m_all(network.literals.size())
{
    for (const GroundLiteral literal : network.literals)
        ++m_starts[atomIn(literal)];
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    for (auto clause = static_cast<int>(network.clauses.size()) - 1; clause >= 0; --clause) {
        for (const GroundLiteral literal : network.literalsOf(network.clauses[clause]))
            m_all[--m_starts[atomIn(literal)]] = {clause, isPositive(literal)};
    }
}

Walker::Walker(const Network &network, const Occurrences &occurrences, std::uint64_t seed)
    : m_network(network), m_occurrences(occurrences), m_random(seed), m_values(network.atoms.size()),
      m_trueLiterals(network.clauses.size()), m_support(network.clauses.size())
{
    for (const int atom : indices(network.atoms.size())) {
        for (const auto &[clause, positive] : occurrences.of(atom)) {
            m_trueLiterals[clause] += positive ? 0 : 1;
            m_support[clause] ^= positive ? 0 : atom;
        }
    }
    reweigh();
}

void Walker::reweigh()
{
    m_flipCosts.assign(m_values.size(), 0);
    m_flipBreaches.assign(m_values.size(), 0);
    m_cost = 0;
    m_breaches = 0;
    for (int clause = 0; clause < std::ssize(m_network.clauses); ++clause)
        account(clause, 1);
}

void Walker::flip(int atom)
{
    m_values[atom] = static_cast<char>(!value(atom));
    for (const auto &[clause, positive] : m_occurrences.of(atom)) {
        account(clause, -1);
        m_trueLiterals[clause] += positive == value(atom) ? 1 : -1;
        m_support[clause] ^= atom;
        account(clause, 1);
    }
}

void Walker::account(int clause, int sign)
{
    if (m_trueLiterals[clause] > 1)
        return;
    const Network::Clause &given = m_network.clauses[clause];
    const double cost = given.isHard() ? 0 : sign * given.weight;
    const int breaches = given.isHard() ? sign : 0;
    if (holds(clause)) {
        m_flipCosts[m_support[clause]] += cost;
        m_flipBreaches[m_support[clause]] += breaches;
        return;
    }
    m_cost += cost;
    m_breaches += breaches;
    for (const GroundLiteral literal : m_network.literalsOf(given)) {
        m_flipCosts[atomIn(literal)] -= cost;
        m_flipBreaches[atomIn(literal)] -= breaches;
    }
}

} // namespace meno::markov

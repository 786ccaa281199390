#include "core/markov/exact.h"

#include "core/base/ranges.h"

namespace meno::markov {
namespace {

/// The network once an atom has a value, and what the clauses that this makes false cost. The atom stays, in no clause.
std::pair<Network, double> given(const Network &network, GroundLiteral holding)
{
    Network rest{network.atoms};
    double cost = 0;
    for (const Network::Clause &clause : network.clauses) {
        const auto literals = network.literalsOf(clause);
        if (contains(literals, holding))
            continue;
        const auto start = static_cast<std::uint32_t>(rest.literals.size());
        std::ranges::copy_if(literals, std::back_inserter(rest.literals),
                             [&](GroundLiteral each) { return atomIn(each) != atomIn(holding); });
        if (const auto length = static_cast<int>(rest.literals.size() - start); length > 0)
            rest.clauses.push_back({start, length, clause.source, clause.count, clause.weight});
        else
            cost += clause.weight;
    }
    return {std::move(rest), cost};
}

/// One that a hard clause forces, or else the one that joins most.
int pivotOf(const Network &network)
{
    std::vector<int> links(network.atoms.size());
    for (const Network::Clause &clause : network.clauses) {
        if (clause.length == 1 && clause.isHard())
            return atomIn(network.literals[clause.start]);
        for (const GroundLiteral literal : network.literalsOf(clause))
            links[atomIn(literal)] += clause.length - 1;
    }
    // Of equals the middle one, which cuts a chain in half.
    const int most = std::ranges::max(links);
    const std::vector<int> best = filtered(indices(links.size()), [&](int atom) { return links[atom] == most; });
    return best[best.size() / 2];
}

class Solver
{
public:
    Solver(Aim aim, double steps, const std::stop_token &stop) : m_aim(aim), m_steps(steps), m_stop(stop) {}

    bool gaveUp() const { return m_steps < 0 || m_stop.stop_requested(); }

    /// Its atoms are named by their indexes.
    Solution solve(const Network &network)
    {
        Solution whole{0, std::vector<double>(network.atoms.size())};
        m_steps -= static_cast<double>(network.literals.size() + 20 * network.atoms.size());
        for (Network &part : gaveUp() ? std::vector<Network>() : network.components()) {
            const std::vector<GroundAtom> names = part.atoms;
            const Solution solution = solveConnected(numbered(std::move(part)));
            whole.logWeight += solution.logWeight;
            if (std::isinf(whole.logWeight))
                break;
            for (const int atom : indices(names.size()))
                whole.values[names[atom].number] = solution.values[atom];
        }
        return whole;
    }

    Solution solveConnected(const Network &network)
    {
        const int pivot = network.atoms.size() == 1 ? 0 : pivotOf(network);
        const Solution without = branch(network, literalOf(pivot, false));
        Solution with = branch(network, literalOf(pivot, true));
        if (std::isinf(with.logWeight) || std::isinf(without.logWeight) || m_aim == Aim::BestWorld)
            return with.logWeight > without.logWeight ? with : without;
        const double share = 1 / (1 + std::exp(without.logWeight - with.logWeight));
        for (const int atom : indices(with.values.size()))
            with.values[atom] = std::lerp(without.values[atom], with.values[atom], share);
        with.logWeight = std::max(with.logWeight, without.logWeight) +
                         std::log1p(std::exp(-std::abs(with.logWeight - without.logWeight)));
        return with;
    }

private:
    Solution branch(const Network &network, GroundLiteral holding)
    {
        const auto [rest, cost] = given(network, holding);
        const bool isLast = network.atoms.size() == 1;
        Solution solution =
            isLast || std::isinf(cost) ? Solution{0, std::vector<double>(network.atoms.size())} : solve(rest);
        // The pivot was summed over as if it were free.
        solution.logWeight -= cost + (m_aim == Aim::Marginals && !isLast ? std::log(2) : 0);
        solution.values[atomIn(holding)] = isPositive(holding) ? 1 : 0;
        return solution;
    }

    Aim m_aim;
    double m_steps;
    const std::stop_token &m_stop;
};

} // namespace

std::optional<Solution> solvedExactly(const Network &network, Aim aim, double steps, const std::stop_token &stop)
{
    // A lone atom is worked out even after a stop: it costs nothing, and sampling it would cost more.
    if (network.atoms.size() == 1)
        return Solver(aim, steps, stop).solveConnected(network);
    // It takes many passes over the network, so a large one is not worth beginning.
    if (static_cast<double>(network.literals.size()) * std::sqrt(network.atoms.size()) > steps)
        return std::nullopt;
    Solver solver(aim, steps, stop);
    Solution solution = solver.solve(numbered(network));
    return solver.gaveUp() ? std::nullopt : std::optional(std::move(solution));
}

} // namespace meno::markov

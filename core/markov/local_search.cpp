#include "core/markov/local_search.h"

#include "core/base/ranges.h"
#include "core/markov/sampler.h"

namespace meno::markov {

bool satisfyHardClauses(Walker &walker, const std::stop_token &stop)
{
    const Network &network = walker.network();
    const auto isBroken = [&](int clause) { return network.clauses[clause].isHard() && !walker.holds(clause); };
    // It may also hold clauses that have been mended since.
    std::vector<int> broken = filtered(indices(network.clauses.size()), isBroken);
    for (auto flips = 1'000'000 + 100 * std::ssize(network.atoms);
         walker.breaches() > 0 && flips > 0 && !stop.stop_requested();) {
        std::swap(broken[walker.below(broken.size())], broken.back());
        const int clause = broken.back();
        broken.pop_back();
        if (!isBroken(clause))
            continue;
        const auto literals = network.literalsOf(network.clauses[clause]);
        const auto harm = [&](GroundLiteral literal) {
            return std::pair(walker.breachesOfFlipping(atomIn(literal)), walker.costOfFlipping(atomIn(literal)));
        };
        constexpr double noise = 0.4;
        const int atom = atomIn(walker.chance() < noise ? literals[walker.below(literals.size())]
                                                        : std::ranges::min(literals, {}, harm));
        walker.flip(atom);
        --flips;
        for (const Occurrences::Occurrence &each : walker.occurrences().of(atom)) {
            if (isBroken(each.clause))
                broken.push_back(each.clause);
        }
    }
    return walker.breaches() == 0;
}

std::vector<double> bestWorldFrom(Walker &walker, int sweeps, const std::stop_token &stop)
{
    const std::vector<int> atoms = indices(walker.network().atoms.size());
    std::vector<double> best;
    double least = INFINITY;
    Sampler sampler(walker, true);
    for (int sweep = 0; sweep <= sweeps; ++sweep) {
        if (walker.cost() < least) {
            least = walker.cost();
            best = mapped(atoms, [&](int atom) { return walker.value(atom) ? 1.0 : 0.0; });
        }
        if (stop.stop_requested())
            break;
        constexpr double hottest = 3;
        constexpr double coldest = 0.005;
        sampler.step(hottest * std::pow(coldest / hottest, sweep / static_cast<double>(sweeps)));
    }
    return best;
}

} // namespace meno::markov

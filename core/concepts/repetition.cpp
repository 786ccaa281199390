#include "core/concepts/repetition.h"

#include "core/base/disjoint_sets.h"
#include "core/base/ranges.h"

namespace meno {
namespace {

using Symbols = std::vector<Symbol>;

std::vector<Symbols> chainsOf(const std::set<Symbols> &links, int least)
{
    Symbols units;
    for (const Symbols &link : links)
        append(units, link);
    sortUnique(units);
    const auto numberOf = [&](Symbol unit) {
        return static_cast<int>(std::ranges::lower_bound(units, unit) - units.begin());
    };
    DisjointSets sets(units.size());
    for (const Symbols &link : links)
        sets.unite(numberOf(link[0]), numberOf(link[1]));
    std::vector<Symbols> chains;
    for (const std::vector<int> &numbers : sets.sets()) {
        if (std::ssize(numbers) >= least)
            chains.push_back(mapped(numbers, [&](int number) { return units[number]; }));
    }
    return chains;
}

std::vector<Symbols> starsOf(const std::set<Symbols> &matches, const Definition &definition)
{
    const auto positionOf = [&](const std::string &name) { return indexOf(definition.objects, name); };
    std::vector<int> core = indices(definition.objects.size());
    for (const Definition::Limb &limb : definition.limbs) {
        for (const std::string &name : limb.objects)
            std::erase(core, positionOf(name));
    }
    std::map<Symbols, std::vector<const Symbols *>> byCore;
    for (const Symbols &match : matches)
        byCore[mapped(core, [&](int position) { return match[position]; })].push_back(&match);

    std::vector<Symbols> stars;
    for (const auto &entry : byCore) {
        const auto hasEnough = [&](const Definition::Limb &limb) {
            Symbols firsts =
                mapped(entry.second, [&](const Symbols *match) { return (*match)[positionOf(limb.objects[0])]; });
            sortUnique(firsts);
            return std::ssize(firsts) >= limb.least;
        };
        if (!std::ranges::all_of(definition.limbs, hasEnough))
            continue;
        Symbols &star = stars.emplace_back();
        for (const Symbols *match : entry.second)
            append(star, *match);
        sortUnique(star);
    }
    return stars;
}

} // namespace

std::vector<Symbols> assembled(const Definition &definition, const std::set<Symbols> &matches)
{
    return definition.leastInChain > 0 ? chainsOf(matches, definition.leastInChain) : starsOf(matches, definition);
}

} // namespace meno

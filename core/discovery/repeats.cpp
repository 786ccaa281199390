#include "core/discovery/repeats.h"

#include "core/base/ranges.h"
#include "core/discovery/shape.h"

namespace meno {
namespace {

using Names = std::vector<std::string>;

/// So that a star is recognised in sizes below those seen.
constexpr int usualLeast = 3;

/// How many like parts each instance has.
class Sizes
{
public:
    void add(int size, int times = 1) { m_sizes.insert(std::ranges::upper_bound(m_sizes, size), times, size); }

    int usual() const
    {
        std::map<int, int> counts;
        for (const int size : m_sizes)
            ++counts[size];
        return std::ranges::max_element(counts, {},
                                        [](const auto &entry) { return std::pair(entry.second, entry.first); })
            ->first;
    }

    /// A few that are smaller than usual are damaged copies, and no variation.
    bool vary() const
    {
        const int mode = usual();
        const auto larger = m_sizes.end() - std::ranges::upper_bound(m_sizes, mode);
        const auto smaller = std::ranges::lower_bound(m_sizes, mode) - m_sizes.begin();
        return larger * 10 >= std::ssize(m_sizes) || (smaller > 1 && smaller * 4 > std::ssize(m_sizes));
    }

    int least() const { return std::min(m_sizes[m_sizes.size() / 6], usualLeast); }
    int most() const { return m_sizes.back(); }

    double mean() const { return std::reduce(m_sizes.begin(), m_sizes.end(), 0.0) / count(); }

    double variance() const
    {
        return std::inner_product(m_sizes.begin(), m_sizes.end(), m_sizes.begin(), 0.0) / count() - mean() * mean();
    }

private:
    double count() const { return static_cast<double>(m_sizes.size()); }

    std::vector<int> m_sizes;
};

Names objectsIn(const Term &literal, const Definition &definition)
{
    return filtered(variablesOf(literal), [&](const std::string &name) { return contains(definition.objects, name); });
}

/// What the clause says of an object, but for its values, with `_` in its place.
Terms roleOf(const std::string &object, const Definition &definition)
{
    Terms role;
    for (const Term &literal : definition.clause.body) {
        const Names objects = objectsIn(literal, definition);
        if (!contains(objects, object) || (objects.size() == 1 && !isTypeLiteral(literal)))
            continue;
        const Term own = substituted(literal, {{object, atom("_")}});
        role.push_back(definition.isSymmetric(own) ? std::min(own, mirrored(own)) : own);
    }
    sortUnique(role);
    return role;
}

Terms typesOf(const std::string &object, const Definition &definition)
{
    return filtered(roleOf(object, definition), isTypeLiteral);
}

/// Sets of objects that can trade places, or lone leaves, whose type no other object has.
std::vector<Names> twinsIn(const Definition &definition)
{
    std::map<Terms, Names> byRole;
    std::map<Terms, std::size_t> withType;
    for (const std::string &object : definition.objects) {
        byRole[roleOf(object, definition)].push_back(object);
        ++withType[typesOf(object, definition)];
    }
    std::vector<Names> twins;
    for (const auto &[role, objects] : byRole) {
        const Terms types = filtered(role, isTypeLiteral);
        if (!types.empty() && withType[types] == objects.size() &&
            (objects.size() > 1 || variablesOf(role).size() == 1))
            twins.push_back(objects);
    }
    std::ranges::stable_sort(twins, std::greater(), &Names::size);
    return twins;
}

/// With the first twin as a limb that stands for all. It keeps the values that they all have.
Definition withLimb(Definition definition, const Names &twins)
{
    const Terms body = definition.clause.body;
    std::erase_if(definition.clause.body, [&](const Term &literal) {
        const Names objects = objectsIn(literal, definition);
        const auto isShared = [&](const std::string &twin) {
            return contains(body, substituted(literal, {{twins[0], variable(twin)}}));
        };
        return std::find_first_of(twins.begin() + 1, twins.end(), objects.begin(), objects.end()) != twins.end() ||
               (objects == Names{twins[0]} && !std::ranges::all_of(twins, isShared));
    });
    std::erase_if(definition.objects,
                  [&](const std::string &name) { return name != twins[0] && contains(twins, name); });
    definition.limbs.push_back({{twins[0]}, 1});
    return definition;
}

/// One link of a path whose units are all alike and all joined alike. Nothing if it is no such path.
std::optional<Definition> linkOf(const Definition &path)
{
    const auto isLink = [&](const Term &literal) { return objectsIn(literal, path).size() > 1; };
    const Terms links = filtered(path.clause.body, isLink);
    const auto isAlike = [&](const std::string &unit) {
        const auto touches = [&](const Term &link) { return contains(link.args, variable(unit)); };
        return typesOf(unit, path) == typesOf(path.objects[0], path) && std::ranges::count_if(links, touches) <= 2;
    };
    if (links.empty() || links.size() + 1 != path.objects.size() || !std::ranges::all_of(path.objects, isAlike) ||
        !std::ranges::all_of(links, [&](const Term &link) { return link.is(links[0].name, 2); }))
        return std::nullopt;
    Definition link{{path.clause.head, {}}, variablesOf(links[0]), path.symmetric, {}, 2};
    for (const std::string &unit : link.objects) {
        append(link.clause.body, filtered(path.clause.body, [&](const Term &literal) {
                   return isTypeLiteral(literal) && literal.args.back().name == unit;
               }));
    }
    link.clause.body.push_back(links[0]);
    return tidied(path.clause.head.name, link);
}

bool isOfType(const Meaning &meaning, const Terms &types)
{
    const auto names = [&](const Term &type) {
        return (isInstanceLiteral(type) ? type.args[0] : type).name == meaning.term.name;
    };
    return meaning.isObject() && std::ranges::any_of(types, names);
}

} // namespace

std::optional<Definition> RepeatFinder::reshaped(const Definition &subgraph, int seenBefore)
{
    if (subgraph.repeats())
        return std::nullopt;
    if (std::optional<Definition> chain = asChain(subgraph, seenBefore))
        return chain;
    const std::vector<Names> twins = twinsIn(subgraph);
    std::size_t inLimbs = 0;
    for (const Names &each : twins)
        inLimbs += each.size();
    if (twins.empty() || inLimbs < subgraph.objects.size())
        return twins.empty() ? std::nullopt : asStar(subgraph, twins, seenBefore);
    // Some part has to be the centre.
    for (const Names &each : twins) {
        if (auto star = each.size() < subgraph.objects.size() ? asStar(subgraph, {each}, seenBefore) : std::nullopt)
            return star;
    }
    return std::nullopt;
}

const CompressedScene::Placement &RepeatFinder::placementOf(const Definition &probe)
{
    const auto [entry, isNew] = m_placements.try_emplace(keyOf(probe));
    if (isNew) {
        // Stars and chains are of use only if they hardly overlap.
        const std::size_t ample = 40 + std::size_t{4} * m_scene.graph().vertexCount();
        const Recogniser::Budget budget{std::min(ample, m_recogniser.usualBudget().instances),
                                        1'000'000 + std::int64_t{200} * m_scene.graph().edgeCount()};
        const Recogniser::Matches matches = m_recogniser.tryOut({.definitions = {probe}}, budget);
        if (matches.complete)
            entry->second = m_scene.place(probe, m_recogniser.objectsOf(matches));
    }
    return entry->second;
}

std::optional<Definition> RepeatFinder::asChain(const Definition &subgraph, int seenBefore)
{
    std::optional<Definition> chain = linkOf(subgraph);
    if (!chain || placementOf(*chain).apart.empty())
        return std::nullopt;
    const Graph &graph = m_scene.graph();
    const std::string relation = std::ranges::find_if_not(chain->clause.body, isTypeLiteral)->name;
    Sizes lengths;
    lengths.add(static_cast<int>(subgraph.objects.size()), seenBefore);
    std::size_t inPaths = 0;
    std::size_t all = 0;
    for (const std::vector<int> &units : placementOf(*chain).apart) {
        const auto degrees = mapped(units, [&](int unit) {
            return std::ranges::count_if(m_adjacency.edgesAt(unit), [&](int index) {
                const Edge &edge = graph.edges[index];
                return m_scene.vocabulary()[edge.label].term.name == relation &&
                       std::ranges::binary_search(units, edge.otherEnd(unit));
            });
        });
        all += units.size();
        if (std::ranges::max(degrees) <= 2 && std::ranges::min(degrees) == 1) {
            inPaths += units.size();
            lengths.add(static_cast<int>(units.size()));
        }
    }
    if (inPaths * 3 < all * 2)
        return std::nullopt;
    // One long path shows as well as several that the length is free.
    const std::size_t paths = placementOf(*chain).apart.size();
    const bool isLong = lengths.most() > m_mostObjects || (paths == 1 && lengths.most() >= 2 * usualLeast);
    // Things in a row seldom come in a set number, so it takes many rows to show that they do.
    const bool isRowOfThings = paths > 1 && paths < 8 && std::ranges::any_of(chain->clause.body, isInstanceLiteral);
    if (isLong || isRowOfThings || (lengths.vary() && lengths.most() >= usualLeast))
        return chain;
    chain->leastInChain = lengths.usual();
    return lengths.usual() > std::ssize(subgraph.objects) ? std::optional(unrolled(*chain)) : std::nullopt;
}

std::optional<Definition> RepeatFinder::asStar(const Definition &subgraph, const std::vector<Names> &twins,
                                               int seenBefore)
{
    Definition probe = subgraph;
    for (const Names &each : twins)
        probe = withLimb(probe, each);
    const CompressedScene::Placement &stars = placementOf(tidied("subgraph", probe));
    if (stars.apart.empty() || stars.apart.size() * 5 < stars.all * 4)
        return std::nullopt;

    const Graph &graph = m_scene.graph();
    Definition fixed = subgraph;
    std::vector<std::pair<Names, int>> varying;
    for (const Names &each : twins) {
        const Terms types = typesOf(each[0], subgraph);
        Sizes counts;
        Sizes degrees;
        for (const std::vector<int> &star : stars.apart) {
            const std::vector<int> limbs = filtered(
                star, [&](int vertex) { return isOfType(m_scene.vocabulary()[graph.vertices[vertex]], types); });
            if (limbs.empty())
                return std::nullopt;
            int degree = 0;
            for (const int index : m_adjacency.edgesAt(limbs[0])) {
                if (const int centre = graph.edges[index].otherEnd(limbs[0]); std::ranges::binary_search(star, centre))
                    degree = std::max(degree, static_cast<int>(m_adjacency.edgesAt(centre).size()));
            }
            counts.add(static_cast<int>(limbs.size()));
            degrees.add(degree);
        }
        // Hydrogens only fill the places that a carbon has left, so methyl is not one size of a star.
        if (degrees.variance() < 0.6 * counts.variance() || counts.mean() < 1.75)
            continue;
        counts.add(static_cast<int>(each.size()), seenBefore);
        if (counts.vary() || counts.usual() >= m_mostObjects) {
            varying.emplace_back(each, counts.least());
        } else if (counts.usual() > std::ssize(each)) {
            fixed = withLimb(fixed, each);
            fixed.limbs.back().least = counts.usual();
        }
    }
    if (varying.empty())
        return fixed.repeats() ? std::optional(unrolled(fixed)) : std::nullopt;
    fixed = subgraph;
    for (const auto &[each, least] : varying) {
        fixed = withLimb(fixed, each);
        fixed.limbs.back().least = least;
    }
    return tidied(subgraph.clause.head.name, fixed);
}

} // namespace meno

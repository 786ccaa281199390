#include "core/concepts/lattice.h"

#include "core/base/ranges.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

using Matrix = std::vector<std::vector<bool>>;

/// A star or a chain stands for its smallest instance, which all the larger ones contain.
std::vector<Definition> smallestOf(const Concept &entry)
{
    if (entry.isPlainProlog())
        return {};
    return mapped(entry.definitions, [](const Definition &each) { return unrolled(withoutParameters(each)); });
}

bool subsumesAll(const std::vector<Definition> &general, const std::vector<Definition> &specific)
{
    return !specific.empty() && std::ranges::all_of(specific, [&](const Definition &each) {
        return std::ranges::any_of(general, [&](const Definition &other) { return subsumes(other, each); });
    });
}

/// Of two concepts that subsume each other, the one that comes in more sizes is the more general.
std::pair<bool, std::size_t> breadthOf(const Concept &entry)
{
    return {std::ranges::any_of(entry.definitions, &Definition::repeats), entry.definitions.size()};
}

/// The transitive reduction of a transitive relation. Prolog rules that call each other keep all their edges.
std::vector<Lattice::Edge> reduced(const Matrix &above)
{
    const std::vector<int> all = indices(above.size());
    const auto isStrict = [&](int a, int b) { return above[a][b] && !above[b][a]; };
    std::vector<Lattice::Edge> edges;
    for (const int a : all) {
        for (const int b : all) {
            const auto isBetween = [&](int c) { return isStrict(a, c) && isStrict(c, b); };
            if (a != b && above[a][b] && std::ranges::none_of(all, isBetween))
                edges.emplace_back(a, b);
        }
    }
    return edges;
}

} // namespace

std::vector<const Concept *> withItsParts(const Concept &whole, const Library &library)
{
    std::vector<const Concept *> all{&whole};
    for (std::size_t i = 0; i < all.size(); ++i)
        append(all, filtered(library.partsOf(*all[i]), [&](const Concept *part) { return !contains(all, part); }));
    return all;
}

std::vector<const Concept *> partsWithin(const Concept &whole, const Library &library)
{
    return filtered(withItsParts(whole, library), [&](const Concept *each) { return each != &whole; });
}

Lattice Lattice::of(const Library &library, const Work &work)
{
    const auto concepts =
        filtered(library.ranked(), [](const Concept *each) { return each->verdict != Verdict::Rejected; });
    const auto smallest = mapped(concepts, [](const Concept *each) { return smallestOf(*each); });
    const std::vector<int> all = indices(concepts.size());
    Matrix subsuming(all.size(), std::vector<bool>(all.size()));
    Matrix moreGeneral = subsuming;
    Matrix partOf = subsuming;
    for (const int b : all) {
        work.progress(phrase("concepts", "Comparing %1 with the others").arg(concepts[b]->name),
                      b / static_cast<double>(all.size()));
        const std::vector<const Concept *> parts = partsWithin(*concepts[b], library);
        for (const int a : all) {
            subsuming[a][b] = a != b && !work.stopped() && subsumesAll(smallest[a], smallest[b]);
            partOf[a][b] = contains(parts, concepts[a]);
        }
    }
    for (const int a : all) {
        for (const int b : all)
            moreGeneral[a][b] =
                subsuming[a][b] && (!subsuming[b][a] || breadthOf(*concepts[a]) > breadthOf(*concepts[b]));
    }
    return {concepts, reduced(moreGeneral), reduced(partOf)};
}

std::vector<int> Lattice::layers() const
{
    std::vector<Edge> edges = generality;
    append(edges, parts);
    std::vector<int> result(concepts.size(), -1);
    std::vector<bool> begun(concepts.size());
    // An edge back to a concept that is begun and has no layer yet closes a circle, and counts for nothing.
    const std::function<int(int)> layerOf = [&](int node) {
        if (begun[node])
            return result[node];
        begun[node] = true;
        int layer = 0;
        for (const auto &[from, to] : edges)
            layer = to == node ? std::max(layer, layerOf(from) + 1) : layer;
        return result[node] = layer;
    };
    return mapped(indices(concepts.size()), layerOf);
}

} // namespace meno

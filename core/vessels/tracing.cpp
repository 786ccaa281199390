#include "core/vessels/tracing.h"

#include "core/base/disjoint_sets.h"
#include "core/domains/plane.h"
#include "core/vessels/filters.h"

#include <cmath>

namespace meno::vessels {
namespace {

/// The pixels of a skeleton, linked without loops.
class Forest
{
public:
    using Path = std::vector<int>;

    Forest(const Mask &skeleton, const Mask &mask) : m_width(mask.width), m_height(mask.height)
    {
        const Grid<float> radii = distancesTo(maskOf(mask, std::logical_not()));
        Grid<int> numbers(m_width, m_height, -1);
        std::vector<std::pair<int, int>> links;
        for (int index = 0; index < skeleton.count(); ++index) {
            if (skeleton.values[index] == 0)
                continue;
            const GridCell cell = skeleton.cellAt(index);
            for (const GridCell step : allSteps) {
                if (const int earlier = numbers.valueOr(cell + step, -1); earlier >= 0)
                    links.emplace_back(earlier, m_pixels.size());
            }
            numbers[cell] = static_cast<int>(m_pixels.size());
            m_pixels.push_back({{1.0 * cell.x, 1.0 * cell.y}, radii[cell]});
        }
        linkThickestFirst(std::move(links));
    }

    /// The shortest goes first, so of two prongs at a line's end one stays.
    void pruneSpurs()
    {
        for (bool pruned = true; pruned;) {
            pruned = false;
            std::vector<int> tips = endsAmong(indices(m_pixels.size()));
            std::vector<std::size_t> lengths(m_pixels.size());
            for (const int tip : tips)
                lengths[tip] = pathFrom(tip).size();
            std::ranges::stable_sort(tips, {}, [&](int tip) { return lengths[tip]; });
            for (const int tip : tips) {
                if (const Path path = pathFrom(tip); isSpur(path)) {
                    cutOff(path);
                    pruned = true;
                }
            }
        }
    }

    /// At a blunt end the skeleton bends into a corner. Such a hook hardly leaves the disc around its base.
    void trimHooks()
    {
        for (const int tip : endsAmong(indices(m_pixels.size()))) {
            Path path = pathFrom(tip);
            std::size_t base = 0;
            double reach = m_pixels[tip].radius;
            for (std::size_t i = 1; i + 1 < path.size(); ++i) {
                reach += plane::distance(m_pixels[path[i - 1]].spot, m_pixels[path[i]].spot);
                if (reach < 1.8 * m_pixels[path[i]].radius)
                    base = i;
            }
            path.resize(base + 1);
            if (base > 0)
                cutOff(path);
        }
    }

    std::vector<Tree> trees(Root root) const
    {
        std::vector<std::pair<double, Tree>> found;
        for (Path piece : m_pieces) {
            std::erase_if(piece, [this](int each) { return m_pixels[each].links.empty(); });
            const double shortest = std::max({6.0, std::max(m_width, m_height) / 25.0, 3 * radiusOf(piece)});
            if (static_cast<double>(piece.size()) < shortest)
                continue;
            const Path tips = endsAmong(piece);
            const std::vector<double> merits = mapped(tips, [&](int tip) { return meritAs(root, tip); });
            found.emplace_back(radiusOf(piece) * static_cast<double>(piece.size()),
                               treeFrom(tips[std::ranges::max_element(merits) - merits.begin()]));
        }
        std::ranges::stable_sort(found, std::greater(), &std::pair<double, Tree>::first);
        return mapped(found, &std::pair<double, Tree>::second);
    }

private:
    struct Pixel
    {
        Spot spot;
        float radius;
        std::vector<int> links{};
    };

    /// Kruskal's spanning forest.
    void linkThickestFirst(std::vector<std::pair<int, int>> links)
    {
        std::ranges::stable_sort(links, std::greater(), [this](const auto &link) {
            return m_pixels[link.first].radius + m_pixels[link.second].radius;
        });
        DisjointSets joined(m_pixels.size());
        for (const auto &[a, b] : links) {
            if (joined.unite(a, b)) {
                m_pixels[a].links.push_back(b);
                m_pixels[b].links.push_back(a);
            }
        }
        m_pieces = joined.sets();
    }

    /// All but its last pixel.
    void cutOff(const Path &fromTip)
    {
        std::erase(m_pixels[fromTip.back()].links, fromTip[fromTip.size() - 2]);
        std::for_each(fromTip.begin(), fromTip.end() - 1, [this](int each) { m_pixels[each].links.clear(); });
    }

    Path endsAmong(Path pixels) const
    {
        return filtered(std::move(pixels), [this](int each) { return m_pixels[each].links.size() == 1; });
    }

    /// As far as the next junction or end.
    Path pathFrom(int start, int next) const
    {
        Path path{start, next};
        while (m_pixels[path.back()].links.size() == 2) {
            const std::vector<int> &links = m_pixels[path.back()].links;
            path.push_back(links[0] == path[path.size() - 2] ? links[1] : links[0]);
        }
        return path;
    }

    Path pathFrom(int tip) const { return pathFrom(tip, m_pixels[tip].links.front()); }

    double lengthOf(const Path &path) const
    {
        double length = 0;
        for (std::size_t i = 1; i < path.size(); ++i)
            length += plane::distance(m_pixels[path[i - 1]].spot, m_pixels[path[i]].spot);
        return length;
    }

    double radiusOf(const Path &path) const
    {
        return medianOf(mapped(path, [this](int each) { return m_pixels[each].radius; }));
    }

    /// A spur hardly sticks out of the line that it leaves.
    bool isSpur(const Path &fromTip) const
    {
        const Pixel &junction = m_pixels[fromTip.back()];
        const double sticksOut = lengthOf(fromTip) + m_pixels[fromTip.front()].radius - junction.radius;
        return junction.links.size() > 2 && sticksOut < junction.radius + 4;
    }

    /// A vessel is thickest where it enters the picture. Of ends that are alike, the lowest is taken.
    double meritAs(Root root, int tip) const
    {
        const auto [x, y] = m_pixels[tip].spot;
        if (root == Root::Bottom || root == Root::Top)
            return root == Root::Top ? y : -y;
        if (root == Root::Left || root == Root::Right)
            return root == Root::Right ? x : -x;
        constexpr std::size_t near = 60;
        Path path = pathFrom(tip);
        path.resize(std::min(path.size(), near));
        const double radius = radiusOf(path);
        const bool isAtEdge = std::min({x, y, m_width - 1 - x, m_height - 1 - y}) <= 2 * radius + 2;
        return (radius + 1) * (isAtEdge ? 1.3 : 1) * (1 - 0.2 * y / m_height);
    }

    /// The paths that go on from the end of one. Junctions that touch count as one.
    std::vector<Path> pathsAfter(const Path &arriving) const
    {
        const Pixel &junction = m_pixels[arriving.back()];
        std::vector<Path> result;
        for (std::vector<Path> open{arriving}; !open.empty();) {
            const Path before = std::move(open.back());
            open.pop_back();
            for (const int next : m_pixels[before.back()].links) {
                if (next == before[before.size() - 2])
                    continue;
                Path path = pathFrom(before.back(), next);
                const Pixel &end = m_pixels[path.back()];
                const bool touches = end.links.size() > 2 && lengthOf(path) < 2 * (junction.radius + end.radius) &&
                                     plane::distance(junction.spot, end.spot) < junction.radius + end.radius;
                (touches ? open : result).push_back(std::move(path));
            }
        }
        return result;
    }

    /// Inside a junction the skeleton does not follow the branch, so the limb goes straight out of it.
    Limb limbOf(Path path, const Pixel &start) const
    {
        const auto outside = std::find_if(path.begin(), path.end() - 1, [&](int each) {
            return plane::distance(m_pixels[each].spot, start.spot) > start.radius;
        });
        path.erase(path.begin(), outside);
        Limb limb{{start.spot}, radiusOf(path)};
        append(limb.path, mapped(path, [this](int each) { return m_pixels[each].spot; }));
        return limb;
    }

    Tree treeFrom(int root) const
    {
        std::vector<Path> paths{pathFrom(root)};
        Tree tree{limbOf(paths[0], m_pixels[root])};
        for (std::size_t parent = 0; parent < tree.size(); ++parent) {
            for (Path &path : pathsAfter(paths[parent])) {
                tree[parent].children.push_back(static_cast<int>(tree.size()));
                tree.push_back(limbOf(path, m_pixels[paths[parent].back()]));
                paths.push_back(std::move(path));
            }
        }
        return tree;
    }

    int m_width;
    int m_height;
    std::vector<Pixel> m_pixels;
    std::vector<Path> m_pieces;
};

/// In degrees, from 0 for straight on.
double bendBetween(const Limb &parent, const Limb &child)
{
    const auto reach = static_cast<std::size_t>(4 * parent.radius + 10);
    const Spot before = parent.path[parent.path.size() - std::min(reach, parent.path.size())];
    const Spot after = child.path[std::min(reach, child.path.size() - 1)];
    return std::abs(
        std::remainder(plane::bearing(child.path[0], after) - plane::bearing(before, parent.path.back()), 360));
}

/// A vessel goes on in the child that is clearly thickest or, of several, clearly straightest. Else it ends in a fork.
void continueVessel(Tree &tree, Limb &parent)
{
    constexpr double clearlyThicker = 1.3;
    constexpr double clearlyStraighter = 2;
    const auto radiusOf = [&](int child) { return tree[child].radius; };
    const auto bendOf = [&](int child) { return bendBetween(parent, tree[child]); };
    const double thickest = std::ranges::max(mapped(parent.children, radiusOf));
    std::vector<int> rivals =
        filtered(parent.children, [&](int child) { return radiusOf(child) * clearlyThicker >= thickest; });
    std::ranges::stable_sort(rivals, {}, bendOf);
    if (rivals.size() > 1 && bendOf(rivals[0]) * clearlyStraighter + 10 > bendOf(rivals[1]))
        return;
    tree[rivals[0]].continues = true;
    std::ranges::stable_partition(parent.children, [&](int child) { return child == rivals[0]; });
}

} // namespace

std::vector<Tree> traced(const Mask &skeleton, const Mask &mask, Root root)
{
    Forest forest(skeleton, mask);
    forest.pruneSpurs();
    forest.trimHooks();
    std::vector<Tree> trees = forest.trees(root);
    for (Tree &tree : trees) {
        for (Limb &limb : tree) {
            if (!limb.children.empty())
                continueVessel(tree, limb);
        }
    }
    return trees;
}

} // namespace meno::vessels

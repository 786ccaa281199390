#include "core/blocks/scheme.h"

#include "core/base/ranges.h"

namespace meno::blocks {
namespace {

using Link = Scheme::Link;
using enum Link::Kind;

int bitOf(int axis)
{
    return 1 << axis;
}

/// A lone block is taken to reach out from whatever holds it.
std::string likeliestKindOf(const Part &part, const std::vector<Box> &bounds)
{
    const std::vector<std::string> kinds = kindsOf(part);
    if (kinds.size() == 1)
        return kinds[0];
    for (const int axis : {Y, X, Z}) {
        for (const int step : {-1, 1}) {
            Box beside = boundsOf(part.blocks);
            beside.start[axis] += step;
            if (std::ranges::any_of(bounds, [&](const Box &box) { return box.united(beside).size == box.size; }))
                return boxKinds[bitOf(axis)];
        }
    }
    return boxKinds[bitOf(Y)];
}

void addContact(Scheme &scheme, const std::vector<Box> &bounds, int part, int other)
{
    std::vector<Link> links = linksOf(bounds, part, other);
    append(links, linksOf(bounds, other, part));
    // It is the shorter part that is said to be at the end of the longer.
    std::ranges::stable_sort(links, {}, [&](const Link &link) {
        return std::pair(link.kind == Interlocks ? Follows : link.kind, bounds[link.part].size[link.axis]);
    });

    std::set<std::pair<int, bool>> settled;
    for (const Link &link : links) {
        const bool isContact = link.kind == Follows || link.kind == Interlocks;
        const bool bothThin = scheme.members[part].isThin(link.axis) && scheme.members[other].isThin(link.axis);
        if ((isContact || !bothThin) && settled.emplace(link.axis, link.kind == Interlocks).second)
            scheme.links.push_back(link);
    }
}

} // namespace

bool Scheme::Member::isKnownConcept() const
{
    return !contains(boxKinds, kind);
}

bool Scheme::Member::isThin(int axis) const
{
    return isKnownConcept() ? !sizes[axis] : (indexOf(boxKinds, kind) & bitOf(axis)) == 0;
}

std::vector<std::string> kindsOf(const Part &part)
{
    if (!part.known.empty())
        return {part.known};
    if (part.blocks.size() == 1)
        return mapped(axes, [](int axis) { return std::string(boxKinds[bitOf(axis)]); });
    const Position size = boundsOf(part.blocks).size;
    int index = 0;
    for (const int axis : axes)
        index += size[axis] > 1 ? bitOf(axis) : 0;
    return {boxKinds[index]};
}

std::vector<Link> linksOf(const std::vector<Box> &bounds, int part, int other)
{
    const Box &a = bounds[part];
    const Box &b = bounds[other];
    if (part == other || !a.touches(b))
        return {};
    const auto abuts = [&](int axis) { return a.start[axis] == b.end(axis) || b.start[axis] == a.end(axis); };
    const int abutting = static_cast<int>(std::ranges::count_if(axes, abuts));

    std::vector<Link> links;
    const auto addIf = [&](bool holds, Link::Kind kind, int axis, int amount = 0) {
        if (holds)
            links.push_back({kind, axis, part, other, amount});
    };
    addIf(abutting == 0, Interlocks, X);
    for (const int axis : axes) {
        const int before = a.start[axis] - b.start[axis];
        const int after = b.end(axis) - a.end(axis);
        addIf(a.start[axis] == b.end(axis), Follows, axis, abutting);
        addIf(before == 0, Starts, axis);
        addIf(after == 0, Ends, axis);
        addIf(before == after, Centred, axis);
        addIf(before > 0 && after != 0 && !abuts(axis), Inset, axis, before);
    }
    return links;
}

Scheme schemeOf(const Parse &parse, bool withColours)
{
    const std::vector<Box> bounds = mapped(parse, [](const Part &part) { return boundsOf(part.blocks); });
    Scheme scheme;
    Box whole = bounds.front();
    for (const int index : indices(parse.size())) {
        const Part &part = parse[index];
        Scheme::Member member{.kind = likeliestKindOf(part, bounds),
                              .facing = part.facings.empty() ? 0 : *part.facings.begin(),
                              .colour = withColours ? colourOf(part.blocks) : std::nullopt};
        for (const int axis : axes) {
            if (bounds[index].size[axis] > 1 || !member.isThin(axis))
                member.sizes[axis] = bounds[index].size[axis];
        }
        scheme.members.push_back(std::move(member));
        for (const int earlier : indices(index))
            addContact(scheme, bounds, index, earlier);
        whole = whole.united(bounds[index]);
    }
    scheme.sizes = {whole.size[X], whole.size[Y], whole.size[Z]};
    return scheme;
}

} // namespace meno::blocks

#include "core/base/disjoint_sets.h"
#include "core/domains/plane.h"
#include "core/domains/planting.h"

#include <array>
#include <cmath>

namespace meno {
namespace {

using plane::Bounds;

constexpr double contact = 0.25; ///< Centimetres.
constexpr double reachAcross = 30;
constexpr double reachUpwards = 100;

bool restsOn(const Bounds &upper, const Bounds &lower)
{
    return std::abs(upper.bottom - lower.top) <= contact && upper.bottom > lower.bottom && upper.gapAcross(lower) < 0;
}

/// Pieces that rest on one another. Its relations to other stacks are said once, of its body.
struct Stack
{
    Term body; ///< The lowest piece that is no leg.
    Bounds bounds;
};

std::vector<Stack> stacksOf(const std::vector<Piece> &pieces, const std::vector<Bounds> &boxes, DisjointSets &resting)
{
    std::vector<Stack> stacks;
    for (const std::vector<int> &members : resting.sets()) {
        const std::vector<int> bodies = filtered(members, [&](int i) { return pieces[i].type != "leg"; });
        if (bodies.empty())
            continue;
        const int body = std::ranges::min(bodies, {}, [&](int i) { return boxes[i].bottom; });
        Stack &stack = stacks.emplace_back(pieces[body].object, boxes[body]);
        for (const int member : members)
            stack.bounds = stack.bounds.united(boxes[member]);
    }
    return stacks;
}

/// The room is seen from the front and a little from above, so what is nearer stands lower in the picture.
void relate(const Stack &lower, const Stack &upper, Terms &facts)
{
    const double across = lower.bounds.gapAcross(upper.bounds);
    const bool sideBySide = lower.bounds.gapUpwards(upper.bounds) < 0;
    if (sideBySide && across < 0 && upper.bounds.bottom - lower.bounds.bottom > contact) {
        facts.push_back(compound("in_front_of", {lower.body, upper.body}));
        facts.push_back(compound("behind", {upper.body, lower.body}));
    } else if (sideBySide && across <= reachAcross) {
        facts.push_back(compound("next_to", {lower.body, upper.body}));
    } else if (across < 0) {
        facts.push_back(compound("above", {upper.body, lower.body}));
    }
}

Terms furnitureFacts(const std::vector<Piece> &all)
{
    Terms facts = plane::typesOf(all);
    const std::vector<Piece> pieces = plane::placed(all);
    const auto boxes = mapped(pieces, [](const Piece &piece) { return Bounds::of(piece.outline); });
    DisjointSets resting(pieces.size());
    for (auto [upper, lower] : plane::pairsWithin(contact, boxes)) {
        if (boxes[upper].bottom < boxes[lower].bottom)
            std::swap(upper, lower);
        if (restsOn(boxes[upper], boxes[lower])) {
            facts.push_back(compound("on", {pieces[upper].object, pieces[lower].object}));
            resting.unite(upper, lower);
        }
    }
    const std::vector<Stack> stacks = stacksOf(pieces, boxes, resting);
    for (auto [lower, upper] : plane::pairsWithin(reachUpwards, mapped(stacks, &Stack::bounds))) {
        if (stacks[upper].bounds.bottom < stacks[lower].bounds.bottom)
            std::swap(upper, lower);
        relate(stacks[lower], stacks[upper], facts);
    }
    return facts;
}

} // namespace

Domain furnitureDomain()
{
    const std::array types{"flat_board",      "leg",           "seat", "back", "arm_support", "footrest", "lampshade",
                           "light_bulb_base", "framed_picture"};
    return {.name = "furniture",
            .title = phrase("domains", "Furniture"),
            .types = mapped(types,
                            [](const char *name) {
                                return Domain::PieceType{name, Domain::Shape::Box};
                            }),
            .grid = 5,
            .factsOf = furnitureFacts,
            .symmetric = {"next_to"},
            .plant = plantFurniture};
}

} // namespace meno

#include "core/blocks/parser.h"

#include "core/base/ranges.h"

#include <unordered_set>

namespace meno::blocks {
namespace {

constexpr int costOfAVisit = 100;
constexpr int costOfATest = 30;
constexpr std::size_t mostUnions = 1500;

} // namespace

Parse turned(Parse parse, int quarters)
{
    for (Part &part : parse) {
        part.blocks = turned(part.blocks, quarters);
        const auto facings = mapped(part.facings, [&](int facing) { return (facing + quarters) % turnCount; });
        part.facings = {facings.begin(), facings.end()};
    }
    return parse;
}

Parser::Parser(const Structure &structure, bool byColour, std::vector<KnownShape> known, std::stop_token stop)
    : m_blocks(structure.begin(), structure.end()), m_byColour(byColour), m_known(std::move(known)),
      m_stop(std::move(stop))
{
    std::ranges::stable_sort(m_blocks, {}, [](const auto &block) { return block.first[Y]; });
    for (const int index : indices(m_blocks.size())) {
        m_indexOf[m_blocks[index].first] = index;
        m_all.set(index);
    }
}

Parse Parser::greedy()
{
    Parse parse;
    for (Mask left = m_all; left.any();) {
        const Piece &largest = *std::ranges::max_element(boxesFrom(firstOf(left)), {}, [&](const Piece &piece) {
            return (piece.mask & ~left).none() ? piece.box.volume() : 0;
        });
        parse.push_back(partOf(largest));
        left &= ~largest.mask;
    }
    return parse;
}

void Parser::forEach(int partCount, const Visit &visit)
{
    cover(m_all, partCount, visit);
}

bool Parser::cover(const Mask &left, int partCount, const Visit &visit)
{
    if (left.none() && partCount == 0) {
        m_budget -= costOfAVisit;
        return visit(mapped(m_chosen, [this](const Piece &piece) { return partOf(piece); }));
    }
    if (left.none() || partCount == 0)
        return true;
    for (const Piece &piece : piecesIn(left, partCount == 1)) {
        m_chosen.push_back(piece);
        const bool goesOn = !wasCut() && cover(left & ~piece.mask, partCount - 1, visit);
        m_chosen.pop_back();
        if (!goesOn)
            return false;
    }
    return true;
}

/// Whatever could be the part of the first block that is left.
std::vector<Parser::Piece> Parser::piecesIn(const Mask &left, bool takesAll)
{
    std::vector<Piece> pieces;
    for (const Piece &box : boxesFrom(firstOf(left))) {
        --m_budget;
        if ((takesAll ? box.mask == left : (box.mask & ~left).none()) && !extendsABox(box))
            pieces.push_back(box);
    }
    for (const KnownShape &known : m_known) {
        for (Piece &piece : takesAll ? std::vector{Piece{left, {}}} : unionsIn(left, known.mostBoxes)) {
            if (piece.mask == m_all || wasCut())
                continue;
            m_budget -= costOfATest;
            piece.known = &known;
            piece.facings = known.facingsOf(partOf(piece).blocks);
            if (!piece.facings.empty())
                pieces.push_back(std::move(piece));
        }
    }
    return pieces;
}

/// The solid boxes that start at a block. The widest come first, so that towers stand on rows rather than beside them.
const std::vector<Parser::Piece> &Parser::boxesFrom(int corner)
{
    const auto [entry, isNew] = m_boxesFrom.try_emplace(corner);
    std::vector<Piece> &boxes = entry->second;
    if (!isNew)
        return boxes;
    const auto [start, colour] = m_blocks[corner];
    boxes.push_back({Mask().set(corner), {start, {1, 1, 1}}});
    for (const int axis : axes) {
        for (std::size_t index = 0; index < boxes.size(); ++index) {
            Box layer = boxes[index].box;
            layer.start[axis] = layer.end(axis);
            layer.size[axis] = 1;
            if (const std::optional<Mask> added = maskOf(layer, colour))
                boxes.push_back({boxes[index].mask | *added, boxes[index].box.united(layer)});
        }
    }
    std::ranges::stable_sort(boxes, std::greater(), [](const Piece &piece) {
        return std::pair(piece.box.size[X] * piece.box.size[Z], piece.box.size[Y]);
    });
    return boxes;
}

std::optional<Parser::Mask> Parser::maskOf(const Box &box, Colour colour) const
{
    Mask mask;
    for (const Position &position : box.positions()) {
        const auto found = m_indexOf.find(position);
        if (found == m_indexOf.end() || (m_byColour && m_blocks[found->second].second != colour))
            return std::nullopt;
        mask.set(found->second);
    }
    return mask;
}

/// What a few touching boxes make, one of them at the first block that is left.
std::vector<Parser::Piece> Parser::unionsIn(const Mask &left, int mostBoxes)
{
    std::vector<const Piece *> boxes;
    for (int corner = 0; corner < std::ssize(m_blocks) && !wasCut(); ++corner) {
        if (!left[corner])
            continue;
        for (const Piece &box : boxesFrom(corner)) {
            if ((box.mask & ~left).none())
                boxes.push_back(&box);
        }
        m_budget -= std::ssize(boxesFrom(corner));
    }
    std::vector<Piece> unions =
        filtered(boxesFrom(firstOf(left)), [&](const Piece &box) { return (box.mask & ~left).none(); });
    std::unordered_set<Mask> seen;
    std::size_t next = 0;
    for (int count = 1; count < mostBoxes; ++count) {
        for (const std::size_t end = unions.size(); next < end && unions.size() < mostUnions; ++next) {
            for (const Piece *box : boxes) {
                const Piece &base = unions[next];
                if (box->box.touches(base.box) && (box->mask & base.mask).none() &&
                    seen.insert(box->mask | base.mask).second)
                    unions.push_back({box->mask | base.mask, base.box.united(box->box)});
            }
        }
    }
    return unions;
}

bool Parser::extendsABox(const Piece &piece) const
{
    const auto colourOf = [this](const Piece &box) { return m_blocks[m_indexOf.at(box.box.start)].second; };
    return std::ranges::any_of(m_chosen, [&](const Piece &other) {
        return !other.known && piece.box.united(other.box).volume() == piece.box.volume() + other.box.volume() &&
               (!m_byColour || colourOf(piece) == colourOf(other));
    });
}

int Parser::firstOf(const Mask &mask) const
{
    int index = 0;
    while (index < std::ssize(m_blocks) && !mask[index])
        ++index;
    return index;
}

Part Parser::partOf(const Piece &piece) const
{
    Part part{{}, piece.known ? piece.known->name : std::string(), piece.facings};
    for (std::size_t index = 0; index < m_blocks.size(); ++index) {
        if (piece.mask[index])
            part.blocks.insert(m_blocks[index]);
    }
    return part;
}

} // namespace meno::blocks

#pragma once

#include "core/blocks/structure.h"

#include <bitset>
#include <functional>
#include <set>
#include <stop_token>

namespace meno::blocks {

/// A solid box, such as a row or a tower, or else an instance of a known concept.
struct Part
{
    Structure blocks;
    std::string known{};     ///< The concept's name; empty for a box.
    std::set<int> facings{}; ///< By how many quarters it is turned from the way its concept was taught.

    bool operator==(const Part &) const = default;
};

/// A structure cut into parts, the lowest first. No two of its boxes make one box together.
using Parse = std::vector<Part>;

Parse turned(Parse parse, int quarters);

/// A concept that a part may be.
struct KnownShape
{
    std::string name;
    int mostBoxes;
    std::function<std::set<int>(const Structure &)> facingsOf; ///< None if it is no instance.
};

/// Finds the exact covers of one structure. All its searches share one budget.
class Parser
{
public:
    /// Returns whether to go on.
    using Visit = std::function<bool(const Parse &)>;

    Parser(const Structure &structure, bool byColour, std::vector<KnownShape> known = {}, std::stop_token stop = {});

    /// Always gives one, of boxes alone, though perhaps not the shortest.
    Parse greedy();
    void forEach(int partCount, const Visit &visit);
    /// Whether the budget has run out or the work was stopped, so that parses may have been missed.
    bool wasCut() const { return m_budget < 0 || m_stop.stop_requested(); }

private:
    using Mask = std::bitset<mostBlocks>;

    struct Piece
    {
        Mask mask;
        Box box;
        const KnownShape *known = nullptr;
        std::set<int> facings{};
    };

    bool cover(const Mask &left, int partCount, const Visit &visit);
    std::vector<Piece> piecesIn(const Mask &left, bool takesAll);
    const std::vector<Piece> &boxesFrom(int corner);
    std::optional<Mask> maskOf(const Box &box, Colour colour) const;
    std::vector<Piece> unionsIn(const Mask &left, int mostBoxes);
    bool extendsABox(const Piece &piece) const;
    int firstOf(const Mask &mask) const;
    Part partOf(const Piece &piece) const;

    std::vector<std::pair<Position, Colour>> m_blocks; ///< From the ground up.
    std::map<Position, int> m_indexOf;
    bool m_byColour;
    std::vector<KnownShape> m_known;
    std::stop_token m_stop;
    Mask m_all;
    std::map<int, std::vector<Piece>> m_boxesFrom;
    std::vector<Piece> m_chosen;
    std::int64_t m_budget = 400'000;
};

} // namespace meno::blocks

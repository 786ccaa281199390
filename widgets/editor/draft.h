#pragma once

#include "widgets/scene/figure.h"

namespace meno {

/// The pieces of a scene while they are edited, and which of them are chosen. Each edit acts on the chosen ones.
class Draft
{
public:
    /// A point by which a piece is reshaped. A box's corner takes x from one spot and y from another.
    struct Handle
    {
        int piece;
        int x;
        int y;
    };

    /// Its domain must be one that can be drawn. What was chosen and is still there stays chosen.
    void load(const Scene &scene);

    const Domain &domain() const { return *m_domain; }
    double unit() const { return unitOf(*m_domain); }
    const std::vector<Piece> &pieces() const { return m_pieces; }
    const std::vector<Figure> &figures() const { return m_figures; }

    const std::set<int> &chosen() const { return m_chosen; }
    Terms chosenObjects() const;
    void choose(std::set<int> pieces) { m_chosen = std::move(pieces); }
    std::vector<Handle> handles() const;
    Spot spotOf(const Handle &handle) const;

    /// Returns the new piece's name.
    Term add(const std::string &type, const Spot &from, const Spot &to);
    void move(const Spot &by);
    void reshape(const Handle &handle, const Spot &to);
    void retype(const std::string &type);
    void remove();
    /// The copies go beside the originals, and are then the chosen ones.
    void duplicate();

    /// Whether a piece of this type between two spots would have no length, or no area.
    bool isFlat(const std::string &type, const Spot &from, const Spot &to) const;
    Figure figureFor(const std::string &type, const Spot &from, const Spot &to) const;

    /// How far spots really go that are to go `by`: to the end or the side of a piece that is not chosen, if one is
    /// within reach, and else by whole steps of the grid.
    Spot snappedShift(const Outline &spots, const Spot &by, double reach) const;
    Spot snapped(const Spot &spot, double reach) const { return snappedShift({Spot()}, spot, reach); }

private:
    Term freeName(const std::string &type);
    void refresh(int piece);

    const Domain *m_domain = nullptr;
    std::vector<Piece> m_pieces;
    std::vector<Figure> m_figures;
    std::set<int> m_chosen;
    TermSet m_names;
};

} // namespace meno

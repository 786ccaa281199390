#include "core/base/disjoint_sets.h"
#include "core/domains/plane.h"
#include "core/domains/planting.h"

#include <cmath>

namespace meno {
namespace {

constexpr double jointReach = 0.05;
constexpr int angleStep = 3; ///< Forgives a drawing by hand, and still tells a pentagon's 108° from 105°.
constexpr int straight = 180;
constexpr int fullTurn = 360;

int roundedAngle(double degrees)
{
    return static_cast<int>(std::lround(degrees / angleStep)) * angleStep;
}

std::string relationFor(int angle)
{
    return (angle > straight ? "angcc" : "angcx") + std::to_string(angle);
}

/// The corners of a drawing. Piece `i` has the ends `2i` and `2i + 1`; a curve counts as its chord.
class Corners
{
public:
    explicit Corners(const std::vector<Piece> &pieces)
        : m_pieces(filtered(plane::placed(pieces),
                            [](const Piece &piece) {
                                return plane::distance(piece.outline.front(), piece.outline.back()) > 2 * jointReach;
                            })),
          m_partner(2 * m_pieces.size(), -1), m_walked(m_pieces.size())
    {}

    Terms facts()
    {
        for (std::vector<int> &joint : joints()) {
            if (joint.size() == 2) {
                m_partner[joint[0]] = joint[1];
                m_partner[joint[1]] = joint[0];
            } else if (joint.size() > 2) {
                addJunction(joint);
            }
        }
        // Open runs are walked from an end; what is left after that is closed.
        for (const bool closed : {false, true}) {
            for (const int end : indices(m_partner.size())) {
                if (!m_walked[end / 2] && (closed || m_partner[end] < 0))
                    addRunFrom(end);
            }
        }
        sortUnique(m_corners);
        return mapped(m_corners, [this](const auto &corner) {
            const auto [a, b, angle] = corner;
            return compound(relationFor(angle), {m_pieces[a].object, m_pieces[b].object});
        });
    }

private:
    Spot spotOf(int end) const
    {
        return end % 2 ? m_pieces[end / 2].outline.back() : m_pieces[end / 2].outline.front();
    }
    double bearingOf(int end) const { return plane::bearing(spotOf(end), spotOf(end ^ 1)); }
    /// Anticlockwise, between two pieces that leave one joint.
    int angleBetween(int from, int to) const
    {
        return roundedAngle(std::fmod(bearingOf(to) - bearingOf(from) + fullTurn, fullTurn));
    }

    std::vector<std::vector<int>> joints() const
    {
        const auto ends =
            mapped(indices(m_partner.size()), [this](int end) { return plane::Bounds::of({spotOf(end)}); });
        DisjointSets joints(ends.size());
        for (const auto &[a, b] : plane::pairsWithin(jointReach, ends))
            joints.unite(a, b);
        return joints.sets();
    }

    void add(int end, int otherEnd, int angle)
    {
        if (end / 2 != otherEnd / 2)
            m_corners.emplace_back(std::min(end, otherEnd) / 2, std::max(end, otherEnd) / 2, angle % fullTurn);
    }

    /// Where three pieces or more meet there is no inside, so each forms a convex angle with its neighbours.
    void addJunction(std::vector<int> &ends)
    {
        std::ranges::sort(ends, {}, [this](int end) { return bearingOf(end); });
        for (std::size_t i = 0; i < ends.size(); ++i) {
            const int next = ends[(i + 1) % ends.size()];
            const int angle = angleBetween(ends[i], next);
            if (angle < straight)
                add(ends[i], next, angle);
        }
    }

    /// The inside of a run of pieces is the side that it bends towards on the whole, whether or not it closes.
    void addRunFrom(int start)
    {
        std::vector<int> arrivals;
        int leftTurns = 0;
        for (int end = start; end >= 0 && !m_walked[end / 2]; end = m_partner[end ^ 1]) {
            m_walked[end / 2] = true;
            if (m_partner[end ^ 1] >= 0) {
                arrivals.push_back(end ^ 1);
                leftTurns += straight - angleBetween(m_partner[end ^ 1], end ^ 1);
            }
        }
        for (const int end : arrivals) {
            const int onTheLeft = angleBetween(m_partner[end], end);
            add(end, m_partner[end], leftTurns >= 0 ? onTheLeft : fullTurn - onTheLeft);
        }
    }

    std::vector<Piece> m_pieces;
    std::vector<int> m_partner; ///< The other end at a joint of two, or -1.
    std::vector<bool> m_walked;
    std::vector<std::tuple<int, int, int>> m_corners;
};

Terms polygonFacts(const std::vector<Piece> &pieces)
{
    Terms facts = plane::typesOf(pieces);
    append(facts, Corners(pieces).facts());
    return facts;
}

} // namespace

Domain polygonsDomain()
{
    Domain domain{.name = "polygons",
                  .title = phrase("domains", "Polygons"),
                  .types = {{"line", Domain::Shape::Segment}, {"curve", Domain::Shape::Arc}},
                  .grid = 0.5,
                  .factsOf = polygonFacts,
                  .plant = plantPolygons};
    for (int angle = 0; angle < fullTurn; angle += angleStep)
        domain.symmetric.insert(relationFor(angle));
    return domain;
}

} // namespace meno

#include "widgets/editor/draft.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"

#include <cmath>

namespace meno {
namespace {

using plane::minus;
using plane::plus;
using Shape = Domain::Shape;

/// So that many small moves leave no dust in the file.
Spot tidy(const Spot &spot)
{
    constexpr double precision = 1e6;
    return {std::round(spot.x * precision) / precision, std::round(spot.y * precision) / precision};
}

Outline outlineFor(std::optional<Shape> shape, const Spot &from, const Spot &to)
{
    if (shape != Shape::Arc)
        return {tidy(from), tidy(to)};
    const Spot chord = minus(to, from);
    const Spot bulge{(chord.x / 2) - (chord.y / 4), (chord.y / 2) + (chord.x / 4)};
    return {tidy(from), tidy(plus(from, bulge)), tidy(to)};
}

} // namespace

void Draft::load(const Scene &scene)
{
    const Terms before = chosenObjects();
    const TermSet wereChosen(before.begin(), before.end());
    m_domain = domainNamed(scene.domain);
    m_pieces = piecesOf(scene);
    m_figures.resize(m_pieces.size());
    m_chosen.clear();
    for (const int piece : indices(m_pieces.size())) {
        refresh(piece);
        if (wereChosen.contains(m_pieces[piece].object))
            m_chosen.insert(piece);
    }
    m_names.clear();
    for (const Term &fact : scene.facts)
        m_names.insert(fact.args.begin(), fact.args.end());
}

Terms Draft::chosenObjects() const
{
    return mapped(m_chosen, [this](int piece) { return m_pieces[piece].object; });
}

std::vector<Draft::Handle> Draft::handles() const
{
    std::vector<Handle> handles;
    for (const int piece : m_chosen) {
        for (const int spot : indices(m_pieces[piece].outline.size())) {
            handles.push_back({piece, spot, spot});
            if (m_figures[piece].isBox)
                handles.push_back({piece, spot, 1 - spot});
        }
    }
    return handles;
}

Spot Draft::spotOf(const Handle &handle) const
{
    const Outline &outline = m_pieces[handle.piece].outline;
    return {outline[handle.x].x, outline[handle.y].y};
}

Term Draft::add(const std::string &type, const Spot &from, const Spot &to)
{
    m_pieces.push_back({freeName(type), type, outlineFor(shapeOf(m_domain, type), from, to)});
    m_figures.push_back(figureFor(type, from, to));
    return m_pieces.back().object;
}

void Draft::move(const Spot &by)
{
    for (const int piece : m_chosen) {
        for (Spot &spot : m_pieces[piece].outline)
            spot = tidy(plus(spot, by));
        refresh(piece);
    }
}

void Draft::reshape(const Handle &handle, const Spot &to)
{
    Outline outline = m_pieces[handle.piece].outline;
    outline[handle.x].x = tidy(to).x;
    outline[handle.y].y = tidy(to).y;
    if (!isFlat(m_pieces[handle.piece].type, outline.front(), outline.back()))
        m_pieces[handle.piece].outline = std::move(outline);
    refresh(handle.piece);
}

void Draft::retype(const std::string &type)
{
    for (const int index : m_chosen) {
        Piece &piece = m_pieces[index];
        if (shapeOf(m_domain, type) != shapeOf(m_domain, piece.type))
            piece.outline = outlineFor(shapeOf(m_domain, type), piece.outline.front(), piece.outline.back());
        piece.type = type;
        refresh(index);
    }
}

void Draft::remove()
{
    const auto kept = filtered(indices(m_pieces.size()), [this](int piece) { return !m_chosen.contains(piece); });
    m_pieces = mapped(kept, [this](int piece) { return m_pieces[piece]; });
    m_figures = mapped(kept, [this](int piece) { return m_figures[piece]; });
    m_chosen.clear();
}

void Draft::duplicate()
{
    constexpr double gapInSteps = 8;
    QPolygonF covered;
    for (const int original : std::exchange(m_chosen, {})) {
        covered << m_figures[original].line;
        m_chosen.insert(static_cast<int>(m_pieces.size()));
        m_pieces.push_back({freeName(m_pieces[original].type), m_pieces[original].type, m_pieces[original].outline});
    }
    m_figures.resize(m_pieces.size());
    move({(std::ceil(covered.boundingRect().width() / unit() / m_domain->grid) + gapInSteps) * m_domain->grid, 0});
}

bool Draft::isFlat(const std::string &type, const Spot &from, const Spot &to) const
{
    const Spot size = tidy(minus(to, from));
    return shapeOf(m_domain, type) == Shape::Box ? size.x == 0 || size.y == 0 : size == Spot();
}

Figure Draft::figureFor(const std::string &type, const Spot &from, const Spot &to) const
{
    const std::optional<Shape> shape = shapeOf(m_domain, type);
    return Figure::of(outlineFor(shape, from, to), shape, unit());
}

Spot Draft::snappedShift(const Outline &spots, const Spot &by, double reach) const
{
    const double grid = m_domain->grid;
    Spot shift{std::round(by.x / grid) * grid, std::round(by.y / grid) * grid};
    // The side of a box draws along one axis, and so gives way to a step of the grid that is nearer.
    Spot nearestSide{std::abs(shift.x - by.x), std::abs(shift.y - by.y)};
    double nearestEnd = reach;
    for (const int piece : indices(m_pieces.size())) {
        const Outline &outline = m_pieces[piece].outline;
        for (const Spot &spot : m_chosen.contains(piece) ? Outline() : spots) {
            for (const Spot &target : {outline.front(), outline.back()}) {
                const Spot exact = minus(target, spot);
                const Spot miss{std::abs(exact.x - by.x), std::abs(exact.y - by.y)};
                const bool isBox = m_figures[piece].isBox;
                if (const double distance = std::hypot(miss.x, miss.y); !isBox && distance < nearestEnd)
                    std::tie(shift, nearestEnd) = std::pair(exact, distance);
                if (isBox && miss.x < nearestSide.x)
                    std::tie(shift.x, nearestSide.x) = std::pair(exact.x, miss.x);
                if (isBox && miss.y < nearestSide.y)
                    std::tie(shift.y, nearestSide.y) = std::pair(exact.y, miss.y);
            }
        }
    }
    return shift;
}

Term Draft::freeName(const std::string &type)
{
    for (int number = 1;; ++number) {
        if (const auto [name, isNew] = m_names.insert(atom(type + std::to_string(number))); isNew)
            return *name;
    }
}

void Draft::refresh(int piece)
{
    m_figures[piece] = Figure::of(m_pieces[piece].outline, shapeOf(m_domain, m_pieces[piece].type), unit());
}

} // namespace meno

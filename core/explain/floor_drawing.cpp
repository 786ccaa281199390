#include "core/explain/floor_drawing.h"

#include "core/base/ranges.h"
#include "core/explain/colours.h"
#include "core/explain/svg_writer.h"
#include "core/explain/translation.h"
#include "core/world/regions.h"

#include <QCoreApplication>

namespace meno {
namespace {

class FloorDrawing
{
    Q_DECLARE_TR_FUNCTIONS(FloorDrawing)

public:
    FloorDrawing(const Robot &robot, const Scene &scene) : m_robot(robot), m_scene(scene), m_returns(returnsOf(robot))
    {
        Outline all = mapped(robot.trail(), &Pose::at);
        append(all, m_returns);
        m_bounds = plane::Bounds::of(all);
        m_scale = side / std::max({m_bounds.right - m_bounds.left, m_bounds.top - m_bounds.bottom, 1.0});
    }

    QByteArray svg() const
    {
        const QPointF corner = pointOf({m_bounds.right, m_bounds.bottom});
        const QRectF page(-margin, -2 * margin, std::max(corner.x(), side * 0.6) + 2 * margin, corner.y() + 4 * margin);
        const Colours colours;
        const QString faint = u"#a5acb8"_qs;
        const QString blue = u"#0072b2"_qs;
        SvgWriter svg(page);
        svg.rectangle(page, colours.paper);
        svg.text({0, -margin}, toQString(m_robot.site().name), colours.ink, u"start"_qs, true);

        const std::vector<Outline> spaces = outlinesOf("space");
        const QStringList fills = coloursOfSpaces(spaces);
        for (const int space : indices(spaces.size()))
            svg.polygon(pointsOf(spaces[space]), fills[space], 0.22);
        svg.lines(mapped(m_returns, [&](Spot spot) { return pointsOf({spot, spot}); }), faint, 2);
        svg.lines({pointsOf(mapped(m_robot.trail(), &Pose::at))}, blue, 0.6);
        const auto draw = [&](const char *type, const QString &colour, double width) {
            svg.lines(mapped(outlinesOf(type), [&](const Outline &ends) { return pointsOf(ends); }), colour, width);
        };
        draw("wall", colours.ink, 1.5);
        draw("doorway", colours.emphasis, 3);

        const double metres = std::pow(10, std::floor(std::log10(side / m_scale / 4)));
        QPointF pen(0, corner.y() + margin);
        const auto explain = [&](const QString &words, const QString &colour, double width, double length = 20) {
            svg.lines({{pen, pen + QPointF(length, 0)}}, colour, width);
            svg.text(pen + QPointF(length + 6, 4), words, colours.ink);
            pen.rx() += length + SvgWriter::widthOf(words) + margin;
        };
        explain(tr("%1 m").arg(metres), colours.faintInk, 2, metres * m_scale);
        explain(tr("wall"), colours.ink, 1.5);
        explain(tr("doorway"), colours.emphasis, 3);
        explain(tr("trail"), blue, 0.6);
        explain(tr("laser return"), faint, 3, 0);
        return svg.finish();
    }

private:
    static constexpr double side = 1200;
    static constexpr double margin = 24;

    /// One for each cell. A log's are all shown, also those that later beams went through.
    static Outline returnsOf(const Robot &robot)
    {
        const FloorMap &seen = robot.seen();
        Mask hit = maskOf(seen.cells, [](Ground ground) { return ground == Ground::Occupied; });
        for (std::size_t scan = 0; scan < std::min(robot.site().log.size(), robot.trail().size()); ++scan) {
            for (const Spot spot : robot.site().log[scan].returns())
                hit[seen.cellOf(spot)] = 1;
        }
        return mapped(filtered(indices(hit.values.size()), [&](int index) { return hit.values[index] != 0; }),
                      [&](int index) { return seen.centreOf(hit.cellAt(index)); });
    }

    std::vector<Outline> outlinesOf(const char *type) const
    {
        return mapped(filtered(piecesOf(m_scene), [&](const Piece &piece) { return piece.type == type; }),
                      &Piece::outline);
    }

    QPointF pointOf(Spot spot) const { return QPointF(spot.x - m_bounds.left, m_bounds.top - spot.y) * m_scale; }

    std::vector<QPointF> pointsOf(const Outline &outline) const
    {
        return mapped(outline, [&](Spot spot) { return pointOf(spot); });
    }

    const Robot &m_robot;
    const Scene &m_scene;
    Outline m_returns;
    plane::Bounds m_bounds;
    double m_scale = 1;
};

} // namespace

QStringList coloursOfSpaces(const std::vector<Outline> &spaces)
{
    const Colours colours{.kinds = {u"1"_qs, u"2"_qs, u"3"_qs, u"4"_qs, u"5"_qs, u"6"_qs}};
    const auto neighbours = plane::pairsWithin(1, mapped(spaces, plane::Bounds::of));
    std::vector<std::array<int, 6>> takenNearby(spaces.size());
    QStringList chosen;
    auto pair = neighbours.begin();
    for (const int space : indices(spaces.size())) {
        const auto rarest = std::ranges::min_element(takenNearby[space]) - takenNearby[space].begin();
        chosen << colours.ofKind(colours.kinds[rarest]);
        for (; pair != neighbours.end() && pair->first == space; ++pair)
            ++takenNearby[pair->second][rarest];
    }
    return chosen;
}

QByteArray svgOfFloor(const Robot &robot, const Scene &perceived)
{
    return FloorDrawing(robot, perceived).svg();
}

} // namespace meno

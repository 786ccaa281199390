#include "widgets/blocks/block_painter.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/theme.h"

#include <QObject>
#include <QPainter>
#include <QtMath>

namespace meno {
namespace {

using blocks::axes;
using blocks::X;
using blocks::Y;
using blocks::Z;
using Point = BlockPainter::Point;

// Not quite isometric, in which one block would hide another exactly, and flat shapes are harder to read.
constexpr double yaw = qDegreesToRadians(31.0);
constexpr double pitch = qDegreesToRadians(29.0);
constexpr double gapBetweenParts = 0.055;
constexpr double boardThickness = 0.22;

Point along(Point point, int axis, double distance)
{
    point[axis] += distance;
    return point;
}

QPointF middleOf(const BlockPainter::Face &face)
{
    return face.outline.boundingRect().center();
}

/// The middle of the face, of those of a part that can be seen, that is nearest to the part's own middle.
std::optional<QPointF> spotForLabel(const std::vector<BlockPainter::Face> &faces, const BlockPainter::Cubes &cubes,
                                    int part)
{
    std::vector<int> own =
        filtered(indices(faces.size()), [&](int face) { return cubes[faces[face].cube].part == part; });
    QPointF centre;
    for (const int face : own)
        centre += middleOf(faces[face]) / static_cast<double>(own.size());
    std::ranges::sort(own, {}, [&](int face) { return QLineF(middleOf(faces[face]), centre).length(); });
    constexpr std::size_t mostTried = 60;
    own.resize(std::min(own.size(), mostTried));
    for (const int face : own) {
        const QPointF spot = middleOf(faces[face]);
        const auto hidesIt = [&](const auto &nearer) { return nearer.outline.containsPoint(spot, Qt::OddEvenFill); };
        if (std::none_of(faces.begin() + face + 1, faces.end(), hidesIt))
            return spot;
    }
    return std::nullopt;
}

QPen linePen(const QColor &colour, double width = 1)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

} // namespace

QColor paintOf(blocks::Colour colour)
{
    constexpr std::array<QRgb, blocks::colourNames.size()> paints{0xe5534b, 0xf2913d, 0xf3cc3f, 0x4cb874,
                                                                  0x4c8df0, 0xa173e3, 0x9aa3b0};
    return paints[static_cast<int>(colour)];
}

BlockPainter::BlockPainter(const Point &start, const Point &end, const QRectF &area, double turn, double largestBlock)
    : m_start(start), m_end(end), m_cos(std::cos(yaw + (turn * M_PI_2))), m_sin(std::sin(yaw + (turn * M_PI_2)))
{
    const QRectF seen = outlineOf(along(start, Y, -boardThickness), end, Y, -1).boundingRect() |
                        outlineOf(start, end, Y, 1).boundingRect();
    m_scale = std::clamp(std::min(area.width() / seen.width(), area.height() / seen.height()), 1e-9, largestBlock);
    m_origin = area.center() - (seen.center() * m_scale);
}

QPointF BlockPainter::project(const Point &point) const
{
    const double forward = (point[X] * m_sin) + (point[Z] * m_cos);
    return m_origin + (m_scale * QPointF((point[X] * m_cos) - (point[Z] * m_sin),
                                         (forward * std::sin(pitch)) - (point[Y] * std::cos(pitch))));
}

Point BlockPainter::pointAt(const QPointF &spot, double height) const
{
    const QPointF seen = (spot - m_origin) / m_scale;
    const double forward = (seen.y() + (height * std::cos(pitch))) / std::sin(pitch);
    return {(seen.x() * m_cos) + (forward * m_sin), height, (forward * m_cos) - (seen.x() * m_sin)};
}

double BlockPainter::nearnessOf(const Point &point) const
{
    return (((point[X] * m_sin) + (point[Z] * m_cos)) * std::cos(pitch)) + (point[Y] * std::sin(pitch));
}

QPolygonF BlockPainter::outlineOf(const Point &start, const Point &end, int axis, int side) const
{
    const int first = (axis + 1) % 3;
    const int second = (axis + 2) % 3;
    const Point corner = along(start, axis, side > 0 ? end[axis] - start[axis] : 0);
    const Point next = along(corner, first, end[first] - start[first]);
    const double across = end[second] - start[second];
    return QList{project(corner), project(next), project(along(next, second, across)),
                 project(along(corner, second, across))};
}

QColor BlockPainter::shaded(const QColor &colour, int axis, int side) const
{
    if (axis == Y)
        return mixed(colour, Qt::white, 0.3);
    const double rightwards = side * (axis == X ? m_cos : -m_sin);
    return mixed(colour, mixed(colour.darker(260), QColor(0x50, 0x10, 0x30), 0.3),
                 std::max(0.12 + (0.24 * rightwards), 0.0));
}

std::vector<BlockPainter::Face> BlockPainter::facesOf(const Cubes &cubes) const
{
    std::set<std::pair<Point, int>> taken;
    for (const auto &cube : cubes)
        taken.emplace(cube.start, cube.part);
    std::vector<int> order = indices(cubes.size());
    std::ranges::stable_sort(order, {}, [&](int index) { return nearnessOf(cubes[index].start); });

    const bool isOnePart = std::ranges::all_of(cubes, [&](const auto &cube) { return cube.part == cubes[0].part; });
    std::vector<Face> faces;
    for (const int index : order) {
        const auto &cube = cubes[index];
        const auto goesOn = [&](int axis, int side) {
            return isOnePart || taken.contains({along(cube.start, axis, side), cube.part});
        };
        Point start = cube.start;
        Point end = cube.start;
        for (const int axis : axes) {
            start[axis] += goesOn(axis, -1) ? 0 : gapBetweenParts;
            end[axis] += goesOn(axis, 1) ? 1 : 1 - gapBetweenParts;
        }
        for (const int axis : axes) {
            const int side = nearnessOf(along({}, axis, 1)) > 0 ? 1 : -1;
            faces.push_back({outlineOf(start, end, axis, side), index, axis, side});
        }
    }
    return faces;
}

void BlockPainter::paintGround(QPainter &painter, const Cubes &cubes, const QPalette &palette) const
{
    const QColor slate = mixed(palette.text().color(), QColor(0x4c, 0x6f, 0xb8), 0.5);
    const auto tone = [&](double share) { return mixed(palette.base().color(), slate, share); };
    const Point top{m_end[X], m_start[Y], m_end[Z]};
    painter.setPen(Qt::NoPen);
    for (const int axis : {X, Z, Y}) {
        painter.setBrush(tone(axis == Y ? 0.07 : 0.2));
        const int side = nearnessOf(along({}, axis, 1)) > 0 ? 1 : -1;
        painter.drawPolygon(outlineOf(along(m_start, Y, -boardThickness), top, axis, side));
    }
    painter.setBrush(tone(0.19));
    for (const auto &cube : cubes) {
        const Point foot{cube.start[X], m_start[Y], cube.start[Z]};
        painter.drawPolygon(outlineOf(foot, along(along(foot, X, 1), Z, 1), Y, 1));
    }
    painter.setPen(linePen(tone(0.16)));
    constexpr double finestGrid = 6;
    for (const int axis : {X, Z}) {
        const int across = Z - axis;
        for (int line = qCeil(m_start[axis]); m_scale >= finestGrid && line <= m_end[axis]; ++line) {
            const Point from = along(m_start, axis, line - m_start[axis]);
            painter.drawLine(project(from), project(along(from, across, m_end[across] - m_start[across])));
        }
    }
}

void BlockPainter::paintCubes(QPainter &painter, const Cubes &cubes) const
{
    for (const Face &face : facesOf(cubes)) {
        const auto &cube = cubes[face.cube];
        const QColor colour =
            shaded(paintOf(cube.colour.value_or(blocks::colourOfPart(cube.part))), face.axis, face.side);
        const QRectF area = face.outline.boundingRect();
        QLinearGradient sheen(area.topLeft(), area.bottomRight());
        sheen.setStops({{0, mixed(colour, Qt::white, 0.1)}, {1, colour}});
        painter.setBrush(sheen);
        painter.setPen(linePen(mixed(colour, Qt::black, 0.24), std::min(m_scale / 16, 1.0)));
        painter.drawPolygon(face.outline);
    }
}

void BlockPainter::paintLabels(QPainter &painter, const blocks::Model &model, const QPalette &palette) const
{
    constexpr std::size_t mostLabels = 24;
    const std::vector<Face> faces = facesOf(model.cubes);
    std::vector<QRectF> taken;
    for (const int part : indices(std::min(model.labels.size(), mostLabels))) {
        const std::optional<QPointF> spot = spotForLabel(faces, model.cubes, part);
        if (!spot)
            continue;
        const QString text = painter.fontMetrics().elidedText(toQString(model.labels[part]), Qt::ElideMiddle, 120);
        QRectF pill(0, 0, painter.fontMetrics().horizontalAdvance(text) + 12, painter.fontMetrics().height() + 2);
        pill.moveCenter(*spot);
        if (std::ranges::any_of(taken, [&](const QRectF &other) { return other.intersects(pill); }))
            continue;
        taken.push_back(pill);
        QColor paper = palette.base().color();
        paper.setAlphaF(0.9F);
        painter.setPen(Qt::NoPen);
        painter.setBrush(paper);
        painter.drawRoundedRect(pill, pill.height() / 2, pill.height() / 2);
        painter.setPen(palette.text().color());
        painter.drawText(pill, Qt::AlignCenter, text);
    }
}

void BlockPainter::paintFrame(QPainter &painter, const Point &start, const Point &end) const
{
    painter.setBrush(Qt::NoBrush);
    const QPolygonF bottom = outlineOf(start, end, Y, -1);
    const QPolygonF top = outlineOf(start, end, Y, 1);
    painter.drawPolygon(bottom);
    painter.drawPolygon(top);
    for (const int corner : indices(top.size()))
        painter.drawLine(bottom[corner], top[corner]);
}

Painting paintingOf(blocks::Model model)
{
    return [model = std::move(model)](QPainter &painter, QSize size, const QPalette &palette) {
        const auto reach = [&](int axis) { return std::ceil(std::max(model.size[axis], model.statedSize[axis])); };
        constexpr double rim = 0.5;
        const int side = std::min(size.width(), size.height());
        const BlockPainter view({-rim, 0, -rim}, {reach(X) + rim, reach(Y), reach(Z) + rim},
                                QRectF({}, size).adjusted(2, 2, -2, -2), 0, side / 5.0);
        painter.setRenderHint(QPainter::Antialiasing);
        view.paintGround(painter, model.cubes, palette);
        view.paintCubes(painter, model.cubes);
        const QColor stated(0xd5, 0x5e, 0x00);
        // Otherwise a whole whose size is not tied to its parts would look like a good instance.
        if (model.statedSize != model.size) {
            painter.setPen(QPen(stated, 1.2, Qt::DashLine));
            view.paintFrame(painter, {}, model.statedSize);
        }
        constexpr int smallestWithLabels = 150;
        if (side >= smallestWithLabels) {
            QFont font = painter.font();
            font.setPixelSize(std::max(side / 24, 10));
            painter.setFont(font);
            view.paintLabels(painter, model, palette);
            painter.setPen(stated);
            if (model.statedSize != model.size)
                painter.drawText(QRect({}, size), Qt::AlignTop | Qt::AlignRight, QObject::tr("Dashed: the whole"));
        }
    };
}

} // namespace meno

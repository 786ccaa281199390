#include "core/explain/drawing.h"

#include "core/base/ranges.h"
#include "core/explain/svg_writer.h"
#include "core/explain/wording.h"

#include <QLineF>

#include <cmath>

namespace meno {
namespace {

constexpr double fontSize = SvgWriter::fontSize;
constexpr double lineHeight = 17;
constexpr double padding = 8;
constexpr double barWidth = 46;
constexpr double sampleWidth = 26; ///< Of a line in the legend.

constexpr auto widthOf = SvgWriter::widthOf;

QString shortened(const QString &text)
{
    constexpr qsizetype longest = 28;
    return text.size() > longest ? text.left(longest - 1) + u'…' : text;
}

QString valuesText(const Picture::Row &row, const Substitution &values)
{
    QStringList words;
    for (const Term &value : substituted(row.values, values))
        words << (value.isVariable() ? u"…"_qs : shortened(Wording::words(value)));
    return words.join(u", "_qs);
}

/// The row's last value, if it is a number that a bar can show.
std::optional<double> measureOf(const Picture::Row &row, const Substitution &values)
{
    if (row.values.empty() || !row.values.back().isVariable())
        return std::nullopt;
    const Term value = substituted(row.values.back(), values);
    return value.isNumber() && value.value() >= 0 ? std::optional(value.value()) : std::nullopt;
}

QSizeF sizeOf(const Picture::Box &box, const Substitution &example)
{
    double width = 1.1 * widthOf(shortened(box.title));
    for (const Picture::Row &row : box.rows) {
        const double room = example.empty() ? 0 : widthOf(u"00"_qs) + (measureOf(row, example) ? barWidth : 0);
        width = std::max(width, widthOf(shortened(row.name) + u' ' + valuesText(row, example)) + room);
    }
    return {width + 2 * padding,
            lineHeight * static_cast<double>(box.rows.size() + (box.title.isEmpty() ? 0 : 1)) + padding};
}

LayoutRequest requestFor(const Picture &picture, const Substitution &example)
{
    // A few arrows read best from top to bottom, as a table top over its legs. A fact's box hangs below its objects.
    constexpr std::size_t mostForLayers = 8;
    const bool arrows = std::ranges::all_of(picture.links, [](auto &l) { return l.directed || l.relation.isEmpty(); });
    const auto ends = [&](const Picture::Link &link) {
        return picture.boxes[link.from].title.isEmpty() ? std::pair(link.to, link.from) : std::pair(link.from, link.to);
    };
    return {.style = arrows && picture.boxes.size() <= mostForLayers ? LayoutRequest::Style::Layers
                                                                     : LayoutRequest::Style::Springs,
            .vertices = mapped(picture.boxes, [&](const Picture::Box &box) { return sizeOf(box, example); }),
            .edges = mapped(picture.links, ends),
            .edgeLength = 60};
}

/// The control point of a curve between two boxes. It bows out, to alternate sides, until it is clear of the other
/// boxes and of the `earlier` curves between the same two.
QPointF routeBetween(const QRectF &from, const QRectF &to, const std::vector<QRectF> &boxes, std::vector<int> &earlier)
{
    constexpr int mostTries = 24;
    const QLineF across = QLineF(from.center(), to.center()).normalVector().unitVector();
    const auto control = [&](int turn) {
        const int steps = (turn + 1) / 2;
        return (from.center() + to.center()) / 2 +
               22.0 * steps * (turn % 2 == 0 ? 1 : -1) * QPointF(across.dx(), across.dy());
    };
    const auto isClear = [&](int turn) {
        for (const double t : {0.25, 0.375, 0.5, 0.625, 0.75}) {
            const QPointF point =
                (1 - t) * (1 - t) * from.center() + 2 * t * (1 - t) * control(turn) + t * t * to.center();
            if (std::ranges::any_of(boxes,
                                    [&](const QRectF &box) { return box != from && box != to && box.contains(point); }))
                return false;
        }
        return true;
    };
    const std::vector<int> free =
        filtered(indices(mostTries + earlier.size()), [&](int turn) { return !contains(earlier, turn); });
    const auto clear = std::ranges::find_if(free, isClear);
    return control(earlier.emplace_back(clear == free.end() ? free.front() : *clear));
}

/// Where the line from a box's centre towards a point leaves the box.
QPointF exitFrom(const QRectF &box, const QPointF &towards)
{
    const QPointF way = towards - box.center();
    const double share =
        std::max({std::abs(way.x()) / (box.width() / 2 + 1), std::abs(way.y()) / (box.height() / 2 + 1), 1.0});
    return box.center() + way / share;
}

} // namespace

class Drawing::Painter
{
public:
    Painter(SvgWriter &svg, const Drawing &drawing, Colours colours)
        : m_svg(svg), m_drawing(drawing), m_colours(std::move(colours))
    {
        drawing.addNamesTo(m_colours);
    }

    void paint(const Substitution &values = {}, const Substitution &usual = {})
    {
        for (const auto &[name, value] : usual.empty() ? values : usual)
            m_longestBar = std::max(m_longestBar, value.isNumber() ? 2 * value.value() : 0);
        paintLinks();
        for (const int box : indices(m_drawing.m_boxes.size()))
            paintBox(m_drawing.m_picture.boxes[box], m_drawing.m_boxes[box], values, usual);
        for (const QPointF &at : m_drawing.m_ors)
            m_svg.text(at, Wording::orElse(), m_colours.faintInk, u"middle"_qs, true);
    }

    void paintLegend()
    {
        const QStringList relations = m_drawing.relations();
        QPointF corner =
            m_drawing.bounds().bottomLeft() + QPointF(padding, -lineHeight * static_cast<double>(relations.size()));
        for (const QString &relation : relations) {
            line(corner + QPointF(0, 7), corner + QPointF(sampleWidth / 2, 7), corner + QPointF(sampleWidth, 7),
                 relation);
            m_svg.text(corner + QPointF(sampleWidth + 6, 11), shortened(relation), m_colours.faintInk);
            corner.ry() += lineHeight;
        }
    }

private:
    void paintLinks()
    {
        std::map<std::pair<int, int>, std::vector<int>> drawnBetween;
        const std::vector<QRectF> &boxes = m_drawing.m_boxes;
        for (const Picture::Link &link : m_drawing.m_picture.links) {
            const QPointF corner = boxes[link.from].topRight();
            QPointF start = corner - QPointF(16, 0);
            QPointF via = corner - QPointF(9, 16);
            QPointF end = corner - QPointF(2, 0);
            if (const auto [low, high] = std::minmax(link.from, link.to); low != high) {
                via = routeBetween(boxes[low], boxes[high], boxes, drawnBetween[{low, high}]);
                start = exitFrom(boxes[link.from], via);
                end = exitFrom(boxes[link.to], via);
            }
            line(start, via, end, link.relation);
            if (link.directed)
                m_svg.arrowHead(via, end, m_colours.ofRelation(link.relation));
        }
    }

    void line(const QPointF &start, const QPointF &via, const QPointF &end, const QString &relation)
    {
        m_svg.curve({start, via, end}, m_colours.ofRelation(relation), m_colours.dashesOf(relation));
    }

    void paintBox(const Picture::Box &box, const QRectF &area, const Substitution &values, const Substitution &usual)
    {
        if (area.isNull())
            return;
        const QString colour = box.title.isEmpty() ? m_colours.faintInk : m_colours.ofKind(box.kind);
        if (box.composite && !box.optional)
            m_svg.rectangle(area.translated(3, -3), m_colours.paper, 1, colour);
        m_svg.rectangle(area, m_colours.paper);
        m_svg.rectangle(area, colour, box.title.isEmpty() || box.optional ? 0 : 0.16, colour, box.optional);

        double baseline = area.top() + padding / 2 + fontSize + 0.5;
        if (!box.title.isEmpty()) {
            m_svg.text({area.center().x(), baseline}, shortened(box.title), m_colours.ink, u"middle"_qs,
                       !box.rows.empty());
            baseline += lineHeight;
        }
        for (const Picture::Row &row : box.rows) {
            const bool changed = !usual.empty() && substituted(row.values, values) != substituted(row.values, usual);
            double right = area.right() - padding;
            if (const std::optional<double> measure = measureOf(row, values)) {
                right -= barWidth;
                const double length = std::clamp(*measure / m_longestBar, 0.03, 1.0) * (barWidth - 4);
                m_svg.rectangle({right + 5, baseline - 9, length, 9}, changed ? m_colours.emphasis : colour);
            }
            m_svg.text({area.left() + padding, baseline}, shortened(row.name), m_colours.faintInk);
            m_svg.text({right, baseline}, valuesText(row, values), changed ? m_colours.emphasis : m_colours.ink,
                       u"end"_qs, changed);
            baseline += lineHeight;
        }
    }

    SvgWriter &m_svg;
    const Drawing &m_drawing;
    Colours m_colours;
    double m_longestBar = 1;
};

std::vector<Drawing> Drawing::of(const std::vector<Picture> &pictures, const Work &work, const Substitution &example)
{
    const auto requests = mapped(pictures, [&](const Picture &picture) { return requestFor(picture, example); });
    const std::vector<Layout> layouts = layOut(requests, work);
    return mapped(indices(pictures.size()), [&](int index) {
        Drawing drawing;
        drawing.m_picture = pictures[index];
        // Boxes are wider than they are high, and springs of one length would leave no line to see between them.
        const double stretch = requests[index].style == LayoutRequest::Style::Springs ? 1.45 : 1;
        for (const int box : indices(layouts[index].size())) {
            const QPointF centre(stretch * layouts[index][box].x(), layouts[index][box].y());
            drawing.m_boxes.emplace_back(QPointF(), requests[index].vertices[box]).moveCenter(centre);
        }
        return drawing;
    });
}

std::vector<Drawing> Drawing::ofConcepts(const std::vector<const Concept *> &concepts, const Work &work)
{
    std::vector<Picture> pictures;
    std::vector<int> owners;
    for (const int owner : indices(concepts.size())) {
        for (const Definition &definition : concepts[owner]->definitions) {
            if (definition.objects.empty())
                continue;
            pictures.push_back(Picture::of(definition));
            owners.push_back(owner);
        }
    }
    const std::vector<Drawing> alternatives = of(pictures, work);
    std::vector<Drawing> drawings(concepts.size());
    for (const int index : indices(alternatives.size()))
        drawings[owners[index]].addAlternative(alternatives[index]);
    return drawings;
}

/// Beside what is there or below it, whichever leaves the drawing nearer to the shape of a view.
void Drawing::addAlternative(const Drawing &other)
{
    constexpr double gap = 36;
    const QRectF own = boundsOfBoxes();
    QRectF beside = other.boundsOfBoxes();
    QRectF below = beside;
    beside.moveCenter({own.right() + gap + beside.width() / 2, own.center().y()});
    below.moveCenter({own.center().x(), own.bottom() + gap + below.height() / 2});
    const auto extent = [&](const QRectF &place) {
        return std::max((own | place).width(), 2 * (own | place).height());
    };
    const bool isBeside = extent(beside) <= extent(below);
    if (!isEmpty())
        m_ors.push_back(QPointF(0, fontSize / 3) + (isBeside ? QPointF(own.right() + gap / 2, own.center().y())
                                                             : QPointF(own.center().x(), own.bottom() + gap / 2)));
    const int first = static_cast<int>(m_boxes.size());
    const QPointF shift = (isBeside ? beside : below).topLeft() - other.boundsOfBoxes().topLeft();
    append(m_boxes, mapped(other.m_boxes, [&](const QRectF &box) { return box.translated(shift); }));
    append(m_picture.boxes, other.m_picture.boxes);
    for (const Picture::Link &link : other.m_picture.links)
        m_picture.links.push_back({first + link.from, first + link.to, link.relation, link.directed});
}

void Drawing::addNamesTo(Colours &colours) const
{
    colours.relations << relations();
    for (const Picture::Box &box : m_picture.boxes)
        colours.kinds << box.kind;
    colours.relations.removeDuplicates();
    colours.kinds.removeDuplicates();
}

Drawing Drawing::valuesOnly(std::size_t columns) const
{
    constexpr double gap = 5;
    const std::vector<int> shown =
        filtered(indices(m_boxes.size()), [this](int box) { return !m_picture.boxes[box].rows.empty(); });
    Drawing compact = *this;
    compact.m_picture.links.clear();
    compact.m_boxes.assign(m_boxes.size(), {});
    QRectF filled;
    QPointF corner;
    for (std::size_t place = 0; place < shown.size(); ++place) {
        corner = place % columns == 0 ? QPointF(0, filled.bottom() + gap) : corner;
        filled |= compact.m_boxes[shown[place]] = QRectF(corner, m_boxes[shown[place]].size());
        corner.rx() += m_boxes[shown[place]].width() + gap;
    }
    return shown.empty() ? *this : compact;
}

Drawing Drawing::excerpt(const std::vector<std::string> &variables) const
{
    const auto isWanted = [&](const Term &value) { return value.isVariable() && contains(variables, value.name); };
    Drawing part = *this;
    for (const int box : indices(m_boxes.size())) {
        const auto dropped = std::erase_if(part.m_picture.boxes[box].rows, [&](const Picture::Row &row) {
            return std::ranges::none_of(row.values, isWanted);
        });
        part.m_boxes[box].adjust(0, 0, 0, -lineHeight * static_cast<double>(dropped));
    }
    return part.valuesOnly(1);
}

QStringList Drawing::relations() const
{
    QStringList names;
    for (const Picture::Link &link : m_picture.links)
        names << link.relation;
    names.removeDuplicates();
    names.removeAll(QString());
    return names;
}

QRectF Drawing::boundsOfBoxes() const
{
    QRectF area(m_boxes.empty() ? QRectF(0, 0, 1, 1) : m_boxes[0]);
    for (const QRectF &box : m_boxes)
        area |= box;
    return area;
}

/// With the legend, which goes below.
QRectF Drawing::bounds() const
{
    QRectF area = boundsOfBoxes();
    for (const QString &relation : relations()) {
        area.setWidth(std::max(area.width(), sampleWidth + padding + widthOf(shortened(relation))));
        area.setHeight(area.height() + lineHeight);
    }
    return area.adjusted(-padding, -padding, padding, padding);
}

QByteArray Drawing::svg(const Colours &colours, const Substitution &values, const Substitution &usual) const
{
    SvgWriter svg(bounds());
    Painter painter(svg, *this, colours);
    painter.paint(values, usual);
    painter.paintLegend();
    return svg.finish();
}

void Drawing::paintInto(SvgWriter &svg, const QRectF &area, const Colours &colours) const
{
    constexpr double largestScale = 0.8;
    const QRectF own = boundsOfBoxes();
    const double scale = std::min({area.width() / own.width(), area.height() / own.height(), largestScale});
    svg.beginGroup(area.center() - scale * own.center(), scale);
    Painter(svg, *this, colours).paint();
    svg.endGroup();
}

QByteArray Drawing::sheet(const std::vector<std::pair<QString, Drawing>> &drawings)
{
    constexpr double pageWidth = 1100;
    constexpr double gap = 28;
    Colours colours;
    std::vector<QRectF> cells;
    QRectF page(0, 0, 2 * gap, 2 * gap);
    QPointF corner(gap, gap);
    for (const auto &[heading, drawing] : drawings) {
        const QSizeF size(std::max(drawing.bounds().width(), 1.1 * widthOf(heading) + padding),
                          drawing.bounds().height() + lineHeight);
        if (corner.x() > gap && corner.x() + size.width() > pageWidth)
            corner = {gap, page.bottom()};
        page |= cells.emplace_back(corner, size).adjusted(0, 0, gap, gap);
        corner.rx() += size.width() + gap;
        drawing.addNamesTo(colours);
    }
    SvgWriter svg(page);
    svg.rectangle(page, colours.paper);
    for (const int index : indices(drawings.size())) {
        const auto &[heading, drawing] = drawings[index];
        svg.text(cells[index].topLeft() + QPointF(padding, fontSize), heading, colours.ink, u"start"_qs, true);
        svg.beginGroup(cells[index].topLeft() + QPointF(0, lineHeight) - drawing.bounds().topLeft());
        Painter painter(svg, drawing, colours);
        painter.paint();
        painter.paintLegend();
        svg.endGroup();
    }
    return svg.finish();
}

} // namespace meno

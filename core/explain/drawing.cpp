#include "core/explain/drawing.h"

#include "core/base/ranges.h"
#include "core/explain/wording.h"

#include <QLineF>
#include <QXmlStreamWriter>

#include <cmath>

namespace meno {
namespace {

constexpr double fontSize = 12;
constexpr double lineHeight = 17;
constexpr double padding = 8;
constexpr double barWidth = 46;
constexpr double sampleWidth = 26; ///< Of a line in the legend.

/// An estimate that needs no font, and so no display.
double widthOf(const QString &text)
{
    return 0.59 * fontSize * static_cast<double>(text.size());
}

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

QString number(double value)
{
    return QString::number(value, 'f', 1);
}

QString coordinates(const QPointF &point)
{
    return number(point.x()) + u' ' + number(point.y());
}

} // namespace

/// Writes SVG through an XML writer, so that users' text stays text.
class Drawing::Painter
{
public:
    explicit Painter(const QRectF &view) : m_xml(&m_bytes)
    {
        m_xml.writeStartDocument();
        m_xml.writeStartElement("svg");
        attributes({{"xmlns", u"http://www.w3.org/2000/svg"_qs},
                    {"viewBox", coordinates(view.topLeft()) + u' ' + coordinates({view.width(), view.height()})},
                    {"width", number(view.width())},
                    {"height", number(view.height())},
                    {"font-family", u"DejaVu Sans, sans-serif"_qs},
                    {"font-size", number(fontSize)}});
    }

    QByteArray finish()
    {
        m_xml.writeEndDocument();
        return m_bytes;
    }

    void paint(const Drawing &drawing, const QPointF &offset, const Colours &colours, const Substitution &values,
               const Substitution &usual)
    {
        m_colours = colours;
        m_colours.relations << drawing.relations();
        for (const Picture::Box &box : drawing.m_picture.boxes)
            m_colours.kinds << box.kind;
        m_colours.relations.removeDuplicates();
        m_colours.kinds.removeDuplicates();
        m_longestBar = 1;
        for (const auto &[name, value] : usual.empty() ? values : usual)
            m_longestBar = std::max(m_longestBar, value.isNumber() ? 2 * value.value() : 0);

        m_xml.writeStartElement("g");
        m_xml.writeAttribute("transform", u"translate(%1)"_qs.arg(coordinates(offset)));
        paintLinks(drawing);
        for (const int box : indices(drawing.m_boxes.size()))
            paintBox(drawing.m_picture.boxes[box], drawing.m_boxes[box], values, usual);
        const QStringList relations = drawing.relations();
        QPointF corner =
            drawing.bounds().bottomLeft() + QPointF(padding, -lineHeight * static_cast<double>(relations.size()));
        for (const QString &relation : relations) {
            line(corner + QPointF(0, 7), corner + QPointF(sampleWidth / 2, 7), corner + QPointF(sampleWidth, 7),
                 relation);
            text(corner + QPointF(sampleWidth + 6, 11), shortened(relation), m_colours.faintInk);
            corner.ry() += lineHeight;
        }
        m_xml.writeEndElement();
    }

    void rectangle(const QRectF &area, const QString &fill, double opacity = 1, const QString &stroke = u"none"_qs)
    {
        m_xml.writeEmptyElement("rect");
        attributes({{"x", number(area.x())},
                    {"y", number(area.y())},
                    {"width", number(area.width())},
                    {"height", number(area.height())},
                    {"rx", number(std::min(6.0, area.height() / 4))},
                    {"fill", fill},
                    {"fill-opacity", QString::number(opacity)},
                    {"stroke", stroke},
                    {"stroke-width", u"1.3"_qs}});
    }

    void text(const QPointF &at, const QString &content, const QString &colour, const QString &anchor = u"start"_qs,
              bool bold = false)
    {
        m_xml.writeStartElement("text");
        attributes({{"x", number(at.x())},
                    {"y", number(at.y())},
                    {"fill", colour},
                    {"text-anchor", anchor},
                    {"font-weight", bold ? u"bold"_qs : u"normal"_qs}});
        m_xml.writeCharacters(QString(content).removeIf([](QChar c) { return !c.isPrint() && !c.isSurrogate(); }));
        m_xml.writeEndElement();
    }

private:
    void attributes(std::initializer_list<std::pair<const char *, QString>> all)
    {
        for (const auto &[name, value] : all)
            m_xml.writeAttribute(QString::fromLatin1(name), value);
    }

    void paintLinks(const Drawing &drawing)
    {
        std::map<std::pair<int, int>, std::vector<int>> drawnBetween;
        const std::vector<QRectF> &boxes = drawing.m_boxes;
        for (const Picture::Link &link : drawing.m_picture.links) {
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
                arrowHead(via, end, link.relation);
        }
    }

    void line(const QPointF &start, const QPointF &via, const QPointF &end, const QString &relation)
    {
        constexpr double width = 1.8;
        QStringList dashes;
        for (const double length : m_colours.dashesOf(relation))
            dashes << number(length * width);
        m_xml.writeEmptyElement("path");
        attributes({{"d", u"M%1 Q%2 %3"_qs.arg(coordinates(start), coordinates(via), coordinates(end))},
                    {"fill", u"none"_qs},
                    {"stroke", m_colours.ofRelation(relation)},
                    {"stroke-width", number(width)},
                    {"stroke-dasharray", dashes.isEmpty() ? u"none"_qs : dashes.join(u',')}});
    }

    void arrowHead(const QPointF &from, const QPointF &tip, const QString &relation)
    {
        const auto barb = [&](double turn) {
            return coordinates(tip + QLineF::fromPolar(9, QLineF(tip, from).angle() + turn).p2());
        };
        m_xml.writeEmptyElement("path");
        attributes({{"d", u"M%1 L%2 L%3 Z"_qs.arg(coordinates(tip), barb(-22), barb(22))},
                    {"fill", m_colours.ofRelation(relation)}});
    }

    void paintBox(const Picture::Box &box, const QRectF &area, const Substitution &values, const Substitution &usual)
    {
        if (area.isNull())
            return;
        const QString colour = box.title.isEmpty() ? m_colours.faintInk : m_colours.ofKind(box.kind);
        if (box.composite)
            rectangle(area.translated(3, -3), m_colours.paper, 1, colour);
        rectangle(area, m_colours.paper);
        rectangle(area, colour, box.title.isEmpty() ? 0 : 0.16, colour);

        double baseline = area.top() + padding / 2 + fontSize + 0.5;
        if (!box.title.isEmpty()) {
            text({area.center().x(), baseline}, shortened(box.title), m_colours.ink, u"middle"_qs, !box.rows.empty());
            baseline += lineHeight;
        }
        for (const Picture::Row &row : box.rows) {
            const bool changed = !usual.empty() && substituted(row.values, values) != substituted(row.values, usual);
            double right = area.right() - padding;
            if (const std::optional<double> measure = measureOf(row, values)) {
                right -= barWidth;
                const double length = std::clamp(*measure / m_longestBar, 0.03, 1.0) * (barWidth - 4);
                rectangle({right + 5, baseline - 9, length, 9}, changed ? m_colours.emphasis : colour);
            }
            text({area.left() + padding, baseline}, shortened(row.name), m_colours.faintInk);
            text({right, baseline}, valuesText(row, values), changed ? m_colours.emphasis : m_colours.ink, u"end"_qs,
                 changed);
            baseline += lineHeight;
        }
    }

    QByteArray m_bytes;
    QXmlStreamWriter m_xml;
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

QStringList Drawing::relations() const
{
    QStringList names;
    for (const Picture::Link &link : m_picture.links)
        names << link.relation;
    names.removeDuplicates();
    names.removeAll(QString());
    return names;
}

/// With the legend, which goes below.
QRectF Drawing::bounds() const
{
    QRectF area(m_boxes.empty() ? QRectF(0, 0, 1, 1) : m_boxes[0]);
    for (const QRectF &box : m_boxes)
        area |= box;
    for (const QString &relation : relations()) {
        area.setWidth(std::max(area.width(), sampleWidth + padding + widthOf(shortened(relation))));
        area.setHeight(area.height() + lineHeight);
    }
    return area.adjusted(-padding, -padding, padding, padding);
}

QByteArray Drawing::svg(const Colours &colours, const Substitution &values, const Substitution &usual) const
{
    Painter painter(bounds());
    painter.paint(*this, {}, colours, values, usual);
    return painter.finish();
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
        colours.relations << drawing.relations();
        for (const Picture::Box &box : drawing.m_picture.boxes)
            colours.kinds << box.kind;
    }
    Painter painter(page);
    painter.rectangle(page, colours.paper);
    for (const int index : indices(drawings.size())) {
        const auto &[heading, drawing] = drawings[index];
        painter.text(cells[index].topLeft() + QPointF(padding, fontSize), heading, colours.ink, u"start"_qs, true);
        painter.paint(drawing, cells[index].topLeft() + QPointF(0, lineHeight) - drawing.bounds().topLeft(), colours,
                      {}, {});
    }
    return painter.finish();
}

} // namespace meno

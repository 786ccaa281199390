#include "core/explain/svg_writer.h"

#include <QLineF>

namespace meno {
namespace {

QString number(double value)
{
    return QString::number(value, 'f', 1);
}

QString coordinates(const QPointF &point)
{
    return number(point.x()) + u' ' + number(point.y());
}

QString pathThrough(const std::vector<QPointF> &points)
{
    QString path;
    for (const QPointF &point : points)
        path.append(path.isEmpty() ? u'M' : u'L').append(coordinates(point));
    return path;
}

} // namespace

double SvgWriter::widthOf(const QString &text)
{
    return 0.59 * fontSize * static_cast<double>(text.size());
}

SvgWriter::SvgWriter(const QRectF &view) : m_xml(&m_bytes)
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

QByteArray SvgWriter::finish()
{
    m_xml.writeEndDocument();
    return m_bytes;
}

void SvgWriter::beginGroup(const QPointF &offset, double scale)
{
    m_xml.writeStartElement("g");
    m_xml.writeAttribute("transform", u"translate(%1) scale(%2)"_qs.arg(coordinates(offset)).arg(scale));
}

void SvgWriter::endGroup()
{
    m_xml.writeEndElement();
}

void SvgWriter::rectangle(const QRectF &area, const QString &fill, double opacity, const QString &stroke, bool dashed)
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
                {"stroke-width", u"1.3"_qs},
                {"stroke-dasharray", dashed ? u"4,3"_qs : u"none"_qs}});
}

void SvgWriter::circle(const QPointF &centre, double radius, const QString &fill)
{
    m_xml.writeEmptyElement("circle");
    attributes({{"cx", number(centre.x())}, {"cy", number(centre.y())}, {"r", number(radius)}, {"fill", fill}});
}

void SvgWriter::text(const QPointF &at, const QString &content, const QString &colour, const QString &anchor, bool bold)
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

void SvgWriter::curve(const std::vector<QPointF> &points, const QString &colour, const QList<double> &dashes)
{
    constexpr double width = 1.8;
    QString path = u'M' + coordinates(points[0]);
    for (std::size_t end = 2; end < points.size(); end += 2)
        path += u" Q%1 %2"_qs.arg(coordinates(points[end - 1]), coordinates(points[end]));
    QStringList lengths;
    for (const double length : dashes)
        lengths << number(length * width);
    m_xml.writeEmptyElement("path");
    attributes({{"d", path},
                {"fill", u"none"_qs},
                {"stroke", colour},
                {"stroke-width", number(width)},
                {"stroke-dasharray", lengths.isEmpty() ? u"none"_qs : lengths.join(u',')}});
}

void SvgWriter::lines(const std::vector<std::vector<QPointF>> &polylines, const QString &colour, double width)
{
    QString path;
    for (const std::vector<QPointF> &points : polylines)
        path += pathThrough(points);
    m_xml.writeEmptyElement("path");
    attributes({{"d", path},
                {"fill", u"none"_qs},
                {"stroke", colour},
                {"stroke-width", number(width)},
                {"stroke-linecap", u"round"_qs},
                {"stroke-linejoin", u"round"_qs}});
}

void SvgWriter::polygon(const std::vector<QPointF> &corners, const QString &fill, double opacity)
{
    m_xml.writeEmptyElement("path");
    attributes({{"d", pathThrough(corners) + u'Z'}, {"fill", fill}, {"fill-opacity", QString::number(opacity)}});
}

void SvgWriter::image(const QRectF &area, const QByteArray &png)
{
    m_xml.writeEmptyElement("image");
    attributes({{"xmlns:xlink", u"http://www.w3.org/1999/xlink"_qs},
                {"x", number(area.x())},
                {"y", number(area.y())},
                {"width", number(area.width())},
                {"height", number(area.height())},
                {"preserveAspectRatio", u"none"_qs},
                {"xlink:href", u"data:image/png;base64,"_qs + QString::fromLatin1(png.toBase64())}});
}

void SvgWriter::arrowHead(const QPointF &from, const QPointF &tip, const QString &colour)
{
    const auto barb = [&](double turn) {
        return coordinates(tip + QLineF::fromPolar(9, QLineF(tip, from).angle() + turn).p2());
    };
    m_xml.writeEmptyElement("path");
    attributes({{"d", u"M%1 L%2 L%3 Z"_qs.arg(coordinates(tip), barb(-22), barb(22))}, {"fill", colour}});
}

void SvgWriter::attributes(std::initializer_list<std::pair<const char *, QString>> all)
{
    for (const auto &[name, value] : all)
        m_xml.writeAttribute(QString::fromLatin1(name), value);
}

} // namespace meno

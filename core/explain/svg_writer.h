#pragma once

#include <QRectF>
#include <QXmlStreamWriter>

namespace meno {

/// Writes SVG through an XML writer, so that users' text stays text.
class SvgWriter
{
public:
    static constexpr double fontSize = 12;
    /// An estimate that needs no font, and so no display.
    static double widthOf(const QString &text);

    explicit SvgWriter(const QRectF &view);
    QByteArray finish();

    void beginGroup(const QPointF &offset, double scale = 1);
    void endGroup();

    void rectangle(const QRectF &area, const QString &fill, double opacity = 1, const QString &stroke = u"none"_qs,
                   bool dashed = false);
    void circle(const QPointF &centre, double radius, const QString &fill);
    void text(const QPointF &at, const QString &content, const QString &colour, const QString &anchor = u"start"_qs,
              bool bold = false);
    /// A start, then a control point and an end for each piece. `dashes` are in line widths.
    void curve(const std::vector<QPointF> &points, const QString &colour, const QList<double> &dashes = {});
    /// Open, with round ends, so that two equal points are a dot.
    void lines(const std::vector<std::vector<QPointF>> &polylines, const QString &colour, double width);
    void polygon(const std::vector<QPointF> &corners, const QString &fill, double opacity);
    void image(const QRectF &area, const QByteArray &png);
    void arrowHead(const QPointF &from, const QPointF &tip, const QString &colour);

private:
    void attributes(std::initializer_list<std::pair<const char *, QString>> all);

    QByteArray m_bytes;
    QXmlStreamWriter m_xml;
};

} // namespace meno

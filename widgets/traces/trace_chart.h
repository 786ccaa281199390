#pragma once

#include "widgets/traces/trace_atlas.h"

#include <QAbstractScrollArea>

namespace meno {

struct Theme;

/// A stretch of a trace that is an example, or where rules fire, or both.
struct TraceMark
{
    enum class Kind : std::uint8_t { Found, FalseAlarm, Missed, Example, Unlabelled, LeftOut };

    Kind kind;
    TraceSpan span;

    bool fires() const { return kind == Kind::Found || kind == Kind::FalseAlarm || kind == Kind::Unlabelled; }

    auto operator<=>(const TraceMark &) const = default;
};

/// Distance over time, in a lane for each sensor, cut into basic features. The marks are bars below the lanes.
class TraceChart : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit TraceChart(QWidget *parent = nullptr);

    /// The earlier marks get the upper rows. `chosen` is singled out, and scrolled to.
    void plot(std::vector<SensorSeries> lanes, std::vector<TraceMark> marks, const std::optional<TraceSpan> &chosen);

    const std::vector<SensorSeries> &lanes() const { return m_lanes; }
    const std::vector<TraceMark> &marks() const { return m_marks; }

    static QString nameOf(BasicFeature::Kind kind);

    QSize minimumSizeHint() const override { return {200, 160}; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    bool viewportEvent(QEvent *event) override;

private:
    static QString nameOf(TraceMark::Kind kind);

    void fitScrollBar();
    int lineHeight() const;
    double pixelsPerStep() const;
    double xOf(double time) const;
    QRectF plotArea() const;
    QRectF laneArea(int lane) const;
    QRectF across(const QRectF &area, int from, int to) const;
    QRectF barOf(int mark) const;
    QString tipAt(const QPointF &point) const;

    void paintLane(QPainter &painter, int lane, const Theme &theme) const;
    void paintFeatures(QPainter &painter, int lane, const Theme &theme) const;
    void paintTimes(QPainter &painter, const Theme &theme) const;
    void paintMarks(QPainter &painter, const Theme &theme) const;
    void paintLegend(QPainter &painter, const Theme &theme) const;

    std::vector<SensorSeries> m_lanes;
    std::vector<TraceMark> m_marks;
    std::vector<int> m_rows; ///< Of each mark; -1 if there is no room for its bar.
    std::optional<TraceSpan> m_chosen;
    int m_rowCount = 0;
    int m_length = 0;
};

} // namespace meno

#include "widgets/traces/trace_chart.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace meno {
namespace {

constexpr int mostRows = 3;
constexpr int gap = 4;

/// A row for each mark, so that no two in a row overlap.
std::vector<int> rowsFor(const std::vector<TraceMark> &marks)
{
    std::array<std::vector<TraceSpan>, mostRows> rows;
    return mapped(marks, [&](const TraceMark &mark) {
        const auto overlaps = [&](const TraceSpan &other) {
            return other.from <= mark.span.to && mark.span.from <= other.to;
        };
        for (const int row : indices(rows.size())) {
            if (std::ranges::none_of(rows[row], overlaps)) {
                rows[row].push_back(mark.span);
                return row;
            }
        }
        return -1;
    });
}

/// The least and the most metres of a lane. It spans at least one, so that noise does not look like a slope.
std::pair<double, double> scaleOf(const std::vector<Echo> &echoes)
{
    const std::vector<float> ranges = mapped(filtered(echoes, std::not_fn(&Echo::isLost)), &Echo::range);
    if (ranges.empty())
        return {0, 1};
    const double low = std::floor(2.0 * std::ranges::min(ranges)) / 2;
    return {low, std::max(std::ceil(2.0 * std::ranges::max(ranges)) / 2, low + 1)};
}

void paintBar(QPainter &painter, const QRectF &bar, TraceMark::Kind kind, const Theme &theme)
{
    using enum TraceMark::Kind;
    const QColor edge = kind == Found                          ? theme.accent
                        : kind == FalseAlarm || kind == Missed ? theme.wrong
                        : kind == Unlabelled                   ? mixed(theme.glow, theme.ink, 0.3)
                                                               : theme.faint;
    const bool fires = TraceMark{kind}.fires();
    painter.setPen(QPen(edge, 1, kind == Missed || kind == LeftOut ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(kind == Unlabelled ? theme.glow : mixed(theme.paper, edge, fires ? 0.3 : 0));
    painter.drawRoundedRect(bar, 3, 3);
}

} // namespace

TraceChart::TraceChart(QWidget *parent) : QAbstractScrollArea(parent)
{
    setObjectName("traceChart");
    setAccessibleName(tr("Distance over time"));
    setFrameShape(NoFrame);
    QFont small = font();
    small.setPointSizeF(0.88 * QFontInfo(small).pointSizeF());
    setFont(small);
    Exporting::offerImage(this);
}

QString TraceChart::nameOf(BasicFeature::Kind kind)
{
    return QStringList{tr("stable"),      tr("increasing"),        tr("decreasing"), tr("straight away"),
                       tr("straight to"), tr("incr. peak"),        tr("decr. peak"), tr("no measurement"),
                       tr("no movement"), tr("something happened")}[static_cast<int>(kind)];
}

QString TraceChart::nameOf(TraceMark::Kind kind)
{
    return QStringList{tr("fires on an example"),   tr("false alarm"),    tr("example not covered"), tr("example"),
                       tr("fires, but no example"), tr("counter-example")}[static_cast<int>(kind)];
}

void TraceChart::plot(std::vector<SensorSeries> lanes, std::vector<TraceMark> marks,
                      const std::optional<TraceSpan> &chosen)
{
    m_lanes = std::move(lanes);
    m_marks = std::move(marks);
    m_chosen = chosen;
    m_rows = rowsFor(m_marks);
    m_rowCount = m_rows.empty() ? 0 : std::ranges::max(m_rows) + 1;
    m_length = 0;
    for (const SensorSeries &lane : m_lanes)
        m_length = std::max(m_length, static_cast<int>(lane.echoes.size()));
    fitScrollBar();
    if (chosen)
        horizontalScrollBar()->setValue(qRound((chosen->from - 2) * pixelsPerStep()));
    viewport()->update();
}

void TraceChart::resizeEvent(QResizeEvent *)
{
    fitScrollBar();
}

void TraceChart::fitScrollBar()
{
    horizontalScrollBar()->setRange(0, std::max(0, qRound(m_length * pixelsPerStep() - plotArea().width())));
    horizontalScrollBar()->setPageStep(qRound(plotArea().width()));
    horizontalScrollBar()->setSingleStep(qRound(pixelsPerStep()));
}

int TraceChart::lineHeight() const
{
    return fontMetrics().height() + gap;
}

/// A feature of one step has room for its name, standing up.
double TraceChart::pixelsPerStep() const
{
    return std::max<double>(plotArea().width() / std::max(m_length, 1), fontMetrics().height());
}

double TraceChart::xOf(double time) const
{
    return plotArea().left() + (time - 0.5) * pixelsPerStep() - horizontalScrollBar()->value();
}

/// The lanes together. Below them are the times, the bars and the legend.
QRectF TraceChart::plotArea() const
{
    const int left = lineHeight() + fontMetrics().horizontalAdvance(u"0.0 m"_qs) + 3 * gap;
    const int below = lineHeight() * (m_marks.empty() ? 1 : m_rowCount + 2) + 2 * gap;
    return QRectF(viewport()->rect()).adjusted(left, 0, -2 * gap, -below);
}

QRectF TraceChart::laneArea(int lane) const
{
    const QRectF all = plotArea();
    const double height = all.height() / static_cast<double>(m_lanes.size());
    return {all.left(), all.top() + lane * height + gap, all.width(), height - gap};
}

QRectF TraceChart::across(const QRectF &area, int from, int to) const
{
    const double slack = from == to ? 0.45 : 0;
    return {QPointF(xOf(from - slack), area.top()), QPointF(xOf(to + slack), area.bottom())};
}

QRectF TraceChart::barOf(int mark) const
{
    const QRectF strip(0, plotArea().bottom() + (m_rows[mark] + 1) * lineHeight(), 0, lineHeight() - 3);
    return m_rows[mark] < 0 ? QRectF() : across(strip, m_marks[mark].span.from, m_marks[mark].span.to);
}

void TraceChart::paintEvent(QPaintEvent *)
{
    const Theme theme = Theme::current();
    QPainter painter(viewport());
    painter.setFont(font());
    painter.fillRect(viewport()->rect(), theme.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_lanes.empty())
        return;
    for (const int lane : indices(m_lanes.size()))
        paintLane(painter, lane, theme);
    paintTimes(painter, theme);
    paintMarks(painter, theme);
    paintLegend(painter, theme);
}

void TraceChart::paintLane(QPainter &painter, int lane, const Theme &theme) const
{
    const std::vector<Echo> &echoes = m_lanes[lane].echoes;
    const QRectF area = laneArea(lane);
    const QRectF curve = area.adjusted(0, lineHeight() + gap, 0, -2 * gap);
    const auto [low, high] = scaleOf(echoes);
    painter.setPen(theme.faint);
    for (const auto &[metres, y] : {std::pair(low, curve.bottom()), std::pair(high, curve.top())})
        painter.drawText(QRectF(0, y - lineHeight(), area.left() - gap, 2 * lineHeight()),
                         Qt::AlignRight | Qt::AlignVCenter, tr("%L1 m").arg(metres, 0, 'f', 1));
    painter.save();
    painter.translate(gap, area.bottom());
    painter.rotate(-90);
    painter.setPen(theme.ink);
    painter.drawText(QRectF(0, 0, area.height(), lineHeight()), Qt::AlignCenter,
                     tr("Sensor %1").arg(m_lanes[lane].sensor));
    painter.restore();

    painter.save();
    painter.setClipRect(area);
    paintFeatures(painter, lane, theme);
    std::optional<QPointF> before;
    for (const int index : indices(echoes.size())) {
        const Echo &echo = echoes[index];
        const double share = echo.isLost() ? 0 : (echo.range - low) / (high - low);
        const QPointF point(xOf(index + 1), curve.bottom() - share * curve.height());
        if (std::abs(point.x() - area.center().x()) > area.width())
            continue;
        painter.setPen(QPen(echo.isLost() ? theme.faint : theme.accent, echo.isLost() ? 1 : 1.6));
        painter.setBrush(theme.accent);
        if (echo.isLost()) {
            painter.drawLine(point + QPointF(-2, 2), point + QPointF(2, 6));
            painter.drawLine(point + QPointF(-2, 6), point + QPointF(2, 2));
        } else {
            painter.drawLine(before.value_or(point), point);
            painter.drawEllipse(point, 1.4, 1.4);
        }
        before = echo.isLost() ? std::nullopt : std::optional(point);
    }
    painter.restore();
}

void TraceChart::paintFeatures(QPainter &painter, int lane, const Theme &theme) const
{
    const QRectF area = laneArea(lane);
    painter.fillRect(area, theme.panel);
    for (const TraceMark &mark : m_marks) {
        const std::optional<Term> &who = mark.span.who;
        if (mark.fires() && (!who || !who->isInteger() || who == integer(m_lanes[lane].sensor)))
            painter.fillRect(across(area, mark.span.from, mark.span.to), mixed(theme.paper, theme.glow, 0.55));
    }
    for (const BasicFeature &feature : m_lanes[lane].features) {
        const QRectF whole = across(area, feature.from, feature.to);
        const QRectF band = whole & area;
        if (band.isEmpty())
            continue;
        painter.setPen(mixed(theme.line, theme.ink, 0.15));
        painter.drawLine(whole.topLeft(), whole.bottomLeft());
        painter.drawLine(whole.topRight(), whole.bottomRight());
        painter.setPen(mixed(theme.faint, theme.ink, 0.4));
        const QString name = nameOf(feature.kind);
        if (fontMetrics().horizontalAdvance(name) + gap <= band.width()) {
            painter.drawText(band.adjusted(0, 2, 0, 0), Qt::AlignHCenter | Qt::AlignTop, name);
            continue;
        }
        painter.save();
        painter.translate(band.left(), band.bottom());
        painter.rotate(-90);
        painter.drawText(QRectF(0, 0, band.height() - gap, band.width()), Qt::AlignRight | Qt::AlignVCenter,
                         fontMetrics().elidedText(name, Qt::ElideRight, qRound(band.height()) - gap));
        painter.restore();
    }
}

void TraceChart::paintTimes(QPainter &painter, const Theme &theme) const
{
    constexpr int every = 5;
    const QRectF area = plotArea();
    painter.setPen(theme.faint);
    painter.drawText(QRectF(0, area.bottom(), area.left() - 3 * gap, lineHeight()), Qt::AlignRight | Qt::AlignVCenter,
                     tr("Time"));
    for (int time = 1; time <= m_length; time += every - time % every) {
        if (const double x = xOf(time); x >= area.left() && x <= area.right())
            painter.drawText(QRectF(x - 30, area.bottom(), 60, lineHeight()), Qt::AlignCenter, QString::number(time));
    }
}

void TraceChart::paintMarks(QPainter &painter, const Theme &theme) const
{
    painter.save();
    painter.setClipRect(plotArea().adjusted(0, 0, 0, height()));
    for (const int index : indices(m_marks.size())) {
        const QRectF bar = barOf(index);
        if (bar.isEmpty())
            continue;
        paintBar(painter, bar, m_marks[index].kind, theme);
        const QString name = toQString(m_marks[index].span.label).replace(u'_', u' ');
        const int room = fontMetrics().horizontalAdvance(name) + gap;
        painter.setPen(theme.ink);
        if (room <= bar.width())
            painter.drawText(bar, Qt::AlignCenter, name);
        if (m_marks[index].span == m_chosen) {
            painter.setPen(QPen(theme.ink, 1.6));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(bar, 3, 3);
        }
    }
    painter.restore();
}

void TraceChart::paintLegend(QPainter &painter, const Theme &theme) const
{
    std::vector<TraceMark::Kind> kinds = mapped(m_marks, &TraceMark::kind);
    sortUnique(kinds);
    QRectF rest(2 * gap, viewport()->height() - lineHeight() - gap, viewport()->width(), lineHeight());
    for (const TraceMark::Kind kind : kinds) {
        paintBar(painter, QRectF(rest.left(), rest.center().y() - 4, 14, 8), kind, theme);
        rest.setLeft(rest.left() + 14 + gap);
        painter.setPen(theme.faint);
        painter.drawText(rest, Qt::AlignVCenter, nameOf(kind));
        rest.setLeft(rest.left() + fontMetrics().horizontalAdvance(nameOf(kind)) + 3 * gap);
    }
    if (const auto hidden = std::ranges::count(m_rows, -1); hidden > 0)
        painter.drawText(rest, Qt::AlignVCenter, tr("%L1 more overlap these").arg(hidden));
}

QString TraceChart::tipAt(const QPointF &point) const
{
    for (const int index : indices(m_marks.size())) {
        const TraceSpan &span = m_marks[index].span;
        if (barOf(index).contains(point))
            return tr("%1, from time %2 to %3: %4")
                .arg(toQString(span.label), QString::number(span.from), QString::number(span.to),
                     nameOf(m_marks[index].kind));
    }
    for (const int lane : indices(m_lanes.size())) {
        for (const BasicFeature &feature : m_lanes[lane].features) {
            if (across(laneArea(lane), feature.from, feature.to).contains(point))
                return tr("%1, from time %2 to %3").arg(nameOf(feature.kind)).arg(feature.from).arg(feature.to);
        }
    }
    return {};
}

bool TraceChart::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const QString tip = tipAt(help->pos());
    QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : plainTip(tip), this);
    return true;
}

} // namespace meno

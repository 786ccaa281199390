#include "widgets/charts/revision_chart.h"

#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QToolTip>
#include <QValueAxis>

#include <cmath>

namespace meno {
namespace {

/// The smallest of 1, 2, 5, 10, 20, … times a power of ten that is at least `least`.
double roundStep(double least)
{
    const double magnitude = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * magnitude >= least)
            return factor * magnitude;
    }
    return 10 * magnitude;
}

void setScale(QValueAxis *axis, double low, double high, double step)
{
    // A fine step over a wide range, even for a moment, would make millions of ticks.
    axis->setTickInterval(std::max(step, axis->tickInterval()));
    axis->setRange(low, high);
    axis->setTickInterval(step);
    axis->setLabelFormat(step >= 1 ? u"%.0f"_qs : u"%.2f"_qs);
}

} // namespace

RevisionChart::RevisionChart(QWidget *parent)
    : QChartView(parent), m_series(new QLineSeries), m_revisions(new QValueAxis), m_values(new QValueAxis)
{
    setRenderHint(QPainter::Antialiasing);
    chart()->legend()->hide();
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({4, 2, 10, 0});
    chart()->setBackgroundVisible(false);
    chart()->addSeries(m_series);
    chart()->addAxis(m_revisions, Qt::AlignBottom);
    chart()->addAxis(m_values, Qt::AlignLeft);
    for (QValueAxis *axis : {m_revisions, m_values}) {
        m_series->attachAxis(axis);
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setLineVisible(false);
        axis->setTruncateLabels(false);
    }
    m_revisions->setGridLineVisible(false);
    m_series->setPointsVisible();
    connect(m_series, &QLineSeries::hovered, this, [this](const QPointF &at, bool entered) {
        const QPointF nearest =
            std::ranges::min(points(), {}, [&](const QPointF &point) { return std::abs(point.x() - at.x()); });
        QToolTip::showText(QCursor::pos(),
                           entered ? tr("Revision %1: %L2").arg(nearest.x()).arg(nearest.y()) : QString(), this);
    });
    Exporting::offerImage(this);
    applyTheme();
}

void RevisionChart::plot(const std::vector<Reading> &readings, const QString &placeholder)
{
    m_placeholder = readings.empty() ? placeholder : QString();
    chart()->setVisible(!readings.empty());
    QList<QPointF> all;
    double highest = 0.1;
    for (const auto &[revision, value] : readings) {
        all << QPointF(revision, value);
        highest = std::isfinite(value) ? std::max(highest, value) : highest;
    }
    m_series->replace(all);
    viewport()->update();
    if (all.isEmpty())
        return;
    const double span = std::max(all.last().x() - all.first().x(), 3.0);
    setScale(m_revisions, all.first().x() - span / 30, all.first().x() + span * 31 / 30,
             roundStep(std::max(span / 10, 1.0)));
    setScale(m_values, 0, 1.1 * highest, roundStep(highest / 3));
}

QList<QPointF> RevisionChart::points() const
{
    return m_series->points();
}

void RevisionChart::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::PaletteChange)
        applyTheme();
    QChartView::changeEvent(event);
}

void RevisionChart::drawForeground(QPainter *painter, const QRectF & /*area*/)
{
    painter->setPen(Theme::current().faint);
    painter->drawText(mapToScene(viewport()->rect()).boundingRect(), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
}

void RevisionChart::applyTheme()
{
    const Theme theme = Theme::current();
    m_series->setPen(QPen(theme.accent, 2));
    m_series->setMarkerSize(3);
    for (QValueAxis *axis : {m_revisions, m_values}) {
        axis->setLabelsColor(theme.faint);
        axis->setLabelsFont(font());
        axis->setGridLineColor(theme.line);
    }
}

} // namespace meno

#pragma once

#include "sessions/state.h"

#include <QChartView>

class QLineSeries;
class QValueAxis;

namespace meno {

/// One figure against the revisions that changed it.
class RevisionChart : public QChartView
{
    Q_OBJECT

public:
    explicit RevisionChart(QWidget *parent = nullptr);

    /// With no readings it shows `placeholder`.
    void plot(const std::vector<Reading> &readings, const QString &placeholder);
    QList<QPointF> points() const;

    QSize sizeHint() const override { return {380, 130}; }
    QSize minimumSizeHint() const override { return {160, 90}; }

protected:
    void changeEvent(QEvent *event) override;
    void drawForeground(QPainter *painter, const QRectF &area) override;

private:
    void applyTheme();

    QLineSeries *m_series;
    QValueAxis *m_revisions;
    QValueAxis *m_values;
    QString m_placeholder;
};

} // namespace meno

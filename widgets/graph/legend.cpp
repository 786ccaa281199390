#include "widgets/graph/legend.h"

#include <QPainter>

namespace meno {
namespace {

constexpr QSize sampleSize(24, 12);

QIcon sampleOf(const QPen &pen, const QLineF &line)
{
    constexpr int sharpness = 2;
    QPixmap pixmap(sampleSize * sharpness);
    pixmap.setDevicePixelRatio(sharpness);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(pen);
    painter.drawLine(line);
    painter.end();
    return {pixmap};
}

} // namespace

Legend::Legend(QWidget *parent) : QListWidget(parent)
{
    setAccessibleName(tr("Legend"));
    setIconSize(sampleSize);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem *item) {
        Q_EMIT relationHidden(item->data(Qt::UserRole).toInt(), item->checkState() == Qt::Unchecked);
    });
}

void Legend::describe(const Colours &colours)
{
    clear();
    for (const QString &kind : colours.kinds) {
        const QPen dot(QColor(colours.ofKind(kind)), 10, Qt::SolidLine, Qt::RoundCap);
        addItem(new QListWidgetItem(sampleOf(dot, {12, 6, 12.01, 6}), kind));
    }
    for (int relation = 0; relation < colours.relations.size(); ++relation) {
        const QString &name = colours.relations[relation];
        QPen pen(QColor(colours.ofRelation(name)), 2, Qt::SolidLine, Qt::FlatCap);
        pen.setDashPattern(colours.dashesOf(name));
        auto *item = new QListWidgetItem(sampleOf(pen, {0, 6, 24, 6}), name);
        item->setData(Qt::UserRole, relation);
        item->setCheckState(Qt::Checked);
        item->setToolTip(tr("Untick to hide this relation in the graph"));
        insertItem(relation, item);
    }
}

void Legend::showRelations(bool shown)
{
    for (int row = 0; row < count() && item(row)->data(Qt::UserRole).isValid(); ++row)
        setRowHidden(row, !shown);
}

} // namespace meno

#pragma once

#include <QStyledItemDelegate>

namespace meno {

/// A concept's name with its parts below it, so that "c7" means something at a glance.
class ConceptDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
};

} // namespace meno

#include "widgets/library/concept_delegate.h"

#include "widgets/common/theme.h"
#include "widgets/library/concept_model.h"

#include <QPainter>

namespace meno {
namespace {

constexpr int padding = 4;

} // namespace

void ConceptDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const Theme theme = Theme::current();
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, theme.tint);

    const QRect area = option.rect.marginsRemoved({padding, padding, padding, padding});
    const auto draw = [&](const QString &text, const QFont &font, const QColor &colour, Qt::Alignment alignment) {
        painter->setFont(font);
        painter->setPen(colour);
        painter->drawText(area, alignment, QFontMetrics(font).elidedText(text, Qt::ElideRight, area.width()));
    };
    const bool rejected = index.data(ConceptModel::RejectedRole).toBool();
    QFont nameFont = option.font;
    nameFont.setBold(!index.parent().isValid());
    nameFont.setStrikeOut(rejected);
    draw(index.data().toString(), nameFont, rejected ? theme.faint : theme.ink, Qt::AlignTop);
    draw(index.data(ConceptModel::PartsRole).toString(), option.font, theme.faint, Qt::AlignBottom);
    painter->restore();
}

QSize ConceptDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const
{
    return {120, 2 * option.fontMetrics.height() + 2 * padding + 1};
}

} // namespace meno

#include "widgets/teaching/gallery.h"

#include "core/base/ranges.h"
#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"

namespace meno {

Gallery::Gallery(QWidget *parent) : QWidget(parent)
{
    constexpr int columns = 2;
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(8);
    for (const int index : indices(LessonView::gallerySize)) {
        auto *picture = new PictureView(tr("Instance %1 of the concept so far").arg(index + 1));
        QLabel *caption = label({}, "small");
        caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        QPushButton *wrong = button(tr("Wrong"), "wrong", "link");
        wrong->setShortcut(tr("Alt+%1").arg(index + 1));
        wrong->setAccessibleName(tr("Mark instance %1 as wrong").arg(index + 1));
        wrong->setToolTip(tr("This is not one (%1)").arg(wrong->shortcut().toString(QKeySequence::NativeText)));
        connect(wrong, &QPushButton::clicked, this, [this, index] { Q_EMIT refused(*m_beliefs[index].refusal); });
        QWidget *frame = framed(column({{picture, 1}, row({{caption, 1}, wrong}, 0)}, 0, 6), "card");
        frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid->addWidget(frame, index / columns, index % columns);
        m_tiles.push_back({frame, picture, caption, wrong});
    }
}

void Gallery::present(const std::vector<LessonView::Belief> &beliefs)
{
    m_beliefs = beliefs;
    for (const int index : indices(m_tiles.size())) {
        const Tile &tile = m_tiles[index];
        tile.frame->setVisible(index < std::ssize(beliefs));
        if (index >= std::ssize(beliefs))
            continue;
        const auto &[illustration, refusal] = beliefs[index];
        tile.picture->setPainting(illustration.painting);
        tile.picture->setAccessibleDescription(illustration.description);
        tile.picture->setToolTip(illustration.description.isEmpty() ? QString() : plainTip(illustration.description));
        tile.caption->setText(refusal ? illustration.caption : tr("Just like your example"));
        tile.wrong->setVisible(refusal.has_value());
    }
}

} // namespace meno

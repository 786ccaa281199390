#include "widgets/teaching/illustration_view.h"

#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"

namespace meno {

IllustrationView::IllustrationView(const char *name, QWidget *parent)
    : QFrame(parent), m_heading(label({}, "faint")), m_picture(new PictureView({})), m_caption(label({}, "faint"))
{
    setObjectName(QLatin1String(name));
    setRole(this, "well");
    for (QLabel *each : {m_heading, m_caption})
        each->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_caption->setAlignment(Qt::AlignCenter);
    setLayout(column({m_heading, {m_picture, 1}, m_caption}, 2, 8));
}

void IllustrationView::present(const QString &heading, const Illustration &illustration)
{
    m_heading->setText(heading);
    m_picture->setPainting(illustration.painting);
    m_picture->setAccessibleName(heading);
    m_picture->setAccessibleDescription(illustration.description);
    m_picture->setToolTip(illustration.description.isEmpty() ? QString() : plainTip(illustration.description));
    m_caption->setText(illustration.caption);
    m_caption->setVisible(!illustration.caption.isEmpty());
}

} // namespace meno

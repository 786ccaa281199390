#include "widgets/teaching/option_button.h"

#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"

#include <QCheckBox>
#include <QEvent>

namespace meno {

OptionButton::OptionButton(int number, QWidget *parent)
    : QPushButton(parent), m_tick(new QCheckBox), m_sentence(paragraph()), m_inExample(label({}, "small")),
      m_picture(new PictureView(tr("What would count without option %1").arg(number)))
{
    setRole(this, "option");
    setCheckable(true);
    setShortcut(QKeySequence(QString::number(number)));
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);

    m_tick->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_tick->setFocusPolicy(Qt::NoFocus);
    m_picture->setFixedWidth(pictureWidth);
    m_picture->setMinimumHeight(56);
    m_picture->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    setLayout(row({label(QString::number(number), "faint"),
                   m_tick,
                   {column({Stretch(), m_sentence, m_inExample, Stretch()}, 1), 1},
                   m_picture},
                  6));
    layout()->setContentsMargins(9, 3, 6, 3);
    connect(this, &QPushButton::toggled, m_tick, &QCheckBox::setChecked);
    connect(this, &QPushButton::clicked, this, &OptionButton::visited);
}

void OptionButton::present(const LessonView::Option &option)
{
    // Few options do not grow into banners; a long sentence gets the room that it needs.
    constexpr int usualHeight = 120;
    constexpr int lettersInLine = 25;
    setMaximumHeight(
        std::max(usualHeight, static_cast<int>(option.sentence.size() / lettersInLine) * fontMetrics().height()));
    setChecked(option.wasChosen);
    setAccessibleName(option.sentence);
    setAccessibleDescription(option.admitted.description);
    m_sentence->setText(option.sentence);
    m_inExample->setText(tr("In your example, %1").arg(option.inExample));
    m_inExample->setVisible(!option.inExample.isEmpty());
    m_picture->setPainting(option.breach);
}

QSize OptionButton::sizeHint() const
{
    return layout()->sizeHint();
}

QSize OptionButton::minimumSizeHint() const
{
    return layout()->minimumSize();
}

bool OptionButton::event(QEvent *event)
{
    if (event->type() == QEvent::Enter || event->type() == QEvent::FocusIn)
        Q_EMIT visited();
    return QPushButton::event(event);
}

} // namespace meno

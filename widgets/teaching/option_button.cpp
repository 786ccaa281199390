#include "widgets/teaching/option_button.h"

#include "widgets/common/elements.h"

#include <QCheckBox>
#include <QEvent>

namespace meno {

OptionButton::OptionButton(int number, QWidget *parent)
    : QPushButton(parent), m_tick(new QCheckBox), m_sentence(paragraph()), m_illustration(label({}, "faint"))
{
    setRole(this, "option");
    setCheckable(true);
    setShortcut(QKeySequence(QString::number(number)));
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);

    m_tick->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_tick->setFocusPolicy(Qt::NoFocus);
    setLayout(row({label(QString::number(number), "faint"), m_tick, {m_sentence, 1}, m_illustration}, 6));
    layout()->setContentsMargins(9, 5, 6, 5);
    connect(this, &QPushButton::toggled, m_tick, &QCheckBox::setChecked);
    connect(this, &QPushButton::clicked, this, &OptionButton::visited);
}

void OptionButton::setSentence(const QString &sentence, const QString &illustration)
{
    setAccessibleName(sentence);
    m_sentence->setText(sentence);
    m_illustration->setText(illustration);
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

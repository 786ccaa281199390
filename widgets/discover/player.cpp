#include "widgets/discover/player.h"

#include "widgets/common/theme.h"

#include <QSlider>
#include <QToolBar>

#include <cmath>

namespace meno {
namespace {

constexpr int ticksPerSecond = 30;
constexpr int usualSpeed = 80;

} // namespace

Player::Player(QToolBar *bar)
    : QObject(bar), m_play(bar->addAction(QString())), m_step(bar->addAction(icon("step"), tr("Step"))),
      m_speed(new QSlider(Qt::Horizontal))
{
    m_play->setObjectName("play");
    m_step->setObjectName("step");
    m_step->setToolTip(tr("Add the next fact"));
    m_speed->setRange(0, 100);
    m_speed->setValue(usualSpeed);
    m_speed->setFixedWidth(80);
    m_speed->setAccessibleName(tr("Speed"));
    m_speed->setToolTip(tr("Speed: from one fact a second upwards. By default a scene takes about three seconds."));
    bar->addWidget(m_speed);

    m_timer.setInterval(1000 / ticksPerSecond);
    connect(&m_timer, &QTimer::timeout, this, &Player::tick);
    connect(m_play, &QAction::triggered, this, [this] {
        if (position() == m_steps)
            moveTo(0);
        setPlaying(!m_timer.isActive());
    });
    connect(m_step, &QAction::triggered, this, [this] {
        setPlaying(false);
        moveTo(position() == m_steps ? 1 : position() + 1);
    });
    load(0, false);
}

void Player::load(int steps, bool play)
{
    m_steps = steps;
    m_play->setEnabled(steps > 0);
    m_step->setEnabled(steps > 0);
    setPlaying(play);
    moveTo(play ? 0 : steps);
}

void Player::setPlaying(bool playing)
{
    playing ? m_timer.start() : m_timer.stop();
    m_play->setIcon(icon(playing ? "pause" : "play"));
    m_play->setText(playing ? tr("Pause") : tr("Play the facts in"));
}

void Player::moveTo(double position)
{
    m_position = std::min<double>(position, m_steps);
    if (this->position() == m_steps)
        setPlaying(false);
    Q_EMIT moved(this->position());
}

void Player::tick()
{
    constexpr double usualSeconds = 3;
    const double factsPerSecond =
        std::pow(std::max(m_steps / usualSeconds, 4.0), m_speed->value() / double{usualSpeed});
    moveTo(m_position + factsPerSecond / ticksPerSecond);
}

} // namespace meno

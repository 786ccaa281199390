#pragma once

#include <QTimer>

class QAction;
class QSlider;
class QToolBar;

namespace meno {

/// Plays a scene's facts in one after another: play, pause, step, and a speed.
class Player : public QObject
{
    Q_OBJECT

public:
    /// Adds its controls to the bar.
    explicit Player(QToolBar *bar);

    /// Starts from nothing if `play`, and else shows everything.
    void load(int steps, bool play);
    int position() const { return static_cast<int>(m_position); }

Q_SIGNALS:
    void moved(int position);

private:
    void setPlaying(bool playing);
    void moveTo(double position);
    void tick();

    QAction *m_play;
    QAction *m_step;
    QSlider *m_speed;
    QTimer m_timer;
    int m_steps = 0;
    double m_position = 0;
};

} // namespace meno

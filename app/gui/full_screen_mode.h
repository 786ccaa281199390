#pragma once

#include <QMainWindow>

namespace meno {

/// Gives the whole screen to a window's central widget, and afterwards puts everything back as it was.
class FullScreenMode
{
public:
    explicit FullScreenMode(QMainWindow &window);
    ~FullScreenMode();
    FullScreenMode(const FullScreenMode &) = delete;
    FullScreenMode &operator=(const FullScreenMode &) = delete;

private:
    QMainWindow &m_window;
    Qt::WindowStates m_state;
    QSize m_size;
    QByteArray m_layout;
    QList<QWidget *> m_hidden;
};

} // namespace meno

#include "app/gui/full_screen_mode.h"

#include <algorithm>
#include <array>

namespace meno {

FullScreenMode::FullScreenMode(QMainWindow &window)
    : m_window(window), m_state(window.windowState()), m_size(window.size()), m_layout(window.saveState())
{
    for (QWidget *child : window.findChildren<QWidget *>(Qt::FindDirectChildrenOnly)) {
        const auto isA = [child](const char *kind) { return child->inherits(kind); };
        if (!child->isHidden() &&
            std::ranges::any_of(std::array{"QDockWidget", "QMenuBar", "QStatusBar", "QToolBar"}, isA)) {
            m_hidden << child;
            child->hide();
        }
    }
    window.setWindowState(m_state | Qt::WindowFullScreen);
}

FullScreenMode::~FullScreenMode()
{
    m_window.setWindowState(m_state);
    for (QWidget *child : m_hidden)
        child->show();
    m_window.restoreState(m_layout);
    if (m_state == Qt::WindowNoState)
        m_window.resize(m_size);
}

} // namespace meno

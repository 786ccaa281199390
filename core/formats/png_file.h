#pragma once

#include "core/world/grid.h"

#include <QByteArray>

namespace meno {

/// A grey picture as PNG, for programs that start without Qt's graphics libraries.
QByteArray pngOf(const Grid<std::uint8_t> &picture);

} // namespace meno

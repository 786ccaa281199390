#pragma once

#include <QPalette>
#include <QSize>

#include <functional>

class QPainter;

namespace meno {

/// Paints a picture to fit a size, on a clear ground. Making one may be slow, and can be done on any thread; painting
/// it is quick.
using Painting = std::function<void(QPainter &, QSize, const QPalette &)>;

} // namespace meno

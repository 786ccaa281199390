#pragma once

#include "core/concepts/library.h"

#include <QImage>
#include <QPalette>

namespace meno {

/// An instance as what it is, on a clear ground. Nothing if its domain has no picture of its own, or the facts make
/// none. The library gives the insides of parts that are known concepts. It may be called off the UI thread.
std::optional<QImage> instancePicture(const std::string &domain, const Terms &facts, QSize size,
                                      const QPalette &palette, const Library &library = {});

} // namespace meno

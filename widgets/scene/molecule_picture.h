#pragma once

#include "core/concepts/library.h"

#include <QImage>

namespace meno {

/// Some atoms as a structural formula, with every carbon lettered, since the rest of their molecule is not known.
/// Nothing if the facts are not about atoms.
std::optional<QImage> moleculePicture(const Terms &facts, QSize size, const Library &library);

} // namespace meno

#pragma once

#include "core/blocks/parser.h"

#include <QString>

namespace meno {

/// "a row of 4 and two towers of 3".
QString phraseFor(const blocks::Parse &parse);

} // namespace meno

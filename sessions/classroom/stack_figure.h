#pragma once

#include "sessions/classroom/frame.h"

namespace meno::classroom {

/// Things that stand on each other: `on(Upper, Lower)`, with shapes such as `cube/1` and colours such as `green/1`.
struct Stack
{
    Terms facts;
    QString caption;
    bool isEmphasised = false;
};

/// Side by side, each above its caption.
Figure figureOf(const std::vector<Stack> &stacks);

} // namespace meno::classroom

#pragma once

#include "core/blocks/scheme.h"

/// Along each axis, a scheme is a system of linear equations in where its parts start and how long they are.
namespace meno::blocks {

/// A part that is centred on another may start half way through a block.
struct Span
{
    double start = 0;
    double size = 1;
};

/// Of each member, counted from the whole's start. Where a scheme contradicts itself, links count before sizes, and the
/// parts' sizes before the whole's.
std::vector<Span> spansOf(const Scheme &scheme, int axis);
double extentOf(const std::vector<Span> &spans);

/// Without the sizes that geometry alone settles, since a teacher should not be asked about those. Where the whole's
/// size and a part's settle each other, the whole's stays.
Scheme withoutImpliedSizes(Scheme scheme);

} // namespace meno::blocks

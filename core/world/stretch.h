#pragma once

#include "core/world/line_fit.h"
#include "core/world/scan.h"

#include <optional>

namespace meno {

/// A straight piece of surface, with the free side on the left of the way from `from` to `to`.
struct Stretch
{
    LineFit fit;
    Spot from;
    Spot to;

    double length() const;
    Ruler line() const { return fit.line({to.x - from.x, to.y - from.y}); }
};

/// The straight runs of a scan's returns, by the incremental method: a run grows until a return leaves its line.
std::vector<Stretch> stretchesIn(const Scan &scan);

/// The two as one, if they face the same way, lie on one line, and overlap or nearly meet.
std::optional<Stretch> joinedStretch(const Stretch &a, const Stretch &b);

} // namespace meno

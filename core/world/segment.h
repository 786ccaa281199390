#pragma once

#include "core/world/line_fit.h"
#include "core/world/scan.h"

#include <optional>

namespace meno {

/// A straight piece of surface, with the free side on the left of the way from `from` to `to`.
struct Segment
{
    LineFit fit;
    Spot from; ///< As they were seen: on the line they would let a wall creep round a curve.
    Spot to;

    double length() const;
    /// With its ends on its line.
    Segment straightened() const;
    Ruler line() const { return fit.line({to.x - from.x, to.y - from.y}); }
};

/// The straight runs of a scan's returns, by the incremental method: a run grows until a return leaves its line.
std::vector<Segment> segmentsIn(const Scan &scan);

/// The two as one, if they face the same way, lie on one line, and overlap or nearly meet.
std::optional<Segment> joinedSegment(const Segment &a, const Segment &b);

} // namespace meno

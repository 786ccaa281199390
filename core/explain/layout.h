#pragma once

#include "core/base/work.h"

#include <QPointF>
#include <QSizeF>

namespace meno {

/// What Graphviz is told of a graph: sizes and ends, never text, which it would reinterpret.
struct LayoutRequest
{
    enum class Style : std::uint8_t { Springs, Layers };

    Style style = Style::Springs;
    std::vector<QSizeF> vertices{};
    std::vector<std::pair<int, int>> edges{};
    double edgeLength = 60;
};

/// The centre of each vertex, with y downwards.
using Layout = std::vector<QPointF>;

/// Lays the graphs out in one run of the `meno-layout` process, and waits for it. If that fails or is stopped, the
/// vertices are put in circles, and a failure is reported as a warning.
std::vector<Layout> layOut(const std::vector<LayoutRequest> &graphs, const Work &work = {});

/// For a graph that may be in many pieces: each is laid out alone, and they are set in rows.
Layout layOutInPieces(const LayoutRequest &graph, double aspectRatio, const Work &work = {});

} // namespace meno

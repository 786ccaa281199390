#pragma once

#include "core/world/seen_map.h"

#include <functional>

namespace meno {

/// Finds ways through what the robot has seen. A search costs in proportion to the area that it has to go through.
class Navigator
{
public:
    /// From the cell of the start to that of the goal. Empty if there is no way.
    using Way = std::vector<GridCell>;
    /// Metres that the robot would rather drive than explore at this spot; 0 or more.
    using Reluctance = std::function<double(Spot)>;

    /// The map must outlive the navigator, and every change to it must be noted.
    explicit Navigator(const SeenMap &seen);
    void note(const SeenMap::Update &update);

    /// No obstacle that is known would touch the robot there.
    bool isOpen(GridCell cell) const { return m_nearby.has(cell) && m_nearby[cell].touching == 0; }
    bool isInspected(GridCell cell) const { return m_sensed.isInspected(cell); }
    /// For good: the robot was stopped there.
    void avoid(GridCell cell);

    /// To within `reach` of the nearest goal, hoping that what is unknown is free.
    Way wayTo(Spot start, const std::vector<Spot> &goals, double reach);
    /// Over free cells to the edge of the nearest area that has not been inspected and is worth a look.
    Way wayToFrontier(Spot start, const Reluctance &reluctance);

private:
    struct Obstacles
    {
        std::uint8_t touching = 0;
        std::uint8_t close = 0;
    };

    /// Visits cells by rising cost plus estimate, while `visit(cell, metres)` says so.
    enum class Next : std::uint8_t { Expand, Pass, Stop };
    template <typename Estimate, typename Visit>
    void search(GridCell start, const Estimate &estimate, const Visit &visit);
    void forgetSearch();
    Way wayBackFrom(GridCell goal) const;
    bool isWorthALook(GridCell first) const;

    const SeenMap &m_sensed;
    const FloorMap &m_seen;
    std::vector<GridCell> m_touchingSteps;
    std::vector<GridCell> m_closeSteps;
    Grid<Obstacles> m_nearby;
    Grid<int> m_costs;
    Grid<std::int8_t> m_arrivals; ///< The step by which the search came to a cell.
    std::vector<GridCell> m_reached;
};

} // namespace meno

#pragma once

#include <array>
#include <vector>

namespace meno {

struct GridCell
{
    int x = 0;
    int y = 0; ///< Upwards.

    GridCell operator+(GridCell step) const { return {x + step.x, y + step.y}; }
    bool operator==(const GridCell &) const = default;
};

constexpr std::array<GridCell, 4> sideSteps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
constexpr std::array<GridCell, 8> allSteps{{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

/// A value for each cell of a rectangle, row by row from the bottom.
template <typename T>
struct Grid
{
    int width = 0;
    int height = 0;
    std::vector<T> values{};

    Grid() = default;
    Grid(int columns, int rows, T value = {})
        : width(columns), height(rows), values(static_cast<std::size_t>(columns) * rows, value)
    {}

    bool has(GridCell cell) const { return cell.x >= 0 && cell.y >= 0 && cell.x < width && cell.y < height; }
    int indexOf(GridCell cell) const { return cell.y * width + cell.x; }
    GridCell cellAt(int index) const { return {index % width, index / width}; }
    int count() const { return width * height; }

    T &operator[](GridCell cell) { return values[indexOf(cell)]; }
    const T &operator[](GridCell cell) const { return values[indexOf(cell)]; }
    T valueOr(GridCell cell, T outside) const { return has(cell) ? (*this)[cell] : outside; }

    bool operator==(const Grid &) const = default;
};

} // namespace meno

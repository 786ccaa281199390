#pragma once

#include "core/explain/colours.h"

#include <variant>
#include <vector>

namespace meno {

/// Horizontal bars in groups. Each bar has its value written beside it.
struct BarChart
{
    struct Group
    {
        QString name;
        std::vector<double> values; ///< One for each series; NaN where it has none.
    };

    QString title;
    QStringList series;
    std::vector<Group> groups{};
    int decimals = 2;
    double leastExtent = 1; ///< The axis reaches at least this far.
};

/// Lines over a count, such as the number of examples. Each series has its own dashes as well as its colour.
struct LineChart
{
    struct Point
    {
        int count;
        std::vector<double> values; ///< One for each series; NaN where it has none.
    };

    QString title;
    QString counted;
    QStringList series;
    std::vector<Point> points{}; ///< By rising count.
    double leastExtent = 1;
    bool fitsValues = false; ///< The axis spans just the values, in place of starting at 0.
    bool isJoined = true;
};

using Chart = std::variant<BarChart, LineChart>;

/// The charts on one page, two abreast, as SVG. A series has one colour throughout.
QByteArray svgOf(const QString &title, const QString &subtitle, const std::vector<Chart> &charts);
/// One alone, on a clear ground.
QByteArray svgOf(const Chart &chart, Colours colours);

} // namespace meno

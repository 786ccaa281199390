#pragma once

#include <QStringList>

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

/// The charts on one page, two abreast, as SVG. A series has one colour throughout.
QByteArray svgOf(const QString &title, const QString &subtitle, const std::vector<BarChart> &charts);

} // namespace meno

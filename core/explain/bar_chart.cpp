#include "core/explain/bar_chart.h"

#include "core/explain/colours.h"
#include "core/explain/svg_writer.h"

#include <array>
#include <cmath>

namespace meno {
namespace {

constexpr double margin = 28;
constexpr double headingHeight = 40;
constexpr double lineHeight = 20;
constexpr double barHeight = 15;
constexpr double groupGap = 12;
constexpr double longestBar = 340;
constexpr double roomForValue = 80;
constexpr int chartsAbreast = 2;

QString shortened(const QString &name)
{
    constexpr int mostLetters = 56;
    return name.size() > mostLetters ? name.left(mostLetters - 1) + u'…' : name;
}

/// 1, 2 or 5 times a power of ten, such that there are about five of them.
double tickStep(double extent)
{
    const double power = std::pow(10, std::floor(std::log10(extent / 5)));
    constexpr std::array steps{1.0, 2.0, 5.0, 10.0};
    return power * *std::ranges::lower_bound(steps, extent / 5 / power - 1e-9);
}

/// One chart, with its upper left corner at the origin: a title, a legend, the bars and an axis.
class Panel
{
public:
    explicit Panel(const BarChart &chart) : m_chart(chart), m_extent(chart.leastExtent)
    {
        for (const BarChart::Group &group : chart.groups) {
            m_zero = std::max(m_zero, SvgWriter::widthOf(shortened(group.name)) + 10);
            for (const double value : group.values)
                m_extent = std::isfinite(value) ? std::max(m_extent, value) : m_extent;
            m_bottom += heightOf(group) + groupGap;
        }
    }

    QSizeF size() const
    {
        double legend = 0;
        for (const QString &name : m_chart.series)
            legend += widthInLegend(name);
        return {std::max(m_zero + longestBar + roomForValue, legend + margin), m_bottom + 2 * lineHeight};
    }

    void draw(SvgWriter &svg, const Colours &colours) const
    {
        svg.text({0, lineHeight}, m_chart.title, colours.ink, u"start"_qs, true);
        drawLegend(svg, colours);
        drawAxis(svg, colours);
        double y = top + groupGap / 2;
        for (const BarChart::Group &group : m_chart.groups) {
            svg.text({m_zero - 8, y + heightOf(group) / 2 + 4}, shortened(group.name), colours.ink, u"end"_qs);
            drawBars(svg, colours, group, y);
            y += heightOf(group) + groupGap;
        }
    }

private:
    static constexpr double top = 2 * lineHeight + groupGap;

    static double heightOf(const BarChart::Group &group)
    {
        const auto bars = std::ranges::count_if(group.values, [](double value) { return std::isfinite(value); });
        return static_cast<double>(std::max<std::ptrdiff_t>(bars, 1)) * barHeight;
    }

    static double widthInLegend(const QString &name) { return SvgWriter::widthOf(name) + 28; }
    double lengthOf(double value) const { return value / m_extent * longestBar; }

    void drawLegend(SvgWriter &svg, const Colours &colours) const
    {
        double x = 0;
        for (const QString &name : m_chart.series) {
            svg.rectangle({x, 2 * lineHeight - 10, 11, 11}, colours.ofKind(name));
            svg.text({x + 16, 2 * lineHeight}, name, colours.faintInk);
            x += widthInLegend(name);
        }
    }

    void drawAxis(SvgWriter &svg, const Colours &colours) const
    {
        const double step = tickStep(m_extent);
        for (int tick = 0; tick * step <= m_extent * 1.001; ++tick) {
            const double x = m_zero + lengthOf(tick * step);
            svg.rectangle({x - 0.5, top, 1, m_bottom - top}, colours.faintInk, tick == 0 ? 1 : 0.2);
            svg.text({x, m_bottom + 15}, QString::number(tick * step), colours.faintInk, u"middle"_qs);
        }
    }

    void drawBars(SvgWriter &svg, const Colours &colours, const BarChart::Group &group, double y) const
    {
        for (int i = 0; i < std::ssize(group.values); ++i) {
            const double value = group.values[i];
            if (!std::isfinite(value))
                continue;
            svg.rectangle({m_zero, y + 1, lengthOf(value), barHeight - 2}, colours.ofKind(m_chart.series[i]));
            svg.text({m_zero + lengthOf(value) + 5, y + 12}, QString::number(value, 'f', m_chart.decimals),
                     colours.ink);
            y += barHeight;
        }
    }

    const BarChart &m_chart;
    double m_extent;
    double m_zero = 0;
    double m_bottom = top;
};

} // namespace

QByteArray svgOf(const QString &title, const QString &subtitle, const std::vector<BarChart> &charts)
{
    Colours colours;
    double columnWidth = 0;
    for (const BarChart &chart : charts) {
        colours.kinds << chart.series;
        columnWidth = std::max(columnWidth, Panel(chart).size().width());
    }
    colours.kinds.removeDuplicates();

    QRectF page(0, 0, SvgWriter::widthOf(subtitle), headingHeight);
    std::vector<QPointF> corners;
    for (int i = 0; i < std::ssize(charts); ++i) {
        const int column = i % chartsAbreast;
        corners.emplace_back(column * columnWidth, column == 0 ? page.bottom() : corners.back().y());
        page |= QRectF(corners.back(), Panel(charts[i]).size());
    }
    page.adjust(-margin, -margin, margin, 0);

    SvgWriter svg(page);
    svg.rectangle(page, colours.paper);
    svg.beginGroup({0, 10}, 1.5);
    svg.text({}, title, colours.ink, u"start"_qs, true);
    svg.endGroup();
    svg.text({0, 10 + lineHeight}, subtitle, colours.faintInk);
    for (int i = 0; i < std::ssize(charts); ++i) {
        svg.beginGroup(corners[i]);
        Panel(charts[i]).draw(svg, colours);
        svg.endGroup();
    }
    return svg.finish();
}

} // namespace meno

#include "core/explain/chart.h"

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

/// A bar chart, with its upper left corner at the origin: a title, a legend, the bars and an axis.
class BarPanel
{
public:
    explicit BarPanel(const BarChart &chart) : m_chart(chart), m_extent(chart.leastExtent)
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

/// The same for a line chart, whose legend is on its right, or below it if it is to be narrow.
class LinePanel
{
public:
    explicit LinePanel(const LineChart &chart, bool isNarrow = false) : m_chart(chart), m_isNarrow(isNarrow)
    {
        std::vector<double> shown = chart.fitsValues ? std::vector<double>() : std::vector{0, chart.leastExtent};
        for (const LineChart::Point &point : chart.points)
            std::ranges::copy_if(point.values, std::back_inserter(shown),
                                 [](double value) { return std::isfinite(value); });
        const auto [low, high] = std::ranges::minmax(shown.empty() ? std::vector{0.0, 1.0} : shown);
        m_step = tickStep(std::max(high - low, 0.01));
        m_firstTick = std::floor(low / m_step + 1e-9);
        m_ticks = std::max(static_cast<int>(std::ceil(high / m_step - 1e-9) - m_firstTick), 1);
    }

    QSizeF size() const
    {
        if (m_isNarrow)
            return {std::max(plot.right() + 10, SvgWriter::widthOf(m_chart.title)),
                    keyOf(static_cast<int>(m_chart.series.size()) - 1).y() + lineHeight / 2};
        double legend = 0;
        for (const QString &name : m_chart.series)
            legend = std::max(legend, SvgWriter::widthOf(name));
        return {std::max(plot.right() + 2 * margin + sample + legend, SvgWriter::widthOf(m_chart.title) + margin),
                plot.bottom() + 3 * lineHeight};
    }

    void draw(SvgWriter &svg, const Colours &colours) const
    {
        svg.text({0, lineHeight}, m_chart.title, colours.ink, u"start"_qs, true);
        drawAxes(svg, colours);
        for (int series = 0; series < m_chart.series.size(); ++series)
            drawSeries(svg, colours, series);
    }

private:
    static constexpr QRectF plot{40, 2 * lineHeight, 300, 190};
    static constexpr double sample = 34;

    double heightOf(double value) const
    {
        return plot.bottom() - (value / m_step - m_firstTick) / m_ticks * plot.height();
    }

    QPointF keyOf(int series) const
    {
        const auto [line, column] = std::div(series, 2);
        return m_isNarrow ? QPointF(plot.left() + column * plot.width() / 2, plot.bottom() + (line + 2.5) * lineHeight)
                          : QPointF(plot.right() + 16, plot.top() + series * lineHeight);
    }

    double placeOf(int count) const
    {
        const int first = m_chart.points.front().count;
        return plot.left() + (count - first + 0.3) / (m_chart.points.back().count - first + 0.6) * plot.width();
    }

    void drawAxes(SvgWriter &svg, const Colours &colours) const
    {
        for (int tick = 0; tick <= m_ticks; ++tick) {
            const double value = (m_firstTick + tick) * m_step;
            const double y = heightOf(value);
            svg.rectangle({plot.left(), y - 0.5, plot.width(), 1}, colours.faintInk, value == 0 ? 1 : 0.2);
            svg.text({plot.left() - 6, y + 4}, QString::number(value), colours.faintInk, u"end"_qs);
        }
        constexpr std::size_t mostLabels = 15;
        for (std::size_t point = 0; point < m_chart.points.size(); point += m_chart.points.size() / mostLabels + 1) {
            const int count = m_chart.points[point].count;
            svg.text({placeOf(count), plot.bottom() + 15}, QString::number(count), colours.faintInk, u"middle"_qs);
        }
        svg.text({plot.center().x(), plot.bottom() + 32}, m_chart.counted, colours.faintInk, u"middle"_qs);
    }

    void drawSeries(SvgWriter &svg, const Colours &colours, int series) const
    {
        const QString &name = m_chart.series[series];
        const QString colour = colours.ofKind(name);
        const auto join = [&](const QPointF &from, const QPointF &to) {
            svg.curve({from, from, to}, colour, colours.dashesOf(name));
        };
        // Later series have smaller dots, so that those which coincide can all be seen.
        const double radius = 2.5 + 1.2 * static_cast<double>(m_chart.series.size() - 1 - series);
        const auto dot = [&](const QPointF &at) { svg.circle(at, radius, colour); };

        std::optional<QPointF> previous;
        for (const auto &[count, values] : m_chart.points) {
            const QPointF at(placeOf(count), heightOf(values[series]));
            if (!std::isfinite(at.y())) {
                previous.reset();
                continue;
            }
            if (previous && m_chart.isJoined)
                join(*previous, at);
            dot(at);
            previous = at;
        }
        const QPointF key = keyOf(series);
        join(key, key + QPointF(sample, 0));
        dot(key + QPointF(sample, 0));
        svg.text(key + QPointF(sample + 11, 4), name, colours.faintInk);
    }

    const LineChart &m_chart;
    bool m_isNarrow;
    double m_step;
    double m_firstTick; ///< In steps.
    int m_ticks;
};

BarPanel panelOf(const BarChart &chart)
{
    return BarPanel(chart);
}

LinePanel panelOf(const LineChart &chart)
{
    return LinePanel(chart);
}

QSizeF sizeOf(const Chart &chart)
{
    return std::visit([](const auto &each) { return panelOf(each).size(); }, chart);
}

} // namespace

QByteArray svgOf(const QString &title, const QString &subtitle, const std::vector<Chart> &charts)
{
    Colours colours;
    double columnWidth = 0;
    for (const Chart &chart : charts) {
        colours.kinds << std::visit([](const auto &each) { return each.series; }, chart);
        columnWidth = std::max(columnWidth, sizeOf(chart).width());
    }
    colours.kinds.removeDuplicates();
    colours.relations = colours.kinds;

    QRectF page(0, 0, SvgWriter::widthOf(subtitle), headingHeight);
    std::vector<QPointF> corners;
    for (int i = 0; i < std::ssize(charts); ++i) {
        const int column = i % chartsAbreast;
        corners.emplace_back(column * columnWidth, column == 0 ? page.bottom() : corners.back().y());
        page |= QRectF(corners.back(), sizeOf(charts[i]));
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
        std::visit([&](const auto &each) { panelOf(each).draw(svg, colours); }, charts[i]);
        svg.endGroup();
    }
    return svg.finish();
}

QByteArray svgOf(const Chart &chart, Colours colours)
{
    colours.kinds = colours.relations = std::visit([](const auto &each) { return each.series; }, chart);
    const auto drawn = [&](const auto &panel) {
        SvgWriter svg(QRectF({}, panel.size()));
        panel.draw(svg, colours);
        return svg.finish();
    };
    const auto *lines = std::get_if<LineChart>(&chart);
    return lines ? drawn(LinePanel(*lines, true)) : drawn(BarPanel(std::get<BarChart>(chart)));
}

} // namespace meno

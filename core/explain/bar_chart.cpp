#include "core/explain/bar_chart.h"

#include "core/explain/colours.h"

#include <array>
#include <cmath>

namespace meno {
namespace {

constexpr double margin = 28;
constexpr double chartWidth = 520;
constexpr double barHeight = 14;
constexpr double groupGap = 12;
constexpr double lineHeight = 20;
constexpr double letterWidth = 6.8; ///< A generous mean, since there are no fonts here to ask.
constexpr int smallType = 12;
constexpr const char *bold = "font-weight='600'";
constexpr const char *flushRight = "text-anchor='end'";
constexpr const char *centred = "text-anchor='middle'";

/// 1, 2 or 5 times a power of ten, such that there are about five of them.
double tickStep(double extent)
{
    const double power = std::pow(10, std::floor(std::log10(extent / 5)));
    constexpr std::array steps{1.0, 2.0, 5.0, 10.0};
    return power * *std::ranges::lower_bound(steps, extent / 5 / power - 1e-9);
}

class Page
{
public:
    explicit Page(QStringList series) { m_colours.kinds = std::move(series); }

    void heading(const QString &title, const QString &subtitle)
    {
        text(margin, margin + 10, title, 19, m_colours.ink, bold);
        text(margin, margin + 32, subtitle, 13, m_colours.faintInk);
    }

    /// Gives the chart's lower edge.
    double draw(const BarChart &chart, double left, double top)
    {
        text(left, top + 14, chart.title, 14, m_colours.ink, bold);
        const double plotTop = drawLegend(chart.series, left, top + 14 + lineHeight) + groupGap;

        double extent = chart.leastExtent;
        double nameWidth = 0;
        double height = 0;
        for (const BarChart::Group &group : chart.groups) {
            nameWidth = std::max(nameWidth, static_cast<double>(group.name.size()) * letterWidth);
            for (const double value : group.values)
                extent = std::isfinite(value) ? std::max(extent, value) : extent;
            height += heightOf(group) + groupGap;
        }
        const double zero = left + nameWidth + 10;
        const double scale = (left + chartWidth - 60 - zero) / extent;
        drawAxis(zero, scale, extent, plotTop, height);

        double y = plotTop + groupGap / 2;
        for (const BarChart::Group &group : chart.groups) {
            text(zero - 8, y + heightOf(group) / 2 + 4, group.name, smallType, m_colours.ink, flushRight);
            drawBars(chart, group, zero, scale, y);
            y += heightOf(group) + groupGap;
        }
        return plotTop + height + lineHeight;
    }

    QByteArray finished(double width, double height) const
    {
        const QString svg = uR"(<svg xmlns="http://www.w3.org/2000/svg" width="%1" height="%2" viewBox="0 0 %1 %2" )"
                            R"(font-family="sans-serif"><rect width="%1" height="%2" fill="%3"/>)"_qs;
        return (svg.arg(width).arg(height).arg(m_colours.paper) + m_body + u"</svg>\n"_qs).toUtf8();
    }

private:
    static double heightOf(const BarChart::Group &group)
    {
        const auto bars = std::ranges::count_if(group.values, [](double value) { return std::isfinite(value); });
        return static_cast<double>(std::max<std::ptrdiff_t>(bars, 1)) * barHeight;
    }

    double drawLegend(const QStringList &series, double left, double y)
    {
        double x = left;
        for (const QString &name : series) {
            const double width = 30 + static_cast<double>(name.size()) * letterWidth;
            if (x + width > left + chartWidth && x > left) {
                x = left;
                y += lineHeight;
            }
            rectangle(x, y - 10, 11, 11, m_colours.ofKind(name));
            text(x + 16, y, name, smallType, m_colours.faintInk);
            x += width;
        }
        return y;
    }

    void drawAxis(double zero, double scale, double extent, double top, double height)
    {
        const double step = tickStep(extent);
        for (int tick = 0; tick * step <= extent * 1.001; ++tick) {
            const double x = zero + tick * step * scale;
            rectangle(x - 0.5, top, 1, height, tick == 0 ? m_colours.faintInk : u"#e4e7ec"_qs);
            text(x, top + height + 15, QString::number(tick * step), 11, m_colours.faintInk, centred);
        }
    }

    void drawBars(const BarChart &chart, const BarChart::Group &group, double zero, double scale, double y)
    {
        for (int i = 0; i < std::ssize(group.values); ++i) {
            const double value = group.values[i];
            if (!std::isfinite(value))
                continue;
            rectangle(zero, y + 1, value * scale, barHeight - 2, m_colours.ofKind(chart.series[i]));
            text(zero + value * scale + 5, y + 11, QString::number(value, 'f', chart.decimals), 11, m_colours.ink);
            y += barHeight;
        }
    }

    void rectangle(double x, double y, double width, double height, const QString &fill)
    {
        m_body +=
            uR"(<rect x="%1" y="%2" width="%3" height="%4" fill="%5"/>)"_qs.arg(x).arg(y).arg(width).arg(height).arg(
                fill);
        m_body += u'\n';
    }

    void text(double x, double y, const QString &words, int size, const QString &fill, const char *style = "")
    {
        m_body += uR"(<text x="%1" y="%2" font-size="%3" fill="%4" %5>)"_qs.arg(x).arg(y).arg(size).arg(
            fill, QLatin1String(style));
        m_body +=
            words.toHtmlEscaped().removeIf([](QChar c) { return !c.isPrint() && !c.isSurrogate(); }) + u"</text>\n"_qs;
    }

    Colours m_colours;
    QString m_body;
};

} // namespace

QByteArray svgOf(const QString &title, const QString &subtitle, const std::vector<BarChart> &charts)
{
    QStringList series;
    for (const BarChart &chart : charts)
        series << chart.series;
    series.removeDuplicates();

    Page page(series);
    page.heading(title, subtitle);
    double top = 0;
    double bottom = margin + 32;
    for (int i = 0; i < std::ssize(charts); ++i) {
        if (i % 2 == 0)
            top = bottom + lineHeight;
        bottom = std::max(bottom, page.draw(charts[i], margin + (i % 2) * chartWidth, top));
    }
    const double words = static_cast<double>(subtitle.size()) * letterWidth;
    return page.finished(2 * margin + std::max(words, chartWidth * (charts.size() > 1 ? 2 : 1)), bottom + margin);
}

} // namespace meno

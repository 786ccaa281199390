#include "core/explain/vessel_drawing.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/explain/colours.h"
#include "core/explain/svg_writer.h"
#include "core/formats/png_file.h"

namespace meno::vessels {
namespace {

using Polylines = std::vector<std::vector<QPointF>>;

constexpr double side = 320;
constexpr int mostPixelsAcross = 480;
constexpr std::size_t mostNumbered = 30;
constexpr std::uint8_t white = 255;
constexpr std::uint8_t pale = 222;

class Sheet
{
public:
    explicit Sheet(const Interpretation &stages)
        : m_stages(stages), m_factor(factorToFit(stages.picture, mostPixelsAcross)),
          m_scale(side / std::max(stages.picture.width, stages.picture.height)),
          m_area(0, 0, stages.picture.width * m_scale, stages.picture.height * m_scale), m_paleMask(maskIn(pale))
    {}

    QByteArray original() const { return over(shrunk(m_stages.picture, m_factor)); }
    QByteArray thresholded() const { return over(maskIn(0)); }

    QByteArray thinned() const
    {
        Greys picture = m_paleMask;
        for (int index = 0; index < m_stages.skeleton.count(); ++index) {
            if (const auto [x, y] = m_stages.skeleton.cellAt(index); m_stages.skeleton.values[index] != 0)
                picture[{x / m_factor, y / m_factor}] = 0;
        }
        return over(picture);
    }

    QByteArray traced() const
    {
        Polylines main;
        Polylines branches;
        for (const Tree &tree : m_stages.trees) {
            std::set<int> ofMain{0};
            for (const int index : indices(tree.size())) {
                const Limb &limb = tree[index];
                if (ofMain.contains(index) && !limb.children.empty() && tree[limb.children[0]].continues)
                    ofMain.insert(limb.children[0]);
                (ofMain.contains(index) ? main : branches).push_back(placed(plane::simplified(limb.path, 0.8)));
            }
        }
        return over(m_paleMask, [&](SvgWriter &svg) { drawVessels(main, branches, svg); });
    }

    QByteArray approximated() const
    {
        Polylines main;
        Polylines branches;
        for (const Segment &segment : m_stages.segments)
            (segment.isMain ? main : branches).push_back(placed({segment.from, segment.to}));
        return over(m_paleMask, [&](SvgWriter &svg) {
            drawVessels(main, branches, svg);
            for (std::size_t index = 0; index < m_stages.segments.size() && m_stages.segments.size() <= mostNumbered;
                 ++index)
                drawNumber(m_stages.segments[index], index + 1, svg);
        });
    }

private:
    Greys maskIn(std::uint8_t grey) const
    {
        Greys picture = m_stages.thresholding.mask;
        for (std::uint8_t &value : picture.values)
            value = value != 0 ? grey : white;
        return shrunk(picture, m_factor);
    }

    std::vector<QPointF> placed(const Outline &spots) const
    {
        return mapped(spots, [this](Spot spot) {
            return QPointF((spot.x + 0.5) * m_scale, m_area.height() - (spot.y + 0.5) * m_scale);
        });
    }

    QByteArray over(const Greys &picture, const std::function<void(SvgWriter &)> &draw = {}) const
    {
        SvgWriter svg(m_area);
        svg.image(m_area, pngOf(picture));
        if (draw)
            draw(svg);
        return svg.finish();
    }

    /// A main vessel is thicker as well as of another colour, and has a dot at its root.
    void drawVessels(const Polylines &main, const Polylines &branches, SvgWriter &svg) const
    {
        svg.lines(branches, u"#0072b2"_qs, 1.3);
        svg.lines(main, m_colours.emphasis, 2.6);
        for (const Tree &tree : m_stages.trees)
            svg.circle(placed({tree[0].path[0]})[0], &tree == &m_stages.trees[0] ? 5 : 3, m_colours.emphasis);
    }

    void drawNumber(const Segment &segment, std::size_t number, SvgWriter &svg) const
    {
        const Spot aside = plane::turned({0, 10 / m_scale}, plane::bearing(segment.from, segment.to));
        const Spot middle = plane::times(plane::plus(segment.from, segment.to), 0.5);
        const std::vector<QPointF> points = placed({segment.to, plane::plus(middle, aside)});
        svg.circle(points[0], 2, m_colours.ink);
        svg.text(points[1] + QPointF(0, 4), QString::number(number), m_colours.ink, u"middle"_qs);
    }

    const Interpretation &m_stages;
    int m_factor;
    double m_scale;
    QRectF m_area;
    Greys m_paleMask;
    Colours m_colours;
};

} // namespace

std::vector<StagePicture> stagePicturesOf(const Interpretation &stages)
{
    const Sheet sheet(stages);
    return {{"original", phrase("vessels", "The picture"), sheet.original()},
            {"thresholded", phrase("vessels", "After thresholding at %1").arg(stages.thresholding.threshold),
             sheet.thresholded()},
            {"thinned", phrase("vessels", "After thinning"), sheet.thinned()},
            {"traced", phrase("vessels", "After tracing"), sheet.traced()},
            {"segments", phrase("vessels", "Approximated by segments"), sheet.approximated()}};
}

} // namespace meno::vessels

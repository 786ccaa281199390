#include "core/explain/lattice_drawing.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/svg_writer.h"
#include "core/explain/translation.h"

#include <array>

namespace meno {
namespace {

constexpr QSizeF cardSize(168, 128);
constexpr double spacing = 160; ///< The layout leaves two fifths of it between layers.
constexpr double margin = 16;
constexpr double legendHeight = 28;
constexpr double sampleWidth = 36;
constexpr double smallPrint = 0.85;

QList<double> dashesOf(bool isPartOf)
{
    return isPartOf ? QList<double>{3, 2} : QList<double>();
}

QString fitted(const QString &text, double width)
{
    const auto room = static_cast<qsizetype>(width / SvgWriter::widthOf(u"x"_qs));
    return text.size() > room ? text.left(room - 1) + u'…' : text;
}

void paintCard(SvgWriter &svg, const LatticeDrawing::Card &card, const Colours &colours, bool isChosen)
{
    const QRectF &area = card.area;
    svg.rectangle(area, colours.paper);
    svg.rectangle(area, colours.emphasis, isChosen ? 0.08 : 0, isChosen ? colours.emphasis : colours.faintInk);
    if (isChosen)
        svg.rectangle(area.adjusted(-1, -1, 1, 1), colours.paper, 0, colours.emphasis);
    svg.text({area.center().x(), area.top() + 18}, fitted(card.name, 0.8 * area.width()), colours.ink, u"middle"_qs,
             true);
    card.picture.paintInto(svg, area.adjusted(8, 28, -8, -24), colours);
    svg.beginGroup({area.center().x(), area.bottom() - 8}, smallPrint);
    svg.text({}, fitted(card.parts, area.width() / smallPrint), colours.faintInk, u"middle"_qs);
    svg.endGroup();
}

} // namespace

LatticeDrawing LatticeDrawing::of(const Lattice &lattice, const Work &work)
{
    LatticeDrawing drawing;
    std::vector<Drawing> pictures = Drawing::ofConcepts(lattice.concepts, work);
    for (const int index : indices(pictures.size())) {
        const Concept &entry = *lattice.concepts[index];
        drawing.m_cards.push_back({entry.id, toQString(entry.name), partsOf(entry), std::move(pictures[index])});
    }
    append(drawing.m_arrows, mapped(lattice.generality, [](const auto &ends) { return Arrow{ends, false}; }));
    append(drawing.m_arrows, mapped(lattice.parts, [](const auto &ends) { return Arrow{ends, true}; }));

    // An arrow gets a thin vertex in each layer that it passes through, so that it goes round the cards there.
    LayoutRequest request{LayoutRequest::Style::Layers, std::vector(pictures.size(), cardSize), {}, spacing};
    const std::vector<int> layers = lattice.layers();
    for (Arrow &arrow : drawing.m_arrows) {
        const auto [from, to] = arrow.ends;
        int last = from;
        arrow.via.resize(std::max(layers[to] - layers[from] - 1, 0));
        for (std::size_t passed = 0; passed < arrow.via.size(); ++passed) {
            const int next = static_cast<int>(request.vertices.size());
            request.vertices.emplace_back(2, cardSize.height());
            request.edges.emplace_back(std::exchange(last, next), next);
        }
        request.edges.emplace_back(last, to);
    }
    constexpr double aspectRatio = 1.7;
    const Layout layout = pictures.empty() ? Layout() : layOutInPieces(request, aspectRatio, work);
    auto centre = layout.begin();
    for (Card &card : drawing.m_cards) {
        card.area.setSize(cardSize);
        card.area.moveCenter(*centre++);
    }
    for (Arrow &arrow : drawing.m_arrows)
        std::ranges::generate(arrow.via, [&] { return *centre++; });
    return drawing;
}

QRectF LatticeDrawing::bounds() const
{
    constexpr double legendWidth = 340;
    QRectF area;
    for (const Card &card : m_cards)
        area |= card.area;
    for (const Arrow &arrow : m_arrows) {
        for (const QPointF &point : arrow.via)
            area |= QRectF(point, QSizeF(1, 1));
    }
    area.setWidth(std::max(area.width(), legendWidth));
    return area.adjusted(-margin, -margin - legendHeight, margin, margin);
}

QByteArray LatticeDrawing::svg(Colours colours, int chosenId) const
{
    SvgWriter svg(bounds());
    svg.rectangle(bounds(), colours.paper);
    paintLegend(svg, colours);
    for (const bool standsOut : {false, true}) {
        for (const Arrow &arrow : m_arrows) {
            const auto [from, to] = arrow.ends;
            if (standsOut == (m_cards[from].conceptId == chosenId || m_cards[to].conceptId == chosenId))
                paintArrow(svg, arrow, standsOut ? colours.emphasis : colours.faintInk);
        }
    }
    for (const Card &card : m_cards)
        card.picture.addNamesTo(colours);
    for (const Card &card : m_cards)
        paintCard(svg, card, colours, card.conceptId == chosenId);
    return svg.finish();
}

void LatticeDrawing::paintArrow(SvgWriter &svg, const Arrow &arrow, const QString &colour) const
{
    // Each end leans towards where the arrow goes, so that those which share a card can be told apart.
    const auto endAt = [&](const QRectF &card, double y, const QPointF &towards) {
        const double lean = std::clamp((towards.x() - card.center().x()) / 8, -card.width() / 3, card.width() / 3);
        return QPointF(card.center().x() + lean + (arrow.isPartOf ? 0 : 8), y);
    };
    const QRectF &from = m_cards[arrow.ends.first].area;
    const QRectF &to = m_cards[arrow.ends.second].area;
    std::vector<QPointF> stops{endAt(from, from.bottom(), arrow.via.empty() ? to.center() : arrow.via.front())};
    for (const QPointF &point : arrow.via) {
        stops.push_back(point - QPointF(0, cardSize.height() / 2));
        stops.push_back(point + QPointF(0, cardSize.height() / 2));
    }
    const QPointF tip = endAt(to, to.top() - 1, stops.back());
    const QPointF shaft = tip - QPointF(0, 8);
    stops.push_back(shaft);

    std::vector<QPointF> points{stops[0]};
    for (std::size_t next = 1; next < stops.size(); ++next) {
        const QPointF start = stops[next - 1];
        const QPointF end = stops[next];
        const QPointF bend(0, (end.y() - start.y()) / 3);
        append(points, std::array{start + bend, (start + end) / 2, end - bend, end});
    }
    svg.curve(points, colour, dashesOf(arrow.isPartOf));
    svg.arrowHead(shaft, tip, colour);
}

void LatticeDrawing::paintLegend(SvgWriter &svg, const Colours &colours) const
{
    QPointF start = bounds().topLeft() + QPointF(margin, margin + 4);
    for (const bool isPartOf : {false, true}) {
        const QString meaning = isPartOf ? tr("is a part of") : tr("is more general than");
        const QPointF tip = start + QPointF(sampleWidth, 0);
        svg.curve({start, start, tip - QPointF(8, 0)}, colours.faintInk, dashesOf(isPartOf));
        svg.arrowHead(start, tip, colours.faintInk);
        svg.text(tip + QPointF(6, 4), meaning, colours.faintInk);
        start.rx() += sampleWidth + SvgWriter::widthOf(meaning) + margin;
    }
}

} // namespace meno

#pragma once

#include "core/concepts/lattice.h"
#include "core/explain/drawing.h"

#include <QCoreApplication>

namespace meno {

/// A lattice laid out in layers, with a card for each concept. The window and the command line both show its SVG.
class LatticeDrawing
{
    Q_DECLARE_TR_FUNCTIONS(LatticeDrawing)

public:
    struct Card
    {
        int conceptId;
        QString name;
        QString parts;
        Drawing picture;
        QRectF area{};
    };

    static LatticeDrawing of(const Lattice &lattice, const Work &work = {});

    const std::vector<Card> &cards() const { return m_cards; }
    QRectF bounds() const;
    /// The chosen concept and its edges stand out.
    QByteArray svg(Colours colours, int chosenId = 0) const;

private:
    struct Arrow
    {
        Lattice::Edge ends;
        bool isPartOf;
        std::vector<QPointF> via{}; ///< A point in each layer that it passes through.
    };

    void paintArrow(SvgWriter &svg, const Arrow &arrow, const QString &colour) const;
    void paintLegend(SvgWriter &svg, const Colours &colours) const;

    std::vector<Card> m_cards;
    std::vector<Arrow> m_arrows;
};

} // namespace meno

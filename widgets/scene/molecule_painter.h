#pragma once

#include "widgets/graph/graph_painter.h"

namespace meno {

/// Paints one frame of structural formulas: a carbon is a corner, and other atoms are their symbols. From afar the
/// carbons' hydrogens are left out, and then the symbols become dots.
class MoleculePainter
{
public:
    MoleculePainter(const Diagram &diagram, const Presentation &presentation, const QTransform &toScreen,
                    const QRectF &screen);

    void paint(QPainter &painter) const;

private:
    bool isHydrogen(int vertex) const { return m_geometry.symbols[vertex] == u"H"; }
    double visibleFrom(int vertex) const;
    bool isLettered(int vertex) const;
    bool isShown(int vertex) const;
    bool isBondShown(int edge) const;
    bool isLit(int vertex) const { return m_presentation.lit.empty() || !m_instancesAt[vertex].empty(); }
    bool isWithinInstance(const Diagram::Edge &edge) const;
    QColor colourOf(int vertex) const;
    void addLinesOf(int edge, QList<QLineF> &lines) const;

    void paintGlow(QPainter &painter) const;
    void paintBonds(QPainter &painter) const;
    void paintDots(QPainter &painter) const;
    void paintSymbols(QPainter &painter) const;

    const Diagram &m_diagram;
    const SceneGeometry &m_geometry;
    const Presentation &m_presentation;
    Theme m_theme = Theme::current();
    QTransform m_toScreen;
    QRectF m_screen;
    double m_bond; ///< The length of a bond on the screen.
    std::vector<QPointF> m_points;
    std::vector<std::vector<int>> m_instancesAt;
};

} // namespace meno

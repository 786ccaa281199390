#pragma once

#include "widgets/common/theme.h"
#include "widgets/graph/diagram.h"

#include <QPainter>
#include <QSet>

namespace meno {

/// How a diagram is shown at the moment.
struct Presentation
{
    Layout positions;
    int stepsShown = 0;
    QSet<int> hiddenRelations;
    std::vector<std::vector<int>> lit; ///< The vertices of each instance that lights up; all else is dimmed.
    std::vector<int> marked;           ///< Ringed: what a search or the chosen fact points at.
    QString foldedName;                ///< If not empty, each lit instance is one vertex with this name.

    /// Into `lit`, in rising order.
    std::vector<std::vector<int>> instancesByVertex() const;
};

/// Paints one frame. Lines and dots go out in batches, and detail is left out from afar, so that the cost is that of
/// what can be seen.
class GraphPainter
{
public:
    GraphPainter(const Diagram &diagram, const Presentation &presentation, const QTransform &toScreen,
                 const QRectF &screen);

    void paint(QPainter &painter) const;

    /// The topmost vertex at a point of the screen, or -1.
    int vertexAt(const QPointF &point) const;

private:
    void fold();
    bool isVisible(int vertex) const;
    bool isLit(int vertex) const { return m_presentation.lit.empty() || !m_instancesAt[vertex].empty(); }
    bool isWithinInstance(const Diagram::Edge &edge) const;
    std::optional<QLineF> lineOf(const Diagram::Edge &edge) const;
    double radiusOf(int vertex) const;
    QColor shade(const QString &colour, bool lit) const;

    void paintGlow(QPainter &painter) const;
    void paintEdges(QPainter &painter, bool lit) const;
    void paintVertices(QPainter &painter) const;
    void paintNames(QPainter &painter) const;

    const Diagram &m_diagram;
    const Presentation &m_presentation;
    Theme m_theme = Theme::current();
    QRectF m_screen;
    double m_spacing; ///< The length of a typical edge on the screen, which decides the level of detail.
    std::vector<QPointF> m_points;
    std::vector<std::vector<int>> m_instancesAt;
    std::vector<int> m_foldedInto; ///< By vertex: the vertex that stands for its instance, or -1.
};

} // namespace meno

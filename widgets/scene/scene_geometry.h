#pragma once

#include "core/explain/layout.h"
#include "widgets/scene/figure.h"

#include <QLineF>

namespace meno {

struct SceneGraph;

/// A scene's outlines, matched to the vertices and edges of its graph.
struct SceneGeometry
{
    struct Bond
    {
        int order = -1; ///< As `bondOrderOf` gives it.
        int side = 0;   ///< Of a double bond's second line: 1 for the side of its normal, -1, or 0 for both.
    };

    struct Caption
    {
        QString text;
        QLineF above;
    };

    static SceneGeometry of(const Scene &scene, const SceneGraph &environment);

    std::vector<Figure> figures; ///< By vertex.
    Layout places;               ///< By vertex, also for one that has no figure.
    std::vector<Caption> captions;
    bool isChemical = false;
    bool isFragment = false;      ///< Of a molecule. A bare corner would imply hydrogens, so every atom is lettered.
    std::vector<QString> symbols; ///< By vertex: the element.
    std::vector<int> charges;     ///< By vertex.
    std::vector<bool> isOnCarbon; ///< By vertex: whether it has a bond to one.
    std::vector<Bond> bonds;      ///< By edge.
};

} // namespace meno

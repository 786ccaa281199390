#pragma once

#include "core/explain/colours.h"
#include "core/explain/layout.h"
#include "widgets/scene/scene_geometry.h"

#include <unordered_map>

namespace meno {

/// A scene's graph, laid out and ready to paint. Its facts are put in the order of a walk through the scene, and
/// each vertex and edge knows the step of that walk at which it appears.
struct Diagram
{
    struct Vertex
    {
        QString name;
        QString kind; ///< Empty for a value or a fact.
        std::optional<Term> object;
        int step;
    };

    struct Edge
    {
        int from;
        int to;
        int relation; ///< Into `colours.relations`.
        bool directed;
        int step;
        double shift; ///< Sideways, to keep parallel edges apart.
    };

    struct Step
    {
        QString phrase;
        Terms objects;
    };

    static constexpr double edgeLength = 60;

    /// Runs the layout process, unless the scene has geometry; for a job, not for the UI thread.
    static Diagram of(const Scene &scene, const Work &work = {});

    std::vector<Vertex> vertices;
    std::vector<Edge> edges;
    std::vector<Step> steps;
    Layout positions;
    std::optional<SceneGeometry> geometry;
    Colours colours; ///< With every kind and relation, commonest first.
    std::unordered_map<Term, int, TermHash> vertexOf;
};

} // namespace meno

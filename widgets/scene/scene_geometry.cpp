#include "widgets/scene/scene_geometry.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/elements.h"
#include "core/formats/molecule_file.h"
#include "core/graph/scene_graph.h"
#include "core/logic/writer.h"
#include "core/places/measures.h"
#include "widgets/graph/diagram.h"
#include "widgets/scene/placement.h"

#include <cmath>

namespace meno {
namespace {

/// A domain that Meno does not know may measure in anything.
double unitFor(const Scene &scene)
{
    if (const Domain *domain = domainNamed(scene.domain))
        return unitOf(*domain);
    // A robot's floor grows, and what is drawn of it already must keep still.
    if (scene.domain == buildingDomain)
        return unitOf(floorsDomain());
    QPolygonF spots;
    for (const auto &[object, outline] : scene.outlines)
        spots << Figure::of(outline, {}, 1).line;
    const double extent = std::max(spots.boundingRect().width(), spots.boundingRect().height());
    return scene.domain == moleculeDomain || extent < 1e-9
               ? Diagram::edgeLength
               : 1.5 * Diagram::edgeLength * std::sqrt(scene.outlines.size()) / extent;
}

/// A second line goes to the side where the chain or the ring goes on.
void chooseSides(SceneGeometry &geometry, const Graph &graph)
{
    std::vector<std::vector<int>> neighbours(graph.vertices.size());
    std::vector<int> weights(graph.vertices.size(), 1);
    for (const int index : indices(graph.edges.size())) {
        const Edge &edge = graph.edges[index];
        const int order = geometry.bonds[index].order;
        if (order < 0 || geometry.symbols[edge.from] == u"H" || geometry.symbols[edge.to] == u"H")
            continue;
        neighbours[edge.from].push_back(edge.to);
        neighbours[edge.to].push_back(edge.from);
        if (order == 2)
            weights[edge.from] = weights[edge.to] = 2;
    }
    for (const int index : indices(graph.edges.size())) {
        const Edge &edge = graph.edges[index];
        if (geometry.bonds[index].order != 2 || neighbours[edge.from].size() < 2 || neighbours[edge.to].size() < 2)
            continue;
        const QLineF normal = QLineF(geometry.places[edge.from], geometry.places[edge.to]).normalVector();
        double lean = 0;
        for (const int end : {edge.from, edge.to}) {
            for (const int other : neighbours[end])
                lean += weights[other] *
                        QPointF::dotProduct(geometry.places[other] - normal.p1(), normal.p2() - normal.p1());
        }
        geometry.bonds[index].side = lean > 0 ? 1 : -1;
    }
}

void addChemistry(SceneGeometry &geometry, const Scene &scene, const SceneGraph &environment)
{
    geometry.isChemical = true;
    geometry.symbols.resize(geometry.places.size());
    geometry.charges.resize(geometry.places.size());
    for (const Term &fact : scene.facts) {
        const auto vertex = fact.isCompound() ? environment.vertexOf.find(fact.args[0]) : environment.vertexOf.end();
        if (vertex == environment.vertexOf.end())
            continue;
        if (fact.arity() == 1 && geometry.symbols[vertex->second].isEmpty())
            geometry.symbols[vertex->second] = toQString(elementSymbol(fact.name));
        else if (fact.is("charge", 2) && fact.args[1].isInteger())
            geometry.charges[vertex->second] = static_cast<int>(std::clamp(fact.args[1].value(), -9.0, 9.0));
    }
    geometry.bonds =
        mapped(environment.factOfEdge, [&](int fact) { return SceneGeometry::Bond{bondOrderOf(scene.facts[fact])}; });
    geometry.isOnCarbon.resize(geometry.places.size());
    for (const Edge &edge : environment.graph.edges) {
        for (const auto &[end, other] : {std::pair(edge.from, edge.to), {edge.to, edge.from}})
            geometry.isOnCarbon[end] = geometry.isOnCarbon[end] || geometry.symbols[other] == u"C";
    }
    chooseSides(geometry, environment.graph);
}

} // namespace

SceneGeometry SceneGeometry::of(const Scene &scene, const SceneGraph &environment)
{
    const double unit = unitFor(scene);
    const Domain *domain = domainNamed(scene.domain);
    std::map<Term, std::optional<Domain::Shape>> shapes;
    for (const Piece &piece : domain ? piecesOf(scene) : std::vector<Piece>())
        shapes[piece.object] = shapeOf(domain, piece.type);

    SceneGeometry geometry;
    geometry.figures.resize(environment.objectsAt.size());
    std::vector<std::optional<QPointF>> places(geometry.figures.size());
    for (const auto &[object, outline] : scene.outlines) {
        Figure figure = Figure::of(outline, domain ? shapes[object] : std::nullopt, unit);
        figure.isArea = scene.domain == buildingDomain && outline.size() > 2;
        if (const auto vertex = environment.vertexOf.find(object); vertex != environment.vertexOf.end()) {
            geometry.figures[vertex->second] = figure;
            places[vertex->second] = figure.middle();
        } else if (object.is("caption", 2)) {
            geometry.captions.push_back(
                {toQString(plainText(object.args[1])), {figure.line.first(), figure.line.last()}});
        }
    }
    geometry.places = placeTheRest(std::move(places), environment.graph, Diagram::edgeLength);
    if (scene.domain == moleculeDomain)
        addChemistry(geometry, scene, environment);
    return geometry;
}

} // namespace meno

#include "widgets/graph/diagram.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/graph/scene_graph.h"
#include "core/logic/writer.h"
#include "widgets/scene/placement.h"

namespace meno {
namespace {

QStringList commonestFirst(const std::vector<QString> &names)
{
    std::map<QString, int> counts;
    for (const QString &name : names)
        ++counts[name];
    counts.erase(QString());
    QStringList distinct;
    for (const auto &[name, count] : counts)
        distinct << name;
    std::ranges::stable_sort(distinct, std::greater(), [&](const QString &name) { return counts[name]; });
    return distinct;
}

/// A fact comes when the walk has reached all its objects, and an object's type before its relations.
std::vector<int> walkOrder(const Scene &scene, const Schema &schema, const SceneGraph &environment)
{
    const std::vector<int> walk = breadthFirstOrder(environment.graph);
    std::vector<int> reachedAt(walk.size());
    for (const int turn : indices(walk.size()))
        reachedAt[walk[turn]] = turn;
    const auto turns = mapped(scene.facts, [&](const Term &fact) {
        const auto reached =
            mapped(schema.objectsOf(fact), [&](const Term &each) { return reachedAt[environment.vertexOf.at(each)]; });
        return std::pair(reached.empty() ? INT32_MAX : std::ranges::max(reached), fact.arity());
    });
    std::vector<int> order = indices(scene.facts.size());
    std::ranges::stable_sort(order, {}, [&](int fact) { return turns[fact]; });
    return order;
}

Diagram::Vertex vertexFor(const Meaning &meaning, const Terms &objects)
{
    if (objects.empty())
        return {Wording::words(meaning.term), {}, {}, INT32_MAX};
    const QString kind = meaning.kind == Meaning::Kind::Untyped ? Wording::untyped() : Wording::words(meaning.term);
    return {toQString(plainText(objects[0])), kind, objects[0], INT32_MAX};
}

void spreadParallelEdges(std::vector<Diagram::Edge> &edges)
{
    std::map<std::pair<int, int>, std::vector<Diagram::Edge *>> bundles;
    for (Diagram::Edge &edge : edges)
        bundles[std::minmax(edge.from, edge.to)].push_back(&edge);
    for (const auto &[ends, bundle] : bundles) {
        for (const int place : indices(bundle.size())) {
            const double fromMiddle = place - static_cast<double>(bundle.size() - 1) / 2;
            bundle[place]->shift = 4 * fromMiddle * (bundle[place]->from == ends.first ? 1 : -1);
        }
    }
}

} // namespace

Diagram Diagram::of(const Scene &scene, const Work &work)
{
    const Schema schema(scene);
    Vocabulary vocabulary;
    SceneGraph environment = graphOf(scene, schema, vocabulary);
    const Graph &graph = environment.graph;

    Diagram diagram;
    for (const int vertex : indices(graph.vertices.size()))
        diagram.vertices.push_back(vertexFor(vocabulary[graph.vertices[vertex]], environment.objectsAt[vertex]));
    const auto relations =
        mapped(graph.edges, [&](const meno::Edge &edge) { return Wording::words(vocabulary[edge.label].term); });
    // A domain's own types come first, so that their colours stay while a scene is drawn.
    diagram.colours.kinds =
        kindsOf(domainNamed(scene.domain)) + commonestFirst(mapped(diagram.vertices, &Vertex::kind));
    diagram.colours.kinds.removeDuplicates();
    diagram.colours.relations = commonestFirst(relations);

    const auto appear = [&](int vertex, int step) {
        diagram.vertices[vertex].step = std::min(diagram.vertices[vertex].step, step);
    };
    std::vector<int> stepOfFact(scene.facts.size());
    for (const int fact : walkOrder(scene, schema, environment)) {
        stepOfFact[fact] = static_cast<int>(diagram.steps.size());
        diagram.steps.push_back({phraseFor(scene.facts[fact], schema), schema.objectsOf(scene.facts[fact])});
        for (const Term &object : diagram.steps.back().objects)
            appear(environment.vertexOf.at(object), stepOfFact[fact]);
    }

    LayoutRequest request{.vertices = std::vector(graph.vertices.size(), QSizeF(22, 22)), .edgeLength = edgeLength};
    for (const int index : indices(graph.edges.size())) {
        const meno::Edge &edge = graph.edges[index];
        const int step = stepOfFact[environment.factOfEdge[index]];
        const auto relation = static_cast<int>(diagram.colours.relations.indexOf(relations[index]));
        diagram.edges.push_back({edge.from, edge.to, relation, edge.directed, step, 0});
        appear(edge.from, step);
        appear(edge.to, step);
        request.edges.emplace_back(edge.from, edge.to);
    }
    spreadParallelEdges(diagram.edges);
    if (scene.outlines.empty() && scene.domain.empty()) {
        diagram.positions = layOutInPieces(request, 1.5, work);
    } else {
        diagram.geometry = SceneGeometry::of(scene, environment);
        diagram.positions = spreadApart(diagram.geometry->places, edgeLength / 2);
    }
    diagram.vertexOf = std::move(environment.vertexOf);
    return diagram;
}

} // namespace meno

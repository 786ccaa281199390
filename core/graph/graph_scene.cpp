#include "core/graph/graph_scene.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <array>

namespace meno {
namespace {

/// Functors that Prolog takes for the structure of a clause, so that no fact can have them.
bool isSyntax(std::string_view name)
{
    static constexpr std::array<std::string_view, 12> names{",",  ";",   "|",   ":",  "->", "*->",
                                                            ":-", "-->", "[|]", "{}", "?-", "$VAR"};
    return contains(names, name);
}

Terms objectsOf(const GraphSet &set)
{
    return mapped(indices(set.ids.size()), [&](int vertex) {
        return atom(set.exampleCount() == 1 ? set.ids[vertex]
                                            : 'g' + std::to_string(set.exampleOf[vertex] + 1) + '_' + set.ids[vertex]);
    });
}

std::vector<std::string> predicatesFor(const GraphSet &set, int arity)
{
    return mapped(set.labels, [&](const std::string &label) { return predicateFor(label, arity); });
}

void addTypes(const GraphSet &set, const Terms &objects, Scene &scene)
{
    const std::vector<std::string> types = predicatesFor(set, 1);
    for (const int vertex : indices(objects.size())) {
        scene.facts.push_back(compound(types[set.graph.vertices[vertex]], {objects[vertex]}));
        scene.declaredRoles.try_emplace(scene.facts.back().predicate(), 1, Role::Object);
    }
}

void addRelations(const GraphSet &set, const Terms &objects, Scene &scene)
{
    const std::vector<std::string> relations = predicatesFor(set, 2);
    std::set<std::string_view> directed;
    for (const Edge &edge : set.graph.edges) {
        if (edge.directed)
            directed.insert(relations[edge.label]);
    }
    std::set<std::tuple<int, int, std::string_view>> seen;
    const auto add = [&](int from, int to, const std::string &relation) {
        if (seen.emplace(from, to, relation).second)
            scene.facts.push_back(compound(relation, {objects[from], objects[to]}));
    };
    for (const Edge &edge : mapped(set.graph.edges, &Edge::normalised)) {
        const std::string &relation = relations[edge.label];
        scene.declaredRoles.try_emplace({relation, 2}, 2, Role::Object);
        add(edge.from, edge.to, relation);
        if (!directed.contains(relation))
            scene.declaredSymmetric.insert(relation);
        else if (!edge.directed)
            add(edge.to, edge.from, relation);
    }
}

void addExamples(const GraphSet &set, const Terms &objects, Scene &scene)
{
    if (set.exampleCount() == 1 && set.isPositive[0])
        return;
    for (const bool positive : set.isPositive)
        scene.examples.push_back({{}, positive});
    for (const int vertex : indices(objects.size()))
        scene.examples[set.exampleOf[vertex]].objects.push_back(objects[vertex]);
}

std::vector<int> examplesOfVertices(const Scene &scene, const SceneGraph &environment)
{
    std::vector<int> exampleOf(environment.graph.vertices.size());
    for (const int example : indices(scene.examples.size())) {
        for (const Term &object : scene.examples[example].objects) {
            if (const auto vertex = environment.vertexOf.find(object); vertex != environment.vertexOf.end())
                exampleOf[vertex->second] = example;
        }
    }
    // A fact's vertex goes with its objects, and then each value with the object or fact that it hangs on.
    const auto isObject = [&](int vertex) { return !environment.objectsAt[vertex].empty(); };
    for (const Edge &edge : environment.graph.edges) {
        if (!isObject(edge.from) && isObject(edge.to))
            exampleOf[edge.from] = exampleOf[edge.to];
    }
    for (const Edge &edge : environment.graph.edges) {
        if (!isObject(edge.to))
            exampleOf[edge.to] = exampleOf[edge.from];
    }
    return exampleOf;
}

} // namespace

std::string predicateFor(const std::string &label, int arity)
{
    const bool isQuoted = label.size() > 1 && label.front() == '"' && label.find('"', 1) == label.size() - 1;
    std::string name = isQuoted ? label.substr(1, label.size() - 2) : label;
    std::string kind = arity == 1 ? "vertex" : "edge";
    if (name.empty())
        return kind;
    return isMenosOwn({name, arity}) || isSyntax(name) ? kind + '_' + name : name;
}

Scene sceneOf(const GraphSet &set, std::string name)
{
    Scene scene{std::move(name)};
    const Terms objects = objectsOf(set);
    addTypes(set, objects, scene);
    addRelations(set, objects, scene);
    addExamples(set, objects, scene);
    return scene;
}

GraphSet graphSetOf(const Scene &scene, Vocabulary &vocabulary)
{
    SceneGraph environment = graphOf(scene, Schema(scene), vocabulary);
    GraphSet set;
    set.labels = mapped(indices(vocabulary.size()), [&](Label label) {
        const Meaning &meaning = vocabulary[label];
        return meaning.kind == Meaning::Kind::Untyped ? std::string("object") : plainText(meaning.term);
    });
    set.ids = mapped(indices(environment.objectsAt.size()), [&](int vertex) {
        const Terms &objects = environment.objectsAt[vertex];
        return objects.empty() ? '_' + std::to_string(vertex + 1) : plainText(objects[0]);
    });
    set.exampleOf = examplesOfVertices(scene, environment);
    set.isPositive = scene.examples.empty() ? std::vector{true} : mapped(scene.examples, &Scene::Example::positive);
    set.graph = std::move(environment.graph);
    return set;
}

} // namespace meno

#include "core/graph/scene_graph.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

using enum Meaning::Kind;

bool matches(const Term &literal, const Term &fact)
{
    return literal.name == fact.name && std::ranges::equal(literal.args, fact.args, [](const Term &a, const Term &b) {
               return a.isVariable() || a == b;
           });
}

class GraphBuilder
{
public:
    GraphBuilder(const Scene &scene, const Schema &schema, Vocabulary &vocabulary,
                 const std::vector<Composite> &composites)
        : m_scene(scene), m_schema(schema), m_vocabulary(vocabulary), m_composites(composites)
    {}

    SceneGraph build()
    {
        for (const Composite &composite : m_composites)
            addObjects({composite.damaged ? Damaged : Concept, atom(composite.conceptName)}, composite.objects);
        findTypes();
        for (m_fact = 0; m_fact < std::ssize(m_scene.facts); ++m_fact)
            add(m_scene.facts[m_fact]);
        return std::move(m_result);
    }

private:
    /// Of several types, an object is labelled with the commonest, so that like objects get like labels.
    void findTypes()
    {
        std::map<std::string, int> counts;
        for (const Term &fact : m_scene.facts)
            counts[fact.name] += fact.arity() == 1 ? 1 : 0;
        for (const Term &fact : m_scene.facts) {
            if (fact.arity() != 1)
                continue;
            std::string &type = m_typeOf.try_emplace(fact.args[0], fact.name).first->second;
            if (std::pair(-counts[fact.name], fact.name) < std::pair(-counts[type], type))
                type = fact.name;
        }
    }

    void add(const Term &fact)
    {
        const Terms objects = m_schema.objectsOf(fact);
        const std::vector<int> vertices = mapped(objects, [this](const Term &object) { return vertexFor(object); });
        if (objects.empty() || isFolded(fact, vertices))
            return;
        if (fact.arity() == 1) {
            if (m_typeOf[objects[0]] != fact.name)
                addLeaf(vertices[0], {Is, atom("is")}, {Property, atom(fact.name)});
        } else if (fact.arity() == 2 && objects.size() == 2) {
            const Edge edge{vertices[0], vertices[1], label({Relation, atom(fact.name)}), !m_schema.isSymmetric(fact)};
            if (m_relations.insert(edge.normalised()).second)
                addEdge(edge);
        } else if (fact.arity() == 2 && m_schema.isObject(fact, 0)) {
            addLeaf(vertices[0], {Relation, atom(fact.name)}, {Value, fact.args[1]});
        } else {
            addFactVertex(fact);
        }
    }

    bool isFolded(const Term &fact, const std::vector<int> &vertices) const
    {
        // Composites were added first, so their vertices have their numbers.
        if (vertices[0] >= std::ssize(m_composites) || std::ranges::count(vertices, vertices[0]) < std::ssize(vertices))
            return false;
        return vertices.size() > 1 || std::ranges::any_of(m_composites[vertices[0]].explained,
                                                          [&](const Term &literal) { return matches(literal, fact); });
    }

    void addFactVertex(const Term &fact)
    {
        const auto roles = mapped(indices(fact.args.size()), [&](int position) {
            return m_schema.isObject(fact, position) ? Role::Object : Role::Value;
        });
        const int hub = addVertex({Fact, atom(fact.name), roles});
        for (int position = 0; position < fact.arity(); ++position) {
            const Term &arg = fact.args[position];
            const int end = roles[position] == Role::Object ? vertexFor(arg) : addVertex({Value, arg});
            addEdge({hub, end, label({Position, integer(position + 1)})});
        }
    }

    void addLeaf(int owner, const Meaning &link, Meaning leaf)
    {
        leaf.kind = owner < std::ssize(m_composites) ? Detail : leaf.kind;
        const Label linkLabel = label(link);
        if (m_leaves.insert({owner, linkLabel, label(leaf)}).second)
            addEdge({owner, addVertex(leaf), linkLabel});
    }

    int vertexFor(const Term &object)
    {
        if (const auto known = m_result.vertexOf.find(object); known != m_result.vertexOf.end())
            return known->second;
        const auto type = m_typeOf.find(object);
        return addObjects(type == m_typeOf.end() ? Meaning{Untyped, atom("")} : Meaning{Type, atom(type->second)},
                          {object});
    }

    int addObjects(const Meaning &meaning, const Terms &objects)
    {
        const int vertex = addVertex(meaning);
        m_result.objectsAt[vertex] = objects;
        for (const Term &object : objects)
            m_result.vertexOf[object] = vertex;
        return vertex;
    }

    int addVertex(const Meaning &meaning)
    {
        m_result.objectsAt.emplace_back();
        return m_result.graph.addVertex(label(meaning));
    }

    void addEdge(const Edge &edge)
    {
        m_result.graph.edges.push_back(edge);
        m_result.factOfEdge.push_back(m_fact);
    }

    Label label(const Meaning &meaning) { return m_vocabulary.labelFor(meaning); }

    const Scene &m_scene;
    const Schema &m_schema;
    Vocabulary &m_vocabulary;
    const std::vector<Composite> &m_composites;
    std::unordered_map<Term, std::string, TermHash> m_typeOf;
    std::set<Edge> m_relations;
    std::set<std::tuple<int, Label, Label>> m_leaves;
    int m_fact = 0;
    SceneGraph m_result;
};

/// A Fact vertex as a literal. The values that the pattern leaves out become variables.
std::optional<Term> factLiteral(const Graph &pattern, int hub, const Terms &termAt, const Vocabulary &vocabulary)
{
    const Meaning &meaning = vocabulary[pattern.vertices[hub]];
    std::vector<Role> missing = meaning.roles;
    Terms args = mapped(indices(missing.size()), [&](int position) {
        return variable("V" + std::to_string(hub) + "_" + std::to_string(position));
    });
    for (const Edge &edge : pattern.edges) {
        if (edge.from != hub)
            continue;
        const int position = static_cast<int>(vocabulary[edge.label].term.value()) - 1;
        args[position] = termAt[edge.to];
        missing[position] = Role::Value;
    }
    return contains(missing, Role::Object) ? std::nullopt : std::optional(compound(meaning.term.name, args));
}

} // namespace

Label Vocabulary::labelFor(const Meaning &meaning)
{
    const auto [entry, isNew] = m_labels.try_emplace(meaning, size());
    if (isNew)
        m_meanings.push_back(meaning);
    return entry->second;
}

SceneGraph graphOf(const Scene &scene, const Schema &schema, Vocabulary &vocabulary,
                   const std::vector<Composite> &composites)
{
    return GraphBuilder(scene, schema, vocabulary, composites).build();
}

Graph graphOf(const Definition &definition, Vocabulary &vocabulary)
{
    const Scene scene = frozen(definition);
    return graphOf(scene, Schema(scene), vocabulary).graph;
}

std::optional<Definition> definitionOf(const Graph &pattern, const Vocabulary &vocabulary)
{
    const Terms termAt = mapped(indices(pattern.vertices.size()), [&](int vertex) {
        const Meaning &meaning = vocabulary[pattern.vertices[vertex]];
        return meaning.isObject() ? variable("O" + std::to_string(vertex)) : meaning.term;
    });

    // The busiest vertex leads, so that the clause starts with the table top and not with a leg.
    const Adjacency adjacency(pattern);
    std::vector<int> order = indices(pattern.vertices.size());
    std::ranges::stable_sort(order, std::greater(), [&](int vertex) { return adjacency.edgesAt(vertex).size(); });

    Definition definition;
    Terms &body = definition.clause.body;
    for (const int vertex : order) {
        const Meaning &meaning = vocabulary[pattern.vertices[vertex]];
        if (meaning.isObject())
            definition.objects.push_back(termAt[vertex].name);
        if (meaning.kind == Type)
            body.push_back(compound(meaning.term.name, {termAt[vertex]}));
        if (meaning.kind == Concept)
            body.push_back(instanceLiteral(meaning.term.name, termAt[vertex]));
        if (meaning.kind == Fact) {
            const std::optional<Term> literal = factLiteral(pattern, vertex, termAt, vocabulary);
            if (!literal)
                return std::nullopt;
            body.push_back(*literal);
        }
    }
    for (const Edge &edge : pattern.edges) {
        const Meaning &meaning = vocabulary[edge.label];
        if (meaning.kind == Is)
            body.push_back(compound(termAt[edge.to].name, {termAt[edge.from]}));
        if (meaning.kind == Relation)
            body.push_back(compound(meaning.term.name, {termAt[edge.from], termAt[edge.to]}));
        if (!edge.directed)
            definition.symmetric.insert(meaning.term.name);
    }
    return definition.objects.empty() ? std::nullopt : std::optional(tidied("subgraph", definition));
}

} // namespace meno

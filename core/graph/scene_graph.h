#pragma once

#include "core/graph/graph.h"
#include "core/logic/definition.h"

#include <optional>
#include <unordered_map>

namespace meno {

/// What a label stands for.
struct Meaning
{
    enum class Kind : std::uint8_t {
        Type,     ///< An object, by its type.
        Untyped,  ///< An object of no type.
        Concept,  ///< A composite: an instance of a concept, folded into one vertex.
        Damaged,  ///< A composite that falls short of its concept.
        Value,    ///< One use of a value.
        Detail,   ///< A value or a type of some part of a composite, which its concept leaves open.
        Property, ///< A further type of an object.
        Fact,     ///< A fact that is no plain edge; its arguments hang on Position edges.
        Relation, ///< An edge: a binary fact.
        Is,       ///< An edge from an object to a Property.
        Position, ///< An edge from a Fact to an argument, counted from 1.
    };

    Kind kind = Kind::Untyped;
    Term term;
    std::vector<Role> roles{}; ///< Of a Fact's arguments.

    bool isObject() const { return kind <= Kind::Damaged; }
    auto operator<=>(const Meaning &) const = default;
};

/// The table of labels. Graphs can be compared only if they were built on the same one.
class Vocabulary
{
public:
    Label labelFor(const Meaning &meaning);
    const Meaning &operator[](Label label) const { return m_meanings[label]; }
    int size() const { return static_cast<int>(m_meanings.size()); }

private:
    std::vector<Meaning> m_meanings;
    std::map<Meaning, Label> m_labels;
};

/// Objects that are taken as one.
struct Composite
{
    std::string conceptName;
    Terms objects;
    Terms explained{}; ///< Literals of its concept; facts about one object that match them are folded in too.
    bool damaged = false;
};

/// The environment graph of a scene.
struct SceneGraph
{
    Graph graph;
    std::vector<Terms> objectsAt; ///< By vertex: an object, a composite's objects, or none.
    std::vector<int> factOfEdge;  ///< Indexes into the scene's facts.
    std::unordered_map<Term, int, TermHash> vertexOf;
};

/// The composites must not share objects. Relations inside one vanish, and like edges between two become one.
SceneGraph graphOf(const Scene &scene, const Schema &schema, Vocabulary &vocabulary,
                   const std::vector<Composite> &composites = {});

Graph graphOf(const Definition &definition, Vocabulary &vocabulary);

/// A subgraph as a clause. Nothing if it holds no object, or a fact without all of that fact's objects.
std::optional<Definition> definitionOf(const Graph &pattern, const Vocabulary &vocabulary);

} // namespace meno

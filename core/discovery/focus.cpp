#include "core/discovery/focus.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

constexpr int fewestMirrors = 3;
constexpr std::size_t fewestMixed = 5;
constexpr std::size_t fewestKinds = 3;
constexpr std::size_t fewestEntangled = 8;

/// One side of a relation at objects of one label.
using Port = std::tuple<Label, Label, bool>;

class HubFinder
{
public:
    HubFinder(const Graph &graph, const Vocabulary &vocabulary)
        : m_graph(graph), m_vocabulary(vocabulary), m_adjacency(graph)
    {}

    Port portOf(const Edge &edge, int vertex) const
    {
        return {m_graph.vertices[vertex], edge.label, edge.directed && edge.from == vertex};
    }

    std::set<Port> hubPorts() const
    {
        std::map<Port, std::map<int, std::vector<int>>> fans;
        for (const Edge &edge : m_graph.edges) {
            if (!joinsObjects(edge))
                continue;
            fans[portOf(edge, edge.from)][edge.from].push_back(edge.to);
            fans[portOf(edge, edge.to)][edge.to].push_back(edge.from);
        }
        std::set<Port> hubs;
        for (const auto &[port, byCentre] : fans) {
            if (isHub(byCentre))
                hubs.insert(port);
        }
        return hubs;
    }

    bool joinsObjects(const Edge &edge) const
    {
        return m_vocabulary[m_graph.vertices[edge.from]].isObject() &&
               m_vocabulary[m_graph.vertices[edge.to]].isObject();
    }

private:
    /// Whether most of the edges are in fans that are mixed, each in its own way, or that reach into other things.
    bool isHub(const std::map<int, std::vector<int>> &fans) const
    {
        std::map<std::vector<Label>, std::size_t> centresWith;
        std::size_t all = 0;
        std::size_t mixed = 0;
        std::size_t entangled = 0;
        for (const auto &[centre, fan] : fans) {
            std::vector<Label> kinds = mapped(fan, [this](int vertex) { return m_graph.vertices[vertex]; });
            std::ranges::sort(kinds);
            ++centresWith[kinds];
            sortUnique(kinds);
            all += fan.size();
            mixed += fan.size() >= fewestMixed && kinds.size() >= fewestKinds ? fan.size() : 0;
            entangled += fan.size() >= fewestEntangled && isEntangled(centre, fan) ? fan.size() : 0;
        }
        const std::size_t alike = std::ranges::max(mapped(centresWith, [](const auto &entry) { return entry.second; }));
        const bool isRegular = alike > 1 && alike * 2 >= fans.size();
        return !isRegular && (mixed * 2 > all || entangled * 2 > all);
    }

    bool isEntangled(int centre, std::vector<int> fan) const
    {
        std::ranges::sort(fan);
        const auto leadsOut = [&](int vertex) {
            return std::ranges::any_of(m_adjacency.edgesAt(vertex), [&](int index) {
                const int other = m_graph.edges[index].otherEnd(vertex);
                return joinsObjects(m_graph.edges[index]) && other != centre && !std::ranges::binary_search(fan, other);
            });
        };
        return std::ranges::count_if(fan, leadsOut) * 3 > std::ssize(fan) * 2;
    }

    const Graph &m_graph;
    const Vocabulary &m_vocabulary;
    Adjacency m_adjacency;
};

} // namespace

std::vector<std::pair<std::string, std::string>> mirroredRelations(const Scene &scene)
{
    std::map<std::string, int> counts;
    std::unordered_map<Term, std::vector<const std::string *>, TermHash> relationsOn;
    for (const Term &fact : scene.facts) {
        if (fact.arity() == 2) {
            ++counts[fact.name];
            relationsOn[compound("-", fact.args)].push_back(&fact.name);
        }
    }
    std::map<std::pair<std::string, std::string>, int> mirrors;
    for (const auto &[pair, names] : relationsOn) {
        const auto back = relationsOn.find(mirrored(pair));
        for (const std::string *other : back == relationsOn.end() ? decltype(names)() : back->second) {
            for (const std::string *name : names)
                mirrors[{*name, *other}] += *name <= *other ? 1 : 0;
        }
    }
    std::vector<std::pair<std::string, std::string>> pairs;
    const auto agree = [&](const std::string &first, const std::string &second) {
        const auto found = mirrors.find({first, second});
        return found != mirrors.end() && found->second >= fewestMirrors &&
               found->second * 10 >= std::max(counts[first], counts[second]) * 9;
    };
    for (const auto &[names, count] : mirrors) {
        if (agree(names.first, names.second) && !agree(names.first, names.first))
            pairs.push_back(names);
    }
    return pairs;
}

Scene focused(const Scene &scene, const std::set<std::string> &leftOut)
{
    std::set<std::string> saidAlready;
    for (const auto &[first, second] : mirroredRelations(scene)) {
        if (!leftOut.contains(first))
            saidAlready.insert(second);
    }
    Scene view{.name = scene.name, .declaredSymmetric = scene.declaredSymmetric, .declaredRoles = scene.declaredRoles};
    // An object that is named only as a second argument must not turn into a value.
    const Schema schema(scene);
    for (const Term &fact : scene.facts) {
        if (leftOut.contains(fact.name) || (fact.arity() == 2 && saidAlready.contains(fact.name)))
            continue;
        view.facts.push_back(fact);
        if (!(leftOut.empty() && saidAlready.empty()) && !view.declaredRoles.contains(fact.predicate()))
            view.declaredRoles[fact.predicate()] = mapped(indices(fact.args.size()), [&](int position) {
                return schema.isObject(fact, position) ? Role::Object : Role::Value;
            });
    }
    return view;
}

Graph withoutHubs(const Graph &graph, const Vocabulary &vocabulary)
{
    const HubFinder finder(graph, vocabulary);
    const std::set<Port> hubs = finder.hubPorts();
    return {graph.vertices, filtered(graph.edges, [&](const Edge &edge) {
                return !finder.joinsObjects(edge) ||
                       (!hubs.contains(finder.portOf(edge, edge.from)) && !hubs.contains(finder.portOf(edge, edge.to)));
            })};
}

} // namespace meno

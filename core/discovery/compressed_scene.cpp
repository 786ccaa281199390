#include "core/discovery/compressed_scene.h"

#include "core/base/ranges.h"
#include "core/mining/description_length.h"
#include "core/mining/packer.h"

#include <cmath>

namespace meno {

CompressedScene::CompressedScene(const Scene &scene)
    : m_scene(scene), m_schema(scene), m_current(graphOf(scene, m_schema, m_vocabulary))
{}

double CompressedScene::bits() const
{
    return descriptionLength(graph(), graph().labelCount()) + m_unfoldingBits;
}

/// Empty unless the objects are exactly those of some vertices.
std::vector<int> CompressedScene::verticesOf(const Terms &objects) const
{
    std::vector<int> vertices;
    for (const Term &object : objects) {
        const auto vertex = m_current.vertexOf.find(object);
        if (vertex == m_current.vertexOf.end())
            return {};
        vertices.push_back(vertex->second);
    }
    sortUnique(vertices);
    std::size_t covered = 0;
    for (const int vertex : vertices)
        covered += m_current.objectsAt[vertex].size();
    return covered == objects.size() ? vertices : std::vector<int>();
}

CompressedScene::Placement CompressedScene::place(const Definition &definition,
                                                  const std::vector<Terms> &instances) const
{
    // One vertex for each object of the definition: the same objects may already be folded in another way.
    const auto fitting = filtered(mapped(instances, [this](const Terms &objects) { return verticesOf(objects); }),
                                  [&](const std::vector<int> &vertices) {
                                      return definition.repeats() ? vertices.size() >= definition.objects.size()
                                                                  : vertices.size() == definition.objects.size();
                                  });
    const auto sets = mapped(fitting, [](const std::vector<int> &vertices) { return std::span(vertices); });
    const std::vector<int> chosen = Packer(graph().vertices.size()).pack(sets).disjoint;
    return {mapped(chosen, [&](int index) { return fitting[index]; }), fitting.size()};
}

double CompressedScene::bitsSavedBy(const Definition &definition, const Placement &placement) const
{
    CompressedScene trial = *this;
    trial.fold({}, definition, placement);
    return bits() - trial.bits();
}

void CompressedScene::fold(const std::string &conceptName, const Definition &definition, const Placement &placement,
                           bool damaged)
{
    if (placement.apart.empty())
        return;
    std::vector<bool> taken(graph().vertices.size(), false);
    std::vector<Composite> composites;
    std::vector<std::vector<int>> instances = placement.apart;
    append(instances, placement.near);
    for (const std::vector<int> &vertices : instances) {
        const bool isNear = composites.size() >= placement.apart.size();
        Composite &composite =
            composites.emplace_back(Composite{conceptName, {}, definition.clause.body, damaged || isNear});
        for (const int vertex : vertices) {
            taken[vertex] = true;
            append(composite.objects, m_current.objectsAt[vertex]);
            if (vertex < std::ssize(m_composites))
                append(composite.explained, m_composites[vertex].explained);
        }
        sortUnique(composite.explained);
    }
    for (std::size_t vertex = 0; vertex < m_composites.size(); ++vertex) {
        if (!taken[vertex])
            composites.push_back(std::move(m_composites[vertex]));
    }
    const int labelCount = graph().labelCount();
    m_composites = std::move(composites);
    m_current = graphOf(m_scene, m_schema, m_vocabulary, m_composites);
    m_unfoldingBits += bitsToUnfold(definition, static_cast<int>(instances.size()), labelCount);
    // Each near copy must also say where it differs, and how.
    m_unfoldingBits += static_cast<double>(placement.near.size()) *
                       lg(static_cast<double>(definition.clause.body.size()) * labelCount);
}

/// The pattern, and for each edge at one of the newest composites, which come first, where inside it the edge ends.
double CompressedScene::bitsToUnfold(const Definition &definition, int instances, int labelCount) const
{
    Vocabulary scratch;
    const Graph pattern = graphOf(definition, scratch);
    int ends = 0;
    for (const Edge &edge : graph().edges)
        ends += (edge.from < instances ? 1 : 0) + (edge.to < instances ? 1 : 0);
    // A star or a chain must also say how large each instance is.
    constexpr double bitsForSize = 3;
    return descriptionLength(pattern, labelCount) + (definition.repeats() ? bitsForSize * instances : 0) +
           std::log2(std::max(pattern.vertexCount(), 1)) * ends;
}

} // namespace meno

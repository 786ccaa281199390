#include "core/mining/evaluator.h"

#include "core/base/ranges.h"
#include "core/mining/compression.h"

#include <cmath>

namespace meno {

Evaluator::Evaluator(const Corpus &corpus, const MiningSettings &settings)
    : m_corpus(corpus), m_settings(settings), m_positive(corpus, true), m_negative(corpus, false),
      m_untouchedNegatives(corpus.hasNegatives() ? compressedLength(false, {.pattern = {{0}, {}}}) : 0)
{}

void Evaluator::evaluate(Substructure &substructure)
{
    if (m_settings.evaluation == Evaluation::SetCover) {
        evaluateCover(substructure);
        return;
    }
    const double after = lengthOf(substructure.pattern) + compressedLength(true, substructure);
    // Subdue rewards a pattern whose instances make the negatives longer. Here any change to them counts against it,
    // and each instance there costs at least its own length, which leads the search to patterns that they lack.
    const auto negatives = static_cast<double>(instancesOn(false, substructure).size());
    const double inNegatives = std::max(std::abs(m_untouchedNegatives - compressedLength(false, substructure)),
                                        negatives * worthOfInstance(substructure.pattern));
    substructure.promise = substructure.value = valueOf(after, inNegatives);
    substructure.saved = lengthOf(m_positive) - after;
}

double Evaluator::ceilingFor(const Graph &pattern, int instances) const
{
    if (m_settings.evaluation == Evaluation::SetCover)
        return INFINITY;
    const double vertices = std::max(m_positive.vertexCount() - instances * (pattern.vertexCount() - 1.0), 1.0);
    const double edges = std::max(m_positive.edgeCount() - static_cast<double>(instances) * pattern.edgeCount(), 0.0);
    double left = vertices + edges;
    if (countsBits()) {
        // What is left is taken to cost, for each vertex and edge, what it does now, less the shorter vertex numbers.
        const double forVertex = lg(m_corpus.labelCount()) + lg(m_positive.widestRow() + 1);
        const double forEdge =
            (m_positive.graphBits() - forVertex * m_positive.vertexCount()) / std::max(m_positive.edgeCount(), 1);
        left = vertices * forVertex + edges * (forEdge - lg(m_positive.vertexCount() / vertices));
        // The widest row and the fullest cell tax every vertex and edge, and a pattern that covers much may absorb
        // them.
        const double covered = std::min(2.0 * instances * pattern.vertexCount() / m_positive.vertexCount(), 1.0);
        left -= covered * (vertices * (lg(m_positive.widestRow() + 1) - 1) + edges * lg(m_positive.fullestCell()));
    }
    return valueOf(lengthOf(pattern) + std::max(left, 0.0), 0);
}

double Evaluator::valueOf(double positivesAfter, double changeInNegatives) const
{
    // Subdue credits every pattern with what one more label costs the negatives. Large ones would make that unbounded.
    const double credit = std::min(m_untouchedNegatives - lengthOf(m_negative), positivesAfter / 2);
    return (lengthOf(m_positive) + lengthOf(m_negative)) / (positivesAfter + changeInNegatives - credit);
}

double Evaluator::ceilingBelow(const Substructure &parent) const
{
    if (m_settings.evaluation == Evaluation::SetCover && m_settings.threshold == 0) {
        const GraphSet &set = m_corpus.set();
        const auto negatives = static_cast<double>(std::ranges::count(set.isPositive, false));
        return (graphsCovered(parent, instancesOn(true, parent)) + negatives) / set.exampleCount();
    }
    if (m_settings.threshold > 0 || m_corpus.hasNegatives())
        return INFINITY;
    std::vector<bool> reached(m_corpus.components().size(), false);
    for (int embedding = 0; embedding < parent.embeddingCount(); ++embedding)
        reached[m_corpus.componentOf(parent.aVertexOf(embedding))] = true;
    Corpus::Component rest;
    for (std::size_t index = 0; index < reached.size(); ++index) {
        const Corpus::Component &component = reached[index] ? Corpus::Component() : m_corpus.components()[index];
        rest = {rest.vertices + component.vertices, rest.edges + component.edges, rest.cells + component.cells};
    }
    const double lgLabels = lg(m_corpus.labelCount());
    const double forCell = std::max(lg(rest.vertices) - lg(m_positive.widestRow()), 0.0);
    const double untouched = countsBits() ? rest.vertices * (lgLabels + (rest.edges > 0 ? 1 : 0)) +
                                                rest.edges * (1 + lgLabels) + rest.cells * forCell
                                          : rest.vertices + rest.edges;
    return lengthOf(m_positive) / (lengthOf(parent.pattern) + untouched);
}

int Evaluator::editsAllowed(const Substructure &substructure) const
{
    const Graph &pattern = substructure.pattern;
    const double size = pattern.vertexCount() + pattern.edgeCount();
    const double affordable =
        m_settings.evaluation == Evaluation::SetCover ? size : worthOfInstance(pattern) / editLength(substructure);
    return static_cast<int>(std::min(m_settings.threshold * size, affordable) + 1e-9);
}

std::vector<int> Evaluator::instancesOn(bool positive, const Substructure &substructure) const
{
    if (!m_corpus.hasNegatives())
        return indices(positive ? substructure.instanceCount : 0);
    return filtered(indices(substructure.instanceCount),
                    [&](int instance) { return m_corpus.isPositive(substructure.aVertexOf(instance)) == positive; });
}

/// The length of all of an instance but one vertex, at the graph's average.
double Evaluator::worthOfInstance(const Graph &pattern) const
{
    return (pattern.vertexCount() + pattern.edgeCount() - 1) * lengthOf(m_positive) /
           (m_positive.vertexCount() + m_positive.edgeCount());
}

double Evaluator::lengthOf(const CompressionMeter &side) const
{
    return countsBits() ? side.graphBits() : side.vertexCount() + side.edgeCount();
}

double Evaluator::lengthOf(const Graph &pattern) const
{
    return countsBits() ? descriptionLength(pattern, m_corpus.labelCount())
                        : pattern.vertexCount() + pattern.edgeCount();
}

double Evaluator::compressedLength(bool positive, const Substructure &substructure)
{
    CompressionMeter &side = positive ? m_positive : m_negative;
    const std::vector<int> instances = instancesOn(positive, substructure);
    if (side.vertexCount() == 0)
        return 0;

    double length = 0;
    if (m_settings.overlap) {
        length = rebuiltLength(positive, substructure, instances);
    } else if (countsBits()) {
        length = side.compressedBits(substructure, instances);
    } else {
        length = lengthOf(side);
        for (const int instance : instances)
            length -=
                countPresent(substructure.verticesOf(instance)) + countPresent(substructure.edgesOf(instance)) - 1;
    }
    for (const int instance : substructure.edits.empty() ? std::vector<int>() : instances)
        length += substructure.edits[instance] * editLength(substructure);
    return length;
}

/// Overlap adds edges between instances, which is simplest to measure by building the graph.
double Evaluator::rebuiltLength(bool positive, const Substructure &substructure,
                                const std::vector<int> &instances) const
{
    constexpr Label anyLabel = -1;
    constexpr Label overlap = -2;
    std::vector<bool> keep(m_corpus.graph().vertices.size());
    for (int vertex = 0; vertex < std::ssize(keep); ++vertex)
        keep[vertex] = m_corpus.isPositive(vertex) == positive;
    const Graph graph = compress(m_corpus.graph(), substructure, instances, keep, anyLabel, overlap).graph;
    if (!countsBits())
        return graph.vertexCount() + graph.edgeCount();

    int ends = 0;
    for (const Edge &edge : graph.edges)
        ends += (edge.from < std::ssize(instances) ? 1 : 0) + (edge.to < std::ssize(instances) ? 1 : 0);
    const int newLabels = !graph.edges.empty() && graph.edges.back().label == overlap ? 2 : 1;
    return descriptionLength(graph, m_corpus.labelCount() + newLabels) + lg(substructure.pattern.vertexCount()) * ends;
}

/// An edit says that one follows, which vertex or edge it changes, and to what: a label, a direction, or nothing.
double Evaluator::editLength(const Substructure &substructure) const
{
    const Graph &pattern = substructure.pattern;
    return countsBits() ? 1 + lg(pattern.vertexCount() + pattern.edgeCount()) + lg(m_corpus.labelCount() + 3) : 1;
}

double Evaluator::graphsCovered(const Substructure &substructure, const std::vector<int> &instances) const
{
    std::vector<int> examples =
        mapped(instances, [&](int each) { return m_corpus.set().exampleOf[substructure.aVertexOf(each)]; });
    sortUnique(examples);
    return static_cast<double>(examples.size());
}

void Evaluator::evaluateCover(Substructure &substructure) const
{
    const GraphSet &set = m_corpus.set();
    const std::vector<int> inNegatives = instancesOn(false, substructure);
    const double positivesCovered = graphsCovered(substructure, instancesOn(true, substructure));
    const double negativesCovered = graphsCovered(substructure, inNegatives);
    const auto positives = static_cast<double>(std::ranges::count(set.isPositive, true));
    const double negatives = set.exampleCount() - positives;
    substructure.value = (positivesCovered + negatives - negativesCovered) / set.exampleCount();

    // A positive that is lost never comes back, while a negative may yet be shed, the sooner the fewer its instances.
    constexpr double weightOfNegatives = 0.3;
    constexpr double weightOfInstances = 0.05;
    substructure.promise =
        positivesCovered / positives - weightOfNegatives * negativesCovered / std::max(negatives, 1.0) -
        weightOfInstances * static_cast<double>(inNegatives.size()) / std::max(substructure.instanceCount, 1);
}

} // namespace meno

#include "core/mining/mining_run.h"

#include "core/base/ranges.h"
#include "core/mining/compression.h"
#include "core/mining/evaluator.h"
#include "core/mining/miner.h"
#include "core/mining/near_copies.h"

namespace meno {
namespace {

std::vector<int> verticesIn(const GraphSet &set, const auto &isWanted)
{
    return filtered(indices(set.exampleOf.size()), [&](int vertex) { return isWanted(set.exampleOf[vertex]); });
}

class Runner
{
public:
    Runner(GraphSet set, MiningSettings settings, const Work &work)
        : m_settings(std::move(settings)), m_work(work), m_run{.compressed = std::move(set)}, m_set(m_run.compressed),
          m_numberOf(indices(m_set.isPositive.size()))
    {}

    MiningRun run(const GraphSet &patterns)
    {
        measure();
        for (const int index : indices(patterns.isPositive.size()))
            compressByPredefined(patterns, index);
        if (m_settings.limit == 0)
            m_settings.limit = usualLimit(m_set.graph.edgeCount());
        for (bool more = true; more;)
            more = iterate() && std::ssize(m_run.iterations) != m_settings.iterations && !m_work.stopped();
        return std::move(m_run);
    }

private:
    void measure()
    {
        const Corpus corpus(m_set);
        const CompressionMeter positives(corpus, true);
        if (positives.vertexCount() == 0)
            throw Error({}, phrase("mining", "There is no positive graph to mine."),
                        phrase("mining", "Mark at least one graph as positive."));
        m_run.vertices = positives.vertexCount();
        m_run.edges = positives.edgeCount();
        m_run.bits = positives.graphBits();
    }

    void compressByPredefined(const GraphSet &patterns, int index)
    {
        Graph pattern =
            inducedSubgraph(patterns.graph, verticesIn(patterns, [&](int example) { return example == index; }));
        if (components(pattern).size() != 1)
            throw Error({}, phrase("mining", "Predefined pattern %1 is empty or in several pieces.").arg(index + 1),
                        phrase("mining", "A pattern must be connected; begin each with a line PS."));
        pattern = m_set.inOwnLabels(std::move(pattern), patterns.labels);

        const Corpus corpus(m_set);
        const int edits = static_cast<int>(m_settings.threshold * (pattern.vertexCount() + pattern.edgeCount()) + 1e-9);
        Substructure found = withNearCopies({pattern}, corpus, {edits, m_settings.threshold}, m_work.stop);
        Evaluator(corpus, m_settings).evaluate(found);
        m_run.predefined.push_back(describe(found));
        m_run.predefined.back().label = replace(found, "PS_", index + 1);
    }

    /// Returns whether another iteration could gain anything.
    bool iterate()
    {
        const std::vector<Substructure> best = mine(m_set, m_settings, m_work);
        const bool covers = m_settings.evaluation == Evaluation::SetCover;
        const bool pays = !best.empty() && (covers || best[0].saved > 0);
        if (!pays && !m_run.iterations.empty())
            return false;
        m_run.iterations.push_back(mapped(best, [this](const Substructure &each) { return describe(each); }));
        if (!pays)
            return false;
        if (covers)
            return removePositivesWith(best[0]);
        m_run.iterations.back()[0].label = replace(best[0], "", static_cast<int>(m_run.iterations.size()));
        return true;
    }

    Finding describe(const Substructure &substructure) const
    {
        Finding finding{substructure.pattern, substructure.value, substructure.saved};
        for (const int instance : indices(substructure.instanceCount)) {
            const int example = m_set.exampleOf[substructure.aVertexOf(instance)];
            (m_set.isPositive[example] ? finding.positives : finding.negatives)
                .push_back({mapped(substructure.verticesOf(instance),
                                   [this](int v) { return v == missing ? std::string() : m_set.ids[v]; }),
                            m_numberOf[example] + 1, substructure.edits.empty() ? 0 : substructure.edits[instance]});
        }
        return finding;
    }

    /// Returns the label of the new vertices.
    Label replace(const Substructure &substructure, const std::string &prefix, int number)
    {
        // A graph that was compressed before has such labels already.
        std::string name = prefix + "SUB_" + std::to_string(number);
        while (contains(m_set.labels, name))
            name += "'";
        const Label label = m_set.labelFor(name);
        const Label overlap = m_set.labelFor(prefix + "OVERLAP_" + std::to_string(number));
        adopt(compress(m_set.graph, substructure, indices(substructure.instanceCount),
                       std::vector(m_set.ids.size(), true), label, overlap));
        for (const int instance : indices(substructure.instanceCount))
            m_set.ids[instance] = name + "#" + std::to_string(instance + 1);
        return label;
    }

    /// Returns whether any positive is left.
    bool removePositivesWith(const Substructure &substructure)
    {
        std::vector<bool> stays(m_set.isPositive.size(), true);
        for (const int instance : indices(substructure.instanceCount)) {
            const int example = m_set.exampleOf[substructure.aVertexOf(instance)];
            stays[example] = !m_set.isPositive[example];
        }
        const std::vector<int> vertices = verticesIn(m_set, [&](int example) { return stays[example]; });
        adopt({inducedSubgraph(m_set.graph, vertices), vertices});

        const std::vector<int> left = filtered(indices(stays.size()), [&](int example) { return stays[example]; });
        for (int &example : m_set.exampleOf)
            example = static_cast<int>(std::ranges::lower_bound(left, example) - left.begin());
        m_set.isPositive = mapped(left, [this](int example) -> bool { return m_set.isPositive[example]; });
        m_numberOf = mapped(left, [this](int example) { return m_numberOf[example]; });
        return contains(m_set.isPositive, true);
    }

    void adopt(Compressed compressed)
    {
        m_set.graph = std::move(compressed.graph);
        m_set.ids = mapped(compressed.origins, [this](int vertex) { return m_set.ids[vertex]; });
        m_set.exampleOf = mapped(compressed.origins, [this](int vertex) { return m_set.exampleOf[vertex]; });
    }

    MiningSettings m_settings;
    const Work &m_work;
    MiningRun m_run;
    GraphSet &m_set;
    std::vector<int> m_numberOf; ///< By graph: its place in the file, from 0.
};

} // namespace

MiningRun runMining(GraphSet set, const GraphSet &patterns, MiningSettings settings, const Work &work)
{
    return Runner(std::move(set), std::move(settings), work).run(patterns);
}

GraphSet patternsOf(const std::vector<Finding> &findings, std::vector<std::string> labels)
{
    GraphSet set{.labels = std::move(labels)};
    for (const Finding &finding : findings) {
        const int first = set.graph.vertexCount();
        for (const Label label : finding.pattern.vertices) {
            set.ids.push_back(std::to_string(set.graph.addVertex(label) - first + 1));
            set.exampleOf.push_back(set.exampleCount());
        }
        for (const Edge &edge : finding.pattern.edges)
            set.graph.edges.push_back({first + edge.from, first + edge.to, edge.label, edge.directed});
        set.isPositive.push_back(true);
    }
    return set;
}

} // namespace meno

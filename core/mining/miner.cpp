#include "core/mining/miner.h"

#include "core/base/ranges.h"
#include "core/mining/description_length.h"
#include "core/mining/expander.h"

namespace meno {
namespace {

void keepBest(std::vector<Substructure> &substructures, int count)
{
    std::ranges::stable_sort(substructures, std::greater(), &Substructure::value);
    if (std::ssize(substructures) > count)
        substructures.erase(substructures.begin() + count, substructures.end());
}

Substructure withoutSpares(Substructure substructure)
{
    substructure.keep(indices(substructure.instanceCount));
    return substructure;
}

} // namespace

std::vector<Substructure> mine(const Graph &graph, const MiningSettings &settings, const Work &work)
{
    const Adjacency adjacency(graph);
    CompressionMeter meter(graph, adjacency);
    Expander expander(graph, adjacency, settings.excluded, settings.maxVertices);

    std::vector<Substructure> best;
    for (std::vector<Substructure> beam = expander.seeds(); !beam.empty() && !work.stopped();) {
        work.progress(phrase("mining", "Mining"), beam[0].pattern.vertexCount() / (settings.maxVertices + 1.0));
        beam = expander.childrenOf(beam, work.stop);
        for (Substructure &child : beam) {
            if (work.stopped())
                return best;
            const double bits = meter.compressedBits(child);
            child.value = meter.graphBits() / bits;
            child.bitsSaved = meter.graphBits() - bits;
        }
        keepBest(beam, settings.beam);
        append(best, mapped(beam, withoutSpares));
        keepBest(best, settings.best);
    }
    return best;
}

} // namespace meno

#include "core/mining/miner.h"

#include "core/base/ranges.h"
#include "core/mining/evaluator.h"
#include "core/mining/expander.h"
#include "core/mining/near_copies.h"

#include <oneapi/tbb/enumerable_thread_specific.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <unordered_map>

namespace meno {
namespace {

/// Candidates are scored this many at a time. It is fixed, so that the result does not depend on the threads.
constexpr std::size_t batchSize = 4;
/// However many tie, a value-based beam holds at most this many times its width.
constexpr int mostTies = 64;

/// Of equal values, the earlier stays ahead.
void keepBest(std::vector<Substructure> &all, int count, double Substructure::*merit, bool countValues = false)
{
    std::ranges::stable_sort(all, std::greater(), merit);
    auto end = all.begin();
    for (int counted = 0; end != all.end() && end - all.begin() < std::ptrdiff_t{mostTies} * count; ++end) {
        const bool ties = countValues && end != all.begin() && (*(end - 1)).*merit - (*end).*merit < 1e-12;
        if (!ties && ++counted > count)
            break;
    }
    all.erase(end, all.end());
}

/// Different parents can have the same child. The one that may have most instances stands for all.
void dropIsomorphic(std::vector<Candidate> &candidates)
{
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::mostInstances);
    std::unordered_map<std::uint64_t, std::vector<std::size_t>> byHash;
    std::vector<Candidate> distinct;
    for (Candidate &candidate : candidates) {
        std::vector<std::size_t> &alike = byHash[candidate.fingerprint.hash];
        const auto isSame = [&](std::size_t index) {
            return isomorphism(candidate.pattern, candidate.fingerprint, distinct[index].pattern,
                               distinct[index].fingerprint)
                .has_value();
        };
        if (std::ranges::none_of(alike, isSame)) {
            alike.push_back(distinct.size());
            distinct.push_back(std::move(candidate));
        }
    }
    candidates = std::move(distinct);
}

class Miner
{
public:
    Miner(const GraphSet &set, const MiningSettings &settings, const Work &work)
        : m_settings(settings), m_work(work), m_corpus(set), m_tools([this] {
              return Tools{{m_corpus, m_settings}, {m_corpus, m_settings}};
          })
    {}

    std::vector<Substructure> run()
    {
        const int limit = m_settings.limit > 0 ? m_settings.limit : usualLimit(m_corpus.graph().edgeCount());
        std::vector<Substructure> beam = seeds();
        for (int expanded = 0; !beam.empty() && !m_work.stopped();) {
            std::erase_if(beam, [this](const Substructure &parent) { return !isWorthExpanding(parent); });
            keepBest(beam, limit - expanded, &Substructure::promise);
            expanded += static_cast<int>(beam.size());
            if (!beam.empty())
                showProgress(beam.front(), expanded / static_cast<double>(limit));
            beam = childrenOf(beam);
        }
        return std::move(m_best);
    }

private:
    struct Tools
    {
        Expander expander;
        Evaluator evaluator;
    };

    bool coversSets() const { return m_settings.evaluation == Evaluation::SetCover; }
    Tools &tools() { return m_tools.local(); }

    /// `function` of each element, on every thread, in the elements' order.
    template <typename Range, typename Function>
    static auto inParallel(const Range &range, const Function &function)
    {
        std::vector<std::invoke_result_t<Function, decltype(range[0])>> results(range.size());
        tbb::parallel_for(std::size_t{0}, range.size(),
                          [&](std::size_t index) { results[index] = function(range[index]); });
        return results;
    }

    std::vector<Substructure> seeds()
    {
        std::vector<Substructure> seeds = inParallel(tools().expander.seeds(), [this](Substructure seed) {
            if (!m_work.stopped())
                tools().evaluator.evaluate(seed);
            return seed;
        });
        for (const Substructure &seed : coversSets() ? seeds : std::span<const Substructure>())
            report(seed);
        keepBest(seeds, static_cast<int>(seeds.size()), &Substructure::promise);
        return seeds;
    }

    bool isWorthExpanding(const Substructure &parent)
    {
        const Evaluator &evaluator = tools().evaluator;
        if (std::ssize(m_best) == m_settings.best && evaluator.ceilingBelow(parent) <= m_best.back().value)
            return false;
        // Growing a pattern helps it to cover only by shedding negatives.
        if (coversSets())
            return !evaluator.instancesOn(false, parent).empty() ||
                   parent.pattern.vertexCount() < m_settings.minVertices;
        return true;
    }

    /// The most promising candidates are scored first, until the rest cannot get into the beam.
    std::vector<Substructure> childrenOf(const std::vector<Substructure> &parents)
    {
        std::vector<Candidate> candidates;
        for (auto &brood : inParallel(parents, [this](const Substructure &each) {
                 return tools().expander.candidatesFrom(each, m_work.stop);
             }))
            std::ranges::move(brood, std::back_inserter(candidates));
        dropIsomorphic(candidates);

        std::vector<Substructure> beam;
        std::vector<Substructure> leaders; // By value, where the beam goes by promise.
        for (auto next = candidates.begin(); next != candidates.end() && !m_work.stopped();) {
            std::vector<const Candidate *> batch;
            for (; next != candidates.end() && batch.size() < batchSize; ++next) {
                if (mayEnter(*next, beam, next - candidates.begin()))
                    batch.push_back(&*next);
            }
            for (std::optional<Substructure> &child :
                 inParallel(batch, [this](const Candidate *each) { return scored(*each); })) {
                if (child && coversSets())
                    leaders.push_back(child->withoutSpares());
                if (child)
                    beam.push_back(std::move(*child));
            }
            keepBest(beam, m_settings.beam, &Substructure::promise, m_settings.valueBased);
            keepBest(leaders, m_settings.best, &Substructure::value);
        }
        for (const Substructure &child : coversSets() ? leaders : beam)
            report(child);
        return beam;
    }

    bool mayEnter(const Candidate &candidate, const std::vector<Substructure> &beam, std::ptrdiff_t rank)
    {
        // A candidate's near copies are among its parent's, exact or not.
        const auto nearCopies = m_settings.threshold > 0 ? std::ssize(candidate.parent->edits) : 0;
        const int instances = std::max(candidate.mostInstances, static_cast<int>(nearCopies));
        const double ceiling = tools().evaluator.ceilingFor(candidate.pattern, instances);
        if (m_settings.prune && ceiling < candidate.parent->value)
            return false;
        if (m_settings.valueBased || std::ssize(beam) < m_settings.beam)
            return true;
        // One that cannot be reported is only a way on to larger ones, and the commonest few are way enough,
        // unless the way must also lead out of the negatives.
        const bool mayBeReported = std::ssize(m_best) < m_settings.best || ceiling > m_best.back().value;
        return ceiling > beam.back().value &&
               (mayBeReported || m_corpus.hasNegatives() || rank < std::ptrdiff_t{3} * m_settings.beam);
    }

    std::optional<Substructure> scored(const Candidate &candidate)
    {
        if (m_work.stopped())
            return std::nullopt;
        Substructure child = tools().expander.realise(candidate);
        tools().evaluator.evaluate(child);
        // It is ranked with its near copies, but only its exact embeddings can be grown.
        const std::optional<Substructure> tolerant = withPayingCopies(child);
        const auto positives = tools().evaluator.instancesOn(true, tolerant ? *tolerant : child).size();
        if (tolerant) {
            child.value = tolerant->value;
            child.promise = tolerant->promise;
            child.edits = tolerant->edits;
        }
        if (positives < (coversSets() ? 1 : 2) || (m_settings.prune && child.value < candidate.parent->value))
            return std::nullopt;
        return child;
    }

    /// The substructure with its near copies, as far as they add to its value. Nothing if none does.
    std::optional<Substructure> withPayingCopies(const Substructure &exact)
    {
        Evaluator &evaluator = tools().evaluator;
        const int edits = evaluator.editsAllowed(exact);
        if (edits == 0)
            return std::nullopt;
        Substructure all = withNearCopies(exact, m_corpus, {edits, m_settings.threshold}, m_work.stop);
        std::optional<Substructure> best;
        // They come closest first, so each trial leaves out the furthest of those before.
        while (all.instanceCount > exact.instanceCount) {
            evaluator.evaluate(all);
            if (m_corpus.hasNegatives())
                return all; // Leaving copies out would hide those in the negatives.
            if (all.value > (best ? best->value : exact.value))
                best = all;
            const int furthest = *std::max_element(all.edits.begin(), all.edits.end());
            const auto closer = filtered(indices(all.instanceCount),
                                         [&](int i) { return all.edits[i] < furthest || i < exact.instanceCount; });
            all = all.with(closer);
            all.edits = mapped(closer, [&](int index) { return all.edits[index]; });
            all.instanceCount = static_cast<int>(closer.size());
        }
        return best;
    }

    void report(const Substructure &found)
    {
        const bool isFull = std::ssize(m_best) == m_settings.best;
        if (found.pattern.vertexCount() < m_settings.minVertices || (isFull && found.value <= m_best.back().value))
            return;
        Substructure complete = found.withoutSpares();
        if (!found.edits.empty()) {
            complete.edits.clear();
            tools().evaluator.evaluate(complete);
            complete = withPayingCopies(complete).value_or(complete);
        } else if (m_corpus.hasNegatives() && !m_settings.overlap) {
            // Embeddings are dropped at busy vertices, and one that is missed in the negatives would flatter the
            // pattern.
            complete = withNearCopies(complete, m_corpus, {}, m_work.stop);
            tools().evaluator.evaluate(complete);
        }
        m_best.push_back(std::move(complete));
        keepBest(m_best, m_settings.best, &Substructure::value);
    }

    void showProgress(const Substructure &leader, double shareOfLimit) const
    {
        const double shareOfSize =
            m_settings.maxVertices > 0 ? leader.pattern.vertexCount() / (m_settings.maxVertices + 1.0) : 0;
        m_work.progress(phrase("mining", "Mining patterns of size %1").arg(leader.pattern.edgeCount() + 1),
                        std::max(shareOfLimit, shareOfSize));
    }

    const MiningSettings &m_settings;
    const Work &m_work;
    Corpus m_corpus;
    tbb::enumerable_thread_specific<Tools> m_tools;
    std::vector<Substructure> m_best;
};

} // namespace

std::vector<Substructure> mine(const GraphSet &set, const MiningSettings &settings, const Work &work)
{
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena arena(settings.threads > 0 ? std::min(settings.threads, cores) : cores);
    return arena.execute([&] { return Miner(set, settings, work).run(); });
}

std::vector<Substructure> mine(const Graph &graph, const MiningSettings &settings, const Work &work)
{
    return mine(asGraphSet(graph), settings, work);
}

} // namespace meno

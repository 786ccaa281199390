#pragma once

#include "core/graph/isomorphism.h"
#include "core/mining/corpus.h"
#include "core/mining/packer.h"
#include "core/mining/settings.h"
#include "core/mining/substructure.h"

#include <stop_token>

namespace meno {

/// A pattern one edge larger than its parent, with its embeddings not yet written out: most never need to be.
struct Candidate
{
    struct Occurrence
    {
        int embedding; ///< Of the parent.
        int edge;
        int far; ///< The end that may be new.
    };

    /// One way to get the pattern from the parent.
    struct Way
    {
        Isomorphism toPattern; ///< From the parent with the new edge, and any new vertex, last.
        std::vector<Occurrence> occurrences;
    };

    const Substructure *parent;
    Graph pattern;
    Fingerprint fingerprint;
    std::vector<Way> ways{};
    int mostInstances = 0; ///< Positive ones: an upper bound.
};

/// Grows substructures by one edge in every way that the graph allows. It has scratch space, so each thread needs
/// its own.
class Expander
{
public:
    /// Both must outlive the expander.
    Expander(const Corpus &corpus, const MiningSettings &settings);

    /// One single-vertex substructure for each label that enough positive vertices have.
    std::vector<Substructure> seeds() const;

    /// No two of them isomorphic. They refer to the parent.
    std::vector<Candidate> candidatesFrom(const Substructure &parent, const std::stop_token &stop);

    /// Writes out the embeddings, and chooses the instances among them.
    Substructure realise(const Candidate &candidate);

    /// The fewest exact positive instances of a pattern that is worth scoring.
    int fewestInstances() const;

private:
    class Extensions;

    void collect(const Substructure &parent, int embedding, Extensions &extensions);
    void offer(const Corpus::Arc &arc, int place, int size, int embedding, Extensions &extensions) const;
    int mostInstances(const Candidate &candidate);
    bool isExcluded(Label label) const { return label < std::ssize(m_settings.excluded) && m_settings.excluded[label]; }

    const Corpus &m_corpus;
    const MiningSettings &m_settings;
    int m_embeddingsAtVertex;
    Packer m_packer;
    std::vector<bool> m_inEmbedding; ///< By vertex, for the embedding at hand. As bits, they stay in the cache.
    std::vector<int> m_placeOf;      ///< By vertex, for those in it.
    std::vector<bool> m_inUse;       ///< By edge: whether the embedding at hand has it.
    std::vector<int> m_inComponent;
    std::vector<int> m_reached;
};

} // namespace meno

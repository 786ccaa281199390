#pragma once

#include "core/discovery/appraiser.h"
#include "core/discovery/discovery.h"

namespace meno {

/// Mines the subgraph that should be the next concept.
///
/// "A ring and any two of its hydrogens" compresses better than the ring, and "a floor and any three things on it"
/// better than most things, but neither is a thing: each matches in many overlapping ways. So a subgraph's merit is
/// the bits that it saves, times the share of its matches that stand apart, times the square of its cohesion.
class Proposer
{
public:
    enum class Wanted : std::uint8_t {
        Things, ///< Firm, and no arrangement.
        Pairs,  ///< An arrangement of two, or a star or a chain of such pairs.
        Any,
    };

    /// The references must outlive the proposer.
    Proposer(const CompressedScene &scene, const Library &library, const DiscoverySettings &settings);

    /// Nothing if no subgraph saves bits. None is proposed twice, nor one that the person rejected.
    std::optional<Nominee> next(Recogniser &recogniser, Wanted wanted, const Work &work);

private:
    class Round;

    bool wasRejected(const Definition &subgraph) const;

    const CompressedScene &m_scene;
    const Library &m_library;
    const DiscoverySettings &m_settings;
    std::set<Term> m_passedOver;
};

} // namespace meno

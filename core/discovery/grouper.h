#pragma once

#include "core/discovery/discovery.h"

namespace meno {

/// Decides what a mined subgraph does to the library.
class Grouper
{
public:
    /// The library must outlive it, and may change meanwhile.
    Grouper(const Scene &scene, const Library &library, const Thresholds &thresholds, std::stop_token stop);

    /// Adds a subgraph to the group it resembles and generalises that group's concept to cover it.
    /// If no consistent generalisation exists, the subgraph founds a group of its own.
    DiscoveryStep absorb(Member member) const;
    DiscoveryStep found(const Member &member) const;
    /// A rare piece of a concept that is too little to be even a damaged copy of it.
    bool isDebris(const Member &piece) const;
    /// "A lamp on a desk", where a desk is a table with a chair, and "a lamp on a table" is known. It is news
    /// if nearly every desk has one: a train is an engine with a chain of cars.
    bool saysNothingNew(const Definition &subgraph, int instances) const;

    /// The most instances that it has had in one scene.
    int seenOf(const Concept &known) const;
    void noteInstances(const Concept &known, int count) { m_folded[known.id] += count; }

private:
    bool isRarePieceOf(const Concept &group, const Member &member) const;
    bool isDamagedCopy(const Member &member, const Concept &group) const;
    bool isCompletedBy(const Member &member, const Concept &group) const;
    std::optional<Definition> generalisationOf(const Concept &group) const;

    const Library &m_library;
    Thresholds m_thresholds;
    std::stop_token m_stop;
    std::set<std::string> m_relationNames;
    std::map<int, int> m_folded; ///< Instances in this scene, by concept.
};

} // namespace meno

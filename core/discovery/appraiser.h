#pragma once

#include "core/discovery/cohesion.h"
#include "core/discovery/repeats.h"
#include "core/discovery/wholeness.h"

namespace meno {

struct Nominee
{
    Definition subgraph;
    CompressedScene::Placement placement;
    int instances = 0; ///< That stood apart when it was mined.
    Ties ties{};
    double reach = 0;     ///< The least share that its instances take of any concept that they are made of.
    double bitsAlone = 0; ///< What it would have saved, if a rival has since taken some of its objects.

    /// The share of its matches that stand apart.
    double distinctness() const;
    /// Firm, and with all its sides: an open ring matches every closed one, and must not be folded in its place.
    bool standsWhole() const;
    /// How many fewer vertices the graph would have.
    int verticesFolded() const;
};

/// Works out what a pattern would be as a concept, in the graph as it is now.
class Appraiser
{
public:
    /// The references must outlive it. `passedOver` has the keys of subgraphs to skip, and gains those too costly to
    /// match.
    Appraiser(const CompressedScene &scene, Recogniser &recogniser, int mostObjects, std::set<Term> &passedOver);

    /// The graph without its hubs.
    const Graph &graph() const { return m_graph; }
    const Surroundings &surroundings() const { return m_surroundings; }
    Ties tiesOf(const Substructure &mined) const;

    /// As a star or a chain, if it is one. Nothing for a coincidence, for what does not repeat, and for what matches
    /// in many overlapping ways.
    std::optional<Nominee> proposalFor(const Substructure &mined);
    std::optional<Nominee> proposalFor(const Graph &pattern) { return proposalFor(Substructure{pattern}); }

    bool savesBits(const Nominee &proposal) const;

private:
    std::optional<Nominee> placed(const Definition &subgraph, const Substructure &mined);
    double reachOf(const CompressedScene::Placement &placement) const;
    std::vector<std::vector<int>> nearCopiesOf(const Substructure &mined, const Nominee &proposal) const;

    const CompressedScene &m_scene;
    Recogniser &m_recogniser;
    std::set<Term> &m_passedOver;
    Graph m_graph;
    Surroundings m_surroundings{m_graph, m_scene.vocabulary()};
    TieMeter m_ties{m_graph, m_scene.vocabulary()};
    RepeatFinder m_repeats;
    std::map<Term, std::optional<Nominee>> m_tried;
    int m_patience = 1'000'000; ///< Steps of matching for a subgraph, beyond those for the size of the graph.
};

} // namespace meno

#pragma once

#include "core/concepts/recogniser.h"
#include "core/discovery/compressed_scene.h"

namespace meno {

/// Asks of a subgraph how often its like parts really come, and answers with the definition that says so.
class RepeatFinder
{
public:
    RepeatFinder(const CompressedScene &scene, Recogniser &recogniser, int mostObjects)
        : m_scene(scene), m_recogniser(recogniser), m_mostObjects(mostObjects)
    {}

    /// A chain if it is a path of like units whose lengths vary, and a star if the number of like parts on a centre
    /// does. If that number is steady but not the subgraph's, the subgraph with that number. Else nothing.
    /// `seenBefore` instances of just this size are counted in.
    std::optional<Definition> reshaped(const Definition &subgraph, int seenBefore = 0);

private:
    std::optional<Definition> asChain(const Definition &subgraph, int seenBefore);
    std::optional<Definition> asStar(const Definition &subgraph, const std::vector<std::vector<std::string>> &twins,
                                     int seenBefore);
    const CompressedScene::Placement &placementOf(const Definition &probe);

    const CompressedScene &m_scene;
    Recogniser &m_recogniser;
    int m_mostObjects;
    Adjacency m_adjacency{m_scene.graph()};
    std::map<Term, CompressedScene::Placement> m_placements;
};

} // namespace meno

#pragma once

#include "core/graph/scene_graph.h"

namespace meno {

/// A scene's graph while instances of concepts are folded into single vertices, level upon level.
class CompressedScene
{
public:
    /// Where a definition's instances lie in the graph as it is now.
    struct Placement
    {
        std::vector<std::vector<int>> apart;  ///< The vertices of as many instances as can be folded together.
        std::size_t all = 0;                  ///< How many could be folded, were there no others.
        std::vector<std::vector<int>> near{}; ///< Inexact instances, which are folded as damaged copies.
    };

    /// The scene must outlive this.
    explicit CompressedScene(const Scene &scene);

    const Graph &graph() const { return m_current.graph; }
    const Vocabulary &vocabulary() const { return m_vocabulary; }

    /// The description length of the graph as it is now, and of all that is needed to unfold it.
    double bits() const;

    /// Instances that cut through a composite are left out.
    Placement place(const Definition &definition, const std::vector<Terms> &instances) const;

    double bitsSavedBy(const Definition &definition, const Placement &placement) const;

    /// `damaged` copies are labelled apart from the concept's true instances.
    void fold(const std::string &conceptName, const Definition &definition, const Placement &placement,
              bool damaged = false);

private:
    std::vector<int> verticesOf(const Terms &objects) const;
    double bitsToUnfold(const Definition &definition, int instances, int labelCount) const;

    const Scene &m_scene;
    Schema m_schema;
    Vocabulary m_vocabulary;
    std::vector<Composite> m_composites;
    SceneGraph m_current;
    double m_unfoldingBits = 0;
};

} // namespace meno

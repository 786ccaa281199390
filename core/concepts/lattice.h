#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"

namespace meno {

/// The library's concepts, but for rejected ones, in two orders. Neither has an edge that follows from its others.
struct Lattice
{
    /// Positions in `concepts`.
    using Edge = std::pair<int, int>;

    std::vector<const Concept *> concepts; ///< Ranked. They point into the library.
    std::vector<Edge> generality{};        ///< From the more general to the more specific.
    std::vector<Edge> parts{};             ///< From the part to the whole.

    /// If the work is stopped, some edges of generality are missing.
    static Lattice of(const Library &library, const Work &work = {});

    /// For each concept, the length of the longest way down to it along edges of either kind.
    std::vector<int> layers() const;
};

/// Its parts, their parts, and so on.
std::vector<const Concept *> partsWithin(const Concept &whole, const Library &library);
/// The concept, and then those.
std::vector<const Concept *> withItsParts(const Concept &whole, const Library &library);

} // namespace meno

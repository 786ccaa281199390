#pragma once

#include "core/base/work.h"
#include "core/blocks/parser.h"
#include "core/concepts/library.h"

namespace meno::blocks {

/// Looks at structures with a library in mind. A structure is an instance of a concept if the facts of any parse, in
/// any of the four turns, match a clause; so it does not matter which parse was taught.
class Inspector
{
public:
    /// The library must outlive this.
    explicit Inspector(const Library &library, Work work = {}) : m_library(library), m_work(std::move(work)) {}

    /// The concepts that were taught from blocks, and are not rejected.
    std::vector<const Concept *> shapes() const;
    bool isInstance(const Structure &structure, const Concept &shape) { return !facingsOf(structure, shape).empty(); }
    /// The parses to offer a teacher, the simplest first. There is one at least, unless the structure is empty.
    std::vector<Parse> parsesOf(const Structure &structure, bool byColour);
    /// For a parser, which must not outlive this.
    KnownShape asPart(const Concept &shape);
    /// Whether a search met its limit, so that an instance may have been missed.
    bool wasCut() const { return m_wasCut; }

private:
    std::set<int> facingsOf(const Structure &structure, const Concept &shape);
    std::set<int> facingsOf(const Structure &structure, const Concept &shape, const Definition &definition);
    bool matches(const Parse &parse, const Concept &shape, const Definition &definition) const;
    std::vector<const Concept *> partsOf(const Definition &definition) const;
    int mostBoxesIn(const Concept &shape, int depth = 0) const;

    const Library &m_library;
    Work m_work;
    std::map<std::pair<std::string, Structure>, std::set<int>> m_facings;
    bool m_wasCut = false;
};

bool isOfBlocks(const Concept &known);

} // namespace meno::blocks

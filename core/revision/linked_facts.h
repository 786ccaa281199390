#pragma once

#include "core/logic/clause.h"

#include <unordered_map>
#include <unordered_set>

namespace meno {

/// Ground facts, found by the things that they are about.
///
/// A link goes only through an object: a term that some fact has as its first argument. So `colour(a, red)` does not
/// lead on to everything else that is red. A number that names an object is a mere value in the other arguments.
class LinkedFacts
{
public:
    LinkedFacts() = default;
    explicit LinkedFacts(Terms facts);

    const Terms &all() const { return m_facts; }
    bool contains(const Term &fact) const { return m_known.contains(fact); }

    /// The facts that are at most `depth` links from a term of the clause, and those that are only about objects in
    /// these. They keep their order.
    Terms around(const Clause &clause, int depth) const;

private:
    using TermTable = std::unordered_set<Term, TermHash>;

    Terms objectsIn(const Term &literal) const;
    const std::vector<int> &mentionsOf(const Term &term) const;

    Terms m_facts;
    TermTable m_known;
    TermTable m_objects;
    std::unordered_map<Term, std::vector<int>, TermHash> m_mentions;
};

} // namespace meno

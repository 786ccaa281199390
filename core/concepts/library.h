#pragma once

#include "core/concepts/concept.h"

namespace meno {

/// The concepts that every method reads and writes, oldest first. Names are unique.
class Library
{
public:
    const std::vector<Concept> &concepts() const { return m_concepts; }
    const Concept *named(const std::string &name) const;
    const Concept *withId(int id) const;

    /// Replaces the concept that has this id, or else adds it.
    void put(Concept entry);

    /// A concept ready to be put: it has its level, and the id of the concept with that name or else a new one.
    Concept draft(const std::string &name, Origin origin, std::vector<Definition> definitions) const;
    /// The first of c1, c2, … that is neither a concept's name, past or present, nor in `taken`.
    std::string freshName(const std::set<std::string> &taken) const;

    /// The concepts that a body uses, as composites or by calling them.
    std::vector<const Concept *> partsOf(const Concept &whole) const;
    std::vector<const Concept *> unrejected() const;
    /// Those, and any rejected ones that they are built on.
    std::vector<const Concept *> inUse() const;

    /// All of them, with those first that a person is likeliest to have a name for.
    std::vector<const Concept *> ranked() const;

    /// The concepts that change when one is renamed: itself, and those built on it.
    std::vector<Concept> renamed(int id, const std::string &name) const;

    bool operator==(const Library &) const = default;

private:
    int nextId() const;

    std::vector<Concept> m_concepts;
};

} // namespace meno

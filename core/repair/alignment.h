#pragma once

#include "core/repair/judge.h"

namespace meno::repair {

/// How a definition lies on some objects. A composite's value is the sorted list of its objects.
struct Alignment
{
    Substitution values{};
    Terms failing{};  ///< The literals that do not hold.
    Terms leftOver{}; ///< The objects that no variable stands for.

    std::size_t misfit() const { return failing.size() + leftOver.size(); }
};

/// A few objects of a scene, and all that is true of them and of the composites among them.
class Excerpt
{
public:
    /// `composites` are ground instance literals. The situation must outlive this.
    Excerpt(const Situation &situation, Terms objects, Terms composites);
    /// With the instances of the concept's parts that lie within the objects.
    Excerpt(Judge &judge, const Concept &whole, int where, const Terms &objects);

    const Terms &composites() const { return m_composites; }
    /// A relation of an object is here for each composite that has the object too.
    const Terms &facts() const { return m_facts; }

    /// The ways in which the definition fits best, a few at most and one at least. Of a star or a chain, one match.
    std::vector<Alignment> alignmentsOf(const Definition &definition) const;
    /// The groups into which facts join some of the objects.
    std::vector<Terms> clustersOf(const Terms &objects) const;
    /// The further groups that there are if any one link between two of the objects is cut.
    std::vector<Terms> piecesOf(const Terms &objects) const;

private:
    class Search;
    using Link = std::pair<int, int>;

    std::set<Link> linksAmong(const Terms &objects) const;
    static std::vector<Terms> groupsOf(const Terms &objects, const std::set<Link> &links);

    const Situation &m_situation;
    Terms m_objects;
    Terms m_composites;
    Terms m_facts;
};

/// The instances of these concepts that have no other objects, as ground instance literals.
Terms compositesWithin(const Terms &objects, const std::vector<const Concept *> &concepts, Judge &judge, int where);

/// Those of a composite, or else the object alone.
Terms objectsIn(const Term &value);

} // namespace meno::repair

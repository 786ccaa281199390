#pragma once

#include "core/concepts/library.h"
#include "core/logic/query.h"
#include "core/prolog/sandbox.h"

namespace meno {

/// Finds the instances of concepts in one scene, and remembers them. It must be replaced when a definition changes.
class Recogniser
{
public:
    /// The objects of an instance, composites expanded, in rising order.
    using Instance = std::vector<Symbol>;

    struct Budget
    {
        std::size_t instances;
        std::int64_t steps;
    };

    struct Matches
    {
        std::vector<Instance> instances;
        Terms heads;          ///< Of a concept that was not discovered: its head as each match makes it true.
        bool complete = true; ///< False if the budget ran out or the work was stopped.
    };

    /// The scene and the library must outlive the recogniser. The library may grow meanwhile.
    Recogniser(const Scene &scene, const Library &library, Work work = {},
               prolog::Trust trust = prolog::Trust::Sandboxed);

    /// Each instance once, and none that lies within another. Warns if the list had to be cut short.
    const Matches &matchesOf(const Concept &known);
    /// The same for a concept that is on trial: nothing is remembered and nothing is reported.
    Matches tryOut(const Concept &candidate, const Budget &budget);
    /// Ample for any concept whose instances hardly overlap.
    Budget usualBudget() const { return {10'000 + m_scene.facts.size(), 500'000'000}; }

    /// The objects of every instance. Each list, and the list of them, is in Prolog's standard order.
    std::vector<Terms> objectsOf(const Matches &matches) const;
    std::vector<Terms> instancesOf(const Concept &known) { return objectsOf(matchesOf(known)); }
    /// Near misses, apart from the instances: each lacks one part or one relation, or has one part of another type.
    std::vector<Terms> damagedCopiesOf(const Concept &known);
    /// Each once.
    Terms objectsInInstancesOf(const Concept &known);

private:
    void provide(const Concept &part);
    void provideEitherWay(const std::string &relation);
    void match(const Definition &definition, bool withHeads, const Budget &budget, Matches &matches);
    Matches runAsProlog(const Concept &written);

    const Scene &m_scene;
    const Library &m_library;
    Work m_work;
    prolog::Trust m_trust;
    FactStore m_store;
    std::map<std::string, Matches> m_known;
    std::set<std::string> m_providedConcepts;
    std::set<std::string> m_providedRelations;
};

} // namespace meno

#pragma once

#include "core/teaching/example.h"

/// Teaching more about a concept that the library has. The example is one of its instances. The clause keeps all that
/// it says, and gains constraints on the values of that instance's objects.
namespace meno {

struct InstanceExample
{
    int definition; ///< The one that the instance matches. Plain Prolog is refined in all its clauses.
    Scene scene;    ///< What each variable stands for, and the facts that give values to those objects.
};

/// Nothing if the objects are no instance of the concept.
std::optional<InstanceExample> exampleFrom(const Scene &scene, const Library &library, const Concept &known,
                                           const Terms &objects, const Work &work = {});

class Refinement
{
public:
    /// `known` is the concept as it was when the example was taken.
    Refinement(const Concept &known, const InstanceExample &example);

    /// The clause without its constraints, and with a literal for every value of the example.
    const Generalisation &generalisation() const { return m_generalisation; }
    /// The constraints that the clause has already.
    Terms given() const;

    /// The concept, perhaps renamed since, with the constraints `after` in place of those `before`.
    Concept revised(Concept current, const Terms &before, const Terms &after) const;

private:
    Terms additionsFor(const Terms &constraints) const;

    int m_index;
    Definition m_base;
    Terms m_values;
    Generalisation m_generalisation;
};

} // namespace meno

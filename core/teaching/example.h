#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"
#include "core/planning/plan.h"

namespace meno {

/// One use of a value in the example, which the clause holds as a variable.
struct Slot
{
    std::string variable;
    Term value;            ///< In the first example.
    std::string attribute; ///< Its predicate and position: slots that share it measure the same kind of thing.
    bool parameter;        ///< It belongs to the example as a whole, not to a part.

    /// Arithmetic is exact on it. Other values can only be equal or not.
    bool isNumeric() const;
};

/// GOCI's bootstrap theory: the examples with every object and every use of a value turned into a variable.
struct Generalisation
{
    Definition definition;
    std::vector<Slot> slots;
    std::vector<Substitution> examples; ///< How each example binds the variables.
    Terms otherFacts;                   ///< Of the scene, which the first example's clause does not hold.
    /// Plans a ground example, or gives nothing if it finds no plan. If it is empty, the generic domain plans.
    std::function<std::optional<Plan>(const Clause &groundExample, const Work &)> planner{};

    /// The head and the facts of the first example, with other values. Slots that `values` lacks stay variables.
    Clause exampleWith(Substitution values) const;
};

/// The heads that a scene's `example/1` facts name. Throws `Error` unless they are examples of one concept.
Terms examplesOf(const Scene &scene);

/// Takes all that is connected to the first example, less what a further example lacks. A part that is an instance
/// of a taught or written concept is described by that concept. Throws `Error` if there is nothing to learn from.
Generalisation generalise(const Scene &scene, const Library &library, const Work &work = {});

} // namespace meno

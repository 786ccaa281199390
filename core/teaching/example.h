#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"
#include "core/planning/plan.h"

#include <memory>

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

struct DescribedExamples;

/// GOCI's bootstrap theory: the examples with every object and every use of a value turned into a variable.
struct Generalisation
{
    Definition definition;
    std::vector<Slot> slots;
    std::vector<Substitution> examples; ///< How each example binds the variables.
    Terms otherFacts;                   ///< Of the scene: those inside known parts, and those about other things.
    /// Plans a ground example, or gives nothing if it finds no plan. If it is empty, the generic domain plans.
    std::function<std::optional<Plan>(const Clause &groundExample, const Work &)> planner{};
    Terms heads{};        ///< Of the examples.
    bool partial = false; ///< Every example has something that the clause lacks.
    std::shared_ptr<const DescribedExamples> source{};

    /// The head and the facts of the first example, with other values. Slots that `values` lacks stay variables.
    Clause exampleWith(Substitution values) const;
    /// Without these literals, the literals about these object variables, and what only they connect to the head.
    /// Nothing if that is the whole body.
    std::optional<Generalisation> without(const Terms &struck) const;
};

/// The heads that a scene's `example/1` facts name. Throws `Error` unless they are examples of one concept.
Terms examplesOf(const Scene &scene);

/// Takes all that is connected to the first example, less what a further example lacks. A part that is an instance
/// of a taught or written concept is described by that concept. Throws `Error` if there is nothing to learn from.
Generalisation generalise(const Scene &scene, const Library &library, const Work &work = {});
/// The same for some of the examples of a generalisation, given by their places in it.
Generalisation generaliseOnly(const std::vector<int> &examples, const Generalisation &all);

/// The variables of `to` for the value variables of `from`, where both stand for the same value of an example.
Substitution renamingBetween(const Generalisation &from, const Generalisation &to);

} // namespace meno

#pragma once

#include "core/logic/clause.h"
#include "core/logic/scene.h"

namespace meno {

/// A clause as Meno reads it: distinct object variables stand for distinct objects, and distinct literals for
/// distinct facts. A variable may stand for a composite, an instance of another concept (see `instanceLiteral`);
/// a relation holds of a composite when it holds of one of its objects.
struct Definition
{
    /// A part of a star. The clause has it once, and an instance has it as often as the rest of the clause allows.
    struct Limb
    {
        std::vector<std::string> objects; ///< The first is the one that is counted.
        int least = 2;

        bool operator==(const Limb &) const = default;
    };

    Clause clause;
    std::vector<std::string> objects;  ///< The variables that stand for objects; the others stand for values.
    std::set<std::string> symmetric{}; ///< Relations that may hold in either direction.
    std::vector<Limb> limbs{};
    /// If not 0, the clause is one link between two units, and an instance is all that such links join: a chain of at
    /// least this many units.
    int leastInChain = 0;

    bool repeats() const { return !limbs.empty() || leastInChain > 0; }

    bool isObject(const Term &term) const;
    bool isSymmetric(const Term &literal) const { return literal.arity() == 2 && symmetric.contains(literal.name); }

    bool operator==(const Definition &) const = default;
};

/// "`object` is an instance of the concept": `meno_instance(c1, A)`, which people are shown as `c1(A)`.
Term instanceLiteral(const std::string &conceptName, Term object);
bool isInstanceLiteral(const Term &literal);
/// Says what an object is: a unary literal, or an instance literal.
bool isTypeLiteral(const Term &literal);

/// The clause in the papers' notation, with `c1(A)` for an instance literal.
Clause shown(const Definition &definition);

/// A definition in the form that discovery gives: its variables are A, B, … in the order that runs quickly, and its
/// head has one argument for each object.
Definition tidied(const std::string &name, const Definition &definition);

/// What repeats, as files and sessions have it: a list of `limb(Variables, Least)`, or of `chain(Least)`.
Term repeatsOf(const Definition &definition);
Definition withRepeats(Definition definition, const Term &repeats);

/// The smallest instance of a star or a chain, with `extra` more of whatever repeats, as a definition of fixed size.
Definition unrolled(const Definition &definition, int extra = 0);

/// The body as a scene in which each variable is an atom of its own, and an instance literal is a type.
Scene frozen(const Definition &definition);

} // namespace meno

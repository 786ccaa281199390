#pragma once

#include "core/logic/term.h"

#include <optional>

/// What PDDL and HDDL files say. An object is an atom, `?x` is a variable, and a fact, a task and a step are terms.
/// PDDL ignores case, so the readers spell each name as its declaration does.
namespace meno::planning {

struct Typed
{
    std::string name;
    std::string type = "object";
};

using Typeds = std::vector<Typed>;

/// A condition or an effect.
struct Formula
{
    enum class Kind : std::uint8_t { And, Or, Not, Fact, Equal, ForAll, Exists, When };

    Kind kind = Kind::And;
    Term fact{};                  ///< Also of an equality, as `=(A, B)`.
    std::vector<Formula> parts{}; ///< Of `When`: the condition, then the effect.
    Typeds variables{};
};

struct Signature
{
    std::string name;
    Typeds parameters{};

    /// The parameters as the arguments of `call` bind them.
    Substitution bindingFor(const Term &call) const;
};

struct Action : Signature
{
    Formula precondition{};
    Formula effect{};
};

/// One way to do a task.
struct Method : Signature
{
    Term task{};
    Formula precondition{};
    Terms subtasks{};
    bool isTotallyOrdered = true; ///< If not, `subtasks` has one of the orders that it allows.
};

struct Domain
{
    std::string name;
    std::multimap<std::string, std::string> supertypes{};
    Typeds constants{};
    std::vector<Signature> predicates{};
    std::vector<Signature> tasks{};
    std::vector<Method> methods{};
    std::vector<Action> actions{};

    bool isA(const std::string &type, const std::string &supertype) const;
    const Action *action(const std::string &called) const;
};

struct Problem
{
    std::string name;
    Typeds objects{}; ///< With the domain's constants.
    Terms start{};
    Formula goal{};
    std::optional<Method> network{}; ///< The tasks to be done. A PDDL problem has none, and any steps will do.
};

/// A problem in its domain.
class World
{
public:
    World(Domain domain, Problem problem);

    const Domain &domain() const { return m_domain; }
    const Problem &problem() const { return m_problem; }

    const Terms &objectsOf(const std::string &type) const;
    bool isA(const Term &object, const std::string &type) const;
    /// Each way to give the variables objects of their types, added to `binding`.
    std::vector<Substitution> extensions(const Substitution &binding, const Typeds &variables) const;

private:
    Domain m_domain;
    Problem m_problem;
    std::map<std::string, Terms> m_objects; ///< By type, sorted.
};

/// The conditions that must all hold: the formula, with nested `And`s opened.
std::vector<const Formula *> conjunctsOf(const Formula &formula);

/// As PDDL writes them: `(grasp left shot1)`.
std::string pddlText(const Term &term);
std::string pddlText(const Formula &formula, const Substitution &binding);
/// One step a line.
std::string planText(const Terms &steps);

} // namespace meno::planning

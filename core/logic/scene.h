#pragma once

#include "core/logic/term.h"

#include <set>
#include <unordered_set>

namespace meno {

enum class Role : std::uint8_t { Object, Value };

struct Spot
{
    double x = 0;
    double y = 0; ///< Upwards.

    bool operator==(const Spot &) const = default;
};

/// Where an object is. Its scene's domain says what the spots mean: an atom's centre, a wall's ends, a box's corners.
using Outline = std::vector<Spot>;

/// The ground facts of one input. Its objects are its own: `w1` in two scenes is two objects.
struct Scene
{
    /// One of the graphs of a file that holds several.
    struct Example
    {
        Terms objects;
        bool positive = true;

        bool operator==(const Example &) const = default;
    };

    std::string name;
    Terms facts;
    std::set<std::string> declaredSymmetric;
    std::map<Predicate, std::vector<Role>> declaredRoles;
    std::vector<Example> examples{}; ///< None if the whole scene is one positive example.
    std::string domain{};            ///< How to draw it, such as "floors". Empty if it has no geometry.
    std::map<Term, Outline> outlines{};

    /// The facts, and the mirror of each fact of a relation that was declared symmetric.
    Terms closedFacts() const;

    bool operator==(const Scene &) const = default;
};

/// What a scene's facts show about its vocabulary: which arguments are objects, and which relations are symmetric.
class Schema
{
public:
    explicit Schema(const Scene &scene);

    /// An atom is an object if it is the first argument of any fact or shares a column with one, unless a
    /// declaration says otherwise.
    bool isObject(const Term &fact, int position) const;
    Terms objectsOf(const Term &fact) const;

    /// Declared so, or every fact has its mirror.
    const std::set<std::string> &symmetric() const { return m_symmetric; }
    bool isSymmetric(const Term &fact) const { return fact.arity() == 2 && m_symmetric.contains(fact.name); }

private:
    void findObjectColumns(const Terms &facts);
    void findSymmetricRelations(const Terms &facts);

    std::map<Predicate, std::vector<Role>> m_declaredRoles;
    std::map<Predicate, std::vector<Role>> m_roles;
    std::set<std::string> m_symmetric;
};

using TermSet = std::unordered_set<Term, TermHash>;

/// Names that the export's own predicates have, or that the matcher takes for tests.
bool isMenosOwn(const Predicate &predicate);

/// `r(b,a)` for `r(a,b)`.
Term mirrored(Term literal);

} // namespace meno

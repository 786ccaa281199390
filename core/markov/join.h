#pragma once

#include "core/markov/clausal_form.h"

namespace meno::markov {

/// The constant of each variable of a clause.
using Binding = std::vector<int>;

GroundAtom groundAtomOf(const WorldClause::Literal &literal, const Binding &binding, const World &world);

/// Finds the groundings of a clause that the evidence does not make true. It takes a negative literal's atoms from the
/// evidence, and counts parts that share no variable apart, so most groundings are never looked at.
class Join
{
public:
    /// Lists the values of the variables that unknown atoms can have, and counts those of the others.
    static Join ofOpenGroundings(const WorldClause &clause, const World &world);
    /// Lists the values of all the variables.
    static Join ofAllGroundings(const WorldClause &clause, const World &world);
    /// Counts the false groundings in which a literal is a given atom, and no earlier literal is.
    static Join around(const WorldClause &clause, int literal, const World &world);

    /// An estimate of the bindings that are listed, and of the steps of one run.
    double listings() const { return m_listings; }
    double cost() const { return m_cost; }

    /// Each binding stands for so many groundings. `visit` returns whether to go on.
    void forEach(const std::function<bool(const Binding &, double)> &visit);
    /// As if the atom made the literal false, and the `cleared` atom of its predicate, if any, were false.
    double countAround(std::int64_t atom, std::int64_t cleared = -1);

private:
    struct Step;

    /// What is left to do once some variables are bound.
    struct Plan
    {
        std::vector<int> checks{};
        std::vector<Step> parts{}; ///< They share no variable. While listing there is just one.
    };

    struct Step
    {
        enum class Kind : std::uint8_t { Constants, Atoms, Absences };

        Kind kind = Kind::Constants;
        int subject = 0;           ///< The variable, or else the literal.
        int keyColumn = -1;        ///< One that is known beforehand.
        std::vector<bool> binds{}; ///< For each column: it is the first to have its variable.
        bool isListed = false;
        Plan rest{};
    };

    Join(const WorldClause &clause, const World &world);

    Plan planFor(const std::vector<int> &literals, const std::vector<bool> &bound, double runs);
    std::vector<std::vector<int>> independentParts(const std::vector<int> &literals,
                                                   const std::vector<bool> &bound) const;
    Step stepFor(std::vector<int> literals, std::vector<bool> bound, double runs);
    Step atomsStep(int literal, std::vector<bool> &bound) const;
    double branchesOf(const Step &step) const;

    Truth truthOf(GroundAtom atom) const;
    bool passes(const Plan &plan) const;
    bool matches(const Step &step, std::int64_t atom);
    template <typename Visit>
    bool forEachBranch(const Step &step, const Visit &visit);
    double count(const Plan &plan);
    double countAbsences(const Step &step);
    bool list(const Plan &plan, const std::function<bool(const Binding &, double)> &visit);

    const WorldClause &m_clause;
    const World &m_world;
    std::vector<bool> m_listed;
    int m_focus = -1; ///< The literal of `around`.
    Step m_entry;
    std::int64_t m_atom = -1;
    std::int64_t m_cleared = -1;
    Binding m_binding;
    double m_listings = 1;
    double m_cost = 1;
};

} // namespace meno::markov

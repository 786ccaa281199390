#pragma once

#include "core/concepts/recogniser.h"
#include "core/repair/situation.h"

namespace meno::repair {

/// Says what one version of a library makes of examples. For the thread that made it. Throws `prolog::Refusal`.
class Judge
{
public:
    /// The situations must outlive it.
    Judge(Library library, const Situations &situations, std::stop_token stop = {});
    Judge(const Judge &) = delete;
    Judge &operator=(const Judge &) = delete;

    const Library &library() const { return m_library; }
    const Situations &situations() const { return m_situations; }
    const Situation &situation(int where) const { return *m_situations.at(where); }
    const Concept &conceptOf(const Claim &claim) const { return *m_library.withId(claim.conceptId); }
    const std::stop_token &stop() const { return m_stop; }

    /// Whether the library takes the claim's example for an instance. Nothing if its rules loop or raise an error.
    std::optional<bool> accepts(const Claim &claim);
    bool agreesWith(const Claim &claim) { return accepts(claim).value_or(false) == claim.belongs; }
    Claims wrongAmong(const Claims &claims);

    /// In the form that claims have, sorted. None if a concept has no end of them.
    const Terms &examplesOf(const Concept &known, int where);

    /// The values of the goals' variables in their first solutions, but for those that stay open.
    /// The goals may call whatever the concept does.
    std::vector<Substitution> solutionsOf(const Terms &goals, const Concept &known, int where, int most);

    Recogniser &recogniser(int where);
    /// The situation's own clauses, and those that give the answers of these concepts.
    prolog::Clauses clausesFor(const std::vector<const Concept *> &concepts, int where);
    /// The concept, its parts, their parts and so on.
    std::vector<const Concept *> neededBy(const Concept &known) const;

private:
    struct Loaded
    {
        std::vector<const Concept *> concepts;
        std::unique_ptr<prolog::Program> program;
    };

    prolog::Program &programFor(const Concept &known, int where);

    Library m_library;
    const Situations &m_situations;
    std::stop_token m_stop;
    std::map<int, Recogniser> m_recognisers;
    std::map<int, Loaded> m_loaded;
    std::map<std::pair<int, int>, Terms> m_examples;
};

/// The example as a goal for a concept in plain Prolog, under the name that it has now.
inline Term goalFor(const Concept &known, const Term &example)
{
    return compound(known.name, example.args);
}

/// `name(A, B, …)`.
Term openGoal(const Predicate &predicate);

std::vector<Substitution> solutionsIn(prolog::Program &program, const Terms &goals, int most,
                                      const std::stop_token &stop);
/// `wanted` as the goal binds it, sorted. None unless they are few enough to list, and all ground.
Terms answersIn(prolog::Program &program, const Term &wanted, const Term &goal, const std::stop_token &stop);

} // namespace meno::repair

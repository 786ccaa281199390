#pragma once

#include "core/induction/task.h"
#include "core/logic/scene.h"

#include <unordered_map>

namespace meno::repair {

/// That something is an instance of a concept, or that it is not.
struct Claim
{
    int conceptId = 0;
    int where = 0; ///< The key of its situation.
    Term example;  ///< The concept's head, if it is plain Prolog. Otherwise the sorted list of the objects.
    bool belongs = true;

    /// A head keeps the name that its concept had at the time, so names do not count.
    bool isAbout(const Claim &other) const
    {
        return conceptId == other.conceptId && where == other.where && example.args == other.example.args;
    }
    bool operator==(const Claim &) const = default;
};

using Claims = std::vector<Claim>;

/// Those of the list, or the arguments of the head.
Terms objectsOf(const Claim &claim);

/// A scene or a task, as far as a repair needs it. It does not change, so threads may share it.
class Situation
{
public:
    Situation(Scene scene, prolog::Trust trust);
    /// The task's examples are of the concept `theory`. They may be noisy, so they only rank the possible repairs.
    Situation(const Task &task, int theory);

    const Scene &scene() const { return m_scene; }
    const prolog::Clauses &background() const { return m_background; }
    prolog::Trust trust() const { return m_trust; }
    /// Null unless this is a task with examples of that concept.
    const Examples *examplesOf(int conceptId) const;

    /// Whether a clause may be given a literal of this predicate.
    bool offers(const Predicate &predicate) const { return m_offered.empty() || m_offered.contains(predicate); }
    /// The first `most` facts that have the term as an argument.
    Terms factsAbout(const Term &term, std::size_t most = SIZE_MAX) const;
    /// Such as a colour or a number. Anything else names an object, and means nothing in another scene.
    bool isValue(const Term &term) const;

private:
    void index();

    Scene m_scene;
    prolog::Clauses m_background;
    prolog::Trust m_trust;
    int m_theory = 0;
    Examples m_examples;
    std::set<Predicate> m_offered;
    std::unordered_map<Term, std::vector<int>, TermHash> m_mentions;
    TermSet m_objects;
};

using Situations = std::map<int, std::shared_ptr<const Situation>>;

} // namespace meno::repair

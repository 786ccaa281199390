#pragma once

#include "core/prolog/sandbox.h"
#include "core/teaching/lesson.h"

namespace meno {

struct TeacherSettings
{
    double errorRate = 0; ///< The share of answers with one option, or the verdict on an instance, turned round.
    std::uint64_t seed = 1;
    bool strikes = true; ///< It strikes out the parts and relations that its target does not need.
    prolog::Trust trust = prolog::Trust::Sandboxed;
};

/// A teacher who knows the concept as a Prolog program.
class SimulatedTeacher
{
public:
    /// The rules may use `equal/2`, `greater/2`, `sub/3`, `sum/3` and `times/3` without defining them.
    /// Throws `Error` if they do not accept the first example.
    SimulatedTeacher(std::vector<prolog::Rule> target, const Generalisation &example,
                     const TeacherSettings &settings = {});

    Answer answer(const Question &question, const Work &work = {}) const;
    /// What it would strike out of a clause, unasked, if anything.
    std::optional<Answer> strikeIn(const Lesson &lesson, const Work &work = {}) const;
    /// A strike, or else the answer to the next question. Nothing when the lesson is over.
    std::optional<Answer> nextMove(const Lesson &lesson, const Work &work = {}) const;

private:
    std::vector<prolog::Rule> rulesFor(const Generalisation &example) const;
    bool accepts(const Generalisation &example, const Substitution &values, const Work &work) const;
    std::optional<std::vector<int>> entailed(const Generalisation &example, const Constraints &options) const;
    Terms needlessIn(Generalisation example, const Work &work) const;

    std::vector<prolog::Rule> m_target;
    Terms m_relations; ///< The example's, each as a goal.
    TeacherSettings m_settings;
};

struct TaughtConcept
{
    Concept entry;     ///< Ready to be put into the library.
    int questions = 0; ///< Strikes are not among them.
    int struck = 0;    ///< Parts and relations.
    Habits habits{};   ///< For the settings of the same teacher's next lesson.
};

/// A whole lesson with a simulated teacher, whose `target` is Prolog text.
TaughtConcept teach(const Scene &examples, const Library &library, const std::string &target,
                    const LessonSettings &settings = {}, const TeacherSettings &teacher = {}, const Work &work = {});
/// The same from a generalisation, which may have been given a planner.
TaughtConcept teach(const Generalisation &examples, const Library &library, const std::string &target,
                    const LessonSettings &settings = {}, const TeacherSettings &teacher = {}, const Work &work = {});

} // namespace meno

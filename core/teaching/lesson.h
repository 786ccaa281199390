#pragma once

#include "core/teaching/question.h"
#include "core/teaching/score.h"

namespace meno {

struct LessonSettings
{
    std::uint64_t seed = 1;
    int maxQuestions = 25; ///< The paper's L.
    bool strict = false;   ///< The paper's rule: keep advice only if the score falls.

    bool operator==(const LessonSettings &) const = default;
};

/// GOCI's Algorithm 1 as a state machine, so that a window, a terminal, a script and a reopened session all drive
/// the same object. The same example, settings and answers always lead to the same question.
class Lesson
{
public:
    Lesson(Generalisation generalisation, const LessonSettings &settings);

    /// Nothing when the lesson is over.
    std::optional<Question> nextQuestion() const;
    /// Returns what the teacher should be told about it, if anything.
    std::optional<Message> answer(const Answer &answer);

    const Generalisation &generalisation() const { return m_generalisation; }
    /// The clause so far.
    Definition theory() const;
    const Constraints &constraints() const { return m_kept; }
    Score score() const { return m_score; }
    int questionsAnswered() const { return m_answered; }

    /// What holds in the examples and is neither implied by the answers nor ruled out by them, likeliest first.
    const Constraints &undecided() const { return m_undecided; }
    /// What the teacher could state unasked: all that holds in the examples and is not implied.
    Constraints statable() const;

    /// Values that the theory accepts now, other than the example's.
    std::vector<Substitution> gallery(int count) const;
    /// Values that the theory accepts now and would not with this constraint.
    std::optional<Substitution> admittedWithout(const Constraint &constraint) const;

private:
    std::optional<Message> keep(const Constraints &advice);
    void narrowUndecided();
    Constraints bestOptions() const;
    std::optional<Substitution> mostTellingInstance() const;

    Generalisation m_generalisation;
    LessonSettings m_settings;
    Constraints m_candidates;
    Constraints m_undecided;
    Constraints m_kept;
    Constraints m_refused;
    Constraints m_setAside;
    Score m_score;
    int m_answered = 0;
    bool m_instanceMayHelp = false;
    bool m_instanceFailed = false; ///< Since the theory last changed.
    bool m_unexplained = false;    ///< An instance was refused, and the theory has not changed since.
    bool m_finished = false;
};

} // namespace meno

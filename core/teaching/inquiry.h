#pragma once

#include "core/teaching/hypotheses.h"
#include "core/teaching/lesson_settings.h"
#include "core/teaching/question.h"
#include "core/teaching/score.h"

namespace meno {

/// Answers that cannot all be right, or that the examples do not bear out.
struct Contradiction
{
    std::vector<int> answers; ///< By their places in the lesson, from 0.
    Message text;
};

/// What is known and what is open about one clause of a theory.
class Inquiry
{
public:
    Inquiry(Generalisation generalisation, LessonSettings settings);

    /// `place` is the answer's in the lesson. Returns what the teacher should be told, besides contradictions.
    std::optional<Message> take(const Answer &answer, int place);
    /// Keeps those of the goals that are constraints on its values and hold in its examples.
    void assume(const Terms &goals);
    /// What the search gives with no teacher: equal values are one variable and names are constants, as in any bottom
    /// clause; then whatever lowers the score is added.
    void searchUnguided();

    const Generalisation &generalisation() const { return *m_generalisation; }
    const std::shared_ptr<const Generalisation> &sharedGeneralisation() const { return m_generalisation; }
    const LessonSettings &settings() const { return m_settings; }
    Definition theory() const;
    const Constraints &constraints() const { return m_kept; }
    const Hypotheses &hypotheses() const { return m_hypotheses; }
    const TheoryScorer *scorer() const { return m_scorer ? &*m_scorer : nullptr; }
    Score score() const { return m_score; }
    std::vector<Contradiction> contradictions() const;

    /// What has come of the instances that were shown.
    struct Progress
    {
        int answered = 0;
        bool commonPartAsked = false;
        bool instanceAsked = false; ///< Since the theory last changed.
        int instancesAccepted = 0;
        int fruitless = 0;   ///< Screens of options since a constraint was kept or an instance refused.
        int sinceMarked = 0; ///< Questions since the teacher last marked an instance as wrong, or else all.
    };
    const Progress &progress() const { return m_progress; }
    /// One example with few values gets four questions, and as many again when an instance is marked as wrong.
    int questionsLeft() const;
    /// An instance was refused that the theory accepts, and there is no more hope of a constraint that says why.
    bool isAtALoss() const;

    /// What holds in the examples and is neither implied by the answers nor ruled out by them, likeliest first.
    Constraints undecided() const;
    /// What the teacher could state unasked: all that holds in the examples and is not implied.
    Constraints statable() const;
    /// The candidate with this goal, which knows its own wording, or else the goal as it stands.
    Constraint constraintFor(const Term &goal) const;

    /// Values that the theory accepts now, and that have not been called wrong.
    std::vector<Substitution> gallery(int count) const;
    /// Values that the theory accepts now and would not with this constraint.
    std::optional<Substitution> admittedWithout(const Constraint &constraint) const;

private:
    template <typename What>
    struct Said
    {
        What what;
        int place;
    };

    void reset(Generalisation generalisation);
    const ConstraintCandidate *candidateFor(const Term &goal) const;
    bool isAboutValues(const Term &goal) const;
    bool holdsInExamples(const Term &goal) const;
    bool accepts(const Substitution &values) const;
    Substitution completed(const Substitution &values) const;

    std::optional<Message> takeChoice(const Answer &answer, int place);
    void deny(const Constraint &constraint, int place);
    void tightenLooseOrders();
    void takeVerdict(const Answer &answer, int place);
    std::optional<Message> strike(const Terms &struck);
    std::optional<Message> keep(const Terms &advice, int place);
    void rescore();

    void narrow();
    double oddsNow(const ConstraintCandidate &candidate, const std::set<std::uint64_t> &ordered) const;
    void findSuspects();
    Contradiction lossOver(const Said<Substitution> &wrong) const;

    std::shared_ptr<const Generalisation> m_generalisation;
    std::shared_ptr<const std::vector<ConstraintCandidate>> m_candidates;
    LessonSettings m_settings; ///< Its habits grow with the answers.
    std::optional<TheoryScorer> m_scorer;
    Score m_score;

    Constraints m_kept;
    Constraints m_loose; ///< Those of them that are loose orders whose cause is still to be found.
    std::vector<Said<Constraint>> m_denied;
    Constraints m_setAside;
    std::vector<Said<Substitution>> m_accepted;
    std::vector<Said<Substitution>> m_wrong;
    std::vector<Contradiction> m_contradictions;
    Hypotheses m_hypotheses;
    Progress m_progress;
};

} // namespace meno

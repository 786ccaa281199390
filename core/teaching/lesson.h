#pragma once

#include "core/teaching/inquiry.h"

namespace meno {

/// GOCI's Algorithm 1 as a state machine, so that a window, a terminal, a script and a reopened session all drive
/// the same object. The same example, settings and answers always lead to the same question.
///
/// The theory has one clause for each way in which the examples are made. It starts with one, for all that they
/// share, and gains another when the teacher refuses an instance that no constraint can exclude.
class Lesson
{
public:
    /// `given` are constraints that the clause has already.
    Lesson(Generalisation generalisation, const LessonSettings &settings, const Terms &given = {});

    /// Nothing when the lesson is over. An unasked answer can open it again.
    std::optional<Question> nextQuestion() const;
    bool isOver() const;
    /// Returns what the teacher should be told about it, if anything.
    std::optional<Message> answer(const Answer &answer);
    /// What the teacher should be told before the first question: that the planner found no plan.
    std::optional<Message> openingNote() const;

    const std::vector<Answer> &answers() const { return m_answers; }
    /// The question that an answer was given to, so that it can be asked again. Nothing for an unasked one.
    std::optional<Question> questionAt(int place) const;
    /// The same for any answer. Of an unasked one, it tells the clause as it was and the constraints that were written.
    const Question &subjectOf(int place) const { return m_questions[place]; }
    int questionsAnswered() const;
    /// Those that the answers have now. Changing one of the answers concerned ends one.
    std::vector<Contradiction> contradictions() const;
    /// With this lesson's answers, for the next lesson's settings.
    Habits habits() const;

    /// A clause for each way.
    std::vector<Definition> definitions() const;
    const std::vector<Inquiry> &ways() const { return m_ways; }
    /// The one that the next question is about, or else the first.
    int way() const;
    /// The mean over the ways.
    Score score() const;

    // Of `way()`.
    const Generalisation &generalisation() const { return current().generalisation(); }
    Definition theory() const { return current().theory(); }
    const Constraints &constraints() const { return current().constraints(); }
    Constraints undecided() const { return current().undecided(); }
    Constraints statable() const { return current().statable(); }
    std::vector<Substitution> gallery(int count) const { return current().gallery(count); }
    std::optional<Substitution> admittedWithout(const Constraint &each) const
    {
        return current().admittedWithout(each);
    }
    /// The answer that states what the teacher has typed. Throws `Error` if it is no constraint on the values.
    Answer writing(const std::string &text) const;

private:
    const Inquiry &current() const { return m_ways[way()]; }
    bool hasWay(int way) const { return way >= 0 && way < std::ssize(m_ways); }
    void addWay(Generalisation generalisation, const LessonSettings &settings, const Terms &given);
    void split(int way);

    LessonSettings m_settings;
    std::vector<Inquiry> m_ways;
    std::vector<Answer> m_answers;
    std::vector<Question> m_questions; ///< By answer.
    bool m_finished = false;
};

} // namespace meno

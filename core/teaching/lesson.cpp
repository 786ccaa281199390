#include "core/teaching/lesson.h"

#include "core/base/ranges.h"
#include "core/teaching/questioning.h"
#include "core/teaching/ways.h"

namespace meno {
namespace {

Question questionOf(const Answer &answer, const Inquiry &inquiry, int number)
{
    Question question{.number = number, .way = answer.way, .about = inquiry.sharedGeneralisation()};
    using enum Answer::Kind;
    if (answer.kind == Chose || answer.kind == Skipped || answer.kind == Wrote) {
        question.options = mapped(answer.kind == Wrote ? answer.chosen : answer.offered,
                                  [&](const Term &goal) { return inquiry.constraintFor(goal); });
        return question;
    }
    question.kind = Question::Kind::Instance;
    question.values = answer.values();
    question.aboutCommonPart = inquiry.generalisation().partial && !inquiry.progress().commonPartAsked;
    for (const Slot &slot : inquiry.generalisation().slots)
        question.values.try_emplace(slot.variable, slot.value);
    return question;
}

} // namespace

Lesson::Lesson(Generalisation generalisation, const LessonSettings &settings, const Terms &given) : m_settings(settings)
{
    addWay(std::move(generalisation), settings, given);
}

void Lesson::addWay(Generalisation generalisation, const LessonSettings &settings, const Terms &given)
{
    if (generalisation.definition.clause.body.empty() && generalisation.heads.size() > 1) {
        for (Generalisation &way : inTwoWays(generalisation))
            addWay(std::move(way), settings, {});
        return;
    }
    Inquiry &inquiry = m_ways.emplace_back(std::move(generalisation), settings);
    if (!given.empty())
        inquiry.assume(given);
    if (!settings.guidance)
        inquiry.searchUnguided();
}

bool Lesson::isOver() const
{
    return m_finished || !m_settings.guidance || questionsAnswered() >= m_settings.maxQuestions ||
           std::ranges::all_of(m_ways, isSettled);
}

std::optional<Question> Lesson::nextQuestion() const
{
    if (isOver())
        return std::nullopt;
    Question question = questionFor(current());
    question.number = questionsAnswered() + 1;
    question.way = way();
    const int otherWays = static_cast<int>(std::ranges::count_if(m_ways, std::not_fn(isSettled))) - 1;
    question.likelyToFollow =
        std::min(question.likelyToFollow + 2 * otherWays, m_settings.maxQuestions - question.number);
    return question;
}

std::optional<Message> Lesson::answer(const Answer &answer)
{
    const int place = static_cast<int>(m_answers.size());
    m_answers.push_back(answer);
    m_questions.push_back(questionOf(answer, m_ways[hasWay(answer.way) ? answer.way : 0], questionsAnswered()));
    m_finished = answer.kind == Answer::Kind::Finished || (m_finished && answer.kind == Answer::Kind::Withdrawn);
    // A changed answer may have undone the way that this one was about.
    if (!hasWay(answer.way))
        return std::nullopt;

    Inquiry &inquiry = m_ways[answer.way];
    const auto told = mapped(inquiry.contradictions(), &Contradiction::text);
    std::optional<Message> note = inquiry.take(answer, place);
    if (inquiry.isAtALoss() && inquiry.generalisation().heads.size() > 1) {
        split(answer.way);
        return phrase("teaching", "Then your examples are made in different ways. I will learn each way by itself.");
    }
    for (const Contradiction &contradiction : inquiry.contradictions()) {
        if (!contains(told, contradiction.text))
            return contradiction.text;
    }
    if (!note && answer.wasAsked() && questionsAnswered() == m_settings.maxQuestions && !isSettled(current()))
        return phrase("teaching", "That was the last question allowed; %1 possible constraints were not asked about.")
            .arg(current().hypotheses().open.size());
    if (!note && answer.wasAsked() && isSettled(inquiry) && mayLackAConstraint(inquiry))
        return phrase("teaching", "I ask no more about this, though I may have missed a constraint. If I accept too "
                                  "much, mark an instance as wrong or write the constraint.");
    return note;
}

/// What was confirmed of all the examples holds of each way. What was denied may yet hold of one.
void Lesson::split(int way)
{
    const Inquiry whole = m_ways[way];
    const auto others = std::ssize(m_ways);
    for (const Generalisation &part : inTwoWays(whole.generalisation())) {
        const Substitution renaming = renamingBetween(whole.generalisation(), part);
        const auto carriesOver = [&](const Term &goal) {
            return std::ranges::all_of(variablesOf(goal), [&](const auto &name) { return renaming.contains(name); });
        };
        const Terms known = filtered(mapped(whole.constraints(), &Constraint::goal), carriesOver);
        addWay(part, whole.settings(), substituted(known, renaming));
    }
    m_ways[way] = std::move(m_ways[others]);
    m_ways.erase(m_ways.begin() + others);
}

std::optional<Message> Lesson::openingNote() const
{
    if (std::ranges::all_of(m_ways, [](const Inquiry &each) { return !each.scorer() || each.scorer()->hasPlan(); }))
        return std::nullopt;
    return phrase("teaching", "The planner found no plan for the example, so the lesson goes on without the distance.");
}

std::optional<Question> Lesson::questionAt(int place) const
{
    const bool wasAsked = place >= 0 && place < std::ssize(m_answers) && m_answers[place].wasAsked();
    return wasAsked && hasWay(m_answers[place].way) ? std::optional(m_questions[place]) : std::nullopt;
}

int Lesson::questionsAnswered() const
{
    return static_cast<int>(std::ranges::count_if(m_answers, &Answer::wasAsked));
}

std::vector<Contradiction> Lesson::contradictions() const
{
    std::vector<Contradiction> all;
    for (const Inquiry &each : m_ways)
        append(all, each.contradictions());
    return all;
}

Habits Lesson::habits() const
{
    Habits all;
    for (const Inquiry &each : m_ways) {
        for (const auto &[sort, count] : each.settings().habits.chosen)
            all.chosen[sort] = std::max(all.chosen[sort], count);
        for (const auto &[sort, count] : each.settings().habits.refused)
            all.refused[sort] = std::max(all.refused[sort], count);
    }
    return all;
}

std::vector<Definition> Lesson::definitions() const
{
    return mapped(m_ways, &Inquiry::theory);
}

int Lesson::way() const
{
    const auto open = std::ranges::find_if_not(m_ways, isSettled);
    return open == m_ways.end() ? 0 : static_cast<int>(open - m_ways.begin());
}

Score Lesson::score() const
{
    Score mean;
    for (const Inquiry &each : m_ways) {
        mean.coverage += each.score().coverage / static_cast<double>(m_ways.size());
        mean.distance += each.score().distance / static_cast<double>(m_ways.size());
    }
    return mean;
}

Answer Lesson::writing(const std::string &text) const
{
    return Answer::writing(writtenConstraint(text, generalisation().slots, m_settings.library), way());
}

} // namespace meno

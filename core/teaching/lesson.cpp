#include "core/teaching/lesson.h"

#include "core/base/ranges.h"
#include "core/teaching/value_space.h"

#include <ranges>
#include <set>

namespace meno {
namespace {

constexpr int optionsPerQuestion = Question::mostOptions;
/// Only the likeliest candidates are planned and measured.
constexpr std::size_t shortlistLength = 12;
constexpr double distanceWeight = 3;
constexpr int draws = 40;

Constraints constraintsOf(const Terms &goals)
{
    Constraints constraints;
    for (const Term &goal : goals) {
        if (std::optional<Constraint> constraint = Constraint::fromGoal(goal))
            constraints.push_back(std::move(*constraint));
    }
    return constraints;
}

Substitution valuesOf(const Terms &equations)
{
    Substitution values;
    for (const Term &equation : equations) {
        if (equation.is("=", 2))
            values[equation.args[0].name] = equation.args[1];
    }
    return values;
}

/// Later constraints go first, so that of two that say the same, the one that the teacher gave first stays.
Constraints withoutRedundancy(Constraints constraints, const std::vector<Slot> &slots)
{
    for (auto index = std::ssize(constraints) - 1; index >= 0; --index) {
        Constraints others = constraints;
        others.erase(others.begin() + index);
        if (ValueSpace(slots, others).implies(constraints[index]))
            constraints = std::move(others);
    }
    return constraints;
}

} // namespace

Lesson::Lesson(Generalisation generalisation, const LessonSettings &settings)
    : m_generalisation(std::move(generalisation)), m_settings(settings),
      m_candidates(candidateConstraints(m_generalisation)), m_score(scoreOf(m_generalisation, {}, settings.seed))
{
    narrowUndecided();
}

std::optional<Question> Lesson::nextQuestion() const
{
    if (m_finished || m_undecided.empty() || m_answered >= m_settings.maxQuestions)
        return std::nullopt;
    const int screens = static_cast<int>(m_undecided.size() + optionsPerQuestion - 1) / optionsPerQuestion;
    Question question{.number = m_answered + 1,
                      .likelyToFollow = std::min({screens - 1, 2, m_settings.maxQuestions - m_answered - 1})};

    // One instance that breaks all that is undecided, if it is accepted, settles several screens of options at once.
    if (screens > 1 && m_instanceMayHelp && !m_instanceFailed) {
        if (std::optional<Substitution> values = mostTellingInstance()) {
            question.kind = Question::Kind::Instance;
            question.values = std::move(*values);
            return question;
        }
    }
    question.options = bestOptions();
    return question;
}

std::optional<Message> Lesson::answer(const Answer &answer)
{
    using enum Answer::Kind;
    const auto isCandidate = [&](const Constraint &each) { return contains(m_candidates, each); };
    const Constraints offered = filtered(constraintsOf(answer.offered), isCandidate);
    const Constraints chosen = filtered(constraintsOf(answer.chosen), isCandidate);

    m_answered += answer.kind == Wrote || answer.kind == Finished ? 0 : 1;
    m_finished = answer.kind == Finished;
    m_instanceFailed = m_instanceFailed || answer.kind == Refused || answer.kind == Unsure;
    m_instanceMayHelp = true;
    if (answer.kind == Chose)
        append(m_refused, filtered(offered, [&](const Constraint &each) { return !contains(chosen, each); }));
    if (answer.kind == Skipped)
        append(m_setAside, offered);
    if (answer.kind == Accepted) {
        const Substitution values = valuesOf(answer.offered);
        append(m_refused, filtered(m_undecided, [&](const Constraint &each) { return !each.holdsIn(values); }));
    }
    std::optional<Message> note = chosen.empty() ? std::nullopt : keep(chosen);
    narrowUndecided();
    m_unexplained = m_unexplained || answer.kind == Refused;
    if (m_unexplained && m_undecided.empty())
        return phrase("teaching", "You refused an instance that I still accept: none of the constraints that I know "
                                  "tells it apart. The concept is wider than you mean.");
    if (!note && !m_finished && !m_undecided.empty() && m_answered == m_settings.maxQuestions)
        return phrase("teaching", "That was the last question allowed; %1 possible constraints were not asked about.")
            .arg(m_undecided.size());
    return note;
}

std::optional<Message> Lesson::keep(const Constraints &advice)
{
    Constraints revised = m_kept;
    append(revised, advice);
    revised = withoutRedundancy(std::move(revised), m_generalisation.slots);
    const Score score = scoreOf(m_generalisation, revised, m_settings.seed);
    if (m_settings.strict && score.total() >= m_score.total()) {
        append(m_setAside, advice);
        return phrase("teaching", "The strict rule drops this advice, because it did not lower the score.");
    }
    constexpr double clearly = 1.25;
    const bool worse = score.total() > m_score.total() * clearly;
    m_kept = std::move(revised);
    m_score = score;
    m_instanceFailed = m_unexplained = false;
    if (worse)
        return phrase("teaching", "I keep this advice, though what I build with it is less like your example.");
    return std::nullopt;
}

void Lesson::narrowUndecided()
{
    const ValueSpace space(m_generalisation.slots, m_kept);
    std::set<ValueSpace::Key> settled;
    for (const Constraint &refused : m_refused) {
        settled.insert(space.keyOf(refused));
        settled.insert(space.keyOfFreezing(refused));
    }
    for (const Constraint &skipped : m_setAside)
        settled.insert(space.keyOf(skipped));
    m_undecided.clear();
    for (const Constraint &candidate : m_candidates) {
        if (settled.insert(space.keyOf(candidate)).second && !space.implies(candidate))
            m_undecided.push_back(candidate);
    }
}

Constraints Lesson::bestOptions() const
{
    std::vector<int> shortlist = indices(std::min(m_undecided.size(), shortlistLength));
    const std::vector<double> merit = mapped(shortlist, [&](int index) {
        Constraints revised = m_kept;
        revised.push_back(m_undecided[index]);
        const double gain = m_score.total() - scoreOf(m_generalisation, revised, m_settings.seed).total();
        return plausibility(m_undecided[index], m_generalisation.slots) + distanceWeight * gain;
    });
    std::ranges::stable_sort(shortlist, std::greater(), [&](int index) { return merit[index]; });
    shortlist.resize(std::min<std::size_t>(shortlist.size(), optionsPerQuestion));
    return mapped(shortlist, [&](int index) { return m_undecided[index]; });
}

std::optional<Substitution> Lesson::mostTellingInstance() const
{
    const ValueSpace space(m_generalisation.slots, m_kept);
    Random random(combined(m_settings.seed, m_answered));
    std::optional<Substitution> best;
    std::ptrdiff_t mostBroken = optionsPerQuestion;
    for (int draw = 0; draw < draws && mostBroken < std::ssize(m_undecided); ++draw) {
        std::optional<Substitution> values = space.sample(random, false);
        if (!values)
            break;
        const auto broken =
            std::ranges::count_if(m_undecided, [&](const Constraint &c) { return !c.holdsIn(*values); });
        if (broken > mostBroken) {
            mostBroken = broken;
            best = std::move(values);
        }
    }
    return best;
}

Definition Lesson::theory() const
{
    Definition definition = m_generalisation.definition;
    append(definition.clause.body, mapped(m_kept, &Constraint::goal));
    definition.clause.body = linkedOrder(definition.clause.body);
    return definition;
}

Constraints Lesson::statable() const
{
    const ValueSpace space(m_generalisation.slots, m_kept);
    return filtered(m_candidates, [&](const Constraint &candidate) { return !space.implies(candidate); });
}

std::vector<Substitution> Lesson::gallery(int count) const
{
    const ValueSpace space(m_generalisation.slots, m_kept);
    Random random(m_settings.seed);
    std::vector<Substitution> gallery;
    for (int draw = 0; draw < draws && std::ssize(gallery) < count; ++draw) {
        std::optional<Substitution> values = space.sample(random, false);
        if (values && !contains(gallery, *values))
            gallery.push_back(std::move(*values));
    }
    return gallery;
}

std::optional<Substitution> Lesson::admittedWithout(const Constraint &constraint) const
{
    // Freezing all that the constraint does not depend on shows just the one difference.
    Constraints nearExample = m_kept;
    const std::vector<Slot> &slots = m_generalisation.slots;
    for (const Slot &slot : slots | std::views::reverse) {
        const auto arithmetic = slot.isNumeric() ? Constraint::Arithmetic::Exact : Constraint::Arithmetic::None;
        nearExample.push_back({Constraint::Kind::Fixed, {variable(slot.variable), slot.value}, arithmetic});
        const bool needsRoom =
            constraint.kind == Constraint::Kind::Greater && contains(constraint.args, variable(slot.variable));
        if (needsRoom || ValueSpace(slots, nearExample).implies(constraint))
            nearExample.pop_back();
    }
    const ValueSpace space(slots, nearExample);
    Random random(m_settings.seed);
    for (int draw = 0; draw < draws; ++draw) {
        std::optional<Substitution> values = space.sample(random, false);
        if (!values || !constraint.holdsIn(*values))
            return values;
    }
    return std::nullopt;
}

} // namespace meno

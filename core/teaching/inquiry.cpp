#include "core/teaching/inquiry.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/teaching/loose_order.h"
#include "core/teaching/value_space.h"

#include <limits>
#include <ranges>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace meno {
namespace {

using enum Constraint::Kind;

constexpr int draws = 40;

/// Of two that say the same, the one that the teacher gave first stays.
Constraints withoutRedundancy(Constraints constraints, const std::vector<Slot> &slots)
{
    const Consequences nothing(slots);
    LinearForms forms = mapped(constraints, [&](const Constraint &each) { return formsOf(each, slots)[0]; });
    for (auto index = std::ssize(constraints) - 1; index >= 0; --index) {
        LinearForms others = forms;
        others.erase(others.begin() + index);
        if (nothing.with(others).implies(forms[index])) {
            forms = std::move(others);
            constraints.erase(constraints.begin() + index);
        }
    }
    return constraints;
}

Contradiction between(int earlier, int later)
{
    return {{earlier, later},
            phrase("teaching", "Answers %1 and %2 contradict each other. Until you change one, I go by what you "
                               "said is always true.")
                .arg(earlier + 1)
                .arg(later + 1)};
}

} // namespace

Inquiry::Inquiry(Generalisation generalisation, LessonSettings settings)
    : m_settings(std::move(settings)), m_hypotheses{Consequences({})}
{
    reset(std::move(generalisation));
    rescore();
    narrow();
}

void Inquiry::reset(Generalisation generalisation)
{
    m_generalisation = std::make_shared<const Generalisation>(std::move(generalisation));
    m_candidates =
        std::make_shared<const std::vector<ConstraintCandidate>>(candidatesFor(*m_generalisation, m_settings.library));
    if (m_settings.scoring)
        m_scorer.emplace(*m_generalisation, m_settings.seed);
}

std::optional<Message> Inquiry::take(const Answer &answer, int place)
{
    using enum Answer::Kind;
    std::optional<Message> note;
    m_progress.answered += answer.wasAsked() ? 1 : 0;
    m_progress.sinceMarked = answer.kind == Marked ? 0 : m_progress.sinceMarked + (answer.wasAsked() ? 1 : 0);
    if (answer.kind == Chose || answer.kind == Skipped || answer.kind == Wrote)
        note = takeChoice(answer, place);
    else if (answer.kind == Struck)
        note = strike(answer.chosen);
    else if (answer.kind != Finished && answer.kind != Withdrawn)
        takeVerdict(answer, place);
    narrow();
    return note;
}

std::optional<Message> Inquiry::takeChoice(const Answer &answer, int place)
{
    const auto isUsable = [this](const Term &goal) { return isAboutValues(goal) && holdsInExamples(goal); };
    for (const Term &goal : answer.chosen) {
        if (isAboutValues(goal) && !holdsInExamples(goal))
            m_contradictions.push_back(
                {{place},
                 phrase("teaching", "%1 is not true of an example that you gave, so I leave it out.").arg(text(goal))});
    }
    m_progress.fruitless += answer.wasAsked() ? 1 : 0;
    const Terms chosen = filtered(answer.chosen, isUsable);
    std::optional<Message> note = chosen.empty() ? std::nullopt : keep(chosen, place);

    const Consequences known(generalisation().slots, m_kept);
    for (const Term &goal : filtered(answer.offered, isUsable)) {
        const Constraint offered = constraintFor(goal);
        if (answer.kind == Answer::Kind::Skipped) {
            m_setAside.push_back(offered);
            continue;
        }
        // To leave out what follows from the options that one did choose is no denial.
        const bool wasChosen = contains(chosen, goal);
        if (!wasChosen && known.implies(formsOf(offered, generalisation().slots)))
            continue;
        if (!wasChosen)
            deny(offered, place);
        else if (!ordersIn(offered).empty())
            m_loose.push_back(offered);
        if (const ConstraintCandidate *candidate = candidateFor(goal))
            m_settings.habits.note(candidate->sort, wasChosen);
    }
    tightenLooseOrders();
    return note;
}

void Inquiry::deny(const Constraint &constraint, int place)
{
    m_denied.push_back({constraint, place});
    for (const Constraint &order : ordersIn(constraint)) {
        if (holdsInExamples(order.goal()))
            m_denied.push_back({order, place});
    }
}

/// One that was chosen from the options is taken to have one of its orders as its cause. It loses those that were
/// denied since, and goes when the cause is known.
void Inquiry::tightenLooseOrders()
{
    const std::vector<Slot> &slots = generalisation().slots;
    const auto isDenied = [this](const Constraint &order) {
        return std::ranges::count(m_denied, order, &Said<Constraint>::what) > 0;
    };
    const Constraints before = m_kept;
    for (const Constraint &loose : std::exchange(m_loose, {})) {
        if (std::erase(m_kept, loose) == 0 || Consequences(slots, m_kept).goesWithoutSaying(formsOf(loose, slots)[0]))
            continue;
        const Constraints left = filtered(ordersIn(loose), std::not_fn(isDenied));
        m_kept.push_back(left.empty() ? loose : looseOrderOf(left));
        if (left.size() > 1)
            m_loose.push_back(m_kept.back());
    }
    if (m_kept != before)
        rescore();
}

void Inquiry::takeVerdict(const Answer &answer, int place)
{
    const Substitution values = completed(answer.values());
    const bool isOfCommonPart = values == completed({});
    (isOfCommonPart ? m_progress.commonPartAsked : m_progress.instanceAsked) = true;
    if (answer.kind == Answer::Kind::Accepted) {
        m_progress.instancesAccepted += isOfCommonPart ? 0 : 1;
        m_accepted.push_back({values, place});
        if (!accepts(values))
            m_contradictions.push_back(
                {{place},
                 phrase("teaching", "In answer %1 you accept an instance that breaks what you said is always true.")
                     .arg(place + 1)});
    } else if (answer.kind != Answer::Kind::Unsure) {
        m_wrong.push_back({values, place});
        m_progress.fruitless = 0;
    }
}

std::optional<Message> Inquiry::strike(const Terms &struck)
{
    if (!generalisation().source)
        return phrase("teaching", "This lesson only adds constraints to a known concept, so I strike nothing out.");
    std::optional<Generalisation> rest = generalisation().without(struck);
    if (!rest)
        return phrase("teaching", "Nothing would be left of the example, so I strike nothing out.");
    const auto before = m_generalisation;
    const Consequences known(before->slots, m_kept);
    reset(std::move(*rest));

    const auto isGone = [this](const Constraint &each) { return !isAboutValues(each.goal()); };
    std::erase_if(m_kept, isGone);
    std::erase_if(m_loose, isGone);
    std::erase_if(m_setAside, isGone);
    std::erase_if(m_denied, [&](const auto &denied) { return isGone(denied.what); });
    // What followed by way of a part that is gone still holds of the others.
    Consequences still(generalisation().slots, m_kept);
    for (const ConstraintCandidate &each : *m_candidates) {
        if (each.forms.size() == 1 && !still.implies(each.forms) &&
            known.implies(formsOf(each.constraint, before->slots))) {
            m_kept.push_back(each.constraint);
            still = still.with(each.forms);
        }
    }
    m_kept = withoutRedundancy(m_kept, generalisation().slots);
    rescore();
    return std::nullopt;
}

std::optional<Message> Inquiry::keep(const Terms &advice, int place)
{
    const std::vector<Slot> &slots = generalisation().slots;
    const Constraints before = m_kept;
    const Score scoreBefore = m_score;
    for (const Term &goal : advice)
        append(m_kept, constraintFor(goal).single());
    m_kept = withoutRedundancy(m_kept, slots);
    rescore();
    if (m_settings.strict && place >= 0 && m_score.total() >= scoreBefore.total()) {
        m_kept = before;
        m_score = scoreBefore;
        append(m_setAside, mapped(advice, [this](const Term &goal) { return constraintFor(goal); }));
        return phrase("teaching", "The strict rule drops this advice, because it did not lower the score.");
    }

    const Consequences known(slots, m_kept);
    std::set<int> overruled;
    const auto overrule = [&](auto &sayings, const auto &isUntrue) {
        for (const auto &said : filtered(sayings, isUntrue))
            overruled.insert(said.place);
        std::erase_if(sayings, isUntrue);
    };
    overrule(m_denied, [&](const auto &denied) { return known.implies(formsOf(denied.what, slots)); });
    overrule(m_accepted, [this](const auto &accepted) { return !accepts(accepted.what); });
    for (const int earlier : overruled)
        m_contradictions.push_back(between(earlier, place));

    m_progress.instanceAsked = false;
    m_progress.fruitless = 0;
    constexpr double clearly = 1.25;
    if (m_score.total() > scoreBefore.total() * clearly)
        return phrase("teaching", "I keep this advice, though what I build with it is less like your example.");
    return std::nullopt;
}

void Inquiry::assume(const Terms &goals)
{
    keep(filtered(goals, [this](const Term &goal) { return isAboutValues(goal) && holdsInExamples(goal); }), -1);
    narrow();
}

void Inquiry::searchUnguided()
{
    constexpr std::size_t mostTried = 100;
    constexpr int groundings = 3;
    const auto isInBottomClause = [](const Constraint &each) {
        return each.kind == Equal || (each.kind == Fixed && each.arithmetic == Constraint::Arithmetic::None);
    };
    Consequences known = m_hypotheses.known;
    for (const ConstraintCandidate &each : *m_candidates) {
        if (isInBottomClause(each.constraint) && !known.implies(each.forms)) {
            m_kept.push_back(each.constraint);
            known = known.with(each.forms);
        }
    }
    narrow();
    Constraints others = undecided();
    others.resize(std::min(others.size(), mostTried));
    assume(mapped(m_scorer ? m_scorer->searched(m_kept, others, groundings) : m_kept, &Constraint::goal));
}

void Inquiry::rescore()
{
    if (m_scorer)
        m_score = m_scorer->scoreOf(m_kept);
}

void Inquiry::narrow()
{
    const std::vector<Slot> &slots = generalisation().slots;
    m_hypotheses = {Consequences(slots, m_kept)};
    const Consequences &known = m_hypotheses.known;
    const auto newsIn = [&](const LinearForms &forms) {
        return filtered(forms, [&](const LinearForm &form) { return !known.goesWithoutSaying(form); });
    };
    const auto keyOf = [&](const LinearForms &news) {
        return std::accumulate(news.begin(), news.end(), std::uint64_t{0},
                               [&](std::uint64_t key, const LinearForm &form) { return key + known.keyOf(form); });
    };

    std::unordered_set<std::uint64_t> settled;
    for (const auto &denied : m_denied) {
        const LinearForms &forms = m_hypotheses.denied.emplace_back(formsOf(denied.what, slots));
        settled.insert(keyOf(newsIn(forms)));
        if (forms.size() == 1)
            settled.insert(known.keyOfFreezing(forms[0]));
    }
    for (const Constraint &skipped : m_setAside)
        settled.insert(keyOf(newsIn(formsOf(skipped, slots))));
    std::set<std::uint64_t> ordered;
    for (const Constraint &kept : filtered(m_kept, [](const Constraint &each) { return each.kind == Greater; }))
        ordered.insert(known.keyOfFreezing(formsOf(kept, slots)[0]));

    std::vector<OpenCandidate> ranked;
    for (const ConstraintCandidate &each : *m_candidates) {
        const auto allows = [&](const auto &accepted) { return each.constraint.holdsIn(accepted.what); };
        if (!known.implies(each.forms) && std::ranges::all_of(m_accepted, allows))
            ranked.push_back({&each, oddsNow(each, ordered)});
    }
    std::ranges::stable_sort(ranked, std::greater(), &OpenCandidate::odds);
    // Of those that now say the same, the likeliest stands for all.
    std::vector<OpenCandidate> &open = m_hypotheses.open;
    std::unordered_map<std::uint64_t, std::size_t> places;
    for (const OpenCandidate &each : ranked) {
        const LinearForms news = newsIn(each.candidate->forms);
        if (news.empty() || (news.size() == 1 && each.candidate->constraint.kind == Together))
            continue;
        const std::uint64_t key = keyOf(news);
        if (const auto same = places.find(key); same != places.end())
            open[same->second].odds += each.odds;
        if (!settled.insert(key).second)
            continue;
        const bool mayBeOffered = open.size() < Hypotheses::shortlistLength || news.size() > 1;
        if (!mayBeOffered || m_denied.empty() || m_hypotheses.allows(known.with(news))) {
            places[key] = open.size();
            open.push_back(each);
        }
    }
    std::ranges::stable_sort(open, std::greater(), &OpenCandidate::odds);
    findSuspects();
}

/// `ordered` holds the keys of the equations that would explain an order which the teacher has confirmed.
double Inquiry::oddsNow(const ConstraintCandidate &candidate, const std::set<std::uint64_t> &ordered) const
{
    constexpr double explainsAnOrder = 6;
    constexpr double survivedAnInstance = 0.3;
    const LinearForm &form = candidate.forms[0];
    const bool explains = candidate.forms.size() == 1 && candidate.sort.kind != "right after" &&
                          form.kind == LinearForm::Kind::Equation && ordered.contains(m_hypotheses.known.keyOf(form));
    return candidate.odds * m_settings.habits.leaningTo(candidate.sort) * (explains ? explainsAnOrder : 1) *
           (m_progress.instancesAccepted > 0 ? survivedAnInstance : 1);
}

void Inquiry::findSuspects()
{
    const std::vector<OpenCandidate> &open = m_hypotheses.open;
    for (const auto &wrong : filtered(m_wrong, [this](const auto &each) { return accepts(each.what); })) {
        std::vector<int> suspects = filtered(
            indices(open.size()), [&](int index) { return !open[index].candidate->constraint.holdsIn(wrong.what); });
        if (!suspects.empty())
            m_hypotheses.suspects.push_back(std::move(suspects));
    }
    for (const Constraint &loose : m_loose) {
        const LinearForms grounds = formsOf(loose, generalisation().slots)[0].grounds;
        std::vector<int> suspects =
            filtered(indices(std::min(open.size(), Hypotheses::shortlistLength)), [&](int index) {
                const Consequences then = m_hypotheses.known.with(open[index].candidate->forms);
                return std::ranges::any_of(grounds, [&](const LinearForm &order) { return then.implies(order); });
            });
        if (!suspects.empty())
            m_hypotheses.suspects.push_back(std::move(suspects));
    }
}

int Inquiry::questionsLeft() const
{
    constexpr std::size_t fewValues = 8;
    constexpr int allowance = 4;
    const bool isBrief =
        !m_settings.thorough && generalisation().heads.size() <= 1 && generalisation().slots.size() <= fewValues;
    return isBrief ? allowance - m_progress.sinceMarked : std::numeric_limits<int>::max();
}

bool Inquiry::isAtALoss() const
{
    // With several examples there is a likelier reason than a rare constraint: they are made in different ways.
    const int patience = generalisation().heads.size() > 1 ? 1 : 5;
    const auto unexplained = std::ranges::count_if(m_wrong, [this](const auto &each) { return accepts(each.what); });
    const bool givesUp = (m_progress.fruitless >= patience && !m_settings.thorough) || questionsLeft() <= 0;
    return unexplained > 0 && (m_hypotheses.suspects.empty() || givesUp);
}

std::vector<Contradiction> Inquiry::contradictions() const
{
    std::vector<Contradiction> all = m_contradictions;
    if (isAtALoss())
        all.push_back(
            lossOver(*std::ranges::find_if(m_wrong, [this](const auto &each) { return accepts(each.what); })));
    return all;
}

Contradiction Inquiry::lossOver(const Said<Substitution> &wrong) const
{
    if (completed(wrong.what) == completed({}))
        return {{wrong.place}, phrase("teaching", "In answer %1 you refuse your own example.").arg(wrong.place + 1)};
    const auto denied =
        std::ranges::find_if(m_denied, [&](const auto &each) { return !each.what.holdsIn(wrong.what); });
    if (denied == m_denied.end())
        return {{wrong.place},
                phrase("teaching", "You refused an instance that I still accept: none of the constraints that I know "
                                   "tells it apart. The concept is wider than you mean.")};
    return {{denied->place, wrong.place},
            phrase("teaching", "In answer %1 you refused an instance that I still accept, so the concept is wider than "
                               "you mean. Look again at the options that you left out, from answer %2 on, or write "
                               "the constraint yourself.")
                .arg(wrong.place + 1)
                .arg(denied->place + 1)};
}

const ConstraintCandidate *Inquiry::candidateFor(const Term &goal) const
{
    const Constraint stated = Constraint::stating(goal);
    const auto found = std::ranges::find_if(*m_candidates, [&](const ConstraintCandidate &each) {
        const Constraint &known = each.constraint;
        return (known.kind == Custom || known.args == stated.args) && known.goal() == goal;
    });
    return found == m_candidates->end() ? nullptr : &*found;
}

Constraint Inquiry::constraintFor(const Term &goal) const
{
    const ConstraintCandidate *candidate = candidateFor(goal);
    return candidate ? candidate->constraint : Constraint::stating(goal);
}

bool Inquiry::isAboutValues(const Term &goal) const
{
    const std::vector<Slot> &slots = generalisation().slots;
    const auto isSlot = [&](const std::string &name) { return std::ranges::count(slots, name, &Slot::variable) > 0; };
    return !goal.isGround() && std::ranges::all_of(variablesOf(goal), isSlot);
}

bool Inquiry::holdsInExamples(const Term &goal) const
{
    const Constraint constraint = Constraint::stating(goal);
    return std::ranges::all_of(generalisation().examples,
                               [&](const auto &values) { return constraint.holdsIn(values); });
}

bool Inquiry::accepts(const Substitution &values) const
{
    return std::ranges::all_of(m_kept, [&](const Constraint &each) { return each.holdsIn(values); });
}

Substitution Inquiry::completed(const Substitution &values) const
{
    Substitution all;
    for (const Slot &slot : generalisation().slots)
        all[slot.variable] = values.contains(slot.variable) ? values.at(slot.variable) : slot.value;
    return all;
}

Definition Inquiry::theory() const
{
    Definition definition = generalisation().definition;
    append(definition.clause.body, mapped(m_kept, &Constraint::goal));
    definition.clause.body = linkedOrder(definition.clause.body);
    return definition;
}

Constraints Inquiry::undecided() const
{
    return mapped(m_hypotheses.open, [](const OpenCandidate &each) { return each.candidate->constraint; });
}

Constraints Inquiry::statable() const
{
    std::vector<const ConstraintCandidate *> all = mapped(*m_candidates, [](const auto &each) { return &each; });
    std::erase_if(all, [this](const auto *each) { return m_hypotheses.known.implies(each->forms); });
    std::ranges::stable_sort(all, std::greater(), &ConstraintCandidate::odds);
    return mapped(all, &ConstraintCandidate::constraint);
}

std::vector<Substitution> Inquiry::gallery(int count) const
{
    const ValueSpace space(generalisation().slots, m_kept);
    const auto wrong = mapped(m_wrong, &Said<Substitution>::what);
    std::vector<Substitution> gallery;
    for (int draw = 0; draw < draws && std::ssize(gallery) < count; ++draw) {
        Substitution values = space.sample(combined(m_settings.seed, draw), false);
        if (!contains(gallery, values) && !contains(wrong, values))
            gallery.push_back(std::move(values));
    }
    return gallery;
}

std::optional<Substitution> Inquiry::admittedWithout(const Constraint &constraint) const
{
    // Freezing all that the constraint does not depend on shows just the one difference.
    const std::vector<Slot> &slots = generalisation().slots;
    const LinearForms forms = formsOf(constraint, slots);
    Constraints nearExample = m_kept;
    Consequences known = m_hypotheses.known;
    for (const Slot &slot : slots | std::views::reverse) {
        const Constraint frozen{Fixed, {variable(slot.variable), slot.value}};
        const Consequences then = known.with(formsOf(frozen, slots));
        const bool needsRoom = forms[0].kind != LinearForm::Kind::Equation && contains(constraint.args, frozen.args[0]);
        if (!needsRoom && !then.implies(forms)) {
            nearExample.push_back(frozen);
            known = then;
        }
    }
    for (const Constraints &bounds : {nearExample, m_kept}) {
        const ValueSpace space(slots, bounds);
        for (int draw = 0; draw < draws; ++draw) {
            if (Substitution values = space.sample(combined(m_settings.seed, draw), false); !constraint.holdsIn(values))
                return values;
        }
    }
    return std::nullopt;
}

} // namespace meno

#include "core/teaching/questioning.h"

#include "core/base/ranges.h"
#include "core/teaching/loose_order.h"
#include "core/teaching/value_space.h"

namespace meno {
namespace {

constexpr std::size_t optionsPerQuestion = Question::mostOptions;

/// A teacher's patience wears, so a late question must be likelier to find something than an early one.
double bearableDoubt(const Inquiry &inquiry, int further = 0)
{
    constexpr int usualLength = 4;
    if (inquiry.settings().thorough || inquiry.progress().answered + further == 0)
        return 0;
    return inquiry.progress().answered + further < usualLength ? 0.05 : 0.3;
}

std::uint64_t seedOf(const Inquiry &inquiry)
{
    return combined(inquiry.settings().seed, inquiry.progress().answered);
}

bool asksAboutCommonPart(const Inquiry &inquiry)
{
    return inquiry.generalisation().partial && !inquiry.progress().commonPartAsked;
}

/// Examples that obey different constraints leave no candidate. Only an instance between them shows it.
bool needsAnInstance(const Inquiry &inquiry)
{
    const Generalisation &generalisation = inquiry.generalisation();
    const auto varies = [&](const Slot &slot) {
        return std::ranges::any_of(generalisation.examples,
                                   [&](auto &each) { return each.at(slot.variable) != slot.value; });
    };
    return std::ranges::any_of(generalisation.slots, varies) && inquiry.progress().instancesAccepted == 0 &&
           !inquiry.progress().instanceAsked;
}

bool isInDoubt(const Inquiry &inquiry)
{
    const Hypotheses &hypotheses = inquiry.hypotheses();
    return !hypotheses.suspects.empty() || (!hypotheses.open.empty() && hypotheses.doubt() >= bearableDoubt(inquiry));
}

/// One instance that breaks all that is open, if it is accepted, settles several screens of options at once.
bool prefersAnInstance(const Inquiry &inquiry)
{
    constexpr double likelyRefused = 0.45;
    const Hypotheses &hypotheses = inquiry.hypotheses();
    const Inquiry::Progress &progress = inquiry.progress();
    const bool optionsWouldDo = hypotheses.doubt(optionsPerQuestion) <= bearableDoubt(inquiry, 1);
    const bool seemsDone = hypotheses.doubt() < likelyRefused ||
                           (progress.fruitless > 0 && progress.answered > 1 && !inquiry.constraints().empty());
    // A no is of use only if options can follow it, and a short lesson cannot spare a question on a likely no.
    constexpr double unlikely = 0.3;
    const int left = inquiry.questionsLeft();
    const bool isAffordable = left > 3 || (left > 1 && hypotheses.doubt() < unlikely);
    return progress.answered > 0 && !progress.instanceAsked && hypotheses.suspects.empty() && !optionsWouldDo &&
           seemsDone && isAffordable;
}

Substitution mostTellingInstance(const Inquiry &inquiry)
{
    constexpr std::size_t mostWeighed = 400;
    const std::vector<OpenCandidate> &open = inquiry.hypotheses().open;
    const auto broken = [&](const ValueSpace::Shifts &shifts) {
        const auto isBroken = [&](const LinearForm &form) { return form.isBrokenBy(shifts); };
        double odds = 0;
        for (std::size_t index = 0; index < std::min(open.size(), mostWeighed); ++index)
            odds += std::ranges::any_of(open[index].candidate->forms, isBroken) ? open[index].odds : 0;
        return odds;
    };
    return ValueSpace(inquiry.generalisation().slots, inquiry.constraints()).best(seedOf(inquiry), broken);
}

/// The search proposes the theory that scores best, and what it would add is put to the teacher sooner.
Hypotheses afterSearch(const Inquiry &inquiry)
{
    constexpr std::size_t mostTried = 8;
    constexpr double proposed = 1.5;
    Hypotheses hypotheses = inquiry.hypotheses();
    std::vector<OpenCandidate> &open = hypotheses.open;
    if (!inquiry.scorer() || open.size() <= optionsPerQuestion)
        return hypotheses;
    const std::vector<int> tried = indices(std::min(open.size(), mostTried));
    const Constraints theory = inquiry.scorer()->searched(
        inquiry.constraints(), mapped(tried, [&](int index) { return open[index].candidate->constraint; }), 1);
    for (const int index : tried)
        open[index].odds *= contains(theory, open[index].candidate->constraint) ? proposed : 1;
    return hypotheses;
}

/// For each value, one option that asks about the likeliest of its open orders.
std::vector<ConstraintCandidate> probesFor(const Inquiry &inquiry)
{
    constexpr std::size_t mostInOne = 4;
    std::map<Term, Constraints> byGreater;
    for (const OpenCandidate &each : inquiry.hypotheses().open) {
        if (each.candidate->sort.kind == "greater")
            byGreater[each.candidate->constraint.args[0]].push_back(each.candidate->constraint);
    }
    std::vector<ConstraintCandidate> probes;
    for (auto &[greater, orders] : byGreater) {
        orders.resize(std::min(orders.size(), mostInOne));
        const Constraint loose = looseOrderOf(orders);
        LinearForms forms = formsOf(loose, inquiry.generalisation().slots);
        if (orders.size() > 1 && !inquiry.hypotheses().known.implies(forms))
            probes.push_back({loose, std::move(forms), {}, 0});
    }
    return probes;
}

Constraints informedOptions(const Inquiry &inquiry)
{
    // A constraint that is itself meant goes into the clause, whereas one that only follows leaves its cause to find.
    // But a short lesson cannot offer them all, so its middle questions narrow the field.
    constexpr double directly = 3;
    constexpr double whileNarrowing = 1;
    const Hypotheses hypotheses = afterSearch(inquiry);
    if (const int left = inquiry.questionsLeft(); left == 2 || left == 3)
        return hypotheses.mostInformative(optionsPerQuestion, probesFor(inquiry), whileNarrowing, seedOf(inquiry));
    return hypotheses.mostInformative(optionsPerQuestion, {}, directly, seedOf(inquiry));
}

Constraints optionsFor(const Inquiry &inquiry)
{
    const Hypotheses &hypotheses = inquiry.hypotheses();
    const std::vector<OpenCandidate> &open = hypotheses.open;
    std::vector<int> order = indices(open.size());
    switch (inquiry.settings().order) {
    case LessonSettings::Order::Informed:
        return informedOptions(inquiry);
    case LessonSettings::Order::Fixed:
        std::ranges::sort(order, {}, [&](int index) { return open[index].candidate; });
        break;
    case LessonSettings::Order::Random:
        std::ranges::sort(order, {}, [&](int index) { return combined(seedOf(inquiry), index); });
        break;
    }
    order.resize(std::min(order.size(), optionsPerQuestion));
    return mapped(order, [&](int index) { return open[index].candidate->constraint; });
}

} // namespace

bool isSettled(const Inquiry &inquiry)
{
    if (inquiry.isAtALoss() || inquiry.questionsLeft() <= 0)
        return true;
    return !asksAboutCommonPart(inquiry) && !isInDoubt(inquiry) && !needsAnInstance(inquiry);
}

bool mayLackAConstraint(const Inquiry &inquiry)
{
    constexpr double worthSaying = 0.15;
    return inquiry.hypotheses().doubt() > worthSaying || !inquiry.hypotheses().suspects.empty();
}

Question questionFor(const Inquiry &inquiry)
{
    Question question{.kind = Question::Kind::Instance, .about = inquiry.sharedGeneralisation()};
    const Hypotheses &hypotheses = inquiry.hypotheses();
    if (asksAboutCommonPart(inquiry)) {
        question.aboutCommonPart = true;
        question.likelyToFollow = 2;
        for (const Slot &slot : inquiry.generalisation().slots)
            question.values[slot.variable] = slot.value;
    } else if (!isInDoubt(inquiry) || prefersAnInstance(inquiry)) {
        question.values = mostTellingInstance(inquiry);
    } else {
        question.kind = Question::Kind::Constraints;
        question.options = optionsFor(inquiry);
        const double left = hypotheses.doubt(optionsPerQuestion);
        question.likelyToFollow = (left > bearableDoubt(inquiry, 1) ? 1 : 0) + (left > 0.6 ? 1 : 0);
        question.likelyToFollow = std::min(question.likelyToFollow, inquiry.questionsLeft() - 1);
    }
    return question;
}

} // namespace meno

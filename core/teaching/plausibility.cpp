#include "core/teaching/plausibility.h"

#include "core/base/ranges.h"
#include "core/teaching/groupings.h"

#include <cmath>

namespace meno {
namespace {

using enum Constraint::Kind;

struct Expectation
{
    double perValue; ///< How many constraints of the kind a concept has for each of its values.
    double most;     ///< The odds of one that is alone of its kind.
};

Expectation expectationOf(const std::string &kind)
{
    static const std::map<std::string, Expectation> table{
        {"equal", {0.18, 3}},           {"equal name", {0.3, 0.8}},  {"fixed", {0.10, 0.3}},
        {"fixed name", {1, 0.9}},       {"difference", {0.12, 0.8}}, {"sum", {0.09, 1.5}},
        {"multiple", {0.09, 0.8}},      {"greater", {0.07, 0.2}},    {"all equal", {0.15, 0.6}},
        {"all equal name", {0.1, 0.4}}, {"all fixed", {0.02, 0.05}}, {"all fixed name", {0.5, 0.8}},
        {"later", {0.6, 1.5}},          {"all later", {1, 1}},       {"right after", {0.05, 0.12}},
        {"timing", {0.01, 0.05}},       {"wait", {0.05, 0.2}},
    };
    const auto found = table.find(kind);
    return found == table.end() ? Expectation{0.12, 1.5} : found->second;
}

class Weighing
{
public:
    explicit Weighing(const Generalisation &generalisation) : m_slots(generalisation.slots)
    {
        const Terms moments = momentsOf(generalisation);
        m_isMoment = mapped(m_slots, [&](const Slot &slot) { return contains(moments, variable(slot.variable)); });
    }

    ConstraintSort sortOf(const ConstraintCandidate &candidate) const
    {
        const Constraint &constraint = candidate.constraint;
        const std::string kind = constraint.kind == Together ? "all " + kindOf(constraint.parts[0], candidate.forms[0])
                                                             : kindOf(constraint, candidate.forms[0]);
        std::vector<std::string> attributes = mapped(slotsOf(candidate), [](const Slot *slot) {
            return slot->parameter ? "own " + slot->attribute : slot->attribute;
        });
        sortUnique(attributes);
        return {kind, kind + constraint.name + ": " + joined(attributes, ", ")};
    }

    /// How well it suits its kind, where 1 is usual.
    double affinityOf(const ConstraintCandidate &candidate) const
    {
        const Constraint &constraint = candidate.constraint;
        if (constraint.kind == Fixed || (constraint.kind == Together && constraint.parts[0].kind != Equal))
            return 1;
        if (candidate.sort.kind == "later")
            return 1 / candidate.forms[0].room;
        // Two heights are likelier to be related than a height and a price.
        const std::vector<const Slot *> slots = slotsOf(candidate);
        std::vector<std::string> attributes = mapped(slots, &Slot::attribute);
        sortUnique(attributes);
        if (constraint.kind == Together)
            return attributes.size() == 1 ? 1.5 : 0.12 * static_cast<double>(constraint.parts.size());
        const double likeMeasures = attributes.size() < slots.size() ? 1.6 : 1;
        const auto parameters = std::ranges::count_if(slots, &Slot::parameter);
        const double fromTheWhole = parameters > 0 && parameters < std::ssize(slots) ? 1.4 : 1;
        return likeMeasures * fromTheWhole * simplicityOf(constraint, slots);
    }

private:
    std::vector<const Slot *> slotsOf(const ConstraintCandidate &candidate) const
    {
        std::vector<const Slot *> slots;
        for (const LinearForm &form : candidate.forms)
            append(slots, mapped(form.terms, [this](const auto &term) { return &m_slots[term.first]; }));
        return slots;
    }

    std::string kindOf(const Constraint &constraint, const LinearForm &form) const
    {
        if (constraint.kind == Custom)
            return "rule " + constraint.name;
        const auto isMoment = [this](const auto &term) { return m_isMoment[term.first]; };
        const bool areMoments = std::ranges::all_of(form.terms, isMoment);
        if (areMoments && constraint.kind == Greater)
            return "later";
        if (areMoments && constraint.kind == Difference && constraint.args[2] == integer(1))
            return "right after";
        // A step comes so long after another.
        if (constraint.kind == Sum && isMoment(form.terms[2]) && isMoment(form.terms[0]) != isMoment(form.terms[1]))
            return "wait";
        if (std::ranges::any_of(form.terms, isMoment))
            return "timing";
        static const std::array<std::string, 6> names{"equal", "fixed", "difference", "sum", "multiple", "greater"};
        return names[static_cast<int>(constraint.kind)] +
               (constraint.arithmetic == Constraint::Arithmetic::None ? " name" : "");
    }

    /// People mean small constants, and sums and multiples of 0 or 1 come about by themselves.
    static double simplicityOf(const Constraint &constraint, const std::vector<const Slot *> &slots)
    {
        const auto isTrivial = [](const Slot *slot) {
            return slot->isNumeric() && std::abs(slot->value.value()) <= 1 && slot->value.isInteger();
        };
        const double trivial = std::ranges::any_of(slots, isTrivial) ? 0.3 : 1;
        if (constraint.kind == Difference)
            return 1 / std::pow(std::max(constraint.args[2].value(), 1.0), 1.3);
        if (constraint.kind == Multiple)
            return trivial * 2 / constraint.args[2].value();
        return constraint.kind == Sum ? trivial : 1;
    }

    const std::vector<Slot> &m_slots;
    std::vector<bool> m_isMoment;
};

} // namespace

void weigh(std::vector<ConstraintCandidate> &candidates, const Generalisation &generalisation)
{
    const Weighing weighing(generalisation);
    std::map<std::string, double> totals;
    for (ConstraintCandidate &candidate : candidates) {
        candidate.sort = weighing.sortOf(candidate);
        candidate.odds = weighing.affinityOf(candidate);
        totals[candidate.sort.kind] += candidate.odds;
    }
    const auto values = static_cast<double>(generalisation.slots.size());
    // An equation seldom survives a further example by chance, but an order does so half of the time.
    const auto examples = static_cast<double>(generalisation.examples.size());
    for (ConstraintCandidate &candidate : candidates) {
        const auto [perValue, most] = expectationOf(candidate.sort.kind);
        const bool isEquation = candidate.forms[0].kind == LinearForm::Kind::Equation;
        candidate.odds *=
            (isEquation ? std::min(examples, 3.0) : 1) / (1 / most + totals[candidate.sort.kind] / (perValue * values));
    }
}

} // namespace meno

#include "core/teaching/candidates.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"
#include "core/teaching/groupings.h"
#include "core/teaching/plausibility.h"

#include <cmath>

namespace meno {
namespace {

using enum Constraint::Kind;
using Arithmetic = Constraint::Arithmetic;

constexpr double tolerance = 1e-9;
constexpr double largestFactor = 1000;
/// Many small numbers add up in more ways than could ever be asked about.
constexpr int mostSums = 5000;
constexpr int mostTuples = 30'000;

class Enumeration
{
public:
    explicit Enumeration(const Generalisation &generalisation)
        : m_examples(generalisation.examples), m_slots(generalisation.slots),
          m_numbers(mapped(m_slots, [](const Slot &slot) { return slot.isNumeric() ? slot.value.value() : NAN; }))
    {}

    Constraints with(const ConstraintLibrary &library)
    {
        for (auto a = m_slots.begin(); a != m_slots.end(); ++a) {
            offer(Fixed, {&*a}, a->value);
            for (auto b = a + 1; b != m_slots.end(); ++b) {
                if (a->isNumeric() && b->isNumeric())
                    offerArithmetic(*a, *b);
                else if (a->value == b->value)
                    offer(Equal, {&*a, &*b});
            }
        }
        for (const ConstraintRule &rule : library) {
            m_tuples = 0;
            m_ruledOn.clear();
            offerRule(rule, {});
        }
        return std::move(m_found);
    }

private:
    void offerArithmetic(const Slot &a, const Slot &b)
    {
        const double sum = a.value.value() + b.value.value();
        for (std::size_t index = 0; index < m_slots.size() && m_sums < mostSums; ++index) {
            const Slot *total = &m_slots[index];
            if (total != &a && total != &b && std::abs(m_numbers[index] - sum) < tolerance)
                m_sums += offer(Sum, {&a, &b, total}) ? 1 : 0;
        }
        const bool rising = a.value.value() < b.value.value();
        const Slot &small = rising ? a : b;
        const Slot &large = rising ? b : a;
        const double gap = large.value.value() - small.value.value();
        if (gap < tolerance) {
            offer(Equal, {&a, &b});
            return;
        }
        offer(Difference, {&small, &large}, tidyNumber(gap, small.value.isInteger() && large.value.isInteger()));
        offer(Greater, {&large, &small});
        const double factor = std::round(large.value.value() / small.value.value());
        if (factor >= 2 && factor <= largestFactor)
            offer(Multiple, {&large, &small}, tidyNumber(factor, true));
    }

    bool offer(Constraint::Kind kind, const std::vector<const Slot *> &slots, const std::optional<Term> &constant = {})
    {
        Constraint constraint{kind, mapped(slots, [](const Slot *slot) { return variable(slot->variable); })};
        if (constant)
            constraint.args.push_back(*constant);
        const bool computes = kind == Difference || kind == Sum || kind == Multiple;
        if (!slots[0]->isNumeric())
            constraint.arithmetic = Arithmetic::None;
        else if (computes && !std::ranges::all_of(slots, [](const Slot *slot) { return slot->value.isInteger(); }))
            constraint.arithmetic = Arithmetic::Rounded;
        return offer(std::move(constraint));
    }

    bool offer(Constraint constraint)
    {
        if (!std::ranges::all_of(m_examples, [&](const Substitution &values) { return constraint.holdsIn(values); }))
            return false;
        m_found.push_back(std::move(constraint));
        return true;
    }

    /// A rule is offered once for a set of values, since `A =:= W*H` and `A =:= H*W` are one constraint.
    void offerRule(const ConstraintRule &rule, const Terms &args)
    {
        if (args.size() == rule.head.args.size()) {
            ++m_tuples;
            const std::set<Term> values(args.begin(), args.end());
            if (!m_ruledOn.contains(values) && appliesTo(rule, args) && offer(rule.on(args)))
                m_ruledOn.insert(values);
            return;
        }
        for (const Slot &slot : m_slots) {
            Terms longer = args;
            longer.push_back(variable(slot.variable));
            if (m_tuples < mostTuples && !contains(args, longer.back()))
                offerRule(rule, longer);
        }
    }

    /// Arithmetic on a name is false, and so its negation would hold of every name.
    bool appliesTo(const ConstraintRule &rule, const Terms &args) const
    {
        bool applies = true;
        Term test = rule.on(substituted(args, m_examples[0])).test;
        forEachCall(test, [&](const Term &goal) {
            const auto isNumber = [](const Term &side) { return !std::isnan(evaluated(side)); };
            applies = applies && (!isArithmeticComparison(goal) || std::ranges::all_of(goal.args, isNumber));
        });
        return applies;
    }

    const std::vector<Substitution> &m_examples;
    const std::vector<Slot> &m_slots;
    std::vector<double> m_numbers;
    Constraints m_found;
    int m_sums = 0;
    int m_tuples = 0;
    std::set<std::set<Term>> m_ruledOn;
};

} // namespace

Constraints candidateConstraints(const Generalisation &generalisation, const ConstraintLibrary &library)
{
    return Enumeration(generalisation).with(library);
}

std::vector<ConstraintCandidate> candidatesFor(const Generalisation &generalisation, const ConstraintLibrary &library)
{
    Constraints constraints = candidateConstraints(generalisation, library);
    append(constraints, groupingsOf(constraints, generalisation));
    std::vector<ConstraintCandidate> candidates;
    for (Constraint &constraint : constraints) {
        LinearForms forms = formsOf(constraint, generalisation.slots);
        candidates.push_back({std::move(constraint), std::move(forms), {}, 0});
    }
    weigh(candidates, generalisation);
    return candidates;
}

} // namespace meno

#include "core/teaching/groupings.h"

#include "core/base/ranges.h"
#include "core/planning/demonstration.h"

namespace meno {
namespace {

using enum Constraint::Kind;

constexpr double widestSpacing = 4;

class Groupings
{
public:
    Groupings(const Constraints &hold, const Generalisation &generalisation)
        : m_hold(hold), m_generalisation(generalisation), m_moments(momentsOf(generalisation))
    {}

    Constraints all()
    {
        addEqual([](const Slot &) { return std::string(); });
        addEqual([](const Slot &slot) { return slot.attribute; });
        addFixed([](const Slot &slot) { return slot.isNumeric() ? "" : "names"; });
        addFixed([](const Slot &slot) { return slot.attribute; });
        addOrders();
        return std::move(m_found);
    }

private:
    using Grouping = std::function<std::string(const Slot &)>;

    const Slot &slotOf(const Term &value) const
    {
        return *std::ranges::find(m_generalisation.slots, value.name, &Slot::variable);
    }

    void addEqual(const Grouping &groupOf)
    {
        std::map<Term, Constraints> byFirst;
        std::set<Term> followers;
        for (const Constraint &each : m_hold) {
            if (each.kind == Equal && groupOf(slotOf(each.args[0])) == groupOf(slotOf(each.args[1])) &&
                followers.insert(each.args[1]).second)
                byFirst[each.args[0]].push_back(each);
        }
        for (const auto &[first, parts] : byFirst)
            add(parts, "alike");
    }

    void addFixed(const Grouping &groupOf)
    {
        std::map<std::string, Constraints> groups;
        for (const Constraint &each : m_hold) {
            if (each.kind == Fixed && !contains(m_moments, each.args[0]))
                groups[groupOf(slotOf(each.args[0]))].push_back(each);
        }
        groups.erase("");
        for (const auto &[name, parts] : groups)
            add(parts);
    }

    void addOrders()
    {
        if (const Constraints chain = chainOf(m_moments); chain.size() + 1 == m_moments.size())
            add(chain, stepOrder);
        const Definition &definition = m_generalisation.definition;
        Constraints shared;
        for (const Term &object : mapped(definition.objects, variable)) {
            if (contains(definition.clause.head.args, object))
                continue;
            const Terms steps =
                filtered(definition.clause.body, [&](auto &step) { return contains(step.args, object); });
            const Terms times = mapped(steps, [](const Term &step) { return step.args.back(); });
            const Constraints chain = chainOf(filtered(m_moments, [&](auto &time) { return contains(times, time); }));
            append(shared, filtered(chain, [&](const Constraint &each) { return !contains(shared, each); }));
        }
        const auto isShared = [&](const Constraint &each) { return contains(shared, each); };
        if (!std::ranges::all_of(chainOf(m_moments), isShared))
            add(shared, sharedObjectOrder);
    }

    Constraints chainOf(const Terms &moments) const
    {
        Constraints chain;
        for (std::size_t next = 1; next < moments.size(); ++next)
            chain.push_back({Greater, {moments[next], moments[next - 1]}});
        return filtered(chain, [this](const Constraint &each) { return contains(m_hold, each); });
    }

    void add(const Constraints &parts, const std::string &name = {})
    {
        if (parts.size() > 1 && !contains(mapped(m_found, &Constraint::parts), parts))
            m_found.push_back(Constraint::together(parts, name));
    }

    const Constraints &m_hold;
    const Generalisation &m_generalisation;
    Terms m_moments;
    Constraints m_found;
};

} // namespace

Terms momentsOf(const Generalisation &generalisation)
{
    std::map<Predicate, Terms> lastArguments;
    for (const Term &literal : filtered(generalisation.definition.clause.body, &Term::isCompound))
        lastArguments[literal.predicate()].push_back(literal.args.back());
    const auto valueOf = [&](const Term &last) { return substituted(last, generalisation.examples[0]); };

    const bool isPlan = std::ranges::any_of(generalisation.definition.clause.body, marksDemonstration);
    Terms moments;
    for (const auto &[relation, lasts] : lastArguments) {
        const bool mayBeStep = isPlan || relation.arity > 2 || relation.name == "time" || relation.name == "step";
        if (mayBeStep && std::ranges::all_of(mapped(lasts, valueOf), &Term::isInteger))
            append(moments, lasts);
    }
    std::ranges::sort(moments, {}, valueOf);
    const auto times = mapped(moments, [&](const Term &each) { return valueOf(each).value(); });
    const bool counts = times.size() > 1 && (times[0] == 0 || times[0] == 1) &&
                        times.back() <= widestSpacing * static_cast<double>(times.size()) &&
                        std::ranges::adjacent_find(times) == times.end();
    return isPlan || (counts && (times.size() > 2 || times[1] == times[0] + 1)) ? moments : Terms();
}

Constraints groupingsOf(const Constraints &hold, const Generalisation &generalisation)
{
    return Groupings(hold, generalisation).all();
}

} // namespace meno

#include "core/revision/forward_chaining.h"

#include "core/base/ranges.h"
#include "core/revision/goals.h"
#include "core/revision/literal_matcher.h"

namespace meno {
namespace {

/// Of all the conclusions together.
constexpr int mostSymbols = 1'000'000;
/// How many more symbols than the largest fact or rule a conclusion may have.
constexpr int mostGrowth = 200;

bool isComparison(const Term &goal)
{
    return goal.arity() == 2 && (isTest(goal) || goal.name == "\\=" || goal.name == "dif");
}

Terms lookUpsOf(const Clause &rule)
{
    return filtered(rule.body, std::not_fn(isComparison));
}

class Chainer
{
public:
    Chainer(const Terms &facts, const ClauseSet &rules, const std::stop_token &stop) : m_index(facts), m_stop(stop)
    {
        for (const Term &fact : facts)
            m_largest = std::max(m_largest, symbolCount(fact));
        for (const Clause &rule : rules) {
            m_largest = std::max(m_largest, symbolCount(rule));
            // A matcher knows only the symbols that the index had when it was made.
            m_index.intern(rule.head);
        }
        for (const Clause &rule : rules) {
            for (const Term &premise : rule.body)
                m_users.emplace(premise.predicate(), std::pair(m_rules.size(), &premise));
            m_rules.emplace_back(&rule,
                                 LiteralMatcher(lookUpsOf(rule), m_index, stop, filtered(rule.body, isComparison)));
        }
    }

    Inferences run() &&
    {
        for (auto &[rule, matcher] : m_rules)
            fire(*rule, matcher);
        // Whatever else follows must use a conclusion.
        for (std::size_t next = 0; next < m_result.made.size() && !m_result.endless && !m_stop.stop_requested();
             ++next) {
            const int node = m_conclusions[next];
            for (auto [user, end] = m_users.equal_range(m_result.made[next].instance.head.predicate()); user != end;
                 ++user) {
                auto &[rule, matcher] = m_rules[user->second.first];
                if (matcher.require(*user->second.second, node))
                    fire(*rule, matcher);
                matcher.reset();
            }
        }
        return std::move(m_result);
    }

private:
    void fire(const Clause &rule, LiteralMatcher &matcher)
    {
        // The index must not grow during a search.
        ClauseSet instances;
        matcher.forEach(variablesOf(rule.head), [&] {
            Term head = matcher.instanceOf(rule.head);
            if (m_index.isPresent(m_index.find(head)))
                return true;
            const int size = symbolCount(head);
            m_symbols += size;
            if (m_symbols > mostSymbols || size > m_largest + mostGrowth)
                m_result.endless = head.predicate();
            else
                instances.push_back({std::move(head), substituted(rule.body, matcher.substitution())});
            return !m_result.endless;
        });
        for (Clause &instance : instances) {
            if (const auto [node, isNew] = m_index.add(instance.head); isNew) {
                m_conclusions.push_back(node);
                m_result.made.push_back({rule, std::move(instance)});
            }
        }
    }

    LiteralIndex m_index;
    std::stop_token m_stop;
    int m_largest = 0;
    int m_symbols = 0;
    std::vector<std::pair<const Clause *, LiteralMatcher>> m_rules;
    std::multimap<Predicate, std::pair<std::size_t, const Term *>> m_users; ///< A rule, and its premise.
    std::vector<int> m_conclusions;
    Inferences m_result;
};

} // namespace

bool runsForwards(const Clause &rule)
{
    const Terms lookUps = lookUpsOf(rule);
    return std::ranges::none_of(lookUps, isComputed) &&
           std::ranges::includes(boundBefore(lookUps, static_cast<int>(lookUps.size())), variablesIn(rule));
}

Inferences chainForwards(const Terms &facts, const ClauseSet &rules, const std::stop_token &stop)
{
    return Chainer(facts, rules, stop).run();
}

Terms withConclusions(Terms facts, const std::vector<Inference> &inferences)
{
    for (const Inference &inference : inferences)
        facts.push_back(inference.instance.head);
    return facts;
}

} // namespace meno

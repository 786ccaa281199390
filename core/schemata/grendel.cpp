#include "core/base/ranges.h"
#include "core/schemata/learners.h"
#include "core/schemata/look_ahead.h"

#include <cmath>
#include <list>
#include <utility>

namespace meno {
namespace {

using enum SearchOutcome;

Cover common(const Cover &one, const Cover &other)
{
    Cover both;
    std::ranges::set_intersection(one, other, std::back_inserter(both));
    return both;
}

/// The tree is kept from rule to rule, so that nothing is tested or looked through twice.
struct Branch
{
    SearchPoint point;
    Cover reach{}; ///< The examples that some rule below it would cover.
    std::list<Branch> branches{};
    bool isSpent = false; ///< No acceptable rule below it covers a positive that is left.
};

class Grendel
{
public:
    explicit Grendel(GrammarSearch &search)
        : m_search(search), m_tester(search.tester()), m_lookAhead(search), m_isLeft(m_tester.exampleCount())
    {
        for (const int example : m_tester.positives())
            m_isLeft[example] = 1;
    }

    void run()
    {
        std::list<Branch> roots = branchesOf(m_search.startsOf(m_search.expander().grammar().productions), {});
        double covered = 0;
        while (SearchPoint *rule = bestRuleAmong(roots, 1)) {
            m_search.accept(*rule);
            for (const int example : m_tester.coverOf(*rule))
                covered += std::exchange(m_isLeft[example], 0);
            m_search.report(covered / static_cast<double>(m_tester.positives().size()));
        }
    }

private:
    /// Takes the step with the highest gain, and the next best if that leads to no acceptable rule.
    SearchPoint *bestRuleAmong(std::list<Branch> &branches, double precisionBefore)
    {
        struct Choice
        {
            Branch *branch;
            double precision;
            std::tuple<double, int, bool> merit;
        };
        std::vector<Choice> choices;
        for (Branch &branch : branches) {
            const auto positives = static_cast<int>(
                branch.isSpent ? 0
                               : std::ranges::count_if(branch.reach, [&](int each) { return m_isLeft[each] != 0; }));
            if (positives == 0)
                continue;
            const double precision = double(positives) / (positives + m_tester.countsOf(branch.reach).negatives);
            choices.push_back({&branch,
                               precision,
                               {positives * std::log2(precision / precisionBefore), positives,
                                branch.point.derivation.rest == Derivation::finished}});
        }
        std::ranges::stable_sort(choices, std::greater(), &Choice::merit);
        for (const Choice &choice : choices) {
            Branch &branch = *choice.branch;
            if (branch.point.derivation.isComplete())
                return &branch.point;
            if (branch.point.outcome == PassedOver) {
                m_search.setOutcome(branch.point, Refined);
                branch.branches = branchesOf(m_search.refinementsOf(branch.point), branch.reach);
            }
            if (SearchPoint *rule = bestRuleAmong(branch.branches, choice.precision))
                return rule;
            branch.isSpent = true;
            branch.branches.clear();
        }
        return nullptr;
    }

    /// `parentReach` is empty for the starts.
    std::list<Branch> branchesOf(std::vector<SearchPoint> points, const Cover &parentReach)
    {
        std::vector<int> claims(m_tester.exampleCount(), parentReach.empty() ? INT32_MAX : 0);
        for (SearchPoint &point : points) {
            m_search.evaluate(point);
            for (const int example : common(m_tester.coverOf(point), parentReach))
                ++claims[example];
        }
        std::list<Branch> branches;
        for (SearchPoint &point : points) {
            if (point.outcome != Refined && point.outcome != PassedOver)
                continue;
            Cover reach = reachOf(point, claims);
            const bool isPromising = m_search.terms().accept.mayHoldBelow(m_tester.countsOf(reach));
            m_search.setOutcome(point, isPromising ? PassedOver : TooSpecial);
            if (isPromising)
                branches.push_back({std::move(point), std::move(reach)});
        }
        return branches;
    }

    /// What a parent reaches, one of its refinements does. `claims` counts those that still may, for each example, so
    /// it takes no looking ahead where there is none or only one.
    Cover reachOf(SearchPoint &point, std::vector<int> &claims)
    {
        const Cover &covered = m_tester.coverOf(point);
        if (point.derivation.rest == Derivation::finished)
            return covered;
        const Cover found = m_lookAhead.reachOf(point, filtered(covered, [&](int each) { return claims[each] > 1; }));
        Cover reach;
        for (const int example : covered) {
            if (claims[example] == 1 || std::ranges::binary_search(found, example))
                reach.push_back(example);
            else if (claims[example] > 1)
                --claims[example];
        }
        return reach;
    }

    GrammarSearch &m_search;
    HypothesisTester &m_tester;
    LookAhead m_lookAhead;
    std::vector<char> m_isLeft; ///< Of each example: whether it is a positive that no rule covers yet.
};

} // namespace

void runGrendel(GrammarSearch &search)
{
    try {
        Grendel(search).run();
    } catch (const SearchExhaustion &) {
        search.warn(
            phrase("schemata", "The grammar allows too many hypotheses, so some examples may be left uncovered."),
            phrase("schemata", "Narrow the grammar, set a lower clauselength, or raise nodes."));
    }
}

} // namespace meno

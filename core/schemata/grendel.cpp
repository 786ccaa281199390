#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/schemata/learners.h"

#include <cmath>
#include <list>

namespace meno {
namespace {

using enum SearchOutcome;

constexpr std::size_t longestQueue = 100'000;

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
        : m_search(search), m_tester(search.tester()), m_left(m_tester.positives().begin(), m_tester.positives().end())
    {}

    void run()
    {
        std::list<Branch> roots = branchesOf(m_search.startsOf(m_search.expander().grammar().productions));
        const auto all = static_cast<double>(m_left.size());
        while (SearchPoint *rule = bestRuleAmong(roots, 1)) {
            m_search.accept(*rule);
            for (const int example : m_tester.coverOf(*rule))
                m_left.erase(example);
            m_search.report(1 - static_cast<double>(m_left.size()) / all);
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
                               : std::ranges::count_if(branch.reach, [&](int each) { return m_left.contains(each); }));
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
                branch.branches = branchesOf(m_search.refinementsOf(branch.point));
            }
            if (SearchPoint *rule = bestRuleAmong(branch.branches, choice.precision))
                return rule;
            branch.isSpent = true;
            branch.branches.clear();
        }
        return nullptr;
    }

    std::list<Branch> branchesOf(std::vector<SearchPoint> points)
    {
        std::list<Branch> branches;
        for (SearchPoint &point : points) {
            m_search.evaluate(point);
            if (point.outcome != Refined && point.outcome != PassedOver)
                continue;
            Cover reach = reachOf(point);
            const bool isPromising = m_search.terms().accept.mayHoldBelow(m_tester.countsOf(reach));
            m_search.setOutcome(point, isPromising ? PassedOver : TooSpecial);
            if (isPromising)
                branches.push_back({std::move(point), std::move(reach)});
        }
        return branches;
    }

    /// Breadth first through the derivations, with each tuple taken into each state of the grammar only once.
    Cover reachOf(SearchPoint &start)
    {
        if (start.derivation.rest == Derivation::finished)
            return m_tester.coverOf(start);
        std::unordered_set<int> reached;
        std::unordered_set<std::uint64_t> visited;
        std::list<SearchPoint> queue;
        const auto lookBelow = [&](SearchPoint &point) {
            for (SearchPoint &next : m_search.liveRefinementsOf(point)) {
                if (++m_stepsAhead > m_search.terms().mostPoints || queue.size() > longestQueue)
                    throw SearchExhaustion();
                if (next.derivation.length() > m_search.longest() || next.depth > 2 * m_search.longest() + start.depth)
                    continue;
                if (next.derivation.rest == Derivation::finished)
                    reached.insert(m_tester.coverOf(next).begin(), m_tester.coverOf(next).end());
                else if (keepWhatIsNew(next, reached, visited))
                    queue.push_back(std::move(next));
            }
        };
        lookBelow(start);
        for (auto point = queue.begin(); point != queue.end() && reached.size() < m_tester.coverOf(start).size();
             ++point)
            lookBelow(*point);
        return filtered(m_tester.coverOf(start), [&](int example) { return reached.contains(example); });
    }

    bool keepWhatIsNew(SearchPoint &point, const std::unordered_set<int> &reached,
                       std::unordered_set<std::uint64_t> &visited)
    {
        const Bindings &bindings = m_tester.bindingsOf(point);
        const std::vector<int> links = mapped(point.derivation.links, std::bit_not());
        Bindings fresh = bindings.where([&](int tuple) {
            return !reached.contains(bindings.exampleOf(tuple)) &&
                   visited.insert(combined(point.derivation.rest, bindings.hashOf(tuple, links))).second;
        });
        return point.known.emplace(std::move(fresh)).count() > 0;
    }

    GrammarSearch &m_search;
    HypothesisTester &m_tester;
    std::int64_t m_stepsAhead = 0;
    std::unordered_set<int> m_left; ///< The positives that no rule covers yet.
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

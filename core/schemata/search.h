#pragma once

#include "core/schemata/condition.h"
#include "core/schemata/tree_recorder.h"

#include <chrono>
#include <unordered_set>

namespace meno {

/// What the user asks of a search.
struct SearchTerms
{
    CountCondition accept;
    std::optional<CountCondition> prune{};
    std::optional<int> longest{}; ///< In premises. If it is given, no recursion is cut before.
    std::int64_t mostPoints = 1'000'000;
    int mostRecorded = 0;
};

/// Thrown when a search has met more hypotheses, or accepted more rules, than it may.
struct SearchExhaustion
{
};

/// What RDT, GRDT and GRENDEL share: the specialisation, the test and the evaluation of one hypothesis.
class GrammarSearch
{
public:
    /// Where no length is given, a recursion that neither fails nor goes in a circle ends here.
    static constexpr int usualLongest = 30;

    GrammarSearch(GrammarExpander &expander, Relations &relations, HypothesisTester tester, const SearchTerms &terms,
                  Work work, const Watcher &watcher);

    GrammarExpander &expander() { return m_expander; }
    HypothesisTester &tester() { return m_tester; }
    const SearchTerms &terms() const { return m_terms; }
    int longest() const { return m_longest; }
    void warn(Message cause, Message remedy) const;

    /// One for each production that starts a rule of the target. Throws `Error` if none of the grammar's does.
    std::vector<SearchPoint> startsOf(const std::vector<Production> &productions);
    /// By the next premise, or once there is none by the next constant.
    std::vector<SearchPoint> refinementsOf(SearchPoint &point);
    /// Without most of those that cover nothing.
    std::vector<SearchPoint> liveRefinementsOf(SearchPoint &point);
    /// Gives it its counts and its outcome. One that could be accepted is passed over, until `accept` is called.
    void evaluate(SearchPoint &point);
    void accept(SearchPoint &point);
    void setOutcome(SearchPoint &point, SearchOutcome outcome);
    /// Accepts all that can be accepted at or below a point, depth first. It takes this part of the progress.
    void exhaust(SearchPoint point, double from, double share);
    /// Forgets the rules and the tree, but no test.
    void restart(int longest);
    void report(double progress);

    /// The most premises of a hypothesis that was not pruned, or that was only too long.
    int deepest() const { return m_deepest; }
    std::int64_t tests() const { return std::ssize(m_counts); }
    /// Without those that another subsumes.
    std::vector<LearnedRule> finish();
    SearchTree takeTree() { return m_recorder.take(m_pointsMet); }

private:
    struct Rule
    {
        Derivation derivation;
        Cover covered;
        int entry;
        LearnedRule learned;
    };

    std::vector<RefinedDerivation> byConstant(SearchPoint &point);
    SearchOutcome outcomeOf(SearchPoint &point);
    void count(SearchPoint &point, std::uint64_t clause);
    void countPredicted(SearchPoint &point);
    bool isSubsumed(const Derivation &derivation, const Cover &covered) const;
    bool isCircular(SearchPoint &point);
    void record(SearchPoint &point);

    GrammarExpander &m_expander;
    Relations &m_relations;
    HypothesisTester m_tester;
    const SearchTerms &m_terms;
    Work m_work;
    const Watcher &m_watcher;
    RefinementOperator m_operator;
    TreeRecorder m_recorder;
    bool m_prunesByPredicted;
    bool m_usesPredicted;
    int m_longest;
    int m_deepest = 0;
    std::int64_t m_pointsMet = 0;
    std::unordered_map<std::uint64_t, HypothesisCounts> m_counts; ///< Of each clause that was tested.
    std::unordered_set<std::uint64_t> m_seen;
    std::vector<Rule> m_rules;
    std::unordered_map<int, std::vector<int>> m_rulesCovering; ///< Each example.
    std::size_t m_rulesShown = 0;
    std::chrono::steady_clock::time_point m_nextReport;
};

} // namespace meno

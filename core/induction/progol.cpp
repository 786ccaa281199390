#include "core/induction/progol.h"

#include "core/base/ranges.h"
#include "core/induction/bottom_clause.h"
#include "core/induction/lazy_literal.h"

#include <chrono>
#include <cmath>
#include <deque>
#include <utility>

namespace meno {
namespace {

int sizeOf(const Cover &cover)
{
    return static_cast<int>(cover.size());
}

/// Each set of literals is tried once: a clause is refined by the literals that made its siblings, if those have not
/// been refined yet, and by the literals that its last one makes possible. So a literal that left too few positives
/// is never tried again further down.
class Search
{
public:
    Search(Problem &problem, const Hypothesis &bottom)
        : m_problem(problem), m_settings(problem.settings), m_coverage(problem.coverage), m_head(bottom.head),
          m_bottom(bodyOf(bottom.body)), m_users(variableCount(m_bottom, m_head.width())), m_isInput(m_users.size()),
          m_needed(std::max(m_settings.minPositives, 1))
    {
        for (const Literal *literal : m_bottom) {
            for (const int variable : literal->variables())
                m_users[variable].push_back(literal);
            for (const int variable : literal->inputs())
                m_isInput[variable] = true;
        }
    }

    std::optional<ScoredRule> run()
    {
        const auto root = std::make_shared<Family>(Family{
            {}, m_coverage.matching(m_head, m_problem.positives), m_coverage.matching(m_head, m_problem.negatives)});
        ++m_nodes;
        keepIfBest(m_problem.judge({m_head}));
        if (m_settings.clauseLength > 1)
            refine(root, firstLiterals());
        while (!m_open.empty() && !isSpent()) {
            std::ranges::pop_heap(m_open, {}, &Node::rank);
            Node node = std::move(m_open.back());
            m_open.pop_back();
            visit(std::move(node));
        }
        return std::move(m_best);
    }

private:
    struct Child
    {
        const Literal *literal;
        int positives;
        bool isTaken = false;
    };

    /// A clause that has been refined.
    struct Family
    {
        Body body;
        Cover positives;
        Cover negatives;
        std::vector<Child> children{};
    };

    /// A clause that waits to be refined. Its negatives are counted only when its turn may have come, and till then
    /// it ranks as if it had no more than are known.
    struct Node
    {
        std::tuple<double, double, int> rank;
        std::shared_ptr<Family> parent;
        int child;
        bool isCounted;
    };

    void visit(Node node)
    {
        Family &parent = *node.parent;
        Child &child = parent.children[node.child];
        Body body = parent.body;
        body.push_back(child.literal);
        const int length = static_cast<int>(body.size()) + 1;
        if (!isPromising(child.positives, length + 1))
            return;

        Trial trial = m_coverage.trialOfLast(m_head, body);
        Cover negatives = trial.among(parent.negatives);
        if (!trial.isExact())
            return;
        if (!std::exchange(node.isCounted, true)) {
            node.rank = rankOf({child.positives, sizeOf(negatives), length}, -std::get<2>(node.rank));
            if (!m_open.empty() && node.rank < m_open.front().rank)
                return postpone(std::move(node));
        }
        child.isTaken = true;
        const Body literals = literalsAfter(parent, *child.literal, length + 1);
        if (!literals.empty())
            refine(std::make_shared<Family>(Family{body, trial.among(parent.positives), std::move(negatives)}),
                   literals);
    }

    void refine(const std::shared_ptr<Family> &family, const Body &literals)
    {
        Body body = family->body;
        body.push_back(nullptr);
        for (const Literal *literal : literals) {
            if (isSpent() || !isPromising(sizeOf(family->positives), static_cast<int>(body.size()) + 1))
                break;
            body.back() = literal;
            if (!literal->signature->isLazy) {
                tryChild(family, body);
                continue;
            }
            for (Literal &worked : lazyVariants(*family, *literal)) {
                body.back() = &m_workedOut.emplace_back(std::move(worked));
                tryChild(family, body);
            }
        }
        if (std::ssize(m_open) > m_settings.openList) {
            std::ranges::sort(m_open, std::greater(), &Node::rank);
            m_open.resize(m_settings.openList);
        }
    }

    void tryChild(const std::shared_ptr<Family> &family, const Body &body)
    {
        if (!isAllowed(body))
            return;
        ++m_nodes;
        ++m_problem.nodes;
        Trial trial = m_coverage.trialOfLast(m_head, body);
        Counts counts{trial.countAmong(family->positives, {.needed = m_needed}), 0, static_cast<int>(body.size()) + 1};
        if (!trial.isExact() || !isPromising(counts.positives, counts.length))
            return;

        counts.negatives = trial.countAmong(family->negatives, {.enough = std::int64_t{m_settings.noise} + 1});
        if (!trial.isExact())
            return;
        if (m_problem.accepts(counts) && m_problem.score(counts) > bestScore() &&
            m_problem.language.looseEndsOf(m_head, body).empty() && !m_coverage.background().forbids(m_head, body))
            keepIfBest(ScoredRule{{m_head, copyOf(body)}, counts, m_problem.score(counts)});
        if (counts.length == m_settings.clauseLength || !isPromising(counts.positives, counts.length + 1))
            return;
        family->children.push_back({body.back(), counts.positives});
        postpone({rankOf(counts, m_nodes), family, static_cast<int>(family->children.size()) - 1,
                  counts.negatives <= m_settings.noise});
    }

    Body firstLiterals() const
    {
        const Scope scope(m_head);
        return filtered(m_bottom, [&](const Literal *literal) { return scope.admits(*literal) || isSource(*literal); });
    }

    /// Whether it needs nothing, and makes something that another literal needs.
    bool isSource(const Literal &literal) const
    {
        const auto isNeeded = [&](Argument argument) { return ~argument >= m_head.width() && m_isInput[~argument]; };
        return literal.signature->inputs == 0 && std::ranges::any_of(literal.args, isNeeded);
    }

    Body literalsAfter(const Family &parent, const Literal &last, int length) const
    {
        const Scope before = scopeOf(parent.body);
        Scope after = before;
        after.add(last);
        Body literals;
        for (const int variable : last.variables()) {
            if (before.offers(variable))
                continue;
            std::ranges::copy_if(m_users[variable], std::back_inserter(literals), [&](const Literal *user) {
                return after.admits(*user) && !before.admits(*user) && !isSource(*user) && !user->isSameGoal(last);
            });
        }
        sortUnique(literals);
        for (const Child &sibling : parent.children) {
            if (!sibling.isTaken && isPromising(sibling.positives, length))
                literals.push_back(sibling.literal);
        }
        return literals;
    }

    Literals lazyVariants(const Family &family, const Literal &lazy) const
    {
        const auto bindingsFor = [&](const Cover &examples) {
            Bindings bindings(m_coverage, m_head, examples);
            for (const Literal *literal : family.body)
                bindings = bindings.with(*literal, Bindings::plenty);
            return bindings;
        };
        return workedOut(lazy, bindingsFor(family.positives), bindingsFor(family.negatives), m_coverage.background());
    }

    bool isAllowed(const Body &body) const
    {
        if (m_settings.repeats < m_settings.clauseLength) {
            const auto procedureOf = [](const Literal *literal) { return literal->signature->procedure; };
            if (std::ranges::count(body, procedureOf(body.back()), procedureOf) > m_settings.repeats)
                return false;
        }
        return (m_settings.newVariables == LearningSettings::unlimited ||
                scopeOf(body).size() - Scope(m_head).size() <= m_settings.newVariables) &&
               !m_coverage.background().prunes(m_head, body);
    }

    Scope scopeOf(const Body &body) const
    {
        Scope scope(m_head);
        for (const Literal *literal : body)
            scope.add(*literal);
        return scope;
    }

    std::tuple<double, double, int> rankOf(const Counts &counts, int number) const
    {
        const double score = m_problem.score(counts);
        if (m_settings.strategy == Strategy::BestFirst)
            return {score, -counts.length, -number};
        return {m_settings.strategy == Strategy::DepthFirst ? counts.length : -counts.length, score, -number};
    }

    void postpone(Node node)
    {
        m_open.push_back(std::move(node));
        std::ranges::push_heap(m_open, {}, &Node::rank);
    }

    void keepIfBest(std::optional<ScoredRule> rule)
    {
        if (!keepBetter(m_best, std::move(rule)) || !m_best)
            return;
        m_problem.onBetter(*m_best);
        while (m_needed <= sizeOf(m_problem.positives) && !isPromising(m_needed, 2))
            ++m_needed;
    }

    bool isPromising(int positives, int length) const
    {
        if (positives < m_needed)
            return false;
        const double bound = m_problem.bound(positives, length);
        return m_settings.explore || (bound > bestScore() && bound >= m_settings.minScore);
    }

    double bestScore() const { return m_best ? m_best->score : -HUGE_VAL; }

    bool isSpent() const
    {
        return m_nodes >= m_settings.nodes ||
               (std::isfinite(m_settings.searchSeconds) &&
                std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count() >
                    m_settings.searchSeconds);
    }

    Problem &m_problem;
    const LearningSettings &m_settings;
    Coverage &m_coverage;
    const Literal &m_head;
    Body m_bottom;
    std::vector<Body> m_users; ///< Of each variable.
    std::vector<bool> m_isInput;
    std::deque<Literal> m_workedOut;
    std::vector<Node> m_open;
    std::optional<ScoredRule> m_best;
    int m_needed; ///< A clause with fewer positives cannot become the best.
    int m_nodes = 0;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

} // namespace

std::optional<ScoredRule> progolRule(Problem &problem, int seed)
{
    const std::optional<Hypothesis> bottom =
        bottomClauseOf(seed, problem.language, problem.coverage, problem.settings.layers);
    return bottom ? Search(problem, *bottom).run() : std::nullopt;
}

} // namespace meno

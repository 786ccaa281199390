#include "core/schemata/search.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <utility>

namespace meno {
namespace {

using enum SearchOutcome;

constexpr std::size_t mostRules = 3000;
/// Steps that only repeat a premise make a derivation deeper, but its rule no longer.
constexpr int spareSteps = 40;
constexpr std::chrono::milliseconds betweenReports{100};

std::vector<SearchPoint> pointsBelow(SearchPoint &parent, std::vector<RefinedDerivation> refinements)
{
    std::vector<SearchPoint> points;
    points.reserve(refinements.size());
    for (auto &[derivation, step, constant] : refinements)
        points.push_back({std::move(derivation), step, &parent, parent.depth + 1, constant});
    return points;
}

} // namespace

GrammarSearch::GrammarSearch(GrammarExpander &expander, Relations &relations, HypothesisTester tester,
                             const SearchTerms &terms, Work work, const Watcher &watcher)
    : m_expander(expander), m_relations(relations), m_tester(std::move(tester)), m_terms(terms),
      m_work(std::move(work)), m_watcher(watcher), m_operator(expander, relations, m_work.onWarning),
      m_recorder(relations.background(), m_operator, terms.mostRecorded),
      m_prunesByPredicted(terms.prune && terms.prune->usesPredicted()),
      m_usesPredicted(m_prunesByPredicted || terms.accept.usesPredicted()),
      m_longest(terms.longest.value_or(usualLongest))
{}

void GrammarSearch::warn(Message cause, Message remedy) const
{
    m_work.warn({{m_expander.grammar().name}, std::move(cause), std::move(remedy)});
}

std::vector<SearchPoint> GrammarSearch::startsOf(const std::vector<Production> &productions)
{
    std::vector<SearchPoint> points;
    for (const Production &production : productions) {
        if (std::optional<Derivation> start = production.isStart() ? m_operator.startOf(production) : std::nullopt)
            points.push_back({std::move(*start)});
    }
    if (!points.empty())
        return points;
    const std::vector<Production> own = filtered(m_expander.grammar().productions, &Production::isStart);
    if (std::ranges::none_of(own, [this](const Production &each) { return m_operator.startOf(each).has_value(); }))
        throw Error({m_expander.grammar().name, own[0].line},
                    phrase("schemata", "No conclusion of the grammar fits the examples, which are of %1.")
                        .arg(text(m_relations.target())),
                    phrase("schemata", "Give rule/2 a conclusion with as many arguments, or choose another grammar."));
    return points;
}

std::vector<SearchPoint> GrammarSearch::refinementsOf(SearchPoint &point)
{
    const bool isDerived = point.derivation.rest == Derivation::finished;
    return pointsBelow(point, isDerived ? byConstant(point) : m_operator.refinementsOf(point.derivation));
}

std::vector<SearchPoint> GrammarSearch::liveRefinementsOf(SearchPoint &point)
{
    return pointsBelow(point, m_operator.refinementsOf(point.derivation, &m_tester.bindingsOf(point)));
}

std::vector<RefinedDerivation> GrammarSearch::byConstant(SearchPoint &point)
{
    const Derivation &derivation = point.derivation;
    const Argument variable = derivation.learnable.front();
    const std::optional<std::vector<Symbol>> constants = m_tester.constantsFor(point);
    if (!constants) {
        RefinedDerivation same{derivation, DerivationStep::None};
        std::erase(same.derivation.learnable, variable);
        return {same};
    }
    // What a rule or a test answers depends on which arguments are given.
    const bool isSelection = std::ranges::all_of(derivation.body, [&](const DerivedPremise &premise) {
        return !contains(premise.literal.args, variable) ||
               (!premise.isTest && m_relations.background().isStored(premise.literal.signature->procedure));
    });
    return mapped(*constants, [&](Symbol constant) {
        RefinedDerivation refined{derivation, isSelection ? DerivationStep::Constant : DerivationStep::Other, constant};
        refined.derivation.replace(variable, constant);
        return refined;
    });
}

void GrammarSearch::evaluate(SearchPoint &point)
{
    m_relations.background().throwIfStopped();
    if (std::ssize(m_seen) >= m_terms.mostPoints || m_rules.size() > mostRules)
        throw SearchExhaustion();
    point.outcome = outcomeOf(point);
    ++m_pointsMet;
    if (point.outcome == Refined || point.outcome == TooLong)
        m_deepest = std::max(m_deepest, point.derivation.length());
    if (m_recorder.hasRoom())
        record(point);
}

SearchOutcome GrammarSearch::outcomeOf(SearchPoint &point)
{
    const Derivation &derivation = point.derivation;
    const DerivationKey key = keyOf(derivation);
    count(point, key.clause);
    if (!m_terms.accept.mayHoldBelow(point.counts))
        return m_seen.insert(key.whole).second ? TooSpecial : Repeat;
    if (derivation.length() > m_longest || point.depth > m_longest + spareSteps)
        return TooLong;
    if (!m_seen.insert(key.whole).second)
        return Repeat;
    if (m_prunesByPredicted || (m_usesPredicted && derivation.isComplete()))
        countPredicted(point);
    if (m_terms.prune && m_terms.prune->holdsOf(point.counts))
        return Pruned;
    if (derivation.isComplete() && !m_terms.accept.holdsOf(point.counts))
        return TooGeneral;
    if (isSubsumed(derivation, m_tester.coverOf(point)))
        return Subsumed;
    if (derivation.isComplete())
        return PassedOver;
    return !m_terms.longest && isCircular(point) ? Circular : Refined;
}

void GrammarSearch::count(SearchPoint &point, std::uint64_t clause)
{
    if (const auto known = m_counts.find(clause); known != m_counts.end()) {
        point.counts = known->second;
        return;
    }
    point.counts = m_tester.countsOf(m_tester.coverOf(point));
    point.isTested = true;
    if (m_recorder.hasRoom())
        point.counts.predicted = m_tester.predictedBy(point, m_usesPredicted);
    m_counts.emplace(clause, point.counts);
}

/// More than can be counted are as many as can be.
void GrammarSearch::countPredicted(SearchPoint &point)
{
    int &predicted = point.counts.predicted;
    if (predicted == HypothesisCounts::uncounted)
        predicted = m_tester.predictedBy(point, true);
    if (predicted == HypothesisCounts::uncounted)
        predicted = INT32_MAX;
}

/// Of two that subsume each other, the shorter stays.
bool GrammarSearch::isSubsumed(const Derivation &derivation, const Cover &covered) const
{
    const auto rivals = m_rulesCovering.find(covered.front());
    return rivals != m_rulesCovering.end() && std::ranges::any_of(rivals->second, [&](int index) {
               const Derivation &rule = m_rules[index].derivation;
               return &rule != &derivation && m_rules[index].covered.size() >= covered.size() &&
                      std::ranges::includes(m_rules[index].covered, covered) && subsumes(rule, derivation) &&
                      (rule.length() <= derivation.length() || !subsumes(derivation, rule));
           });
}

bool GrammarSearch::isCircular(SearchPoint &point)
{
    const int rest = point.derivation.rest;
    for (SearchPoint *above = point.parent; above && rest != Derivation::finished; above = above->parent) {
        if (above->counts.positives != point.counts.positives || above->counts.negatives != point.counts.negatives)
            break;
        if (above->derivation.rest == rest &&
            m_tester.situationOf(*above, m_usesPredicted) == m_tester.situationOf(point, m_usesPredicted))
            return true;
    }
    return false;
}

void GrammarSearch::record(SearchPoint &point)
{
    if (point.entry >= 0)
        return;
    if (point.parent)
        record(*point.parent);
    if (point.counts.predicted == HypothesisCounts::uncounted)
        point.counts.predicted = m_tester.predictedBy(point, m_usesPredicted);
    m_recorder.add(point);
}

void GrammarSearch::setOutcome(SearchPoint &point, SearchOutcome outcome)
{
    point.outcome = outcome;
    if (m_recorder.wants(point))
        record(point);
    m_recorder.setOutcome(point.entry, outcome);
}

void GrammarSearch::accept(SearchPoint &point)
{
    setOutcome(point, Accepted);
    Rule rule{point.derivation, m_tester.coverOf(point), point.entry, m_relations.ruleOf(point.derivation)};
    rule.learned.covers = m_tester.coverAmongAll(point);
    for (const int example : rule.covered)
        m_rulesCovering[example].push_back(static_cast<int>(m_rules.size()));
    m_rules.push_back(std::move(rule));
}

void GrammarSearch::exhaust(SearchPoint point, double from, double share)
{
    evaluate(point);
    if (point.outcome == PassedOver)
        accept(point);
    if (point.outcome != Refined)
        return;
    report(from);
    std::vector<SearchPoint> refinements = refinementsOf(point);
    const double part = share / static_cast<double>(refinements.size());
    for (const int index : indices(refinements.size()))
        exhaust(std::move(refinements[index]), from + index * part, part);
}

void GrammarSearch::restart(int longest)
{
    m_longest = longest;
    m_deepest = 0;
    m_pointsMet = 0;
    m_seen.clear();
    m_rules.clear();
    m_rulesCovering.clear();
    m_recorder.clear();
}

void GrammarSearch::report(double progress)
{
    const auto now = std::chrono::steady_clock::now();
    if (now < m_nextReport)
        return;
    m_nextReport = now + betweenReports;
    m_work.progress({}, progress);
    if (m_watcher.onTheory && std::exchange(m_rulesShown, m_rules.size()) != m_rules.size())
        m_watcher.onTheory(mapped(m_rules, &Rule::learned));
}

std::vector<LearnedRule> GrammarSearch::finish()
{
    std::vector<LearnedRule> rules;
    for (const Rule &rule : m_rules) {
        if (isSubsumed(rule.derivation, rule.covered))
            m_recorder.setOutcome(rule.entry, Subsumed);
        else
            rules.push_back(rule.learned);
    }
    return rules;
}

} // namespace meno

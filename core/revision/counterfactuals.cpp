#include "core/revision/counterfactuals.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/revision/goals.h"
#include "core/revision/lgg.h"
#include "core/revision/literal_matcher.h"
#include "core/revision/subsumption.h"

#include <cmath>
#include <ranges>

namespace meno {
namespace {

constexpr int deepestLevel = 8;
constexpr int longestCandidate = 2000;
constexpr std::size_t mostFits = 64;
constexpr std::size_t seedsTried = 3;
constexpr std::size_t partnersTried = 8;
constexpr int mostUnprofitable = 3;
constexpr double rounding = 1e-9;

using Positions = std::vector<int>;

Term anonymised(const Term &term, const Substitution &known)
{
    if (term.isVariable())
        return known.contains(term.name) ? known.at(term.name) : variable("_");
    return {term.kind, term.name, mapped(term.args, [&](const Term &arg) { return anonymised(arg, known); })};
}

/// One level: the rules for its situations.
class Level
{
public:
    Level(const std::vector<Situation> &situations, int depth, const RewritingRequest &request, const Work &work)
        : m_situations(situations), m_depth(depth), m_request(request), m_work(work), m_random(depth)
    {
        for (const int position : indices(situations.size())) {
            const Situation &situation = situations[position];
            m_subjects.push_back(situation.index->intern(situation.subject));
            (situation.isWanted ? m_wanted : m_unwanted).push_back(position);
        }
        m_bitsPerLiteral = std::log2(choiceOfLiterals() + 1);
    }

    Counterfactuals whole(bool pares) const
    {
        std::optional<Clause> pattern = clauseOf(m_wanted.at(0));
        for (const int position : m_wanted) {
            if (pattern && !m_work.stopped() && !covers(*pattern, position))
                pattern = widened(*pattern, position);
        }
        if (!pattern || m_work.stopped())
            return {};
        if (m_depth > 0 && (!separates(*pattern) || scoreOf(*pattern, m_wanted) < -rounding))
            return {};
        return {ruleFrom(pares ? pared(*pattern) : reduced(*pattern, m_work.stop))};
    }

    Counterfactuals piecemeal()
    {
        Counterfactuals rules;
        Positions left = m_wanted;
        for (int unprofitable = 0; !left.empty() && unprofitable < mostUnprofitable && !m_work.stopped();) {
            if (m_depth == 0) {
                m_work.progress(phrase("revision", "Covering the examples"),
                                1 - static_cast<double>(left.size()) / static_cast<double>(m_wanted.size()));
            }
            const Positions seeds = sampleOf(left, seedsTried);
            const std::vector<Scored> grown = mapped(seeds, [&](int seed) { return grownFrom(seed, left); });
            const Scored &best = *std::ranges::max_element(grown, {}, &Scored::score);
            if (best.score < rounding || (m_depth > 0 && !separates(best.pattern))) {
                std::erase_if(left, [&](int position) { return contains(seeds, position); });
                continue;
            }
            const Counterfactual &rule = rules.emplace_back(ruleFrom(pared(best.pattern)));
            const double before = weightOf(left);
            std::erase_if(left, [&](int position) { return !rule.fits[position].empty(); });
            const auto examples = static_cast<double>(m_request.clauses.size() + m_request.counterExamples.size());
            const bool mayPay = (before - weightOf(left)) * std::log2(4 * examples) > rule.bits;
            unprofitable = mayPay || !m_request.stopsByMdl ? 0 : unprofitable + 1;
        }
        return rules;
    }

private:
    struct Scored
    {
        Clause pattern;
        double score;
    };

    /// The number of different things that the examples say about their subjects, less what is true of all.
    double choiceOfLiterals() const
    {
        std::map<Term, std::size_t> counts;
        for (const Situation &situation : m_situations) {
            Substitution known;
            for (const std::string &name : variablesOf(situation.subject))
                known.emplace(name, variable(variableName(static_cast<int>(known.size()))));
            Terms said = mapped(situation.example->body, [&](const Term &fact) { return anonymised(fact, known); });
            sortUnique(said);
            for (const Term &literal : said)
                ++counts[literal];
        }
        return static_cast<double>(
            std::ranges::count_if(counts, [&](const auto &entry) { return entry.second < m_situations.size(); }));
    }

    Clause clauseOf(int position) const
    {
        return linkedPart({m_situations[position].subject, m_situations[position].example->body});
    }

    std::optional<Clause> widened(const Clause &pattern, int position) const
    {
        const Clause other = clauseOf(position);
        if (lggSize(pattern, other) > std::min(m_request.mostLiterals, longestCandidate))
            return std::nullopt;
        return reduced(linkedPart(unreducedLgg(pattern, other, m_request.mostLiterals).general), m_work.stop);
    }

    bool covers(const Clause &pattern, int position) const
    {
        LiteralMatcher matcher(pattern.body, *m_situations[position].index, m_work.stop);
        return matcher.require(pattern.head, m_subjects[position]) && matcher.findOne();
    }

    Positions coveredOf(const Clause &pattern, const Positions &positions) const
    {
        return filtered(positions, [&](int position) { return covers(pattern, position); });
    }

    bool separates(const Clause &pattern) const { return coveredOf(pattern, m_unwanted) != m_unwanted; }

    double weightOf(const Positions &positions) const
    {
        double weight = 0;
        for (const int position : positions)
            weight += m_situations[position].weight;
        return weight;
    }

    double scoreOf(const Clause &pattern, const Positions &wanted) const
    {
        return weightOf(coveredOf(pattern, wanted)) - weightOf(coveredOf(pattern, m_unwanted));
    }

    Positions sampleOf(Positions positions, std::size_t count)
    {
        count = std::min(count, positions.size());
        for (int drawn = 0; drawn < static_cast<int>(count); ++drawn)
            std::swap(positions[drawn], positions[m_random.between(drawn, static_cast<int>(positions.size()) - 1)]);
        positions.resize(count);
        return positions;
    }

    /// Golem's climb: takes in one more situation at a time for as long as that does good.
    Scored grownFrom(int seed, const Positions &wanted)
    {
        Scored best{reduced(clauseOf(seed), m_work.stop), 0};
        best.score = scoreOf(best.pattern, wanted);
        for (bool improved = true; improved && !m_work.stopped();) {
            improved = false;
            const Clause from = best.pattern;
            const Positions outside = filtered(wanted, [&](int position) { return !covers(from, position); });
            for (const int partner : sampleOf(outside, partnersTried)) {
                const std::optional<Clause> wider = widened(from, partner);
                if (const double score = wider ? scoreOf(*wider, wanted) : best.score; score > best.score + rounding) {
                    best = {*wider, score};
                    improved = true;
                }
            }
        }
        return best;
    }

    /// An exception says only what sets it apart, and so nothing that the level above has said.
    Clause pared(Clause pattern) const
    {
        const Positions excluded = filtered(m_unwanted, [&](int position) { return !covers(pattern, position); });
        if (excluded.empty())
            return pattern;
        const auto takeIfSafe = [&](Clause looser) {
            if (std::ranges::none_of(excluded, [&](int position) { return covers(looser, position); }) &&
                !m_work.stopped())
                pattern = std::move(looser);
        };
        const VariableSet given = variablesIn(pattern.head);
        const std::vector<std::string> names = variablesOf(pattern.body);
        for (const std::string &name : names | std::views::reverse) {
            const auto lacksIt = [&](const Term &literal) { return !variablesIn(literal).contains(name); };
            if (!given.contains(name) && !std::ranges::all_of(pattern.body, lacksIt))
                takeIfSafe(linkedPart({pattern.head, filtered(pattern.body, lacksIt)}));
        }
        for (int position = static_cast<int>(pattern.body.size()) - 1; position >= 0; --position) {
            if (position >= std::ssize(pattern.body))
                continue;
            Clause looser = pattern;
            looser.body.erase(looser.body.begin() + position);
            takeIfSafe(linkedPart(looser));
        }
        VariableSet taken = variablesIn(pattern);
        for (int position = 0; m_depth > 0 && position < pattern.head.arity(); ++position) {
            const Term &arg = pattern.head.args[position];
            if (!arg.isVariable() || indexOf(pattern.head.args, arg) < position) {
                Clause looser = pattern;
                looser.head.args[position] = freshVariable(taken);
                takeIfSafe(looser);
            }
        }
        return pattern;
    }

    /// A bit to open the rule, and for each literal its choice and the choice of each variable that is the rule's own.
    double bitsOf(const Clause &pattern) const
    {
        const VariableSet given = variablesIn(pattern.head);
        const auto own = static_cast<double>(variablesIn(pattern).size() - given.size());
        const int equations = m_depth == 0 ? 0 : std::max(0, pattern.head.arity() - static_cast<int>(given.size()));
        double bits = 1 + m_bitsPerLiteral * static_cast<double>(std::ssize(pattern.body) + equations);
        for (const Term &literal : pattern.body) {
            for (const std::string &name : variablesIn(literal))
                bits += given.contains(name) ? 0 : std::log2(own);
        }
        return bits;
    }

    Counterfactual ruleFrom(const Clause &pattern) const
    {
        Counterfactual rule{pattern};
        rule.bits = bitsOf(rule.pattern);
        const std::vector<std::string> names = variablesOf(rule.pattern.toTerm());
        const Term subject = compound("subject", mapped(names, variable));
        std::vector<Situation> below;
        for (const int position : indices(m_situations.size())) {
            const Situation &situation = m_situations[position];
            std::set<Term> subjects;
            LiteralMatcher matcher(rule.pattern.body, *situation.index, m_work.stop);
            if (matcher.require(rule.pattern.head, m_subjects[position])) {
                matcher.forEach(names, [&] {
                    subjects.insert(matcher.instanceOf(subject));
                    return subjects.size() < mostFits;
                });
            }
            Positions &fits = rule.fits.emplace_back();
            for (const Term &values : subjects) {
                fits.push_back(static_cast<int>(below.size()));
                below.push_back({situation.example, situation.index, values, !situation.isWanted,
                                 situation.weight / static_cast<double>(subjects.size())});
            }
        }
        if (m_depth < deepestLevel && std::ranges::any_of(below, &Situation::isWanted)) {
            Level next(below, m_depth + 1, m_request, m_work);
            rule.exceptions = next.whole(true);
            if (rule.exceptions.empty())
                rule.exceptions = next.piecemeal();
        }
        return rule;
    }

    const std::vector<Situation> &m_situations;
    int m_depth;
    const RewritingRequest &m_request;
    const Work &m_work;
    Random m_random;
    std::vector<int> m_subjects; ///< As nodes.
    Positions m_wanted;
    Positions m_unwanted;
    double m_bitsPerLiteral = 0;
};

} // namespace

bool Counterfactual::holdsOf(int situation) const
{
    return isKept && std::ranges::any_of(fits[situation], [&](int way) {
               return std::ranges::none_of(exceptions, [&](const Counterfactual &rule) { return rule.holdsOf(way); });
           });
}

Counterfactuals counterfactualsFor(const std::vector<Situation> &situations, TopCover covering,
                                   const RewritingRequest &request, const Work &work)
{
    Level top(situations, 0, request, work);
    return covering == TopCover::Piecemeal ? top.piecemeal() : top.whole(covering == TopCover::Pared);
}

} // namespace meno

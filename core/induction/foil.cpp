#include "core/induction/foil.h"

#include "core/base/ranges.h"
#include "core/induction/foil_literals.h"

#include <cmath>
#include <ranges>

namespace meno {
namespace {

constexpr int mostSteps = 60;
constexpr int mostAlternatives = 3;
constexpr int mostSpare = 30;
/// Of the most that a literal could gain. Below it, determinate literals are taken in.
constexpr double goodShare = 0.8;
/// For a literal that gains nothing, but brings variables that another might use.
constexpr double tokenGain = 1e-3;

double information(double positives, double negatives)
{
    return -std::log2(positives / (positives + negatives));
}

/// With the variables that are new in the literal numbered after the clause's.
Literal declared(Literal literal, int firstNew, GrowingClause &clause)
{
    const int shift = clause.variableCount() - firstNew;
    int depth = 0;
    for (const int variable : literal.variables())
        depth = std::max(depth, variable < firstNew ? clause.variables[variable].depth + 1 : 0);
    for (int slot = 0; slot < literal.width(); ++slot) {
        if (~literal.args[slot] < firstNew)
            continue;
        literal.args[slot] -= shift;
        clause.variables.push_back({literal.signature->types[slot], depth});
    }
    return literal;
}

/// The spare literals that bind a literal's variables, and theirs in turn, in their order.
Body supportOf(const Literal &literal, const GrowingClause &clause)
{
    Scope scope(clause.hypothesis.head);
    for (const Literal &each : clause.hypothesis.body)
        scope.add(each);
    Body support;
    std::vector<int> wanted = literal.variables();
    while (!wanted.empty()) {
        const int variable = wanted.back();
        wanted.pop_back();
        const auto binder =
            std::ranges::find_if(clause.spare, [&](auto &each) { return contains(each.args, ~variable); });
        if (scope.offers(variable) || binder == clause.spare.end() || contains(support, &*binder))
            continue;
        support.push_back(&*binder);
        append(wanted, binder->variables());
    }
    std::ranges::sort(support);
    return support;
}

/// Whether one of the others says the same of the variables that the clause has.
bool echoes(const Literal &literal, const Literals &others, int firstNew)
{
    const auto agree = [&](Argument mine, Argument theirs) { return mine == theirs || ~mine >= firstNew; };
    return std::ranges::any_of(others, [&](const Literal &other) {
        return other.signature->procedure == literal.signature->procedure &&
               std::ranges::equal(literal.args, other.args, agree);
    });
}

GrowingClause extended(const GrowingClause &clause, const Literal &literal)
{
    GrowingClause longer{
        clause.hypothesis, {}, clause.variables, clause.positives.with(literal), clause.negatives.with(literal)};
    const Body support = supportOf(literal, clause);
    for (const Literal &spare : clause.spare)
        (contains(support, &spare) ? longer.hypothesis.body : longer.spare).push_back(spare);
    longer.hypothesis.body.push_back(declared(literal, clause.variableCount(), longer));
    return longer;
}

class Search
{
public:
    Search(Problem &problem, bool mayRecur) : m_problem(problem), m_settings(problem.settings), m_mayRecur(mayRecur) {}

    std::optional<ScoredRule> grow(GrowingClause clause)
    {
        if (std::ssize(clause.negatives.examples()) <= m_settings.noise) {
            std::optional<ScoredRule> rule = m_problem.judge(clause.hypothesis);
            if (rule || (clause.negatives.count() == 0 && looseEndsOf(clause).empty()))
                return rule;
        }
        if (roomIn(clause) == 0 || ++m_steps > mostSteps)
            return std::nullopt;

        Options options = optionsFor(clause);
        while (!options.isGood && takeIn(options.determinate, clause))
            options = optionsFor(clause);
        for (const Option &option : options.best) {
            if (std::optional<ScoredRule> rule =
                    m_steps <= mostSteps ? grow(extended(clause, option.literal)) : std::nullopt)
                return rule;
        }
        return std::nullopt;
    }

private:
    struct Option
    {
        Literal literal;
        double gain;
    };

    struct Options
    {
        std::vector<Option> best{};
        Literals determinate{};
        bool isGood = false;
    };

    Options optionsFor(const GrowingClause &clause)
    {
        const double before = information(clause.positives.count(), clause.negatives.count());
        const std::vector<int> looseEnds = looseEndsOf(clause);
        Options options;
        for (Literal &literal : literalsFor(clause, m_problem)) {
            const int room = roomIn(clause) - static_cast<int>(supportOf(literal, clause).size());
            if (room < 1 || (literal.signature->isRecursive && !m_mayRecur))
                continue;
            ++m_problem.nodes;
            const Bindings::Tally kept = clause.positives.tally(literal);
            const bool tiesAnEnd =
                std::ranges::any_of(looseEnds, [&](int end) { return contains(literal.args, ~end); });
            const double tying = tiesAnEnd ? tokenGain * (1 + kept.examples) : 0;
            const double bar = options.best.size() < mostAlternatives ? 0 : options.best.back().gain;
            if (kept.examples < std::max(m_settings.minPositives, 1) || std::max(kept.extended * before, tying) < bar)
                continue;
            const Bindings::Tally left = clause.negatives.tally(literal);
            const bool leadsOn = room > 1 && variableCount({&literal}, 0) > clause.variableCount();
            const bool isEcho = echoes(literal, clause.hypothesis.body, clause.variableCount());
            if (leadsOn && !isEcho && !echoes(literal, clause.spare, clause.variableCount()) &&
                kept.extended == clause.positives.count() && kept.tuples == kept.extended &&
                left.tuples == left.extended)
                options.determinate.push_back(literal);

            // A second literal of a kind only multiplies the tuples, and the last has to finish the rule.
            const double after = information(static_cast<double>(kept.tuples), static_cast<double>(left.tuples));
            const double gain =
                std::max({isEcho ? 0 : kept.extended * (before - after), leadsOn ? tokenGain : 0, tying});
            if (gain <= bar || (room == 1 && left.examples > m_settings.noise) ||
                kept.tuples + left.tuples >
                    std::max(Bindings::plenty, clause.positives.count() + clause.negatives.count()))
                continue;
            options.best.insert(std::ranges::upper_bound(options.best, gain, std::greater(), &Option::gain),
                                {std::move(literal), gain});
            options.best.resize(std::min<std::size_t>(options.best.size(), mostAlternatives));
        }
        options.isGood = before > 0 && !options.best.empty() &&
                         options.best[0].gain >= goodShare * clause.positives.count() * before;
        return options;
    }

    static bool takeIn(const Literals &determinate, GrowingClause &clause)
    {
        const int firstNew = clause.variableCount();
        for (const Literal &literal : determinate | std::views::take(mostSpare - clause.spare.size())) {
            const Literal &spare = clause.spare.emplace_back(declared(literal, firstNew, clause));
            clause.positives = clause.positives.withOptional(spare);
            clause.negatives = clause.negatives.withOptional(spare);
        }
        return clause.variableCount() > firstNew;
    }

    std::vector<int> looseEndsOf(const GrowingClause &clause) const
    {
        return m_problem.language.looseEndsOf(clause.hypothesis.head, bodyOf(clause.hypothesis.body));
    }

    int roomIn(const GrowingClause &clause) const
    {
        return m_settings.clauseLength - 1 - static_cast<int>(clause.hypothesis.body.size());
    }

    Problem &m_problem;
    const LearningSettings &m_settings;
    bool m_mayRecur;
    int m_steps = 0;
};

} // namespace

std::optional<Literal> generalHeadOf(int example, const Problem &problem)
{
    for (const Signature &signature : problem.language.heads()) {
        const ExampleTable &examples = problem.coverage.examplesFor(signature);
        if (examples.fits(example))
            return Literal{&signature, mapped(indices(signature.width()), [&](int slot) {
                               return hasSlot(signature.constants, slot) ? examples.row(example)[slot] : ~slot;
                           })};
    }
    return std::nullopt;
}

std::optional<ScoredRule> foilRule(Problem &problem, const Literal &head)
{
    const auto tuplesOf = [&](const Cover &examples) {
        return Bindings(problem.coverage, head, problem.coverage.matching(head, examples));
    };
    const auto variables = mapped(indices(head.width()), [&](int slot) {
        return GrowingClause::Variable{isVariable(head.args[slot]) ? head.signature->types[slot] : -1};
    });
    const auto search = [&](bool mayRecur) {
        return Search(problem, mayRecur)
            .grow({{head}, {}, variables, tuplesOf(problem.positives), tuplesOf(problem.negatives)});
    };
    std::optional<ScoredRule> rule = search(true);
    // A recursive call gains most, but proves nothing until there is a base case.
    if (!rule && std::ranges::any_of(problem.language.bodies(), &Signature::isRecursive))
        rule = search(false);
    if (!rule)
        return std::nullopt;
    rule = problem.pruned(std::move(*rule));
    problem.onBetter(*rule);
    return rule;
}

} // namespace meno

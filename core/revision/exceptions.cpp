#include "core/revision/exceptions.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/counterfactuals.h"
#include "core/revision/goals.h"
#include "core/revision/saturation.h"

#include <cmath>

namespace meno {
namespace {

/// Calls `visit(place, term)` for each constant, where a place is a predicate and one of its arguments.
template <typename Examples, typename Visit>
void forEachArgument(Examples &example, const Visit &visit)
{
    const auto inLiteral = [&](auto &literal) {
        for (int position = 0; position < literal.arity(); ++position)
            visit(std::pair(literal.predicate(), position), literal.args[position]);
    };
    inLiteral(example.head);
    std::ranges::for_each(example.body, inLiteral);
}

/// A name that only one example has says nothing about the next, so it becomes a variable. A rare value, such as the
/// only `pyramid` in `shape(b, pyramid)`, is told from a name by standing where other values recur.
ClauseSet withNamesAsVariables(ClauseSet examples)
{
    using Place = std::pair<Predicate, int>;
    std::map<Term, std::set<const Clause *>> owners;
    for (const Clause &example : examples)
        forEachArgument(example, [&](const Place &, const Term &term) { owners[term].insert(&example); });
    std::set<Place> ofValues;
    for (const Clause &example : examples) {
        forEachArgument(example, [&](const Place &place, const Term &term) {
            if (place.second > 0 && (term.isNumber() || owners[term].size() > 1))
                ofValues.insert(place);
        });
    }
    for (Clause &example : examples) {
        std::map<Term, Term> names;
        VariableSet taken = variablesIn(example);
        forEachArgument(example, [&](const Place &place, const Term &term) {
            if (term.args.empty() && !ofValues.contains(place) && owners[term].size() == 1 && !names.contains(term))
                names.emplace(term, freshVariable(taken));
        });
        const std::function<void(Term &)> replace = [&](Term &term) {
            if (names.contains(term))
                term = names.at(term);
            std::ranges::for_each(term.args, replace);
        };
        forEachArgument(example, [&](const Place &, Term &term) { replace(term); });
    }
    return examples;
}

void collectKept(Counterfactuals &rules, std::vector<Counterfactual *> &kept)
{
    for (Counterfactual &rule : rules) {
        if (rule.isKept) {
            kept.push_back(&rule);
            collectKept(rule.exceptions, kept);
        }
    }
}

/// Rules for one predicate, and how well they do.
class Account
{
public:
    Account(Counterfactuals rules, const std::vector<Situation> &situations)
        : m_rules(std::move(rules)), m_situations(&situations)
    {}

    Counterfactuals &rules() { return m_rules; }

    std::vector<Counterfactual *> kept()
    {
        std::vector<Counterfactual *> all;
        collectKept(m_rules, all);
        return all;
    }

    int mistakes() const
    {
        return static_cast<int>(std::ranges::count_if(indices(m_situations->size()), [&](int position) {
            const auto holds = [&](const Counterfactual &rule) { return rule.holdsOf(position); };
            return std::ranges::any_of(m_rules, holds) != (*m_situations)[position].isWanted;
        }));
    }

    /// The bits of the rules, of the number of examples that they get wrong, and of which those are.
    double bits()
    {
        const int wrong = mistakes();
        double total = 2 * std::log2(wrong + 1);
        for (int chosen = 0; chosen < wrong; ++chosen)
            total += std::log2(static_cast<double>(std::ssize(*m_situations) - chosen) / (chosen + 1));
        for (const Counterfactual *rule : kept())
            total += rule->bits;
        // Naming the wrong ones gets cheaper again beyond a half, but such rules are no better for it.
        return wrong > std::ssize(*m_situations) / 2 ? total + 2 * wrong : total;
    }

    std::pair<int, double> cost(bool byMdl) { return {byMdl ? 0 : mistakes(), bits()}; }

    /// Takes rules away, the costliest first, while that lowers the cost. One always stays at the top.
    void prune(bool byMdl, const Work &work)
    {
        while (!work.stopped()) {
            std::pair<int, double> lowest = cost(byMdl);
            Counterfactual *worst = nullptr;
            for (Counterfactual *rule : kept()) {
                rule->isKept = false;
                if (const auto without = cost(byMdl); without < lowest && !kept().empty()) {
                    lowest = without;
                    worst = rule;
                }
                rule->isKept = true;
            }
            if (worst == nullptr)
                return;
            worst->isKept = false;
        }
    }

    ClauseSet clauses() const
    {
        ClauseSet result;
        for (const Counterfactual &rule : m_rules) {
            if (!rule.isKept)
                continue;
            VariableSet taken;
            Substitution names;
            Terms body = goalsOf(rule, names, taken);
            result.push_back({substituted(rule.pattern.head, names), std::move(body)});
        }
        return result;
    }

private:
    /// `names` has those of the pattern's variables that the level above has given, and gets the rest.
    static Terms goalsOf(const Counterfactual &rule, Substitution &names, VariableSet &taken)
    {
        const std::vector<std::string> variables = variablesOf(rule.pattern.toTerm());
        for (const std::string &name : variables) {
            if (!names.contains(name))
                names[name] = freshVariable(taken);
        }
        Terms goals = linkedOrder(rule.pattern.body, variablesOf(rule.pattern.head));
        goals = substituted(goals, names);
        for (const Counterfactual &exception : rule.exceptions) {
            if (!exception.isKept)
                continue;
            Substitution inner;
            std::vector<int> equated;
            for (const int position : indices(variables.size())) {
                const Term &arg = exception.pattern.head.args[position];
                if (!arg.isVariable() || !inner.emplace(arg.name, names.at(variables[position])).second)
                    equated.push_back(position);
            }
            const Terms own = goalsOf(exception, inner, taken);
            Terms conditions = mapped(equated, [&](int position) {
                return compound(
                    "=", {names.at(variables[position]), substituted(exception.pattern.head.args[position], inner)});
            });
            append(conditions, own);
            goals.push_back(compound("\\+", {conjunction(conditions)}));
        }
        return goals;
    }

    Counterfactuals m_rules;
    const std::vector<Situation> *m_situations;
};

/// Brings the rules back a level at a time.
std::vector<Rewriting::Step> stepsOf(Account &account, const ClauseSet &positives)
{
    const std::vector<Counterfactual *> kept = account.kept();
    for (Counterfactual *rule : kept)
        rule->isKept = false;
    std::vector<Rewriting::Step> steps;
    std::vector<Counterfactuals *> level{&account.rules()};
    for (int depth = 0;; ++depth) {
        std::vector<Counterfactuals *> next;
        for (Counterfactuals *rules : level) {
            for (Counterfactual &rule : *rules) {
                rule.isKept = contains(kept, &rule);
                if (rule.isKept)
                    next.push_back(&rule.exceptions);
            }
        }
        if (next.empty())
            return steps;
        const Message says =
            depth == 0 ? phrase("revision", "Generalise the positive examples. Examples that this gets wrong: %1.")
            : depth % 2 == 1
                ? phrase("revision", "Some negative examples are covered, so what sets them apart becomes an "
                                     "exception. Examples still wrong: %1.")
                : phrase("revision", "That shuts out some positive examples, so what sets those apart becomes an "
                                     "exception to the exception. Examples still wrong: %1.");
        steps.push_back(
            {says.arg(account.mistakes()), steps.empty() ? positives : steps.back().after, account.clauses()});
        level = std::move(next);
    }
}

ClauseSet described(const ClauseSet &examples, Saturator &background, const RewritingRequest &request, const Work &work)
{
    ClauseSet full;
    for (const Clause &example : examples) {
        full.push_back(work.stopped() ? example
                                      : background.saturated(example, request.linkDepth, request.mostLiterals));
        // A rule that called its own predicate inside a negation would have no clear meaning.
        std::erase_if(full.back().body, [&](const Term &fact) {
            return isComputed(fact) || fact.predicate() == example.head.predicate();
        });
    }
    return withNamesAsVariables(std::move(full));
}

void warnOfContradictions(const ClauseSet &positives, const ClauseSet &negatives, const Work &work)
{
    const auto both = std::ranges::find_first_of(positives, negatives);
    if (both != positives.end()) {
        work.warn({{},
                   phrase("revision", "%1 is both a positive and a negative example.").arg(text(both->head)),
                   phrase("revision", "No rule can get both right; remove one.")});
    }
}

std::optional<Account> bestAccountOf(const std::vector<Situation> &situations, const RewritingRequest &request,
                                     const Work &work)
{
    std::optional<Account> best;
    bool isFlawlessLgg = false;
    for (const TopCover covering : {TopCover::Whole, TopCover::Pared, TopCover::Piecemeal}) {
        Account account(counterfactualsFor(situations, covering, request, work), situations);
        account.prune(request.stopsByMdl, work);
        if (account.rules().empty() || (best && work.stopped()))
            continue;
        // The plain LGG assumes the least, so while it makes no mistake it yields only to far shorter rules.
        if (!best || (isFlawlessLgg ? account.mistakes() == 0 && 2 * account.bits() < best->bits()
                                    : account.cost(request.stopsByMdl) < best->cost(request.stopsByMdl))) {
            isFlawlessLgg = covering == TopCover::Whole && account.mistakes() == 0;
            best = std::move(account);
        }
    }
    return best;
}

void learn(const ClauseSet &positives, Saturator &background, const RewritingRequest &request, const Work &work,
           Rewriting &result)
{
    const Predicate predicate = positives[0].head.predicate();
    const ClauseSet negatives =
        filtered(request.counterExamples, [&](const Clause &other) { return other.head.predicate() == predicate; });
    warnOfContradictions(positives, negatives, work);
    ClauseSet examples = positives;
    append(examples, negatives);
    examples = described(examples, background, request, work);
    std::vector<LiteralIndex> indexes = mapped(examples, [](const Clause &one) { return LiteralIndex(one.body); });
    const std::vector<Situation> situations = mapped(indices(examples.size()), [&](int position) {
        return Situation{&examples[position], &indexes[position], examples[position].head,
                         position < std::ssize(positives)};
    });

    std::optional<Account> best = bestAccountOf(situations, request, work);
    if (!best) {
        result.steps.push_back(
            {phrase("revision", "No rule for %1 was found, so its examples stay as they are.").arg(text(predicate)),
             positives, positives});
        append(result.clauses, positives);
        return;
    }

    append(result.steps, stepsOf(*best, positives));
    const ClauseSet clauses = best->clauses();
    append(result.clauses, clauses);
    if (best->mistakes() > 0 && !work.stopped()) {
        const Message says = request.stopsByMdl
                                 ? phrase("revision", "Stop here. No further rule was found that takes fewer bits than "
                                                      "listing the examples it puts right. Taken for noise: %1.")
                                 : phrase("revision", "Stop here. Nothing was found that sets the remaining examples "
                                                      "apart. Examples still wrong: %1.");
        result.steps.push_back({says.arg(best->mistakes()), clauses, clauses});
    }
}

} // namespace

Rewriting rulesWithExceptions(const RewritingRequest &request, const Work &work)
{
    ClauseSet examples = request.clauses;
    append(examples, request.counterExamples);
    Saturator background(request.background, examples, work);
    Rewriting result;
    for (const std::vector<int> &positions : positionsByPredicate(request.clauses))
        learn(mapped(positions, [&](int position) { return request.clauses[position]; }), background, request, work,
              result);
    return result;
}

} // namespace meno

#include "core/revision/compaction.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/absorption.h"
#include "core/revision/call_graph.h"
#include "core/revision/goals.h"
#include "core/revision/intra_construction.h"
#include "core/revision/subsumption.h"

#include <deque>
#include <queue>
#include <ranges>

namespace meno {
namespace {

/// How many theories in a row may fail to beat the best before the search ends.
constexpr int patience = 200;
constexpr std::size_t mostMovesQueued = 32;
constexpr std::string_view unnamed = "$invented";

/// Numbers of clauses in the pool. A move is worked out once, however many theories it applies to.
using ClauseNumbers = std::vector<int>;

struct Move
{
    ClauseNumbers removed;
    ClauseNumbers added;
    ClauseNumbers definition; ///< Empty for an intra-construction.
    int saving = 0;
};

/// Every clause that the search has met, and the moves that apply to them.
class Moves
{
public:
    Moves(const RewritingRequest &request, const std::stop_token &stop) : m_stop(stop)
    {
        m_calls.add(request.background);
        CallGraph all = m_calls;
        all.add(request.clauses);
        m_sensitive = all.orderSensitive();
        m_start = mapped(request.clauses, [&](const Clause &clause) { return numbered(clause); });
        for (const Clause &clause : request.background) {
            if (clause.body.empty())
                m_haveFacts.insert(clause.head.predicate());
            else
                m_background.push_back(numbered(clause));
        }
    }

    const ClauseNumbers &start() const { return m_start; }

    ClauseSet clausesOf(const ClauseNumbers &numbers) const
    {
        return mapped(numbers, [&](int number) { return m_pool[number].clause; });
    }

    /// The most saving first.
    std::vector<const Move *> in(const ClauseNumbers &theory)
    {
        const std::map<int, ClauseNumbers> own = byPredicate(theory);
        ClauseNumbers all = theory;
        append(all, m_background);
        const std::map<int, ClauseNumbers> definitions = byPredicate(all);

        std::vector<const Move *> moves;
        for (const auto &[predicate, clauses] : own) {
            for (const Move &move : constructionsIn(clauses))
                moves.push_back(&move);
            for (const auto &[defined, definition] : definitions) {
                const auto mayContain = [&](int number) { return mayAbsorb(number, definition[0]); };
                if (defined == predicate || std::ranges::none_of(clauses, mayContain))
                    continue;
                for (const Move &move : absorptionsIn(clauses, definition))
                    moves.push_back(&move);
            }
        }
        std::ranges::stable_sort(moves, std::greater(), &Move::saving);
        return moves;
    }

    bool makesCircle(const Move &move, const ClauseNumbers &theory) const
    {
        if (move.definition.empty())
            return false;
        CallGraph calls = m_calls;
        for (const int number : theory)
            calls.add(m_pool[number].clause);
        return calls.calledFrom(m_pool[move.definition[0]].clause.head.predicate())
            .contains(m_pool[move.removed[0]].clause.head.predicate());
    }

private:
    struct Entry
    {
        Clause clause;
        int predicate;
        BodyOutline outline;
    };

    int numbered(const Clause &clause)
    {
        const int predicate = m_predicates.try_emplace(clause.head.predicate(), m_predicates.size()).first->second;
        m_pool.push_back({clause, predicate, BodyOutline(clause)});
        return static_cast<int>(m_pool.size()) - 1;
    }

    std::map<int, ClauseNumbers> byPredicate(const ClauseNumbers &numbers) const
    {
        std::map<int, ClauseNumbers> groups;
        for (const int number : numbers)
            groups[m_pool[number].predicate].push_back(number);
        return groups;
    }

    bool mayAbsorb(int number, int definition) const
    {
        return m_pool[number].outline.mayContain(m_pool[definition].outline);
    }

    const std::optional<Clause> &absorption(int number, int definition)
    {
        const auto [entry, isNew] = m_absorbed.try_emplace({number, definition});
        if (isNew && mayAbsorb(number, definition))
            entry->second = absorbed(m_pool[number].clause, m_pool[definition].clause, true, m_sensitive, m_stop);
        return entry->second;
    }

    /// One clause can stand for several if it is what each becomes with a different clause of the definition.
    const std::vector<Move> &absorptionsIn(const ClauseNumbers &clauses, const ClauseNumbers &definition)
    {
        const auto [entry, isNew] = m_absorptions.try_emplace({clauses, definition});
        const auto cuts = [&](int number) { return hasCut(m_pool[number].clause); };
        if (!isNew || m_haveFacts.contains(m_pool[definition[0]].clause.head.predicate()) ||
            std::ranges::any_of(clauses, cuts))
            return entry->second;
        for (const int first : clauses) {
            const std::optional<Clause> &result = absorption(first, definition[0]);
            if (!result)
                continue;
            Move move{.removed = {first}, .definition = definition};
            for (const int part : definition | std::views::drop(1)) {
                const auto partner = std::ranges::find_if(clauses, [&](int number) {
                    const std::optional<Clause> &other = absorption(number, part);
                    return other && !contains(move.removed, number) && thetaSubsumes(*other, *result, m_stop) &&
                           thetaSubsumes(*result, *other, m_stop);
                });
                if (partner != clauses.end())
                    move.removed.push_back(*partner);
            }
            move.saving = symbolCount(clausesOf(move.removed)) - symbolCount(*result);
            if (move.removed.size() == definition.size() && move.saving >= 0) {
                const auto [known, isNewResult] = m_results.try_emplace({first, definition[0]});
                if (isNewResult)
                    known->second = numbered(*result);
                move.added = {known->second};
                entry->second.push_back(std::move(move));
            }
        }
        return entry->second;
    }

    const std::vector<Move> &constructionsIn(const ClauseNumbers &clauses)
    {
        const auto [entry, isNew] = m_constructions.try_emplace(clauses);
        if (!isNew)
            return entry->second;
        for (const auto &made :
             intraConstructionsAmong(clausesOf(clauses), Grouping::MostSaving, m_sensitive, m_stop)) {
            if (made.saving < 0)
                continue;
            const ClauseSet after = made.named(std::string(unnamed) + std::to_string(m_pool.size()));
            const auto minds = [&](const Term &goal) {
                return isComputed(goal) || m_sensitive.contains(goal.predicate());
            };
            if (std::ranges::any_of(after | std::views::drop(1),
                                    [&](const Clause &own) { return std::ranges::any_of(own.body, minds); }))
                m_sensitive.insert(after[1].head.predicate());
            entry->second.push_back({.removed = mapped(made.members, [&](int member) { return clauses[member]; }),
                                     .added = mapped(after, [&](const Clause &clause) { return numbered(clause); }),
                                     .saving = made.saving});
        }
        return entry->second;
    }

    std::stop_token m_stop;
    CallGraph m_calls; ///< Of the background.
    std::set<Predicate> m_sensitive;
    std::set<Predicate> m_haveFacts;
    std::map<Predicate, int> m_predicates;
    std::deque<Entry> m_pool;
    ClauseNumbers m_start;
    ClauseNumbers m_background;
    std::map<std::pair<int, int>, std::optional<Clause>> m_absorbed;
    std::map<std::pair<int, int>, int> m_results;
    std::map<std::pair<ClauseNumbers, ClauseNumbers>, std::vector<Move>> m_absorptions;
    std::map<ClauseNumbers, std::vector<Move>> m_constructions;
};

/// The clause that stays takes the place of the first that goes, and a new predicate comes last.
ClauseNumbers applied(const Move &move, ClauseNumbers theory)
{
    *std::ranges::find_first_of(theory, move.removed) = move.added[0];
    std::erase_if(theory, [&](int number) { return contains(move.removed, number); });
    append(theory, move.added | std::views::drop(1));
    return theory;
}

struct Reached
{
    ClauseNumbers theory;
    std::vector<const Move *> path{};
    int saving = 0;
};

Reached bestFrom(Moves &moves, const Work &work)
{
    struct Option
    {
        int saving;
        int steps; ///< Negated, as is `order`, so that the largest option is the best.
        int order;
        const Reached *from;
        const Move *move;

        bool operator<(const Option &other) const
        {
            return std::tie(saving, steps, order) < std::tie(other.saving, other.steps, other.order);
        }
    };
    std::deque<Reached> reached{{moves.start()}};
    const Reached *best = &reached.front();
    std::priority_queue<Option> options;
    std::set<ClauseNumbers> seen;
    int order = 0;
    double fraction = 0;
    const auto expand = [&](const Reached &from) {
        const std::vector<const Move *> open = moves.in(from.theory);
        for (const Move *move : open | std::views::take(mostMovesQueued))
            options.push({from.saving + move->saving, -static_cast<int>(from.path.size()), --order, &from, move});
        fraction = std::max(fraction, from.path.size() / (from.path.size() + open.size() + 1.0));
        work.progress(phrase("revision", "Simplifying: %1 symbols saved so far").arg(best->saving), fraction);
    };

    expand(*best);
    for (int fruitless = 0; !options.empty() && fruitless < patience && !work.stopped();) {
        const Option option = options.top();
        options.pop();
        Reached next{applied(*option.move, option.from->theory), option.from->path, option.saving};
        ClauseNumbers key = next.theory;
        std::ranges::sort(key);
        if (!seen.insert(std::move(key)).second || moves.makesCircle(*option.move, option.from->theory))
            continue;
        next.path.push_back(option.move);
        reached.push_back(std::move(next));
        fruitless = option.saving > best->saving ? 0 : fruitless + 1;
        best = fruitless == 0 ? &reached.back() : best;
        expand(reached.back());
    }
    return *best;
}

} // namespace

Rewriting compactionOf(const RewritingRequest &request, const Work &work)
{
    Moves moves(request, work.stop);
    const Reached best = bestFrom(moves, work);

    InventedNames freeNames(request);
    std::map<std::string, std::string> names;
    const auto named = [&](const ClauseNumbers &numbers) {
        const auto rename = [&](Term &literal) {
            if (const auto name = names.find(literal.name); name != names.end())
                literal.name = name->second;
        };
        ClauseSet clauses = moves.clausesOf(numbers);
        for (Clause &clause : clauses) {
            rename(clause.head);
            std::ranges::for_each(clause.body, rename);
        }
        return clauses;
    };

    Rewriting result;
    for (const Move *move : best.path) {
        Rewriting::Step step{.before = named(move->removed)};
        const Predicate head = step.before[0].head.predicate();
        if (move->definition.empty()) {
            const Term invented = moves.clausesOf(move->added)[1].head;
            result.invented.push_back({names[invented.name] = freeNames.next(head.name), invented.arity()});
            step.says = phrase("revision", "What %1 clauses for %2 do not share becomes a new predicate, %3. "
                                           "Symbols saved: %4.")
                            .arg(move->removed.size())
                            .arg(text(head))
                            .arg(text(result.invented.back()));
        } else {
            step.says = phrase("revision", "%1 spells out all of %2, so it can use %2 instead. Symbols saved: %3.")
                            .arg(text(head))
                            .arg(text(named(move->definition)[0].head.predicate()));
        }
        step.says = step.says.arg(move->saving);
        step.after = named(move->added);
        append(step.before, named(move->definition));
        append(step.after, named(move->definition));
        result.steps.push_back(std::move(step));
    }
    result.clauses = named(best.theory);
    return result;
}

} // namespace meno

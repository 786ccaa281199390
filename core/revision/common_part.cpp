#include "core/revision/common_part.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/revision/goals.h"
#include "core/revision/lgg.h"

#include <span>

namespace meno {
namespace {

using Traits = std::vector<std::size_t>;

std::size_t outlineOf(const Term &term)
{
    std::size_t hash = term.isVariable() ? 0 : std::hash<std::string>{}(term.name);
    for (const Term &arg : term.args)
        hash = combined(hash, outlineOf(arg));
    return hash;
}

bool occursIn(const Term &part, const Term &term)
{
    return part == term || std::ranges::any_of(term.args, [&](const Term &arg) { return occursIn(part, arg); });
}

/// For each variable, the kinds of literal and the places in them where it stands.
std::map<std::string, Traits> rolesIn(const Terms &body)
{
    std::map<std::string, Traits> roles;
    for (const Term &goal : body) {
        std::size_t role = outlineOf(goal);
        for (const std::string &name : variablesOf(goal))
            roles[name].push_back(++role);
    }
    for (auto &[name, traits] : roles)
        std::ranges::sort(traits);
    return roles;
}

/// Pairs the literals of two bodies, and with them their variables.
class Pairing
{
public:
    Pairing(const Clause &first, const Clause &second)
    {
        const LeastGeneral<Term> heads = lgg(first.head, second.head);
        // The generalised head may take a name that one of the bodies uses.
        VariableSet taken = variablesIn(first);
        Substitution names;
        for (const InverseBinding &binding : heads.inverse) {
            const bool keepsName = binding.first.isVariable() && !isPaired(binding.first, 0);
            m_pairs.push_back(
                {keepsName ? binding.first.name : freshVariable(taken).name, binding.first, binding.second});
            names[binding.variable] = variable(m_pairs.back().variable);
        }
        m_head = substituted(heads.general, names);
        const InverseSubstitution ofHeads = m_pairs;

        const std::vector<Match> candidates = candidatesIn(first.body, second.body);
        InverseSubstitution bestPairs = m_pairs;
        for (std::size_t start = 0; start < std::min(candidates.size(), mostStarts); ++start) {
            m_pairs = ofHeads;
            std::vector<Match> matches = grownFrom(candidates, start);
            if (matches.size() > m_matches.size()) {
                m_matches = std::move(matches);
                bestPairs = m_pairs;
            }
            if (m_matches.size() == std::min(first.body.size(), second.body.size()))
                break;
        }
        m_pairs = std::move(bestPairs);
        std::ranges::sort(m_matches, {}, &Match::first);
    }

    struct Match
    {
        const Term *first;
        const Term *second;
        int likeness;
    };

    const Term &head() const { return m_head; }
    const InverseSubstitution &pairs() const { return m_pairs; }
    const std::vector<Match> &matches() const { return m_matches; }

    Term generalised(const Term &first, const Term &second) const
    {
        if (const InverseBinding *pair = pairOf(first, second))
            return variable(pair->variable);
        Term general{first.kind, first.name, {}};
        for (int position = 0; position < first.arity(); ++position)
            general.args.push_back(generalised(first.args[position], second.args[position]));
        return general;
    }

private:
    static constexpr std::size_t mostStarts = 4;

    const InverseBinding *pairOf(const Term &first, const Term &second) const
    {
        const auto pair = std::ranges::find_if(
            m_pairs, [&](const InverseBinding &known) { return known.first == first && known.second == second; });
        return pair == m_pairs.end() ? nullptr : &*pair;
    }

    bool isPaired(const Term &term, int side) const
    {
        return std::ranges::any_of(m_pairs, [&](const InverseBinding &known) {
            return occursIn(term, side == 0 ? known.first : known.second);
        });
    }

    /// Adds the pairs that it needs, even if it then fails.
    bool pair(const Term &first, const Term &second)
    {
        if (pairOf(first, second) != nullptr)
            return true;
        if (first.isVariable() && second.isVariable() && !isPaired(first, 0) && !isPaired(second, 1)) {
            m_pairs.push_back({first.name, first, second});
            return true;
        }
        return !first.isVariable() && first.kind == second.kind && first.name == second.name &&
               std::ranges::equal(first.args, second.args, [&](const Term &a, const Term &b) { return pair(a, b); });
    }

    /// How many new pairs of variables a match needs, if it is possible.
    std::optional<std::size_t> priceOf(const Match &match)
    {
        const std::size_t before = m_pairs.size();
        const bool possible = pair(*match.first, *match.second);
        const std::size_t price = m_pairs.size() - before;
        m_pairs.resize(before);
        return possible ? std::optional(price) : std::nullopt;
    }

    /// Those whose variables play the most alike roles come first.
    std::vector<Match> candidatesIn(const Terms &first, const Terms &second)
    {
        const std::map<std::string, Traits> firstRoles = rolesIn(first);
        const std::map<std::string, Traits> secondRoles = rolesIn(second);
        std::vector<Match> candidates;
        for (const Term &a : first) {
            for (const Term &b : second) {
                const std::size_t before = m_pairs.size();
                if (a.name == b.name && pair(a, b)) {
                    int likeness = 0;
                    for (const InverseBinding &made : std::span(m_pairs).subspan(before)) {
                        const Traits &mine = firstRoles.at(made.first.name);
                        const Traits &theirs = secondRoles.at(made.second.name);
                        likeness += 3 * sharedCount(mine, theirs) - static_cast<int>(mine.size() + theirs.size());
                    }
                    candidates.push_back({&a, &b, likeness});
                }
                m_pairs.resize(before);
            }
        }
        std::ranges::stable_sort(candidates, std::greater(), &Match::likeness);
        return candidates;
    }

    /// Takes next the match that commits to the fewest new pairs.
    std::vector<Match> grownFrom(std::vector<Match> candidates, std::size_t next)
    {
        std::vector<Match> matches;
        while (!candidates.empty()) {
            const Match chosen = matches.emplace_back(candidates[next]);
            pair(*chosen.first, *chosen.second);
            std::vector<Match> left;
            std::size_t lowest = SIZE_MAX;
            for (const Match &match : candidates) {
                if (match.first == chosen.first || match.second == chosen.second)
                    continue;
                if (const std::optional<std::size_t> price = priceOf(match)) {
                    next = *price < lowest ? left.size() : next;
                    lowest = std::min(lowest, *price);
                    left.push_back(match);
                }
            }
            candidates = std::move(left);
        }
        return matches;
    }

    Term m_head;
    InverseSubstitution m_pairs;
    std::vector<Match> m_matches;
};

} // namespace

CommonPart::CommonPart(const Clause &first) : clause(first), copies{{{}, indices(first.body.size())}}
{
    for (const std::string &name : variablesIn(first))
        copies[0].values[name] = variable(name);
}

void CommonPart::intersect(const Clause &other)
{
    const Pairing pairing(clause, other);
    std::vector<Copy> narrowed(copies.size() + 1);
    for (const InverseBinding &pair : pairing.pairs()) {
        for (const int copy : indices(copies.size()))
            narrowed[copy].values[pair.variable] = substituted(pair.first, copies[copy].values);
        narrowed.back().values[pair.variable] = pair.second;
    }
    Clause shared{pairing.head(), {}};
    for (const Pairing::Match &match : pairing.matches()) {
        shared.body.push_back(pairing.generalised(*match.first, *match.second));
        for (const int copy : indices(copies.size()))
            narrowed[copy].positions.push_back(copies[copy].positions[match.first - clause.body.data()]);
        narrowed.back().positions.push_back(static_cast<int>(match.second - other.body.data()));
    }
    clause = std::move(shared);
    copies = std::move(narrowed);
}

void CommonPart::drop(int position)
{
    clause.body.erase(clause.body.begin() + position);
    for (Copy &copy : copies)
        copy.positions.erase(copy.positions.begin() + position);
}

std::vector<std::size_t> traitsOf(const Clause &clause)
{
    Traits traits = mapped(clause.body, outlineOf);
    for (const auto &[name, roles] : rolesIn(clause.body)) {
        Traits kinds = roles;
        sortUnique(kinds);
        for (std::size_t i = 0; i < kinds.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j)
                traits.push_back(combined(kinds[i], kinds[j]));
        }
    }
    std::ranges::sort(traits);
    return traits;
}

int sharedCount(const std::vector<std::size_t> &first, const std::vector<std::size_t> &second)
{
    int count = 0;
    for (auto a = first.begin(), b = second.begin(); a != first.end() && b != second.end();) {
        const std::size_t lower = std::min(*a, *b);
        count += *a == *b ? 1 : 0;
        a += *a == lower ? 1 : 0;
        b += *b == lower ? 1 : 0;
    }
    return count;
}

} // namespace meno

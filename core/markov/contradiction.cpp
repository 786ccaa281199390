#include "core/markov/contradiction.h"

#include "core/base/ranges.h"
#include "core/markov/exact.h"
#include "core/markov/local_search.h"

namespace meno::markov {
namespace {

/// With only the hard clauses whose source passes.
Network hardPartOf(const Network &network, const std::function<bool(int)> &keeps)
{
    Network part{network.atoms};
    for (const Network::Clause &clause : network.clauses) {
        if (!clause.isHard() || !keeps(clause.source))
            continue;
        part.clauses.emplace_back(clause).start = static_cast<std::uint32_t>(part.literals.size());
        append(part.literals, network.literalsOf(clause));
    }
    return part;
}

/// Nothing if a world was neither found nor ruled out.
std::optional<bool> isSatisfiable(const Network &network, const std::stop_token &stop)
{
    if (const auto solution = solvedExactly(network, Aim::BestWorld, 1e7, stop))
        return !std::isinf(solution->logWeight);
    const Occurrences occurrences(network);
    Walker walker(network, occurrences, 1);
    return satisfyHardClauses(walker, stop) ? std::optional(true) : std::nullopt;
}

} // namespace

Error contradictionIn(const Network &network, const Model &model, const std::vector<WorldClause> &clauses,
                      const std::stop_token &stop)
{
    // A block keeps its negative number.
    const auto originOf = [&](int source) { return source < 0 ? source : clauses[source].formula; };
    std::set<int> needed;
    for (const Network::Clause &clause : network.clauses) {
        if (clause.isHard())
            needed.insert(originOf(clause.source));
    }
    const auto canHold = [&] {
        return isSatisfiable(hardPartOf(network, [&](int source) { return needed.contains(originOf(source)); }), stop);
    };
    for (const int origin : std::set(needed)) {
        needed.erase(origin);
        if (canHold() == true)
            needed.insert(origin);
    }
    if (stop.stop_requested() || needed.empty())
        return stoppedEarly();

    const std::string names =
        joined(mapped(needed,
                      [&](int origin) {
                          if (origin < 0)
                              return "“" + model.declarations[-1 - origin].name + "(…!)”";
                          const Formula &formula = model.formulas[origin];
                          return "“" + formula.text + "”" +
                                 (formula.place.line > 0
                                      ? " (" + formula.place.file + ":" + std::to_string(formula.place.line) + ")"
                                      : "");
                      }),
               ", ");
    const Message cause =
        canHold() == false
            ? phrase("markov", "With this evidence, these hard formulas contradict each other: %1.")
            : phrase("markov", "With this evidence, no world was found in which these hard formulas all hold: %1.");
    return {*needed.rbegin() < 0 ? Place() : model.formulas[*needed.rbegin()].place, cause.arg(names),
            phrase("markov", "Correct one or the evidence, or give one a weight in place of its full stop.")};
}

} // namespace meno::markov

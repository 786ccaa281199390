#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <optional>

namespace meno {

/// What RDT counts of a hypothesis.
struct HypothesisCounts
{
    static constexpr int uncounted = -1;

    int positives = 0;
    int negatives = 0;
    int uncovered = 0;         ///< Positives.
    int predicted = uncounted; ///< Facts that follow and are no examples. Uncounted if there are too many.
    int total = 0;             ///< Examples of both kinds.

    bool operator==(const HypothesisCounts &) const = default;
};

/// What became of a hypothesis.
enum class SearchOutcome : std::uint8_t {
    Refined,
    Accepted,
    TooSpecial, ///< Pruned: nothing below it can be accepted.
    Pruned,     ///< By the user's pruning criterion.
    TooGeneral, ///< Not accepted, and the grammar has no more to add.
    Repeat,     ///< Another derivation reached it before.
    Subsumed,   ///< By an accepted rule.
    Circular,   ///< It stands where a hypothesis above it stood.
    TooLong,
    PassedOver, ///< GRENDEL preferred others.
};

/// The word that the command line and the session use, such as `too_special`.
std::string keyword(SearchOutcome outcome);
std::optional<SearchOutcome> searchOutcomeNamed(const std::string &word);
/// One sentence for a person.
Message reasonFor(SearchOutcome outcome);

struct SearchNode
{
    int parent = -1;    ///< An earlier node, or -1.
    std::string clause; ///< The conclusion and the premises so far, as Prolog.
    std::string rest;   ///< What the grammar has yet to derive, and `#X` for a constant to learn. Empty if complete.
    HypothesisCounts counts;
    SearchOutcome outcome = SearchOutcome::Refined;
    bool isTested = false; ///< False if the counts were known from the same clause elsewhere.

    bool operator==(const SearchNode &) const = default;
};

/// The first hypotheses of a search in the order met, and after those only the ways to accepted rules.
struct SearchTree
{
    std::vector<SearchNode> nodes{};
    std::int64_t omitted = 0;

    bool operator==(const SearchTree &) const = default;
};

} // namespace meno

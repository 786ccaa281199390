#include "core/induction/search_tree.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

struct OutcomeWords
{
    std::string keyword;
    Message reason;
};

const std::vector<OutcomeWords> &outcomeWords()
{
    static const std::vector<OutcomeWords> all{
        {"refined", phrase("induction", "It was specialised further.")},
        {"accepted", phrase("induction", "Accepted: it meets the criterion.")},
        {"too_special", phrase("induction", "Pruned: it covers too few examples to lead to a rule.")},
        {"pruned", phrase("induction", "Pruned: it meets the pruning criterion.")},
        {"too_general", phrase("induction", "Rejected: it fails the criterion, and the grammar has no more to add.")},
        {"repeat", phrase("induction", "Skipped: another derivation reached it before.")},
        {"subsumed", phrase("induction", "Skipped: an accepted rule is at least as general.")},
        {"circular", phrase("induction", "Pruned: its last premises change nothing, so the recursion would not end.")},
        {"too_long", phrase("induction", "Pruned: it has more premises than a rule may have.")},
        {"passed_over", phrase("induction", "Passed over: others had a higher information gain.")}};
    return all;
}

} // namespace

std::string keyword(SearchOutcome outcome)
{
    return outcomeWords()[static_cast<int>(outcome)].keyword;
}

std::optional<SearchOutcome> searchOutcomeNamed(const std::string &word)
{
    const int index = indexOf(mapped(outcomeWords(), &OutcomeWords::keyword), word);
    return index < 0 ? std::nullopt : std::optional(static_cast<SearchOutcome>(index));
}

Message reasonFor(SearchOutcome outcome)
{
    return outcomeWords()[static_cast<int>(outcome)].reason;
}

} // namespace meno

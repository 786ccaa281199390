#include "core/induction/negatives.h"

#include "core/base/ranges.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

/// Below a much larger positive almost every subset is subsumed; the walk gives up after this many.
constexpr std::size_t maxSubsets = 2000;

bool isSubsumed(const Definition &candidate, const std::vector<Definition> &positives)
{
    return std::ranges::any_of(positives, [&](const Definition &positive) { return subsumes(positive, candidate); });
}

Definition withBody(Definition definition, Terms body)
{
    definition.clause.body = std::move(body);
    return definition;
}

void addWithFewerRelations(const Definition &positive, const std::vector<Definition> &positives,
                           std::vector<Definition> &negatives)
{
    std::set<Terms> seen;
    std::vector<Terms> subsumed{positive.clause.body};
    for (std::size_t next = 0; next < subsumed.size() && seen.size() < maxSubsets; ++next) {
        const Terms body = subsumed[next];
        for (const Term &relation : filtered(body, std::not_fn(isTypeLiteral))) {
            Definition smaller = withBody(positive, body);
            std::erase(smaller.clause.body, relation);
            if (!seen.insert(smaller.clause.body).second)
                continue;
            if (isSubsumed(smaller, positives))
                subsumed.push_back(std::move(smaller.clause.body));
            else
                negatives.push_back(std::move(smaller));
        }
    }
}

} // namespace

std::vector<Definition> artificialNegatives(const std::vector<Definition> &positives)
{
    std::vector<Definition> negatives;
    for (const Definition &positive : positives) {
        const Terms &body = positive.clause.body;
        append(negatives, separable({withBody(positive, filtered(body, isTypeLiteral)),
                                     withBody(positive, filtered(body, std::not_fn(isTypeLiteral)))},
                                    positives));
        addWithFewerRelations(positive, positives, negatives);
    }
    return negatives;
}

std::vector<Definition> separable(std::vector<Definition> candidates, const std::vector<Definition> &positives)
{
    std::erase_if(candidates, [&](const Definition &candidate) { return isSubsumed(candidate, positives); });
    return candidates;
}

} // namespace meno

#include "core/revision/recognition.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/goals.h"

namespace meno {
namespace {

/// Leaves out what only finds the same parts again in another order, unless something else rests on it.
std::vector<Inference> withoutRepeats(const std::vector<Inference> &inferences)
{
    std::set<Term> premises;
    for (const Inference &inference : inferences)
        premises.insert(inference.instance.body.begin(), inference.instance.body.end());
    const auto isUsed = [&](const Inference &inference) { return premises.contains(inference.instance.head); };

    std::set<std::pair<Term, Terms>> seen;
    const auto isNew = [&](const Inference &inference) {
        Terms parts = filtered(inference.instance.body, std::not_fn(isComputed));
        sortUnique(parts);
        Term head = inference.instance.head;
        std::ranges::sort(head.args, std::less());
        return seen.emplace(std::move(head), std::move(parts)).second;
    };
    for (const Inference &inference : inferences) {
        if (isUsed(inference))
            isNew(inference);
    }
    std::vector<Inference> kept;
    std::ranges::copy_if(inferences, std::back_inserter(kept),
                         [&](const Inference &inference) { return isUsed(inference) || isNew(inference); });
    return kept;
}

} // namespace

Rewriting recognitionOf(const Clause &description, Saturator &background)
{
    const std::vector<Inference> inferences = withoutRepeats(background.inferencesFrom(description.body));
    std::map<Term, const Inference *> lastUse;
    for (const Inference &inference : inferences) {
        for (const Term &premise : inference.instance.body)
            lastUse[premise] = &inference;
    }

    Rewriting result;
    Clause current = description;
    for (const Inference &inference : inferences) {
        const Clause before = current;
        const Terms parts =
            filtered(inference.instance.body, [&](const Term &part) { return contains(before.body, part); });
        std::erase_if(current.body,
                      [&](const Term &part) { return contains(parts, part) && lastUse[part] == &inference; });
        current.body.push_back(inference.instance.head);
        const Message says = parts.empty() ? phrase("revision", "The clause for %1 finds that %2 holds.")
                                           : phrase("revision", "The clause for %1 recognises %3 as %2.");
        result.steps.push_back(
            {says.arg(text(inference.rule.head.predicate())).arg(text(inference.instance.head)).arg(text(parts)),
             {before, inference.rule},
             {current}});
    }
    if (inferences.empty()) {
        result.steps.push_back(
            {phrase("revision", "No clause of the background recognises any part of the description of %1.")
                 .arg(text(description.head)),
             {description},
             {description}});
    }
    result.clauses = {current};
    return result;
}

} // namespace meno

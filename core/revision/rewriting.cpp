#include "core/revision/rewriting.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/absorption.h"
#include "core/revision/compaction.h"
#include "core/revision/exceptions.h"
#include "core/revision/generalised_subsumption.h"
#include "core/revision/goals.h"
#include "core/revision/intra_construction.h"
#include "core/revision/lgg.h"
#include "core/revision/recognition.h"
#include "core/revision/subsumption.h"

#include <array>

namespace meno {
namespace {

constexpr std::array<std::string_view, 10> operationWords{"subsumes",  "reduce", "lgg",   "rlgg",    "saturate",
                                                          "recognise", "absorb", "intra", "compact", "exceptions"};

double fractionOf(std::size_t done, std::size_t all)
{
    return static_cast<double>(done) / static_cast<double>(all);
}

/// As `{a/X, b/Y}`.
std::string substitutionText(const Substitution &substitution)
{
    const auto show = [](const auto &binding) { return text(Terms{binding.second}) + "/" + binding.first; };
    return "{" + joined(mapped(substitution, show), ", ") + "}";
}

void requireCallable(const RewritingRequest &request)
{
    const auto isCallable = [](const Term &term) { return term.isAtom() || term.isCompound(); };
    for (const ClauseSet *clauses : {&request.clauses, &request.background, &request.counterExamples}) {
        for (const Clause &clause : *clauses) {
            if (!isCallable(clause.head) || !std::ranges::all_of(clause.body, isCallable)) {
                throw Error({},
                            phrase("revision", "This clause has a variable, a number or a string for a literal: %1")
                                .arg(text(clause)),
                            phrase("revision", "A literal starts with a small letter, as in on(X, table)."));
            }
        }
    }
}

std::optional<Rewriting::Step> subsumptionStep(const Clause &general, const Clause &specific,
                                               const std::optional<GeneralisedSubsumption> &underBackground,
                                               const Work &work)
{
    Message says = phrase("revision", "The first clause subsumes the second, with the substitution %1. "
                                      "So the second adds nothing, and goes.");
    std::optional<Substitution> found = subsumingSubstitution(general, specific, work.stop);
    if (!found && underBackground) {
        found = underBackground->by(general);
        says = phrase("revision", "Given the background, the first clause subsumes the second, with the "
                                  "substitution %1. So the second adds nothing, and goes.");
    }
    if (!found)
        return std::nullopt;
    return Rewriting::Step{says.arg(substitutionText(*found)), {general, specific}, {general}};
}

Rewriting withoutSubsumed(const RewritingRequest &request, const Work &work)
{
    const ClauseSet &clauses = request.clauses;
    Rewriting result;
    std::set<int> dropped;
    for (const std::vector<int> &group : positionsByPredicate(clauses)) {
        if (group.size() == 1 || std::ranges::any_of(group, [&](int position) { return hasCut(clauses[position]); }))
            continue;
        // From the last, so that of two that subsume each other the first stays.
        for (auto specific = group.rbegin(); specific != group.rend() && !work.stopped(); ++specific) {
            work.progress(phrase("revision", "Comparing clauses"), fractionOf(specific - group.rbegin(), group.size()));
            std::optional<GeneralisedSubsumption> underBackground;
            if (!request.background.empty())
                underBackground.emplace(clauses[*specific], request.background, work.stop);
            for (const int general : group) {
                if (general == *specific || dropped.contains(general))
                    continue;
                if (auto step = subsumptionStep(clauses[general], clauses[*specific], underBackground, work)) {
                    result.steps.push_back(std::move(*step));
                    dropped.insert(*specific);
                    break;
                }
            }
        }
    }
    for (const int position : indices(clauses.size())) {
        if (!dropped.contains(position))
            result.clauses.push_back(clauses[position]);
    }
    return result;
}

/// A long LGG leaves names such as Q37 behind. Those that the given clauses have stay.
Clause withShortNames(const Clause &clause, const ClauseSet &given)
{
    VariableSet taken;
    for (const Clause &own : given)
        taken.merge(variablesIn(own));
    const auto isMadeUp = [&](const std::string &name) { return !taken.contains(name); };
    const std::vector<std::string> madeUp = filtered(variablesOf(clause.toTerm()), isMadeUp);
    if (std::ranges::all_of(madeUp, [](const std::string &name) { return name.size() == 1; }))
        return clause;
    Substitution names;
    for (const std::string &name : madeUp)
        names[name] = freshVariable(taken);
    return substituted(clause, names);
}

Clause reducedWithStep(const Clause &clause, const ClauseSet &given, Rewriting &result, const Work &work)
{
    Clause shorter = reduced(clause, work.stop);
    if (shorter.body.size() == clause.body.size())
        return clause;
    shorter = withShortNames(shorter, given);
    result.steps.push_back({phrase("revision", "Some literals say nothing that the others do not, so the clause "
                                               "reduces from %1 literals to %2.")
                                .arg(clause.body.size())
                                .arg(shorter.body.size()),
                            {clause},
                            {shorter}});
    return shorter;
}

Clause saturatedWithStep(const Clause &clause, Saturator &background, const RewritingRequest &request,
                         Rewriting &result)
{
    constexpr std::size_t mostNamed = 6;
    Clause full = background.saturated(clause, request.linkDepth, request.mostLiterals);
    const Terms added(full.body.begin() + std::ssize(clause.body), full.body.end());
    const Message says =
        added.empty() ? phrase("revision", "The background adds nothing to the clause for %1.").arg(text(clause.head))
        : added.size() <= mostNamed
            ? phrase("revision", "The background adds %2 to the clause for %1.").arg(text(clause.head)).arg(text(added))
            : phrase("revision", "The background adds %2 literals to the clause for %1.")
                  .arg(text(clause.head))
                  .arg(added.size());
    result.steps.push_back({says, {clause}, {full}});
    return full;
}

Clause recognisedWithSteps(const Clause &clause, Saturator &background, Rewriting &result)
{
    Rewriting recognition = recognitionOf(clause, background);
    append(result.steps, recognition.steps);
    return std::move(recognition.clauses[0]);
}

/// Once stopped, it leaves the rest as they are.
Rewriting eachRewritten(const ClauseSet &clauses, const Message &stage, const Work &work,
                        const std::function<Clause(const Clause &, Rewriting &)> &rewrite)
{
    Rewriting result;
    for (const Clause &clause : clauses) {
        work.progress(stage, fractionOf(result.clauses.size(), clauses.size()));
        Clause next = work.stopped() ? clause : rewrite(clause, result);
        result.clauses.push_back(std::move(next));
    }
    return result;
}

Clause lggWithSteps(const Clause &first, const Clause &second, const RewritingRequest &request, Rewriting &result)
{
    constexpr std::size_t mostShown = 40;
    auto [general, inverse] = unreducedLgg(first, second, request.mostLiterals);
    const Message says =
        inverse.empty() ? phrase("revision", "Keep what the two clauses have in common.")
        : inverse.size() <= mostShown
            ? phrase("revision", "Pair the literals that have one predicate, and put a variable wherever a pair "
                                 "differs. The inverse substitution is %1.")
                  .arg(text(inverse))
            : phrase("revision", "Pair the literals that have one predicate, and put a variable wherever a pair "
                                 "differs. The inverse substitution has %1 variables, and begins %2.")
                  .arg(inverse.size())
                  .arg(text(InverseSubstitution(inverse.begin(), inverse.begin() + mostShown)));
    result.steps.push_back({says, {first, second}, {general}});
    return general;
}

Clause withoutGivens(const Clause &clause, Clause shorter, Rewriting &result)
{
    if (shorter != clause) {
        result.steps.push_back(
            {phrase("revision", "What the background says whatever the example is need not be in the clause."),
             {clause},
             {shorter}});
    }
    return shorter;
}

/// Relative to the background, if there is one. Clauses that a stop leaves unreached stay as they are.
Rewriting generalised(const RewritingRequest &request, Saturator *background, const Work &work)
{
    Rewriting result;
    std::size_t done = 0;
    for (const std::vector<int> &group : positionsByPredicate(request.clauses)) {
        const bool areFacts = background != nullptr && std::ranges::all_of(group, [&](int position) {
                                  return request.clauses[position].body.empty();
                              });
        std::optional<Clause> general;
        ClauseSet unreached;
        for (const int position : group) {
            work.progress(phrase("revision", "Generalising"), fractionOf(done++, request.clauses.size()));
            Clause next = request.clauses[position];
            if (work.stopped()) {
                unreached.push_back(std::move(next));
                continue;
            }
            if (background != nullptr)
                next = saturatedWithStep(next, *background, request, result);
            if (general)
                next = lggWithSteps(*general, next, request, result);
            if (general && areFacts)
                next = withoutGivens(next, linkedPart(next), result);
            general = reducedWithStep(next, {request.clauses[group[0]], request.clauses[position]}, result, work);
        }
        if (general && background != nullptr && group.size() > 1) {
            const Terms body = filtered(general->body, [&](const Term &goal) { return !background->knows(goal); });
            general = withoutGivens(*general, {general->head, body}, result);
        }
        if (general)
            result.clauses.push_back(std::move(*general));
        append(result.clauses, unreached);
    }
    return result;
}

} // namespace

std::string keyword(Operation operation)
{
    return std::string(operationWords.at(static_cast<std::size_t>(operation)));
}

std::optional<Operation> operationNamed(const std::string &word)
{
    const int position = indexOf(operationWords, word);
    return position < 0 ? std::nullopt : std::optional(static_cast<Operation>(position));
}

Rewriting rewritten(const RewritingRequest &request, const Work &work)
{
    requireCallable(request);
    switch (request.operation) {
    case Operation::Subsumes:
        return withoutSubsumed(request, work);
    case Operation::Reduce:
        return eachRewritten(
            request.clauses, phrase("revision", "Reducing"), work,
            [&](const Clause &clause, Rewriting &to) { return reducedWithStep(clause, {clause}, to, work); });
    case Operation::Lgg:
        return generalised(request, nullptr, work);
    case Operation::Rlgg: {
        Saturator background(request.background, request.clauses, work);
        return generalised(request, &background, work);
    }
    case Operation::Saturate: {
        Saturator background(request.background, request.clauses, work);
        return eachRewritten(
            request.clauses, phrase("revision", "Saturating"), work,
            [&](const Clause &clause, Rewriting &to) { return saturatedWithStep(clause, background, request, to); });
    }
    case Operation::Recognise: {
        Saturator background(request.background, request.clauses, work);
        return eachRewritten(
            request.clauses, phrase("revision", "Recognising"), work,
            [&](const Clause &clause, Rewriting &to) { return recognisedWithSteps(clause, background, to); });
    }
    case Operation::Absorb:
        return absorptionIn(request.clauses, request.background, work);
    case Operation::Intra:
        return intraConstructionIn(request, work);
    case Operation::Compact:
        return compactionOf(request, work);
    case Operation::Exceptions:
        return rulesWithExceptions(request, work);
    }
    return {};
}

} // namespace meno

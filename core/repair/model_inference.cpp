#include "core/repair/model_inference.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/repair/oracle.h"

namespace meno {
namespace repair {

Library libraryOf(const ClauseSet &clauses, const Examples &examples, Library library)
{
    std::vector<Predicate> predicates;
    const auto enter = [&](const Predicate &predicate) {
        if (contains(predicates, predicate))
            return;
        if (contains(mapped(predicates, &Predicate::name), predicate.name))
            throw Error({}, phrase("repair", "%1 is used with two different numbers of arguments.").arg(predicate.name),
                        phrase("repair", "Each concept needs a name of its own; rename one of them."));
        predicates.push_back(predicate);
    };
    for (const Clause &clause : clauses)
        enter(clause.head.predicate());
    for (const LabelledAtom &example : examples) {
        if (!library.named(example.atom.name) || contains(mapped(predicates, &Predicate::name), example.atom.name))
            enter(example.atom.predicate());
    }
    // A clause may call what comes later, so levels are right only once all are there.
    for (std::size_t round = 0; round < std::min<std::size_t>(predicates.size(), 8); ++round) {
        for (const Predicate &predicate : predicates) {
            const ClauseSet own =
                filtered(clauses, [&](const Clause &each) { return each.head.predicate() == predicate; });
            const Definitions definitions = mapped(own, [](const Clause &each) { return Definition{each, {}}; });
            library.put(library.draft(predicate.name, Origin::Written,
                                      own.empty() ? Definitions{placeholderFor(predicate)} : definitions));
        }
    }
    return library;
}

prolog::Clauses backgroundOf(const std::vector<prolog::Rule> &clauses)
{
    std::set<Predicate> ruled;
    for (const prolog::Rule &rule : clauses) {
        if (!rule.clause.body.empty() || !rule.clause.head.isGround())
            ruled.insert(rule.clause.head.predicate());
    }
    prolog::Clauses background;
    for (const prolog::Rule &rule : clauses) {
        if (ruled.contains(rule.clause.head.predicate()))
            background.rules.push_back(rule);
        else
            background.facts.push_back(rule.clause.head);
    }
    return background;
}

ClauseSet clausesIn(const Library &library)
{
    ClauseSet clauses;
    for (const Concept &each : library.concepts())
        append(clauses, mapped(clausesOf(each), shown));
    return clauses;
}

} // namespace repair

namespace {

/// In literals.
std::size_t sizeOf(const ClauseSet &clauses)
{
    std::size_t size = 0;
    for (const Clause &clause : clauses)
        size += 1 + clause.body.size();
    return size;
}

} // namespace

Rewriting repaired(const RepairRequest &request, const Work &work)
{
    using namespace repair;
    for (const LabelledAtom &example : request.examples) {
        if (!example.atom.isGround() || (!example.atom.isAtom() && !example.atom.isCompound()))
            throw Error({}, phrase("repair", "The example %1 is not a fact without variables.").arg(text(example.atom)),
                        phrase("repair", "Begin each name with a small letter."));
    }
    const Library given = libraryOf(request.clauses, request.examples);
    Library library = given;
    const Task task{.background = backgroundOf(mapped(request.background, [](const Clause &each) {
                        return prolog::Rule{each, {}};
                    }))};
    const Situations situations{{0, std::make_shared<Situation>(task, 0)}};
    Oracle oracle(libraryOf(request.oracle, {}), situations, work.stop);

    Rewriting result;
    Claims marks;
    for (const LabelledAtom &example : request.examples) {
        const Claim claim{library.named(example.atom.name)->id, 0, example.atom, example.positive};
        std::erase_if(marks, [&](const Claim &earlier) { return earlier.isAbout(claim); });
        marks.push_back(claim);
        const bool isLast = &example == &request.examples.back();
        if ((!request.oneAtATime && !isLast) || work.stopped())
            continue;
        Repair repair(library, situations, marks);
        consult(oracle, repair, false, work);
        const Outcome &outcome = repair.outcome();
        if (outcome.steps.empty() && outcome.unresolved.empty()) {
            const Message right = claim.belongs
                                      ? phrase("repair", "%1 is true, and follows. Nothing changes.")
                                      : phrase("repair", "%1 is false, and does not follow. Nothing changes.");
            result.steps.push_back({request.oneAtATime ? right.arg(text(example.atom))
                                                       : phrase("repair", "The theory gets every example right."),
                                    {},
                                    {}});
        }
        append(result.steps, outcome.steps);
        for (const Claim &wrong : outcome.unresolved)
            result.steps.push_back(
                {phrase("repair", "No repair was found for %1.").arg(textOf(wrong, library)), {}, {}});
        library = outcome.library;
        marks = repair.marks();
        if (!request.oneAtATime || outcome.amendments.empty())
            continue;
        // An early guess, made on few examples, would otherwise be patched for ever.
        Repair afresh(given, situations, marks);
        afresh.askNoMore();
        afresh.nextQuestion(work);
        const ClauseSet simpler = clausesIn(afresh.outcome().library);
        if (std::pair(afresh.outcome().unresolved.size(), sizeOf(simpler)) <
            std::pair(outcome.unresolved.size(), sizeOf(clausesIn(library)))) {
            result.steps.push_back({phrase("repair", "With all the examples so far, a simpler theory will do."),
                                    clausesIn(library), simpler});
            library = afresh.outcome().library;
        }
    }
    result.clauses = clausesIn(library);
    return result;
}

} // namespace meno

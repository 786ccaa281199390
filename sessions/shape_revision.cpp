#include "sessions/shape_revision.h"

#include "core/base/ranges.h"
#include "core/concepts/lattice.h"
#include "core/concepts/recogniser.h"
#include "core/concepts/shapes.h"
#include "core/logic/lowering.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

using Concepts = std::vector<const Concept *>;

std::size_t sizeOf(const Concept *known)
{
    return known->definitions.front().clause.body.size();
}

/// The shapes that could be parts of `whole` without going round in a circle: the lowest first, and then the largest.
std::vector<Concept> candidatePartsOf(const Concept &whole, const Library &library)
{
    Concepts parts = filtered(library.unrejected(), [&](const Concept *part) {
        return !part->isPlainProlog() && !contains(mapped(withItsParts(*part, library), &Concept::id), whole.id);
    });
    std::ranges::stable_sort(parts, std::greater(), sizeOf);
    std::ranges::stable_sort(parts, {}, &Concept::level);
    return mapped(parts, [](const Concept *part) { return *part; });
}

using Acceptance = std::function<bool(const Concept &before, const Concept &after)>;

void foldInto(Reworking &reworking, int conceptId, const Acceptance &accepts, const Work &work)
{
    Concept whole = *reworking.library.withId(conceptId);
    for (const Concept &part : candidatePartsOf(whole, reworking.library)) {
        for (const int index : indices(whole.definitions.size())) {
            while (!work.stopped()) {
                const Definition before = whole.definitions[index];
                const bool keepsHead = whole.origin == Origin::Taught;
                const auto fixed = keepsHead ? variablesOf(before.clause.head) : std::vector<std::string>();
                const std::optional<Definition> after = folded(before, part, fixed, work.stop);
                Concept trial = whole;
                if (after)
                    trial.definitions[index] = keepsHead ? *after : tidied(whole.name, *after);
                if (!after || !accepts(whole, trial))
                    break;
                whole = std::move(trial);
                reworking.steps.push_back(
                    {phrase("sessions", "Part of %1 is a %2, so it is called that.").arg(whole.name).arg(part.name),
                     {shown(before), shown(part.definitions.front())},
                     {shown(whole.definitions[index])}});
            }
        }
    }
    reworking.library.put(std::move(whole));
}

bool covers(const Concept &general, const Definition &specific, const Subsumption &subsumption)
{
    return std::ranges::any_of(general.definitions,
                               [&](const Definition &each) { return subsumption(each, specific); });
}

ClauseSet shownClausesOf(const Concept &known)
{
    return mapped(known.definitions, [](const Definition &each) { return shown(each); });
}

/// Each object is a variable that has the object's own name.
Definition descriptionOf(const Scene &scene, const Terms &objects)
{
    const Schema schema(scene);
    Definition description{{atom("description"), {}}, mapped(objects, plainText), schema.symmetric()};
    Terms &body = description.clause.body;
    for (Term fact : scene.facts) {
        const Terms mentioned = schema.objectsOf(fact);
        if (mentioned.empty() ||
            !std::ranges::all_of(mentioned, [&](const Term &one) { return contains(objects, one); }))
            continue;
        const bool isSymmetric = schema.isSymmetric(fact);
        for (Term &arg : fact.args)
            arg = contains(mentioned, arg) ? variable(plainText(arg)) : arg;
        if (!isSymmetric || !contains(body, mirrored(fact)))
            body.push_back(std::move(fact));
    }
    return description;
}

} // namespace

void absorbInShape(Reworking &reworking, int conceptId, const Work &work)
{
    foldInto(
        reworking, conceptId, [](const Concept &, const Concept &) { return true; }, work);
}

void compactShape(Reworking &reworking, int conceptId, const State &state, const Work &work)
{
    const auto literalsOf = [](const Concept &known) {
        const auto sizes = mapped(known.definitions, [](const Definition &each) { return each.clause.body.size(); });
        return std::reduce(sizes.begin(), sizes.end());
    };
    const auto isHarmless = [&](const Concept &before, const Concept &after) {
        const auto agreeIn = [&](const SceneRecord &record) {
            Recogniser recogniser(record.input->scene, reworking.library, {work.stop});
            const Recogniser::Matches then = recogniser.tryOut(before, recogniser.usualBudget());
            const Recogniser::Matches now = recogniser.tryOut(after, recogniser.usualBudget());
            return then.complete && now.complete && then.instances == now.instances;
        };
        return literalsOf(after) < literalsOf(before) && std::ranges::all_of(state.scenes, agreeIn);
    };
    foldInto(reworking, conceptId, isHarmless, work);
}

void dropSubsumedShapes(Reworking &reworking, int conceptId)
{
    Concept whole = *reworking.library.withId(conceptId);
    for (auto index = std::ssize(whole.definitions) - 1; index >= 0; --index) {
        Concept others = whole;
        others.definitions.erase(others.definitions.begin() + index);
        if (!covers(others, whole.definitions[index], isContainedIn))
            continue;
        reworking.steps.push_back(
            {phrase("sessions", "One form of %1 contains another, so it is not needed.").arg(whole.name),
             shownClausesOf(whole), shownClausesOf(others)});
        whole = std::move(others);
    }
    reworking.library.put(std::move(whole));
}

bool isContainedIn(const Definition &general, const Definition &specific)
{
    return general == specific || (!general.repeats() && subsumes(general, unrolled(specific)));
}

void compareGenerality(Reworking &reworking, const Concepts &rivals, const Subsumption &subsumption)
{
    for (const Concept *general : rivals) {
        for (const Concept *specific : rivals) {
            if (general == specific)
                continue;
            const bool holds = std::ranges::all_of(
                specific->definitions, [&](const Definition &each) { return covers(*general, each, subsumption); });
            const Message says = holds ? phrase("sessions", "%1 is at least as general as %2.")
                                       : phrase("sessions", "%1 is not found to be as general as %2.");
            reworking.steps.push_back(
                {says.arg(general->name).arg(specific->name), shownClausesOf(*general), shownClausesOf(*specific)});
        }
    }
}

void generaliseShapes(Reworking &reworking, const Concepts &rivals, const std::string &name, const Work &work)
{
    std::vector<Definition> definitions;
    for (const Concept *rival : rivals)
        append(definitions, rival->definitions);
    if (definitions.size() < 2)
        return;
    const std::optional<Definition> shared = sharedBy(definitions, work.stop);
    if (!shared)
        throw Error({}, phrase("sessions", "These have no part in common, so their generalisation would be anything."),
                    phrase("sessions", "Choose concepts that are made of the same kinds of object."));
    const Concept *known = reworking.library.named(name);
    Concept general = known ? *known : reworking.library.draft(name, Origin::Discovered, {});
    general.definitions = {tidied(name, *shared)};
    reworking.steps.push_back({phrase("sessions", "Only what they all have is kept."),
                               mapped(definitions, [](const Definition &each) { return shown(each); }),
                               shownClausesOf(general)});
    reworking.library.put(std::move(general));
}

std::vector<Rewriting::Step> reductionOf(const Scene &scene, const Terms &objects, const Concept &sought,
                                         const Library &library, const Work &work)
{
    Definition description = descriptionOf(scene, objects);
    Concepts hierarchy = withItsParts(sought, library);
    std::ranges::stable_sort(hierarchy, std::greater(), sizeOf);
    std::ranges::stable_sort(hierarchy, {}, &Concept::level);
    std::vector<Rewriting::Step> steps;
    for (const Concept *part : hierarchy) {
        for (auto next = folded(description, *part, {}, work.stop); next;
             next = folded(description, *part, {}, work.stop)) {
            const Message says = phrase("sessions", "Some of these facts describe a %1, which takes their place.");
            steps.push_back({says.arg(part->name), {shown(description)}, {shown(*next)}});
            description = std::move(*next);
        }
    }
    return steps;
}

} // namespace meno

#include "sessions/repair_commands.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/repair/backtracing.h"

#include <ranges>

namespace meno {
namespace {

bool mentions(const Terms &facts, const Term &object)
{
    return std::ranges::any_of(facts, [&](const Term &fact) { return contains(fact.args, object); });
}

/// The scene or task that knows most of the objects, and of several the latest. A theory's own task comes first.
RevisionId placeFor(const State &state, int conceptId, const Terms &objects)
{
    std::set<std::tuple<std::ptrdiff_t, bool, RevisionId>> places;
    const auto enter = [&](RevisionId id, const Terms &facts, bool isOwn) {
        places.emplace(std::ranges::count_if(objects, [&](const Term &each) { return mentions(facts, each); }), isOwn,
                       id);
    };
    for (const SceneRecord &record : state.scenes)
        enter(record.id, record.input->scene.facts, false);
    for (const TaskRecord &record : state.tasks)
        enter(record.id, record.input->task.background.facts,
              contains(mapped(record.runs, &TaskRecord::Run::conceptId), conceptId));
    if (places.empty())
        throw Error({}, phrase("sessions", "There are no facts for the example to be about."),
                    phrase("sessions", "Give a scene with --background."));
    return std::get<2>(*places.rbegin());
}

std::string listOf(const Terms &objects)
{
    return joined(mapped(objects, plainText), ", ");
}

} // namespace

repair::Repair repairOf(const State &state, prolog::Trust trust, repair::Situations known)
{
    const repair::Claims marks = claimsIn(state);
    std::vector<RevisionId> places = mapped(marks, &repair::Claim::where);
    // The other scenes have instances that a repair should spare, as far as there is time to try it on them.
    std::ptrdiff_t factsLeft = 10'000;
    for (const SceneRecord &record : state.scenes | std::views::reverse) {
        factsLeft -= std::ssize(record.input->scene.facts);
        if (factsLeft >= 0)
            places.push_back(record.id);
    }
    for (const RevisionId where : places) {
        if (!known.contains(where) || known[where]->trust() != trust)
            known[where] = situationOf(state, where, trust);
    }
    return {state.library, std::move(known), marks};
}

std::optional<Change> changeFor(const repair::Repair &repair)
{
    std::vector<Concept> changed = filtered(repair.outcome().library.concepts(), [&](const Concept &each) {
        return each.definitions != repair.original().withId(each.id)->definitions;
    });
    if (changed.empty())
        return std::nullopt;
    for (Concept &each : changed) {
        if (each.origin == Origin::Discovered && each.verdict == Verdict::Open)
            each.verdict = Verdict::Accepted;
    }
    return Change{.kind = Change::Kind::Operation,
                  .summary = phrase("sessions", "Repaired %1").arg(joined(mapped(changed, &Concept::name), ", ")),
                  .concepts = std::move(changed)};
}

Mark markFrom(const State &state, int conceptId, RevisionId where, Terms objects, bool belongs, prolog::Trust trust)
{
    const Concept &known = *state.library.withId(conceptId);
    if (!std::ranges::all_of(objects, &Term::isGround))
        throw Error({},
                    phrase("sessions", "The example %1 has a variable in it.").arg(text(compound(known.name, objects))),
                    phrase("sessions", "Begin each name with a small letter, or put it in 'quotes'."));
    where = where == 0 ? placeFor(state, conceptId, objects) : where;
    if (known.isPlainProlog()) {
        if (std::ssize(objects) != known.predicate().arity)
            throw Error({},
                        phrase("sessions", "The example %1 does not fit %2.")
                            .arg(text(compound(known.name, objects)))
                            .arg(text(known.predicate())),
                        phrase("sessions", "Give it the same number of arguments."));
        return {conceptId, where, compound(known.name, objects), belongs};
    }

    const auto situation = situationOf(state, where, trust);
    sortUnique(objects);
    const Terms strangers = filtered(objects, [&](const Term &each) { return situation->factsAbout(each, 1).empty(); });
    if (objects.empty() || !strangers.empty())
        throw Error(
            {situation->scene().name},
            phrase("sessions", "The scene has no object called “%1”.").arg(listOf(strangers)),
            phrase("sessions", "Name the objects of the example, as in %1(a, b, c).").arg(text(atom(known.name))));
    Recogniser recogniser(situation->scene(), state.library, {}, trust);
    const auto hasThem = [&](const Terms &whole) { return std::ranges::includes(whole, objects); };
    std::vector<Terms> wholes = filtered(recogniser.instancesOf(known), hasThem);
    if (wholes.empty() && belongs)
        wholes = filtered(recogniser.damagedCopiesOf(known), hasThem);
    if (wholes.size() > 1)
        throw Error({situation->scene().name},
                    phrase("sessions", "Several instances of %1 have %2.").arg(known.name).arg(listOf(objects)),
                    phrase("sessions", "Name more of its objects; one is %1.").arg(listOf(wholes[0])));
    // A copy that is named almost whole is meant as it is named.
    const bool isAbbreviated = !wholes.empty() && (!belongs || 2 * objects.size() <= wholes[0].size());
    return {conceptId, where, list(isAbbreviated ? wholes[0] : objects), belongs};
}

Mark markOnObjects(const State &state, int conceptId, RevisionId scene, Terms objects, bool belongs)
{
    const Concept &known = *state.library.withId(conceptId);
    sortUnique(objects);
    if (!known.isPlainProlog())
        return {conceptId, scene, list(objects), belongs};

    const repair::Situations situations{{scene, situationOf(state, scene, prolog::Trust::Sandboxed)}};
    repair::Judge judge(state.library, situations);
    for (const Term &head : judge.examplesOf(known, scene)) {
        Terms own = filtered(head.args, &Term::isAtom);
        sortUnique(own);
        if (own == objects)
            return {conceptId, scene, head, belongs};
    }
    constexpr int mostToArrange = 5;
    const int arity = known.predicate().arity;
    if (std::ssize(objects) != arity || arity > mostToArrange)
        throw Error({},
                    phrase("sessions", "“%1” is said of a fixed number of objects (%2), and the number marked is %3.")
                        .arg(known.name)
                        .arg(arity)
                        .arg(objects.size()),
                    phrase("sessions", "Mark just the objects that it is said of."));
    std::multimap<double, Term, std::greater<>> heads;
    for (bool more = true; more; more = std::ranges::next_permutation(objects).found) {
        const Term head = compound(known.name, objects);
        heads.emplace(repair::nearnessOf({conceptId, scene, head}, judge), head);
    }
    return {conceptId, scene, heads.begin()->second, belongs};
}

} // namespace meno

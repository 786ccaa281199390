#include "sessions/marks.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/repair/judge.h"

namespace meno {
namespace {

constexpr std::size_t mostWarnings = 8;

bool isList(const Term &example)
{
    return !elementsOf(example).empty();
}

std::string placeOf(const Mark &mark, const State &state)
{
    const SceneRecord *scene = state.scene(mark.where);
    return scene ? scene->input->scene.name : state.task(mark.where)->input->task.name;
}

repair::Claims wrongAmong(const repair::Claims &claims, const State &state, const Work &work, prolog::Trust trust)
{
    repair::Situations situations;
    for (const repair::Claim &claim : claims) {
        if (!situations.contains(claim.where))
            situations[claim.where] = situationOf(state, claim.where, trust);
    }
    return repair::Judge(state.library, situations, work.stop).wrongAmong(claims);
}

} // namespace

repair::Claims claimsIn(const State &state)
{
    repair::Claims claims;
    for (const Mark &mark : state.marks) {
        const Concept *known = state.library.withId(mark.conceptId);
        if (known && known->isPlainProlog() != isList(mark.example) &&
            (!known->isPlainProlog() || known->predicate().arity == mark.example.arity()))
            claims.push_back({mark.conceptId, mark.where, mark.example, mark.belongs.value_or(false)});
    }
    return claims;
}

Mark markOf(const repair::Claim &claim)
{
    return {claim.conceptId, claim.where, claim.example, claim.belongs};
}

std::shared_ptr<const repair::Situation> situationOf(const State &state, RevisionId where, prolog::Trust trust)
{
    if (const SceneRecord *scene = state.scene(where))
        return std::make_shared<repair::Situation>(scene->input->scene, trust);
    const TaskRecord &record = *state.task(where);
    Task task = record.input->task;
    task.trust = trust;
    int theory = 0;
    for (const TaskRecord::Run &run : record.runs)
        theory = run.conceptId == 0 ? theory : run.conceptId;
    return std::make_shared<repair::Situation>(task, theory);
}

std::vector<Mark> wrongMarks(const State &state, const Work &work, prolog::Trust trust)
{
    return mapped(wrongAmong(claimsIn(state), state, work, trust), markOf);
}

void warnOfBrokenMarks(const State &before, const State &after, const Work &work, prolog::Trust trust)
{
    const repair::Claims earlier = claimsIn(before);
    const repair::Claims later = claimsIn(after);
    repair::Claims broken = filtered(earlier, [&](const repair::Claim &each) { return contains(later, each); });
    try {
        broken = wrongAmong(broken, after, work, trust);
        const repair::Claims wrongAlready = wrongAmong(broken, before, work, trust);
        std::erase_if(broken, [&](const repair::Claim &each) { return contains(wrongAlready, each); });
    } catch (const prolog::Refusal &refusal) {
        work.warn({refusal.diagnostic().place, phrase("sessions", "The marked examples could not be checked."),
                   refusal.diagnostic().cause});
        return;
    }
    if (work.stopped())
        return;
    for (const int index : indices(std::min(broken.size(), mostWarnings))) {
        const Mark mark = markOf(broken[index]);
        const Message cause = phrase("sessions", "The concepts now go against a mark:");
        work.warn({{}, cause, descriptionOf(mark, after)});
    }
    if (broken.size() > mostWarnings)
        work.warn({{}, phrase("sessions", "Further marks that are now broken: %1.").arg(broken.size() - mostWarnings)});
    for (const Concept &gone : before.library.concepts()) {
        const auto count = std::ranges::count(earlier, gone.id, &repair::Claim::conceptId);
        // Going back to before the marks were made is no news.
        if (count > 0 && after.revision > before.revision && !after.library.withId(gone.id))
            work.warn(
                {{},
                 phrase("sessions", "%1 has left the library, and its marks with it (%2).").arg(gone.name).arg(count)});
    }
}

Message descriptionOf(const Mark &mark, const State &state)
{
    const Terms objects = repair::objectsOf({.example = mark.example});
    const Message words = !mark.belongs   ? phrase("sessions", "Took back the mark of “%1” on %2 (in %3).")
                          : *mark.belongs ? phrase("sessions", "“%1” holds of %2 (in %3).")
                                          : phrase("sessions", "“%1” does not hold of %2 (in %3).");
    return words.arg(state.library.withId(mark.conceptId)->name)
        .arg(joined(mapped(objects, plainText), ", "))
        .arg(placeOf(mark, state));
}

std::optional<Change> marking(const State &state, std::vector<Mark> marks)
{
    // A head keeps the name that it was first marked under, or the two marks would stand side by side.
    for (Mark &mark : marks) {
        for (const Mark &earlier : state.marks) {
            if (earlier.conceptId == mark.conceptId && earlier.example.args == mark.example.args)
                mark.example = earlier.example;
        }
    }
    std::erase_if(marks, [&](const Mark &mark) { return contains(state.marks, mark); });
    if (marks.empty())
        return std::nullopt;
    const Message several =
        marks[0].belongs ? phrase("sessions", "Marked examples: %1") : phrase("sessions", "Took back marks: %1");
    return Change{.kind = Change::Kind::Marks,
                  .summary = marks.size() == 1 ? descriptionOf(marks[0], state) : several.arg(marks.size()),
                  .marks = std::move(marks)};
}

} // namespace meno

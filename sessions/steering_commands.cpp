#include "sessions/steering_commands.h"

#include "core/base/ranges.h"
#include "core/discovery/regrouping.h"

namespace meno {
namespace {

std::string listOf(const std::set<std::string> &names)
{
    return joined({names.begin(), names.end()}, ", ");
}

} // namespace

Change mergeConcepts(const State &state, int into, int other, const Work &work)
{
    const Library &library = state.library;
    return {
        .kind = Change::Kind::Regrouping,
        .summary =
            phrase("sessions", "Merged %1 into %2").arg(library.withId(other)->name).arg(library.withId(into)->name),
        .concepts = mergedGroups(library, into, other, work)};
}

Change splitConcept(const State &state, int conceptId, const std::set<int> &members, const Work &work)
{
    std::set<std::string> taken;
    for (const SceneRecord &record : state.scenes) {
        for (const Term &fact : record.input->scene.facts)
            taken.insert(fact.name);
    }
    const std::string name = state.library.freshName(taken);
    return {.kind = Change::Kind::Regrouping,
            .summary = phrase("sessions", "Split %1 off %2").arg(name).arg(state.library.withId(conceptId)->name),
            .concepts = splitGroup(state.library, conceptId, members, name, work)};
}

std::set<std::string> relationsIn(const State &state, std::vector<const Scene *> more)
{
    append(more, mapped(state.scenes, [](const SceneRecord &record) { return &record.input->scene; }));
    std::set<std::string> names = state.leftOut;
    for (const Scene *scene : more) {
        for (const Term &fact : scene->facts) {
            if (fact.arity() > 1)
                names.insert(fact.name);
        }
    }
    return names;
}

Change leaveOut(const std::set<std::string> &relations)
{
    return {.kind = Change::Kind::Relations,
            .summary = relations.empty() ? phrase("sessions", "Let discovery use every relation")
                                         : phrase("sessions", "Left out of discovery: %1").arg(listOf(relations)),
            .settings = settingsLeavingOut(relations)};
}

void requireRelations(const std::vector<std::string> &relations, const State &state,
                      const std::vector<const Scene *> &more)
{
    const std::set<std::string> known = relationsIn(state, more);
    for (const std::string &relation : relations) {
        if (!known.contains(relation))
            throw Error({}, phrase("sessions", "No scene has a relation called %1.").arg(relation),
                        phrase("sessions", "These can be left out: %1.").arg(listOf(known)));
    }
}

} // namespace meno

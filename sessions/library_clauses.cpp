#include "sessions/library_clauses.h"

#include "core/base/ranges.h"
#include "core/formats/clause_file.h"
#include "core/prolog/sandbox.h"

namespace meno {

ClauseSet clausesOf(const std::vector<const Concept *> &concepts)
{
    ClauseSet clauses;
    for (const Concept *each : concepts)
        append(clauses, mapped(each->definitions, &Definition::clause));
    return clauses;
}

ClauseSet rulesBeside(const ClauseSet &own, const Library &library)
{
    std::set<std::string> names;
    for (const Clause &clause : own)
        names.insert(clause.head.name);
    return clausesOf(filtered(
        library.inUse(), [&](const Concept *each) { return each->isPlainProlog() && !names.contains(each->name); }));
}

Library withClauses(Library library, const ClauseSet &clauses, Origin origin)
{
    for (const ClauseSet &procedure : byPredicate(clauses)) {
        const Predicate predicate = procedure.front().head.predicate();
        const Concept *known = library.named(predicate.name);
        if (known && (!known->isPlainProlog() || known->predicate() != predicate))
            throw Error({},
                        phrase("sessions", "The session already has a different concept called %1.").arg(known->name),
                        phrase("sessions", "Rename that one first, or use another session."));
        Concept entry = known ? *known : library.draft(predicate.name, origin, {});
        entry.definitions = mapped(procedure, [](const Clause &clause) { return Definition{clause, {}}; });
        library.put(std::move(entry));
    }
    return library;
}

std::vector<Concept> changedConcepts(const Library &before, const Library &after)
{
    std::map<int, int> levels;
    const std::function<int(const Concept &)> levelOf = [&](const Concept &whole) {
        // Entered beforehand, so that concepts which call each other end the recursion.
        const auto [level, isNew] = levels.try_emplace(whole.id, 1);
        for (const Concept *part : isNew ? after.partsOf(whole) : std::vector<const Concept *>())
            level->second = std::max(level->second, levelOf(*part) + 1);
        return level->second;
    };
    std::vector<Concept> changed;
    bool isRewritten = false;
    for (Concept entry : after.concepts()) {
        const Concept *earlier = before.withId(entry.id);
        isRewritten = isRewritten || !earlier || *earlier != entry;
        entry.level = levelOf(*after.withId(entry.id));
        if (!earlier || *earlier != entry)
            changed.push_back(std::move(entry));
    }
    return isRewritten ? changed : std::vector<Concept>();
}

std::set<std::string> namesIn(const State &state)
{
    std::set<std::string> names;
    const auto note = [&](const Terms &facts) {
        for (const Term &fact : facts)
            names.insert(fact.name);
    };
    for (const Concept &entry : state.library.concepts())
        names.insert(entry.name);
    for (const SceneRecord &record : state.scenes)
        note(record.input->scene.facts);
    for (const TaskRecord &record : state.tasks) {
        note(record.input->task.background.facts);
        note(prolog::goalsFor(record.input->task.background.rules));
    }
    return names;
}

} // namespace meno

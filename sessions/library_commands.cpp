#include "sessions/library_commands.h"

#include "core/base/ranges.h"
#include "core/formats/concept_import.h"
#include "core/formats/prolog_file.h"
#include "sessions/scene_commands.h"

#include <QString>

#include <filesystem>

namespace meno {
namespace {

/// The export may put the goals of a clause in another order.
bool sayTheSame(const Concept &a, const Concept &b)
{
    return std::ranges::equal(a.definitions, b.definitions, [](const Definition &x, const Definition &y) {
        return x.clause.head == y.clause.head && repeatsOf(x) == repeatsOf(y) &&
               std::ranges::is_permutation(x.clause.body, y.clause.body);
    });
}

bool namesARelation(const State &state, const std::string &name)
{
    const auto has = [&](const auto &record) {
        return std::ranges::any_of(record.input->scene.facts, [&](const Term &fact) { return fact.name == name; });
    };
    return std::ranges::any_of(state.scenes, has) || std::ranges::any_of(state.lessons, has);
}

} // namespace

std::vector<prolog::Source> readLibraries(const std::vector<std::string> &paths, const Work &work)
{
    return mapped(paths, [&](const std::string &path) {
        prolog::Source source = readSource(path, work);
        importConcepts({}, source);
        return source;
    });
}

LibraryImport importConcepts(const State &state, const prolog::Source &source, const Work &work)
{
    LibraryImport result;
    Change change{
        .kind = Change::Kind::Library,
        .summary = phrase("sessions", "Added the concepts of %1").arg(std::filesystem::path(source.name).filename())};
    for (Concept &incoming : readConcepts(source, state.library, work)) {
        if (incoming.verdict != Verdict::Rejected)
            result.names.push_back(incoming.name);
        const Concept *known = state.library.named(incoming.name);
        if (known && sayTheSame(*known, incoming))
            continue;
        if (known && (known->origin == Origin::Discovered || known->origin != incoming.origin))
            throw Error({source.name},
                        phrase("sessions", "The session already has a different concept called %1.").arg(known->name),
                        phrase("sessions", "Rename that one first, or use another session."));
        change.concepts.push_back(std::move(incoming));
    }
    if (!change.concepts.empty())
        result.change = std::move(change);
    return result;
}

void importLibraries(Session &session, const std::vector<prolog::Source> &sources, const Work &work)
{
    for (const prolog::Source &source : sources) {
        if (std::optional<Change> change = importConcepts(session.state(), source, work).change)
            session.commit(std::move(*change));
    }
}

int conceptNamed(const State &state, const std::string &name, const Place &place)
{
    if (const Concept *known = state.library.named(name))
        return known->id;
    const std::vector<std::string> names = mapped(state.library.concepts(), &Concept::name);
    throw Error(place, phrase("sessions", "There is no concept called %1.").arg(name),
                names.empty() ? phrase("sessions", "Name a session or a library that has concepts.")
                              : phrase("sessions", "The session has these: %1.").arg(joined(names, ", ")));
}

Change renameConcept(const State &state, int conceptId, const std::string &name)
{
    const Concept &old = *state.library.withId(conceptId);
    const std::string tidy = QString::fromStdString(name).simplified().toStdString();
    const Message remedy = phrase("sessions", "Choose another name.");
    if (tidy.empty())
        throw Error({}, phrase("sessions", "A concept's name cannot be empty."), remedy);
    if (state.library.named(tidy))
        throw Error({}, phrase("sessions", "There is already a concept called %1.").arg(tidy), remedy);
    if (namesARelation(state, tidy))
        throw Error({}, phrase("sessions", "The facts already use the name %1 for something else.").arg(tidy), remedy);
    if (isMenosOwn({tidy, old.predicate().arity}))
        throw Error({}, phrase("sessions", "The name %1 is kept for Meno's own use.").arg(tidy), remedy);
    return {.kind = Change::Kind::Name,
            .summary = phrase("sessions", "Named %1 “%2”").arg(old.name).arg(tidy),
            .concepts = state.library.renamed(conceptId, tidy)};
}

Change judgeConcept(const State &state, int conceptId, Verdict verdict)
{
    Concept judged = *state.library.withId(conceptId);
    judged.verdict = verdict;
    const Message summary = verdict == Verdict::Accepted   ? phrase("sessions", "Accepted %1")
                            : verdict == Verdict::Rejected ? phrase("sessions", "Rejected %1")
                                                           : phrase("sessions", "Took back the verdict on %1");
    return {.kind = Change::Kind::Verdict, .summary = summary.arg(judged.name), .concepts = {judged}};
}

} // namespace meno

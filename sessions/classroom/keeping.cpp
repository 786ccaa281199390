#include "sessions/classroom/keeping.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

#include <QObject>

#include <deque>

namespace meno::classroom {
namespace {

/// A concept for each predicate of the result, and for each that the background has a rule for and the result needs.
Library plainConceptsOf(const Showing &result)
{
    std::vector<Clause> clauses = result.clauses;
    std::deque<Predicate> predicates; // It grows while one of them is in use.
    const auto need = [&](const Predicate &predicate) {
        if (!contains(predicates, predicate))
            predicates.push_back(predicate);
    };
    for (const Clause &clause : clauses)
        need(clause.head.predicate());
    const auto own = predicates.size();
    append(clauses, filtered(result.background, [&](const Clause &each) { return !contains(result.clauses, each); }));

    Library library;
    for (std::size_t next = 0; next < predicates.size(); ++next) {
        const Predicate &predicate = predicates[next];
        const auto its = filtered(clauses, [&](const Clause &each) { return each.head.predicate() == predicate; });
        if (next >= own && std::ranges::all_of(its, [](const Clause &each) { return each.body.empty(); }))
            continue;
        if (library.named(predicate.name) || isMenosOwn(predicate) ||
            prolog::standingOf(predicate) == prolog::Standing::Reserved)
            throw Error({}, phrase("classroom", "%1 cannot be a concept: its name is in use.").arg(text(predicate)),
                        phrase("classroom", "Give it another name in the lesson's inputs, and run it again."));
        for (Term body : mapped(its, [](const Clause &each) { return conjunction(each.body); }))
            forEachCall(body, [&](const Term &call) { need(call.predicate()); });
        library.put(library.draft(predicate.name, next < own ? result.origin : Origin::Written,
                                  mapped(its, [](const Clause &each) {
                                      return Definition{each, {}};
                                  })));
    }
    return library;
}

/// The ids, with each concept after those that it is built on.
std::vector<int> partsFirst(const Library &library)
{
    std::vector<int> order;
    std::set<int> seen;
    const std::function<void(const Concept &)> visit = [&](const Concept &whole) {
        if (!seen.insert(whole.id).second)
            return;
        for (const Concept *part : library.partsOf(whole))
            visit(*part);
        order.push_back(whole.id);
    };
    std::ranges::for_each(library.concepts(), visit);
    return order;
}

/// Renames a concept of `ours` until `theirs` has no other of its name.
void makeRoomFor(int id, Library &ours, const Library &theirs)
{
    const std::string stem = ours.withId(id)->name;
    for (int number = 2;; ++number) {
        const Concept *namesake = theirs.named(ours.withId(id)->name);
        if (!namesake || namesake->definitions == ours.withId(id)->definitions)
            return;
        const std::string name = stem + "_" + std::to_string(number);
        for (Concept &changed : ours.named(name) ? std::vector<Concept>() : ours.renamed(id, name))
            ours.put(std::move(changed));
    }
}

} // namespace

Change keepResult(const State &state, const Showing &result, const QString &title)
{
    Library ours = result.concepts.concepts().empty() ? plainConceptsOf(result) : result.concepts;
    const std::vector<int> order = partsFirst(ours);
    for (const int id : order)
        makeRoomFor(id, ours, state.library);

    Change change{.kind = Change::Kind::Library,
                  .summary = phrase("classroom", "Added the result of the lesson “%1”").arg(title.toStdString())};
    Library library = state.library;
    for (const int id : order) {
        const Concept &incoming = *ours.withId(id);
        if (library.named(incoming.name))
            continue;
        Concept &made =
            change.concepts.emplace_back(library.draft(incoming.name, incoming.origin, incoming.definitions));
        made.members = incoming.members;
        library.put(made);
    }
    return change;
}

QString noteOn(const Change &kept)
{
    if (kept.concepts.empty())
        return QObject::tr("The lesson has nothing new for the library.");
    return QObject::tr("Added to the library: %1.").arg(toQString(joined(mapped(kept.concepts, &Concept::name), ", ")));
}

} // namespace meno::classroom

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/revision/goals.h"
#include "sessions/classroom/rewriting_frames.h"

#include <QObject>

// The operations on clauses.
namespace meno::classroom {
namespace {

Panel panelOf(const QString &heading, const ClauseSet &clauses, const ClauseSet &others, const Given &given)
{
    const Panel panel = clausePanel(heading, clauses, others.empty() ? clauses : others);
    return given.flag("words") ? inWords(panel, clauses) : panel;
}

std::vector<Panel> beforeAndAfter(const ClauseSet &before, const ClauseSet &after, const Given &given)
{
    if (before.empty() && after.empty())
        return {};
    if (before == after || before.empty())
        return {panelOf({}, after, {}, given)};
    return {panelOf(QObject::tr("Before"), before, after, given),
            after.empty() ? Panel{QObject::tr("After"), {{.words = QObject::tr("Nothing.")}}}
                          : panelOf(QObject::tr("After"), after, before, given)};
}

Showing rewrite(Operation operation, Given &given, const Work &work)
{
    const RewritingRequest request{
        .operation = operation,
        .clauses = given.someClauses(operation == Operation::Exceptions ? "examples" : "clauses", work),
        .background = given.clauses("background", work),
        .counterExamples = given.clauses("counter-examples", work),
        .stopsByMdl = given.flag("mdl", true)};
    Showing showing =
        showingOf(rewritten(request, work), operation == Operation::Exceptions ? ClauseSet() : request.clauses,
                  request.background, given);
    if (operation == Operation::Absorb || operation == Operation::Intra || operation == Operation::Compact)
        showing.frames.back().caption = QObject::tr("Symbols before: %1. Symbols after: %2.")
                                            .arg(symbolCount(request.clauses))
                                            .arg(symbolCount(showing.clauses));
    return showing;
}

Engine engineOf(Operation operation, const Message &purpose)
{
    using enum Parameter::Kind;
    Engine engine{
        keyword(operation), purpose, {{"clauses"}}, {"steps", "result"}, [operation](Given &given, const Work &work) {
            return rewrite(operation, given, work);
        }};
    if (operation == Operation::Exceptions)
        engine.parameters = {{"examples"}, {"counter-examples"}, {"mdl", Setting}};
    append(engine.parameters, std::vector<Parameter>{{"background", Optional}, {"words", Setting}});
    return engine;
}

} // namespace

Showing showingOf(const Rewriting &rewriting, const ClauseSet &start, const ClauseSet &background, const Given &given)
{
    Showing showing{.clauses = rewriting.clauses, .background = background};
    for (const auto &[says, before, after] : rewriting.steps)
        showing.frames.push_back({"steps", translated(says), beforeAndAfter(before, after, given)});
    showing.frames.push_back({"result", start == rewriting.clauses ? QObject::tr("Nothing has changed.") : QString(),
                              beforeAndAfter(start, rewriting.clauses, given)});
    return showing;
}

std::vector<Engine> rewritingEngines()
{
    using enum Operation;
    return {engineOf(Subsumes, phrase("classroom", "Drops each clause that another subsumes")),
            engineOf(Reduce, phrase("classroom", "Drops each literal that a clause does not need")),
            engineOf(Lgg, phrase("classroom", "Takes the least general generalisation of each predicate's clauses")),
            engineOf(Rlgg, phrase("classroom", "Saturates the clauses, and then generalises them")),
            engineOf(Saturate, phrase("classroom", "Adds to each body what the background makes of it")),
            engineOf(Recognise, phrase("classroom", "Reduces each body through the background")),
            engineOf(Absorb, phrase("classroom", "Replaces part of a body by the head of another clause")),
            engineOf(Intra, phrase("classroom", "Invents a predicate for what clauses do not share")),
            engineOf(Compact, phrase("classroom", "Searches for the rewriting that saves most symbols")),
            engineOf(Exceptions, phrase("classroom", "Covers examples, with exceptions to exceptions"))};
}

} // namespace meno::classroom

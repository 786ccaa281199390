#include "sessions/revise_commands.h"

#include "core/base/ranges.h"
#include "core/concepts/lattice.h"
#include "core/concepts/recogniser.h"
#include "core/logic/writer.h"
#include "core/revision/generalised_subsumption.h"
#include "sessions/comparison.h"
#include "sessions/library_clauses.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/shape_revision.h"

#include <array>
#include <filesystem>

namespace meno {
namespace {

using Concepts = std::vector<const Concept *>;
using enum Operation;

Message summaryOf(Operation operation, const std::string &subject)
{
    switch (operation) {
    case Subsumes:
        return phrase("sessions", "Dropped the subsumed clauses of %1").arg(subject);
    case Reduce:
        return phrase("sessions", "Dropped the needless conditions of %1").arg(subject);
    case Lgg:
    case Rlgg:
        return phrase("sessions", "Generalised %1").arg(subject);
    case Saturate:
        return phrase("sessions", "Saturated %1").arg(subject);
    case Recognise:
        return phrase("sessions", "Recognised %1 step by step").arg(subject);
    case Absorb:
        return phrase("sessions", "Used known concepts in %1").arg(subject);
    case Intra:
        return phrase("sessions", "Invented a concept for %1").arg(subject);
    case Compact:
        return phrase("sessions", "Simplified %1").arg(subject);
    case Exceptions:
        break;
    }
    return phrase("sessions", "Learned %1 with exceptions").arg(subject);
}

std::string namesOf(const std::vector<std::string> &names)
{
    constexpr std::size_t mostNamed = 3;
    const auto end = names.begin() + static_cast<std::ptrdiff_t>(std::min(names.size(), mostNamed));
    return joined({names.begin(), end}, ", ") + (names.size() > mostNamed ? ", …" : "");
}

ClauseSet headed(ClauseSet clauses, const std::string &name)
{
    for (Clause &clause : clauses)
        clause.head.name = name;
    return clauses;
}

ClauseSet clausesIn(const prolog::Clauses &program)
{
    ClauseSet clauses = mapped(program.rules, &prolog::Rule::clause);
    append(clauses, mapped(program.facts, [](const Term &fact) { return Clause{fact, {}}; }));
    return clauses;
}

/// The facts that can be reached from the objects, the nearest first.
Terms factsAround(const Scene &scene, Terms objects)
{
    constexpr std::size_t mostFacts = 200;
    const Schema schema(scene);
    Terms facts;
    for (std::size_t i = 0; i < objects.size() && facts.size() < mostFacts; ++i) {
        for (const Term &fact : scene.facts) {
            if (!contains(fact.args, objects[i]) || contains(facts, fact))
                continue;
            facts.push_back(fact);
            append(objects, filtered(schema.objectsOf(fact), [&](const Term &one) { return !contains(objects, one); }));
        }
    }
    return facts;
}

class Reviser
{
public:
    Reviser(const State &state, const ReviseRequest &request, const Work &work)
        : m_state(state), m_request(request), m_work(work), m_taken(namesIn(state)), m_reworking{state.library}
    {
        for (const int id : request.concepts)
            m_chosen.push_back(state.library.withId(id));
        for (const Concept *each : m_chosen)
            requireSuited(*each);
        if (m_chosen.empty())
            m_chosen = filtered(state.library.unrejected(),
                                [&](const Concept *each) { return suits(request.operation, *each); });
        if (m_chosen.empty())
            throw Error({}, phrase("sessions", "The library has no concept that this operation works on."),
                        phrase("sessions", "Learn some rules, or add concepts from a file."));
    }

    Proposal run()
    {
        if (m_request.operation == Recognise)
            return recognition(*m_chosen.front());
        if (takesRivals(m_request.operation) && m_request.concepts.size() > 1) {
            reviseRivals();
        } else {
            reviseRules(filtered(m_chosen, &Concept::isPlainProlog));
            for (const Concept *shape : filtered(m_chosen, std::not_fn(&Concept::isPlainProlog)))
                reviseShape(*shape);
        }
        Proposal proposal{{.kind = Change::Kind::Operation}, std::move(m_reworking.steps)};
        proposal.change.concepts = changedConcepts(m_state.library, m_reworking.library);
        std::vector<std::string> rewrittenNames;
        for (const Concept &entry : proposal.change.concepts) {
            if (const Concept *earlier = m_state.library.withId(entry.id); !earlier)
                proposal.invented.push_back(entry.id);
            else if (earlier->definitions != entry.definitions)
                rewrittenNames.push_back(entry.name);
        }
        proposal.change.summary = summaryOf(
            m_request.operation, namesOf(rewrittenNames.empty() ? mapped(m_chosen, &Concept::name) : rewrittenNames));
        return proposal;
    }

private:
    void requireSuited(const Concept &known) const
    {
        if (suits(m_request.operation, known))
            return;
        const Message cause =
            known.isPlainProlog()
                ? phrase("sessions", "%1 calls itself, and might never end if it were split.")
                : phrase("sessions", "%1 is an arrangement of parts, and this operation works on rules.");
        throw Error({}, cause.arg(known.name), phrase("sessions", "Choose another concept or another operation."));
    }

    const TaskRecord *taskOf(const Concept &known) const
    {
        const TaskRecord *latest = nullptr;
        for (const TaskRecord &record : m_state.tasks)
            latest = contains(mapped(record.runs, &TaskRecord::Run::conceptId), known.id) ? &record : latest;
        return latest;
    }

    RewritingRequest requestFor(const Concepts &concepts) const
    {
        RewritingRequest request{m_request.operation, clausesOf(concepts)};
        request.background = rulesBeside(request.clauses, m_reworking.library);
        const TaskRecord *task = m_request.operation == Compact ? nullptr : taskOf(*concepts.front());
        if (task)
            append(request.background, mapped(task->input->task.background.rules, &prolog::Rule::clause));
        request.taken = m_taken;
        request.mostLiterals = m_request.mostLiterals;
        request.stopsByMdl = m_request.stopsByMdl;
        return request;
    }

    void adopt(const RewritingRequest &request, const Concepts &concepts)
    {
        const Rewriting result = rewritten(request, m_work);
        const bool isLearned = contains(mapped(concepts, &Concept::origin), Origin::Learned);
        m_reworking.library =
            withClauses(m_reworking.library, result.clauses, isLearned ? Origin::Learned : Origin::Written);
        append(m_reworking.steps, result.steps);
        for (const Predicate &invention : result.invented)
            m_taken.insert(invention.name);
    }

    void reviseRules(const Concepts &rules)
    {
        if (m_request.operation == Compact && !rules.empty()) {
            adopt(requestFor(rules), rules);
            return;
        }
        for (const Concept *each : rules)
            adopt(m_request.operation == Exceptions ? examplesOf(*each) : requestFor({each}), {each});
    }

    /// Those of its task and the marks there, or else the marks of the scene that has most.
    RewritingRequest examplesOf(const Concept &known) const
    {
        const auto marksIn = [&](RevisionId where) {
            return filtered(m_state.marks,
                            [&](const Mark &mark) { return mark.conceptId == known.id && mark.where == where; });
        };
        const TaskRecord *learnedFrom = taskOf(known);
        const auto scene = std::ranges::max_element(m_state.scenes, {},
                                                    [&](const SceneRecord &each) { return marksIn(each.id).size(); });
        Task task = learnedFrom ? learnedFrom->input->task : Task();
        RevisionId where = learnedFrom ? learnedFrom->id : 0;
        if (!learnedFrom && scene != m_state.scenes.end()) {
            task.background.facts = scene->input->scene.closedFacts();
            where = scene->id;
        }
        for (const Mark &mark : marksIn(where)) {
            std::erase_if(task.examples, [&](const LabelledAtom &each) { return each.atom.args == mark.example.args; });
            task.examples.push_back({mark.example, mark.belongs == true});
        }
        RewritingRequest request = requestFor({&known});
        request.clauses.clear();
        request.background = clausesIn(task.background);
        for (const auto &[example, isPositive] : task.examples)
            (isPositive ? request.clauses : request.counterExamples)
                .push_back({compound(known.name, example.args), {}});
        if (request.clauses.empty())
            throw Error({}, phrase("sessions", "%1 has no examples to learn from.").arg(known.name),
                        phrase("sessions", "Learn it from a task, or mark some things as one and some as not one."));
        return request;
    }

    void reviseShape(const Concept &shape)
    {
        m_work.progress(phrase("sessions", "Revising %1").arg(shape.name),
                        indexOf(m_chosen, &shape) / static_cast<double>(m_chosen.size()));
        if (m_request.operation == Subsumes)
            dropSubsumedShapes(m_reworking, shape.id);
        else if (m_request.operation == Lgg && shape.origin == Origin::Discovered)
            generaliseShapes(m_reworking, {&shape}, shape.name, m_work);
        else if (m_request.operation == Absorb)
            absorbInShape(m_reworking, shape.id, m_work);
        else if (m_request.operation == Compact)
            compactShape(m_reworking, shape.id, m_state, m_work);
    }

    void reviseRivals()
    {
        const Concept &first = *m_chosen.front();
        for (const Concept *other : m_chosen) {
            if (other->isPlainProlog() != first.isPlainProlog() ||
                (first.isPlainProlog() && other->predicate().arity != first.predicate().arity))
                throw Error({}, phrase("sessions", "%1 and %2 cannot be compared.").arg(first.name).arg(other->name),
                            phrase("sessions", "Choose arrangements of parts, or rules about equally many things."));
        }
        const std::string name = m_state.library.freshName(m_taken);
        if (m_request.operation == Subsumes) {
            first.isPlainProlog() ? compareRules() : compareGenerality(m_reworking, m_chosen, isContainedIn);
        } else if (first.isPlainProlog()) {
            RewritingRequest request = requestFor(m_chosen);
            request.clauses = headed(request.clauses, name);
            adopt(request, m_chosen);
        } else {
            generaliseShapes(m_reworking, m_chosen, name, m_work);
        }
    }

    void compareRules()
    {
        const ClauseSet background = requestFor(m_chosen).background;
        compareGenerality(m_reworking, m_chosen, [&](const Definition &general, const Definition &specific) {
            return GeneralisedSubsumption(specific.clause, background, m_work.stop)
                .by(headed({general.clause}, specific.clause.head.name).front())
                .has_value();
        });
    }

    Proposal recognition(const Concept &sought) const
    {
        const auto [record, objects] = thingToRecognise(sought);
        const Scene &scene = record->input->scene;
        Proposal proposal{
            {.kind = Change::Kind::Recognition, .summary = summaryOf(Recognise, sought.name), .subject = record->id}};
        if (contains(Recogniser(scene, m_state.library, m_work).instancesOf(sought), objects))
            proposal.change.instances = {{sought.id, mapped(objects, plainText)}};
        if (!sought.isPlainProlog()) {
            proposal.steps = reductionOf(scene, objects, sought, m_state.library, m_work);
            return proposal;
        }
        RewritingRequest request{Recognise, {{atom("description"), factsAround(scene, objects)}}};
        request.background = clausesOf(filtered(withItsParts(sought, m_state.library), &Concept::isPlainProlog));
        proposal.steps = rewritten(request, m_work).steps;
        return proposal;
    }

    std::pair<const SceneRecord *, Terms> thingToRecognise(const Concept &sought) const
    {
        if (Terms objects = m_request.objects; !objects.empty() && m_state.scene(m_request.scene)) {
            sortUnique(objects);
            return {m_state.scene(m_request.scene), objects};
        }
        for (const SceneRecord &record : m_state.scenes) {
            const auto instances = Recogniser(record.input->scene, m_state.library, m_work).instancesOf(sought);
            if (!instances.empty())
                return {&record, instances.front()};
        }
        throw Error({}, phrase("sessions", "No scene of the session has an instance of %1.").arg(sought.name),
                    phrase("sessions", "Open a scene that has one."));
    }

    const State &m_state;
    const ReviseRequest &m_request;
    const Work &m_work;
    std::set<std::string> m_taken;
    Concepts m_chosen;
    Reworking m_reworking;
};

void renameIn(ClauseSet &clauses, const std::string &old, const std::string &name)
{
    const auto rename = [&](Term &call) { call.name = call.name == old ? name : call.name; };
    for (Clause &clause : clauses) {
        rename(clause.head);
        for (Term &goal : clause.body)
            forEachCall(goal, rename);
    }
}

void renameIn(std::vector<Rewriting::Step> &steps, const std::string &old, const std::string &name)
{
    for (Rewriting::Step &step : steps) {
        renameIn(step.before, old, name);
        renameIn(step.after, old, name);
        std::ranges::replace(step.says.arguments, old, name);
    }
}

bool mentions(const ClauseSet &clauses, const std::string &name)
{
    ClauseSet without = clauses;
    renameIn(without, name, {});
    return without != clauses;
}

} // namespace

bool suits(Operation operation, const Concept &known)
{
    if (known.isPlainProlog())
        return !known.isTabled() || (operation != Intra && operation != Compact);
    return contains(std::array{Subsumes, Lgg, Recognise, Absorb, Compact}, operation);
}

bool takesRivals(Operation operation)
{
    return operation == Subsumes || operation == Lgg || operation == Rlgg;
}

Proposal reviseIn(const State &state, const ReviseRequest &request, const Work &work)
{
    return Reviser(state, request, work).run();
}

Proposal named(Proposal proposal, const State &state, const std::vector<std::string> &names)
{
    State after = stateAfter(state, proposal.change);
    for (const int index : indices(std::min(names.size(), proposal.invented.size()))) {
        const int id = proposal.invented[index];
        const std::string old = after.library.withId(id)->name;
        if (names[index].empty() || names[index] == old)
            continue;
        after = stateAfter(after, renameConcept(after, id, names[index]));
        renameIn(proposal.steps, old, after.library.withId(id)->name);
    }
    proposal.change.concepts = changedConcepts(state.library, after.library);
    return proposal;
}

Rewriting named(Rewriting result, const RewritingRequest &request, const std::vector<std::string> &names)
{
    for (const int index : indices(std::min(names.size(), result.invented.size()))) {
        Predicate &invention = result.invented[index];
        const std::string &name = names[index];
        if (name.empty() || name == invention.name)
            continue;
        if (request.taken.contains(name) || mentions(result.clauses, name) || mentions(request.background, name) ||
            prolog::standingOf({name, invention.arity}) != prolog::Standing::Free)
            throw Error({}, phrase("sessions", "The name %1 is in use already.").arg(name),
                        phrase("sessions", "Choose another name."));
        renameIn(result.clauses, invention.name, name);
        renameIn(result.steps, invention.name, name);
        invention.name = name;
    }
    return result;
}

State recordRewriting(Session &session, const std::string &file, const RewritingRequest &request,
                      const Rewriting &result)
{
    const std::string name = std::filesystem::path(file).filename();
    std::set<Predicate> ruled;
    for (const Clause &clause : request.background) {
        if (!clause.body.empty() || !clause.head.isGround())
            ruled.insert(clause.head.predicate());
    }
    const auto isRule = [&](const Clause &clause) { return ruled.contains(clause.head.predicate()); };
    const Terms facts = mapped(filtered(request.background, std::not_fn(isRule)), &Clause::head);
    ClauseSet given = filtered(request.background, isRule);
    append(given, request.clauses);

    // Both are made first, so that a clash of names leaves the session as it was.
    const Library before = withClauses(session.state().library, given, Origin::Written);
    const Library after = withClauses(before, result.clauses, Origin::Written);
    if (!facts.empty())
        addScene(session, std::make_shared<Input>(Input{{name, facts}, {}}));
    if (auto added = changedConcepts(session.state().library, before); !added.empty())
        session.commit({.kind = Change::Kind::Library,
                        .summary = phrase("sessions", "Added the concepts of %1").arg(name),
                        .concepts = std::move(added)});
    State between = session.state();
    if (auto changed = changedConcepts(between.library, after); !changed.empty())
        session.commit({.kind = Change::Kind::Operation,
                        .summary = summaryOf(request.operation, name),
                        .concepts = std::move(changed)});
    return between;
}

} // namespace meno

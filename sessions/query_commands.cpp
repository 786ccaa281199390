#include "sessions/query_commands.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/induction/premises.h"

namespace meno {
namespace {

constexpr const char *instanceRelation = "concept_instance";

bool mentions(const Term &term, const std::string &name)
{
    return term.name == name || std::ranges::any_of(term.args, [&](const Term &arg) { return mentions(arg, name); });
}

Term goalFrom(const std::string &question)
{
    const Term typed = prolog::readTerm(question);
    Term goal = typed.is("?-", 1) ? typed.args[0] : typed;
    if (!goal.isAtom() && !goal.isCompound())
        throw Error({}, phrase("sessions", "That is not a question."),
                    phrase("sessions", "Name a relation, with a capital letter for each thing to find: on(X, Y)."));
    return goal;
}

Terms instancesAmong(const Terms &facts, const Library &library, const Work &work)
{
    const Scene scene{.facts = facts};
    Recogniser recogniser(scene, library, work);
    Terms instances;
    for (const Concept *each : library.unrejected()) {
        for (const Terms &objects : recogniser.instancesOf(*each))
            instances.push_back(compound(instanceRelation, {atom(each->name), list(objects)}));
    }
    return instances;
}

prolog::Clauses knowledgeFor(const Term &goal, const State &state, RevisionId source, const Work &work)
{
    Task all;
    if (const SceneRecord *scene = state.scene(source))
        all.background.facts = scene->input->scene.closedFacts();
    else if (const TaskRecord *task = state.task(source))
        all.background = task->input->task.background;
    const Terms instances =
        mentions(goal, instanceRelation) ? instancesAmong(all.background.facts, state.library, work) : Terms();
    addPremises(all, conceptsBeside(all, state.library, {}), work);
    append(all.background.facts, instances);
    return prolog::reachableFrom({goal}, all.background);
}

std::vector<Predicate> unknownIn(Term goal, const prolog::Clauses &clauses, const Library &library)
{
    std::vector<Predicate> called;
    forEachCall(goal, [&](const Term &call) { called.push_back(call.predicate()); });
    sortUnique(called);
    std::vector<Predicate> known = mapped(clauses.facts, &Term::predicate);
    append(known, mapped(clauses.rules, [](const prolog::Rule &rule) { return rule.clause.head.predicate(); }));
    if (!library.concepts().empty())
        known.push_back({instanceRelation, 2});
    return filtered(called, [&](const Predicate &each) {
        return !contains(known, each) && prolog::standingOf(each) == prolog::Standing::Free;
    });
}

} // namespace

QueryResult queryIn(const State &state, RevisionId sceneOrTask, const std::string &question, const Work &work)
{
    const Term goal = goalFrom(question);
    const prolog::Clauses clauses = knowledgeFor(goal, state, sceneOrTask, work);
    QueryResult result{.variables = filtered(variablesOf(goal), [](const auto &name) { return name[0] != '_'; }),
                       .unknown = unknownIn(goal, clauses, state.library)};
    const int most = result.variables.empty() ? 1 : mostQueryAnswers;
    result.answers = prolog::Program(clauses, prolog::Trust::Sandboxed)
                         .ask(compound("values", mapped(result.variables, variable)), goal, {most}, work.stop);
    TermSet seen;
    std::erase_if(result.answers.found, [&](const Term &answer) { return !seen.insert(answer).second; });
    return result;
}

} // namespace meno

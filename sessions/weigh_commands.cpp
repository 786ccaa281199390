#include "sessions/weigh_commands.h"

#include "core/base/ranges.h"
#include "core/formats/evidence_file.h"
#include "core/formats/mln_file.h"
#include "core/markov/typing.h"

#include <ranges>

namespace meno {

using namespace markov;

namespace {

Change changeOf(Weighing weighing, RevisionId model, Message summary)
{
    return {.kind = Change::Kind::Weighing,
            .summary = std::move(summary),
            .subject = model,
            .weighing = std::make_shared<Weighing>(std::move(weighing))};
}

KnowledgeList knowledgeIn(const State &state, RevisionId model)
{
    return state.model(model) ? knowledgeOf(*state.model(model)) : KnowledgeList();
}

void requireModel(const Model &model)
{
    if (model.declarations.empty())
        throw Error({}, phrase("sessions", "There is no model yet: no predicate has been declared."),
                    phrase("sessions", "Give an .mln file, or a table of objects."));
}

/// Files that have the same predicate may well be meant as worlds apart.
void noteSeparateWorlds(const Evidence &evidence, const Work &work)
{
    std::map<std::string, std::set<std::string>> filesOfPredicate;
    for (const Observation &observation : evidence)
        filesOfPredicate[observation.atom.name].insert(observation.place.file);
    if (std::ranges::any_of(filesOfPredicate, [](const auto &each) { return each.second.size() > 1; }))
        work.warn({{},
                   phrase("sessions", "The files of evidence are taken for one world, as in Alchemy."),
                   phrase("sessions", "If each is a world of its own, say so: it is quicker too.")});
}

} // namespace

const ModelRecord *modelNamed(const State &state, const std::string &name)
{
    const auto hasBatch = [](const ModelRecord::Step &step) { return step.weighing->kind == Weighing::Kind::Batch; };
    for (const ModelRecord &model : state.models | std::views::reverse) {
        if (name.empty() ? std::ranges::any_of(model.steps, hasBatch)
                         : name == nameOf(model) || name == std::to_string(model.id))
            return &model;
    }
    if (name.empty())
        return nullptr;
    const auto names = mapped(
        state.models, [](const ModelRecord &each) { return std::to_string(each.id) + " (" + nameOf(each) + ")"; });
    throw Error({}, phrase("sessions", "The session has no model “%1”.").arg(name),
                names.empty() ? phrase("sessions", "It has none yet.")
                              : phrase("sessions", "It has: %1.").arg(joined(names, "; ")));
}

BatchTaken takeBatch(const State &state, RevisionId model, const BatchFiles &files, const UpdateSettings &settings,
                     const Work &work)
{
    KnowledgeList list = knowledgeIn(state, model);
    const std::set<std::string> &predicted = settings.weights.predicted;
    const Batch batch = files.readToLearn(list.vocabulary, state.library, predicted, work);
    requireModel(model == 0 ? batch.model : list.vocabulary);
    Update update = updated(std::move(list), batch, settings, work);
    Weighing step{.name = files.name(),
                  .model = modelText(batch.model),
                  .evidence = evidenceText(batch.evidence),
                  .predicates = predicted,
                  .strategy = settings.strategy.text(),
                  .structureThreshold = settings.structureThreshold,
                  .seed = settings.weights.seed};
    step.keep(update.list, update.novelty.constants, update.retrained);
    const Message summary = phrase("sessions", "Took in %1 (categories retrained: %2 of %3)")
                                .arg(step.name)
                                .arg(update.retrained.size())
                                .arg(update.list.categories.size());
    return {changeOf(std::move(step), model, summary), std::move(update)};
}

ModelLearned learnModel(const State &state, const BatchFiles &files, const LearningPlan &plan, const Work &work)
{
    const std::set<std::string> &predicted = plan.weights.predicted;
    Batch all = files.readToLearn({}, state.library, predicted, plan.separatesWorlds ? Work{work.stop} : work);
    requireModel(all.model);
    requireDeclared(predicted, all.model);
    if (all.evidence.empty())
        throw Error({}, phrase("sessions", "There is no evidence to learn from."),
                    phrase("sessions", "Give a .db file or a table that has some."));
    if (!plan.separatesWorlds)
        noteSeparateWorlds(all.evidence, work);
    const std::vector<Evidence> worlds =
        plan.separatesWorlds ? files.readApart(all.model, state.library, work) : std::vector(1, all.evidence);

    Model model = preparedForLearning(all.model, worlds, plan.addsUnits);
    const auto found =
        plan.structure ? furtherClauses(model, worlds, predicted, *plan.structure, work) : std::vector<Formula>();
    append(model.formulas, found);
    // A search that was stopped still has its clauses weighed.
    model = withLearnedWeights(std::move(model), worlds, plan.weights, work.stopped() ? Work() : work);

    Weighing step{.kind = Weighing::Kind::Learning,
                  .name = files.name(),
                  .model = modelText(all.model),
                  .evidence = evidenceText(all.evidence),
                  .predicates = predicted,
                  .seed = plan.weights.seed};
    DomainCollector constants(model);
    constants.add(all.evidence);
    step.keep(KnowledgeList::of(model, atomCountsIn(all.evidence)), constants.domains());
    const Message summary =
        phrase("sessions", "Learned weights from %1 (formulas: %2)").arg(step.name).arg(model.formulas.size());
    return {changeOf(std::move(step), 0, summary), std::move(model), mapped(found, &Formula::text)};
}

QuestionAnswered askModel(const State &state, RevisionId model, const ModelQuestion &question, const Work &work)
{
    const bool isGiven = !question.files.models.empty();
    Model asked = isGiven ? Model() : knowledgeIn(state, model).model();
    Batch given = question.files.read(asked, state.library, work);
    asked = merged(std::move(asked), given.model);
    requireModel(asked);

    const auto names = mapped(question.inquiry.atoms, &Term::name);
    Exam exam{{names.begin(), names.end()},
              std::move(given.evidence),
              question.truth.read(asked, state.library, work).evidence};
    if (question.hidesAnswers) {
        append(exam.truth, exam.evidence);
        exam.evidence = withHidden(std::move(exam.evidence), exam.predicates);
    }
    std::erase_if(exam.truth, [&](const Observation &each) { return !exam.predicates.contains(each.atom.name); });
    Inference inference = infer(asked, exam.evidence, question.inquiry, work);

    Weighing step{.kind = Weighing::Kind::Question,
                  .name = question.files.name(),
                  .evidence = evidenceText(exam.evidence),
                  .truth = evidenceText(exam.truth),
                  .predicates = exam.predicates,
                  .open = question.inquiry.open,
                  .closed = question.inquiry.closed,
                  .seed = question.inquiry.seed,
                  .error = inference.isExact ? std::nullopt : std::optional(inference.error)};
    step.keep(inference.marginals);
    if (isGiven) {
        const KnowledgeList list = KnowledgeList::of(expanded(asked, {exam.evidence}));
        step.keep(list, list.constants);
    }
    const double area = areaUnderCurve(inference.marginals, exam.truth);
    const Message summary = phrase("sessions", "Asked about %1 (answers: %2)")
                                .arg(joined({step.predicates.begin(), step.predicates.end()}, ", "))
                                .arg(step.answers.size());
    return {changeOf(std::move(step), isGiven ? 0 : model, summary), std::move(inference), area};
}

} // namespace meno

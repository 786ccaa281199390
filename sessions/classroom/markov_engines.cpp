#include "core/base/ranges.h"
#include "core/explain/formula_sentence.h"
#include "core/explain/translation.h"
#include "core/formats/mln_formula.h"
#include "sessions/batch_files.h"
#include "sessions/classroom/engine.h"
#include "sessions/survey.h"

#include <QObject>

#include <ranges>

namespace meno::classroom {
namespace {

using markov::Batch;

constexpr int mostRows = 12;

Panel formulaPanel(const markov::KnowledgeList &list)
{
    Panel panel{.heading = QObject::tr("The formulas"),
                .table = {{QObject::tr("Formula"), QObject::tr("Weight"), QObject::tr("Evidence")}}};
    for (const markov::KnowledgeCategory &category : list.categories) {
        for (const auto &[formula, evidence] : category.triplets | std::views::take(mostRows)) {
            if (formula.weight != 0)
                panel.table.push_back(
                    {markov::sentenceFor(formula.term, list.vocabulary),
                     formula.weight ? QString::number(*formula.weight, 'f', 2) : QObject::tr("always"),
                     QString::number(evidence)});
        }
    }
    return panel;
}

Showing ask(Given &given, const Work &work)
{
    const Batch all = BatchFiles{given.texts("model"), given.texts("evidence")}.read({}, {}, work);
    const markov::Inquiry inquiry{
        .atoms = markov::readFormulas(given.setting("query")), .seed = given.seed(), .givesReasons = true};
    const markov::Inference inference = infer(all.model, all.evidence, inquiry, work);
    Panel answers{
        .table = {{QObject::tr("Is it so?"), QObject::tr("Probability"), QObject::tr("Above all because of")}}};
    for (const auto &[atom, probability, reasons] : inference.marginals | std::views::take(mostRows))
        answers.table.push_back({toQString(markov::textOf(atom)), QString::number(probability, 'f', 2),
                                 reasons.empty() ? QString() : toQString(reasons.front().formula)});
    return {{{"result",
              inference.isExact ? QObject::tr("These are exact.") : QObject::tr("These are estimated by sampling."),
              {answers}}}};
}

Showing learnInBatches(Given &given, const Work &work)
{
    const auto predicted = mapped(markov::readFormulas(given.setting("predict")), &Term::name);
    const markov::UpdateSettings settings{
        markov::Strategy(given.setting("strategy", "balanced")), {{predicted.begin(), predicted.end()}}, 2};
    Showing showing;
    markov::KnowledgeList list;
    std::vector<markov::Instalment> steps;
    for (const prolog::Source &evidence : given.texts("batches")) {
        const BatchFiles files{steps.empty() ? given.texts("model") : std::vector<prolog::Source>(), {evidence}};
        steps.push_back({files.read(list.vocabulary, {}, work), settings});
        list = updated(list, steps.back().batch, settings, work).list;
        showing.frames.push_back({"batch", QObject::tr("After batch %1.").arg(steps.size()), {formulaPanel(list)}});
    }
    const Survey survey = Survey::of(steps, {}, {}, work);
    const Figure figure = [chart = survey.weightChart(survey.mostDisputedFormula())](const Colours &colours) {
        return svgOf(chart, colours);
    };
    showing.frames.push_back(
        {"strategies", QObject::tr("The formula on which the strategies differ most."), {{.figure = figure}}});
    return showing;
}

} // namespace

std::vector<Engine> markovEngines()
{
    using enum Parameter::Kind;
    return {{"marginals",
             phrase("classroom", "Gives probabilities under a model in Markov logic"),
             {{"model"}, {"evidence", Optional}, {"query", Setting}, {"seed", Setting}},
             {"result"},
             ask},
            {"batches",
             phrase("classroom", "Learns weights batch by batch with MLN-CLA, and compares its strategies"),
             {{"model"}, {"batches"}, {"predict", Setting}, {"strategy", Setting}},
             {"batch", "strategies"},
             learnInBatches}};
}

} // namespace meno::classroom

#include "sessions/survey.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/evidence_file.h"
#include "core/formats/mln_file.h"

#include <cmath>

namespace meno {

using namespace markov;

namespace {

using Values = std::map<std::string, double>;

Values weightsIn(const markov::Standing &standing)
{
    Values weights;
    for (const Formula &formula : standing.model.formulas)
        weights[formula.text] = formula.weight.value_or(NAN);
    return weights;
}

Values marginalsIn(const markov::Standing &standing)
{
    Values marginals;
    for (const Marginal &marginal : standing.answers)
        marginals[textOf(marginal.atom)] = marginal.probability;
    return marginals;
}

double valueIn(const Values &values, const std::string &name)
{
    return values.contains(name) ? values.at(name) : NAN;
}

std::string mostDisputed(const Survey &survey, Values (*valuesIn)(const markov::Standing &))
{
    if (survey.isEmpty())
        return {};
    const auto finals = mapped(survey.standings, [&](const auto &course) { return valuesIn(course.back()); });
    const auto spreadOf = [&](const Values::value_type &first) {
        double spread = 0;
        for (const Values &other : finals)
            spread = std::fmax(spread, std::abs(valueIn(other, first.first) - first.second));
        return spread;
    };
    return finals.front().empty() ? std::string() : std::ranges::max_element(finals.front(), {}, spreadOf)->first;
}

} // namespace

Survey Survey::of(const ModelRecord &model, const Work &work)
{
    KnowledgeList start;
    Model vocabulary;
    std::vector<Instalment> steps;
    const Weighing *question = nullptr;
    for (const auto &[revision, step] : model.steps) {
        if (step->kind == Weighing::Kind::Question)
            question = step.get();
        if (step->kind == Weighing::Kind::Batch) {
            const WeightSettings weights{step->predicates, 0, step->seed};
            steps.push_back({{readModel({{}, step->model}, vocabulary), readEvidence({{}, step->evidence})},
                             {markov::Strategy(step->strategy), weights, step->structureThreshold}});
        } else if (step->hasKnowledge()) {
            start = knowledgeOf(model, revision);
            steps.clear();
        }
        vocabulary = step->hasKnowledge() ? step->readVocabulary() : vocabulary;
    }
    return of(steps, start, question ? question->exam() : Exam(), work);
}

Survey Survey::of(const std::vector<Instalment> &steps, const KnowledgeList &start, const Exam &exam, const Work &work)
{
    Survey survey{markov::Strategy::names()};
    for (const Instalment &step : steps) {
        if (!contains(survey.strategies, step.settings.strategy.text()))
            survey.strategies.push_back(step.settings.strategy.text());
    }
    for (const std::string &strategy : survey.strategies) {
        work.progress(phrase("sessions", "Comparing the strategies"),
                      1.0 * survey.standings.size() / survey.strategies.size());
        survey.standings.push_back(standingsAfter(steps, markov::Strategy(strategy), start, exam, {work.stop}));
    }
    return survey;
}

bool Survey::isScored() const
{
    return !isEmpty() && !std::isnan(standings.front().back().area);
}

std::string Survey::mostDisputedFormula() const
{
    return mostDisputed(*this, weightsIn);
}

std::string Survey::mostDisputedAtom() const
{
    return mostDisputed(*this, marginalsIn);
}

LineChart Survey::weightChart(const std::string &formula) const
{
    LineChart chart = chartOf(tr("Weight of %1").arg(toQString(formula)), [&](const markov::Standing &each) {
        const auto found = std::ranges::find(each.model.formulas, formula, &Formula::text);
        return found == each.model.formulas.end() ? NAN : found->weight.value_or(NAN);
    });
    chart.fitsValues = true;
    return chart;
}

LineChart Survey::marginalChart(const std::string &atom) const
{
    return chartOf(tr("Probability of %1").arg(toQString(atom)),
                   [&](const markov::Standing &each) { return valueIn(marginalsIn(each), atom); });
}

LineChart Survey::areaChart() const
{
    LineChart chart = chartOf(tr("Area under the ROC curve"), &markov::Standing::area);
    chart.fitsValues = true;
    return chart;
}

LineChart Survey::chartOf(const QString &title, const std::function<double(const markov::Standing &)> &valueOf) const
{
    LineChart chart{title, tr("Batch"), {}};
    std::ranges::transform(strategies, std::back_inserter(chart.series), strategyTitle);
    for (const int step : indices(isEmpty() ? 0 : standings.front().size()))
        chart.points.push_back(
            {step + 1, mapped(standings, [&](const auto &course) { return valueOf(course[step]); })});
    return chart;
}

QString strategyTitle(const std::string &strategy)
{
    const QStringList titles{Survey::tr("Naive"), Survey::tr("Conservative"), Survey::tr("Balanced")};
    return titles.value(indexOf(markov::Strategy::names(), strategy), toQString(strategy));
}

} // namespace meno

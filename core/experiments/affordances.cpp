#include "core/experiments/affordances.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/markov/parallel.h"
#include "core/markov/typing.h"

#include <cmath>

namespace meno::markov {
namespace {

constexpr double never = 2; ///< As a threshold for structure learning, which the paper's experiments leave out.

template <typename T>
std::vector<T> shuffled(std::vector<T> elements, int seed)
{
    Random random(seed);
    for (int index = 1; index < std::ssize(elements); ++index)
        std::swap(elements[index], elements[random.between(0, index)]);
    return elements;
}

UpdateSettings settingsFor(const AffordanceData &data, bool isDiscriminative)
{
    return {Strategy(), {isDiscriminative ? data.exam.predicates : std::set<std::string>()}, never};
}

/// The constants of every type but that of the objects, as the paper's model lists them.
Domains classesIn(const AffordanceData &data)
{
    DomainCollector collector(data.model);
    collector.add(data.training);
    Domains classes = collector.domains();
    classes.erase(data.model.declaration(*data.exam.predicates.begin())->types.front());
    return classes;
}

} // namespace

Model affordanceModel()
{
    Model model{{{"IsA", {"object", "category"}},
                 {"HasVisualAttribute", {"object", "attribute"}},
                 {"HasWeight", {"object", "weight"}},
                 {"HasSize", {"object", "size"}},
                 {"HasAffordance", {"object", "affordance"}}}};
    const auto some = [](const Declaration &predicate, const char *value) {
        return compound(predicate.name, {variable("o"), compound(connective::eachConstant, {variable(value)})});
    };
    for (const Declaration &predicate : model.declarations) {
        const bool isOntology = &predicate == &model.declarations.back();
        const Declaration &kinds = model.declarations.front();
        model.formulas.push_back(Formula::of(
            compound(connective::implication, {some(isOntology ? kinds : predicate, "s"),
                                               some(isOntology ? kinds : model.declarations.back(), "t")})));
    }
    return model;
}

std::vector<Instalment> batchesOfObjects(const AffordanceData &data, int count, bool isDiscriminative, int seed)
{
    const Evidence ofObjects = filtered(data.training, [](const Observation &each) { return each.atom.isCompound(); });
    Terms objects = mapped(ofObjects, [](const Observation &each) { return each.atom.args.front(); });
    sortUnique(objects);
    objects = shuffled(objects, seed);
    std::vector<Instalment> steps(std::min<std::size_t>(count, objects.size()),
                                  {{}, settingsFor(data, isDiscriminative)});
    for (const Observation &observation : ofObjects)
        steps[indexOf(objects, observation.atom.args.front()) * steps.size() / objects.size()].batch.evidence.push_back(
            observation);
    if (!steps.empty())
        steps.front().batch.model = {data.model.declarations, classesIn(data), data.model.formulas};
    return steps;
}

std::vector<Instalment> batchesOfFormulas(const AffordanceData &data, bool isDiscriminative, int seed)
{
    const Domains classes = classesIn(data);
    return mapped(shuffled(data.model.formulas, seed), [&](const Formula &formula) {
        const std::set<std::string> used = predicatesOf(formula.term);
        Instalment step{
            {{filtered(data.model.declarations, [&](const Declaration &each) { return used.contains(each.name); }),
              {},
              {formula}},
             filtered(data.training, [&](const Observation &each) { return used.contains(each.atom.name); })},
            settingsFor(data, isDiscriminative && std::ranges::includes(used, data.exam.predicates))};
        for (const Declaration &declaration : step.batch.model.declarations) {
            for (const std::string &type :
                 filtered(declaration.types, [&](const auto &each) { return classes.contains(each); }))
                step.batch.model.constants[type] = classes.at(type);
        }
        return step;
    });
}

std::vector<Areas> areasOfStrategies(const std::vector<Instalment> &steps, const Exam &exam, const Work &work)
{
    std::vector<Areas> areas(steps.size(), {NAN, NAN, NAN, NAN, NAN});
    inParallel(Strategy::names().size(), [&](int strategy) {
        const auto standings = standingsAfter(steps, Strategy(Strategy::names()[strategy]), {}, exam, {work.stop});
        for (const int step : indices(steps.size()))
            areas[step][strategy] = standings[step].area;
    });
    return areas;
}

void addBatchLearners(std::span<const Instalment> steps, const Exam &exam, Areas &areas, const Work &work)
{
    Batch all;
    for (const Instalment &step : steps) {
        all.model = merged(std::move(all.model), step.batch.model);
        append(all.evidence, step.batch.evidence);
    }
    if (!all.model.declaration(*exam.predicates.begin()))
        return;
    const Model prepared = preparedForLearning(all.model, {all.evidence});
    for (int learner = contestantCount - 2;
         const WeightSettings &settings : {WeightSettings(), WeightSettings{exam.predicates}})
        areas[learner++] = areaUnderCurve(
            answersTo(exam, withLearnedWeights(prepared, {all.evidence}, settings, work), work), exam.truth);
}

} // namespace meno::markov

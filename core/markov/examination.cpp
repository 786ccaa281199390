#include "core/markov/examination.h"

#include "core/base/ranges.h"

#include <ranges>
#include <unordered_map>

namespace meno::markov {

double areaUnderCurve(const std::vector<Marginal> &marginals, const Evidence &truth)
{
    std::unordered_map<Term, Truth, TermHash> truths;
    for (const Observation &observation : truth)
        truths[observation.atom] = observation.truth;
    // How many are true, and how many false. Probabilities that differ by rounding alone are tied.
    std::map<float, std::pair<double, double>> byProbability;
    for (const Marginal &marginal : marginals) {
        const Truth known = truths.try_emplace(marginal.atom, Truth::False).first->second;
        auto &[positives, negatives] = byProbability[static_cast<float>(marginal.probability)];
        positives += known == Truth::True ? 1 : 0;
        negatives += known == Truth::False ? 1 : 0;
    }
    double area = 0;
    double allPositives = 0;
    double negativesBelow = 0;
    for (const auto &[positives, negatives] : byProbability | std::views::values) {
        area += positives * (negativesBelow + negatives / 2);
        allPositives += positives;
        negativesBelow += negatives;
    }
    return area / (allPositives * negativesBelow);
}

std::vector<Marginal> answersTo(const Exam &exam, const Model &model, const Work &work)
{
    Evidence evidence = withHidden(exam.truth, exam.predicates);
    append(evidence, exam.evidence);
    std::erase_if(evidence, [&](const Observation &each) { return !model.declaration(each.atom.name); });
    const auto known = [&](std::set<std::string> names) {
        std::erase_if(names, [&](const std::string &name) { return !model.declaration(name); });
        return names;
    };
    const Inquiry inquiry{
        .atoms = mapped(known(exam.predicates), atom), .open = known(exam.open), .closed = known(exam.closed)};
    return inquiry.atoms.empty() ? std::vector<Marginal>() : infer(model, evidence, inquiry, work).marginals;
}

std::vector<Standing> standingsAfter(const std::vector<Instalment> &steps, const Strategy &strategy, KnowledgeList list,
                                     const Exam &exam, const Work &work)
{
    std::vector<Standing> standings;
    for (const Instalment &step : steps) {
        UpdateSettings settings = step.settings;
        settings.strategy = strategy;
        list = updated(std::move(list), step.batch, settings, work).list;
        Standing &standing = standings.emplace_back(list.model());
        standing.answers = answersTo(exam, standing.model, work);
        standing.area = areaUnderCurve(standing.answers, exam.truth);
    }
    return standings;
}

} // namespace meno::markov

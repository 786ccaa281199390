#include "sessions/weighing.h"

#include "core/base/ranges.h"
#include "core/formats/evidence_file.h"
#include "core/formats/mln_file.h"
#include "core/formats/mln_formula.h"

namespace meno {
namespace {

constexpr std::size_t mostReasons = 8;

Term formulaIn(const std::string &text)
{
    Terms formulas = markov::readFormulas(text);
    if (formulas.size() != 1)
        throw Error({}, phrase("sessions", "The session has a damaged formula: %1").arg(text));
    return std::move(formulas.front());
}

} // namespace

void Weighing::keep(const markov::KnowledgeList &list, const markov::Domains &constants, const std::set<int> &retrained)
{
    vocabulary = modelText(list.vocabulary);
    newConstants = markov::modelText({{}, constants});
    categories = mapped(list.categories, [&](const markov::KnowledgeCategory &category) {
        return Category{category.id, category.domains, retrained.contains(category.id),
                        mapped(category.triplets, [](const markov::Triplet &each) {
                            return Formula{each.formula.text, each.formula.weight, each.evidence};
                        })};
    });
}

void Weighing::keep(const std::vector<markov::Marginal> &marginals)
{
    answers = mapped(marginals, [](const markov::Marginal &each) {
        Answer answer{markov::textOf(each.atom), each.probability, each.reasons};
        answer.reasons.resize(std::min(answer.reasons.size(), mostReasons));
        return answer;
    });
}

std::map<std::string, double> Weighing::weights() const
{
    std::map<std::string, double> all;
    for (const Category &category : categories) {
        for (const Formula &formula : category.formulas) {
            if (formula.weight)
                all[formula.text] = *formula.weight;
        }
    }
    return all;
}

markov::Model Weighing::readVocabulary() const
{
    return markov::readModel({{}, vocabulary});
}

std::vector<markov::Marginal> Weighing::marginals() const
{
    return mapped(answers, [](const Answer &each) {
        return markov::Marginal{formulaIn(each.atom), each.probability, each.reasons};
    });
}

markov::Exam Weighing::exam() const
{
    return {predicates, markov::readEvidence({{}, evidence}), markov::readEvidence({{}, truth}), open, closed};
}

const std::string &nameOf(const ModelRecord &model)
{
    return model.steps.front().weighing->name;
}

const ModelRecord::Step *latestStep(const ModelRecord &model, bool (Weighing::*fits)() const, RevisionId upTo)
{
    const auto found = std::find_if(model.steps.rbegin(), model.steps.rend(), [&](const ModelRecord::Step &step) {
        return step.revision <= upTo && std::invoke(fits, *step.weighing);
    });
    return found == model.steps.rend() ? nullptr : &*found;
}

markov::KnowledgeList knowledgeOf(const ModelRecord &model, RevisionId upTo)
{
    const ModelRecord::Step *latest = latestStep(model, &Weighing::hasKnowledge, upTo);
    if (!latest)
        return {};
    std::string constants;
    for (const auto &[revision, weighing] : model.steps)
        constants += revision <= upTo ? weighing->newConstants : "";
    markov::KnowledgeList list{latest->weighing->readVocabulary(), markov::readModel({{}, constants}).constants};
    list.categories = mapped(latest->weighing->categories, [](const Weighing::Category &category) {
        return markov::KnowledgeCategory{
            category.id, category.domains, mapped(category.formulas, [](const Weighing::Formula &each) {
                return markov::Triplet{{formulaIn(each.text), each.text, each.weight, !each.weight}, each.evidence};
            })};
    });
    return list;
}

} // namespace meno

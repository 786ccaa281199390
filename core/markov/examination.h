#pragma once

#include "core/markov/cumulative_learning.h"
#include "core/markov/inference.h"

/// How well a model predicts, and how that changes from batch to batch.
namespace meno::markov {

struct Exam
{
    std::set<std::string> predicates{}; ///< Those to predict.
    Evidence evidence{};
    Evidence truth{};             ///< An atom that it does not have is false.
    std::set<std::string> open{}; ///< As in an `Inquiry`.
    std::set<std::string> closed{};
};

/// The area under the ROC curve, over all the atoms that the truth does not leave unknown. A tie counts for a half.
/// NaN unless some are true and some false.
double areaUnderCurve(const std::vector<Marginal> &marginals, const Evidence &truth);

/// The model's answers from the evidence of the predicates that it knows. None if it knows none of those to predict.
std::vector<Marginal> answersTo(const Exam &exam, const Model &model, const Work &work = {});

struct Instalment
{
    Batch batch;
    UpdateSettings settings;
};

struct Standing
{
    Model model;
    std::vector<Marginal> answers;
    double area;
};

/// After each batch in turn, all under one strategy.
std::vector<Standing> standingsAfter(const std::vector<Instalment> &steps, const Strategy &strategy, KnowledgeList list,
                                     const Exam &exam, const Work &work = {});

} // namespace meno::markov

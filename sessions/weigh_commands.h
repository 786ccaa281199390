#pragma once

#include "sessions/batch_files.h"
#include "sessions/weighing.h"

/// Markov logic in a session. Where a model's id is 0, the change begins a new one. They throw `Error`.
namespace meno {

/// By its name or its id. With neither, the latest that has taken a batch, or else null.
const ModelRecord *modelNamed(const State &state, const std::string &name);

struct BatchTaken
{
    Change change;
    markov::Update update;
};

/// One step of MLN-CLA.
BatchTaken takeBatch(const State &state, RevisionId model, const BatchFiles &files,
                     const markov::UpdateSettings &settings, const Work &work = {});

struct LearningPlan
{
    markov::WeightSettings weights{};
    std::optional<markov::StructureSettings> structure{};
    bool separatesWorlds = false; ///< Each file of evidence is one. Otherwise they make one together.
    bool addsUnits = true;
};

struct ModelLearned
{
    Change change;
    markov::Model model;
    std::vector<std::string> clausesFound;
};

/// Learns from all the evidence at once, as Alchemy does.
ModelLearned learnModel(const State &state, const BatchFiles &files, const LearningPlan &plan, const Work &work = {});

struct ModelQuestion
{
    BatchFiles files; ///< With models among them, those are asked, and not the session's.
    markov::Inquiry inquiry;
    BatchFiles truth{};
    bool hidesAnswers = false; ///< What the evidence says of the predicates asked about is the truth, and not evidence.
};

struct QuestionAnswered
{
    Change change;
    markov::Inference inference;
    double area; ///< Under the ROC curve. NaN without a truth.
};

QuestionAnswered askModel(const State &state, RevisionId model, const ModelQuestion &question, const Work &work = {});

} // namespace meno

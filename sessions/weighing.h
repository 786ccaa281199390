#pragma once

#include "core/markov/examination.h"
#include "sessions/state.h"

namespace meno {

/// One step in the life of a model in Markov logic. Formulas and evidence are kept as Alchemy's text, and are parsed
/// only for the step that is needed.
struct Weighing
{
    enum class Kind : std::uint8_t {
        Batch,    ///< A step of MLN-CLA.
        Learning, ///< Weights learned from all the evidence at once.
        Concept,  ///< A concept of the library is weighed, and things are recognised by it.
        Question,
    };

    struct Formula
    {
        std::string text;
        std::optional<double> weight; ///< None if it is hard.
        double evidence = 0;

        bool operator==(const Formula &) const = default;
    };

    struct Category
    {
        int id = 0;
        std::set<std::string> domains;
        bool isRetrained = false;
        std::vector<Formula> formulas{};

        bool operator==(const Category &) const = default;
    };

    struct Answer
    {
        std::string atom;
        double probability;
        std::vector<markov::Reason> reasons{};

        bool operator==(const Answer &) const = default;
    };

    Kind kind = Kind::Batch;
    std::string name{}; ///< Of its files, or its concept. The first step's is the model's.

    /// What was given.
    std::string model{};
    std::string evidence{};
    std::string truth{};
    std::set<std::string> predicates{}; ///< To predict.
    std::set<std::string> open{};
    std::set<std::string> closed{};
    std::string strategy{};
    double structureThreshold = 1;
    int seed = 1;

    /// The knowledge list afterwards. A question about a model that is there already has no vocabulary.
    std::string vocabulary{};
    std::string newConstants{};
    std::vector<Category> categories{};

    std::vector<Answer> answers{};
    std::optional<double> error{}; ///< The largest standard error, if the answers were sampled.

    bool hasKnowledge() const { return !vocabulary.empty(); }
    bool hasAnswers() const { return kind == Kind::Concept || kind == Kind::Question; }

    void keep(const markov::KnowledgeList &list, const markov::Domains &constants, const std::set<int> &retrained = {});
    void keep(const std::vector<markov::Marginal> &marginals);
    /// Of the soft formulas, by their text.
    std::map<std::string, double> weights() const;
    /// These throw `Error` if the text is damaged.
    markov::Model readVocabulary() const;
    std::vector<markov::Marginal> marginals() const;
    markov::Exam exam() const;

    bool operator==(const Weighing &) const = default;
};

const std::string &nameOf(const ModelRecord &model);
/// Null if there is none up to that revision.
const ModelRecord::Step *latestStep(const ModelRecord &model, bool (Weighing::*fits)() const,
                                    RevisionId upTo = INT32_MAX);
/// As it stood after a revision. Throws `Error`.
markov::KnowledgeList knowledgeOf(const ModelRecord &model, RevisionId upTo = INT32_MAX);

} // namespace meno

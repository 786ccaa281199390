#pragma once

#include "core/base/work.h"
#include "core/induction/search_tree.h"
#include "core/induction/task.h"

namespace meno {

struct Confusion
{
    int truePositives = 0;
    int falsePositives = 0;
    int falseNegatives = 0;
    int trueNegatives = 0;

    /// `covered` is the sorted indexes of the examples that are taken to be true.
    static Confusion of(const Examples &examples, const std::vector<int> &covered);

    int total() const { return truePositives + falsePositives + falseNegatives + trueNegatives; }
    double accuracy() const;

    bool operator==(const Confusion &) const = default;
};

struct LearnedRule
{
    Clause clause;
    std::map<std::string, std::string> types; ///< Of its variables, from the modes.
    std::vector<int> covers;                  ///< Indexes of the task's examples, rising.

    bool operator==(const LearnedRule &) const = default;
};

/// The examples that any of the rules covers, rising.
std::vector<int> coveredBy(const std::vector<LearnedRule> &rules);

/// What RDT, GRENDEL and GRDT are given in place of modes, as the user wrote it.
struct GrammarBias
{
    static constexpr const char *usualAccept = "pos >= 1, neg =:= 0";

    std::string name{}; ///< Of the grammar, for messages.
    std::string grammar{};
    std::string accept{};    ///< `usualAccept` if empty.
    std::string prune{};     ///< Besides what can no longer be accepted.
    int mostRecorded = 2000; ///< Hypotheses in the search tree, besides the ways to rules.

    bool operator==(const GrammarBias &) const = default;
};

struct LearningRequest
{
    Method method = Method::Progol;
    SettingTexts settings{}; ///< These override the task's own.
    int folds = 0;           ///< Of a cross-validation, if 2 or more.
    int seed = 1;
    GrammarBias bias{}; ///< If the method `usesGrammar`.

    bool operator==(const LearningRequest &) const = default;
};

/// One run of one learner on one task. Examples that no rule covers count as missed: none is memorised as a fact.
struct Learning
{
    LearningRequest request;
    std::vector<LearnedRule> rules{};
    Confusion train{};
    Confusion test{};               ///< Empty if the task has no test examples.
    std::vector<Confusion> folds{}; ///< On the examples held out. Fewer than asked for if the work was stopped.
    std::int64_t nodes = 0;         ///< Clauses tried for `rules`.
    double seconds = 0;
    bool stopped = false;
    SearchTree tree{}; ///< If the method `usesGrammar`.

    std::vector<int> covered() const { return coveredBy(rules); }
    double meanAccuracy() const; ///< Over the folds.
    double standardError() const;

    bool operator==(const Learning &) const = default;
};

/// The state of a search, for whoever watches. Its counts are over the examples not yet covered.
struct Prospect
{
    Clause clause;
    std::map<std::string, std::string> types;
    int positives = 0;
    int negatives = 0;
};

struct Watcher
{
    std::function<void(const Prospect &)> onBetter{};                 ///< The best clause of the search under way.
    std::function<void(const std::vector<LearnedRule> &)> onTheory{}; ///< All the rules so far.
};

/// Learns a theory, and cross-validates if asked to: fold k holds out every Kth positive and every Kth negative,
/// starting at the kth. When stopped it gives the rules so far. It warns if there are no negatives, if a background
/// predicate loops or throws, and of the likely reason if nothing is learned. Throws `Error`, or `prolog::Refusal`.
Learning learn(const Task &task, const LearningRequest &request, const Work &work = {}, const Watcher &watcher = {});

/// Whether a clause calls the predicate that it defines. Such a theory is run, and exported, with tabling.
bool isRecursive(const Clause &clause);

} // namespace meno

#pragma once

#include "core/markov/knowledge_list.h"
#include "core/markov/strategy.h"
#include "core/markov/structure_learning.h"
#include "core/markov/weight_learning.h"

namespace meno::markov {

/// What one step brings: declarations and formulas, evidence, or both. It is a world of its own.
struct Batch
{
    Model model{};
    Evidence evidence{};
};

/// What a batch has that the knowledge list did not.
struct Novelty
{
    std::vector<std::string> predicates{};
    std::vector<std::string> domains{};
    Domains constants{};
    int formulas = 0;
    double knownShare = 1; ///< Of its predicates, domains, constants and formulas.
};

struct UpdateSettings
{
    Strategy strategy{};
    WeightSettings weights{};
    /// Structure is learned if at least this share of a batch is known; so never, if it is above 1.
    double structureThreshold = 1;
    StructureSettings structure{};
};

struct Update
{
    KnowledgeList list;
    Novelty novelty{};
    std::set<int> retrained{}; ///< Categories. The others have their weights bit for bit.
    bool soughtStructure = false;
    std::vector<std::string> clausesFound{};
};

/// One step of MLN-CLA. Throws `Error`, also when stopped.
Update updated(KnowledgeList list, const Batch &batch, const UpdateSettings &settings, const Work &work = {});

} // namespace meno::markov

#pragma once

#include "core/markov/model.h"

namespace meno::markov {

struct Triplet
{
    Formula formula; ///< With its weight, unless it is hard.
    double evidence = 0;
};

/// How many atoms of each predicate are known to be true or false.
using AtomCounts = std::map<std::string, int>;

AtomCounts atomCountsIn(const Evidence &evidence);
/// The paper's z: the atoms whose predicate the formula has.
double evidenceCountOf(const Formula &formula, const AtomCounts &counts);

/// The formulas about one set of domains.
struct KnowledgeCategory
{
    int id = 0;
    std::set<std::string> domains;
    std::vector<Triplet> triplets{};
};

/// All that MLN-CLA has learned so far. No category's domains are among another's.
struct KnowledgeList
{
    Model vocabulary{};  ///< The declarations, the constants that models have listed, and the templates.
    Domains constants{}; ///< Every one that has been met.
    std::vector<KnowledgeCategory> categories{}; ///< Oldest first.

    /// Of a model without templates, whose weights rest on these atoms.
    static KnowledgeList of(const Model &model, const AtomCounts &counts = {});

    /// Puts each in the smallest category that has all its domains, and of those the oldest; or else in a new one,
    /// which takes in those that it covers.
    void add(std::vector<Triplet> triplets);

    /// For inference. It has no objects but those that a model has listed or a formula has.
    Model model() const;
};

} // namespace meno::markov

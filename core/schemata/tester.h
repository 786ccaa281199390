#pragma once

#include "core/schemata/bindings_memo.h"
#include "core/schemata/refinement_operator.h"

namespace meno {

/// A derivation in a search. What is found out about it starts from what is known of its parent, which must outlive it.
struct SearchPoint
{
    Derivation derivation;
    DerivationStep step = DerivationStep::Other;
    SearchPoint *parent = nullptr;
    int depth = 0;
    Symbol constant = noSymbol; ///< That the step chose.

    std::optional<Cover> covered{};
    SharedBindings known{}; ///< For the examples, of the live variables only.
    SharedBindings open{};  ///< For any conclusion at all.
    bool hasTooManyConclusions = false;
    std::optional<std::uint64_t> situation{};

    HypothesisCounts counts{};
    SearchOutcome outcome = SearchOutcome::Refined;
    bool isTested = false;
    int entry = -1; ///< In the search tree.
};

/// Counts what hypotheses cover. An example that is both positive and negative is known, but counts as neither.
class HypothesisTester
{
public:
    HypothesisTester(Relations &relations, Coverage &coverage, const Cover &positives, const Cover &negatives,
                     std::string grammarName);

    const Cover &positives() const { return m_positives; }
    int exampleCount() const { return static_cast<int>(m_labels.size()); }
    bool isPositive(int example) const { return m_labels[example] > 0; }

    /// For a search that derives the same clauses over and over, as RDT does from schemata that begin alike.
    void rememberBindings() { m_memo.enable(); }

    const Cover &coverOf(SearchPoint &point);
    const Bindings &bindingsOf(SearchPoint &point);
    /// Among all the engine's examples, those held out too.
    Cover coverAmongAll(SearchPoint &point);
    /// All but `predicted`.
    HypothesisCounts countsOf(const Cover &cover) const;
    /// Unless it `isNeeded`, it stays uncounted where that would take long.
    int predictedBy(SearchPoint &point, bool isNeeded);

    /// The values worth trying for the first constant to be learned. Nothing if the clause does not mention it.
    std::optional<std::vector<Symbol>> constantsFor(SearchPoint &point);
    /// Equal for points below which the grammar would find rules that cover the same.
    std::uint64_t situationOf(SearchPoint &point, bool withPredictions);

private:
    Bindings bindingsFromParent(SearchPoint &point);
    Bindings replayed(const Derivation &derivation, const Cover &examples);
    Bindings extended(const Bindings &bindings, const DerivedPremise &premise, const std::vector<int> &kept) const;
    const Bindings *openBindingsOf(SearchPoint &point, int most);
    std::optional<Bindings> openBindingsFromParent(SearchPoint &point, const std::vector<int> &kept, int most);
    std::optional<Bindings> extendedOpenly(const Bindings &bindings, const Derivation &derivation, int index,
                                           const std::vector<int> &kept, int most);
    std::vector<Symbol> valuesIn(SearchPoint &point, Argument variable, bool onlyPositives);
    int countOfValuesAt(const Literal &head, int slot);

    Relations &m_relations;
    Coverage &m_coverage;
    std::string m_grammarName;
    Cover m_examples; ///< Each atom once.
    Cover m_others;   ///< The rest of the engine's.
    Cover m_positives;
    std::vector<signed char> m_labels;
    BindingsMemo m_memo;
    int m_total = 0;
    std::int64_t m_openTuples = 0;
    std::map<std::pair<int, int>, int> m_valueCounts;
};

} // namespace meno

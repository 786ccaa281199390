#pragma once

#include "core/coverage/bindings.h"
#include "core/schemata/expansion.h"
#include "core/schemata/relations.h"

#include <deque>

namespace meno {

/// How a derivation differs from the one that it came from.
enum class DerivationStep : std::uint8_t {
    None,     ///< The clause is the same.
    Premise,  ///< It has one more.
    Constant, ///< The first constant to be learned was chosen, and the rest is as it was.
    Other,    ///< Variables were bound.
};

struct RefinedDerivation
{
    Derivation derivation;
    DerivationStep step = DerivationStep::Other;
    Symbol constant = noSymbol;
};

/// Specialises hypotheses by the grammar: expands up to the next premise and instantiates its predicate variable.
///
/// What is left of a derivation is a state, and its moves are worked out on terms only once. A step of the search then
/// copies a few numbers.
class RefinementOperator
{
public:
    RefinementOperator(GrammarExpander &expander, Relations &relations, Warn warn);

    /// Nothing if its conclusion cannot be of the target.
    std::optional<Derivation> startOf(const Production &production);
    /// Of one that is not finished. Throws `Error` for a premise that no rule may have. Given its bindings, it
    /// leaves out most of those that would cover nothing.
    std::vector<RefinedDerivation> refinementsOf(const Derivation &derivation, const Bindings *bindings = nullptr);
    /// Its head lists the variables for the links. All are named as by `SententialForm::normalise`.
    const SententialForm &formOf(int state) const { return m_states[state].form; }

private:
    /// Its variables are the links of the state that it leaves, and after those new ones.
    struct Move
    {
        std::vector<Argument> values{}; ///< What becomes of each link. Empty if all stay as they are.
        std::optional<DerivedPremise> premise{};
        bool isChosen = false; ///< A predicate variable was instantiated, so the sorts must fit.
        int next = Derivation::finished;
        std::vector<Argument> links{};
        int variables = 0;
    };

    struct State
    {
        SententialForm form;
        std::optional<std::vector<Move>> moves{};
    };

    const std::vector<Move> &movesOf(int state);
    void addMoves(SententialForm form, bool isChosen, std::vector<Move> &moves);
    std::vector<Argument> valuesOf(const Terms &links, std::vector<std::string> &variables, int line);
    std::optional<DerivedPremise> premiseOf(const GrammarItem &item, std::vector<std::string> &variables);
    int stateOf(std::vector<GrammarItem> rest, const std::vector<std::string> &variables, std::vector<Argument> &links);
    std::optional<RefinedDerivation> after(const Move &move, const Derivation &derivation);
    bool isInVain(const Move &move, const Derivation &derivation, const Bindings &bindings);
    bool bindInputs(DerivedPremise &premise, Derivation &derivation);
    Place placeOf(int line) const { return {m_expander.grammar().name, line}; }
    void warnOnce(int line, const Message &cause, const Message &remedy);

    GrammarExpander &m_expander;
    Relations &m_relations;
    Warn m_warn;
    Literal m_probe;
    std::deque<State> m_states;
    std::unordered_map<std::uint64_t, int> m_stateNumbers; ///< By shape.
    std::set<std::pair<int, std::string>> m_warned;
};

} // namespace meno

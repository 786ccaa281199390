#pragma once

#include "core/schemata/grammar.h"

namespace meno {

/// A sentential form. Whatever a derivation binds shows in `head`, and in all the items.
struct SententialForm
{
    Term head;
    std::vector<GrammarItem> items;
    std::size_t done = 0; ///< The items before this are derived to the end.

    bool isFinished() const { return done == items.size(); }
    /// Equal for forms that differ only in their lines and the names of variables.
    std::uint64_t shape() const;
    /// In order of appearance.
    std::vector<std::string> variables() const;
    void substitute(const Substitution &substitution);
    /// Names the variables by number, in order of appearance.
    void normalise();
};

/// Leftmost derivation in a grammar.
class GrammarExpander
{
public:
    /// Lazy macros see the grammar's own clauses and `background`. Both must outlive it.
    GrammarExpander(const Grammar &grammar, const prolog::Clauses &background, prolog::Trust trust);

    const Grammar &grammar() const { return m_grammar; }
    void setStop(std::stop_token stop) { m_stop = std::move(stop); }

    /// Every way to go on until a premise is next or nothing is. A macro about a predicate variable that a premise
    /// before it leaves open is passed over, to be run once that has a value.
    /// Throws `Error` for a macro that misbehaves, `prolog::Refusal`, and `Interruption`.
    std::vector<SententialForm> toNextPremise(SententialForm form);

private:
    std::vector<SententialForm> byProductions(const SententialForm &form);
    std::vector<SententialForm> byMacro(const SententialForm &form);
    prolog::Program &program();

    const Grammar &m_grammar;
    const prolog::Clauses &m_background;
    prolog::Trust m_trust;
    std::stop_token m_stop;
    std::optional<prolog::Program> m_program;
    std::int64_t m_renamings = 0;
};

/// Equal for terms that differ only in the names of variables. Those that are not yet among `names` are added.
std::uint64_t shapeOf(const Term &term, std::vector<std::string> &names);

/// The most general unifier, with no bound variable left in its values.
std::optional<Substitution> unifierOf(const Term &left, const Term &right);

} // namespace meno

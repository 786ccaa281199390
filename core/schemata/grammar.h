#pragma once

#include "core/prolog/program.h"
#include "core/prolog/reader.h"

namespace meno {

/// One element of a production's body.
struct GrammarItem
{
    enum class Kind : std::uint8_t { Premise, Nonterminal, Macro };

    Kind kind;
    Term term;
    int line = 0; ///< Of its production.

    /// With its brackets or braces.
    Term written() const;
};

/// One for `rule(Conclusion, Learnable)` starts a derivation. If it has no nonterminal, it is a rule schema.
struct Production
{
    Term head;
    std::vector<GrammarItem> body;
    int line = 0;

    bool isStart() const { return head.is("rule", 2); }
};

/// Every nonterminal is defined and can end, and none comes back to itself without a premise on the way.
struct Grammar
{
    std::string name;
    std::vector<Production> productions{};
    std::vector<prolog::Rule> helpers{}; ///< Plain clauses, for the lazy macros.
};

/// Nothing is run. Throws `Error` for the first of `faultsOfGrammar`.
Grammar readGrammar(const prolog::Source &source);
/// In the order of their lines. A syntax error hides the others.
std::vector<Diagnostic> faultsOfGrammar(const prolog::Source &source);

std::string text(const Production &production);
/// Adds the arguments of each `call/N` whose predicate is known to that predicate.
Term withCallsResolved(Term goal);
/// The first `call/N` of a predicate variable in a premise, or null.
const Term *openCallIn(const Term &premise);

/// The grammars that come with Meno. The first line of each is a comment that says what it is for.
const std::vector<prolog::Source> &readyMadeGrammars();
/// Null if there is none of that name.
const prolog::Source *readyMadeGrammar(const std::string &name);

} // namespace meno

#pragma once

#include "core/logic/fact_store.h"

#include <functional>
#include <stop_token>

namespace meno {

/// The native matcher: a conjunction of goals compiled against a fact store and run left to right, as Prolog would.
///
/// A goal is a literal whose arguments are variables or ground, a comparison (see `comparisonHolds`), a negation
/// `\+ Goals`, or a test of identity: `\+ memberchk(X, [Y, …])`, or `meno_apart(X, [Y, …])`, which holds when X shares
/// no object with any Y. `meno_at_least(N, Goals)` holds when the goals have N solutions or more.
/// `X @< Y` only serves to break symmetry, so it uses the symbols' order and not Prolog's.
class Query
{
public:
    /// The symbol of each variable, by `slotOf`.
    using Bindings = std::vector<Symbol>;
    /// Returns whether to go on.
    using Visit = std::function<bool(const Bindings &)>;

    enum class Outcome : std::uint8_t { Exhausted, Ended, Cut };

    struct Limits
    {
        std::int64_t steps = INT64_MAX; ///< Rows tried.
        std::stop_token stop;
    };

    /// The store must outlive the query.
    Query(const FactStore &store, const Terms &goals);

    int slotOf(const std::string &variable) const;
    Substitution substitution(const Bindings &bindings) const;

    /// `Ended` if `visit` ended the search, `Cut` if the limits did.
    Outcome forEach(const Visit &visit, const Limits &limits) const;
    std::optional<Substitution> first(const Limits &limits) const;

private:
    struct Argument
    {
        int slot = -1;
        Symbol constant = noSymbol;
        bool binds = false; ///< This is the variable's first occurrence.
    };

    struct Step
    {
        enum class Kind : std::uint8_t { Literal, Distinct, Apart, Precedes, Comparison, Negation, AtLeast };

        Kind kind = Kind::Literal;
        const Relation *relation = nullptr;
        std::vector<Argument> args;
        std::vector<int> keyColumns; ///< Those known before the step runs.
        Term comparison;
        std::vector<Step> inner; ///< Of a negation or a count.
        int count = 0;
    };

    class Search;

    std::vector<Step> compile(const Terms &goals, std::vector<std::string> bound);
    Step compileLiteral(const Term &goal, std::vector<std::string> &bound) const;
    Step compileTest(const Term &goal, const std::vector<std::string> &bound);
    Argument argument(const Term &term) const;

    const FactStore &m_store;
    std::vector<std::string> m_variables;
    std::vector<Step> m_steps;
};

} // namespace meno

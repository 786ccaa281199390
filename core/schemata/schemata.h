#pragma once

#include "core/schemata/expansion.h"

namespace meno {

/// Yields a grammar's rule schemata by their number of premises, each once.
class SchemaGenerator
{
public:
    explicit SchemaGenerator(GrammarExpander &expander);

    /// Those with no premise, then at the next call those with one, and so on.
    std::vector<Production> next();
    bool hasMore() const { return !m_forms.empty(); }
    /// Whether the next length has too many beginnings to go on.
    bool isSwamped() const;

private:
    GrammarExpander &m_expander;
    std::vector<SententialForm> m_forms;
};

/// The first schemata that a grammar yields, in the paper's style: `Goal(X,#Kind) :- P(X), Q(X).`, where `#` marks a
/// constant to be learned. Lazy macros run in the sandbox, beside `background`. Throws `Error`.
std::vector<std::string> firstSchemata(const prolog::Source &grammar, int count, const prolog::Clauses &background = {},
                                       const Work &work = {});

/// Whether a substitution of its variables, those for predicates too, makes one schema a part of the other.
bool isMoreGeneralSchema(const Production &general, const Production &special);

} // namespace meno

#pragma once

#include "core/schemata/expansion.h"

namespace meno {

/// Rule schemata, the shortest first, each once.
struct Schemata
{
    std::vector<Production> all{};
    int length = 0;       ///< None with up to this many premises is missing.
    bool hasMore = false; ///< The grammar may yield longer ones.
};

/// Goes on to the next length until there are `enough` schemata, or they would be longer than `longest`.
Schemata schemataOf(GrammarExpander &expander, int longest, int enough);

/// The first schemata that a grammar yields, in the paper's style: `Goal(X,#Kind) :- P(X), Q(X).`, where `#` marks a
/// constant to be learned. Lazy macros run in the sandbox, beside `background`. Throws `Error`.
std::vector<std::string> firstSchemata(const prolog::Source &grammar, int count, const prolog::Clauses &background = {},
                                       const Work &work = {});

/// Whether a substitution of its variables, those for predicates too, makes one schema a part of the other.
bool isMoreGeneralSchema(const Production &general, const Production &special);

} // namespace meno

#pragma once

#include "core/base/random.h"
#include "core/revision/goals.h"
#include "tests/support/fixtures.h"

namespace meno::test {

inline ClauseSet clausesIn(const std::string &program)
{
    return mapped(prolog::read({"test", program}),
                  [](const auto &statement) { return Clause::fromTerm(statement.term); });
}

inline std::string programOf(const ClauseSet &clauses)
{
    return joined(mapped(clauses, [](const Clause &clause) { return text(clause); }), " ");
}

inline std::string outcomeOf(Operation operation, const std::string &clauses, const std::string &background = {})
{
    return programOf(rewritten({operation, clausesIn(clauses), clausesIn(background)}).clauses);
}

/// Over `p/1`, `q/2`, `r/2`, the function `f/1`, two constants and some variables.
inline Clause randomClause(Random &random, int literals, int variables)
{
    const auto simple = [&] {
        return random.between(0, 7) == 0 ? atom(random.between(0, 1) == 0 ? "a" : "b")
                                         : variable(variableName(random.between(0, variables - 1)));
    };
    const auto argument = [&] { return random.between(0, 9) == 0 ? compound("f", {simple()}) : simple(); };
    Clause clause{compound("h", {simple()}), {}};
    while (std::ssize(clause.body) < literals) {
        const int kind = random.between(0, 4);
        clause.body.push_back(kind == 0 ? compound("p", {argument()})
                                        : compound(kind < 4 ? "q" : "r", {argument(), argument()}));
    }
    return clause;
}

} // namespace meno::test

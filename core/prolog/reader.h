#pragma once

#include "core/base/work.h"
#include "core/logic/clause.h"

#include <optional>

namespace meno::prolog {

/// Decoded text, and the name that messages give it.
struct Source
{
    std::string name;
    std::string text;
};

struct Statement
{
    Term term;
    int line = 0;
};

/// Every term of the source. Nothing is run. Throws `Error` at the first syntax error, and when stopped.
std::vector<Statement> read(const Source &source, const Work &work = {});

/// Passes on each term as soon as it is read, so `visit` may add to the `operators`: terms `op(Priority, Type, Name)`.
void forEachStatement(const Source &source, const Terms &operators, const std::function<void(Statement &)> &visit,
                      const Work &work = {});

/// The clause that `Head --> Body` stands for. Nothing if it is malformed.
std::optional<Clause> translatedGrammarRule(const Term &rule);

/// One term, with or without its full stop.
Term readTerm(const std::string &text);
Clause readClause(const std::string &text);

/// What stock Prolog makes of a predicate's name.
enum class Standing : std::uint8_t {
    Free,
    Provided, ///< It has one, such as `member/2`, which a program may replace.
    Reserved, ///< No program may define it, such as `length/2`.
};

Standing standingOf(const Predicate &predicate);

} // namespace meno::prolog

#pragma once

#include "core/base/work.h"
#include "core/logic/clause.h"

#include <optional>

namespace meno::prolog {

/// A clause that someone wrote in plain Prolog, and where.
struct Rule
{
    Clause clause;
    Place place;
};

enum class Trust : bool { Sandboxed, Trusted };

/// Thrown for a call that the sandbox does not allow, so that the window can offer to trust the file.
class Refusal : public Error
{
public:
    using Error::Error;
};

/// The ground answers to `goals`, given `rules` and `facts`.
///
/// Every goal has a budget of inferences. One that exceeds it, or raises an error, is reported as a warning and
/// gives no answers. Unless trusted, the rules may call only each other and an allow-list of pure built-ins.
Terms derive(const std::vector<Rule> &rules, const Terms &facts, const Terms &goals, Trust trust, const Work &work);

/// `name(_, …)` for each predicate that the rules define.
Terms goalsFor(const std::vector<Rule> &rules);

/// An example with variables in place of its values, and the values that it has.
struct OpenExample
{
    Term head;
    Terms facts;
    Substitution values;
};

/// Which of `goals` the rules force on the example's variables, by constraint solving over the rationals.
/// Nothing if the rules do not accept the example. The rules are interpreted, never run.
std::optional<std::vector<int>> entailed(const std::vector<Rule> &rules, const OpenExample &example,
                                         const Terms &goals);

} // namespace meno::prolog

#pragma once

#include "core/prolog/program.h"

namespace meno::prolog {

/// The ground answers to `goals`.
///
/// Every goal has a budget of inferences. One that exceeds it, or raises an error, is reported as a warning and
/// gives no answers.
Terms derive(const Clauses &clauses, const Terms &goals, Trust trust, const Work &work);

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

/// Facts that, with the `known` ones, make the rules prove `goal`. Objects that have to be made up are named after
/// `stem`. Nothing if none are found.
std::optional<Terms> supportFor(const Term &goal, const std::vector<Rule> &rules, const Terms &known,
                                const std::string &stem);

} // namespace meno::prolog

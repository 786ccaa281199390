#pragma once

#include "core/logic/term.h"

#include <functional>
#include <stop_token>

namespace meno::prolog {

/// Returns whether to look for another solution.
using OnSolution = std::function<bool(Term)>;

/// Calls `name(inputs…, Output)` of resources/prolog/engine.pl and passes on each Output.
///
/// The first call starts SWI-Prolog. Any thread may call: each gets an engine of its own.
/// Inputs share variables by name. In an Output of the form
/// `term(Line, Term, Names)` the variables get their Names. Returns early when `stop` is requested.
void solve(const std::string &name, const Terms &inputs, const OnSolution &onSolution,
           const std::stop_token &stop = {});

/// The text of resources/prolog/engine.pl.
std::string_view engineSource();

/// Keeps an engine on this thread for as long as it lives, which makes each `solve` far cheaper.
class Engine
{
public:
    Engine();
    ~Engine();
    Engine(const Engine &) = delete;
    Engine &operator=(const Engine &) = delete;

    int id() const { return m_id; }

private:
    int m_id;
};

/// The deepest nesting, and so the longest list, that a term may have. A deeper Output arrives as `too_deep(Line)`.
constexpr int maxTermDepth = 2000;

} // namespace meno::prolog

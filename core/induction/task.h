#pragma once

#include "core/induction/mode.h"
#include "core/induction/settings.h"
#include "core/prolog/program.h"

namespace meno {

/// A ground atom of the target predicate, and whether it is true.
struct LabelledAtom
{
    Term atom;
    bool positive = true;

    bool operator==(const LabelledAtom &) const = default;
};

using Examples = std::vector<LabelledAtom>;

/// What a rule learner is given, whichever kind of file it came from.
struct Task
{
    std::string name;
    Predicate target;
    Examples examples; ///< In the order given, which picks the seeds.
    Examples tests;    ///< Scored after learning.

    /// No clause of the target is here. A predicate that has a rule, or a fact with a variable, has all its clauses
    /// among the rules, in their order; the facts are those of the other predicates.
    prolog::Clauses background;

    std::vector<Mode> headModes;
    std::vector<Mode> bodyModes;   ///< Those that may be used. One of the target allows recursion.
    std::set<Predicate> symmetric; ///< The order of their two arguments does not matter.
    std::set<Predicate> lazy;      ///< Their constants are worked out from the examples covered, during the search.
    SettingTexts settings;         ///< The task's own, all valid.
    bool isDatalog = false;        ///< A rule must say something of each variable of its head.

    prolog::Trust trust = prolog::Trust::Sandboxed;
};

} // namespace meno

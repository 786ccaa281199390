#pragma once

#include "core/blocks/structure.h"
#include "sessions/plan_commands.h"
#include "sessions/state.h"

namespace meno {

/// What a person asks of a new instance.
struct Wishes
{
    Substitution parameters{};
    prolog::Source domain{}; ///< These two have no name if there is none.
    prolog::Source problem{};
    planning::Typeds choices{};

    /// With the domain and the problem that the concept was taught in, if any.
    static Wishes usualFor(const State &state, int conceptId);
};

/// A taught concept with new parameters, and the plan that makes it.
struct Realisation
{
    Clause instance;
    std::string domain{};       ///< How to draw it.
    blocks::Structure blocks{}; ///< If it was taught from them.
    Plan plan{};
    Terms steps{};                          ///< Of that plan, if a planning domain gave them. They were replayed.
    std::optional<Diagnostic> noPlan{};     ///< Why that domain gave none; the plan is then the generic one.
    std::map<std::string, Terms> objects{}; ///< By type: the problem's that could be chosen.

    /// The instance to draw and to describe, with each symmetric fact once.
    Definition definition() const;
    /// As a scene to keep in the session, under a name that it does not have yet.
    std::shared_ptr<const Input> asScene(const State &state) const;
};

/// A number if it reads as one, and else a name.
Term parameterValue(const std::string &word);

/// Throws `Error` if no instance meets the wishes.
Realisation realise(const State &state, int conceptId, const Wishes &wishes, const Work &work = {});

} // namespace meno

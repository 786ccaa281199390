#pragma once

#include "core/prolog/sandbox.h"
#include "core/teaching/question.h"

namespace meno {

/// A teacher who knows the concept as a Prolog program, and answers truthfully.
class SimulatedTeacher
{
public:
    /// The rules may use `equal/2`, `greater/2`, `sub/3`, `sum/3` and `times/3` without defining them.
    /// Throws `Error` if they do not accept the example.
    SimulatedTeacher(std::vector<prolog::Rule> target, Generalisation example,
                     prolog::Trust trust = prolog::Trust::Sandboxed);

    Answer answer(const Question &question, const Work &work = {}) const;

private:
    std::optional<std::vector<int>> entailed(const Constraints &options) const;

    std::vector<prolog::Rule> m_target;
    Generalisation m_example;
    prolog::Trust m_trust;
};

} // namespace meno

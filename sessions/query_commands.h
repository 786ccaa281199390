#pragma once

#include "sessions/state.h"

namespace meno {

struct QueryResult
{
    std::vector<std::string> variables; ///< In order, but for those that start with an underscore.
    prolog::Program::Answers answers;   ///< The arguments of each are the variables' values. None comes twice.
    std::vector<Predicate> unknown;     ///< Called, but defined nowhere, and so false.
};

constexpr int mostQueryAnswers = 100;

/// Asks Prolog about a scene or a task, and the library's concepts, always in the sandbox. A discovered concept is
/// `name(Object)`, true of each part of an instance, and `concept_instance(Name, Objects)` gives whole instances.
/// Throws `Error` for text that is no goal, and `prolog::Refusal`.
QueryResult queryIn(const State &state, RevisionId sceneOrTask, const std::string &question, const Work &work = {});

} // namespace meno

#pragma once

#include "core/induction/learning.h"

namespace meno {

/// The part of `learn` for RDT, GRENDEL and GRDT.
Learning learnByGrammar(const Task &task, const LearningRequest &request, const Work &work, const Watcher &watcher);

/// Throws the `Error` that learning would throw for a faulty grammar or criterion.
void checkBias(const GrammarBias &bias);

} // namespace meno

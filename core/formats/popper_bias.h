#pragma once

#include "core/induction/task.h"
#include "core/prolog/reader.h"

namespace meno {

/// Gives a task, which has its background and examples, the modes and settings that a Popper bias comes to.
/// Types and directions that the bias leaves out are taken from the data. Warns of each statement that is ignored.
void applyPopperBias(const prolog::Source &bias, Task &task, const Work &work);

} // namespace meno

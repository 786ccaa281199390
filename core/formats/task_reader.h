#pragma once

#include "core/formats/task_files.h"
#include "core/induction/task.h"

namespace meno {

/// Reads the task that starts at this file, which is the first that it opens: Aleph's `NAME.b`, Popper's bias or
/// examples, or a file that has all in one. Warns of what looks wrong. Throws `Error`.
Task readTask(const std::string &mainFile, TaskFiles &files, const Work &work = {});

} // namespace meno

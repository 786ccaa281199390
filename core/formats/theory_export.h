#pragma once

#include "core/concepts/library.h"
#include "core/induction/learning.h"

namespace meno {

/// A learned theory as a program that stock SWI-Prolog loads beside the task's background. Those of the `concepts`
/// that its rules use come with it.
std::string theoryText(const Task &task, const Learning &learning, const Library &concepts);

} // namespace meno

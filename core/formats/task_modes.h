#pragma once

#include "core/base/work.h"
#include "core/formats/task_draft.h"

namespace meno {

/// Leaves the draft's task with the modes that it is learned with: those that the determinations allow, or proposed
/// ones if it has none. The task must have its target and examples.
void settleModes(TaskDraft &draft, const Work &work);

/// Warns of modes that can never be used, and of the calls to nothing that they lead to.
void checkModes(const TaskDraft &draft, const Work &work);

/// Whether a warning only says that modes were proposed, which is nothing to a learner that follows a grammar.
bool isNoteOfProposal(const Diagnostic &warning);

/// The directive that declares a mode.
std::string declarationOf(const Mode &mode, bool isHead);

} // namespace meno

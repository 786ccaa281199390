#pragma once

#include "core/induction/learning.h"
#include "sessions/session.h"

namespace meno {

/// Reads a task and the files that it consults: an Aleph stem or any one of its three files, Aleph's one-file form,
/// or a Popper folder or any one of its files. Warns of what looks wrong. Throws `Error`.
std::shared_ptr<const TaskInput> readTaskInput(const std::string &path, const Work &work = {});

/// Whether the window should open this file or folder as a task.
bool looksLikeTask(const std::string &path);

/// The task of telling the marked objects of a scene from the counter-examples: `name(Object)`, with proposed modes.
/// Throws `Error` if the name is taken or no object is marked as an example.
std::shared_ptr<const TaskInput> taskFromMarks(const State &state, RevisionId scene, const std::string &name,
                                               const Terms &examples, const Terms &counterExamples);

Change openingOf(const std::shared_ptr<const TaskInput> &input);
/// Commits the task unless the session has it already. Returns its id either way.
RevisionId addTask(Session &session, const std::shared_ptr<const TaskInput> &input);

/// The task as it is learned: with the library's concepts as background, and as trusted as the person says.
Task taskWithLibrary(const State &state, RevisionId task, prolog::Trust trust, const Work &work = {});

/// Runs a learner. The change holds the run, and the theory as a concept of the library if it has any rule.
Change learnIn(const State &state, RevisionId task, const LearningRequest &request, prolog::Trust trust,
               const Work &work = {}, const Watcher &watcher = {});

/// Prolog text that stock swipl loads beside the task's background, with the library's concepts that the rules use.
std::string exportTheory(const State &state, RevisionId task, const Learning &learning);

} // namespace meno

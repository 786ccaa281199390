#pragma once

#include "sessions/change.h"
#include "sessions/database.h"

/// Rule-learning tasks and runs as rows, and back. A reader gives null if the revision has none.
namespace meno::tables {

/// A task is kept as the text of its files, and read from them again.
void writeTask(Database &database, RevisionId id, const TaskInput &input);
std::shared_ptr<const TaskInput> readTask(Database &database, RevisionId id);

void writeLearning(Database &database, RevisionId id, const Learning &learning);
std::shared_ptr<const Learning> readLearning(Database &database, RevisionId id);

} // namespace meno::tables

#pragma once

#include "sessions/change.h"
#include "sessions/database.h"

/// The steps of a model in Markov logic as rows, and back.
namespace meno::tables {

void writeWeighing(Database &database, RevisionId id, const Weighing &weighing);
std::shared_ptr<const Weighing> readWeighing(Database &database, RevisionId id);

} // namespace meno::tables

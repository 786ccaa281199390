#pragma once

#include "sessions/change.h"
#include "sessions/database.h"

/// The legs of a robot's run as rows, and back.
namespace meno::tables {

void writeLeg(Database &database, RevisionId id, const Leg &leg);
std::shared_ptr<const Leg> readLeg(Database &database, RevisionId id);

} // namespace meno::tables

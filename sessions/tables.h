#pragma once

#include "sessions/change.h"
#include "sessions/database.h"

/// Revisions as rows of the tables in schema.sql, and back.
namespace meno::tables {

void write(Database &database, const Revision &revision, const Change &change);

std::vector<Revision> readRevisions(Database &database);
Change readChange(Database &database, const Revision &revision);

/// NULL for revision 0.
Database::Value reference(RevisionId id);

} // namespace meno::tables

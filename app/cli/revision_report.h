#pragma once

#include "core/revision/rewriting.h"
#include "sessions/comparison.h"

#include <QJsonArray>

namespace meno::cli {

QJsonArray jsonOf(const ClauseSet &clauses);
QJsonArray jsonOf(const std::vector<Rewriting::Step> &steps);
QJsonArray jsonOf(const LibraryComparison &comparison);

/// A clause a line.
QString textOf(const ClauseSet &clauses, const QString &indent = {});
QString textOf(const std::vector<Rewriting::Step> &steps);
QString textOf(const LibraryComparison &comparison);

} // namespace meno::cli

#pragma once

#include "core/concepts/concept.h"

#include <QJsonObject>

namespace meno::cli {

QJsonObject jsonOf(const Concept &entry);
/// Its name with a remark, its sentence and its clauses.
QString textOf(const Concept &entry, const QString &remark);

} // namespace meno::cli

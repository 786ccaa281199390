#pragma once

#include "sessions/weighing.h"

#include <QJsonArray>
#include <QJsonObject>

namespace meno::cli {

/// `marginals`, and `reasons` if they are asked for.
QJsonObject jsonOf(const std::vector<Weighing::Answer> &answers, bool withReasons);
QString textOf(const std::vector<Weighing::Answer> &answers, bool withReasons);

QJsonArray jsonOf(const std::vector<Weighing::Category> &categories);
/// Each category's heaviest formulas; or those that moved most since `before`, if it is not null.
QString textOf(const Weighing &step, const Weighing *before);

/// What a batch brought that was new.
QJsonObject jsonOf(const markov::Update &update);
QString textOf(const markov::Update &update);

} // namespace meno::cli

#pragma once

#include "sessions/classroom/engine.h"
#include "sessions/state.h"

namespace meno::classroom {

/// Adds a lesson's result to the library, with the rules that it calls. Nothing there is replaced: a name that is
/// taken gets a number. The change has no concepts if the library has them all. Throws `Error`.
Change keepResult(const State &state, const Showing &result, const QString &title);
/// What the user is told of such a change.
QString noteOn(const Change &kept);

} // namespace meno::classroom

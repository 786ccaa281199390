#pragma once

#include "core/teaching/lesson_settings.h"
#include "sessions/change.h"

namespace meno {

/// A lesson's settings as its first revision stores them, and back. They are all that a replay needs besides the
/// example and the answers, so they include the user's constraints and habits.
Numbers numbersOf(const LessonSettings &settings);
LessonSettings lessonSettingsIn(Numbers numbers);

} // namespace meno

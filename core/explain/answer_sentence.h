#pragma once

#include "core/teaching/lesson.h"

#include <QString>

namespace meno {

/// What the teacher said in one of a lesson's answers, counted from 0.
QString sentenceForAnswer(const Lesson &lesson, int place);

} // namespace meno

#pragma once

#include "sessions/classroom/slides.h"

#include <QJsonObject>

namespace meno::cli {

/// A lesson's slides, one after another.
QString readableLesson(const classroom::Lecture &lecture, const classroom::Slides &slides);
QJsonObject jsonOfLesson(const classroom::Lecture &lecture, const classroom::Slides &slides);

} // namespace meno::cli

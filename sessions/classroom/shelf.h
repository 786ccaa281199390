#pragma once

#include "sessions/classroom/lecture.h"

#include <QLocale>

namespace meno::classroom {

/// The lessons that come with Meno, in the order of a course. `NAME.de.md` stands in for `NAME.md` in German.
std::vector<Lecture> builtInLectures(const QLocale &locale = {});

/// A built-in lesson, or else a file, whose translations are looked for beside it. Throws `Error`.
Lecture lectureAt(const std::string &nameOrPath, const QLocale &locale = {}, const Warn &warn = {});

bool isLecturePath(const std::string &path);

} // namespace meno::classroom

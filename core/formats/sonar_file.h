#pragma once

#include "core/prolog/reader.h"
#include "core/sonar/situations.h"

/// The readers throw `Error`.
namespace meno {

/// A table with 24 ranges in metres a line, from the back of the robot anticlockwise, and perhaps its action. It has
/// no poses, so the robot is taken to drive `step` metres straight on from each line to the next. If headings number
/// the sensors, the columns may be in any order and among others.
SonarTrace readSonarTable(const prolog::Source &table, double step);

/// A Pioneer's eight front sonars: lines of a time and eight ranges in millimetres, and lines of a time, x and y in
/// millimetres and a heading in tenths of a degree.
SonarTrace readPioneerSonars(const prolog::Source &measurements, const prolog::Source &poses);

/// Lines of `X1,Y1,X2,Y2,CLASS`, where the class is `through`, `through_diagonally` or `other`.
std::vector<Drive> readDrives(const prolog::Source &source);

} // namespace meno

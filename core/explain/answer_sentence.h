#pragma once

#include "core/teaching/lesson.h"

#include <QStringList>

namespace meno {

/// What the teacher said in one of a lesson's answers, counted from 0.
QString sentenceForAnswer(const Lesson &lesson, int place);
/// A part or a literal of the clause, as the first example has it: "the row", "the width of the row is 4".
QString phraseFor(const Term &partOrLiteral, const Generalisation &example);
/// How the generic domain makes an instance whose values are given: each part, then each connection.
QStringList genericStepsFor(const Definition &instance);

} // namespace meno

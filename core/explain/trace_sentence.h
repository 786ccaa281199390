#pragma once

#include "core/logic/clause.h"

#include <QString>

namespace meno {

/// Whether any of the literals is in the vocabulary of sonar traces, negated or not.
bool speaksOfTraces(const Terms &literals);

/// "A sensor hears one wall on a parallel course if over the same period the distance at that sensor is stable."
/// An argument that the rule leaves free is not mentioned. Other predicates are worded as in any rule.
QString traceSentenceFor(const Clause &clause);

/// "sensor 3 hears one wall in trace t1 starting at time 2".
QString traceStatementFor(const Term &literal);

} // namespace meno

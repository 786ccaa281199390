#pragma once

#include "core/logic/clause.h"

#include <QString>

namespace meno {

/// The type of each variable that has one.
using VariableTypes = std::map<std::string, std::string>;

/// "A train is eastbound if the train has a car that is short and closed."
/// A variable is called by its type, and by its letter where the type does not tell it apart.
QString sentenceFor(const Clause &clause, const VariableTypes &types);

/// One literal of a rule, with the values that its variables have so far: "east1 has car c2", "c2 has a load".
QString statementFor(const Term &literal, const VariableTypes &types, const Substitution &values);

} // namespace meno

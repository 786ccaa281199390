#pragma once

#include "core/logic/definition.h"

namespace meno::repair {

using Definitions = std::vector<Definition>;

/// A changed clause, and how great the change is. One plain literal more or less is 1.
struct Edit
{
    Definition definition;
    double cost = 0;
};

using Edits = std::vector<Edit>;

/// A variable whose name is not among `taken`, which it joins.
Term freshVariable(std::vector<std::string> &taken);

/// The same for clauses that differ only in the order of their literals.
std::string keyOf(const Definition &definition);

/// The goals that shared variables join to these, directly or by way of others. Tests join nothing.
Terms goalsLinkedTo(std::vector<std::string> variables, const Terms &body);

} // namespace meno::repair

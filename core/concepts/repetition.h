#pragma once

#include "core/logic/definition.h"
#include "core/logic/symbol_table.h"

namespace meno {

/// The parts of each star or chain, given the matches of its clause: a symbol for each of the definition's objects.
std::vector<std::vector<Symbol>> assembled(const Definition &definition, const std::set<std::vector<Symbol>> &matches);

} // namespace meno

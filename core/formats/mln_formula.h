#pragma once

#include "core/formats/mln_tokens.h"

namespace meno::markov {

/// As much of the statement as makes a formula. Nothing is checked against declarations. These throw `Error`.
Term takeFormula(Tokens &tokens);
/// A variable, a constant, a function's value or a sum.
Term takeValue(Tokens &tokens);

/// Formulas with commas between them, such as the atoms of a question.
Terms readFormulas(const std::string &text);

} // namespace meno::markov

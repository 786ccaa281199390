#pragma once

#include "core/logic/clause.h"

namespace meno {

/// Prolog text that reads back as the same term.
std::string text(const Term &term);
std::string text(const Predicate &predicate);
/// Goals with commas between them.
std::string text(const Terms &goals);
/// One line, with its full stop.
std::string text(const Clause &clause);

/// One goal a line, with variables that occur once marked so that Prolog does not warn of them.
std::string listing(const Clause &clause);

/// For a person: an atom or a string without its quotes.
std::string plainText(const Term &term);

} // namespace meno

#pragma once

#include "core/concepts/concept.h"

#include <stop_token>

/// Absorption and generalisation under object identity, for the concepts that are not plain Prolog. Plain subsumption
/// would let one leg stand for all four.
namespace meno {

/// `whole` with one copy of `part` replaced by a composite. What was said of an object of the copy is then said of the
/// composite, so the result may be more general. The head stays, and no object of `fixed` or of a repeat is taken.
std::optional<Definition> folded(const Definition &whole, const Concept &part, const std::vector<std::string> &fixed,
                                 const std::stop_token &stop = {});

/// A largest connected part of the smallest definition that all the others have too, with a variable where their
/// values differ. A star or a chain counts as its smallest instance. Nothing if they share no literal.
std::optional<Definition> sharedBy(const std::vector<Definition> &definitions, const std::stop_token &stop = {});

} // namespace meno

#pragma once

#include "core/prolog/reader.h"

#include <span>

namespace meno {

/// A word, or a list in brackets, as PDDL is written.
struct SExpression
{
    std::string word; ///< Empty for a list.
    std::vector<SExpression> items{};
    int line = 0;

    bool isList() const { return word.empty(); }
    /// The word that a list begins with, in small letters. Empty if there is none.
    std::string keyword() const;
    /// A list's items but the first.
    std::span<const SExpression> rest() const { return std::span(items).subspan(items.empty() ? 0 : 1); }
};

/// All that is in the text, but for `;` comments. Throws `Error` if the brackets do not match.
std::vector<SExpression> readSExpressions(const prolog::Source &source);

} // namespace meno

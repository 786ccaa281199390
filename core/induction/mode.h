#pragma once

#include "core/base/message.h"
#include "core/logic/term.h"

namespace meno {

/// One way to use a predicate in a clause, such as `load(+car, #shape, -number)`.
struct Mode
{
    static constexpr int allAnswers = INT32_MAX;

    /// A marked place in the pattern.
    struct Slot
    {
        enum class Kind : std::uint8_t { Input, Output, Constant };

        Kind kind;
        std::string type;
    };

    Term pattern;            ///< Markers may sit inside structures; what is not marked stays as it is.
    int recall = allAnswers; ///< How many answers of one call a bottom clause takes.
    Place place{};

    /// From left to right.
    std::vector<Slot> slots() const;
    /// The pattern with a term in each slot.
    Term filledWith(const Terms &terms) const;
};

} // namespace meno

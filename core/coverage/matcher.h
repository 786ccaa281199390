#pragma once

#include "core/coverage/background.h"

namespace meno {

/// Decides whether a body has a solution, for one example after another.
///
/// The literal with the fewest answers goes first, and whenever the rest falls into parts that share no unbound
/// variable, each is solved by itself. A rule is always called with the very arguments bound that Prolog would bind.
class Matcher
{
public:
    /// The variables below `headWidth` are bound by the example.
    Matcher(Background &background, const Body &body, int headWidth);

    /// Nothing if more than `effort` rows had to be tried.
    std::optional<bool> holdsFor(std::span<const Symbol> head, std::int64_t effort);

private:
    struct Step
    {
        AnswerTable *table;
        AnswerTable *rest; ///< If the table has only a rule's first answer, which may do and can cost far less.
        int cells;         ///< Where its key's values, and then its row's, are listed in `m_cells`.
        SlotMask tests;    ///< The columns of a row that are compared, and not bound.
        int end = 0;       ///< The steps up to here depend on this one.
    };

    class Planner;

    bool solve(int index);
    bool solveWithAny(int index, Rows rows);

    Background *m_background;
    std::vector<Step> m_steps;
    std::vector<int> m_cells;     ///< Indexes of `m_values`.
    std::vector<Symbol> m_values; ///< Of the variables, and then the constants.
    std::int64_t m_effort = 0;
};

/// The slots of each literal that are bound when the body runs from left to right.
std::vector<SlotMask> givenSlots(const Body &body, int headWidth);

} // namespace meno

#pragma once

#include "core/coverage/coverage.h"

namespace meno {

/// The ways in which a growing clause covers some examples: a value for each of its variables. FOIL calls them tuples.
class Bindings
{
public:
    /// As many tuples as it pays to keep.
    static constexpr int plenty = 300'000;

    /// Of the head alone, for examples that match it.
    Bindings(Coverage &coverage, const Literal &head, const Cover &examples);

    int count() const { return static_cast<int>(m_examples.size()); }
    Symbol value(int tuple, int variable) const { return m_values[std::size_t(tuple) * m_width + m_columns[variable]]; }
    bool binds(int variable) const { return variable < std::ssize(m_columns) && m_columns[variable] >= 0; }
    Cover examples() const;

    /// What adding a literal would do.
    struct Tally
    {
        int extended = 0;        ///< Tuples that would have an extension.
        std::int64_t tuples = 0; ///< Their extensions.
        int examples = 0;        ///< The examples of those.
    };
    Tally tally(const Literal &literal) const;

    /// The first `most` tuples with the literal added.
    Bindings with(const Literal &literal, int most = INT32_MAX) const;
    /// Likewise, but a tuple that has no extension stays, and fails every literal that uses the new variables.
    Bindings withOptional(const Literal &literal) const;

private:
    /// Visits each tuple with the rows of values for the literal's new variables, until the visitor returns false.
    template <typename Visit>
    void forEachTuple(const Literal &literal, const Visit &visit) const;
    Bindings extended(const Literal &literal, int most, bool isOptional) const;
    std::vector<int> newVariablesOf(const Literal &literal) const;

    Bindings(Background &background, std::vector<int> columns, int width)
        : m_background(&background), m_columns(std::move(columns)), m_width(width)
    {}

    Background *m_background;
    std::vector<int> m_columns; ///< Of each variable, or -1.
    int m_width;
    std::vector<int> m_examples; ///< Of each tuple, rising.
    std::vector<Symbol> m_values;
};

} // namespace meno

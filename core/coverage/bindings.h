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
    /// One tuple without variables, from which to find every conclusion of a clause.
    explicit Bindings(Background &background) : Bindings(background, {}, 0) { m_examples.push_back(0); }

    int count() const { return static_cast<int>(m_examples.size()); }
    Symbol value(int tuple, int variable) const { return m_values[std::size_t(tuple) * m_width + m_columns[variable]]; }
    bool binds(int variable) const { return variable < std::ssize(m_columns) && m_columns[variable] >= 0; }
    int exampleOf(int tuple) const { return m_examples[tuple]; }
    Cover examples() const;
    bool anyExtends(const Literal &literal) const;
    /// Those that would be left with the literal, or its negation, added.
    Cover examplesWith(const Literal &literal, bool isNegated) const;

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
    /// As `with` and then `keeping`, without the tuples between.
    Bindings joined(const Literal &literal, const std::vector<int> &kept, int most) const;
    /// The tuples that have no extension.
    Bindings without(const Literal &literal) const;
    Bindings withAny(int variable, const std::vector<Symbol> &values) const;
    Bindings where(const std::function<bool(int tuple)> &keeps) const;
    /// Forgets all other variables, and the tuples that are then repeats.
    Bindings keeping(const std::vector<int> &variables) const;
    /// Of tuples that are all different.
    int countOfDistinct(const std::vector<int> &variables) const;

    /// Of a tuple's example and its values for these variables.
    std::uint64_t hashOf(int tuple, const std::vector<int> &variables) const;
    /// The same for the same tuples in any order.
    std::uint64_t fingerprint(const std::vector<int> &variables) const;

private:
    class Collector;

    std::vector<int> columnsOf(const std::vector<int> &variables) const;
    void addTupleOf(const Bindings &other, int tuple);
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

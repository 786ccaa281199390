#pragma once

#include "core/revision/literal_index.h"

#include <functional>
#include <stop_token>

namespace meno {

/// Finds substitutions that put every literal of a pattern among the literals of an index.
///
/// It is a constraint solver. It takes the literal with fewest candidates first, favouring those that failed before,
/// checks forward after each choice, and jumps back over choices that had no part in a failure. Parts of the pattern
/// that share no free variable are solved one after the other.
///
/// The index must outlive it. A search that is stopped finds nothing more.
class LiteralMatcher
{
public:
    /// Each of the `tests` must be in the index too, or be a comparison that is true of the values.
    LiteralMatcher(const Terms &pattern, const LiteralIndex &index, std::stop_token stop = {}, const Terms &tests = {});

    /// Matches a term to a node for all later searches. After false, nothing is bound that was not before.
    bool require(const Term &term, int node);
    /// Undoes every `require` and every match.
    void reset() { undoTo(0); }

    /// Leaves the match in place, if there is one.
    bool findOne();
    /// Visits a match for each way of binding the `wanted` variables, perhaps more than once, while `visit` is true.
    void forEach(const std::vector<std::string> &wanted, const std::function<bool()> &visit);

    /// For matching a clause to itself: finds a new place for the literal at this position, and for the others that
    /// must then move. Gives the position of each and the node that it lands on; nothing if there is no way.
    std::vector<std::pair<int, int>> foldAway(int position);
    /// Takes a literal out of the pattern for `foldAway`.
    void drop(int position) { m_literals[position].isDropped = true; }

    /// Of the match in place.
    Substitution substitution() const;
    Term instanceOf(const Term &term) const;

private:
    /// A variable, or a functor and its arguments.
    struct Shape
    {
        int variable = LiteralIndex::none;
        int functor = LiteralIndex::none;
        std::vector<Shape> args{};
    };

    struct Literal
    {
        Shape shape{};
        std::vector<int> variables{};
        int test = LiteralIndex::none;
        int image = LiteralIndex::none;
        int candidates = 0;
        std::int64_t failures = 1;
        bool isOnAgenda = false;
        bool isDropped = false;
    };

    /// The variables whose values explain a failure, in rising order.
    using Conflict = std::vector<int>;
    using Values = std::vector<std::pair<int, int>>;

    Shape shapeOf(const Term &term, std::vector<int> &variables);
    bool match(const Shape &shape, int node);
    void undoTo(std::size_t mark);
    bool isBound(int variable) const { return m_values[variable] != LiteralIndex::none; }
    bool hasMoved(int variable) const { return !m_selves.empty() && m_values[variable] != m_selves[variable]; }
    void blame(const Literal &literal, Conflict &conflict) const;

    std::span<const int> shortlist(const Literal &literal) const;
    bool fits(const Literal &literal, int node);
    int countCandidates(const Literal &literal);
    std::vector<int> candidatesFor(const Literal &literal);
    std::vector<std::vector<int>> independentParts() const;

    bool solve(const std::vector<int> &literals);
    bool search(Conflict &conflict);
    Values takeChosenSince(std::size_t mark, Conflict &conflict) const;
    int mostConstrained() const;
    bool extend(std::size_t mark, Conflict &conflict);
    bool checkForward(std::size_t mark, Conflict &conflict);

    const LiteralIndex &m_index;
    std::stop_token m_stop;
    Terms m_tests;
    std::vector<Literal> m_literals;
    std::unordered_map<std::string, int> m_numbers;
    std::vector<std::vector<int>> m_literalsOf; ///< By variable, as are the next two.
    std::vector<int> m_values;
    std::vector<int> m_selves; ///< The variable as a node, when folding.

    std::vector<int> m_trail;
    Values m_recounted; ///< Literals, and the candidates that they had before.
    std::vector<int> m_agenda;
    Conflict m_wanted;
    std::function<bool()> m_visit;
};

} // namespace meno

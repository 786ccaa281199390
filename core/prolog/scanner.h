#pragma once

#include "core/logic/term.h"

#include <optional>

namespace meno::prolog {

/// Walks Prolog text a statement at a time, and reads the plain ones itself: that is many times quicker than asking
/// SWI-Prolog, and a file with nothing else need not start it.
///
/// A plain statement is a ground fact or a directive made of names, decimal numbers, structures, lists, and what
/// declarations add to those: `*`, `+type`, `-type`, `#type`, `name/2` and `dynamic a/1, b/2`.
class Scanner
{
public:
    explicit Scanner(std::string_view text) : m_text(text) {}

    /// Moves past blanks and comments. False at the end of the text.
    bool findStatement();
    std::size_t position() const { return m_at; }
    int line();
    bool atDirective() const { return m_text.substr(m_at, 2) == ":-"; }

    /// Stays where it is if the statement is not plain.
    std::optional<Term> takePlain();
    /// Moves past the next full stop, or past the question mark with which Progol ends a directive.
    void skipStatement();

private:
    char peek(std::size_t ahead = 0) const { return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0'; }
    bool take(char wanted);
    std::string_view takeWhile(bool (*fits)(char));
    bool endsHere() const;

    // Each pushes what it reads, and returns false if that is not plain.
    bool pushGoal();
    bool pushArgument(int depth);
    bool pushStructure(int depth);
    bool pushList(int depth);
    bool pushNumber();
    /// Makes the last `count` terms the arguments of a new one.
    void fold(std::string_view name, std::size_t count);

    void skipQuoted();
    void skipNumber();

    std::string_view m_text;
    std::size_t m_at = 0;
    std::size_t m_counted = 0; ///< The position that `m_line` is for.
    int m_line = 1;
    Terms m_stack;
};

} // namespace meno::prolog

#include "core/prolog/scanner.h"

#include "core/base/ranges.h"
#include "core/prolog/engine.h"

#include <array>

namespace meno::prolog {
namespace {

bool isBlank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isSmall(char c)
{
    return c >= 'a' && c <= 'z';
}

bool isWordCharacter(char c)
{
    return isSmall(c) || isDigit(c) || c == '_' || (c >= 'A' && c <= 'Z');
}

bool isSign(char c)
{
    return std::string_view("+-*/\\^<>=~:.?@#&$").find(c) != std::string_view::npos;
}

bool needsNoEscape(char c)
{
    return static_cast<unsigned char>(c) >= ' ' && c != '\'' && c != '\\';
}

} // namespace

bool Scanner::findStatement()
{
    for (;;) {
        takeWhile(isBlank);
        if (peek() == '%') {
            m_at = std::min(m_text.find('\n', m_at), m_text.size());
            continue;
        }
        const bool opensComment = peek() == '/' && peek(1) == '*';
        const std::size_t closing = opensComment ? m_text.find("*/", m_at + 2) : std::string_view::npos;
        if (closing == std::string_view::npos)
            return m_at < m_text.size();
        m_at = closing + 2;
    }
}

int Scanner::line()
{
    m_line += static_cast<int>(std::count(m_text.begin() + m_counted, m_text.begin() + m_at, '\n'));
    m_counted = m_at;
    return m_line;
}

std::optional<Term> Scanner::takePlain()
{
    const std::size_t start = m_at;
    const bool isDirective = atDirective();
    m_stack.clear();
    if (isDirective) {
        m_at += 2;
        findStatement();
    }
    const bool isRead = isDirective ? pushGoal() : pushStructure(0);
    const bool isClosed = isRead && (take('.') || (isDirective && take('?'))) && endsHere();
    if (!isClosed) {
        m_at = start;
        return std::nullopt;
    }
    if (isDirective)
        fold(":-", 1);
    return std::move(m_stack.back());
}

bool Scanner::take(char wanted)
{
    if (peek() != wanted && (!findStatement() || peek() != wanted))
        return false;
    ++m_at;
    return true;
}

inline std::string_view Scanner::takeWhile(bool (*fits)(char))
{
    const std::size_t start = m_at;
    m_at = std::find_if_not(m_text.begin() + start, m_text.end(), fits) - m_text.begin();
    return m_text.substr(start, m_at - start);
}

bool Scanner::endsHere() const
{
    return m_at == m_text.size() || isBlank(peek()) || peek() == '%';
}

bool Scanner::pushGoal()
{
    static constexpr std::array<std::string_view, 4> prefixes{"discontiguous", "dynamic", "multifile", "table"};
    if (peek() == '[')
        return pushList(0);
    const std::size_t start = m_at;
    const std::string_view name = takeWhile(isWordCharacter);
    if (!contains(prefixes, name) || !isBlank(peek())) {
        m_at = start;
        return pushStructure(0);
    }
    int count = 0;
    do {
        if (!pushArgument(++count) || !m_stack.back().is("/", 2))
            return false;
    } while (take(','));
    for (; count > 1; --count)
        fold(",", 2);
    fold(name, 1);
    return true;
}

bool Scanner::pushArgument(int depth)
{
    findStatement();
    const char first = peek();
    if (depth >= maxTermDepth / 2)
        return false;
    if (first == '[')
        return pushList(depth);
    if (isDigit(first) || (first == '-' && isDigit(peek(1))))
        return pushNumber();
    if (first == '*') {
        fold(m_text.substr(m_at++, 1), 0);
        return true;
    }
    if ((first == '+' || first == '-' || first == '#') && isSmall(peek(1))) {
        const std::string_view marker = m_text.substr(m_at++, 1);
        if (!pushStructure(depth + 1))
            return false;
        fold(marker, 1);
        return true;
    }
    if (!pushStructure(depth))
        return false;
    if (peek() != '/' || !isDigit(peek(1)))
        return true;
    ++m_at;
    if (!pushNumber())
        return false;
    fold("/", 2);
    return true;
}

bool Scanner::pushStructure(int depth)
{
    const bool isQuoted = peek() == '\'';
    if (!isQuoted && !isSmall(peek()))
        return false;
    m_at += isQuoted ? 1 : 0;
    const std::string_view name = isQuoted ? takeWhile(needsNoEscape) : takeWhile(isWordCharacter);
    if (isQuoted && peek() != '\'')
        return false;
    m_at += isQuoted ? 1 : 0;

    std::size_t count = 0;
    if (peek() == '(') {
        ++m_at;
        do {
            if (!pushArgument(depth + 1))
                return false;
            ++count;
        } while (take(','));
        if (!take(')'))
            return false;
    }
    fold(name, count);
    return true;
}

bool Scanner::pushList(int depth)
{
    ++m_at;
    int count = 0;
    if (!take(']')) {
        do {
            if (!pushArgument(depth + ++count))
                return false;
        } while (take(','));
        if (!take(']'))
            return false;
    }
    fold("[]", 0);
    for (; count > 0; --count)
        fold("[|]", 2);
    return true;
}

/// A term keeps a number's digits, so they must come out as Prolog would write them.
bool Scanner::pushNumber()
{
    constexpr std::size_t exactDigits = 15;
    const std::size_t start = m_at;
    m_at += peek() == '-' ? 1 : 0;
    const std::string_view whole = takeWhile(isDigit);
    std::string_view fraction;
    if (peek() == '.' && isDigit(peek(1))) {
        ++m_at;
        fraction = takeWhile(isDigit);
    }
    std::string_view digits = m_text.substr(start, m_at - start);
    for (; fraction.size() > 1 && fraction.ends_with('0'); fraction.remove_suffix(1))
        digits.remove_suffix(1);
    const bool isRewritten = whole[0] == '0' && (whole.size() > 1 || digits == "-0" || fraction.starts_with("000"));
    if (isRewritten || whole.size() + fraction.size() > exactDigits)
        return false;
    m_stack.push_back({Term::Kind::Number, std::string(digits), {}});
    return true;
}

void Scanner::fold(std::string_view name, std::size_t count)
{
    const auto first = m_stack.end() - static_cast<std::ptrdiff_t>(count);
    Terms args(std::make_move_iterator(first), std::make_move_iterator(m_stack.end()));
    m_stack.erase(first, m_stack.end());
    m_stack.push_back({count == 0 ? Term::Kind::Atom : Term::Kind::Compound, std::string(name), std::move(args)});
}

void Scanner::skipStatement()
{
    const bool isDirective = atDirective();
    for (int depth = 0; findStatement();) {
        const char next = peek();
        if (next == '/' && peek(1) == '*') {
            m_at = m_text.size(); // It is never closed.
        } else if (next == '\'' || next == '"' || next == '`') {
            skipQuoted();
        } else if (isDigit(next)) {
            skipNumber();
        } else if (isWordCharacter(next)) {
            takeWhile(isWordCharacter);
        } else if (isSign(next)) {
            const std::string_view signs = takeWhile(isSign);
            if ((signs == "." || (signs == "?" && isDirective && depth == 0)) && endsHere())
                return;
        } else {
            depth += static_cast<int>(next == '(' || next == '[') - static_cast<int>(next == ')' || next == ']');
            ++m_at;
        }
    }
}

void Scanner::skipQuoted()
{
    const char quote = m_text[m_at++];
    while (m_at < m_text.size() && peek() != quote) {
        if (m_text[m_at++] != '\\')
            continue;
        // A character's code may end in a backslash of its own, as in \x41\.
        const bool isCode = peek() == 'x' || isDigit(peek());
        if (isCode)
            takeWhile(isWordCharacter);
        m_at += !isCode || peek() == '\\' ? 1 : 0;
    }
    m_at = std::min(m_at + 1, m_text.size());
}

/// The quote in 0'a and 16'ff opens no quotation.
void Scanner::skipNumber()
{
    const std::string_view digits = takeWhile(isDigit);
    if (peek() != '\'')
        return;
    if (digits == "0")
        m_at += peek(1) == '\\' || (peek(1) == '\'' && peek(2) == '\'') ? 3 : 2;
    else if (isWordCharacter(peek(1)))
        ++m_at;
    m_at = std::min(m_at, m_text.size());
}

} // namespace meno::prolog

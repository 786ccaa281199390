#pragma once

#include "core/prolog/reader.h"

/// The words and statements that Alchemy's `.mln` and `.db` files share.
namespace meno::markov {

struct Token
{
    enum class Kind : std::uint8_t { Name, Number, Quoted, Directive, Sign, End };

    Kind kind = Kind::End;
    std::string_view text{};
    int line = 0;
    bool followsBlank = false;
};

/// One statement: a line, with those that continue it. It refers to its source's text.
class Tokens
{
public:
    Tokens(const std::string &file, std::vector<Token> tokens) : m_file(file), m_tokens(std::move(tokens)) {}

    const Token &peek(std::size_t ahead = 0) const;
    bool sees(std::string_view text, std::size_t ahead = 0) const { return peek(ahead).text == text; }
    bool sees(Token::Kind kind, std::size_t ahead = 0) const { return peek(ahead).kind == kind; }
    std::string take();
    /// Takes the next token if it is this one.
    bool skip(std::string_view text);
    /// These throw `Error`.
    void expect(std::string_view text);
    void expectEnd() const;

    std::size_t position() const { return m_next; }
    /// What has been taken since, with one blank for any run of blanks and comments.
    std::string textFrom(std::size_t position) const;

    Place place() const;
    /// About the next token. It names the constructs of other dialects.
    Error unexpected(const Message &remedy) const;
    Error unsupported(const Message &construct, const Message &remedy) const;

private:
    const std::string &m_file;
    std::vector<Token> m_tokens;
    std::size_t m_next = 0;
};

/// Throws `Error` for a comment or a string that is never closed, and when stopped.
void forEachStatement(const prolog::Source &source, const std::function<void(Tokens &)> &visit, const Work &work);

/// Whether a name, as an argument, is a variable.
bool startsSmall(std::string_view name);
bool isQuantifierName(std::string_view name);

/// A constant for any text: `Small_boat` for "small boat", and a quoted string where no name will do.
Term constantFor(std::string_view text);
/// A quoted string that has the text.
Term quotedConstant(std::string text);
/// A name that a predicate can have.
std::string predicateNameFor(std::string_view text);

} // namespace meno::markov

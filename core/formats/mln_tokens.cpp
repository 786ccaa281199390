#include "core/formats/mln_tokens.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/lines.h"
#include "core/markov/network.h"

#include <QString>

namespace meno::markov {
namespace {

using Kind = Token::Kind;
using Signs = std::initializer_list<std::string_view>;

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

class Scanner
{
public:
    explicit Scanner(const prolog::Source &source) : m_name(source.name), m_rest(source.text) {}

    Token next()
    {
        const std::size_t before = m_rest.size();
        skipBlanks();
        const auto [kind, length] = extent();
        const Token token{kind, m_rest.substr(0, length), m_line, m_rest.size() != before};
        m_rest.remove_prefix(token.text.size());
        return token;
    }

private:
    char at(std::size_t index) const { return index < m_rest.size() ? m_rest[index] : '\0'; }

    std::size_t blankAt(std::size_t index) const
    {
        if (static_cast<unsigned char>(at(index)) < 0x80)
            return at(index) == ' ' || (at(index) >= '\t' && at(index) <= '\r') ? 1 : 0;
        for (const std::string_view blank : {"\u00a0", "\u200b", "\ufeff"}) {
            if (m_rest.substr(index).starts_with(blank))
                return blank.size();
        }
        return 0;
    }

    void skipBlanks()
    {
        for (std::size_t length = 1; length > 0; m_rest.remove_prefix(length)) {
            length = m_rest.starts_with("//") ? std::min(m_rest.find('\n'), m_rest.size()) : blankAt(0);
            if (m_rest.starts_with("/*")) {
                if (m_rest.find("*/", 2) == std::string_view::npos)
                    throw Error({m_name, m_line}, phrase("markov", "This comment is never closed."),
                                phrase("markov", "End it with */."));
                length = m_rest.find("*/", 2) + 2;
            }
            m_line += static_cast<int>(std::ranges::count(m_rest.substr(0, length), '\n'));
        }
    }

    std::size_t afterDigits(std::size_t index) const
    {
        while (isDigit(at(index)))
            ++index;
        return index;
    }

    std::size_t lengthOfNumber() const
    {
        std::size_t end = afterDigits(0);
        if (at(end) == '.' && isDigit(at(end + 1)))
            end = afterDigits(end + 1);
        const std::size_t exponent = end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1);
        return (at(end) == 'e' || at(end) == 'E') && isDigit(at(exponent)) ? afterDigits(exponent) : end;
    }

    std::size_t lengthOfName() const
    {
        std::size_t end = 1;
        while (isNameCharacter(at(end)) && blankAt(end) == 0)
            ++end;
        return end;
    }

    std::pair<Kind, std::size_t> extent() const
    {
        if (m_rest.empty())
            return {Kind::End, 0};
        if (isDigit(at(0)) || (at(0) == '.' && isDigit(at(1))))
            return {Kind::Number, lengthOfNumber()};
        if (at(0) == '#' || (isNameCharacter(at(0)) && at(0) != '-' && at(0) != '\''))
            return {at(0) == '#' ? Kind::Directive : Kind::Name, lengthOfName()};
        if (at(0) == '"') {
            const std::size_t end = m_rest.find_first_of("\"\n", 1);
            if (at(end) != '"')
                throw Error({m_name, m_line}, phrase("markov", "This string is never closed."),
                            phrase("markov", "End it with a quotation mark on the same line."));
            return {Kind::Quoted, end + 1};
        }
        for (const std::string_view sign : {"<=>", "=/=", "...", "---", "=>", "<=", ">=", "!="}) {
            if (m_rest.starts_with(sign))
                return {Kind::Sign, sign.size()};
        }
        return {Kind::Sign, 1};
    }

    const std::string &m_name;
    std::string_view m_rest;
    int m_line = 1;
};

bool continues(const std::vector<Token> &statement, const Token &next)
{
    const Token &last = statement.back();
    const bool endsInOr = last.text == "v" && statement.size() > 1 && statement[statement.size() - 2].text != "=";
    return next.line == last.line || endsInOr ||
           contains(Signs{"^", "=>", "<=>", ",", "(", "[", "{", "="}, last.text) ||
           contains(Signs{"^", "v", "=>", "<=>", ",", ")", "]", "{", "}"}, next.text);
}

} // namespace

const Token &Tokens::peek(std::size_t ahead) const
{
    static const Token end;
    return m_next + ahead < m_tokens.size() ? m_tokens[m_next + ahead] : end;
}

std::string Tokens::take()
{
    return std::string(m_next < m_tokens.size() ? m_tokens[m_next++].text : "");
}

bool Tokens::skip(std::string_view text)
{
    const bool isThere = sees(text);
    m_next += isThere ? 1 : 0;
    return isThere;
}

void Tokens::expect(std::string_view text)
{
    if (!skip(text))
        throw unexpected(phrase("markov", "Is a “%1” missing?").arg(std::string(text)));
}

void Tokens::expectEnd() const
{
    if (!sees(Kind::End))
        throw unexpected(phrase("markov", "Write one statement on a line, and join formulas with ^, v, => or <=>."));
}

std::string Tokens::textFrom(std::size_t position) const
{
    std::string text;
    for (std::size_t index = position; index < m_next; ++index)
        text.append(index > position && m_tokens[index].followsBlank ? " " : "").append(m_tokens[index].text);
    return text;
}

Place Tokens::place() const
{
    return {m_file, m_tokens[std::min(m_next, m_tokens.size() - 1)].line};
}

Error Tokens::unexpected(const Message &remedy) const
{
    if (sees("=/="))
        return unsupported(phrase("markov", "pracmln's =/="), phrase("markov", "Write != for it."));
    if (sees("?") && sees(Kind::Name, 1))
        return unsupported(phrase("markov", "pracmln's ?variable"),
                           phrase("markov", "Begin a variable with a small letter, and a constant with a capital."));
    if (sees("?"))
        return unsupported(phrase("markov", "pracmln's type? for at most one value"),
                           phrase("markov", "Use type! for exactly one, or state it as a hard formula."));
    if (sees("---"))
        return unsupported(phrase("markov", "pracmln's --- between databases"),
                           phrase("markov", "Put each database in a file of its own."));
    if (sees("|"))
        return unsupported(phrase("markov", "The sign |"), phrase("markov", "Write v, between blanks, for “or”."));
    if (sees(Kind::End))
        return {place(), phrase("markov", "The statement ends too soon."), remedy};
    return {place(), phrase("markov", "“%1” makes no sense here.").arg(excerpt(peek().text)), remedy};
}

Error Tokens::unsupported(const Message &construct, const Message &remedy) const
{
    return {place(), phrase("markov", "%1 is not supported.").arg(translated(construct).toStdString()), remedy};
}

void forEachStatement(const prolog::Source &source, const std::function<void(Tokens &)> &visit, const Work &work)
{
    Scanner scanner(source);
    for (Token next = scanner.next(); next.kind != Kind::End;) {
        std::vector<Token> statement;
        for (; next.kind != Kind::End && (statement.empty() || continues(statement, next)); next = scanner.next())
            statement.push_back(next);
        Tokens tokens(source.name, std::move(statement));
        visit(tokens);
        if (work.stopped())
            throw stoppedEarly();
    }
}

bool startsSmall(std::string_view name)
{
    const std::string_view start = name.substr(0, 4);
    return !name.empty() && (name[0] > 0 ? QChar::isLower(name[0]) : QString::fromUtf8(start).front().isLower());
}

bool isQuantifierName(std::string_view name)
{
    return contains(Signs{"exist", "forall"}, lowered(name));
}

Term quotedConstant(std::string text)
{
    std::ranges::replace(text, '"', '\'');
    std::ranges::replace(text, '\n', ' ');
    return atom('"' + text + '"');
}

Term constantFor(std::string_view text)
{
    if (Term number = constantNamed(std::string(text)); number.isNumber())
        return number;
    QString name = QString::fromUtf8(text).normalized(QString::NormalizationForm_KC).simplified().replace(u' ', u'_');
    const auto fits = [](QChar c) { return c.isLetterOrNumber() || c == u'_' || c == u'-' || c == u'\''; };
    if (name.isEmpty() || !name.front().toUpper().isUpper() || !std::ranges::all_of(name, fits))
        return quotedConstant(std::string(text));
    name.front() = name.front().toUpper();
    return atom(name.toStdString());
}

std::string predicateNameFor(std::string_view text)
{
    QString name = QString::fromUtf8(text).normalized(QString::NormalizationForm_KC);
    std::ranges::replace_if(
        name, [](QChar c) { return !c.isLetterOrNumber(); }, u' ');
    name = name.simplified().replace(u' ', u'_');
    if (name.isEmpty() || !name.front().isLetter() || isQuantifierName(name.toStdString()))
        name.prepend(u"Is_");
    name.front() = name.front().toUpper();
    return name.toStdString();
}

} // namespace meno::markov

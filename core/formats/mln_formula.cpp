#include "core/formats/mln_formula.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/markov/model.h"

#include <ranges>

namespace meno::markov {
namespace {

using namespace connective;
using Kind = Token::Kind;

constexpr int deepestNesting = 100;
constexpr int mostOperators = 1000;

enum Level : std::uint8_t { None, Equivalence, Implication, Disjunction, Conjunction, Comparison, Sum, Product };

Level levelOf(std::string_view sign)
{
    static const std::map<std::string_view, Level> levels{
        {"<=>", Equivalence}, {"=>", Implication}, {"v", Disjunction}, {"^", Conjunction}, {"=", Comparison},
        {"!=", Comparison},   {"<", Comparison},   {"<=", Comparison}, {">", Comparison},  {">=", Comparison},
        {"+", Sum},           {"-", Sum},          {"*", Product},     {"/", Product},     {"%", Product}};
    const auto found = levels.find(sign);
    return found == levels.end() ? None : found->second;
}

/// A bracket or a name may begin a formula or a value, so both are read alike, and told apart by what takes them.
class Parser
{
public:
    explicit Parser(Tokens &tokens) : m_tokens(tokens) {}

    Term formula() { return asFormula(expression(Equivalence)); }
    Term value() { return asValue(expression(Sum)); }

private:
    Term expression(int loosest)
    {
        if (++m_depth > deepestNesting)
            throw tooLarge();
        Term left = operand();
        for (Level level{}; (level = levelOf(m_tokens.peek().text)) >= loosest;) {
            if (++m_operators > mostOperators)
                throw tooLarge();
            const std::string sign = m_tokens.take();
            Term right = expression(level + 1);
            if (level < Comparison)
                left = pair(sign == "v" ? disjunction : sign, asFormula(std::move(left)), asFormula(std::move(right)));
            else
                left = pair(sign == "!=" ? "=" : sign, asValue(std::move(left)), asValue(std::move(right)));
            if (sign == "!=")
                left = negated(std::move(left));
        }
        --m_depth;
        return left;
    }

    static Term pair(std::string name, Term left, Term right)
    {
        Term both{Term::Kind::Compound, std::move(name), {}};
        both.args.push_back(std::move(left));
        both.args.push_back(std::move(right));
        return both;
    }

    Term operand()
    {
        if (m_tokens.sees("(") || m_tokens.sees("[")) {
            const char *closing = m_tokens.take() == "(" ? ")" : "]";
            Term inner = expression(Equivalence);
            m_tokens.expect(closing);
            return inner;
        }
        if (m_tokens.skip("!"))
            return negated(asFormula(expression(Comparison)));
        if (m_tokens.skip("*"))
            return compound(eitherWay, {call()});
        if (m_tokens.skip("+"))
            return compound(eachConstant, {variableName()});
        if (m_tokens.sees(Kind::Quoted))
            return atom(m_tokens.take());
        if (m_tokens.sees(Kind::Number) || (m_tokens.sees("-") && m_tokens.sees(Kind::Number, 1)))
            return number();
        if (m_tokens.sees(Kind::Name, 1) && !m_tokens.sees("v", 1) && isQuantifierName(m_tokens.peek().text))
            return quantified(lowered(m_tokens.take()) == "exist" ? exists : forAll);
        return call();
    }

    Term number()
    {
        const std::string sign = m_tokens.skip("-") ? "-" : "";
        const bool beginsName = m_tokens.sees(Kind::Name, 1) && !m_tokens.peek(1).followsBlank;
        if (beginsName || !constantNamed(std::string(m_tokens.peek().text)).isNumber())
            throw m_tokens.unexpected(phrase("markov", "A constant is a whole number, a name with a capital first "
                                                       "letter, or a string in quotation marks."));
        return constantNamed(sign + m_tokens.take());
    }

    Term quantified(const char *quantifier)
    {
        Terms names{variableName()};
        while (m_tokens.skip(",") && ++m_operators <= mostOperators)
            names.push_back(variableName());
        Term scope = formula();
        for (const Term &name : names | std::views::reverse)
            scope = pair(quantifier, name, std::move(scope));
        return scope;
    }

    Term variableName()
    {
        if (!m_tokens.sees(Kind::Name) || !startsSmall(m_tokens.peek().text))
            throw m_tokens.unexpected(phrase("markov", "A variable belongs here: a name with a small first letter."));
        return variable(m_tokens.take());
    }

    Term call()
    {
        if (!m_tokens.sees(Kind::Name))
            throw m_tokens.unexpected(phrase("markov", "A name belongs here, as in Friends(x, Anna)."));
        std::string name = m_tokens.take();
        Terms args;
        if (m_tokens.skip("(") && !m_tokens.skip(")")) {
            args.push_back(value());
            while (m_tokens.skip(","))
                args.push_back(value());
            m_tokens.expect(")");
        }
        return compound(std::move(name), std::move(args));
    }

    Term asFormula(Term term) const
    {
        const bool isOperation = term.arity() == 2 && levelOf(term.name) >= Sum;
        if (term.isNumber() || term.name.starts_with('"') || term.is(eachConstant, 1) || isOperation)
            throw Error(m_tokens.place(),
                        phrase("markov", "%1 is a value, and is not true or false.").arg(textOf(term)),
                        phrase("markov", "Make it an argument, or compare it with something. A weight is one plain "
                                         "number, at the start of the line."));
        return term;
    }

    Term asValue(Term term) const
    {
        if (isConnective(term) || isComparison(term))
            throw Error(m_tokens.place(), phrase("markov", "%1 is a formula, where a value belongs.").arg(textOf(term)),
                        phrase("markov", "Check the brackets."));
        return term.isAtom() && startsSmall(term.name) ? variable(std::move(term.name)) : std::move(term);
    }

    Error tooLarge() const
    {
        return {m_tokens.place(),
                phrase("markov", "A formula may have %1 connectives, nested %2 deep, and this one has more.")
                    .arg(mostOperators)
                    .arg(deepestNesting),
                phrase("markov", "Split it into several.")};
    }

    Tokens &m_tokens;
    int m_depth = 0;
    int m_operators = 0;
};

} // namespace

Term takeFormula(Tokens &tokens)
{
    return Parser(tokens).formula();
}

Term takeValue(Tokens &tokens)
{
    return Parser(tokens).value();
}

Terms readFormulas(const std::string &text)
{
    Terms formulas;
    forEachStatement({{}, text},
                     [&](Tokens &tokens) {
                         formulas.push_back(takeFormula(tokens));
                         while (tokens.skip(","))
                             formulas.push_back(takeFormula(tokens));
                         tokens.expectEnd();
                     },
                     {});
    return formulas;
}

} // namespace meno::markov

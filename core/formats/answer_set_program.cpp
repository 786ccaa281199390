#include "core/formats/answer_set_program.h"

#include "core/base/ranges.h"
#include "core/logic/scene.h"

#include <QRegularExpression>

#include <utility>

namespace meno {
namespace {

struct Token
{
    std::string text;
    bool followsBlank;
};

using Tokens = std::vector<Token>;

/// Passes on the tokens of each statement, without its full stop, and the line of the first.
void forEachStatement(const std::string &source, const std::function<void(const Tokens &, int)> &visit)
{
    static const QRegularExpression token(
        uR"re((\s+|%\*.*?\*%|%[^\n]*)|(#script.*?#end|"[^"\n]*"|'[^'\n]*'|-?\d+|\w[\w']*|:-|\.\.|.))re"_qs,
        QRegularExpression::DotMatchesEverythingOption | QRegularExpression::UseUnicodePropertiesOption);
    Tokens tokens;
    int line = 1;
    int firstLine = 1;
    bool followsBlank = false;
    for (const QRegularExpressionMatch &match : token.globalMatch(QString::fromStdString(source))) {
        std::string text = match.captured(2).toStdString();
        firstLine = tokens.empty() ? line : firstLine;
        line += static_cast<int>(match.capturedView().count(u'\n'));
        if (text == ".")
            visit(std::exchange(tokens, {}), firstLine);
        else if (!text.empty())
            tokens.push_back({std::move(text), followsBlank});
        followsBlank = match.capturedLength(1) > 0;
    }
    visit(tokens, firstLine);
}

std::string excerptOf(const Tokens &tokens)
{
    constexpr qsizetype longest = 100;
    QString text;
    for (const Token &token : tokens)
        text += (token.followsBlank ? u" "_qs : QString()) + QString::fromStdString(token.text);
    text = text.simplified();
    return (text.size() > longest ? text.left(longest) + u'…' : text + u'.').toStdString();
}

/// Reads `atom` or `atom :- atom, …`.
class RuleParser
{
public:
    explicit RuleParser(const Tokens &tokens) : m_tokens(tokens) {}

    std::optional<Clause> clause()
    {
        Clause result{term(0), {}};
        for (bool more = take(":-"); more; more = take(","))
            result.body.push_back(term(0));
        return m_failed || m_next < m_tokens.size() ? std::nullopt : std::optional(result);
    }

private:
    bool take(std::string_view wanted)
    {
        const bool fits = !m_failed && m_next < m_tokens.size() && m_tokens[m_next].text == wanted;
        m_next += fits ? 1 : 0;
        return fits;
    }

    Term term(int depth)
    {
        constexpr int deepest = 8;
        m_failed = m_failed || m_next == m_tokens.size() || depth > deepest;
        if (take("("))
            return {Term::Kind::Compound, "", arguments(depth)};
        const std::string word = m_failed ? "?" : m_tokens[m_next++].text;
        const QChar first = QString::fromStdString(word).front();
        if (first.isUpper() || first == u'_')
            return variable(word == "_" ? word + std::to_string(m_next) : word);
        if (first.isDigit() || (first == u'-' && word.size() > 1))
            return {Term::Kind::Number, word, {}};
        const bool isQuoted = word.size() > 1 && (first == u'"' || first == u'\'');
        m_failed = m_failed || !(first.isLetter() || isQuoted);
        return compound(isQuoted ? word.substr(1, word.size() - 2) : word, take("(") ? arguments(depth) : Terms());
    }

    Terms arguments(int depth)
    {
        Terms result;
        while (!m_failed && !take(")")) {
            result.push_back(term(depth + 1));
            if (!take(",")) {
                m_failed = !take(")");
                break;
            }
        }
        return result;
    }

    const Tokens &m_tokens;
    std::size_t m_next = 0;
    bool m_failed = false;
};

bool match(const Term &pattern, const Term &fact, Substitution &bindings)
{
    if (pattern.isVariable())
        return bindings.try_emplace(pattern.name, fact).first->second == fact;
    return fact.is(pattern.name, pattern.arity()) &&
           std::ranges::equal(pattern.args, fact.args,
                              [&](const Term &part, const Term &value) { return match(part, value, bindings); });
}

/// Nothing if there are more than a bias could mean.
std::optional<Terms> consequencesOf(const Clause &rule, const std::vector<prolog::Rule> &facts)
{
    constexpr std::size_t most = 5000;
    std::vector<Substitution> solutions(1);
    for (const Term &goal : rule.body) {
        std::vector<Substitution> longer;
        for (const prolog::Rule &fact : facts) {
            for (std::size_t i = 0; fact.clause.head.name == goal.name && i < solutions.size(); ++i) {
                if (Substitution bindings = solutions[i]; match(goal, fact.clause.head, bindings))
                    longer.push_back(std::move(bindings));
            }
            if (longer.size() > most)
                return std::nullopt;
        }
        solutions = std::move(longer);
    }
    return mapped(solutions, [&](const Substitution &bindings) { return substituted(rule.head, bindings); });
}

struct ParsedRule
{
    Clause clause;
    AnswerSetProgram::Statement statement;
    bool hasFired = false;
};

/// The rounds are counted, because a rule that builds terms never runs out of consequences.
void derive(std::vector<ParsedRule> &rules, AnswerSetProgram &program)
{
    constexpr int rounds = 4;
    TermSet known;
    for (const prolog::Rule &fact : program.facts)
        known.insert(fact.clause.head);
    for (int round = 0; round < rounds; ++round) {
        for (ParsedRule &rule : rules) {
            for (const Term &fact : consequencesOf(rule.clause, program.facts).value_or(Terms())) {
                rule.hasFired = rule.hasFired || fact.isGround();
                if (fact.isGround() && known.insert(fact).second)
                    program.facts.push_back({{fact, {}}, rule.statement.place});
            }
        }
    }
}

} // namespace

AnswerSetProgram readAnswerSetProgram(const prolog::Source &source)
{
    AnswerSetProgram program;
    std::vector<ParsedRule> rules;
    forEachStatement(source.text, [&](const Tokens &tokens, int line) {
        const Place place{source.name, line};
        const std::optional<Clause> clause = RuleParser(tokens).clause();
        if (clause && !clause->body.empty())
            rules.push_back({*clause, {excerptOf(tokens), place}});
        else if (clause && clause->head.isGround())
            program.facts.push_back({*clause, place});
        else if (!tokens.empty())
            program.ignored.push_back({excerptOf(tokens), place});
    });
    derive(rules, program);
    for (const ParsedRule &rule : rules) {
        if (!rule.hasFired)
            program.ignored.push_back(rule.statement);
        for (const Term &goal : rule.clause.body)
            program.premises.insert(goal.predicate());
    }
    std::ranges::stable_sort(program.ignored, {}, [](const auto &statement) { return statement.place.line; });
    return program;
}

} // namespace meno

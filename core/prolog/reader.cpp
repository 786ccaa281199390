#include "core/prolog/reader.h"

#include "core/prolog/engine.h"
#include "core/prolog/scanner.h"

#include <algorithm>
#include <utility>

namespace meno::prolog {
namespace {

Error syntaxError(const Place &place, const std::string &kind)
{
    if (kind == "operator_expected")
        return {place, phrase("prolog", "Syntax error: a comma, a bracket or a full stop is missing."),
                phrase("prolog", "A fact looks like on(cup, table). A name with a space or a sign needs 'quotes'.")};
    if (kind == "end_of_file")
        return {place, phrase("prolog", "Syntax error: the file ends in the middle of a fact."),
                phrase("prolog", "End every fact with a full stop.")};
    if (kind.starts_with("end_of_file_in"))
        return {place, phrase("prolog", "Syntax error: a quotation or a comment is never closed."),
                phrase("prolog", "Add the closing quote or */.")};
    if (kind == "cannot_start_term" || kind == "end_of_clause" || kind == "end_of_clause_expected")
        return {place, phrase("prolog", "Syntax error: the fact is incomplete or its brackets do not match."),
                phrase("prolog", "Check its brackets and commas; a fact looks like on(cup, table).")};
    if (kind == "too_complex")
        return {place, phrase("prolog", "This term is nested more than %1 deep.").arg(maxTermDepth),
                phrase("prolog", "Split it into several facts.")};
    std::string words = kind;
    std::ranges::replace(words, '_', ' ');
    return {place, phrase("prolog", "Syntax error: %1.").arg(words),
            phrase("prolog", "Correct this line; a fact looks like on(cup, table).")};
}

/// Prolog gives no line for a comment that is never closed.
int lineOfOpenComment(std::string_view text)
{
    const std::size_t lastClosed = text.rfind("*/");
    const std::size_t opening = text.find("/*", lastClosed == std::string_view::npos ? 0 : lastClosed);
    return static_cast<int>(std::ranges::count(text.substr(0, opening), '\n')) + 1;
}

/// Statements that are not plain, and stand one after another.
struct Passage
{
    std::size_t start = 0;
    std::size_t end = 0;
    int line = 0;
};

std::vector<Statement> readByProlog(const Source &source, const Passage &passage, const Terms &operators,
                                    const Work &work)
{
    Term text{Term::Kind::String, source.text.substr(passage.start, passage.end - passage.start), {}};
    if (text.name.ends_with('?'))
        text.name.back() = '.';
    std::vector<Statement> statements;
    const auto take = [&](Term item) {
        const int within = static_cast<int>(item.args[0].value());
        const int line = passage.line - 1 + (within > 0 ? within : lineOfOpenComment(text.name));
        if (item.name != "term")
            throw syntaxError({source.name, line}, item.name == "error" ? item.args[2].name : "too_complex");
        statements.push_back({std::move(item.args[1]), line});
        return true;
    };
    solve("item", {text, list(operators)}, take, work.stop);
    return statements;
}

} // namespace

void forEachStatement(const Source &source, const Terms &operators, const std::function<void(Statement &)> &visit,
                      const Work &work)
{
    constexpr int progressInterval = 4096;
    Scanner scanner(source.text);
    std::optional<Engine> engine;
    Passage passage;
    const auto finishPassage = [&] {
        if (passage.end == 0)
            return;
        if (!engine)
            engine.emplace();
        for (Statement &statement : readByProlog(source, std::exchange(passage, {}), operators, work))
            visit(statement);
    };
    for (int count = 1; scanner.findStatement() && !work.stopped(); ++count) {
        const Passage here{.start = scanner.position(), .line = scanner.line()};
        const bool isDirective = scanner.atDirective();
        if (std::optional<Term> plain = scanner.takePlain()) {
            finishPassage();
            Statement statement{std::move(*plain), here.line};
            visit(statement);
        } else {
            scanner.skipStatement();
            passage = passage.end == 0 ? here : passage;
            passage.end = scanner.position();
        }
        // A directive may declare an operator for what follows.
        if (isDirective || count % progressInterval == 0)
            finishPassage();
        if (count % progressInterval == 0)
            work.progress(phrase("prolog", "Reading %1").arg(source.name),
                          static_cast<double>(here.start) / static_cast<double>(source.text.size()));
    }
    finishPassage();
    if (work.stopped())
        throw Error({source.name}, phrase("prolog", "Reading was stopped."));
}

std::vector<Statement> read(const Source &source, const Work &work)
{
    std::vector<Statement> statements;
    forEachStatement(
        source, {}, [&](Statement &statement) { statements.push_back(std::move(statement)); }, work);
    return statements;
}

std::optional<Clause> translatedGrammarRule(const Term &rule)
{
    std::optional<Clause> clause;
    solve("grammar_clause", {rule}, [&](const Term &translation) {
        clause = Clause::fromTerm(translation);
        return false;
    });
    return clause;
}

Term readTerm(const std::string &text)
{
    std::vector<Statement> statements = read({{}, text.ends_with('.') ? text : text + " ."});
    if (statements.size() != 1)
        throw Error({}, phrase("prolog", "Expected one Prolog term, but found: %1").arg(text));
    return std::move(statements.front().term);
}

Clause readClause(const std::string &text)
{
    return Clause::fromTerm(readTerm(text));
}

Standing standingOf(const Predicate &predicate)
{
    std::string word;
    solve("standing", {indicator(predicate)}, [&](const Term &answer) {
        word = answer.name;
        return false;
    });
    return word == "reserved" ? Standing::Reserved : word == "provided" ? Standing::Provided : Standing::Free;
}

} // namespace meno::prolog

#include "core/prolog/reader.h"

#include "core/prolog/engine.h"

#include <algorithm>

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

} // namespace

std::vector<Statement> read(const Source &source, const Work &work)
{
    constexpr std::size_t progressInterval = 4096;
    const double lines = static_cast<double>(std::ranges::count(source.text, '\n') + 1);
    std::vector<Statement> statements;
    const auto take = [&](Term item) {
        const int line = static_cast<int>(item.args[0].value());
        if (item.name != "term")
            throw syntaxError({source.name, line > 0 ? line : lineOfOpenComment(source.text)},
                              item.name == "error" ? item.args[2].name : "too_complex");
        statements.push_back({std::move(item.args[1]), line});
        if (statements.size() % progressInterval == 0)
            work.progress(phrase("prolog", "Reading %1").arg(source.name), line / lines);
        return true;
    };
    solve("item", {{Term::Kind::String, source.text, {}}}, take, work.stop);
    if (work.stopped())
        throw Error({source.name}, phrase("prolog", "Reading was stopped."));
    return statements;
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

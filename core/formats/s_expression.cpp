#include "core/formats/s_expression.h"

#include "core/formats/lines.h"

#include <QByteArray>

namespace meno {

std::string SExpression::keyword() const
{
    return items.empty() ? std::string() : lowered(items[0].word);
}

std::vector<SExpression> readSExpressions(const prolog::Source &source)
{
    constexpr std::size_t deepest = 200;
    std::vector<SExpression> open(1);
    const auto take = [&](std::string_view token, int line) {
        if (token == "(") {
            open.push_back({.line = line});
        } else if (token != ")") {
            open.back().items.push_back({std::string(token), {}, line});
        } else if (open.size() > 1) {
            open[open.size() - 2].items.push_back(std::move(open.back()));
            open.pop_back();
        } else {
            throw Error({source.name, line}, phrase("formats", "This bracket closes nothing."),
                        phrase("formats", "Remove it, or add the opening bracket that is missing before it."));
        }
        if (open.size() > deepest)
            throw Error({source.name, line}, phrase("formats", "The brackets are more than %1 deep.").arg(deepest),
                        phrase("formats", "Check that each is closed."));
    };
    // Text that has been through a word processor.
    QByteArray plain = QByteArray::fromStdString(source.text);
    plain.replace("\u00a0", " ").replace("\u2013", "-").replace("\u2014", "-");
    forEachLine(plain.toStdString(), [&](std::string_view rest, int line) {
        for (rest = trimmed(rest.substr(0, rest.find(';'))); !rest.empty();) {
            const std::string_view token = rest.substr(0, std::max<std::size_t>(rest.find_first_of("() \t"), 1));
            take(token, line);
            rest = trimmed(rest.substr(token.size()));
        }
    });
    if (open.size() > 1)
        throw Error({source.name, open.back().line}, phrase("formats", "A bracket that opens here is never closed."),
                    phrase("formats", "Add the closing bracket, or check that the file is whole."));
    return std::move(open[0].items);
}

} // namespace meno

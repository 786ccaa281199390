#include "core/formats/gspan_format.h"

#include "core/formats/graph_builder.h"
#include "core/formats/lines.h"

#include <array>

namespace meno {
namespace {

bool isComment(std::string_view word)
{
    return word.starts_with('#') || word.starts_with('%');
}

template <std::size_t count>
std::array<std::string_view, count> fieldsOf(std::string_view rest, const GraphSetBuilder &builder)
{
    std::array<std::string_view, count> fields;
    for (std::string_view &field : fields)
        field = takeWord(rest);
    const std::string_view extra = takeWord(rest);
    if (fields.back().empty() || !(extra.empty() || isComment(extra)))
        builder.fail(extra.empty() ? phrase("formats", "This line ends too soon: its label is missing.")
                                   : phrase("formats", "“%1” follows the label.").arg(excerpt(extra)),
                     phrase("formats", "Write v ID LABEL or e FROM TO LABEL, with one word for each."));
    return fields;
}

void readLine(std::string_view rest, GraphSetBuilder &builder)
{
    const std::string_view keyword = takeWord(rest);
    if (keyword == "v") {
        const auto [id, label] = fieldsOf<2>(rest, builder);
        builder.addVertex(id, label);
    } else if (keyword == "e") {
        const auto [from, to, label] = fieldsOf<3>(rest, builder);
        builder.addEdge(from, to, label, false);
    } else if (keyword == "t") {
        if (takeWord(rest, " \t#") != "-1") // That one marks the end.
            builder.beginGraph(true);
    } else if (!keyword.empty() && !isComment(keyword)) {
        builder.fail(phrase("formats", "“%1” does not begin a vertex, an edge or a graph.").arg(excerpt(keyword)),
                     phrase("formats", "Lines begin with t, v or e."));
    }
}

} // namespace

GraphSet readGspan(const std::string &name, std::string_view text, const Work &work)
{
    GraphSetBuilder builder(name, work, std::ranges::count(text, '\n'));
    forEachLine(text, [&](std::string_view line, int number) {
        builder.setLine(number);
        readLine(trimmed(line), builder);
    });
    return builder.finish();
}

} // namespace meno

#include "core/formats/subdue_format.h"

#include "core/formats/graph_builder.h"
#include "core/formats/lines.h"

#include <algorithm>

namespace meno {
namespace {

bool isBlank(char c)
{
    return c == ' ' || c == '\t';
}

/// The words of one line. Unlike Subdue's, a record ends with its line, so a missing label is noticed there.
class Words
{
public:
    Words(std::string_view line, const GraphSetBuilder &builder) : m_rest(line), m_builder(builder) {}

    /// Empty at the end of the line or at a comment.
    std::string_view next()
    {
        while (!m_rest.empty() && isBlank(m_rest.front()))
            m_rest.remove_prefix(1);
        std::size_t length = m_rest.starts_with('"') ? m_rest.find('"', 1) : 0;
        if (length == std::string_view::npos)
            m_builder.fail(phrase("formats", "A quotation is never closed."),
                           phrase("formats", "Add the closing quote on this line."));
        while (length < m_rest.size() && !isBlank(m_rest[length]) && m_rest[length] != '%')
            ++length;
        const std::string_view word = m_rest.substr(0, length);
        m_rest.remove_prefix(length);
        return word;
    }

    std::string_view required(bool ofVertex)
    {
        const std::string_view word = next();
        if (word.empty())
            m_builder.fail(phrase("formats", "This line ends too soon: its label is missing."),
                           ofVertex ? phrase("formats", "A vertex is written v ID LABEL.")
                                    : phrase("formats", "An edge is written d FROM TO LABEL, or with u or e."));
        return word;
    }

private:
    std::string_view m_rest;
    const GraphSetBuilder &m_builder;
};

class Reader
{
public:
    Reader(const std::string &name, std::string_view text, bool undirected, const Work &work)
        : m_builder(name, work, std::ranges::count(text, '\n')), m_text(text), m_undirected(undirected)
    {}

    GraphSet read()
    {
        forEachLine(m_text, [this](std::string_view line, int number) {
            m_builder.setLine(number);
            Words words(line, m_builder);
            for (std::string_view keyword = words.next(); !keyword.empty() && keyword != "#"; keyword = words.next())
                readRecord(keyword, words);
        });
        return m_builder.finish();
    }

private:
    void readRecord(std::string_view keyword, Words &words)
    {
        if (keyword == "v") {
            const std::string_view id = words.required(true);
            m_builder.addVertex(id, words.required(true));
        } else if (keyword == "d" || keyword == "u" || keyword == "e") {
            const std::string_view from = words.required(false);
            const std::string_view to = words.required(false);
            m_builder.addEdge(from, to, words.required(false), keyword == "d" || (keyword == "e" && !m_undirected));
        } else if (keyword == "XP" || keyword == "XN" || keyword == "PS" || keyword == "S") {
            m_builder.beginGraph(keyword != "XN");
        } else {
            m_builder.fail(
                phrase("formats", "“%1” does not begin a vertex, an edge or a graph.")
                    .arg(std::string(keyword.substr(0, 40))),
                phrase("formats", "Lines begin with v, d, u, e, XP or XN. A label with a space needs \"quotes\"."));
        }
    }

    GraphSetBuilder m_builder;
    std::string_view m_text;
    bool m_undirected;
};

/// The format has no escapes, so a quote or a line end inside a label becomes something near it.
std::string asWord(std::string label)
{
    const bool isQuoted = label.size() > 1 && label.front() == '"' && label.find('"', 1) == label.size() - 1;
    std::ranges::replace_if(
        label, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    if (isQuoted || (!label.empty() && label.find_first_of(" \t%\"") == std::string::npos))
        return label;
    std::ranges::replace(label, '"', '\'');
    return '"' + label + '"';
}

} // namespace

GraphSet readSubdue(const std::string &name, std::string_view text, bool undirected, const Work &work)
{
    return Reader(name, text, undirected, work).read();
}

std::string subdueText(const GraphSet &set, std::string_view opening)
{
    std::vector<std::string> words;
    std::ranges::transform(set.labels, std::back_inserter(words), asWord);
    std::vector<std::string> graphs(set.isPositive.size());
    std::vector<int> sizes(graphs.size());
    std::vector<int> numberOf;
    for (int vertex = 0; vertex < set.graph.vertexCount(); ++vertex) {
        numberOf.push_back(++sizes[set.exampleOf[vertex]]);
        graphs[set.exampleOf[vertex]] +=
            "v " + std::to_string(numberOf.back()) + ' ' + words[set.graph.vertices[vertex]] + '\n';
    }
    for (const Edge &edge : set.graph.edges)
        graphs[set.exampleOf[edge.from]] += (edge.directed ? "d " : "u ") + std::to_string(numberOf[edge.from]) + ' ' +
                                            std::to_string(numberOf[edge.to]) + ' ' + words[edge.label] + '\n';
    std::string text;
    for (std::size_t example = 0; example < graphs.size(); ++example)
        text.append(set.isPositive[example] ? opening : "XN").append("\n").append(graphs[example]);
    return text;
}

} // namespace meno

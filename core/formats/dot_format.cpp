#include "core/formats/dot_format.h"

#include "core/base/ranges.h"
#include "core/explain/helper_process.h"
#include "core/formats/graph_builder.h"

#include <QRegularExpression>

#include <array>

namespace meno {
namespace {

/// What Graphviz would otherwise take for markup, or for a name of its own making. The first for a character is the
/// one that is written. cgraph itself undoes `\"`.
constexpr std::array<std::pair<char, std::string_view>, 7> escapes{
    {{'\\', "\\\\"}, {'\n', "\\n"}, {'\n', "\\l"}, {'\n', "\\r"}, {'&', "&amp;"}, {'%', "\\%"}, {'"', "\\\""}}};

std::string asString(const std::string &text)
{
    constexpr std::size_t longestRun = 4000; // Graphviz's scanner fails on a run of 16 kB.
    std::string result = "\"";
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto *escape = std::ranges::find(escapes, text[at], &std::pair<char, std::string_view>::first);
        const bool isPlain = escape == escapes.end() || (text[at] == '%' && at > 0);
        result += isPlain ? std::string_view(&text[at], 1) : escape->second;
        result += (at + 1) % longestRun == 0 ? "\\\n" : "";
    }
    return result + '"';
}

std::string unescaped(std::string_view text)
{
    std::string result;
    while (!text.empty()) {
        const auto *escape =
            std::ranges::find_if(escapes, [&](const auto &each) { return text.starts_with(each.second); });
        result += escape == escapes.end() ? text.front() : escape->first;
        text.remove_prefix(escape == escapes.end() ? 1 : escape->second.size());
    }
    return result;
}

/// Graphviz's first complaint of a kind, with its line taken out of the words.
Diagnostic complaint(const std::string &name, std::string_view messages, const QString &kind)
{
    static const QRegularExpression place(uR"( in line (\d+)( of input)?)"_qs);
    QString words = QString::fromUtf8(messages).section(kind + u": "_qs, 1).section(u'\n', 0, 0).left(200);
    const int line = place.match(words).captured(1).toInt();
    return {{name, line},
            phrase("formats", "Graphviz reports: %1.").arg(words.remove(place).toStdString()),
            phrase("formats", "Check the DOT here. A name that is not one plain word needs \"quotes\".")};
}

/// The reply is described in app/layout/dot_reader.h.
class Reader
{
public:
    Reader(const std::string &name, std::string_view reply, const Work &work)
        : m_builder(name, work), m_name(name), m_work(work), m_rest(reply)
    {}

    GraphSet read()
    {
        for (std::string_view kind = next(); kind != "end"; kind = next()) {
            m_builder.setLine(0);
            if (kind == "graph")
                m_builder.beginGraph(next() != "negative");
            else if (kind == "vertex")
                readVertex();
            else
                readEdge();
        }
        const bool failed = next() == "1";
        const std::string_view messages = next();
        if (failed) {
            const auto [place, cause, remedy] = complaint(m_name, messages, u"Error"_qs);
            throw Error(place, cause, remedy);
        }
        if (!messages.empty())
            m_work.warn(complaint(m_name, messages, u"Warning"_qs));
        return m_builder.finish();
    }

private:
    std::string_view next()
    {
        const std::size_t end = m_rest.find('\0');
        if (end == std::string_view::npos)
            m_builder.fail(phrase("formats", "Graphviz could not read the file."),
                           phrase("formats",
                                  "Check that meno-layout is beside this program. If it is, the graph is too "
                                  "large for DOT: use another format."));
        const std::string_view field = m_rest.substr(0, end);
        m_rest.remove_prefix(end + 1);
        return field;
    }

    void readVertex()
    {
        const std::string id = unescaped(next());
        const std::string_view label = next();
        // Graphviz writes \N, the vertex's own name, where there was no label.
        m_builder.addVertex(id, label == "\\N" ? "" : unescaped(label));
    }

    void readEdge()
    {
        std::string from = unescaped(next());
        std::string to = unescaped(next());
        const std::string label = unescaped(next());
        const std::string_view direction = next();
        if (direction == "back")
            std::swap(from, to);
        m_builder.addEdge(from, to, label, direction != "none" && direction != "both");
    }

    GraphSetBuilder m_builder;
    const std::string &m_name;
    const Work &m_work;
    std::string_view m_rest;
};

} // namespace

GraphSet readDot(const std::string &name, std::string_view text, const Work &work)
{
    const QByteArray reply = runHelper(u"meno-layout"_qs, {u"--read-dot"_qs}, QByteArrayView(text).toByteArray(), work);
    if (work.stopped())
        throw Error({name}, phrase("formats", "Reading was stopped."));
    return Reader(name, std::string_view(reply.data(), reply.size()), work).read();
}

std::string dotText(const GraphSet &set)
{
    const bool directed = std::ranges::any_of(set.graph.edges, &Edge::directed);
    const std::vector<std::string> labels = mapped(set.labels, asString);
    const std::vector<std::string> ids = mapped(distinctIds(set), asString);
    std::vector<std::string> graphs(set.isPositive.size());
    for (const int vertex : indices(ids.size()))
        graphs[set.exampleOf[vertex]] += "  " + ids[vertex] + " [label=" + labels[set.graph.vertices[vertex]] + "];\n";
    for (const Edge &edge : set.graph.edges)
        graphs[set.exampleOf[edge.from]] += "  " + ids[edge.from] + (directed ? " -> " : " -- ") + ids[edge.to] +
                                            " [label=" + labels[edge.label] +
                                            (edge.directed == directed ? "];\n" : ", dir=none];\n");
    std::string text;
    for (const int example : indices(graphs.size()))
        text.append(directed ? "digraph {\n" : "graph {\n")
            .append(set.isPositive[example] ? "" : "  example=negative;\n")
            .append(graphs[example])
            .append("}\n");
    return text;
}

} // namespace meno

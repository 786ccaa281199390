#include "core/formats/graphml_format.h"

#include "core/base/ranges.h"
#include "core/formats/graph_builder.h"
#include "core/formats/lines.h"

#include <QXmlStreamReader>

#include <array>
#include <map>

namespace meno {
namespace {

/// The key that says whether a graph is positive. Meno writes it for all but a single positive graph.
constexpr std::string_view exampleKey = "meno.example";

/// Ids must differ across a whole document.
std::string idPrefix(int example)
{
    return 'g' + std::to_string(example + 1) + '_';
}

/// The key whose data labels the vertices, or the edges.
struct LabelKey
{
    std::string id;
    std::string byDefault;
    int rank = 0;
    bool hasOthers = false;
};

/// How well a key's name suits a label; 0 if not at all.
int rankOf(const std::string &name)
{
    static constexpr std::array<std::string_view, 9> rising{
        "nodegraphics", "edgegraphics", "interaction", "relation", "class", "kind", "type", "labels", "label"};
    return indexOf(rising, lowered(name)) + 1;
}

class Reader
{
public:
    // As a QString, since the text is decoded already, whatever encoding it declares.
    Reader(const std::string &name, std::string_view text, bool undirected, const Work &work)
        : m_builder(name, work, std::ranges::count(text, '\n')), m_name(name), m_work(work),
          m_xml(QString::fromUtf8(text)), m_undirected(undirected)
    {}

    GraphSet read()
    {
        if (!nextChild() || m_xml.name() != u"graphml")
            m_builder.fail(phrase("formats", "This is not GraphML."),
                           phrase("formats", "The outermost element must be <graphml>."));
        while (nextChild()) {
            if (m_xml.name() == u"key")
                readKey();
            else if (m_xml.name() == u"graph")
                readExample();
            else
                m_xml.skipCurrentElement();
        }
        while (!m_xml.atEnd())
            m_xml.readNext();
        check();
        if (m_vertexKey.rank == 0 && m_vertexKey.hasOthers)
            m_work.warn({{m_name},
                         phrase("formats", "No attribute of the vertices is called label or type, so all are alike."),
                         phrase("formats", "Set attr.name=\"label\" on the key that tells them apart.")});
        GraphSet set = m_builder.finish();
        for (const int example : m_negatives)
            set.isPositive[example] = false;
        return set;
    }

private:
    int line() const { return static_cast<int>(m_xml.lineNumber()); }

    void check()
    {
        m_builder.setLine(line());
        if (m_xml.hasError())
            m_builder.fail(phrase("formats", "This is not valid XML: %1").arg(m_xml.errorString().toStdString()),
                           phrase("formats", "Check the tags up to here, and write & as &amp; and < as &lt;."));
    }

    bool nextChild()
    {
        const bool found = m_xml.readNextStartElement();
        check();
        return found;
    }

    std::string attribute(const char *name) const
    {
        return m_xml.attributes().value(QLatin1String(name)).toString().toStdString();
    }

    std::string vertexId(const char *name) const
    {
        const std::string id = attribute(name);
        if (id.empty())
            m_builder.fail(phrase("formats", "This element has no “%1”.").arg(name),
                           phrase("formats", "A vertex needs an id, and an edge a source and a target."));
        const std::string prefix = m_hasExamples ? idPrefix(m_example) : "";
        return id.starts_with(prefix) ? id.substr(prefix.size()) : id;
    }

    /// Blanks count as text, unless they only indent it or the elements around it, as yEd's do.
    std::string content()
    {
        const QString text = m_xml.readElementText(QXmlStreamReader::IncludeChildElements);
        return (text.startsWith(u'\n') ? text.trimmed() : text).toStdString();
    }

    void readKey()
    {
        LabelKey key{attribute("id")};
        const std::string domain = attribute("for");
        const std::string name = attribute("attr.name") + attribute("yfiles.type");
        key.rank = rankOf(name.empty() ? key.id : name);
        m_hasExamples = m_hasExamples || key.id == exampleKey;
        while (nextChild()) {
            if (m_xml.name() == u"default")
                key.byDefault = content();
            else
                m_xml.skipCurrentElement();
        }
        for (const auto &[chosen, kind] : {std::pair(&m_vertexKey, "node"), {&m_edgeKey, "edge"}}) {
            if (domain != kind && domain != "all" && !domain.empty())
                continue;
            if (key.rank > chosen->rank)
                *chosen = key;
            else
                chosen->hasOthers = true;
        }
    }

    void readExample()
    {
        ++m_example;
        m_builder.beginGraph(true);
        readGraph();
    }

    void readGraph()
    {
        constexpr int deepest = 100;
        if (++m_depth > deepest)
            m_builder.fail(phrase("formats", "Graphs are nested more than %1 deep.").arg(deepest), {});
        const std::string byDefault = lowered(attribute("edgedefault"));
        const bool directed = byDefault.empty() ? !m_undirected : byDefault != "undirected";
        while (nextChild()) {
            if (m_xml.name() == u"node")
                readVertex();
            else if (m_xml.name() == u"edge")
                readEdge(directed);
            else if (m_xml.name() == u"hyperedge")
                m_builder.fail(phrase("formats", "Meno does not read hyperedges."),
                               phrase("formats", "Make it a vertex, with an edge to each of its ends."));
            else if (attribute("key") != exampleKey)
                m_xml.skipCurrentElement();
            else if (content() == "negative")
                m_negatives.push_back(m_example);
        }
        --m_depth;
    }

    /// Reads to the end of a vertex or an edge. A graph inside it joins the outer one.
    std::string readLabel(const LabelKey &key)
    {
        const int start = line();
        std::string label = key.rank > 0 ? key.byDefault : attribute("label");
        while (nextChild()) {
            if (m_xml.name() == u"graph")
                readGraph();
            else if (m_xml.name() == u"data" && key.rank > 0 && attribute("key") == key.id)
                label = content();
            else
                m_xml.skipCurrentElement();
        }
        m_builder.setLine(start);
        return label;
    }

    void readVertex()
    {
        const std::string id = vertexId("id");
        m_builder.addVertex(id, readLabel(m_vertexKey));
    }

    void readEdge(bool byDefault)
    {
        const std::string source = vertexId("source");
        const std::string target = vertexId("target");
        const std::string directed = lowered(attribute("directed"));
        m_builder.addEdge(source, target, readLabel(m_edgeKey),
                          directed.empty() ? byDefault : directed == "true" || directed == "1");
    }

    GraphSetBuilder m_builder;
    const std::string &m_name;
    const Work &m_work;
    QXmlStreamReader m_xml;
    bool m_undirected;
    LabelKey m_vertexKey;
    LabelKey m_edgeKey;
    bool m_hasExamples = false;
    int m_example = -1;
    int m_depth = 0;
    std::vector<int> m_negatives;
};

/// XML has no way to write the other control characters.
std::string escaped(const std::string &text)
{
    static const std::map<char, std::string_view> entities{{'&', "&amp;"},  {'<', "&lt;"},  {'>', "&gt;"},
                                                           {'"', "&quot;"}, {'\t', "&#9;"}, {'\n', "&#10;"},
                                                           {'\r', "&#13;"}};
    std::string result;
    for (const char c : text) {
        if (const auto entity = entities.find(c); entity != entities.end())
            result += entity->second;
        else if (static_cast<unsigned char>(c) < ' ')
            result += "\ufffd";
        else
            result += c;
    }
    return result;
}

std::string data(std::string_view key, const std::string &text)
{
    return "<data key=\"" + std::string(key) + "\">" + text + "</data>";
}

std::string keyLine(std::string_view id, const std::string &domain, const std::string &name)
{
    return "  <key id=\"" + std::string(id) + "\" for=\"" + domain + "\" attr.name=\"" + name +
           "\" attr.type=\"string\"/>\n";
}

} // namespace

GraphSet readGraphMl(const std::string &name, std::string_view text, bool undirected, const Work &work)
{
    return Reader(name, text, undirected, work).read();
}

std::string graphMlText(const GraphSet &set)
{
    const bool hasExamples = set.isPositive != std::vector{true};
    const bool directed = std::ranges::any_of(set.graph.edges, &Edge::directed);
    const std::vector<std::string> labels = mapped(set.labels, escaped);
    std::vector<std::string> ids = distinctIds(set);
    std::vector<std::string> graphs(set.isPositive.size());
    for (const int vertex : indices(ids.size())) {
        ids[vertex] = '"' + (hasExamples ? idPrefix(set.exampleOf[vertex]) : "") + escaped(ids[vertex]) + '"';
        graphs[set.exampleOf[vertex]] +=
            "    <node id=" + ids[vertex] + '>' + data("v", labels[set.graph.vertices[vertex]]) + "</node>\n";
    }
    for (const Edge &edge : set.graph.edges)
        graphs[set.exampleOf[edge.from]] += "    <edge source=" + ids[edge.from] + " target=" + ids[edge.to] +
                                            (edge.directed == directed ? ">" : " directed=\"false\">") +
                                            data("e", labels[edge.label]) + "</edge>\n";

    std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                       "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n" +
                       keyLine("v", "node", "label") + keyLine("e", "edge", "label") +
                       (hasExamples ? keyLine(exampleKey, "graph", "example") : "");
    for (const int example : indices(graphs.size())) {
        text += directed ? "  <graph edgedefault=\"directed\">\n" : "  <graph edgedefault=\"undirected\">\n";
        if (hasExamples)
            text += "    " + data(exampleKey, set.isPositive[example] ? "positive" : "negative") + '\n';
        text.append(graphs[example]).append("  </graph>\n");
    }
    return text + "</graphml>\n";
}

} // namespace meno

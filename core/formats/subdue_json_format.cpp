#include "core/formats/subdue_json_format.h"

#include "core/base/ranges.h"
#include "core/formats/graph_builder.h"
#include "core/formats/lines.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace meno {
namespace {

/// The length of the object that `text` begins with, or all of it if that is never closed.
std::size_t objectLength(std::string_view text)
{
    int depth = 0;
    bool inString = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '"')
            inString = !inString;
        else if (inString)
            at += text[at] == '\\' ? 1 : 0;
        else if (text[at] == '{')
            ++depth;
        else if (text[at] == '}' && --depth == 0)
            return at + 1;
    }
    return text.size();
}

std::string textOf(const QJsonValue &value)
{
    if (value.isString() || value.isNull() || value.isUndefined())
        return value.toString().toStdString();
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1).toStdString();
}

/// Python Subdue matches whole maps of attributes, so all of them make the label.
std::string labelOf(const QJsonObject &item)
{
    const QJsonObject attributes = item[u"attributes"].toObject();
    if (attributes.size() == 1 && attributes.contains(u"label"))
        return textOf(attributes[u"label"]);
    const auto pair = [&](const QString &key) { return key.toStdString() + '=' + textOf(attributes[key]); };
    return joined(mapped(attributes.keys(), pair), ",");
}

/// Qt parses one element at a time: that way each has a line, and a large file needs little memory.
class Reader
{
public:
    Reader(const std::string &name, std::string_view text, bool undirected, const Work &work)
        : m_builder(name, work, std::ranges::count(text, '\n')), m_name(name), m_work(work), m_rest(text),
          m_undirected(undirected)
    {}

    GraphSet read()
    {
        expect(take('['));
        while (!take(']')) {
            expect(m_rest.starts_with('{'));
            readElement();
            expect(take(',') || m_rest.starts_with(']'));
        }
        expect(trimmed(m_rest).empty());
        return m_builder.finish();
    }

private:
    void advance(std::size_t length)
    {
        m_line += static_cast<int>(std::ranges::count(m_rest.substr(0, length), '\n'));
        m_rest.remove_prefix(std::min(length, m_rest.size()));
        m_builder.setLine(m_line);
    }

    bool take(char mark)
    {
        advance(m_rest.find_first_not_of(" \t\n"));
        const bool found = m_rest.starts_with(mark);
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    void expect(bool holds) const
    {
        if (!holds)
            m_builder.fail(phrase("formats", "This is not Python Subdue's JSON array of vertices and edges."),
                           phrase("formats", "Write [{\"vertex\": {…}}, {\"edge\": {…}}], with commas between."));
    }

    void readElement()
    {
        const auto length = static_cast<qsizetype>(objectLength(m_rest));
        QJsonParseError error;
        const QJsonObject element =
            QJsonDocument::fromJson(QByteArrayView(m_rest).first(length).toByteArray(), &error).object();
        if (error.error != QJsonParseError::NoError) {
            advance(std::max(error.offset - 1, 0));
            m_builder.fail(phrase("formats", "This is not valid JSON: %1.").arg(error.errorString().toStdString()),
                           phrase("formats", "Check the quotes, commas and brackets up to here."));
        }
        expect(element[u"vertex"].isObject() || element[u"edge"].isObject());
        if (element[u"vertex"].isObject())
            readVertex(element[u"vertex"].toObject());
        if (element[u"edge"].isObject())
            readEdge(element[u"edge"].toObject());
        advance(length);
    }

    std::string required(const QJsonObject &item, const char *key) const
    {
        std::string value = textOf(item[QLatin1String(key)]);
        if (value.empty())
            m_builder.fail(phrase("formats", "This element has no “%1”.").arg(key),
                           phrase("formats", "A vertex needs an id, and an edge a source and a target."));
        return value;
    }

    void readVertex(const QJsonObject &vertex)
    {
        const std::string id = required(vertex, "id");
        if (!m_builder.hasVertex(id))
            m_builder.addVertex(id, labelOf(vertex));
        else if (++m_repeats == 1)
            m_work.warn(
                {{m_name, m_line},
                 phrase("formats", "Vertex %1 is declared again. The first declaration of each counts.").arg(id)});
    }

    void readEdge(const QJsonObject &edge)
    {
        const std::string directed = lowered(textOf(edge[u"directed"]));
        if (!directed.empty() && directed != "true" && directed != "false")
            m_builder.fail(phrase("formats", "“%1” does not say whether the edge is directed.").arg(excerpt(directed)),
                           phrase("formats", "Write true or false."));
        const std::string source = required(edge, "source");
        m_builder.addEdge(source, required(edge, "target"), labelOf(edge),
                          directed.empty() ? !m_undirected : directed == "true");
    }

    GraphSetBuilder m_builder;
    const std::string &m_name;
    const Work &m_work;
    std::string_view m_rest;
    bool m_undirected;
    int m_line = 1;
    int m_repeats = 0;
};

} // namespace

GraphSet readSubdueJson(const std::string &name, std::string_view text, bool undirected, const Work &work)
{
    return Reader(name, text, undirected, work).read();
}

} // namespace meno

#include "core/formats/graph_builder.h"

#include "core/base/ranges.h"

#include <charconv>
#include <set>
#include <utility>

namespace meno {
namespace {

/// -1 unless the id is a small number, written plainly.
int numberIn(std::string_view id)
{
    int number = -1;
    const bool whole = std::from_chars(id.begin(), id.end(), number).ptr == id.end();
    return whole && number <= GraphSetBuilder::maxVertices && (id.size() == 1 || !id.starts_with('0'))
               ? std::max(number, -1)
               : -1;
}

} // namespace

GraphSetBuilder::GraphSetBuilder(std::string fileName, const Work &work, std::size_t lineCount)
    : m_place{std::move(fileName)}, m_work(work), m_lineCount(lineCount)
{}

void GraphSetBuilder::setLine(int line)
{
    constexpr int checkInterval = 1 << 14;
    m_place.line = line;
    if (++m_calls % checkInterval != 0)
        return;
    if (m_work.stopped())
        throw Error({m_place.file}, phrase("formats", "Reading was stopped."));
    m_work.progress(phrase("formats", "Reading %1").arg(m_place.file),
                    m_lineCount == 0 ? -1 : line / static_cast<double>(m_lineCount));
}

void GraphSetBuilder::fail(Message cause, Message remedy) const
{
    throw Error(m_place, std::move(cause), std::move(remedy));
}

void GraphSetBuilder::beginGraph(bool positive)
{
    addEarlyEdges();
    m_set.isPositive.push_back(positive);
    m_byName.clear();
}

/// Entries of `m_byNumber` from earlier graphs stay, and are told by their graph.
int GraphSetBuilder::find(std::string_view id) const
{
    if (const int number = numberIn(id); number >= 0) {
        const int vertex = number < std::ssize(m_byNumber) ? m_byNumber[number] : -1;
        return vertex >= 0 && m_set.exampleOf[vertex] == m_set.exampleCount() - 1 ? vertex : -1;
    }
    const auto found = m_byName.find(id);
    return found == m_byName.end() ? -1 : found->second;
}

void GraphSetBuilder::addVertex(std::string_view id, std::string_view label)
{
    if (m_set.isPositive.empty())
        m_set.isPositive.push_back(true);
    if (hasVertex(id))
        fail(phrase("formats", "Vertex %1 is declared twice.").arg(std::string(id)),
             phrase("formats", "Give each vertex of a graph an id of its own."));
    if (m_set.graph.vertexCount() == maxVertices)
        fail(phrase("formats", "The file has more than the limit of %1 vertices.").arg(maxVertices),
             phrase("formats", "Use a part of it."));

    const int vertex = m_set.graph.addVertex(labelFor(label.empty() ? "vertex" : label));
    m_set.ids.emplace_back(id);
    m_set.exampleOf.push_back(m_set.exampleCount() - 1);
    if (const int number = numberIn(id); number >= 0) {
        m_byNumber.resize(std::max<std::size_t>(m_byNumber.size(), number + 1), -1);
        m_byNumber[number] = vertex;
    } else {
        m_byName.emplace(id, vertex);
    }
}

void GraphSetBuilder::addEdge(std::string_view from, std::string_view to, std::string_view label, bool directed)
{
    if (m_set.graph.edgeCount() + std::ssize(m_early) == maxEdges)
        fail(phrase("formats", "The file has more than the limit of %1 edges.").arg(maxEdges),
             phrase("formats", "Use a part of it."));
    const Edge edge{find(from), find(to), labelFor(label.empty() ? "edge" : label), directed};
    if (edge.from < 0 || edge.to < 0)
        m_early.push_back({std::string(from), std::string(to), edge, m_place.line});
    else
        m_set.graph.edges.push_back(edge);
}

void GraphSetBuilder::addEarlyEdges()
{
    for (auto &[from, to, edge, line] : std::exchange(m_early, {})) {
        edge.from = find(from);
        edge.to = find(to);
        if (edge.from < 0 || edge.to < 0)
            throw Error({m_place.file, line},
                        phrase("formats", "This edge ends at vertex %1, which its graph does not have.")
                            .arg(edge.from < 0 ? from : to),
                        phrase("formats", "Declare the vertex, or correct the id."));
        m_set.graph.edges.push_back(edge);
    }
}

Label GraphSetBuilder::labelFor(std::string_view text)
{
    if (const auto known = m_labels.find(text); known != m_labels.end())
        return known->second;
    const auto [entry, isNew] = m_labels.try_emplace(canonicalLabel(text), static_cast<Label>(m_set.labels.size()));
    const Label label = entry->second;
    if (isNew)
        m_set.labels.push_back(entry->first);
    m_labels.try_emplace(std::string(text), label);
    return label;
}

GraphSet GraphSetBuilder::finish()
{
    addEarlyEdges();
    if (m_set.graph.vertices.empty())
        throw Error({m_place.file}, phrase("formats", "The file holds no graph."),
                    phrase("formats", "Check that it is the right file, in a format that Meno reads."));
    return std::move(m_set);
}

std::vector<std::string> distinctIds(const GraphSet &set)
{
    std::set<std::pair<int, std::string_view>> seen;
    for (const int vertex : indices(set.ids.size()))
        seen.emplace(set.exampleOf[vertex], set.ids[vertex]);
    if (seen.size() == set.graph.vertices.size() && !contains(set.ids, ""))
        return set.ids;
    return mapped(indices(set.graph.vertices.size()), [](int vertex) { return std::to_string(vertex + 1); });
}

} // namespace meno

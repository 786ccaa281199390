#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

#include <unordered_map>

namespace meno {

/// What every reader of graphs shares: ids, labels, the size limit, progress, and errors that name their line.
class GraphSetBuilder
{
public:
    static constexpr int maxVertices = 5'000'000;
    static constexpr int maxEdges = 5'000'000;

    /// `lineCount` is for the progress, and may be 0. The work must outlive the builder.
    GraphSetBuilder(std::string fileName, const Work &work, std::size_t lineCount = 0);

    /// The line that later errors name. Throws `Error` if the work has been stopped.
    void setLine(int line);
    [[noreturn]] void fail(Message cause, Message remedy) const;

    /// Ids start afresh in each graph. The first vertex begins a positive one, if none has been begun.
    void beginGraph(bool positive);
    bool hasVertex(std::string_view id) const { return find(id) >= 0; }
    /// An empty label, here and below, becomes `vertex` or `edge`.
    void addVertex(std::string_view id, std::string_view label);
    /// The ends may come later in the same graph.
    void addEdge(std::string_view from, std::string_view to, std::string_view label, bool directed);

    /// Throws `Error` if there is no vertex.
    GraphSet finish();

private:
    struct TextHash : std::hash<std::string_view>
    {
        using is_transparent = void;
    };
    using Table = std::unordered_map<std::string, int, TextHash, std::equal_to<>>;

    struct EarlyEdge
    {
        std::string from;
        std::string to;
        Edge edge;
        int line;
    };

    void addEarlyEdges();
    int find(std::string_view id) const;
    Label labelFor(std::string_view text);

    Place m_place;
    const Work &m_work;
    std::size_t m_lineCount;
    int m_calls = 0;
    GraphSet m_set;
    Table m_labels;
    std::vector<int> m_byNumber; ///< Small numbers, the usual ids, need no hashing.
    Table m_byName;
    std::vector<EarlyEdge> m_early;
};

/// For a writer: the set's own ids, or numbers if those do not tell the vertices of a graph apart.
std::vector<std::string> distinctIds(const GraphSet &set);

} // namespace meno

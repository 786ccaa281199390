#include "core/formats/tu_format.h"

#include "core/base/ranges.h"
#include "core/formats/graph_builder.h"
#include "core/formats/lines.h"
#include "core/formats/text_file.h"

#include <QDir>
#include <QRegularExpression>

#include <charconv>
#include <cmath>
#include <set>

namespace meno {
namespace {

constexpr std::string_view separators = " \t,;\"";

/// The path of a file of a data set, up to its last part: `folder/DS`. Empty for any other file.
QString stemOf(const QString &path)
{
    static const QRegularExpression pattern(
        uR"(^(.+)_(A|graph_indicator|(graph|node|edge)_(labels|attributes))\.txt(\.gz)?$)"_qs,
        QRegularExpression::CaseInsensitiveOption);
    return pattern.match(path).captured(1);
}

/// Empty if the data set has no such file.
std::string partOf(const QString &stem, const QString &part)
{
    const QDir folder = QFileInfo(stem).dir();
    const QString wanted = QFileInfo(stem).fileName() + u'_' + part + u".txt"_qs;
    for (const QString &name : folder.entryList(QDir::Files)) {
        if (QStringList{wanted, wanted + u".gz"_qs}.contains(name, Qt::CaseInsensitive))
            return folder.filePath(name).toStdString();
    }
    return {};
}

QString stemIn(const std::string &path)
{
    const QDir folder(QString::fromStdString(path));
    if (!folder.exists())
        return stemOf(folder.path());
    QStringList stems;
    for (const QString &name : folder.entryList({u"*_A.txt"_qs, u"*_A.txt.gz"_qs}, QDir::Files))
        stems << stemOf(folder.filePath(name));
    stems.removeDuplicates();
    if (stems.size() != 1)
        throw Error({path},
                    stems.isEmpty() ? phrase("formats", "This is a folder, and it has no TU data set (NAME_A.txt).")
                                    : phrase("formats", "This folder has several TU data sets."),
                    phrase("formats", "Name a file inside it."));
    return stems[0];
}

/// One file of the data set. Its nth row is about the nth vertex, edge or graph.
class Column
{
public:
    Column(std::string path, const Work &work)
        : m_path(std::move(path)), m_text(m_path.empty() ? "" : readTextFile(m_path, work.onWarning))
    {
        forEachLine(m_text, [this](std::string_view line, int number) {
            if (trimmed(line).find_first_not_of(separators) != std::string_view::npos)
                m_rows.emplace_back(trimmed(line), number);
        });
    }
    Column(const Column &) = delete;

    const std::string &path() const { return m_path; }
    int size() const { return static_cast<int>(m_rows.size()); }
    int lineOf(int row) const { return m_rows[row].second; }
    /// Empty if there is no such file.
    std::string_view operator[](int row) const { return m_path.empty() ? "" : m_rows[row].first; }

    /// A number from 1 to `most`, counted from 0.
    int indexIn(std::string_view word, int row, int most) const
    {
        double number = 0; // NumPy writes 1 as 1.0e+00.
        if (std::from_chars(word.begin(), word.end(), number).ptr != word.end() || number != std::trunc(number) ||
            number < 1 || number > most)
            throw Error({m_path, lineOf(row)},
                        phrase("formats", "“%1” is not a number from 1 to %2.").arg(excerpt(word)).arg(most),
                        phrase("formats", "Vertices and graphs are counted from 1, and the files have no header."));
        return static_cast<int>(number) - 1;
    }

    void expectRows(int count) const
    {
        if (!m_path.empty() && size() != count)
            throw Error(
                {m_path, size() > count ? lineOf(count) : 0},
                phrase("formats", "The number of rows is %1, but the other files call for %2.").arg(size()).arg(count),
                phrase("formats", "Give one label for each vertex, edge or graph."));
    }

private:
    std::string m_path;
    std::string m_text;
    std::vector<std::pair<std::string_view, int>> m_rows;
};

/// An entry of the adjacency matrix.
struct Entry
{
    int from;
    int to;
    int row;
    bool directed = true;
    bool isMirror = false;
};

std::vector<Entry> entriesOf(const Column &matrix, const std::vector<int> &graphOf)
{
    return mapped(indices(matrix.size()), [&](int row) {
        std::string_view rest = matrix[row];
        const int from = matrix.indexIn(takeWord(rest, separators), row, static_cast<int>(graphOf.size()));
        const int to = matrix.indexIn(takeWord(rest, separators), row, static_cast<int>(graphOf.size()));
        if (graphOf[from] != graphOf[to] || !takeWord(rest, separators).empty())
            throw Error({matrix.path(), matrix.lineOf(row)},
                        phrase("formats", "This line is not two vertices of one graph."),
                        phrase("formats", "Check it against the graph indicator file."));
        return Entry{from, to, row, from != to};
    });
}

/// Makes one undirected edge of each entry and its mirror. A loop may be listed once or twice.
void pairMirrors(std::vector<Entry> &entries, const Column &labels)
{
    const auto key = [&](const Entry *entry) {
        return std::tuple(std::min(entry->from, entry->to), std::max(entry->from, entry->to), labels[entry->row]);
    };
    std::vector<Entry *> sorted = mapped(indices(entries.size()), [&](int row) { return &entries[row]; });
    std::ranges::sort(sorted, {}, [&](const Entry *entry) { return std::pair(key(entry), entry->row); });
    std::vector<Entry *> single;
    for (Entry *entry : sorted) {
        if (!single.empty() && key(single.back()) != key(entry))
            single.clear();
        if (single.empty() || single.back()->from != entry->to) {
            single.push_back(entry);
        } else {
            entry->isMirror = true;
            single.back()->directed = false;
            single.pop_back();
        }
    }
    std::erase_if(entries, [](const Entry &entry) { return entry.isMirror; });
}

/// `all` unless there are just two.
std::string greaterOfTwo(const std::set<std::string> &classes)
{
    const auto value = [](const std::string &name) { return QByteArray::fromStdString(name).toDouble(); };
    return classes.size() == 2
               ? std::max(*classes.rbegin(), *classes.begin(), [&](auto &a, auto &b) { return value(a) < value(b); })
               : "all";
}

std::vector<bool> positivesOf(const Column &column, int graphCount, std::string positive, const Work &work)
{
    column.expectRows(graphCount);
    const auto classOf = mapped(indices(graphCount), [&](int graph) { return canonicalLabel(column[graph]); });
    const std::set<std::string> classes(classOf.begin(), classOf.end());
    const bool isChosen = !positive.empty();
    positive = isChosen ? canonicalLabel(positive) : greaterOfTwo(classes);
    if (positive != "all" && !classes.contains(positive))
        throw Error({column.path()}, phrase("formats", "No graph is of class %1.").arg(positive),
                    phrase("formats", "Name a class from the file of graph labels, or all."));
    if (!isChosen && positive != "all")
        work.warn(
            {{column.path()},
             phrase("formats", "Graphs of class %1 are the positive examples, and the others negative.").arg(positive),
             phrase("formats", "On the command line, --positive names another class, or all.")});
    return mapped(classOf, [&](const std::string &each) { return positive == "all" || each == positive; });
}

std::string requiredPart(const QString &stem, const QString &part)
{
    std::string path = partOf(stem, part);
    if (path.empty())
        throw Error({(stem + u'_' + part + u".txt"_qs).toStdString()},
                    phrase("formats", "The TU data set lacks this file."),
                    phrase("formats", "Keep all of its files in one folder."));
    return path;
}

} // namespace

bool isTuPath(const std::string &path)
{
    const QFileInfo file(QString::fromStdString(path));
    const QString stem = stemOf(file.filePath());
    return file.isDir() || (file.exists() && !stem.isEmpty() && !partOf(stem, u"graph_indicator"_qs).empty());
}

GraphSet readTu(const std::string &path, bool undirected, const std::string &positive, const Work &work)
{
    const QString stem = stemIn(path);
    const Column matrix(requiredPart(stem, u"A"_qs), work);
    const Column indicator(requiredPart(stem, u"graph_indicator"_qs), work);
    const Column vertexLabels(partOf(stem, u"node_labels"_qs), work);
    const Column edgeLabels(partOf(stem, u"edge_labels"_qs), work);
    const Column classes(partOf(stem, u"graph_labels"_qs), work);
    if (matrix.size() == 0)
        throw Error({matrix.path()}, phrase("formats", "The file holds no edges."),
                    phrase("formats", "Copy or download it again."));
    vertexLabels.expectRows(indicator.size());
    edgeLabels.expectRows(matrix.size());

    const auto graphOf = mapped(indices(indicator.size()),
                                [&](int row) { return indicator.indexIn(indicator[row], row, indicator.size()); });
    const int graphCount = graphOf.empty() ? 0 : std::ranges::max(graphOf) + 1;
    std::vector<Entry> entries = entriesOf(matrix, graphOf);
    pairMirrors(entries, edgeLabels);

    std::vector<std::vector<int>> verticesOf(graphCount);
    std::vector<std::vector<Entry>> edgesOf(graphCount);
    for (const int vertex : indices(graphOf.size()))
        verticesOf[graphOf[vertex]].push_back(vertex);
    for (const Entry &entry : entries)
        edgesOf[graphOf[entry.from]].push_back(entry);

    const std::vector<bool> isPositive = positivesOf(classes, graphCount, positive, work);
    GraphSetBuilder builder(matrix.path(), work, matrix.size());
    for (const int graph : indices(graphCount)) {
        builder.beginGraph(isPositive[graph]);
        for (const int vertex : verticesOf[graph])
            builder.addVertex(std::to_string(vertex + 1), vertexLabels[vertex]);
        for (const Entry &edge : edgesOf[graph]) {
            builder.setLine(matrix.lineOf(edge.row));
            builder.addEdge(std::to_string(edge.from + 1), std::to_string(edge.to + 1), edgeLabels[edge.row],
                            edge.directed && !undirected);
        }
    }
    return builder.finish();
}

} // namespace meno

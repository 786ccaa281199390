#include "core/formats/table_format.h"

#include "core/base/ranges.h"
#include "core/formats/graph_builder.h"
#include "core/formats/lines.h"

namespace meno {
namespace {

/// Two passes, because a vertex's label may come after its first edge.
class Reader
{
public:
    Reader(const std::string &name, std::string_view text, const TableOptions &options, bool undirected,
           const Work &work)
        : m_builder(name, work, std::ranges::count(text, '\n')), m_name(name), m_text(text),
          m_layout(layoutOfTable(name, text, options)), m_undirected(undirected)
    {
        if (options.header.empty() && mayStartWithHeader())
            work.warn({{name, m_layout.sample[0].line},
                       phrase("formats", "The first row was read as an edge."),
                       phrase("formats", "If it is a header, give --header yes; if not, --header no.")});
    }

    GraphSet read()
    {
        forEachRow(&Reader::noteTypes);
        forEachRow(&Reader::addRow);
        return m_builder.finish();
    }

private:
    /// Nothing in the first row comes again.
    bool mayStartWithHeader() const
    {
        const std::vector<TableRow> &rows = m_layout.sample;
        const auto recurs = [&](const TableRow &row) {
            return std::ranges::find_first_of(row.cells, rows[0].cells) != row.cells.end();
        };
        return m_layout.header.cells.empty() && rows.size() > 1 && std::none_of(rows.begin() + 1, rows.end(), recurs);
    }

    void forEachRow(void (Reader::*visit)())
    {
        const int first = m_layout.sample.empty() ? m_layout.header.line + 1 : m_layout.sample[0].line;
        for (TableRows rows(m_name, m_text, m_layout.separator); rows.next(m_row);) {
            m_builder.setLine(m_row.line);
            // Joining files repeats the header.
            if (m_row.line >= first && m_row.cells != m_layout.header.cells)
                (this->*visit)();
        }
    }

    std::string_view cell(ColumnRole role) const { return m_row.cell(m_layout.columns[role]); }

    void checkRow() const
    {
        if (cell(FromColumn).empty() || cell(ToColumn).empty())
            m_builder.fail(phrase("formats", "This row does not name both ends of an edge."),
                           phrase("formats", "Fill in the row, or check the separator and the choice of columns."));
        if (std::ssize(m_row.cells) > m_layout.width)
            m_builder.fail(phrase("formats", "This row has %1 cells, but the table has %2 columns.")
                               .arg(m_row.cells.size())
                               .arg(m_layout.width),
                           phrase("formats", "Put \"quotes\" around a cell that has the separator in it."));
    }

    bool statesType() const
    {
        static constexpr std::array<std::string_view, 3> names{"type", "rdf:type",
                                                               "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"};
        return m_layout.columns[FromTypeColumn] < 0 && m_layout.columns[ToTypeColumn] < 0 &&
               contains(names, cell(LabelColumn));
    }

    void noteTypes()
    {
        checkRow();
        if (statesType())
            m_typeOf.try_emplace(std::string(cell(FromColumn)), cell(ToColumn));
        noteType(cell(FromColumn), cell(FromTypeColumn));
        noteType(cell(ToColumn), cell(ToTypeColumn));
    }

    void noteType(std::string_view id, std::string_view type)
    {
        if (type.empty())
            return;
        const std::string &known = m_typeOf.try_emplace(std::string(id), type).first->second;
        if (known != type)
            m_builder.fail(phrase("formats", "Vertex %1 is of type %2 here, but of type %3 above.")
                               .arg(excerpt(id))
                               .arg(excerpt(type))
                               .arg(excerpt(known)),
                           phrase("formats", "Give a vertex one type, and different vertices different ids."));
    }

    std::string_view typeOf(std::string_view id, std::string_view otherwise = {}) const
    {
        const auto type = m_typeOf.find(std::string(id));
        return type == m_typeOf.end() ? otherwise : type->second;
    }

    bool isDirected() const
    {
        const std::string word = lowered(cell(DirectionColumn));
        if (word == "directed" || word == "true" || word == "yes" || word == "1")
            return true;
        if (!word.empty() && word != "undirected" && word != "false" && word != "no" && word != "0")
            m_builder.fail(phrase("formats", "“%1” does not say whether the edge is directed.").arg(excerpt(word)),
                           phrase("formats", "Write true or false."));
        return word.empty() && !m_undirected;
    }

    void addRow()
    {
        const std::string_view from = cell(FromColumn);
        const std::string_view to = cell(ToColumn);
        if (!m_builder.hasVertex(from))
            m_builder.addVertex(from, typeOf(from));
        if (statesType() && typeOf(from) == to)
            return;
        // A further type stays an edge, to a vertex that is labelled with it.
        if (!m_builder.hasVertex(to))
            m_builder.addVertex(to, typeOf(to, statesType() ? to : ""));
        m_builder.addEdge(from, to, cell(LabelColumn), isDirected());
    }

    GraphSetBuilder m_builder;
    const std::string &m_name;
    std::string_view m_text;
    TableLayout m_layout;
    bool m_undirected;
    TableRow m_row;
    std::unordered_map<std::string, std::string> m_typeOf;
};

} // namespace

GraphSet readTable(const std::string &name, std::string_view text, const TableOptions &options, bool undirected,
                   const Work &work)
{
    return Reader(name, text, options, undirected, work).read();
}

} // namespace meno

#include "core/formats/table_layout.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"

#include <charconv>
#include <map>
#include <set>

namespace meno {
namespace {

using Rows = std::vector<TableRow>;
using Columns = std::array<int, columnRoleCount>;

constexpr std::size_t sampleSize = 200;

/// `Source ID` and `source_id` are one name.
std::string simplified(std::string_view name)
{
    std::string result = lowered(name);
    std::erase_if(result, [](char c) { return contains(std::string_view(" _-.:#"), c); });
    return result;
}

/// The columns whose names tell their roles. The earlier of two names wins.
Columns columnsNamedIn(const TableRow &header)
{
    static const std::array<std::vector<std::string_view>, columnRoleCount> names{{
        {"source", "from", "subject", "src", "head", "sourceid", "fromid", "startid", "fromnodeid", "node1", "id1"},
        {"target", "to", "object", "dst", "tail", "targetid", "toid", "endid", "tonodeid", "node2", "id2", "dest",
         "destination"},
        {"label", "edgelabel", "predicate", "relation", "relationship", "edgetype", "interaction", "type"},
        {"sourcetype", "sourcelabel", "fromtype", "fromlabel", "subjecttype", "headtype"},
        {"targettype", "targetlabel", "totype", "tolabel", "objecttype", "tailtype"},
        {"directed"},
    }};
    const std::vector<std::string> present = mapped(header.cells, simplified);
    Columns columns;
    for (const int role : indices(columnRoleCount)) {
        const auto name = std::ranges::find_first_of(names[role], present);
        columns[role] = name == names[role].end() ? -1 : indexOf(present, *name);
    }
    return columns;
}

bool namesBothEnds(const TableRow &row)
{
    const Columns columns = columnsNamedIn(row);
    return columns[FromColumn] >= 0 && columns[ToColumn] >= 0;
}

bool isNumber(std::string_view text)
{
    return !text.empty() && text.find_first_not_of("0123456789.,+-") == std::string_view::npos;
}

bool holdsNumbers(const Rows &rows, int column, std::size_t first = 0)
{
    return rows.size() > first && std::all_of(rows.begin() + std::ptrdiff_t(first), rows.end(),
                                              [&](const TableRow &row) { return isNumber(row.cell(column)); });
}

Rows sampleOf(std::string_view text, char separator)
{
    Rows sample;
    TableRows rows({}, text, separator);
    try {
        for (TableRow row; sample.size() < sampleSize && rows.next(row);)
            sample.push_back(row);
    } catch (const Error &) {
        return sample; // The separator may be the wrong one. If not, reading the whole table will say so.
    }
    return sample;
}

/// The commonest number of cells above one, and how many rows have it.
std::pair<int, int> usualWidth(const Rows &rows)
{
    std::map<int, int> counts{{0, 0}};
    for (const TableRow &row : rows)
        counts[static_cast<int>(row.cells.size())] += row.cells.size() > 1 ? 1 : 0;
    return *std::ranges::max_element(counts, {}, [](const auto &count) { return count.second; });
}

char detectedSeparator(std::string_view text)
{
    constexpr std::string_view hint = "sep="; // Excel's.
    if (text.starts_with(hint) && text.find('\n') == hint.size() + 1)
        return text[hint.size()];
    // Names have spaces in them, so a space must do much better than the others.
    return std::ranges::max(std::string_view("\t;,| "), {}, [&](char separator) {
        const Rows rows = sampleOf(text, separator);
        const int weight = separator == ' ' ? 1 : 3;
        return std::pair(separator != ' ' && std::ranges::any_of(rows, namesBothEnds),
                         weight * usualWidth(rows).second);
    });
}

char separatorFor(const std::string &name, std::string_view text, const std::string &option)
{
    if (option.empty())
        return detectedSeparator(text);
    if (option == "tab" || option == "\\t" || option == "space")
        return option == "space" ? ' ' : '\t';
    if (option.size() > 1 || option == "\"" || option == "\n")
        throw Error({name}, phrase("formats", "“%1” cannot separate columns.").arg(option),
                    phrase("formats", "Give one character, or tab or space."));
    return option[0];
}

/// Drops the titles and comments above the table.
void dropPreamble(Rows &rows)
{
    constexpr std::ptrdiff_t longest = 20;
    const bool hasColumns = usualWidth(rows).second > 0;
    const auto isData = [&](const TableRow &row) {
        const std::string &first = row.cells[0];
        return row.cells.size() > 1 && first != "#" && !first.starts_with("# ") && !first.starts_with('%');
    };
    const auto isHeader = [](const TableRow &row) { return row.cells[0] != "#" && namesBothEnds(row); };
    const auto header = std::ranges::find_if(rows, isHeader);
    if (header != rows.end() && header - rows.begin() <= longest)
        rows.erase(rows.begin(), header);
    else if (hasColumns)
        rows.erase(rows.begin(), std::ranges::find_if(rows, isData));
}

bool startsWithHeader(const Rows &rows, const TableOptions &options)
{
    const TableRow &first = rows[0];
    const auto isNamedInOptions = [&](const std::string &column) {
        return !column.empty() && !isNumber(column) && contains(mapped(first.cells, simplified), simplified(column));
    };
    const auto headsNumbers = [&](int column) {
        return !isNumber(first.cell(column)) && holdsNumbers(rows, column, 1);
    };
    return namesBothEnds(first) || std::ranges::any_of(options.columns, isNamedInOptions) ||
           (rows.size() > 2 && std::ranges::none_of(first.cells, isNumber) &&
            std::ranges::any_of(indices(first.cells.size()), headsNumbers));
}

/// Which of the first three columns holds the labels: the second in triples, and the third in a list of edges. The
/// two ends share their values, and a label has few.
int labelColumnOf(const Rows &rows)
{
    std::array<std::set<std::string_view>, 3> values;
    for (const TableRow &row : rows) {
        for (int column = 0; column < 3; ++column)
            values[column].insert(row.cell(column));
    }
    if (holdsNumbers(rows, 0) && holdsNumbers(rows, 1) && holdsNumbers(rows, 2))
        return 2;
    return std::ranges::max({1, 2, 0}, {}, [&](int label) {
        const int one = (label + 1) % 3;
        const int other = (label + 2) % 3;
        const auto shared =
            std::ranges::count_if(values[one], [&](auto value) { return values[other].contains(value); });
        return std::tuple(shared, holdsNumbers(rows, one) == holdsNumbers(rows, other), label != 0,
                          -std::ssize(values[label]));
    });
}

Columns detectedColumns(const TableLayout &layout)
{
    Columns columns = columnsNamedIn(layout.header);
    // Gephi's column Type says Directed or Undirected.
    const int type = indexOf(mapped(layout.header.cells, simplified), "type");
    if (type >= 0 && !layout.sample.empty() && lowered(layout.sample[0].cell(type)).ends_with("directed")) {
        TableRow others = layout.header;
        others.cells[type] = "directed";
        columns = columnsNamedIn(others);
    }
    if (namesBothEnds(layout.header))
        return columns;
    if (layout.width < 3)
        return {0, layout.width > 1 ? 1 : -1, -1, -1, -1, -1};
    const int label = columns[LabelColumn] >= 0 ? columns[LabelColumn] : labelColumnOf(layout.sample);
    return {label == 0 ? 1 : 0, label <= 1 ? 2 : 1, label, -1, -1, -1};
}

int columnCalled(const std::string &wanted, const TableLayout &layout, const std::string &name)
{
    int number = 0;
    if (std::from_chars(wanted.data(), wanted.data() + wanted.size(), number).ptr != wanted.data() + wanted.size())
        number = indexOf(mapped(layout.header.cells, simplified), simplified(wanted)) + 1;
    if ((number < 1 || number > layout.width) && wanted != "none")
        throw Error({name, layout.header.line}, phrase("formats", "The table has no column “%1”.").arg(wanted),
                    phrase("formats", "Give a name from the header, or a number from 1 to %1.").arg(layout.width));
    return number - 1;
}

/// A column that the user has given a role loses the one that was detected, which takes a column that was set free.
Columns chosenColumns(const TableLayout &layout, const TableOptions &options, const std::string &name)
{
    const Columns detected = detectedColumns(layout);
    Columns columns = detected;
    std::vector<int> taken;
    for (const int role : indices(columnRoleCount)) {
        if (!options.columns[role].empty())
            taken.push_back(columns[role] = columnCalled(options.columns[role], layout, name));
    }
    for (const int role : indices(columnRoleCount)) {
        if (!options.columns[role].empty() || columns[role] < 0 || !contains(taken, columns[role]))
            continue;
        const auto *freed =
            std::ranges::find_if(detected, [&](int each) { return each >= 0 && !contains(columns, each); });
        columns[role] = freed == detected.end() || role > LabelColumn ? -1 : *freed;
    }
    return columns;
}

} // namespace

TableRows::TableRows(std::string name, std::string_view text, char separator)
    : m_place{std::move(name), 1}, m_rest(text), m_separator(separator)
{}

bool TableRows::next(TableRow &row)
{
    row.cells.clear();
    while (row.cells.empty() && !m_rest.empty()) {
        row.line = m_place.line;
        for (bool more = true; more;) {
            row.cells.push_back(nextCell());
            more = m_rest.starts_with(m_separator);
            m_rest.remove_prefix(m_rest.empty() ? 0 : 1);
        }
        ++m_place.line;
        while (!row.cells.empty() && row.cells.back().empty())
            row.cells.pop_back();
    }
    return !row.cells.empty();
}

std::string TableRows::nextCell()
{
    while (m_rest.starts_with(' '))
        m_rest.remove_prefix(1);
    std::string cell = m_rest.starts_with('"') ? quotedCell() : "";
    const auto *end = std::ranges::find_if(m_rest, [this](char c) { return c == m_separator || c == '\n'; });
    cell.append(m_rest.begin(), end);
    m_rest = {end, m_rest.end()};
    return std::string(trimmed(cell));
}

std::string TableRows::quotedCell()
{
    std::string cell;
    while (m_rest.starts_with('"')) {
        const std::size_t close = m_rest.find('"', 1);
        if (close == std::string_view::npos)
            throw Error(m_place, phrase("formats", "A quotation is never closed."),
                        phrase("formats", "Add the closing quote. A quote inside a cell is written twice."));
        cell += m_rest.substr(1, close - 1);
        m_rest.remove_prefix(close + 1);
        cell += m_rest.starts_with('"') ? "\"" : "";
    }
    m_place.line += static_cast<int>(std::ranges::count(cell, '\n'));
    return cell;
}

TableLayout layoutOfTable(const std::string &name, std::string_view text, const TableOptions &options)
{
    TableLayout layout{separatorFor(name, text, options.separator)};
    Rows &rows = layout.sample = sampleOf(text, layout.separator);
    dropPreamble(rows);
    layout.width = std::max(usualWidth(rows).first, rows.empty() ? 0 : static_cast<int>(rows[0].cells.size()));
    if (!rows.empty() && (options.header.empty() ? startsWithHeader(rows, options) : options.header == "yes")) {
        layout.header = rows[0];
        layout.width = static_cast<int>(layout.header.cells.size());
        rows.erase(rows.begin());
    }
    layout.columns = chosenColumns(layout, options, name);
    return layout;
}

bool looksLikeTable(std::string_view text)
{
    const TableLayout layout = layoutOfTable({}, text);
    // Prolog has commas and spaces too, but soon a bracket or a comment, and full stops at the ends of lines.
    const auto plainLines = std::ranges::count(text.substr(0, text.find_first_of("(%")), '\n');
    if (layout.separator != ' ' && namesBothEnds(layout.header) && plainLines >= layout.header.line)
        return true;
    const auto fits = [&](const TableRow &row) {
        return std::ssize(row.cells) == layout.width && !contains(row.cells[0], '(') &&
               !row.cells.back().ends_with('.');
    };
    return layout.width > 1 && layout.sample.size() > 1 && std::ranges::all_of(layout.sample, fits) &&
           (layout.separator != ' ' || holdsNumbers(layout.sample, 0));
}

} // namespace meno

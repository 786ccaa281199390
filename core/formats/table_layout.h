#pragma once

#include "core/base/message.h"

#include <array>
#include <cstdint>

namespace meno {

/// What a column of a table of edges can hold.
enum ColumnRole : std::uint8_t { FromColumn, ToColumn, LabelColumn, FromTypeColumn, ToTypeColumn, DirectionColumn };
constexpr int columnRoleCount = DirectionColumn + 1;

/// What the user has said of a table. Whatever is empty is detected.
struct TableOptions
{
    std::string separator;                            ///< One character, or `tab` or `space`.
    std::string header;                               ///< `yes` or `no`.
    std::array<std::string, columnRoleCount> columns; ///< By role: a name, a number from 1, or `none`.
};

struct TableRow
{
    std::vector<std::string> cells; ///< Trimmed, and without the empty ones at the end.
    int line = 0;

    std::string_view cell(int column) const
    {
        return column >= 0 && column < std::ssize(cells) ? std::string_view(cells[column]) : std::string_view();
    }
};

/// Splits text into rows as RFC 4180 does, and skips the empty ones.
class TableRows
{
public:
    TableRows(std::string name, std::string_view text, char separator);

    /// False at the end. Throws `Error`.
    bool next(TableRow &row);

private:
    std::string nextCell();
    std::string quotedCell();

    Place m_place;
    std::string_view m_rest;
    char m_separator;
};

/// How a table is to be read.
struct TableLayout
{
    char separator = ',';
    TableRow header;              ///< No cells if there is none.
    std::vector<TableRow> sample; ///< The first rows of data. Titles and comments above them are left out.
    int width = 0;
    std::array<int, columnRoleCount> columns{}; ///< By role, from 0; -1 for none.
};

/// Throws `Error` if the options name what the table does not have.
TableLayout layoutOfTable(const std::string &name, std::string_view text, const TableOptions &options = {});

/// For a file whose name does not tell.
bool looksLikeTable(std::string_view text);

} // namespace meno

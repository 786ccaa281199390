#pragma once

#include "core/coverage/literal.h"

#include <functional>
#include <memory_resource>

namespace meno {

/// Rows of equal width, which may be 0, one after another.
struct Rows
{
    const Symbol *first = nullptr;
    int count = 0;
};

struct RowList
{
    std::vector<Symbol> symbols{};
    int count = 0;
};

/// The answers of a procedure for one choice of bound slots. A key has the values of those, and a row of the rest.
class AnswerTable
{
public:
    using Key = std::span<const Symbol>;
    using Compute = std::function<RowList(Key)>;

    /// Of facts, each with `width` symbols. Their order is kept.
    AnswerTable(int width, SlotMask bound, const RowList &facts);
    /// Filled as it is asked.
    AnswerTable(int width, SlotMask bound, Compute compute);

    int keyWidth() const { return m_keyWidth; }
    int rowWidth() const { return m_rowWidth; }
    /// The mean number of rows for a key that has any.
    double fanOut() const { return m_keys == 0 ? 0 : static_cast<double>(m_rows) / m_keys; }

    /// The rows last as long as the table.
    Rows rowsFor(const Symbol *key)
    {
        if (const Symbol *block = cellFor(key))
            return rowsOf(block);
        return m_compute ? computed(key) : Rows{};
    }

private:
    AnswerTable(int width, SlotMask bound);

    /// A cell points to a block: the number of rows, the key, and the rows.
    Symbol *&cellFor(const Symbol *key)
    {
        std::uint64_t hash = 0;
        for (int column = 0; column < m_keyWidth; ++column)
            hash = (hash + static_cast<std::uint32_t>(key[column])) * 0x9e3779b97f4a7c15U;
        for (std::size_t index = hash >> 32U;; ++index) {
            Symbol *&cell = m_cells[index & (m_cells.size() - 1)];
            int column = 0;
            while (cell && column < m_keyWidth && cell[column + 1] == key[column])
                ++column;
            if (!cell || column == m_keyWidth)
                return cell;
        }
    }

    Rows rowsOf(const Symbol *block) const { return {block + 1 + m_keyWidth, *block}; }
    Rows computed(const Symbol *key);
    Symbol *addBlock(const Symbol *key, int rows);

    int m_keyWidth;
    int m_rowWidth;
    int m_keys = 0;
    std::int64_t m_rows = 0;
    std::vector<Symbol *> m_cells = std::vector<Symbol *>(16);
    std::pmr::monotonic_buffer_resource m_memory;
    Compute m_compute;
};

} // namespace meno

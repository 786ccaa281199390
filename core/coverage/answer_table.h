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
        if (const Block *block = find(key))
            return rowsOf(block);
        return m_compute ? computed(key) : Rows{};
    }

private:
    struct Block
    {
        Block *next;     ///< In its bucket.
        Symbol *symbols; ///< The key, and then the rows.
        int count;
    };

    AnswerTable(int width, SlotMask bound);

    /// Symbols that were met together have close numbers and get close buckets, so a pass over the examples reads
    /// memory mostly in order.
    Block *&bucketOf(const Symbol *key)
    {
        const std::uint32_t first = m_keyWidth == 0 ? 0 : key[0];
        std::uint64_t rest = first >> 10U;
        for (int column = 1; column < m_keyWidth; ++column)
            rest = rest * 1'000'003 + static_cast<std::uint32_t>(key[column]);
        const std::uint64_t hash = (rest * 0x9e3779b97f4a7c15U >> 32U) + first;
        return m_buckets[hash & (m_buckets.size() - 1)];
    }

    Block *find(const Symbol *key)
    {
        Block *block = bucketOf(key);
        for (; block; block = block->next) {
            int column = 0;
            while (column < m_keyWidth && block->symbols[column] == key[column])
                ++column;
            if (column == m_keyWidth)
                break;
        }
        return block;
    }

    Rows rowsOf(const Block *block) const { return {block->symbols + m_keyWidth, block->count}; }
    Rows computed(const Symbol *key);
    Block *addBlock(const Symbol *key, int rows);
    void link(Block *block);

    int m_keyWidth;
    int m_rowWidth;
    int m_keys = 0;
    std::int64_t m_rows = 0;
    std::vector<Block *> m_buckets = std::vector<Block *>(16);
    std::pmr::monotonic_buffer_resource m_memory;
    Compute m_compute;
};

} // namespace meno

#include "core/coverage/answer_table.h"

#include <bit>
#include <utility>

namespace meno {

AnswerTable::AnswerTable(int width, SlotMask bound) : m_keyWidth(std::popcount(bound)), m_rowWidth(width - m_keyWidth)
{}

AnswerTable::AnswerTable(int width, SlotMask bound, Compute compute) : AnswerTable(width, bound)
{
    m_compute = std::move(compute);
}

AnswerTable::AnswerTable(int width, SlotMask bound, const RowList &facts) : AnswerTable(width, bound)
{
    // Each fact as its key and then its row.
    std::vector<Symbol> arranged(facts.symbols.size());
    const auto factAt = [&](int fact) { return arranged.data() + static_cast<std::ptrdiff_t>(fact) * width; };
    for (int slot = 0, keys = 0, others = m_keyWidth; slot < width; ++slot) {
        const int column = hasSlot(bound, slot) ? keys++ : others++;
        for (int fact = 0; fact < facts.count; ++fact)
            factAt(fact)[column] = facts.symbols[static_cast<std::size_t>(fact) * width + slot];
    }

    // A block cannot grow, so a table of empty blocks counts each key's rows first.
    AnswerTable counts(m_keyWidth, bound);
    for (int fact = 0; fact < facts.count; ++fact) {
        Block *block = counts.find(factAt(fact));
        ++(block ? block : counts.addBlock(factAt(fact), 0))->count;
    }
    m_buckets.resize(counts.m_buckets.size());
    for (int fact = 0; fact < facts.count; ++fact) {
        Block *block = find(factAt(fact));
        if (!block) {
            block = addBlock(factAt(fact), counts.find(factAt(fact))->count);
            block->count = 0;
        }
        const std::ptrdiff_t filled = block->count++;
        std::copy_n(factAt(fact) + m_keyWidth, m_rowWidth, block->symbols + m_keyWidth + filled * m_rowWidth);
    }
}

Rows AnswerTable::computed(const Symbol *key)
{
    const RowList rows = m_compute({key, static_cast<std::size_t>(m_keyWidth)});
    const Block *block = addBlock(key, rows.count);
    std::ranges::copy(rows.symbols, block->symbols + m_keyWidth);
    return rowsOf(block);
}

AnswerTable::Block *AnswerTable::addBlock(const Symbol *key, int rows)
{
    // Most lookups miss, and a miss is quick only in a sparse table.
    if (std::cmp_greater(++m_keys * 2, m_buckets.size())) {
        for (Block *block : std::exchange(m_buckets, std::vector<Block *>(m_buckets.size() * 2))) {
            for (Block *next = nullptr; block; block = next) {
                next = block->next;
                link(block);
            }
        }
    }
    m_rows += rows;
    std::pmr::polymorphic_allocator<Symbol> allocator(&m_memory);
    auto *block = allocator.new_object<Block>(Block{nullptr, nullptr, rows});
    block->symbols = allocator.allocate(m_keyWidth + static_cast<std::size_t>(rows) * m_rowWidth);
    std::copy_n(key, m_keyWidth, block->symbols);
    link(block);
    return block;
}

void AnswerTable::link(Block *block)
{
    block->next = std::exchange(bucketOf(block->symbols), block);
}

} // namespace meno

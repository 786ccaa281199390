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
    counts.m_rowWidth = 0;
    for (int fact = 0; fact < facts.count; ++fact) {
        Symbol *block = counts.cellFor(factAt(fact));
        ++*(block ? block : counts.addBlock(factAt(fact), 0));
    }
    m_cells.resize(counts.m_cells.size());
    for (int fact = 0; fact < facts.count; ++fact) {
        Symbol *block = cellFor(factAt(fact));
        if (!block) {
            block = addBlock(factAt(fact), *counts.cellFor(factAt(fact)));
            *block = 0;
        }
        const std::ptrdiff_t filled = (*block)++;
        std::copy_n(factAt(fact) + m_keyWidth, m_rowWidth, block + 1 + m_keyWidth + filled * m_rowWidth);
    }
}

Rows AnswerTable::computed(const Symbol *key)
{
    const RowList rows = m_compute({key, static_cast<std::size_t>(m_keyWidth)});
    Symbol *block = addBlock(key, rows.count);
    std::ranges::copy(rows.symbols, block + 1 + m_keyWidth);
    return rowsOf(block);
}

Symbol *AnswerTable::addBlock(const Symbol *key, int rows)
{
    // Most lookups miss, and a miss is quick only in a sparse table.
    if (std::cmp_greater(++m_keys * 3, m_cells.size())) {
        for (Symbol *block : std::exchange(m_cells, std::vector<Symbol *>(m_cells.size() * 2))) {
            if (block)
                cellFor(block + 1) = block;
        }
    }
    m_rows += rows;
    const std::size_t size = 1 + m_keyWidth + static_cast<std::size_t>(rows) * m_rowWidth;
    Symbol *block = std::pmr::polymorphic_allocator<Symbol>(&m_memory).allocate(size);
    *block = rows;
    std::copy_n(key, m_keyWidth, block + 1);
    return cellFor(key) = block;
}

} // namespace meno

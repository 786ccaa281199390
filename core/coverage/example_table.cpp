#include "core/coverage/example_table.h"

#include <bit>
#include <utility>

namespace meno {

ExampleTable::ExampleTable(const Procedure &head, const std::vector<const Term *> &examples, SymbolTable &symbols)
    : m_width(head.width())
{
    for (const Term *example : examples) {
        m_fits.push_back(head.match(*example, symbols, m_rows));
        m_rows.resize(m_fits.size() * m_width);
    }
}

bool ExampleTable::matches(const Literal &head, int example) const
{
    const std::span<const Symbol> values = row(example);
    const auto valueOf = [&](Argument argument) { return isVariable(argument) ? values[~argument] : argument; };
    return fits(example) && std::ranges::equal(head.args, values, {}, valueOf);
}

const std::vector<int> &ExampleTable::classesBy(SlotMask slots)
{
    const auto [entry, isNew] = m_classes.try_emplace(slots);
    if (!isNew)
        return entry->second;

    int count = 0;
    AnswerTable numbers(std::popcount(slots) + 1, slots, [&](AnswerTable::Key) { return RowList{{count++}, 1}; });
    std::vector<Symbol> key;
    for (int example = 0; example < std::ssize(m_fits); ++example) {
        key.clear();
        for (int slot = 0; std::cmp_less(slot, m_width); ++slot) {
            if (hasSlot(slots, slot))
                key.push_back(row(example)[slot]);
        }
        entry->second.push_back(*numbers.rowsFor(key.data()).first);
    }
    return entry->second;
}

} // namespace meno

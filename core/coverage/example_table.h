#pragma once

#include "core/coverage/answer_table.h"
#include "core/coverage/procedure.h"

namespace meno {

/// Numbers of examples, rising.
using Cover = std::vector<int>;

/// The examples as values for the slots of one head.
class ExampleTable
{
public:
    ExampleTable(const Procedure &head, const std::vector<const Term *> &examples, SymbolTable &symbols);

    /// Whether the example has the shape of the head. Only then has it a row.
    bool fits(int example) const { return m_fits[example]; }
    std::span<const Symbol> row(int example) const { return {m_rows.data() + example * m_width, m_width}; }
    bool matches(const Literal &head, int example) const;

    /// A number for each example, the same for those that agree in these slots, rising by first appearance.
    const std::vector<int> &classesBy(SlotMask slots);

private:
    std::size_t m_width;
    std::vector<Symbol> m_rows;
    std::vector<bool> m_fits;
    std::map<SlotMask, std::vector<int>> m_classes;
};

} // namespace meno

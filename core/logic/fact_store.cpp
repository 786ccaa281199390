#include "core/logic/fact_store.h"

#include "core/base/ranges.h"

namespace meno {

bool Relation::add(std::span<const Symbol> row)
{
    if (holds(row))
        return false;
    for (std::size_t column = 0; column < row.size(); ++column)
        m_indexes[column][row[column]].push_back(m_size);
    append(m_cells, row);
    ++m_size;
    return true;
}

std::span<const int> Relation::rowsWith(int column, Symbol symbol) const
{
    const auto rows = m_indexes[column].find(symbol);
    return rows == m_indexes[column].end() ? std::span<const int>() : rows->second;
}

bool Relation::holds(std::span<const Symbol> wanted) const
{
    if (wanted.empty())
        return m_size > 0;
    std::span<const int> fewest = rowsWith(0, wanted[0]);
    for (int column = 1; column < std::ssize(wanted); ++column)
        fewest = std::ranges::min(fewest, rowsWith(column, wanted[column]), {}, &std::span<const int>::size);
    return std::ranges::any_of(fewest, [&](int index) { return std::ranges::equal(row(index), wanted); });
}

FactStore::FactStore(const Terms &facts)
{
    for (const Term &fact : facts)
        add(fact);
}

void FactStore::add(const Term &fact)
{
    add(fact.name, mapped(fact.args, [this](const Term &arg) { return m_symbols.intern(arg); }));
}

void FactStore::add(const std::string &name, const std::vector<Symbol> &row)
{
    const int arity = static_cast<int>(row.size());
    m_relations.try_emplace({name, arity}, arity).first->second.add(row);
}

const Relation *FactStore::relation(const Predicate &predicate) const
{
    const auto found = m_relations.find(predicate);
    return found == m_relations.end() ? nullptr : &found->second;
}

} // namespace meno

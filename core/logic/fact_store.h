#pragma once

#include "core/logic/symbol_table.h"

namespace meno {

/// The facts of one predicate as rows of symbols, indexed on every column.
class Relation
{
public:
    explicit Relation(int arity) : m_indexes(arity) {}

    /// False if the row was there already.
    bool add(std::span<const Symbol> row);

    int size() const { return m_size; }
    std::span<const Symbol> row(int index) const
    {
        return std::span(m_cells).subspan(index * m_indexes.size(), m_indexes.size());
    }
    std::span<const int> rowsWith(int column, Symbol symbol) const;

private:
    bool holds(std::span<const Symbol> wanted) const;

    int m_size = 0;
    std::vector<Symbol> m_cells;
    std::vector<std::unordered_map<Symbol, std::vector<int>>> m_indexes;
};

/// A set of ground facts, ready to be matched.
class FactStore
{
public:
    FactStore() = default;
    explicit FactStore(const Terms &facts);

    void add(const Term &fact);
    void add(const std::string &name, const std::vector<Symbol> &row);

    /// Null if the predicate has no facts. Stays valid as more are added.
    const Relation *relation(const Predicate &predicate) const;

    SymbolTable &symbols() { return m_symbols; }
    const SymbolTable &symbols() const { return m_symbols; }

private:
    SymbolTable m_symbols;
    std::map<Predicate, Relation> m_relations;
};

} // namespace meno

#include "core/logic/symbol_table.h"

#include "core/base/ranges.h"

#include <cmath>

namespace meno {

Symbol SymbolTable::intern(const Term &term)
{
    const auto [entry, isNew] = m_symbols.try_emplace(term, static_cast<Symbol>(m_entries.size()));
    if (isNew)
        m_entries.push_back({term, term.isNumber() ? term.value() : NAN, {entry->second}});
    return entry->second;
}

Symbol SymbolTable::find(const Term &term) const
{
    const auto entry = m_symbols.find(term);
    return entry == m_symbols.end() ? noSymbol : entry->second;
}

Symbol SymbolTable::internComposite(std::vector<Symbol> parts)
{
    sortUnique(parts);
    const auto [entry, isNew] = m_composites.try_emplace(parts, static_cast<Symbol>(m_entries.size()));
    if (isNew)
        m_entries.push_back({std::nullopt, NAN, std::move(parts)});
    return entry->second;
}

Term SymbolTable::term(Symbol symbol) const
{
    const Entry &entry = m_entries[symbol];
    if (entry.term)
        return *entry.term;
    Terms objects = mapped(entry.parts, [this](Symbol part) { return term(part); });
    std::ranges::sort(objects);
    return list(objects);
}

} // namespace meno

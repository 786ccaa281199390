#pragma once

#include "core/logic/term.h"

#include <optional>
#include <span>
#include <unordered_map>

namespace meno {

/// A ground term as a number, meaningful only with the table that gave it out.
using Symbol = std::int32_t;
constexpr Symbol noSymbol = -1;

class SymbolTable
{
public:
    Symbol intern(const Term &term);
    /// `noSymbol` if the term was never interned.
    Symbol find(const Term &term) const;

    /// One symbol for a set of objects taken as a whole. As a term it is the sorted list of them.
    Symbol internComposite(std::vector<Symbol> parts);

    Term term(Symbol symbol) const;
    /// Not a number unless the symbol is one.
    double value(Symbol symbol) const { return m_entries[symbol].value; }
    /// The objects of a composite in rising order, or else the symbol alone.
    std::span<const Symbol> parts(Symbol symbol) const { return m_entries[symbol].parts; }

private:
    struct Entry
    {
        std::optional<Term> term; ///< A composite has none.
        double value;
        std::vector<Symbol> parts;
    };

    std::vector<Entry> m_entries;
    std::unordered_map<Term, Symbol, TermHash> m_symbols;
    std::map<std::vector<Symbol>, Symbol> m_composites;
};

} // namespace meno

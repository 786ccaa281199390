#pragma once

#include "core/markov/model.h"

#include <span>
#include <unordered_map>

namespace meno::markov {

/// The ground atoms of one predicate. An atom's number is its arguments' numbers, read as the digits of one number.
class Table
{
public:
    Table(Declaration declaration, std::vector<int> types, const std::vector<int> &sizes, Truth unlisted);

    const Declaration &declaration() const { return m_declaration; }
    int arity() const { return static_cast<int>(m_types.size()); }
    int typeOf(int column) const { return m_types[column]; }
    int sizeOf(int column) const { return m_sizes[column]; }
    std::int64_t strideOf(int column) const { return m_strides[column]; }
    int argument(std::int64_t atom, int column) const
    {
        return static_cast<int>(atom / m_strides[column] % m_sizes[column]);
    }
    std::int64_t size() const { return m_size; }

    Truth truth(std::int64_t atom) const
    {
        if (!m_dense.empty())
            return m_dense[atom];
        const auto found = m_sparse.find(atom);
        return found == m_sparse.end() ? m_unlisted : found->second;
    }
    /// It does not change `listed` or `listedWith`.
    void set(std::int64_t atom, Truth truth);
    /// To be called once, when the evidence has been set.
    void index(std::vector<std::int64_t> observed);

    bool isClosed() const { return m_unlisted == Truth::False; }
    bool hasUnknowns() const { return m_hasUnknowns; }
    /// The observed atoms that are true or unknown.
    std::span<const std::int64_t> listed() const { return m_listed; }
    std::span<const std::int64_t> listedWith(int column, int constant) const { return m_indexes[column][constant]; }

    /// The atoms that exclude this one, and itself, in rising order. Just itself unless some argument is exclusive.
    std::vector<std::int64_t> blockOf(std::int64_t atom) const;
    bool beginsBlock(std::int64_t atom) const;

private:
    Declaration m_declaration;
    std::vector<int> m_types;
    std::vector<int> m_sizes;
    std::vector<std::int64_t> m_strides;
    std::int64_t m_size = 1;
    Truth m_unlisted;
    bool m_hasUnknowns;
    std::vector<Truth> m_dense; ///< Empty if there are too many atoms.
    std::unordered_map<std::int64_t, Truth> m_sparse;
    std::vector<std::int64_t> m_listed;
    std::vector<std::vector<std::vector<std::int64_t>>> m_indexes;
};

struct GroundAtom
{
    int predicate;
    std::int64_t number;

    auto operator<=>(const GroundAtom &) const = default;
};

/// The constants of a model and some evidence as numbers, and what is known of each ground atom.
class World
{
public:
    /// An atom that the evidence does not have is unknown if its predicate is `open`, and else false; but a `!`
    /// block that would then have no true atom is unknown. Throws `Error`.
    World(const Model &model, const Evidence &evidence, const std::set<std::string> &open);

    int typeNamed(const std::string &name) const { return m_typeNumbers.at(name); }
    const Terms &constantsOf(int type) const { return m_constants[type]; }
    /// -1 if the type has no such constant.
    int numberOf(int type, const std::string &constant) const;

    /// In the order of the model's declarations.
    const std::vector<Table> &tables() const { return m_tables; }
    Table &table(int predicate) { return m_tables[predicate]; }
    const Table &table(int predicate) const { return m_tables[predicate]; }
    int predicateNamed(const std::string &name) const { return m_predicateNumbers.at(name); }

    Truth truth(GroundAtom atom) const { return m_tables[atom.predicate].truth(atom.number); }
    Term termOf(GroundAtom atom) const;
    /// Of a ground atom whose constants are all in this world.
    GroundAtom atomOf(const Term &term) const;

private:
    int addType(const std::string &name, const Domains &domains);
    void observe(const Evidence &evidence);
    void openEmptyBlocks(int predicate, std::vector<std::int64_t> &observed);

    std::map<std::string, int> m_typeNumbers;
    std::vector<Terms> m_constants;
    std::vector<std::unordered_map<std::string, int>> m_constantNumbers;
    std::map<std::string, int> m_predicateNumbers;
    std::vector<Table> m_tables;
};

} // namespace meno::markov

#include "core/markov/world.h"

#include "core/base/ranges.h"
#include "core/markov/typing.h"

namespace meno::markov {
namespace {

constexpr std::int64_t mostDense = 1 << 22;

} // namespace

Table::Table(Declaration declaration, std::vector<int> types, const std::vector<int> &sizes, Truth unlisted)
    : m_declaration(std::move(declaration)), m_types(std::move(types)), m_sizes(sizes), m_strides(sizes.size()),
      m_unlisted(unlisted), m_hasUnknowns(unlisted == Truth::Unknown)
{
    const double atoms = std::accumulate(sizes.begin(), sizes.end(), 1.0, std::multiplies());
    if (atoms > 1e18)
        throw Error({},
                    phrase("markov", "%1 has %2 ground atoms, which is too many to number.")
                        .arg(m_declaration.name)
                        .arg(countText(atoms)),
                    phrase("markov", "Split it into predicates with fewer arguments."));
    for (int column = arity() - 1; column >= 0; --column) {
        m_strides[column] = m_size;
        m_size *= sizes[column];
    }
    if (m_size <= mostDense)
        m_dense.assign(m_size, unlisted);
}

void Table::set(std::int64_t atom, Truth truth)
{
    if (!m_dense.empty())
        m_dense[atom] = truth;
    else if (truth == m_unlisted)
        m_sparse.erase(atom);
    else
        m_sparse[atom] = truth;
}

void Table::index(std::vector<std::int64_t> observed)
{
    sortUnique(observed);
    m_listed = filtered(std::move(observed), [this](std::int64_t atom) { return truth(atom) != Truth::False; });
    for (const int size : m_sizes)
        m_indexes.emplace_back(size);
    for (const std::int64_t atom : m_listed) {
        m_hasUnknowns = m_hasUnknowns || truth(atom) == Truth::Unknown;
        for (int column = 0; column < arity(); ++column)
            m_indexes[column][argument(atom, column)].push_back(atom);
    }
}

std::vector<std::int64_t> Table::blockOf(std::int64_t atom) const
{
    std::vector<std::int64_t> block{atom};
    for (const int column : m_declaration.exclusive) {
        std::vector<std::int64_t> wider;
        for (const std::int64_t member : block) {
            for (int constant = 0; constant < m_sizes[column]; ++constant)
                wider.push_back(member + (constant - argument(member, column)) * m_strides[column]);
        }
        block = std::move(wider);
    }
    return block;
}

bool Table::beginsBlock(std::int64_t atom) const
{
    return std::ranges::all_of(m_declaration.exclusive, [&](int column) { return argument(atom, column) == 0; });
}

World::World(const Model &model, const Evidence &evidence, const std::set<std::string> &open)
{
    DomainCollector collector(model);
    collector.add(evidence);
    for (const auto &[name, constants] : collector.domains())
        addType(name, collector.domains());
    for (const Declaration &declaration : model.declarations) {
        const auto types =
            mapped(declaration.types, [&](const auto &name) { return addType(name, collector.domains()); });
        const auto sizes = mapped(types, [this](int type) { return static_cast<int>(m_constants[type].size()); });
        m_predicateNumbers[declaration.name] = static_cast<int>(m_tables.size());
        m_tables.emplace_back(declaration, types, sizes,
                              open.contains(declaration.name) ? Truth::Unknown : Truth::False);
    }
    observe(evidence);
}

int World::addType(const std::string &name, const Domains &domains)
{
    const auto [type, isNew] = m_typeNumbers.try_emplace(name, m_constants.size());
    if (isNew) {
        const auto domain = domains.find(name);
        const Terms &constants =
            m_constants.emplace_back(domain == domains.end() ? Terms() : mapped(domain->second, constantNamed));
        auto &numbers = m_constantNumbers.emplace_back();
        for (const Term &constant : constants)
            numbers.emplace(constant.name, numbers.size());
    }
    return type->second;
}

void World::observe(const Evidence &evidence)
{
    const std::vector<GroundAtom> atoms =
        mapped(evidence, [this](const Observation &each) { return atomOf(each.atom); });
    std::vector<std::vector<std::int64_t>> observed(m_tables.size());
    for (const int index : indices(atoms.size())) {
        table(atoms[index].predicate).set(atoms[index].number, evidence[index].truth);
        observed[atoms[index].predicate].push_back(atoms[index].number);
    }
    for (const int index : indices(atoms.size())) {
        const auto [predicate, number] = atoms[index];
        if (table(predicate).declaration().exclusive.empty() || truth(atoms[index]) != Truth::True)
            continue;
        for (const std::int64_t rival : table(predicate).blockOf(number)) {
            if (rival != number && truth({predicate, rival}) == Truth::True)
                throw Error(evidence[index].place,
                            phrase("markov", "%1 and %2 are both true, but the ! in the declaration allows just one.")
                                .arg(textOf(evidence[index].atom))
                                .arg(textOf(termOf({predicate, rival}))),
                            phrase("markov", "Remove one of them, or the !."));
            table(predicate).set(rival, rival == number ? Truth::True : Truth::False);
        }
    }
    for (const int predicate : indices(m_tables.size())) {
        if (const Declaration &declared = table(predicate).declaration();
            !declared.exclusive.empty() && !declared.isFunction)
            openEmptyBlocks(predicate, observed[predicate]);
        table(predicate).index(std::move(observed[predicate]));
    }
}

void World::openEmptyBlocks(int predicate, std::vector<std::int64_t> &observed)
{
    Table &atoms = table(predicate);
    const std::set<std::int64_t> given(observed.begin(), observed.end());
    const auto isFalse = [&](std::int64_t atom) { return atoms.truth(atom) == Truth::False; };
    for (std::int64_t first = 0; first < atoms.size() && atoms.size() <= mostDense; ++first) {
        if (!atoms.beginsBlock(first) || !std::ranges::all_of(atoms.blockOf(first), isFalse))
            continue;
        const auto left = filtered(atoms.blockOf(first), [&](std::int64_t atom) { return !given.contains(atom); });
        if (left.empty())
            throw Error(
                {},
                phrase("markov", "%1 and all its alternatives are false, but the ! in the declaration asks for one.")
                    .arg(textOf(termOf({predicate, first}))),
                phrase("markov", "Make one of them true, or remove the !."));
        for (const std::int64_t atom : left)
            atoms.set(atom, Truth::Unknown);
        append(observed, left);
    }
}

int World::numberOf(int type, const std::string &constant) const
{
    const auto found = m_constantNumbers[type].find(constant);
    return found == m_constantNumbers[type].end() ? -1 : found->second;
}

Term World::termOf(GroundAtom atom) const
{
    const Table &atoms = table(atom.predicate);
    return compound(atoms.declaration().name, mapped(indices(atoms.arity()), [&](int column) {
                        return m_constants[atoms.typeOf(column)][atoms.argument(atom.number, column)];
                    }));
}

GroundAtom World::atomOf(const Term &term) const
{
    GroundAtom atom{predicateNamed(term.name), 0};
    const Table &atoms = table(atom.predicate);
    for (int column = 0; column < atoms.arity(); ++column)
        atom.number += numberOf(atoms.typeOf(column), term.args[column].name) * atoms.strideOf(column);
    return atom;
}

} // namespace meno::markov

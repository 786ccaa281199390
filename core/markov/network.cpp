#include "core/markov/network.h"

#include "core/base/disjoint_sets.h"
#include "core/base/random.h"
#include "core/markov/join.h"

#include <unordered_set>

namespace meno::markov {
namespace {

constexpr double mostListings = 5e7;
constexpr double mostSteps = 5e9;
constexpr std::size_t mostClauses = 4'000'000;

Error tooManyGroundings(const Formula &formula, double count)
{
    return {
        formula.place,
        phrase("markov", "%1 has about %2 groundings that the evidence does not decide, which is too many.")
            .arg(formula.text)
            .arg(countText(count)),
        phrase("markov", "Give it fewer variables, give evidence for more of its predicates, or use fewer constants.")};
}

class Grounder
{
public:
    Grounder(const Model &model, const World &world, const Work &work)
        : m_model(model), m_world(world), m_work(work), m_indexes(world.tables().size())
    {}

    int indexFor(GroundAtom atom)
    {
        const auto [found, isNew] = m_indexes[atom.predicate].try_emplace(atom.number, m_network.atoms.size());
        if (isNew)
            m_network.atoms.push_back(atom);
        return found->second;
    }

    void add(const WorldClause &clause, int source, Join &join)
    {
        const Formula &formula = m_model.formulas[clause.formula];
        const auto hash = [this](int index) {
            const auto literals = m_network.literalsOf(m_network.clauses[index]);
            return std::accumulate(literals.begin(), literals.end(), std::uint64_t(), combined);
        };
        const auto equal = [this](int a, int b) {
            return std::ranges::equal(m_network.literalsOf(m_network.clauses[a]),
                                      m_network.literalsOf(m_network.clauses[b]));
        };
        std::unordered_set<int, decltype(hash), decltype(equal)> seen(0, hash, equal);
        join.forEach([&](const Binding &binding, double count) {
            if (!findOpenLiterals(clause, binding))
                return true;
            if (m_open.empty() && clause.isHard)
                throw brokenBy(clause);
            if (m_open.empty())
                return true;
            addClause(m_open, source, count, clause.isHard);
            if (const auto [earlier, isNew] = seen.insert(static_cast<int>(m_network.clauses.size()) - 1); !isNew) {
                m_network.clauses[*earlier].count += count;
                m_network.literals.resize(m_network.clauses.back().start);
                m_network.clauses.pop_back();
            }
            if (m_network.clauses.size() > mostClauses)
                throw tooManyGroundings(formula, join.listings());
            return !m_work.stopped();
        });
    }

    Network finish()
    {
        std::set<GroundAtom> done;
        for (std::size_t index = 0; index < m_network.atoms.size(); ++index) {
            const GroundAtom atom = m_network.atoms[index];
            const Table &table = m_world.table(atom.predicate);
            if (table.declaration().exclusive.empty())
                continue;
            if (const auto block = table.blockOf(atom.number); done.insert({atom.predicate, block.front()}).second)
                addBlock(atom.predicate, block);
        }
        return std::move(m_network);
    }

private:
    /// False if the grounding has an atom both ways.
    bool findOpenLiterals(const WorldClause &clause, const Binding &binding)
    {
        m_open.clear();
        for (const WorldClause::Literal &literal : clause.literals) {
            if (literal.predicate < 0 || !m_world.table(literal.predicate).hasUnknowns())
                continue;
            if (const GroundAtom atom = groundAtomOf(literal, binding, m_world); m_world.truth(atom) == Truth::Unknown)
                m_open.push_back(literalOf(indexFor(atom), literal.isPositive));
        }
        sortUnique(m_open);
        return std::ranges::adjacent_find(m_open, {}, atomIn) == m_open.end();
    }

    void addClause(const std::vector<GroundLiteral> &literals, int source, double count, bool isHard)
    {
        m_network.clauses.push_back({static_cast<std::uint32_t>(m_network.literals.size()),
                                     static_cast<int>(literals.size()), source, count, isHard ? INFINITY : 0});
        append(m_network.literals, literals);
    }

    void addBlock(int predicate, const std::vector<std::int64_t> &atoms)
    {
        std::vector<int> block;
        for (const std::int64_t number : atoms) {
            if (m_world.truth({predicate, number}) == Truth::Unknown)
                block.push_back(indexFor({predicate, number}));
        }
        if (m_network.clauses.size() + block.size() * block.size() / 2 > mostClauses)
            throw Error({},
                        phrase("markov", "The ! of %1 leaves too many choices open: %2 for each object.")
                            .arg(m_world.table(predicate).declaration().name)
                            .arg(block.size()),
                        phrase("markov", "Use fewer constants, or give more of them as evidence."));
        addClause(mapped(block, [](int atom) { return literalOf(atom, true); }), -1 - predicate, 1, true);
        for (auto one = block.begin(); one != block.end(); ++one) {
            for (auto other = one + 1; other != block.end(); ++other)
                addClause({literalOf(*one, false), literalOf(*other, false)}, -1 - predicate, 1, true);
        }
        m_network.blocks.push_back(std::move(block));
    }

    Error brokenBy(const WorldClause &clause) const
    {
        // The groundings at fault were only counted, so one is looked for again.
        std::vector<std::string> atoms;
        Join::ofAllGroundings(clause, m_world).forEach([&](const Binding &binding, double) {
            atoms.clear();
            for (const WorldClause::Literal &literal : clause.literals) {
                if (literal.predicate < 0)
                    continue;
                const GroundAtom atom = groundAtomOf(literal, binding, m_world);
                if (m_world.truth(atom) == Truth::Unknown)
                    return true;
                atoms.push_back((literal.isPositive ? "!" : "") + textOf(m_world.termOf(atom)));
            }
            return false;
        });
        atoms.resize(std::min<std::size_t>(atoms.size(), 6));
        const Formula &formula = m_model.formulas[clause.formula];
        return {formula.place,
                phrase("markov", "The evidence breaks the hard formula %1: it has %2.")
                    .arg(formula.text)
                    .arg(joined(atoms, ", ")),
                phrase("markov", "Correct the evidence, or give the formula a weight in place of its full stop.")};
    }

    const Model &m_model;
    const World &m_world;
    const Work &m_work;
    Network m_network;
    std::vector<std::unordered_map<std::int64_t, int>> m_indexes;
    std::vector<GroundLiteral> m_open;
};

} // namespace

bool Network::hasHardClauses() const
{
    return std::ranges::any_of(clauses, &Clause::isHard);
}

std::vector<int> Network::atomsInNoBlock() const
{
    std::vector<bool> isInBlock(atoms.size());
    for (const std::vector<int> &block : blocks) {
        for (const int atom : block)
            isInBlock[atom] = true;
    }
    return filtered(indices(atoms.size()), [&](int atom) { return !isInBlock[atom]; });
}

void Network::weigh(const std::vector<WorldClause> &sources, std::span<const double> weights)
{
    for (Clause &clause : clauses) {
        if (!clause.isHard())
            clause.weight = clause.count * sources[clause.source].share * weights[sources[clause.source].formula];
    }
}

void Network::joinUnitClauses()
{
    const auto isJoined = [](const Clause &clause) {
        return clause.weight == 0 || (clause.length == 1 && !clause.isHard());
    };
    std::vector<double> pulls(atoms.size());
    for (const Clause &clause : clauses) {
        if (const GroundLiteral literal = literals[clause.start]; isJoined(clause))
            pulls[atomIn(literal)] += isPositive(literal) ? clause.weight : -clause.weight;
    }
    std::erase_if(clauses, isJoined);
    std::vector<GroundLiteral> kept;
    for (Clause &clause : clauses) {
        append(kept, literalsOf(clause));
        clause.start = static_cast<std::uint32_t>(kept.size()) - clause.length;
    }
    for (const int atom : indices(atoms.size())) {
        clauses.push_back({static_cast<std::uint32_t>(kept.size()), 1, 0, 1, pulls[atom]});
        kept.push_back(literalOf(atom, true));
    }
    literals = std::move(kept);
}

std::vector<Network> Network::components() const
{
    DisjointSets joined(atoms.size());
    for (const Clause &clause : clauses) {
        for (const GroundLiteral literal : literalsOf(clause))
            joined.unite(atomIn(literals[clause.start]), atomIn(literal));
    }
    std::vector<Network> parts;
    std::vector<int> partOf(atoms.size());
    std::vector<int> renumbered(atoms.size());
    for (const int atom : indices(atoms.size())) {
        const int first = joined.find(atom);
        partOf[atom] = first == atom ? static_cast<int>(parts.size()) : partOf[first];
        Network &part = first == atom ? parts.emplace_back() : parts[partOf[atom]];
        renumbered[atom] = static_cast<int>(part.atoms.size());
        part.atoms.push_back(atoms[atom]);
    }
    for (const Clause &clause : clauses) {
        Network &part = parts[partOf[atomIn(literals[clause.start])]];
        part.clauses.emplace_back(clause).start = static_cast<std::uint32_t>(part.literals.size());
        for (const GroundLiteral literal : literalsOf(clause))
            part.literals.push_back(literalOf(renumbered[atomIn(literal)], isPositive(literal)));
    }
    for (const std::vector<int> &block : blocks)
        parts[partOf[block.front()]].blocks.push_back(mapped(block, [&](int atom) { return renumbered[atom]; }));
    return parts;
}

Network numbered(Network network)
{
    for (std::int64_t index = 0; GroundAtom & atom : network.atoms)
        atom.number = index++;
    return network;
}

Error stoppedEarly()
{
    return {{}, phrase("markov", "Stopped before there was a result. Nothing has changed.")};
}

Network grounded(const Model &model, const std::vector<WorldClause> &clauses, const World &world,
                 const std::vector<GroundAtom> &wanted, const Work &work)
{
    const auto isOpen = [&](const WorldClause::Literal &literal) {
        return literal.predicate >= 0 && world.table(literal.predicate).hasUnknowns();
    };
    std::vector<std::pair<int, Join>> joins;
    for (const int source : indices(clauses.size())) {
        const WorldClause &clause = clauses[source];
        if (!clause.isHard && std::ranges::none_of(clause.literals, isOpen))
            continue;
        const Join &join = joins.emplace_back(source, Join::ofOpenGroundings(clause, world)).second;
        if (join.listings() > mostListings || join.cost() > mostSteps)
            throw tooManyGroundings(model.formulas[clause.formula],
                                    join.listings() > mostListings ? join.listings() : join.cost());
    }

    Grounder grounder(model, world, work);
    for (const GroundAtom atom : wanted)
        grounder.indexFor(atom);
    const Message stage = phrase("markov", "Grounding the formulas");
    for (auto &[source, join] : joins) {
        work.progress(stage, source / static_cast<double>(clauses.size()));
        grounder.add(clauses[source], source, join);
        if (work.stopped())
            throw stoppedEarly();
    }
    return grounder.finish();
}

} // namespace meno::markov

#include "core/revision/literal_index.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

namespace meno {
namespace {

std::size_t functorHash(const Term &term)
{
    return std::hash<std::string>{}(term.name) + term.args.size();
}

std::size_t nodeHash(int functor, std::span<const int> args)
{
    return std::accumulate(args.begin(), args.end(), static_cast<std::uint64_t>(functor), combined);
}

} // namespace

LiteralIndex::LiteralIndex(const Terms &literals)
{
    m_nodes.reserve(2 * literals.size());
    m_functors.reserve(literals.size());
    m_functorsByHash.reserve(literals.size());
    m_nodesByHash.reserve(literals.size());
    for (const Term &literal : literals)
        add(literal);
}

std::pair<int, bool> LiteralIndex::add(const Term &literal)
{
    const int node = intern(literal);
    if (isPresent(node))
        return {node, false};
    setPresent(node, true);
    const int predicate = functor(node);
    m_functors[predicate].literals.push_back(node);
    for (int position = 0; position < literal.arity(); ++position) {
        std::vector<Use> &uses = m_nodes[args(node)[position]].uses;
        const auto use = std::ranges::find_if(
            uses, [&](const Use &known) { return known.functor == predicate && known.position == position; });
        (use == uses.end() ? uses.emplace_back(Use{predicate, position}) : *use).literals.push_back(node);
    }
    return {node, true};
}

int LiteralIndex::intern(const Term &term)
{
    int symbol = findFunctor(term);
    if (symbol == none) {
        symbol = static_cast<int>(m_functors.size());
        m_functors.push_back({term.kind, term.name, term.arity()});
        m_functorsByHash.emplace(functorHash(term), symbol);
    }
    const std::vector<int> parts = mapped(term.args, [&](const Term &arg) { return intern(arg); });
    if (const int known = findNode(symbol, parts); known != none)
        return known;

    const int node = static_cast<int>(m_nodes.size());
    m_nodes.push_back({symbol, static_cast<int>(m_args.size()), term.arity()});
    append(m_args, parts);
    if (parts.empty())
        m_functors[symbol].constant = node;
    else
        m_nodesByHash.emplace(nodeHash(symbol, parts), node);
    return node;
}

int LiteralIndex::find(const Term &term) const
{
    const int symbol = findFunctor(term);
    return symbol == none ? none : findNode(symbol, mapped(term.args, [&](const Term &arg) { return find(arg); }));
}

int LiteralIndex::findFunctor(const Term &term) const
{
    for (auto [entry, end] = m_functorsByHash.equal_range(functorHash(term)); entry != end; ++entry) {
        const Functor &known = m_functors[entry->second];
        if (known.kind == term.kind && known.arity == term.arity() && known.name == term.name)
            return entry->second;
    }
    return none;
}

int LiteralIndex::findNode(int functor, std::span<const int> args) const
{
    if (args.empty())
        return m_functors[functor].constant;
    for (auto [entry, end] = m_nodesByHash.equal_range(nodeHash(functor, args)); entry != end; ++entry) {
        if (this->functor(entry->second) == functor && std::ranges::equal(this->args(entry->second), args))
            return entry->second;
    }
    return none;
}

Term LiteralIndex::term(int node) const
{
    const Functor &symbol = m_functors[functor(node)];
    return {symbol.kind, symbol.name, mapped(args(node), [&](int arg) { return term(arg); })};
}

std::span<const int> LiteralIndex::literalsWith(int functor, int position, int argument) const
{
    for (const Use &use : m_nodes[argument].uses) {
        if (use.functor == functor && use.position == position)
            return use.literals;
    }
    return {};
}

} // namespace meno

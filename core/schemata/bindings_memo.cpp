#include "core/schemata/bindings_memo.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

namespace meno {
namespace {

constexpr std::int64_t mostTuplesKept = 2'000'000;
/// An entry takes about as much memory as this many tuples.
constexpr int tuplesForEntry = 10;

std::uint64_t withArguments(std::uint64_t hash, const std::vector<Argument> &arguments)
{
    for (const Argument argument : arguments)
        hash = hash * 0x9e3779b97f4a7c15U + static_cast<std::uint32_t>(argument);
    return combined(hash, arguments.size());
}

/// Bindings go by the numbers of variables, so these count too.
std::uint64_t memoKeyOf(const Derivation &derivation, bool isOpen)
{
    std::uint64_t hash = combined(derivation.head.signature->procedure, isOpen ? 1 : 0);
    hash = withArguments(hash, derivation.head.args);
    for (const DerivedPremise &premise : derivation.body) {
        hash = combined(hash, premise.literal.signature->procedure * 2 + (premise.isNegated ? 1 : 0));
        hash = withArguments(hash, premise.literal.args);
    }
    std::vector<Argument> links = derivation.links;
    sortUnique(links);
    return withArguments(withArguments(hash, links), derivation.learnable);
}

} // namespace

void BindingsMemo::enable()
{
    m_room = mostTuplesKept;
}

SharedBindings BindingsMemo::find(const Derivation &derivation, bool isOpen) const
{
    const auto entry = m_kept.empty() ? m_kept.end() : m_kept.find(memoKeyOf(derivation, isOpen));
    return entry == m_kept.end() ? nullptr : entry->second;
}

SharedBindings BindingsMemo::add(const Derivation &derivation, bool isOpen, Bindings bindings)
{
    auto shared = std::make_shared<const Bindings>(std::move(bindings));
    if (const int size = shared->count() + tuplesForEntry; size <= m_room) {
        m_room -= size;
        m_kept.emplace(memoKeyOf(derivation, isOpen), shared);
    }
    return shared;
}

} // namespace meno

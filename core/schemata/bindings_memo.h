#pragma once

#include "core/coverage/bindings.h"
#include "core/schemata/derivation.h"

#include <memory>

namespace meno {

using SharedBindings = std::shared_ptr<const Bindings>;

/// The bindings of clauses, for derivations that have the same one and need the same variables of it.
/// Those that are `open` are for any conclusion, and the others for the examples.
class BindingsMemo
{
public:
    /// Until then it keeps nothing.
    void enable();
    /// Null if they are not kept.
    SharedBindings find(const Derivation &derivation, bool isOpen) const;
    /// Once it is full the first stay, since short clauses come first and are the most often met again.
    SharedBindings add(const Derivation &derivation, bool isOpen, Bindings bindings);

private:
    std::int64_t m_room = 0; ///< In tuples.
    std::unordered_map<std::uint64_t, SharedBindings> m_kept;
};

} // namespace meno

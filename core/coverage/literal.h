#pragma once

#include "core/logic/symbol_table.h"

#include <algorithm>

namespace meno {

/// A symbol, or a variable as the complement of its number.
using Argument = std::int32_t;

constexpr bool isVariable(Argument argument)
{
    return argument < 0;
}

/// A bit for each slot of a literal.
using SlotMask = std::uint64_t;
constexpr int maxSlots = 64;

constexpr SlotMask slotBit(int slot)
{
    return SlotMask{1} << static_cast<unsigned>(slot);
}

constexpr bool hasSlot(SlotMask mask, int slot)
{
    return (mask & slotBit(slot)) != 0;
}

/// A mode as the learners use it. Its structures are flattened away: only its marked places remain, as slots.
struct Signature
{
    int procedure = 0; ///< Of the background.
    SlotMask inputs = 0;
    SlotMask constants = 0;
    std::vector<int> types{}; ///< Of each slot.
    int recall = INT32_MAX;
    bool isRecursive = false;
    bool isSymmetric = false;
    bool isLazy = false;

    int width() const { return static_cast<int>(types.size()); }
};

struct Literal
{
    const Signature *signature = nullptr;
    std::vector<Argument> args{};

    int width() const { return static_cast<int>(args.size()); }
    std::vector<int> variables() const { return variablesAt(~SlotMask{0}); }
    std::vector<int> inputs() const { return variablesAt(signature->inputs); }
    std::vector<int> variablesAt(SlotMask slots) const;
    /// Whether they are the same goal, under whichever modes.
    bool isSameGoal(const Literal &other) const;
};

using Literals = std::vector<Literal>;

/// Literals that are kept elsewhere, in the order that Prolog would call them.
using Body = std::vector<const Literal *>;

Body bodyOf(const Literals &literals);
Literals copyOf(const Body &body);
/// One more than the highest variable, and at least `least`.
int variableCount(const Body &body, int least);

/// Moves out the last literal, and all that are linked to it by variables for which `links` is true.
/// Both parts keep their order.
template <typename Links>
Body takeLinked(Body &rest, const Links &links)
{
    thread_local std::vector<Argument> reached;
    thread_local std::vector<char> taken;
    reached.clear();
    taken.assign(rest.size(), 0);
    const auto isReached = [&](Argument argument) { return std::ranges::find(reached, argument) != reached.end(); };
    for (bool grew = true; grew;) {
        grew = false;
        for (std::size_t index = rest.size(); index-- > 0;) {
            if (taken[index] || (index + 1 < rest.size() && std::ranges::none_of(rest[index]->args, isReached)))
                continue;
            taken[index] = 1;
            for (const Argument argument : rest[index]->args) {
                if (isVariable(argument) && links(~argument) && !isReached(argument)) {
                    reached.push_back(argument);
                    grew = true;
                }
            }
        }
    }
    Body linked;
    linked.reserve(rest.size());
    std::size_t kept = 0;
    for (std::size_t index = 0; index < rest.size(); ++index) {
        if (taken[index])
            linked.push_back(rest[index]);
        else
            rest[kept++] = rest[index];
    }
    rest.resize(kept);
    return linked;
}

/// A clause under trial. A variable of the head has the number of the first slot that it is in, and the others
/// have numbers from the head's width up.
struct Hypothesis
{
    Literal head;
    Literals body{};
};

} // namespace meno

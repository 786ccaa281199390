#include "core/coverage/literal.h"

#include "core/base/ranges.h"

namespace meno {

std::vector<int> Literal::variablesAt(SlotMask slots) const
{
    std::vector<int> found;
    for (int slot = 0; slot < width(); ++slot) {
        if (hasSlot(slots, slot) && isVariable(args[slot]) && !contains(found, ~args[slot]))
            found.push_back(~args[slot]);
    }
    return found;
}

bool Literal::isSameGoal(const Literal &other) const
{
    return signature->procedure == other.signature->procedure && args == other.args;
}

Body bodyOf(const Literals &literals)
{
    return mapped(literals, [](const Literal &literal) { return &literal; });
}

Literals copyOf(const Body &body)
{
    return mapped(body, [](const Literal *literal) { return *literal; });
}

int variableCount(const Body &body, int least)
{
    for (const Literal *literal : body) {
        for (const Argument argument : literal->args)
            least = std::max(least, ~argument + 1);
    }
    return least;
}

} // namespace meno

#include "core/teaching/loose_order.h"

#include "core/base/ranges.h"

#include <ranges>

namespace meno {

Constraint looseOrderOf(const Constraints &orders)
{
    Term least = orders.back().args[1];
    for (const Constraint &order : orders | std::views::reverse | std::views::drop(1))
        least = compound("min", {order.args[1], least});
    return Constraint::stating(compound(">", {orders[0].args[0], least}));
}

Constraints ordersIn(const Constraint &loose)
{
    if (!loose.test.is(">", 2) || !loose.test.args[1].is("min", 2))
        return {};
    Constraints orders;
    const Term *rest = &loose.test.args[1];
    for (; rest->is("min", 2); rest = &rest->args[1])
        orders.push_back({Constraint::Kind::Greater, {loose.test.args[0], rest->args[0]}});
    orders.push_back({Constraint::Kind::Greater, {loose.test.args[0], *rest}});
    const auto isOfValues = [](const Constraint &order) { return std::ranges::all_of(order.args, &Term::isVariable); };
    return std::ranges::all_of(orders, isOfValues) ? orders : Constraints();
}

} // namespace meno

#include "core/discovery/shape.h"

#include "core/base/ranges.h"
#include "core/logic/lowering.h"

namespace meno {

bool hasRing(const Definition &definition)
{
    std::set<std::pair<std::string, std::string>> links;
    for (const Term &literal : definition.clause.body) {
        const Terms objects = filtered(literal.args, [&](const Term &arg) { return definition.isObject(arg); });
        for (std::size_t i = 1; i < objects.size(); ++i)
            links.insert(std::minmax(objects[0].name, objects[i].name));
    }
    return links.size() >= definition.objects.size();
}

bool isArrangement(const Definition &definition)
{
    const auto composites = std::ranges::count_if(definition.clause.body, isInstanceLiteral);
    return composites > 1 || (composites == 1 && definition.objects.size() == 2 && definition.limbs.empty());
}

Term keyOf(const Definition &definition)
{
    return compound("-", {definition.clause.toTerm(), repeatsOf(definition)});
}

bool isSameShape(const Definition &a, const Definition &b)
{
    return a.limbs.size() == b.limbs.size() && (a.leastInChain > 0) == (b.leastInChain > 0) && equivalent(a, b);
}

} // namespace meno

#include "core/concepts/damage.h"

#include "core/base/ranges.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

constexpr std::size_t fewestObjects = 3;

bool hangsTogether(const Definition &definition)
{
    std::vector<std::string> reached{definition.objects.front()};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const Term &literal : definition.clause.body) {
            const std::vector<std::string> names = variablesOf(literal);
            if (contains(names, reached[next]))
                append(reached, filtered(names, [&](const std::string &name) {
                           return contains(definition.objects, name) && !contains(reached, name);
                       }));
        }
    }
    return reached.size() == definition.objects.size();
}

/// Every relation is one of its own. Were it of another type, nothing would tell a damaged table from a stool.
bool isCentre(const Term &object, const Definition &definition)
{
    return std::ranges::all_of(definition.clause.body, [&](const Term &literal) {
        const auto isObject = [&](const Term &arg) { return definition.isObject(arg); };
        return std::ranges::count_if(literal.args, isObject) < 2 || contains(literal.args, object);
    });
}

Definition withoutLiteral(Definition definition, const Term &literal)
{
    std::erase(definition.clause.body, literal);
    return definition;
}

Definition withoutObject(Definition definition, const std::string &object)
{
    std::erase_if(definition.clause.body, [&](const Term &literal) { return contains(variablesOf(literal), object); });
    std::erase(definition.objects, object);
    std::erase_if(definition.limbs, [&](const Definition::Limb &limb) { return contains(limb.objects, object); });
    return definition;
}

} // namespace

std::vector<Definition> damagedVariantsOf(const Definition &definition)
{
    // A chain that is broken is two shorter ones.
    if (definition.leastInChain > 0)
        return {};
    std::vector<Definition> candidates;
    for (const Term &literal : definition.clause.body) {
        if (!isInstanceLiteral(literal) && !(isTypeLiteral(literal) && isCentre(literal.args[0], definition)))
            candidates.push_back(withoutLiteral(definition, literal));
    }
    for (std::size_t limb = 0; limb < definition.limbs.size(); ++limb)
        --candidates.emplace_back(definition).limbs[limb].least;
    for (const std::string &object : definition.objects)
        candidates.push_back(withoutObject(definition, object));

    std::vector<Definition> variants;
    for (const Definition &candidate : candidates) {
        if (unrolled(candidate).objects.size() < fewestObjects || !hangsTogether(candidate))
            continue;
        const auto isAlike = [&](const Definition &other) { return equivalent(unrolled(other), unrolled(candidate)); };
        if (std::ranges::none_of(variants, isAlike))
            variants.push_back(tidied(definition.clause.head.name, candidate));
    }
    return variants;
}

} // namespace meno

#include "core/discovery/recent.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

void addApart(const Scene &other, int number, Scene &scene)
{
    const Schema schema(other);
    for (const Term &fact : other.facts) {
        Term &copy = scene.facts.emplace_back(fact);
        for (int position = 0; position < fact.arity(); ++position) {
            if (schema.isObject(fact, position))
                copy.args[position] = atom(text(compound("meno_in", {integer(number), fact.args[position]})));
        }
    }
    scene.declaredSymmetric.insert(other.declaredSymmetric.begin(), other.declaredSymmetric.end());
    scene.declaredRoles.insert(other.declaredRoles.begin(), other.declaredRoles.end());
}

} // namespace

Scene withRecent(Scene scene, const std::vector<const Scene *> &earlier, int mostFacts)
{
    std::set<Predicate> predicates;
    for (const Term &fact : scene.facts)
        predicates.insert(fact.predicate());
    const auto isFamiliar = [&](const Term &fact) { return predicates.contains(fact.predicate()); };
    std::ptrdiff_t room = mostFacts;
    for (int number = static_cast<int>(earlier.size()) - 1; number >= 0; --number) {
        const Terms &facts = earlier[number]->facts;
        if (std::ssize(facts) > room || std::ranges::count_if(facts, isFamiliar) * 2 <= std::ssize(facts))
            continue;
        room -= std::ssize(facts);
        addApart(*earlier[number], number, scene);
    }
    return scene;
}

} // namespace meno

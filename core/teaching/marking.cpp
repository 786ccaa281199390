#include "core/teaching/marking.h"

#include "core/base/disjoint_sets.h"
#include "core/base/ranges.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

struct Involvement
{
    bool reachesOut = false;
    int links = 0; ///< To other marked objects.
    int facts = 0;

    auto operator<=>(const Involvement &) const = default;
};

void checkLinked(const Scene &example, const Terms &marked, const Schema &schema)
{
    DisjointSets pieces(marked.size());
    for (const Term &fact : example.facts) {
        const Terms objects = schema.objectsOf(fact);
        for (const Term &object : objects)
            pieces.unite(indexOf(marked, objects[0]), indexOf(marked, object));
    }
    if (const auto sets = pieces.sets(); sets.size() > 1)
        throw Error({example.name},
                    phrase("teaching", "Nothing that is marked links %1 to %2.")
                        .arg(text(marked[sets[0][0]]))
                        .arg(text(marked[sets[1][0]])),
                    phrase("teaching", "Mark what lies between them too."));
}

/// Fewer facts may show less about which arguments are objects.
void keepRoles(Scene &example, const Schema &ofWhole)
{
    const Schema ofPart(example);
    for (const Term &fact : example.facts) {
        if (ofPart.objectsOf(fact) != ofWhole.objectsOf(fact))
            example.declaredRoles[fact.predicate()] = mapped(indices(fact.args.size()), [&](int position) {
                return ofWhole.isObject(fact, position) ? Role::Object : Role::Value;
            });
    }
}

} // namespace

Scene markedExample(const Scene &scene, const Terms &marked, const std::string &conceptName)
{
    if (marked.empty())
        throw Error({scene.name}, phrase("teaching", "Nothing is marked."),
                    phrase("teaching", "Mark the objects that make up one example."));
    const Schema schema(scene);
    const TermSet isMarked(marked.begin(), marked.end());
    Scene example{scene.name, {}, scene.declaredSymmetric, scene.declaredRoles, {}, scene.domain};
    std::map<Term, Involvement> involvement;
    for (const Term &fact : scene.facts) {
        if (fact.name == conceptName)
            throw Error({scene.name}, phrase("teaching", "The scene's facts use the name %1 already.").arg(conceptName),
                        phrase("teaching", "Give the concept another name."));
        const Terms objects = schema.objectsOf(fact);
        const Terms inside = filtered(objects, [&](const Term &object) { return isMarked.contains(object); });
        if (!inside.empty() && inside == objects)
            example.facts.push_back(fact);
        for (const Term &object : inside) {
            Involvement &its = involvement[object];
            its = {its.reachesOut || inside != objects, its.links + (inside.size() > 1 ? 1 : 0), its.facts + 1};
        }
    }
    for (const Term &object : marked) {
        if (!involvement.contains(object))
            throw Error({scene.name}, phrase("teaching", "The scene has no object %1.").arg(text(object)),
                        phrase("teaching", "Name the objects as its facts do."));
        if (scene.outlines.contains(object))
            example.outlines[object] = scene.outlines.at(object);
    }
    const Terms objects = mapped(involvement, [](const auto &entry) { return entry.first; });
    checkLinked(example, objects, schema);
    keepRoles(example, schema);

    const Term joint = std::ranges::max(objects, {}, [&](const Term &object) { return involvement[object]; });
    example.facts.insert(example.facts.begin(), compound("example", {compound(conceptName, {joint})}));
    return example;
}

} // namespace meno

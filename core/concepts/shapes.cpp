#include "core/concepts/shapes.h"

#include "core/base/ranges.h"
#include "core/logic/lowering.h"
#include "core/logic/query.h"

namespace meno {
namespace {

using Names = std::vector<std::string>;

bool mentionsAny(const Term &literal, const Names &names)
{
    return std::ranges::any_of(variablesOf(literal), [&](const std::string &name) { return contains(names, name); });
}

std::string unusedVariable(const Terms &terms)
{
    const Names used = variablesOf(terms);
    int number = 0;
    while (contains(used, variableName(number)))
        ++number;
    return variableName(number);
}

/// Each size of the definition that has at most so many objects, the largest first.
std::vector<Definition> sizesOf(const Definition &definition, std::size_t mostObjects)
{
    std::vector<Definition> sizes;
    for (int extra = 0; extra == 0 || definition.repeats(); ++extra) {
        Definition size = unrolled(withoutParameters(definition), extra);
        if (size.objects.size() > mostObjects)
            break;
        sizes.insert(sizes.begin(), std::move(size));
    }
    return sizes;
}

/// The pattern in the whole's own variables, with all its objects among the `free` ones.
std::optional<Definition> copyIn(const Definition &whole, const Definition &pattern, const Names &free,
                                 const std::stop_token &stop)
{
    Scene scene = frozen(whole);
    scene.declaredSymmetric.insert(pattern.symmetric.begin(), pattern.symmetric.end());
    const FactStore store(scene.closedFacts());
    const Query query(store, lowered({shown(pattern), pattern.objects}, HeadAnswers::One));
    std::optional<Definition> copy;
    const auto take = [&](const Query::Bindings &bindings) {
        Substitution image = query.substitution(bindings);
        for (auto &[name, value] : image)
            value = value.isAtom() && value.name.starts_with('$') ? variable(value.name.substr(1)) : value;
        const Names objects = mapped(pattern.objects, [&](const std::string &name) { return image[name].name; });
        if (std::ranges::all_of(objects, [&](const std::string &name) { return contains(free, name); }))
            copy = {substituted(pattern.clause, image), objects, scene.declaredSymmetric};
        return !copy;
    };
    constexpr std::int64_t steps = 2'000'000;
    query.forEach(take, {steps, stop});
    return copy;
}

Definition withComposite(Definition whole, const Definition &copy, const std::string &name)
{
    const auto isOfCopy = [&](const Term &literal) {
        return contains(copy.clause.body, literal) ||
               (copy.isSymmetric(literal) && contains(copy.clause.body, mirrored(literal))) ||
               (isInstanceLiteral(literal) && mentionsAny(literal, copy.objects));
    };
    Terms outside = filtered(whole.clause.body, std::not_fn(isOfCopy));
    outside.push_back(whole.clause.head);
    const Names valuesNeeded =
        filtered(variablesOf(outside), [&](const std::string &each) { return !contains(whole.objects, each); });

    const Term composite = variable(unusedVariable({whole.clause.toTerm()}));
    Substitution toComposite;
    for (const std::string &object : copy.objects)
        toComposite[object] = composite;
    Terms body;
    for (const Term &literal : whole.clause.body) {
        Term kept = isOfCopy(literal) && !mentionsAny(literal, valuesNeeded) ? instanceLiteral(name, composite)
                                                                             : substituted(literal, toComposite);
        if (!contains(body, kept))
            body.push_back(std::move(kept));
    }
    if (!contains(body, instanceLiteral(name, composite)))
        body.push_back(instanceLiteral(name, composite));
    whole.clause.body = std::move(body);
    std::erase_if(whole.objects, [&](const std::string &object) { return contains(copy.objects, object); });
    whole.objects.push_back(composite.name);
    return whole;
}

/// The literal with a new variable for each value.
Term opened(Term literal, const Definition &definition, const Terms &others)
{
    for (Term &arg : literal.args) {
        if (!definition.isObject(arg) && !isInstanceLiteral(literal))
            arg = variable(unusedVariable({definition.clause.toTerm(), conjunction(others), literal}));
    }
    return literal;
}

Definition grownFrom(const Term &seed, const Definition &base, const std::vector<Definition> &all,
                     const std::stop_token &stop)
{
    Definition shared{{base.clause.head, {}}, {}, base.symmetric};
    const auto add = [&](const Term &literal) {
        Definition larger = shared;
        larger.clause.body.push_back(literal);
        larger.objects = filtered(variablesOf(larger.clause.body),
                                  [&](const std::string &name) { return contains(base.objects, name); });
        const bool fits = std::ranges::all_of(all, [&](const Definition &each) { return subsumes(larger, each); });
        if (fits)
            shared = std::move(larger);
        return fits;
    };
    Terms left = filtered(base.clause.body, std::not_fn(isTest));
    // Types come first: they are what says which object is which.
    std::ranges::stable_partition(left, isTypeLiteral);
    for (auto next = std::ranges::find(left, seed); next != left.end() && !stop.stop_requested();
         next = std::ranges::find_if(left, [&](const Term &each) { return mentionsAny(each, shared.objects); })) {
        if (!add(*next))
            add(opened(*next, base, shared.clause.body));
        left.erase(next);
    }
    return shared;
}

} // namespace

std::optional<Definition> folded(const Definition &whole, const Concept &part, const Names &fixed,
                                 const std::stop_token &stop)
{
    Names free = filtered(whole.leastInChain > 0 ? Names() : whole.objects,
                          [&](const std::string &name) { return !contains(fixed, name); });
    for (const Definition::Limb &limb : whole.limbs)
        std::erase_if(free, [&](const std::string &name) { return contains(limb.objects, name); });
    for (const Definition &way : part.definitions) {
        for (const Definition &pattern : sizesOf(way, free.size())) {
            if (const std::optional<Definition> copy = copyIn(whole, pattern, free, stop))
                return withComposite(whole, *copy, part.name);
        }
    }
    return std::nullopt;
}

std::optional<Definition> sharedBy(const std::vector<Definition> &definitions, const std::stop_token &stop)
{
    const auto all = mapped(definitions, [](const Definition &each) { return unrolled(withoutParameters(each)); });
    const auto size = [](const Definition &each) { return each.clause.body.size(); };
    const Definition &base = *std::ranges::min_element(all, {}, size);
    Definition best;
    for (const Term &seed : base.clause.body) {
        if (Definition grown = grownFrom(seed, base, all, stop); size(grown) > size(best))
            best = std::move(grown);
    }
    return best.objects.empty() ? std::nullopt : std::optional(best);
}

} // namespace meno

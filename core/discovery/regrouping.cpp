#include "core/discovery/regrouping.h"

#include "core/base/ranges.h"
#include "core/concepts/lattice.h"
#include "core/concepts/recogniser.h"
#include "core/induction/induce.h"
#include "core/induction/negatives.h"
#include "core/logic/lowering.h"

#include <array>
#include <utility>

namespace meno {
namespace {

using Definitions = std::vector<Definition>;

/// Whether every instance of `specific` is, with all its objects, one of `general`: more than subsumption, by which
/// three legs of a table would do.
bool coversWhole(Definition general, const Definition &specific)
{
    general.clause = shown(general);
    const Library none;
    return std::ranges::all_of(indices(specific.repeats() ? 2 : 1), [&](int extra) {
        const Definition example = unrolled(specific, extra);
        const Scene scene = frozen(example);
        Recogniser recogniser(scene, none);
        constexpr Recogniser::Budget budget{1000, 2'000'000};
        return contains(mapped(recogniser.tryOut({.definitions = {general}}, budget).instances,
                               [](const auto &instance) { return instance.size(); }),
                        example.objects.size());
    });
}

Definition restrictedTo(Definition definition, const std::vector<std::string> &kept)
{
    std::erase_if(definition.clause.body, [&](const Term &literal) {
        return std::ranges::any_of(
            literal.args, [&](const Term &arg) { return definition.isObject(arg) && !contains(kept, arg.name); });
    });
    definition.objects = kept;
    return definition;
}

/// The stars and chains whose smallest instance is this definition.
Definitions repeatingForms(const Definition &fixed)
{
    if (fixed.repeats())
        return {};
    const Terms &body = fixed.clause.body;
    const auto holds = [&](const Term &literal) {
        return contains(body, literal) || (fixed.isSymmetric(literal) && contains(body, mirrored(literal)));
    };
    Definitions forms;
    for (const std::string &object : fixed.objects) {
        const auto kept = filtered(fixed.objects, [&](const std::string &other) {
            const Substitution swap{{object, variable(other)}, {other, variable(object)}};
            return other == object || !std::ranges::all_of(substituted(body, swap), holds);
        });
        if (const auto twins = static_cast<int>(fixed.objects.size() - kept.size()); twins > 0 && kept.size() > 1)
            forms.emplace_back(restrictedTo(fixed, kept)).limbs = {{{object}, twins + 1}};
    }
    for (const Term &link : body) {
        if (link.arity() > 1 && fixed.isObject(link.args[0]) && fixed.isObject(link.args[1]) &&
            link.args[0] != link.args[1]) {
            forms.emplace_back(restrictedTo(fixed, {link.args[0].name, link.args[1].name})).leastInChain =
                static_cast<int>(fixed.objects.size());
            break;
        }
    }
    return filtered(forms, [&](const Definition &form) { return equivalent(unrolled(form), fixed); });
}

std::optional<Definition> oneFor(const Definition &a, const Definition &b, const Definitions &others, const Work &work)
{
    const auto coversBoth = [&](const Definition &each) { return coversWhole(each, a) && coversWhole(each, b); };
    if (coversWhole(a, b))
        return a;
    if (coversWhole(b, a))
        return b;
    Definitions forms = repeatingForms(a);
    append(forms, repeatingForms(b));
    if (const auto form = std::ranges::find_if(forms, coversBoth); form != forms.end())
        return *form;

    // Induction knows nothing of constraints, and would lose what was taught.
    const auto isPlain = [](const Definition &each) {
        return !each.repeats() && std::ranges::none_of(each.clause.body, isTest);
    };
    if (!isPlain(a) || !isPlain(b) || a.objects.size() != b.objects.size())
        return std::nullopt;
    Definitions negatives = artificialNegatives({a, b});
    append(negatives, separable(others, {a, b}));
    std::optional<Definition> induced = induce({a, b}, negatives, work.stop);
    return induced && coversBoth(*induced) ? induced : std::nullopt;
}

/// Few definitions that cover the positives whole, and none of the `others` that they could be told from.
Definitions definitionsFor(const std::string &name, Definitions positives, const Definitions &others, const Work &work)
{
    std::ranges::stable_sort(positives, {}, [](const Definition &each) { return unrolled(each).objects.size(); });
    Definitions result;
    for (const int index : indices(positives.size())) {
        work.progress(phrase("discovery", "Inducing a clause for %1").arg(name),
                      index / static_cast<double>(positives.size()));
        Definition next = positives[index];
        Definitions apart;
        for (Definition &earlier : result) {
            if (std::optional<Definition> both = work.stopped() ? std::nullopt : oneFor(earlier, next, others, work))
                next = std::move(*both);
            else
                apart.push_back(std::move(earlier));
        }
        result = std::move(apart);
        result.push_back(std::move(next));
    }
    return mapped(result, [&](const Definition &each) { return tidied(name, each); });
}

Definitions definitionsBeside(const Library &library, const std::set<int> &excepted)
{
    Definitions others;
    for (const Concept &other : library.concepts()) {
        if (!excepted.contains(other.id) && !other.isPlainProlog())
            append(others, mapped(other.definitions, [](const Definition &each) { return unrolled(each); }));
    }
    return others;
}

/// The damaged ones have a say only if there are no others.
Definitions subgraphsOf(std::vector<Member> &members)
{
    if (std::ranges::all_of(members, &Member::damaged))
        std::ranges::for_each(members, [](Member &each) { each.damaged = false; });
    return mapped(filtered(members, std::not_fn(&Member::damaged)), &Member::subgraph);
}

const Concept &groupWith(const Library &library, int id)
{
    const Concept &group = *library.withId(id);
    if (group.origin != Origin::Discovered)
        throw Error({}, phrase("discovery", "%1 was not discovered, so it is no group of subgraphs.").arg(group.name),
                    phrase("discovery", "Only discovered concepts can be merged or split."));
    return group;
}

void requireNotBuiltOn(const Concept &whole, const Concept &part, const Library &library)
{
    if (contains(partsWithin(whole, library), &part))
        throw Error(
            {},
            phrase("discovery", "%1 is a part of %2, so they cannot be one concept.").arg(part.name).arg(whole.name),
            phrase("discovery", "Reject the one that you do not want."));
}

/// `changed`, and any other concept whose level changes with them, each with its new level.
std::vector<Concept> relevelled(Library library, const std::vector<Concept> &changed)
{
    for (const Concept &each : changed)
        library.put(each);
    std::vector<int> ids = mapped(changed, &Concept::id);
    // Prolog rules may call each other, and then the levels would rise for ever.
    bool settled = false;
    for (std::size_t round = 0; !settled && round < library.concepts().size(); ++round) {
        settled = true;
        for (Concept each : std::vector(library.concepts())) {
            const int level = library.draft(each.name, each.origin, each.definitions).level;
            if (std::exchange(each.level, level) == level)
                continue;
            settled = false;
            if (!contains(ids, each.id))
                ids.push_back(each.id);
            library.put(std::move(each));
        }
    }
    return mapped(ids, [&](int id) { return *library.withId(id); });
}

} // namespace

std::vector<Concept> mergedGroups(const Library &library, int into, int other, const Work &work)
{
    const Concept &first = groupWith(library, into);
    const Concept &second = groupWith(library, other);
    if (into == other)
        throw Error({}, phrase("discovery", "%1 cannot be merged with itself.").arg(first.name),
                    phrase("discovery", "Name two concepts."));
    requireNotBuiltOn(first, second, library);
    requireNotBuiltOn(second, first, library);

    // It takes the place of the older, which is before all that is built on either.
    Concept merged = first;
    merged.id = std::min(into, other);
    merged.verdict =
        contains(std::array{first.verdict, second.verdict}, Verdict::Accepted) ? Verdict::Accepted : Verdict::Open;
    append(merged.members, second.members);
    append(merged.definitions, second.definitions);
    merged.definitions =
        definitionsFor(merged.name, merged.definitions, definitionsBeside(library, {into, other}), work);

    std::vector<Concept> changed{merged};
    append(changed, filtered(library.renamed(other, first.name),
                             [&](const Concept &each) { return each.id != other && each.id != into; }));
    const Concept leftOver{.id = std::max(into, other), .name = second.name};
    changed.push_back(leftOver);
    changed = relevelled(library, changed);
    std::ranges::stable_partition(changed, [&](const Concept &each) { return each.id != leftOver.id; });
    return changed;
}

std::vector<Concept> splitGroup(const Library &library, int group, const std::set<int> &members,
                                const std::string &name, const Work &work)
{
    Concept rest = groupWith(library, group);
    const std::vector<Member> all = std::exchange(rest.members, {});
    if (all.size() < 2)
        throw Error({},
                    phrase("discovery", "%1 does not have several subgraphs, so it cannot be split.").arg(rest.name),
                    phrase("discovery", "Reject it, or teach more about it."));
    if (members.empty() || members.size() >= all.size() || *members.begin() < 0 || *members.rbegin() >= std::ssize(all))
        throw Error({}, phrase("discovery", "%1 has the subgraphs 1 to %2.").arg(rest.name).arg(all.size()),
                    phrase("discovery", "Choose some of them, but not all."));

    Concept apart = library.draft(name, Origin::Discovered, {});
    for (const int index : indices(all.size()))
        (members.contains(index) ? apart : rest).members.push_back(all[index]);
    const auto induceFor = [&](Concept &half, Concept &otherHalf) {
        Definitions others = definitionsBeside(library, {group});
        append(others, mapped(subgraphsOf(otherHalf.members), [](const Definition &each) { return unrolled(each); }));
        half.definitions = definitionsFor(half.name, subgraphsOf(half.members), others, work);
    };
    induceFor(apart, rest);
    induceFor(rest, apart);
    return relevelled(library, {apart, rest});
}

} // namespace meno

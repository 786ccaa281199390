#include "core/blocks/vocabulary.h"

#include "core/base/ranges.h"

#include <charconv>

namespace meno::blocks {
namespace {

using Link = Scheme::Link;
using enum Link::Kind;

constexpr std::string_view partPrefix = "has_as_its_";
constexpr std::array facingNames{"facing_front", "facing_left", "facing_back", "facing_right"};

struct LinkNames
{
    Link::Kind kind;
    int abutting;
    std::array<const char *, 3> byAxis;
};

constexpr std::array linkNames{
    LinkNames{Follows, 1, {"right_of", "on", "in_front_of"}},
    LinkNames{Follows, 2, {"diagonally_right_of", "diagonally_above", "diagonally_in_front_of"}},
    LinkNames{Follows, 3, {"cornerwise_right_of", "cornerwise_above", "cornerwise_in_front_of"}},
    LinkNames{Starts, 0, {"at_the_left_end_of", "level_with_the_foot_of", "at_the_back_end_of"}},
    LinkNames{Ends, 0, {"at_the_right_end_of", "level_with_the_top_of", "at_the_front_end_of"}},
    LinkNames{Centred, 0, {"in_the_middle_of", "level_with_the_middle_of", "halfway_along"}},
    LinkNames{Inset, 0, {"left_inset", "rise", "back_inset"}},
    LinkNames{Interlocks, 0, {"interlocks_with", "interlocks_with", "interlocks_with"}}};

Term factOf(const Link &link, const Terms &objects)
{
    const LinkNames &names = *std::ranges::find_if(linkNames, [&](const LinkNames &each) {
        return each.kind == link.kind && (link.kind != Follows || each.abutting == link.amount);
    });
    Term fact = compound(names.byAxis[link.axis], {objects[link.part], objects[link.other]});
    if (link.kind == Inset)
        fact.args.push_back(integer(link.amount));
    return fact;
}

std::optional<int> sizeIn(const Term &value, int least = 1)
{
    if (!value.isNumber())
        return std::nullopt;
    return static_cast<int>(std::clamp<double>(value.value(), least, mostBlocks));
}

std::optional<Link> linkIn(const Term &fact, const Terms &objects)
{
    const int part = fact.arity() < 2 ? -1 : indexOf(objects, fact.args[0]);
    const int other = fact.arity() < 2 ? -1 : indexOf(objects, fact.args[1]);
    for (const LinkNames &names : linkNames) {
        if (const int axis = indexOf(names.byAxis, fact.name); axis >= 0 && part >= 0 && other >= 0)
            return Link{names.kind, axis, part, other, sizeIn(fact.args.back(), 0).value_or(names.abutting)};
    }
    return std::nullopt;
}

Term partFact(const Term &whole, const Term &part, std::size_t count)
{
    return compound(std::string(partPrefix) + std::to_string(count) + (count == 1 ? "_part" : "_parts"), {whole, part});
}

void addSizes(Terms &facts, const Term &object, const Scheme::Sizes &sizes, int facing = 0)
{
    for (const int axis : axes) {
        if (const std::optional<int> size = sizes[ownAxis(axis, facing)])
            facts.push_back(compound(sizeNames[axis], {object, integer(*size)}));
    }
}

void addMember(Terms &facts, const Term &object, const Scheme::Member &member)
{
    facts.push_back(compound(member.kind, {object}));
    if (member.isKnownConcept())
        facts.push_back(compound(facingNames[member.facing], {object}));
    addSizes(facts, object, member.sizes, member.facing);
    if (member.colour)
        facts.push_back(compound(colourRelation, {object, atom(nameOf(*member.colour))}));
}

Colour colourFor(const Term &value, const Terms &facts)
{
    std::vector<std::string> names;
    for (const Term &fact : facts) {
        if (fact.is(colourRelation, 2))
            names.push_back(fact.args[1].name);
    }
    sortUnique(names);
    const auto unused = filtered(std::vector(colourNames.begin(), colourNames.end()),
                                 [&](const char *name) { return !contains(names, name); });
    const std::string standIn = unused.empty() ? "" : unused[indexOf(names, value.name) % unused.size()];
    return colourNamed(value.name).value_or(colourNamed(standIn).value_or(Colour::Grey));
}

Scheme::Member memberIn(const Terms &facts, const Term &object)
{
    Scheme::Member member;
    for (const Term &fact : facts) {
        if (!fact.isCompound() || fact.args[0] != object)
            continue;
        if (fact.arity() == 1 && contains(facingNames, fact.name))
            member.facing = indexOf(facingNames, fact.name);
        else if (fact.arity() == 1 && fact.name != asBuilt && member.kind.empty())
            member.kind = fact.name;
        else if (fact.arity() == 2 && contains(sizeNames, fact.name))
            member.sizes[indexOf(sizeNames, fact.name)] = sizeIn(fact.args[1]);
        else if (fact.is(colourRelation, 2))
            member.colour = colourFor(fact.args[1], facts);
    }
    std::swap(member.sizes[X], member.sizes[ownAxis(X, member.facing)]);
    return member;
}

/// Which of its kind each member is, from 1.
std::vector<int> numbersOf(const Scheme &scheme)
{
    std::map<std::string, int> counts;
    return mapped(scheme.members, [&](const Scheme::Member &member) { return ++counts[member.kind]; });
}

} // namespace

int ownAxis(int axis, int facing)
{
    return facing % 2 == 0 ? axis : Z - axis;
}

int partCountIn(const Term &literal)
{
    int count = 0;
    if (literal.arity() == 2 && literal.name.starts_with(partPrefix))
        std::from_chars(literal.name.data() + partPrefix.size(), literal.name.data() + literal.name.size(), count);
    return std::clamp<int>(count, 0, mostBlocks);
}

Terms objectsFor(const Scheme &scheme, const std::string &prefix)
{
    const std::vector<int> numbers = numbersOf(scheme);
    return mapped(indices(numbers.size()), [&](int part) {
        const std::string &kind = scheme.members[part].kind;
        const bool endsInDigit = kind.find_last_of("0123456789") == kind.size() - 1;
        return atom(prefix + kind + (endsInDigit ? "_" : "") + std::to_string(numbers[part]));
    });
}

std::vector<std::string> labelsFor(const Scheme &scheme)
{
    const std::vector<int> numbers = numbersOf(scheme);
    return mapped(indices(numbers.size()), [&](int part) {
        std::string label = scheme.members[part].kind;
        const bool isAlone = std::ranges::count(scheme.members, label, &Scheme::Member::kind) == 1;
        std::ranges::replace(label, '_', ' ');
        return isAlone ? label : label + ' ' + std::to_string(numbers[part]);
    });
}

Terms factsOf(const Scheme &scheme, const Term &whole, const Terms &objects)
{
    Terms facts;
    addSizes(facts, whole, scheme.sizes);
    for (const int part : indices(objects.size())) {
        facts.push_back(partFact(whole, objects[part], objects.size()));
        addMember(facts, objects[part], scheme.members[part]);
    }
    append(facts, mapped(scheme.links, [&](const Link &link) { return factOf(link, objects); }));
    return facts;
}

Terms allFactsOf(const Parse &parse, const Term &whole)
{
    const auto sizesOf = [](const Box &box) { return Scheme::Sizes{box.size[X], box.size[Y], box.size[Z]}; };
    const std::vector<Box> bounds = mapped(parse, [](const Part &part) { return boundsOf(part.blocks); });
    const Terms objects = mapped(indices(parse.size()), [](int part) { return atom("p" + std::to_string(part)); });
    Terms facts;
    Box all = bounds.front();
    for (const int index : indices(parse.size())) {
        const Part &part = parse[index];
        facts.push_back(partFact(whole, objects[index], parse.size()));
        facts.push_back(compound(asBuilt, {objects[index]}));
        for (const std::string &kind : kindsOf(part)) {
            for (const int facing : part.facings.empty() ? std::set{0} : part.facings)
                addMember(facts, objects[index], {kind, sizesOf(bounds[index]), facing, colourOf(part.blocks)});
        }
        for (const int other : indices(parse.size()))
            append(facts, mapped(linksOf(bounds, index, other), [&](const Link &l) { return factOf(l, objects); }));
        all = all.united(bounds[index]);
    }
    addSizes(facts, whole, sizesOf(all));
    sortUnique(facts);
    return facts;
}

Terms partsIn(const Terms &facts, const Term &whole)
{
    Terms parts;
    for (const Term &fact : facts) {
        if (partCountIn(fact) > 0 && fact.args[0] == whole && !contains(parts, fact.args[1]))
            parts.push_back(fact.args[1]);
    }
    std::ranges::sort(parts, {}, [](const Term &part) { return std::pair(part.name.size(), part.name); });
    return parts;
}

std::optional<Term> wholeIn(const Terms &facts)
{
    const Terms links = filtered(facts, [](const Term &fact) { return partCountIn(fact) > 0; });
    const auto outermost = std::ranges::find_if(links, [&](const Term &link) {
        return std::ranges::none_of(links, [&](const Term &outer) { return outer.args[1] == link.args[0]; });
    });
    return outermost == links.end() ? std::nullopt : std::optional(outermost->args[0]);
}

Scheme schemeIn(const Terms &facts, const Term &whole)
{
    const Terms parts = partsIn(facts, whole);
    const Scheme::Member own = memberIn(facts, whole);
    Scheme scheme{mapped(parts, [&](const Term &part) { return memberIn(facts, part); }), {}, own.sizes};
    // A whole that is itself a turned part is described in its own frame.
    std::swap(scheme.sizes[X], scheme.sizes[ownAxis(X, own.facing)]);
    for (const Term &fact : facts) {
        if (const std::optional<Link> link = linkIn(fact, parts))
            scheme.links.push_back(*link);
    }
    return scheme;
}

} // namespace meno::blocks

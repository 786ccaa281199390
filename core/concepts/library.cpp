#include "core/concepts/library.h"

#include "core/base/ranges.h"

#include <cmath>

namespace meno {
namespace {

/// A discovered concept's head is not a fact about objects, so only the others can be called.
bool refersTo(const Term &goal, const Concept &part)
{
    if (isInstanceLiteral(goal))
        return goal.args[0].name == part.name;
    return part.origin != Origin::Discovered && goal.predicate() == part.predicate();
}

void rename(Definition &definition, const Concept &old, const std::string &name)
{
    for (Term &goal : definition.clause.body) {
        forEachCall(goal, [&](Term &call) {
            if (refersTo(call, old))
                (isInstanceLiteral(call) ? call.args[0] : call).name = name;
        });
    }
}

/// People name what is common and stands apart from its surroundings. Bits are a poor guide: a large pattern saves
/// many even if it occurs twice by chance.
double salienceOf(const Concept &known)
{
    constexpr double byChance = 1.9;
    double salience = 0;
    for (const Member &member : known.members)
        salience = std::max(salience, (member.instances - byChance) * std::pow(member.cohesion, 3));
    const bool isArrangement = std::ranges::count_if(known.definitions.front().clause.body, isInstanceLiteral) > 1;
    return salience / known.level / (isArrangement ? 2 : 1);
}

/// A star without the words that describe its centre. Nothing for any other concept.
Terms buildOf(const Concept &known)
{
    const Definition &definition = known.definitions.front();
    Terms body = definition.limbs.empty() ? Terms() : definition.clause.body;
    const auto isWord = [&](const Term &literal) { return literal.arity() == 1 && literal.args == body[0].args; };
    if (!body.empty())
        body.erase(std::remove_if(body.begin() + 1, body.end(), isWord), body.end());
    return body;
}

} // namespace

const Concept *Library::named(const std::string &name) const
{
    const auto found = std::ranges::find(m_concepts, name, &Concept::name);
    return found == m_concepts.end() ? nullptr : &*found;
}

const Concept *Library::withId(int id) const
{
    const auto found = std::ranges::find(m_concepts, id, &Concept::id);
    return found == m_concepts.end() ? nullptr : &*found;
}

void Library::put(Concept entry)
{
    const auto found = std::ranges::find(m_concepts, entry.id, &Concept::id);
    if (found == m_concepts.end())
        m_concepts.push_back(std::move(entry));
    else
        *found = std::move(entry);
}

int Library::nextId() const
{
    return m_concepts.empty() ? 1 : std::ranges::max_element(m_concepts, {}, &Concept::id)->id + 1;
}

Concept Library::draft(const std::string &name, Origin origin, std::vector<Definition> definitions) const
{
    const Concept *namesake = named(name);
    Concept result{.id = namesake ? namesake->id : nextId(),
                   .name = name,
                   .origin = origin,
                   .definitions = std::move(definitions)};
    for (const Concept *part : partsOf(result))
        result.level = std::max(result.level, part->level + 1);
    return result;
}

std::string Library::freshName(const std::set<std::string> &taken) const
{
    for (int number = nextId();; ++number) {
        std::string name = "c" + std::to_string(number);
        if (!named(name) && !taken.contains(name))
            return name;
    }
}

std::vector<const Concept *> Library::partsOf(const Concept &whole) const
{
    std::vector<const Concept *> parts;
    const auto note = [&](const Term &call) {
        const Concept *part = named(isInstanceLiteral(call) ? call.args[0].name : call.name);
        if (part && part->name != whole.name && refersTo(call, *part) && !contains(parts, part))
            parts.push_back(part);
    };
    for (const Definition &definition : whole.definitions) {
        for (Term goal : definition.clause.body)
            forEachCall(goal, note);
    }
    return parts;
}

std::vector<const Concept *> Library::unrejected() const
{
    std::vector<const Concept *> used;
    for (const Concept &entry : m_concepts) {
        if (entry.verdict != Verdict::Rejected)
            used.push_back(&entry);
    }
    return used;
}

std::vector<const Concept *> Library::inUse() const
{
    std::vector<const Concept *> used = unrejected();
    for (std::size_t i = 0; i < used.size(); ++i)
        append(used, filtered(partsOf(*used[i]), [&](const Concept *part) { return !contains(used, part); }));
    std::ranges::sort(used);
    return used;
}

std::vector<const Concept *> Library::ranked() const
{
    std::vector<const Concept *> all = mapped(m_concepts, [](const Concept &each) { return &each; });
    // Kinds of one thing explain each other, so the rare ones stand with the commonest.
    std::map<Terms, double> ofCommonest;
    for (const Concept &each : m_concepts) {
        if (const Terms build = buildOf(each); !build.empty())
            ofCommonest[build] = std::max(ofCommonest[build], salienceOf(each));
    }
    const auto placeOf = [&](const Concept *each) {
        const double own = salienceOf(*each);
        const auto kin = ofCommonest.find(buildOf(*each));
        return std::tuple(each->origin == Origin::Discovered, kin == ofCommonest.end() ? -own : -kin->second, -own);
    };
    // Verdicts have no say, so that rows keep still while the person goes down the list.
    std::ranges::stable_sort(all, {}, placeOf);
    return all;
}

std::vector<Concept> Library::renamed(int id, const std::string &name) const
{
    const Concept &old = *withId(id);
    std::vector<Concept> changed;
    for (const Concept &before : m_concepts) {
        Concept after = before;
        after.name = after.id == id ? name : after.name;
        for (Definition &definition : after.definitions) {
            rename(definition, old, name);
            definition.clause.head.name = after.name;
        }
        for (Member &member : after.members)
            rename(member.subgraph, old, name);
        if (after != before)
            changed.push_back(std::move(after));
    }
    return changed;
}

} // namespace meno

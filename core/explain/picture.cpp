#include "core/explain/picture.h"

#include "core/base/ranges.h"
#include "core/explain/wording.h"
#include "core/teaching/constraint.h"

#include <span>

namespace meno {
namespace {

/// A value that the definition fixes is shown as that value.
Terms bodyWithFixedValues(const Definition &definition)
{
    Substitution fixed;
    for (const Term &goal : definition.clause.body) {
        if (const auto constraint = Constraint::fromGoal(goal);
            constraint && constraint->kind == Constraint::Kind::Fixed)
            fixed[constraint->args[0].name] = constraint->args[1];
    }
    return substituted(filtered(definition.clause.body, std::not_fn(isTest)), fixed);
}

/// Adds a copy of some of the clause's boxes, with their links and the boxes of their facts. `ends` says which other
/// boxes the new links go to instead of the clause's own. Returns the first new box.
int addCopy(Picture &picture, const Picture &clause, std::vector<int> boxes, std::map<int, int> ends, bool optional)
{
    for (const Picture::Link &link : clause.links) {
        for (const auto &[object, fact] : {std::pair(link.from, link.to), std::pair(link.to, link.from)}) {
            const bool isOfFact = clause.boxes[fact].title.isEmpty();
            if (isOfFact && contains(boxes, object) && !contains(boxes, fact))
                boxes.push_back(fact);
        }
    }
    for (const int box : boxes) {
        ends[box] = static_cast<int>(picture.boxes.size());
        picture.boxes.emplace_back(clause.boxes[box]).optional = optional;
    }
    if (optional) {
        picture.boxes[ends[boxes[0]]].title = Wording::more();
        picture.boxes[ends[boxes[0]]].rows.clear();
    }
    const auto endFor = [&](int box) { return ends.contains(box) ? ends[box] : box; };
    for (const Picture::Link &link : clause.links) {
        if (contains(boxes, link.from) || contains(boxes, link.to))
            picture.links.push_back({endFor(link.from), endFor(link.to), link.relation, link.directed});
    }
    return ends[boxes[0]];
}

Picture withRepeatsShown(const Picture &clause, const Definition &definition)
{
    Picture picture = clause;
    for (const Definition::Limb &limb : definition.limbs) {
        const auto boxes = mapped(limb.objects, [&](const auto &name) { return indexOf(definition.objects, name); });
        for (int count = 1; count <= limb.least; ++count)
            addCopy(picture, clause, boxes, {}, count == limb.least);
    }
    for (int count = 2, last = 1; count <= definition.leastInChain; ++count)
        last = addCopy(picture, clause, {1}, {{0, last}}, count == definition.leastInChain);
    return picture;
}

} // namespace

Picture Picture::of(const Definition &definition, const Substitution &example)
{
    const Wording wording(definition);
    const auto isObject = [&](const Term &arg) { return definition.isObject(arg); };
    const auto boxOf = [&](const Term &object) { return indexOf(definition.objects, object.name); };

    Picture picture;
    for (const Term &object : mapped(definition.objects, variable)) {
        const QString name = Wording::words(substituted(object, example));
        const bool tells = example.contains(object.name) && name.size() > 2 && !name.startsWith(wording.kindOf(object));
        picture.boxes.push_back(
            {wording.labelOf(object) + (tells ? u" · "_qs + name : QString()), wording.kindOf(object)});
    }

    const Term &head = definition.clause.head;
    if (const Terms given = filtered(head.args, std::not_fn(isObject)); !given.empty() && !picture.boxes.empty())
        picture.boxes[0].rows.push_back({Wording::givenValue(), given});

    for (const Term &literal : bodyWithFixedValues(definition)) {
        const std::vector<int> boxes = mapped(filtered(literal.args, isObject), boxOf);
        const Row row{Wording::words(literal.name), filtered(literal.args, std::not_fn(isObject))};
        if (boxes.empty())
            continue;
        if (isInstanceLiteral(literal)) {
            picture.boxes[boxes[0]].composite = true;
        } else if (boxes.size() == 1) {
            if (!row.values.empty() || row.name != picture.boxes[boxes[0]].kind)
                picture.boxes[boxes[0]].rows.push_back(row);
        } else if (boxes.size() == 2 && (row.values.empty() || wording.isWhole(literal.args[0]))) {
            // What the whole has to do with one part is that part's value, as the sentences put it.
            picture.links.push_back({boxes[0], boxes[1], row.name, !definition.isSymmetric(literal)});
            if (!row.values.empty())
                picture.boxes[boxes[1]].rows.push_back(row);
        } else {
            const int hub = static_cast<int>(picture.boxes.size());
            picture.boxes.push_back({.rows = {row}});
            picture.links.push_back({boxes[0], hub, {}, false});
            for (const int box : std::span(boxes).subspan(1))
                picture.links.push_back({hub, box, {}, true});
        }
    }
    return withRepeatsShown(picture, definition);
}

} // namespace meno

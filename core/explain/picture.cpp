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
    return picture;
}

} // namespace meno

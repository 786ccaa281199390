#include "core/explain/wording.h"

#include "core/base/ranges.h"
#include "core/explain/step_wording.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

#include <QRegularExpression>

namespace meno {
Wording::Wording(Definition definition) : m_definition(std::move(definition)) {}

bool Wording::matches(const QString &text, const char *pattern)
{
    thread_local std::map<std::string, QRegularExpression> compiled;
    return text.contains(
        compiled.try_emplace(pattern, QLatin1String(pattern), QRegularExpression::CaseInsensitiveOption).first->second);
}

bool Wording::endsInPreposition(const QString &text)
{
    return matches(
        text,
        R"(\b(on|in|at|to|of|by|as|than|with|from|near|over|under|above|below|behind|beside|against|inside|outside|)"
        R"(around|before|after|opposite|towards|across|along|into|onto|upon|beneath|within|for)$)");
}

QString Wording::words(const std::string &name)
{
    return toQString(name).replace(u'_', u' ').simplified();
}

QString Wording::words(const Term &value)
{
    return value.isAtom() ? words(value.name) : toQString(plainText(value));
}

QString Wording::counted(const QString &noun, qsizetype count)
{
    if (count == 1)
        return (matches(noun, "^\\W*[aeiou]") ? tr("an %1") : tr("a %1")).arg(noun);
    const QStringList numbers{tr("two"), tr("three"), tr("four"),  tr("five"),
                              tr("six"), tr("seven"), tr("eight"), tr("nine")};
    return tr("%1 %2", "a number and a plural").arg(numbers.value(count - 2, QString::number(count)), plural(noun));
}

QString Wording::atLeast(const QString &noun, int count)
{
    return tr("%1 or more %2").arg(QString::number(count), plural(noun));
}

QString Wording::plural(const QString &noun)
{
    if (matches(noun, "lf$"))
        return tr("%1ves", "a noun without its final f").arg(noun.chopped(1));
    if (matches(noun, "[^aeiou]y$"))
        return tr("%1ies", "a noun without its final y").arg(noun.chopped(1));
    return (matches(noun, "(s|x|z|ch|sh)$") ? tr("%1es") : tr("%1s")).arg(noun);
}

QString Wording::listed(const QStringList &items)
{
    if (items.size() < 2)
        return items.value(0);
    return tr("%1 and %2").arg(items.first(items.size() - 1).join(tr(", ")), items.last());
}

QString Wording::relating(const QString &subject, const std::string &relation, const QString &object)
{
    const QString name = words(relation);
    QString pattern = tr("%1 is linked to %3 by “%2”");
    if (matches(name, R"(^(is|has|\w+[^sua]s)\b)") && !matches(name, "^(towards|plus)"))
        pattern = tr("%1 %2 %3", "a subject, a verb and an object");
    else if (endsInPreposition(name))
        pattern = tr("%1 is %2 %3", "a subject, a preposition and an object");
    else if (matches(name, "^(left|right|north|south|east|west|part|front)$"))
        pattern = name == u"front" ? tr("%1 is in %2 of %3") : tr("%1 is %2 of %3");
    else if (matches(name, R"(\b(bond|link|edge|joint|connection)$)"))
        pattern = tr("%1 has a %2 to %3");
    return pattern.arg(subject, name, object);
}

QString Wording::asSentence(QString text)
{
    if (!text.isEmpty())
        text[0] = text[0].toUpper();
    return tr("%1.").arg(text);
}

QString Wording::kindOf(const Term &object) const
{
    for (const Term &literal : m_definition.clause.body) {
        if (isTypeLiteral(literal) && literal.args.back() == object)
            return words(isInstanceLiteral(literal) ? literal.args[0].name : literal.name);
    }
    return isWhole(object) ? tr("whole") : untyped();
}

bool Wording::isWhole(const Term &object) const
{
    const Clause &clause = m_definition.clause;
    const auto isItsType = [&](const Term &literal) { return isTypeLiteral(literal) && literal.args.back() == object; };
    return filtered(clause.head.args, [this](const Term &arg) { return m_definition.isObject(arg); }) ==
               Terms{object} &&
           std::ranges::none_of(clause.body, isItsType);
}

Terms Wording::objectsOfKind(const QString &kind) const
{
    return filtered(mapped(m_definition.objects, variable), [&](const Term &object) { return kindOf(object) == kind; });
}

Terms Wording::peersOf(const Term &object) const
{
    if (m_definition.leastInChain > 0)
        return {object};
    return filtered(objectsOfKind(kindOf(object)),
                    [&](const Term &other) { return (limbOf(other) == nullptr) == (limbOf(object) == nullptr); });
}

const Definition::Limb *Wording::limbOf(const Term &object) const
{
    const auto limb = std::ranges::find_if(
        m_definition.limbs, [&](const Definition::Limb &each) { return contains(each.objects, object.name); });
    return limb == m_definition.limbs.end() ? nullptr : &*limb;
}

QString Wording::referenceToObject(const Term &object) const
{
    QString label = labelOf(object);
    if (m_definition.leastInChain > 0) {
        // A chain can be read from either end. It is read so that its first link is said of "each".
        const auto link = std::ranges::find_if(m_definition.clause.body, [this](const Term &literal) {
            return literal.arity() > 1 && m_definition.isObject(literal.args[0]) &&
                   m_definition.isObject(literal.args[1]);
        });
        const bool isNext = link != m_definition.clause.body.end() && link->args[1] == object;
        return (isNext ? tr("the next %1") : tr("each %1")).arg(label);
    }
    if (limbOf(object))
        return (peersOf(object) == objectsOfKind(kindOf(object)) ? tr("each %1") : tr("each further %1")).arg(label);
    return label == kindOf(object) ? tr("the %1").arg(label) : label;
}

QString Wording::labelOf(const Term &object) const
{
    QString kind = kindOf(object);
    const Terms alike = peersOf(object);
    if (alike.size() == 1)
        return kind;
    const QString number = QString::number(indexOf(alike, object) + 1);
    return (matches(kind, R"(\d$)") ? tr("%1 no. %2") : tr("%1 %2", "a noun and a number")).arg(kind, number);
}

QString Wording::referenceTo(const Term &term) const
{
    if (!term.isVariable())
        return words(term);
    if (m_definition.isObject(term))
        return referenceToObject(term);
    for (const Term &literal : m_definition.clause.body) {
        if (!isTest(literal) && contains(literal.args, term))
            return valueIn(literal, term);
    }
    return valueIn(m_definition.clause.head, term);
}

QString Wording::referenceTo(const Terms &objects) const
{
    QStringList references;
    for (const Term &object : objects) {
        const Terms alike = limbOf(object) ? Terms{object} : peersOf(object);
        const bool all = std::ranges::all_of(alike, [&](const Term &each) { return contains(objects, each); });
        references << (all && alike.size() > 1 ? tr("the %1").arg(counted(kindOf(object), std::ssize(alike)))
                                               : referenceTo(object));
    }
    references.removeDuplicates();
    return listed(references);
}

QString Wording::valueIn(const Term &literal, const Term &value) const
{
    if (QString time = StepWording(m_definition).referenceTo(value); !time.isEmpty())
        return time;
    const auto isObject = [this](const Term &arg) { return m_definition.isObject(arg); };
    const Terms objects = filtered(literal.args, isObject);
    const Terms values = filtered(literal.args, std::not_fn(isObject));
    const Terms alike = filtered(m_definition.clause.body, [&](const Term &other) {
        return other.predicate() == literal.predicate() && filtered(other.args, isObject) == objects;
    });

    QString name = words(literal.name);
    if (alike.size() > 1) {
        const QStringList ordinals{tr("first %1"), tr("second %1"), tr("third %1"), tr("fourth %1")};
        const int place = indexOf(alike, literal);
        name =
            place < ordinals.size() ? ordinals[place].arg(name) : tr("%1 no. %2").arg(name, QString::number(place + 1));
    }
    const QString place = QString::number(indexOf(values, value) + 1);
    if (literal == m_definition.clause.head)
        return values.size() == 1 ? tr("the %1").arg(givenValue())
                                  : tr("%1 %2", "a noun and a number").arg(givenValue(), place);
    // "The acquire from of ward 2" would be no English.
    if (values.size() > 1)
        name = tr("value %2 in the %1").arg(name, place);
    else
        name = (endsInPreposition(name) ? tr("the “%1” value") : tr("the %1")).arg(name);

    const Terms owners =
        objects.size() > 1 ? filtered(objects, [this](const Term &each) { return !isWhole(each); }) : objects;
    if (m_definition.objects.size() == 1)
        return name;
    if (owners.size() == 2)
        return tr("%1 of %2 relative to %3").arg(name, referenceTo(owners[0]), referenceTo(owners[1]));
    return tr("%1 of %2").arg(name, referenceTo(owners));
}

} // namespace meno

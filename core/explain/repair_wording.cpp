#include "core/explain/repair_wording.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

QString sentenceOf(const Definition &definition)
{
    return definition.objects.empty() ? sentenceFor(shown(definition), {}) : sentenceFor(definition);
}

/// The goals that `other` does not have.
QStringList statementsOnlyOf(const Definition &definition, const Definition &other)
{
    const Terms body = shown(definition).body;
    const Terms others = shown(other).body;
    Substitution letters;
    for (const std::string &name : variablesOf(definition.clause.toTerm())) {
        const auto hasIt = [&](const Term &goal) { return contains(variablesOf(goal), name); };
        if (std::ranges::count_if(body, hasIt) + (hasIt(definition.clause.head) ? 1 : 0) > 1)
            letters[name] = atom(name);
    }
    QStringList statements;
    for (const Term &goal : filtered(body, [&](const Term &each) { return !contains(others, each); }))
        statements << (definition.objects.empty() ? statementFor(goal, {}, letters) : conditionFor(goal, definition));
    statements.removeAll(QString());
    statements.removeDuplicates();
    return statements;
}

} // namespace

QString RepairWording::oneOf(const Concept &known)
{
    return Wording::counted(Wording::words(known.name), 1);
}

QString RepairWording::nameOf(const repair::Claim &claim) const
{
    return tr("“%1”").arg(toQString(m_library.withId(claim.conceptId)->name));
}

QString RepairWording::propositionOf(const repair::Claim &claim) const
{
    constexpr qsizetype mostNamed = 7;
    const Concept &known = *m_library.withId(claim.conceptId);
    // The name may be a noun, an adjective or a verb.
    if (known.isPlainProlog() && claim.example.arity() == 1)
        return tr("%1 counts as %2").arg(toQString(plainText(claim.example.args[0])), nameOf(claim));
    if (known.isPlainProlog())
        return statementFor(repair::goalFor(known, claim.example), {}, {});
    QStringList names;
    for (const Term &object : elementsOf(claim.example))
        names << toQString(plainText(object));
    if (names.size() > mostNamed)
        names = names.first(mostNamed - 2) << tr("%1 more").arg(names.size() - mostNamed + 2);
    return (names.size() == 1 ? tr("%1 is %2") : tr("%1 make %2")).arg(Wording::listed(names), oneOf(known));
}

QString RepairWording::questionOf(const repair::Question &question) const
{
    return tr("Is it so that %1?").arg(propositionOf(question.subject));
}

QString RepairWording::statementOf(const repair::Claim &claim) const
{
    return (claim.belongs ? tr("It is so that %1.") : tr("It is not so that %1.")).arg(propositionOf(claim));
}

QString RepairWording::reasonFor(const repair::Question &question) const
{
    const repair::Claim &whole = question.trail.back();
    const QString mistake = whole.belongs ? tr("I failed to see that %1.") : tr("I wrongly thought that %1.");
    const QString part = question.subject.belongs ? tr("That rests on this part, which I take for %1.")
                                                  : tr("That may be because I do not take this part for %1.");
    return mistake.arg(propositionOf(whole)) + u' ' + part.arg(nameOf(question.subject));
}

QString RepairWording::faultOf(const repair::Amendment &amendment) const
{
    QStringList names;
    for (const repair::Claim &claim : amendment.trail)
        names.prepend(nameOf(claim));
    names.removeDuplicates();
    const QString name = names.takeFirst();
    const QString place = names.isEmpty() ? name : tr("%1, a part of %2,").arg(name, names.join(tr(", a part of ")));
    const QString fault = amendment.trail.back().belongs ? tr("%1 accepted too little.") : tr("%1 accepted too much.");
    return amendment.isCertain ? fault.arg(place)
                               : tr("%1 This is a guess, which the marks bear out.").arg(fault.arg(place));
}

QStringList RepairWording::changesOf(const repair::Amendment &amendment) const
{
    if (amendment.after.empty())
        return {tr("This way to be one is gone: %1").arg(sentenceOf(amendment.before.front()))};
    if (amendment.before.size() == 1 && amendment.after.size() == 1) {
        if (QStringList changes = differences(amendment.before[0], amendment.after[0]); !changes.isEmpty())
            return changes;
    }
    QStringList ways;
    for (const Definition &each : amendment.after)
        ways << (amendment.before.empty() || !ways.isEmpty() ? tr("There is a new way to be one: %1")
                                                             : tr("It now reads: %1"))
                    .arg(sentenceOf(each));
    return ways;
}

/// Nothing if more than its conditions has changed.
QStringList RepairWording::differences(const Definition &before, const Definition &after)
{
    if (before.clause.head != after.clause.head || repeatsOf(before) != repeatsOf(after))
        return {};
    QStringList changes;
    if (const QStringList dropped = statementsOnlyOf(before, after); !dropped.isEmpty())
        changes << tr("It no longer asks that %1.").arg(Wording::listed(dropped));
    if (const QStringList added = statementsOnlyOf(after, before); !added.isEmpty())
        changes << tr("It now asks that %1.").arg(Wording::listed(added));
    return changes;
}

} // namespace meno

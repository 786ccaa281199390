#include "core/explain/formula_sentence.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/markov/concept_model.h"
#include "core/markov/typing.h"

#include <QRegularExpression>

#include <ranges>

namespace meno::markov {
namespace {

using namespace connective;

Terms operandsOf(const Term &formula, const char *name)
{
    if (!formula.is(name, 2))
        return {formula};
    Terms operands = operandsOf(formula.args[0], name);
    append(operands, operandsOf(formula.args[1], name));
    return operands;
}

class FormulaSentence
{
    Q_DECLARE_TR_FUNCTIONS(FormulaSentence)

public:
    explicit FormulaSentence(VariableTypes types) : m_types(std::move(types)) {}

    QString statementOf(const Term &formula)
    {
        const Terms &args = formula.args;
        if (formula.is(implication, 2) || formula.is(equivalence, 2)) {
            const QString first = partOf(args[0]);
            return (formula.name == implication ? tr("if %1, then %2") : tr("%1 exactly if %2"))
                .arg(first, partOf(args[1]));
        }
        if (formula.is(disjunction, 2))
            return clauseOf(operandsOf(formula, disjunction));
        if (formula.is(connective::conjunction, 2))
            return Wording::listed(partsOf(operandsOf(formula, connective::conjunction)));
        if (formula.is(negation, 1))
            return args[0].is("=", 2) ? atomOf(compound("dif", args[0].args)) : denied(args[0]);
        if (formula.is(exists, 2) || formula.is(forAll, 2)) {
            m_mentioned.insert(args[0].name);
            const QString noun = nounFor(args[0].name);
            return (formula.name == exists ? tr("for some %1, %2") : tr("for every %1, %2")).arg(noun, partOf(args[1]));
        }
        return isConnective(formula) ? statementOf(args[0]) : atomOf(formula);
    }

private:
    /// In brackets, if it would otherwise run into its neighbours.
    QString partOf(const Term &formula)
    {
        const QString text = statementOf(formula);
        return formula.is(implication, 2) || formula.is(equivalence, 2) || formula.is(disjunction, 2)
                   ? tr("(%1)").arg(text)
                   : text;
    }

    QStringList partsOf(const Terms &formulas)
    {
        QStringList parts;
        for (const Term &formula : formulas)
            parts << partOf(formula);
        return parts;
    }

    /// A disjunction with negative literals reads better as a rule.
    QString clauseOf(const Terms &literals)
    {
        const auto isDenial = [](const Term &each) { return each.is(negation, 1); };
        const Terms premises = mapped(filtered(literals, isDenial), [](const Term &each) { return each.args[0]; });
        const QString conditions = premises.empty() ? QString() : Wording::listed(partsOf(premises));
        QString conclusions = partsOf(filtered(literals, std::not_fn(isDenial))).join(tr(" or "));
        if (premises.empty())
            return conclusions;
        return conclusions.isEmpty() ? tr("these do not go together: %1").arg(conditions)
                                     : tr("if %1, then %2").arg(conditions, conclusions);
    }

    QString denied(const Term &formula)
    {
        const QString text = statementOf(formula);
        return (isConnective(formula) ? tr("it is not so that (%1)") : tr("it is not so that %1")).arg(text);
    }

    QString atomOf(const Term &atom)
    {
        if (atom.is(conditionPredicate, 2) && atom.args[1].name.starts_with('"'))
            return wordsFor(atom.args[1].name);
        Terms references;
        for (const Term &arg : atom.args) {
            // A table's column gives its name to its type too, and "affords an affords" says nothing.
            const bool isEcho = arg.isVariable() && !references.empty() && nounFor(arg.name) == wordsFor(atom.name);
            references.push_back(meno::atom((isEcho ? tr("something") : referenceTo(arg)).toStdString()));
        }
        if (atom.is(kindPredicate, 2) && atom.args[1].isAtom())
            return tr("%1 is %2")
                .arg(toQString(references[0].name), Wording::counted(toQString(references[1].name), 1));
        const std::string name = isComparison(atom) ? (atom.name == "<=" ? "=<" : atom.name)
                                                    : wordsFor(atom.name).replace(u' ', u'_').toStdString();
        return statementFor(compound(name, references), {}, {});
    }

    bool hasNamesake(const std::string &name) const
    {
        return std::ranges::count(m_types | std::views::values, m_types.at(name)) > 1;
    }

    QString nounFor(const std::string &name) const
    {
        const QString type = wordsFor(m_types.at(name));
        return hasNamesake(name) ? tr("%1 %2", "a noun and a letter").arg(type, toQString(name).toUpper()) : type;
    }

    QString referenceTo(const Term &value)
    {
        if (value.is(eachConstant, 1))
            return referenceTo(value.args[0]);
        if (!value.isVariable())
            return value.isCompound() ? toQString(textOf(value)) : wordsFor(value.name);
        QString noun = nounFor(value.name);
        if (hasNamesake(value.name))
            return noun;
        return m_mentioned.insert(value.name).second ? Wording::counted(noun, 1) : tr("the %1").arg(noun);
    }

    VariableTypes m_types;
    std::set<std::string> m_mentioned;
};

} // namespace

QString sentenceFor(const Term &formula, const Model &vocabulary)
{
    return Wording::asSentence(FormulaSentence(typesOf({formula, {}}, vocabulary)).statementOf(formula));
}

QString wordsFor(const std::string &name)
{
    static const QRegularExpression hump(uR"((?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|_)"_qs);
    if (name.starts_with('"'))
        return toQString(name.substr(1, name.size() - 2));
    return toQString(name).split(hump, Qt::SkipEmptyParts).join(u' ').toLower();
}

std::pair<QString, QString> subjectAndProperty(const Term &atom)
{
    QStringList words;
    for (const Term &arg : atom.args)
        words << wordsFor(arg.name);
    return {words.value(0), words.size() > 1 ? words.mid(1).join(u", "_qs) : wordsFor(atom.name)};
}

} // namespace meno::markov

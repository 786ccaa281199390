#include "core/explain/rule_sentence.h"

#include "core/base/ranges.h"
#include "core/explain/trace_sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/logic/writer.h"

#include <QRegularExpression>

namespace meno {
namespace {

// Only the names are known, so grammar is guessed from their shape.
constexpr const char *numericType = R"(^(int|integer|real|float|num|number|numeric|nat)\d*$)";
constexpr const char *emptyType = R"(^(\w|any|all|const|constant|(t|type|arg) ?\d*)$)";
constexpr const char *startsWithVerb = R"(^(is|has|can|\w{2,}[^suai]s)\b)";
constexpr const char *startsWithCount = R"(^(no|zero|one|two|three|four|five|six|many|\d+) )";
constexpr const char *startsWithPreposition = R"(^(in|on|at|under|over|near|from) )";

/// With more of one type in its head, a rule reads better with bare letters.
constexpr int mostNamedAlike = 3;

/// "advised by" for `advisedBy`.
QString wordsOf(const std::string &name)
{
    static const QRegularExpression hump(uR"((?<=\p{Ll}{2})(?=\p{Lu}\p{Ll}))"_qs);
    const QStringList pieces = Wording::words(name).split(hump);
    return pieces.size() > 1 ? pieces.join(u' ').toLower() : pieces.value(0);
}

bool isListCell(const Term &term)
{
    return term.is("[|]", 2);
}

bool isNegation(const Term &literal)
{
    return (literal.is("\\+", 1) || literal.is("not", 1)) && !literal.args[0].isVariable();
}

/// Says something of one variable alone: `short(B)`, `load(B, circle, 1)`, `B >= 3`.
bool isProperty(const Term &literal)
{
    return literal.isCompound() && literal.args[0].isVariable() &&
           std::all_of(literal.args.begin() + 1, literal.args.end(), std::mem_fn(&Term::isGround));
}

class RuleSentence
{
    Q_DECLARE_TR_FUNCTIONS(RuleSentence)

public:
    RuleSentence(Clause clause, VariableTypes types, Substitution values = {})
        : m_clause(std::move(clause)), m_types(std::move(types)), m_values(std::move(values))
    {
        Terms literals{m_clause.head};
        append(literals, m_clause.body);
        for (const Term &literal : literals)
            nameVariablesOf(literal);
    }

    QString text()
    {
        const QString conclusion = statementOf(m_clause.head);
        QStringList conditions;
        m_inBody = true;
        for (const Term &literal : m_clause.body) {
            if (!isProperty(literal)) {
                conditions << statementOf(literal);
            } else if (!m_described.contains(literal.args[0])) {
                const QString subject = referenceTo(literal.args[0]);
                conditions << clauseOf(subject, propertiesOf(literal.args[0]));
            }
        }
        if (conditions.isEmpty())
            return Wording::asSentence(tr("%1, with no further condition").arg(conclusion));
        const QString last = conditions.takeLast();
        const QString all = conditions.isEmpty() ? last : tr("%1, and %2").arg(conditions.join(tr(", ")), last);
        return Wording::asSentence(tr("%1 if %2").arg(conclusion, all));
    }

    QString statementOf(const Term &literal)
    {
        if (isNegation(literal) && literal.args[0].arity() == 1 && !isNegation(literal.args[0])) {
            const QString copula = tr("is %1").arg(QString());
            if (const QString quality = predicateOf(literal.args[0]); quality.startsWith(copula))
                return clauseOf(referenceTo(literal.args[0].args[0]), tr("is not %1").arg(quality.mid(copula.size())));
        }
        if (isNegation(literal))
            return tr("it is not so that %1").arg(statementOf(literal.args[0]));
        if (literal.is(",", 2)) {
            const QString first = statementOf(literal.args[0]);
            return tr("both %1 and %2").arg(first, statementOf(literal.args[1]));
        }
        if (!literal.isCompound())
            return tr("“%1” holds").arg(wordsOf(literal.name));
        if (literal.arity() > 2 && !isProperty(literal)) {
            const QStringList args = referencesTo(literal.args);
            return tr("“%1” holds of %2").arg(wordsOf(literal.name), Wording::listed(args));
        }
        const Term ordered = oriented(literal);
        const QString subject = referenceTo(ordered.args[0]);
        return clauseOf(subject, predicateOf(ordered));
    }

private:
    static QString clauseOf(const QString &subject, const QString &predicate)
    {
        return tr("%1 %2", "a subject and what is said of it").arg(subject, predicate);
    }

    /// "A wheels" would be no English.
    static QString nounFor(const QString &possession)
    {
        return Wording::matches(possession, "[^sua]s$") ? tr("%1 value").arg(possession) : possession;
    }

    QString givenTypeOf(const Term &term) const
    {
        const auto type = term.isVariable() ? m_types.find(term.name) : m_types.end();
        return type == m_types.end() ? QString() : wordsOf(type->second);
    }

    /// Empty if nothing is known, or the type's name says nothing.
    QString typeOf(const Term &term) const
    {
        const QString words = givenTypeOf(term);
        return Wording::matches(words, emptyType) ? QString() : words;
    }

    /// By its type's name, by its value, or by what it is compared with.
    bool isNumeric(const Term &term) const
    {
        const auto isThreshold = [](const Term &test) {
            return test.arity() == 2 && test.args[1].isNumber() && !comparisonIn(test).isEmpty();
        };
        return Wording::matches(typeOf(term), numericType) || substituted(term, m_values).isNumber() ||
               std::ranges::any_of(propertyLiteralsOf(term), isThreshold);
    }

    /// What the first argument has, if the literal reads that way: "car" for `has_car(A, B)` and for `car(A, B)`.
    QString possessionIn(const Term &literal) const
    {
        QString name = wordsOf(literal.name);
        if (literal.arity() != 2 || !comparisonIn(literal).isEmpty() || Wording::endsInPreposition(name))
            return {};
        if (name.startsWith(u"has "))
            return name.mid(4);
        const QString type = typeOf(literal.args[1]);
        const bool isUntyped = isOpen(literal.args[1]) && givenTypeOf(literal.args[1]).isEmpty();
        const bool typesDiffer = !isUntyped && givenTypeOf(literal.args[0]) != givenTypeOf(literal.args[1]);
        const bool isMeasure = literal.args[1].isNumber() || (typesDiffer && isNumeric(literal.args[1]));
        const bool isNoun = isMeasure || !Wording::matches(name, startsWithVerb);
        const bool isAttribute = isMeasure || literal.args[1].isGround() || type == name ||
                                 (typesDiffer && (type.isEmpty() || type.startsWith(u"value")));
        return isNoun && isAttribute && !Wording::matches(name, startsWithPreposition) ? name : QString();
    }

    /// `movie(Movie, Person)` is said of the person.
    Term oriented(const Term &literal) const
    {
        const QString name = wordsOf(literal.name);
        const bool isBackwards = literal.arity() == 2 && literal.args[1].isVariable() &&
                                 typeOf(literal.args[0]) == name && typeOf(literal.args[1]) != name;
        return isBackwards ? mirrored(literal) : literal;
    }

    void nameVariablesOf(const Term &literal)
    {
        for (const std::string &name : variablesOf(literal)) {
            const Term unknown = variable(name);
            QString noun = typeOf(unknown);
            const auto isAlike = [&](const Term &arg) { return typeOf(arg) == noun; };
            if (std::ranges::count_if(m_clause.head.args, isAlike) > mostNamedAlike)
                noun.clear();
            if (const QString owned = possessionIn(oriented(literal));
                !owned.isEmpty() && oriented(literal).args[1] == unknown)
                noun = nounFor(owned);
            else if (Wording::matches(noun, numericType))
                noun = tr("number");
            m_nouns.try_emplace(name, noun);
        }
        // A structure or a sum is shown as it is written, so its variables need their letters.
        Terms arguments;
        for (const Term &goal : conjunctsOf(isNegation(literal) ? literal.args[0] : literal))
            append(arguments, goal.args);
        for (const Term &arg : arguments) {
            if (arg.isCompound() && !isListCell(arg))
                std::ranges::copy(mapped(variablesOf(arg), variable), std::inserter(m_spelledOut, m_spelledOut.end()));
        }
    }

    /// How often the sentence names a variable. All its properties are said in one breath.
    int mentionsOf(const Term &unknown) const
    {
        const std::function<int(const Term &)> countIn = [&](const Term &term) {
            const std::vector<int> counts = mapped(term.args, countIn);
            return std::accumulate(counts.begin(), counts.end(), term == unknown ? 1 : 0);
        };
        const Terms links = filtered(m_clause.body, std::not_fn(isProperty));
        const bool describedApart = !m_described.contains(unknown) && !propertyLiteralsOf(unknown).empty();
        return countIn(m_clause.head) + countIn(conjunction(links)) + (describedApart ? 1 : 0);
    }

    Terms propertyLiteralsOf(const Term &unknown) const
    {
        return filtered(m_clause.body, [&](const Term &each) { return isProperty(each) && each.args[0] == unknown; });
    }

    /// "is short and closed and has two wheels".
    QString propertiesOf(const Term &unknown)
    {
        m_described.insert(unknown);
        const QString copula = tr("is %1").arg(QString());
        QStringList qualities;
        QStringList others;
        for (const Term &literal : propertyLiteralsOf(unknown)) {
            const QString predicate = predicateOf(literal);
            if (predicate.startsWith(copula))
                qualities << predicate.mid(copula.size());
            else
                others << predicate;
        }
        if (!qualities.isEmpty())
            others.prepend(copula + Wording::listed(qualities));
        return others.join(tr(" and "));
    }

    bool isOpen(const Term &term) const { return term.isVariable() && !m_values.contains(term.name); }

    bool needsLetter(const Term &unknown) const
    {
        const auto isAlike = [&](const auto &entry) { return entry.second == m_nouns.at(unknown.name); };
        return m_spelledOut.contains(unknown) ||
               (std::ranges::count_if(m_nouns, isAlike) > 1 && (!m_inBody || mentionsOf(unknown) > 1));
    }

    QString referenceToVariable(const Term &unknown)
    {
        const QString noun = m_nouns.at(unknown.name);
        const QString letter = toQString(unknown.name);
        const bool isNew = m_mentioned.insert(unknown).second;
        if (noun.isEmpty())
            return mentionsOf(unknown) > 1 || (!m_inBody && m_values.empty()) ? letter : tr("something");
        if (!needsLetter(unknown))
            return isNew ? Wording::counted(noun, 1) : tr("the %1").arg(noun);
        const QString named = tr("%1 %2", "a noun and a letter").arg(noun, letter);
        m_spelledOut.insert(unknown);
        return isNew && m_inBody ? Wording::counted(named, 1) : named;
    }

    QString referenceTo(const Term &term)
    {
        if (isOpen(term))
            return referenceToVariable(term);
        const Term value = substituted(term, m_values);
        if (isListCell(term) && !value.isGround())
            return tr("a list that %1").arg(contentsOf(term));
        return toQString(plainText(value));
    }

    QStringList referencesTo(const Terms &terms)
    {
        QStringList references;
        for (const Term &term : terms)
            references << referenceTo(term);
        return references;
    }

    QString contentsOf(const Term &cell)
    {
        const QString first = referenceTo(cell.args[0]);
        const Term &rest = cell.args[1];
        if (rest == list({}))
            return tr("holds only %1").arg(first);
        if (isOpen(rest) && mentionsOf(rest) == 1)
            return tr("starts with %1").arg(first);
        return tr("starts with %1 and goes on with %2").arg(first, referenceTo(rest));
    }

    /// The last words of a statement, where a new variable can take its properties along: "a car that is short".
    QString objectOf(const Term &term)
    {
        const bool folds = m_inBody && isOpen(term) && !m_mentioned.contains(term) &&
                           !m_nouns.at(term.name).isEmpty() && !propertyLiteralsOf(term).empty();
        if (!folds)
            return referenceTo(term);
        const QString properties = propertiesOf(term);
        return tr("%1 that %2").arg(referenceTo(term), properties);
    }

    /// With %1 for the second argument. The spelled names are those that task files commonly give to comparisons.
    static QString comparisonIn(const Term &literal)
    {
        const std::initializer_list<std::pair<std::vector<std::string_view>, QString>> comparisons{
            {{"=", "==", "=:=", "is", "eq"}, tr("equals %1")},
            {{"\\=", "\\==", "=\\=", "dif", "neq"}, tr("differs from %1")},
            {{"<", "@<", "lt"}, tr("is less than %1")},
            {{">", "@>", "gt"}, tr("is greater than %1")},
            {{"=<", "@=<", "lteq", "leq"}, tr("is at most %1")},
            {{">=", "@>=", "gteq", "geq"}, tr("is at least %1")}};
        for (const auto &[names, wording] : comparisons) {
            if (contains(names, literal.name))
                return wording;
        }
        return {};
    }

    /// What the literal says of its first argument.
    QString predicateOf(const Term &literal)
    {
        const QString name = wordsOf(literal.name);
        if (literal.is("number", 1))
            return tr("is %1").arg(tr("a number"));
        if (literal.arity() == 1)
            return qualityOf(name);
        if (literal.arity() == 2)
            return relationOf(literal, name);
        const QString values = referencesTo({literal.args.begin() + 1, literal.args.end()}).join(tr(", "));
        return (name.startsWith(u"has ") ? tr("%1 (%2)") : tr("has %1 (%2)")).arg(name, values);
    }

    static QString qualityOf(const QString &name)
    {
        if (Wording::matches(name, startsWithCount))
            return tr("has %1").arg(name);
        if (Wording::matches(name, startsWithVerb))
            return name;
        return tr("is %1").arg(name.size() > 2 ? name : tr("“%1”").arg(name));
    }

    QString relationOf(const Term &literal, const QString &name)
    {
        const Term &object = literal.args[1];
        if (literal.name == "=" && object == list({}))
            return tr("is %1").arg(tr("empty"));
        if (literal.name == "=" && isListCell(object) && !object.isGround())
            return contentsOf(object);
        if (const QString comparison = comparisonIn(literal); !comparison.isEmpty())
            return comparison.arg(objectOf(object));
        if (const QString owned = possessionIn(literal); !owned.isEmpty()) {
            if (!isOpen(object) || m_nouns.at(object.name) != nounFor(owned))
                return tr("has %1 %2").arg(owned, objectOf(object));
            const bool isShared = m_mentioned.contains(object) && !needsLetter(object);
            return isShared ? tr("has the same %1").arg(nounFor(owned)) : tr("has %1").arg(objectOf(object));
        }
        if (Wording::matches(name, startsWithVerb))
            return tr("%1 %2", "a verb and its object").arg(name, objectOf(object));
        if (Wording::endsInPreposition(name) || Wording::matches(name, startsWithPreposition))
            return tr("is %1 %2").arg(name, objectOf(object));
        return tr("is linked by “%1” to %2").arg(name, objectOf(object));
    }

    Clause m_clause;
    VariableTypes m_types;
    Substitution m_values;
    std::map<std::string, QString> m_nouns;
    bool m_inBody = false;
    std::set<Term> m_mentioned;
    std::set<Term> m_described;  ///< Their properties have been said.
    std::set<Term> m_spelledOut; ///< They go by their letters.
};

} // namespace

QString sentenceFor(const Clause &clause, const VariableTypes &types)
{
    if (speaksOfTraces({clause.head}) || speaksOfTraces(clause.body))
        return traceSentenceFor(clause);
    return RuleSentence(clause, types).text();
}

QString statementFor(const Term &literal, const VariableTypes &types, const Substitution &values)
{
    if (const Term instance = substituted(literal, values); speaksOfTraces({instance}))
        return traceStatementFor(instance);
    return RuleSentence({literal, {}}, types, values).statementOf(literal);
}

} // namespace meno

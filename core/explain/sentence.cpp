#include "core/explain/sentence.h"

#include "core/base/disjoint_sets.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/step_wording.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/logic/writer.h"
#include "core/teaching/groupings.h"
#include "core/teaching/loose_order.h"

namespace meno {
namespace {

/// Past this many statements a sentence only counts the relations; the picture shows the rest.
constexpr qsizetype maxStatements = 7;

class Sentence
{
    Q_DECLARE_TR_FUNCTIONS(Sentence)

public:
    explicit Sentence(const Definition &definition)
        : m_definition(definition), m_wording(definition), m_steps(definition)
    {}

    QString text() const
    {
        if (m_steps.hasSteps())
            return textOfSteps();
        QStringList statements = linkStatements(links());
        QString opening = parts();
        if (isRing(links()) || (statements.size() > maxStatements && !m_definition.repeats())) {
            opening = tr("%1, joined by %2").arg(opening, linkCounts(links()));
            statements.clear();
        }
        if (const QString brief = inOneBreath(); !brief.isEmpty()) {
            opening = brief;
            statements.clear();
        }
        for (const Term &goal : m_definition.clause.body) {
            if (!isLink(goal) && !isSaidOfEach(goal))
                statements << statementOf(goal);
        }
        statements.prepend(opening);
        statements.removeAll(QString());
        statements.removeDuplicates();
        std::ranges::transform(statements, statements.begin(), Wording::asSentence);
        return statements.join(u' ');
    }

    QString parts() const
    {
        if (m_steps.hasSteps())
            return m_steps.parts();
        if (m_definition.leastInChain > 0)
            return chain();
        QStringList counted;
        for (const Term &object : mapped(m_definition.objects, variable)) {
            if (!m_wording.isWhole(object) && !m_wording.limbOf(object))
                counted << Wording::counted(described(object), std::ssize(m_wording.peersOf(object)));
        }
        counted.removeDuplicates();
        for (const Definition::Limb &limb : m_definition.limbs)
            counted << partsOf(limb);
        return isRing(links()) ? tr("%1 in a ring").arg(Wording::listed(counted)) : Wording::listed(counted);
    }

    QString statementOf(const Constraint &constraint) const
    {
        if (QString ofSteps = m_steps.statementOf(constraint); !ofSteps.isEmpty())
            return ofSteps;
        const auto args = mapped(constraint.args, [this](const Term &arg) { return m_wording.referenceTo(arg); });
        switch (constraint.kind) {
        case Constraint::Kind::Equal:
            return tr("%1 equals %2").arg(args[0], args[1]);
        case Constraint::Kind::Fixed:
            return tr("%1 is always %2").arg(args[0], args[1]);
        case Constraint::Kind::Difference:
            return tr("%1 is %3 less than %2").arg(args[0], args[1], args[2]);
        case Constraint::Kind::Sum:
            return tr("%1 and %2 add up to %3").arg(args[0], args[1], args[2]);
        case Constraint::Kind::Multiple:
            return tr("%1 is %3 times %2").arg(args[0], args[1], args[2]);
        case Constraint::Kind::Custom:
            return statementOfCustom(constraint, args);
        case Constraint::Kind::Together:
            return statementOfGroup(constraint, {args.begin(), args.end()});
        case Constraint::Kind::Greater:
            break;
        }
        return tr("%1 is greater than %2").arg(args[0], args[1]);
    }

    /// As a rule's literal is said, with the parts called by their kinds.
    QString conditionOf(const Term &goal) const
    {
        if (const std::optional<Constraint> constraint = Constraint::fromGoal(goal))
            return statementOf(*constraint);
        Substitution references;
        for (const Term &each : mapped(variablesOf(goal), variable)) {
            const auto hasIt = [&](const Term &other) { return contains(variablesOf(other), each.name); };
            if (m_definition.isObject(each) || (isTest(goal) && !goal.is("\\+", 1)))
                references[each.name] = atom(m_wording.referenceTo(each).toStdString());
            else if (isOutsider(each) && std::ranges::count_if(m_definition.clause.body, hasIt) > 1)
                references[each.name] = atom(tr("a neighbour %1").arg(toQString(each.name)).toStdString());
        }
        return statementFor(goal, {}, references);
    }

    static QString ofFact(const Term &fact, const Schema &schema)
    {
        const auto args = mapped(fact.args, [](const Term &arg) { return toQString(plainText(arg)); });
        const QString name = Wording::words(fact.name);
        if (fact.arity() == 1 && name.startsWith(u"has "))
            return tr("%1 %2", "a noun and what it has").arg(args[0], name);
        if (fact.arity() == 1)
            return tr("%1 is %2").arg(args[0], Wording::counted(name, 1));
        if (fact.arity() == 2 && schema.isObject(fact, 1))
            return Wording::relating(args[0], fact.name, args[1]);
        if (fact.arity() == 2)
            return tr("%1 has %2 %3").arg(args[0], name, args[1]);
        return args.empty() ? name : tr("%1: %2").arg(name, QStringList(args.begin(), args.end()).join(tr(", ")));
    }

    static QString ofWritten() { return tr("Written in Prolog; see its clauses."); }
    static QString between() { return tr(" Or else: "); }
    static QString betweenParts() { return tr("; or "); }
    static QString ofRules(const Concept &entry)
    {
        return (entry.origin == Origin::Learned ? tr("learned rules: %L1") : tr("written rules: %L1"))
            .arg(entry.definitions.size());
    }

private:
    QString textOfSteps() const
    {
        QStringList statements = m_steps.statements();
        for (const Term &goal : m_definition.clause.body) {
            if (!m_steps.tells(goal))
                statements << statementOf(goal);
        }
        std::ranges::transform(statements, statements.begin(), Wording::asSentence);
        return statements.join(u' ');
    }

    static QString statementOfCustom(const Constraint &constraint, const std::vector<QString> &args)
    {
        const std::vector<std::string> references = mapped(args, &QString::toStdString);
        if (!constraint.wording.empty())
            return toQString(Message{.arguments = references}.filledInto(constraint.wording));
        if (!ordersIn(constraint).empty() && args.size() > 2)
            return tr("%1 is greater than at least one of %2")
                .arg(args[0], Wording::listed({args.begin() + 1, args.end()}));
        if (!constraint.name.empty())
            return tr("“%1” holds of %2")
                .arg(Wording::words(constraint.name), Wording::listed({args.begin(), args.end()}));
        QStringList meanings;
        for (const int index : indices(args.size()))
            meanings << tr("%1 is %2").arg(toQString(constraint.args[index].name), args[index]);
        if (meanings.isEmpty())
            return toQString(meno::text(constraint.test));
        return tr("%1, where %2").arg(toQString(meno::text(constraint.test)), Wording::listed(meanings));
    }

    QString statementOfGroup(const Constraint &group, const QStringList &args) const
    {
        const Constraint::Kind kind = group.parts[0].kind;
        if (kind == Constraint::Kind::Equal && !group.name.empty())
            return tr("%1 are all equal").arg(Wording::listed(args));
        if (group.name == sharedObjectOrder)
            return tr("the steps that use the same thing keep the example's order");
        if (group.name == stepOrder)
            return tr("all the steps keep the example's order");
        QStringList statements;
        for (const Constraint &part : group.parts)
            statements << statementOf(part);
        return Wording::listed(statements);
    }

    QString kindOf(const std::string &object) const { return m_wording.kindOf(variable(object)); }

    /// Stars may differ only in a word about their centres, so that goes before the noun: "a round top".
    bool isAdjective(const Term &goal) const
    {
        return goal.arity() == 1 && !m_definition.limbs.empty() && m_definition.isObject(goal.args[0]) &&
               !m_wording.limbOf(goal.args[0]) && !m_wording.isWhole(goal.args[0]) &&
               m_wording.peersOf(goal.args[0]).size() == 1 && !Wording::words(goal.name).contains(u' ') &&
               Wording::words(goal.name) != m_wording.kindOf(goal.args[0]);
    }

    QString described(const Term &object) const
    {
        QString noun = m_wording.kindOf(object);
        for (const Term &goal : m_definition.clause.body) {
            if (isAdjective(goal) && goal.args[0] == object)
                noun = tr("%1 %2", "an adjective and a noun").arg(Wording::words(goal.name), noun);
        }
        return noun;
    }

    QString chain() const
    {
        const QString first = kindOf(m_definition.objects[0]);
        const QString second = kindOf(m_definition.objects[1]);
        const QString units = Wording::atLeast(first, m_definition.leastInChain);
        return tr("a chain of %1").arg(first == second ? units : Wording::listed({units, Wording::plural(second)}));
    }

    QString partsOf(const Definition::Limb &limb) const
    {
        const std::vector<QString> kinds = mapped(limb.objects, [this](const auto &each) { return kindOf(each); });
        const QStringList others(kinds.begin() + 1, kinds.end());
        QStringList counted;
        for (const QString &kind : others)
            counted << Wording::counted(kind, others.count(kind));
        counted.removeDuplicates();
        const QString repeated = Wording::atLeast(kinds[0], limb.least);
        return counted.isEmpty() ? repeated : tr("%1 (each with %2)").arg(repeated, Wording::listed(counted));
    }

    /// The parts and the one link of the simplest stars and chains. Empty for anything else.
    QString inOneBreath() const
    {
        const Terms all = links();
        if (!m_definition.repeats() || m_definition.objects.size() != 2 || all.size() != 1)
            return {};
        const Term &link = all[0];
        if (m_definition.leastInChain > 0)
            return tr("%1: %2").arg(chain(), Wording::relating(tr("each"), link.name, tr("the next")));
        const Definition::Limb *limb = m_wording.limbOf(link.args[1]);
        const QString relation = Wording::words(link.name);
        if (!limb || !Wording::endsInPreposition(relation) || Wording::matches(relation, R"(^\w+s\b)"))
            return {};
        return tr("%1 %2 %3", "a noun, a preposition and a noun")
            .arg(Wording::counted(described(link.args[0]), 1), relation, partsOf(*limb));
    }

    /// A link of a chain says the same of both its units, and the sentence needs it once.
    bool isSaidOfEach(const Term &goal) const
    {
        if (m_definition.leastInChain == 0 || links().empty())
            return false;
        const Terms ends = links()[0].args;
        const Term ofEach = substituted(goal, {{ends[1].name, ends[0]}});
        return ofEach != goal && contains(m_definition.clause.body, ofEach);
    }

    /// "Each leg is on its foot", where a link stays within a part that repeats.
    bool isWithinLimb(const Term &link) const
    {
        return m_wording.limbOf(link.args[0]) && m_wording.limbOf(link.args[0]) == m_wording.limbOf(link.args[1]);
    }

    bool isLink(const Term &goal) const
    {
        return goal.arity() == 2 && !isTest(goal) && m_definition.isObject(goal.args[0]) &&
               m_definition.isObject(goal.args[1]);
    }

    Terms links() const
    {
        return filtered(m_definition.clause.body, [this](const Term &each) { return isLink(each); });
    }

    bool isRing(const Terms &links) const
    {
        if (links.size() < 3 || m_definition.repeats())
            return false;
        const std::vector<std::string> &objects = m_definition.objects;
        std::vector<int> degrees(objects.size());
        DisjointSets connected(objects.size());
        for (const Term &link : links) {
            const int from = indexOf(objects, link.args[0].name);
            const int to = indexOf(objects, link.args[1].name);
            ++degrees[from];
            ++degrees[to];
            connected.unite(from, to);
        }
        const bool oneKind = m_wording.objectsOfKind(m_wording.kindOf(variable(objects[0]))).size() == objects.size();
        return objects.size() >= (oneKind ? 3 : 5) && std::ranges::count(degrees, 2) == std::ssize(degrees) &&
               connected.sets().size() == 1;
    }

    static QString linkCounts(Terms links)
    {
        std::ranges::sort(links);
        QStringList counts;
        for (const Term &link : links) {
            const QString name = Wording::words(link.name);
            const QString noun = name.endsWith(u"bond") ? name : tr("“%1” link").arg(name);
            counts << Wording::counted(noun, std::ranges::count(links, link.name, &Term::name));
        }
        counts.removeDuplicates();
        return Wording::listed(counts);
    }

    /// One statement for each subject and relation, so that a table top is on "the four legs".
    QStringList linkStatements(const Terms &links) const
    {
        const auto uses = [&](const Term &object) {
            return std::ranges::count_if(links, [&](const Term &link) { return contains(link.args, object); });
        };
        const auto isWithin = [this](const Term &link) { return isWithinLimb(link); };
        const Terms oriented = mapped(filtered(links, std::not_fn(isWithin)), [&](const Term &link) {
            return m_definition.isSymmetric(link) && uses(link.args[1]) > uses(link.args[0]) ? mirrored(link) : link;
        });
        QStringList statements;
        for (const Term &link : oriented) {
            const Terms alike =
                filtered(oriented, [&](const Term &o) { return o.name == link.name && o.args[0] == link.args[0]; });
            const Terms targets = mapped(alike, [](const Term &each) { return each.args[1]; });
            const Terms converging = filtered(oriented, [&](const Term &o) {
                return o.name == link.name && o.args[1] == link.args[1] && uses(o.args[0]) == 1 &&
                       !m_wording.limbOf(o.args[0]);
            });
            const Terms sources = mapped(converging, [](const Term &each) { return each.args[0]; });
            const QString subject = sources.size() > 1 && contains(converging, link)
                                        ? tr("each of %1").arg(m_wording.referenceTo(sources))
                                        : m_wording.referenceTo(link.args[0]);
            statements << Wording::relating(subject, link.name, m_wording.referenceTo(targets));
        }
        for (const Term &link : filtered(links, isWithin))
            statements << Wording::relating(m_wording.referenceTo(link.args[0]), link.name,
                                            tr("its %1").arg(m_wording.labelOf(link.args[1])));
        statements.removeDuplicates();
        return statements;
    }

    /// Empty if the goal says nothing that the parts and the constraints do not.
    QString statementOf(const Term &goal) const
    {
        if (const std::optional<Constraint> constraint = Constraint::fromGoal(goal))
            return statementOf(*constraint);
        const bool deniesAFact = goal.is("\\+", 1) && conjunctsOf(goal.args[0]).size() == 1 && !isTest(goal.args[0]);
        if (deniesAFact || std::ranges::any_of(goal.args, [this](const Term &arg) { return isOutsider(arg); }))
            return conditionOf(goal);
        if (isTest(goal))
            return tr("also, %1").arg(statementOf(Constraint::stating(goal)));
        const Terms objects = objectsIn(goal);
        const QString name = Wording::words(goal.name);
        const QString owners = m_wording.referenceTo(objects);
        if (isTypeLiteral(goal)) {
            const bool isItsKind = isInstanceLiteral(goal) || m_wording.kindOf(goal.args[0]) == name;
            if (isItsKind || isAdjective(goal))
                return {};
            return (name.startsWith(u"has ") ? tr("%1 %2", "a noun and what it has") : tr("%1 is %2"))
                .arg(owners, name);
        }
        const auto constants =
            mapped(filtered(goal.args, &Term::isGround), [](const Term &v) { return Wording::words(v); });
        if (!constants.empty())
            return tr("the %1 of %2 is %3").arg(name, owners, Wording::listed({constants.begin(), constants.end()}));
        if (isConstrained(goal))
            return {};
        if (objects.size() > 1)
            return tr("%1 are joined by “%2”").arg(owners, name);
        QStringList measures;
        for (const Term &other : m_definition.clause.body) {
            const bool isFreeValue =
                !isTest(other) && other.arity() > 1 && std::ranges::all_of(other.args, &Term::isVariable);
            if (isFreeValue && objectsIn(other) == objects && !isConstrained(other))
                measures << Wording::words(other.name);
        }
        measures.removeDuplicates();
        return tr("%1 has some %2").arg(owners, Wording::listed(measures));
    }

    /// A thing beside the instance, which a repair may speak of. It is no part, but is used as no value is.
    bool isOutsider(const Term &term) const
    {
        const auto takesItForAThing = [&](const Term &goal) {
            if (isTest(goal) || isInstanceLiteral(goal) || !contains(goal.args, term))
                return false;
            return goal.args[0] == term || (goal.arity() == 2 && Wording::endsInPreposition(Wording::words(goal.name)));
        };
        return term.isVariable() && !m_definition.isObject(term) &&
               std::ranges::any_of(m_definition.clause.body, takesItForAThing);
    }

    Terms objectsIn(const Term &literal) const
    {
        return filtered(literal.args, [this](const Term &arg) { return m_definition.isObject(arg); });
    }

    bool isConstrained(const Term &literal) const
    {
        const auto isInLiteral = [&](const std::string &name) { return contains(literal.args, variable(name)); };
        return std::ranges::any_of(variablesOf(filtered(m_definition.clause.body, isTest)), isInLiteral);
    }

    const Definition &m_definition;
    Wording m_wording;
    StepWording m_steps;
};

} // namespace

QString sentenceFor(const Concept &entry)
{
    if (entry.origin == Origin::Written)
        return Sentence::ofWritten();
    QStringList ways;
    for (const Definition &definition : entry.definitions)
        ways << (entry.origin == Origin::Learned ? sentenceFor(shown(definition), {}) : sentenceFor(definition));
    return ways.join(Sentence::between());
}

QString sentenceFor(const Definition &definition)
{
    return definition.objects.empty() ? Sentence::ofWritten() : Sentence(definition).text();
}

QString partsOf(const Definition &definition)
{
    return Sentence(definition).parts();
}

QString partsOf(const Concept &entry)
{
    if (entry.isPlainProlog())
        return Sentence::ofRules(entry);
    QStringList ways;
    for (const Definition &definition : entry.definitions)
        ways << partsOf(definition);
    ways.removeDuplicates();
    return ways.join(Sentence::betweenParts());
}

QString sentenceFor(const Constraint &constraint, const Definition &definition)
{
    return Wording::asSentence(Sentence(definition).statementOf(constraint));
}

QString conditionFor(const Term &goal, const Definition &definition)
{
    return Sentence(definition).conditionOf(goal);
}

QString illustrationOf(const Constraint &constraint, const Substitution &values)
{
    using enum Constraint::Kind;
    static const std::map<Constraint::Kind, QString> patterns{{Equal, u"%1 = %2"_qs},
                                                              {Difference, u"%1 = %2 − %3"_qs},
                                                              {Sum, u"%1 + %2 = %3"_qs},
                                                              {Multiple, u"%1 = %3 × %2"_qs},
                                                              {Greater, u"%1 > %2"_qs}};
    if (!patterns.contains(constraint.kind))
        return {};
    const QString &pattern = patterns.at(constraint.kind);
    const auto args =
        mapped(substituted(constraint.args, values), [](const Term &value) { return Wording::words(value).left(12); });
    return args.size() == 2 ? pattern.arg(args[0], args[1]) : pattern.arg(args[0], args[1], args[2]);
}

QString phraseFor(const Term &fact, const Schema &schema)
{
    return Sentence::ofFact(fact, schema);
}

} // namespace meno

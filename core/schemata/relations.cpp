#include "core/schemata/relations.h"

#include "core/base/disjoint_sets.h"
#include "core/logic/writer.h"

#include <utility>

namespace meno {

Relations::Relations(const Task &task, Background &background) : m_task(task), m_background(background)
{
    const auto note = [this](const Predicate &predicate) {
        const bool isAlephs = predicate == Predicate{"prune", 1} || predicate == Predicate{"aleph_false", 0};
        if (isAlephs || predicate.arity > maxSlots ||
            !m_firstColumns.try_emplace(predicate, static_cast<int>(m_columns.size())).second)
            return;
        m_columns.resize(m_columns.size() + predicate.arity);
        if (predicate != target())
            m_all.push_back(predicate);
    };
    note(task.target);
    const Term *last = nullptr;
    for (const Term &fact : task.background.facts) {
        if (!last || !fact.is(last->name, last->arity()))
            note(fact.predicate());
        last = &fact;
    }
    inferSorts();
    for (const prolog::Rule &rule : task.background.rules)
        note(rule.clause.head.predicate());
    for (const auto *modes : {&task.headModes, &task.bodyModes})
        std::ranges::for_each(*modes, [this](const Mode &mode) { noteTypes(mode); });
}

template <typename Visit>
void Relations::forEachValue(const Visit &visit) const
{
    const Term *last = nullptr;
    auto first = m_firstColumns.end();
    const auto visitArguments = [&](const Term &fact) {
        if (!last || !fact.is(last->name, last->arity()))
            first = m_firstColumns.find(fact.predicate());
        last = &fact;
        for (int position = 0; position < fact.arity() && first != m_firstColumns.end(); ++position)
            visit(first->second + position, fact.args[position]);
    };
    std::ranges::for_each(m_task.background.facts, visitArguments);
    std::ranges::for_each(m_task.examples, visitArguments, &LabelledAtom::atom);
}

void Relations::inferSorts()
{
    DisjointSets sorts(m_columns.size());
    std::unordered_map<std::string_view, int> columnOfName;
    std::vector<std::optional<std::string_view>> lastNames(m_columns.size());
    forEachValue([&](int column, const Term &value) {
        const std::string_view name = value.isNumber() ? std::string_view() : value.name;
        if (std::exchange(lastNames[column], name) != name)
            sorts.unite(column, columnOfName.try_emplace(name, column).first->second);
    });
    for (const int column : indices(m_columns.size()))
        m_columns[column].sort = lastNames[column] ? sorts.find(column) : -1;
}

void Relations::noteTypes(const Mode &mode)
{
    const auto first = m_firstColumns.find(mode.pattern.predicate());
    for (const int position : indices(first == m_firstColumns.end() ? 0 : mode.pattern.args.size())) {
        const Term &marker = mode.pattern.args[position];
        if (!marker.is("+", 1) && !marker.is("-", 1) && !marker.is("#", 1))
            continue;
        Column &column = m_columns[first->second + position];
        const std::string type = plainText(marker.args[0]);
        // A proposed mode has no place, and an argument with two types has either.
        column.isDeclared = column.type.empty() ? mode.place.line > 0 : column.isDeclared && column.type == type;
        column.type = type;
    }
}

void Relations::withdraw(const Predicate &predicate)
{
    m_withdrawn.insert(predicate);
    std::erase(m_all, predicate);
}

const Signature &Relations::signatureOf(const Term &pattern, int width)
{
    const auto [entry, isNew] = m_signatures.try_emplace(pattern);
    Signature &signature = entry->second;
    if (!isNew)
        return signature;
    signature.procedure = m_background.define({pattern, width});
    signature.types.resize(width);
    const auto first = m_firstColumns.find(pattern.predicate());
    if (first != m_firstColumns.end() && std::ranges::all_of(pattern.args, &Term::isVariable))
        std::iota(signature.types.begin(), signature.types.end(), first->second);
    return signature;
}

Literal Relations::literalOf(const Term &goal, std::vector<std::string> &variables,
                             const std::vector<std::string> &blanks)
{
    Literal literal;
    const std::function<Term(const Term &, bool)> withSlots = [&](const Term &term, bool takesConstant) {
        if (term.isVariable() && contains(blanks, term.name))
            return Procedure::blank(maxSlots + indexOf(blanks, term.name));
        if (!term.isVariable() && (!takesConstant || !term.isGround()))
            return Term{term.kind, term.name, mapped(term.args, [&](auto &arg) { return withSlots(arg, false); })};
        if (term.isVariable() && !contains(variables, term.name))
            variables.push_back(term.name);
        literal.args.push_back(term.isVariable() ? ~indexOf(variables, term.name)
                                                 : m_background.symbols().intern(term));
        return Procedure::slot(literal.width() - 1);
    };
    const bool isRelation = m_firstColumns.contains(goal.predicate());
    const bool isOperation = goal.is("=", 2) || (goal.arity() == 2 && isTest(goal));
    const Term pattern = compound(goal.name, mapped(goal.args, [&](const Term &arg) {
                                      return withSlots(arg, isRelation || (isOperation && !arg.isCompound()));
                                  }));
    literal.signature = &signatureOf(pattern, literal.width());
    return literal;
}

bool Relations::areAlike(int column, int other) const
{
    const Column &a = m_columns[column];
    const Column &b = m_columns[other];
    if (a.isDeclared && b.isDeclared)
        return a.type == b.type;
    return a.sort < 0 || b.sort < 0 || a.sort == b.sort;
}

bool Relations::fits(const Literal &literal, const Derivation &derivation) const
{
    const auto agreesWith = [&](const Literal &other) {
        for (int slot = 0; slot < literal.width(); ++slot) {
            const int place = isVariable(literal.args[slot]) ? indexOf(other.args, literal.args[slot]) : -1;
            if (place >= 0 && !areAlike(literal.signature->types[slot], other.signature->types[place]))
                return false;
        }
        return true;
    };
    return agreesWith(derivation.head) && std::ranges::all_of(derivation.body, agreesWith, &DerivedPremise::literal);
}

const std::vector<Symbol> &Relations::valuesOf(const Literal &literal, int slot)
{
    const int sort = m_columns[literal.signature->types[slot]].sort;
    const auto [entry, isNew] = m_valuesOfSorts.try_emplace(sort);
    std::vector<Symbol> &values = entry->second;
    if (isNew) {
        forEachValue([&](int column, const Term &value) {
            if (m_columns[column].sort == sort)
                values.push_back(m_background.symbols().intern(value));
        });
        sortUnique(values);
    }
    return values;
}

LearnedRule Relations::ruleOf(const Derivation &derivation) const
{
    LearnedRule rule;
    std::vector<Argument> named;
    const auto goalOf = [&](const Literal &literal, bool isNegated) {
        Terms arguments;
        arguments.reserve(literal.args.size());
        for (int slot = 0; slot < literal.width(); ++slot) {
            const Argument argument = literal.args[slot];
            if (isVariable(argument) && !contains(named, argument))
                named.push_back(argument);
            arguments.push_back(isVariable(argument) ? variable(variableName(indexOf(named, argument)))
                                                     : m_background.symbols().term(argument));
            const std::string &type = m_columns[literal.signature->types[slot]].type;
            if (isVariable(argument) && !type.empty())
                rule.types.try_emplace(arguments.back().name, type);
        }
        const Procedure &procedure = m_background.procedure(literal.signature->procedure);
        if (!isNegated)
            return procedure.filledWith(std::move(arguments));
        Substitution values;
        for (const int slot : indices(arguments.size()))
            values[Procedure::slot(slot).name] = std::move(arguments[slot]);
        for (const std::string &name : variablesOf(procedure.goal())) {
            if (values.try_emplace(name, variable(variableName(static_cast<int>(named.size())))).second)
                named.push_back(0); // A blank has a name, but is no variable of the derivation.
        }
        return compound("\\+", {substituted(procedure.goal(), values)});
    };
    rule.clause.head = goalOf(derivation.head, false);
    for (const DerivedPremise &premise : derivation.body)
        rule.clause.body.push_back(goalOf(premise.literal, premise.isNegated));
    return rule;
}

} // namespace meno

#include "core/schemata/relations.h"

#include "core/base/disjoint_sets.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

Term patternOf(const Predicate &predicate)
{
    return compound(predicate.name, mapped(indices(predicate.arity), Procedure::slot));
}

} // namespace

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

void Relations::inferSorts()
{
    SymbolTable &symbols = m_background.symbols();
    DisjointSets sorts(m_columns.size());
    std::vector<int> columnOfValue;
    int numeric = 0;
    const auto noteRows = [&](const Predicate &predicate, const std::vector<Symbol> &rows) {
        const int first = m_firstColumns.at(predicate);
        for (std::size_t cell = 0; cell < rows.size(); ++cell) {
            const int column = first + static_cast<int>(cell % predicate.arity);
            const Symbol value = rows[cell];
            m_columns[column].sort = column;
            columnOfValue.resize(std::max<std::size_t>(columnOfValue.size(), value + 1));
            if (columnOfValue[value] == 0 && symbols.term(value).isNumber())
                columnOfValue[value] = numeric = numeric == 0 ? column : numeric;
            else if (columnOfValue[value] == 0)
                columnOfValue[value] = column;
            sorts.unite(column, columnOfValue[value]);
        }
    };
    for (const Predicate &predicate : m_all)
        noteRows(predicate, m_background.facts(signatureOf(patternOf(predicate), predicate.arity).procedure).symbols);
    std::vector<Symbol> examples;
    const Procedure head(patternOf(target()), target().arity);
    for (const LabelledAtom &example : m_task.examples)
        head.match(example.atom, symbols, examples);
    if (m_firstColumns.contains(target()))
        noteRows(target(), examples);

    for (Column &column : m_columns)
        column.sort = column.sort < 0 ? -1 : sorts.find(column.sort);
    for (const Symbol value : indices(columnOfValue.size()))
        m_valuesOfSorts[sorts.find(columnOfValue[value])].push_back(value);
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

Literal Relations::literalOf(const Term &goal, std::vector<std::string> &variables)
{
    Literal literal;
    const std::function<Term(const Term &, bool)> withSlots = [&](const Term &term, bool takesConstant) {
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

std::vector<Symbol> Relations::valuesOf(const Literal &literal, int slot) const
{
    const auto values = m_valuesOfSorts.find(m_columns[literal.signature->types[slot]].sort);
    return values == m_valuesOfSorts.end() ? std::vector<Symbol>() : values->second;
}

LearnedRule Relations::ruleOf(const Derivation &derivation) const
{
    LearnedRule rule;
    std::vector<Argument> named;
    const auto goalOf = [&](const Literal &literal) {
        Terms arguments;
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
        return m_background.procedure(literal.signature->procedure).filledWith(std::move(arguments));
    };
    rule.clause.head = goalOf(derivation.head);
    for (const DerivedPremise &premise : derivation.body)
        rule.clause.body.push_back(premise.isNegated ? compound("\\+", {goalOf(premise.literal)})
                                                     : goalOf(premise.literal));
    return rule;
}

} // namespace meno

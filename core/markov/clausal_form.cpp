#include "core/markov/clausal_form.h"

#include "core/base/ranges.h"

namespace meno::markov {
namespace {

using namespace connective;
using Cnf = std::vector<Terms>;

constexpr double mostLiterals = 300'000;
constexpr std::size_t longestClause = 5000;

Term complementOf(const Term &literal)
{
    return literal.is(negation, 1) ? literal.args[0] : negated(literal);
}

/// A copy in which a variable is replaced wherever no quantifier binds it again.
Term bound(const Term &formula, const Term &name, const Term &value)
{
    if (formula == name)
        return value;
    if ((formula.is(exists, 2) || formula.is(forAll, 2)) && formula.args[0] == name)
        return formula;
    return {formula.kind, formula.name, mapped(formula.args, [&](const Term &arg) { return bound(arg, name, value); })};
}

class Normaliser
{
public:
    Normaliser(const Formula &formula, VariableTypes &types, const World *world)
        : m_formula(formula), m_types(types), m_world(world)
    {}

    Cnf cnfOf(const Term &formula, bool holds)
    {
        const Terms &args = formula.args;
        if (!isConnective(formula))
            return {{holds ? formula : negated(formula)}};
        if (formula.name == negation)
            return cnfOf(args[0], !holds);
        if (formula.name == exists || formula.name == forAll)
            return quantified(args[0], args[1], holds, (formula.name == forAll) == holds);
        if (formula.name == equivalence)
            return both(either(cnfOf(args[0], false), cnfOf(args[1], holds)),
                        either(cnfOf(args[0], true), cnfOf(args[1], !holds)));
        Cnf left = cnfOf(args[0], holds != (formula.name == implication));
        const Cnf right = cnfOf(args[1], holds);
        return (formula.name == connective::conjunction) == holds ? both(std::move(left), right)
                                                                  : either(std::move(left), right);
    }

private:
    Cnf quantified(const Term &name, const Term &scope, bool holds, bool isUniversal)
    {
        const std::string type = m_types.at(name.name);
        if (isUniversal) {
            const Term fresh = variable(name.name + "'" + std::to_string(m_types.size()));
            m_types[fresh.name] = type;
            return cnfOf(bound(scope, name, fresh), holds);
        }
        Cnf result{{}};
        for (const Term &constant : m_world->constantsOf(m_world->typeNamed(type)))
            result = either(std::move(result), cnfOf(bound(scope, name, constant), holds));
        return result;
    }

    static Cnf both(Cnf left, const Cnf &right)
    {
        append(left, right);
        return left;
    }

    Cnf either(Cnf left, const Cnf &right) const
    {
        if (left.empty() || right.empty())
            return {};
        const std::size_t length = left.front().size() + right.front().size();
        if (static_cast<double>(left.size() * right.size() * length) > mostLiterals || length > longestClause)
            throw Error(
                m_formula.place,
                phrase("markov", "%1 is too large as clauses: it has %2 or more, of %3 literals.")
                    .arg(m_formula.text)
                    .arg(left.size() * right.size())
                    .arg(length),
                phrase("markov", "Give the part under EXIST, or one side of the formula, a predicate of its own."));
        // Each clause is copied for all but the last of the others, and then takes that one in itself.
        Cnf product;
        for (Terms &clause : left) {
            for (std::size_t other = 0; other + 1 < right.size(); ++other)
                append(product.emplace_back(clause), right[other]);
            append(product.emplace_back(std::move(clause)), right.back());
        }
        return product;
    }

    const Formula &m_formula;
    VariableTypes &m_types;
    const World *m_world;
};

/// Without repeated literals, repeated clauses, and clauses that always hold.
Cnf tidied(const Cnf &cnf)
{
    Cnf kept;
    std::set<std::set<Term>> seen;
    for (const Terms &clause : cnf) {
        std::set<Term> literals;
        Terms once = filtered(clause, [&](const Term &literal) { return literals.insert(literal).second; });
        const auto isOpposed = [&](const Term &each) {
            return each.is(negation, 1) && literals.contains(each.args[0]);
        };
        if (std::ranges::none_of(once, isOpposed) && (cnf.size() == 1 || seen.insert(literals).second))
            kept.push_back(std::move(once));
    }
    return kept;
}

class Compiler
{
public:
    Compiler(const VariableTypes &types, const World &world) : m_types(types), m_world(world) {}

    WorldClause run(const Terms &literals)
    {
        for (const Term &literal : literals) {
            const bool isPositive = !literal.is(negation, 1);
            const Term &call = isPositive ? literal : literal.args[0];
            isComparison(call) ? addComparison(call, isPositive) : addAtom(call, isPositive);
        }
        return std::move(m_clause);
    }

private:
    int numberOf(const std::string &name, int type)
    {
        if (!contains(m_names, name)) {
            m_names.push_back(name);
            m_clause.variableTypes.push_back(type);
        }
        return indexOf(m_names, name);
    }

    /// A new variable for a value that is computed. The clause holds wherever the variable is not that value.
    Term variableFor(const Term &value, int type)
    {
        Term result = variable("$" + std::to_string(m_names.size()));
        numberOf(result.name, type);
        if (isFunction(value)) {
            Term call = value;
            call.args.insert(call.args.begin(), result);
            addAtom(call, false);
        } else {
            addComparison(compound("=", {result, value}), false);
        }
        return result;
    }

    bool isFunction(const Term &value) const
    {
        return value.isCompound() && std::ranges::any_of(m_world.tables(), [&](const Table &table) {
                   return table.declaration().name == value.name;
               });
    }

    int variableNumber(const Term &name)
    {
        return contains(m_names, name.name) ? indexOf(m_names, name.name)
                                            : numberOf(name.name, m_world.typeNamed(m_types.at(name.name)));
    }

    void addAtom(const Term &call, bool isPositive)
    {
        WorldClause::Literal literal{m_world.predicateNamed(call.name), isPositive, {}};
        for (int column = 0; column < call.arity(); ++column) {
            const int type = m_world.table(literal.predicate).typeOf(column);
            const Term &given = call.args[column];
            if (given.isVariable() || given.isCompound())
                literal.args.push_back({true, variableNumber(given.isVariable() ? given : variableFor(given, type))});
            else
                literal.args.push_back({false, m_world.numberOf(type, given.name)});
        }
        m_clause.literals.push_back(std::move(literal));
    }

    void addComparison(const Term &comparison, bool isPositive)
    {
        WorldClause::Literal literal{-1, isPositive, {}};
        const std::function<Term(const Term &)> numbered = [&](const Term &term) {
            if (isFunction(term))
                return numbered(variableFor(term, m_world.table(m_world.predicateNamed(term.name)).typeOf(0)));
            if (!term.isVariable())
                return Term{term.kind, term.name, mapped(term.args, numbered)};
            literal.args.push_back({true, variableNumber(term)});
            return variable(std::to_string(literal.args.back().number));
        };
        literal.comparison = numbered(comparison);
        m_clause.literals.push_back(std::move(literal));
    }

    const VariableTypes &m_types;
    const World &m_world;
    std::vector<std::string> m_names;
    WorldClause m_clause;
};

} // namespace

std::vector<FormulaPart> partsOf(const Formula &formula, VariableTypes &types, const World *world)
{
    const Cnf cnf = tidied(Normaliser(formula, types, world).cnfOf(formula.term, true));
    const auto isUnit = [](const Terms &clause) { return clause.size() == 1; };
    const bool joinsUnits = !formula.isHard && std::ranges::count_if(cnf, isUnit) > 1;
    std::vector<FormulaPart> parts;
    Terms negations;
    for (const Terms &clause : cnf) {
        if (joinsUnits && isUnit(clause))
            negations.push_back(complementOf(clause.front()));
        else
            parts.push_back({clause, 1});
    }
    if (joinsUnits)
        parts.push_back({negations, -1});
    for (FormulaPart &part : parts)
        part.share /= static_cast<double>(parts.size());
    return parts;
}

bool isExistential(const Term &formula)
{
    // A FORALL under a negation is one too, and telling which are is not worth it.
    const Term *inner = &formula;
    while (inner->is(forAll, 2))
        inner = &inner->args[1];
    return inner->is(exists, 2) || (isConnective(*inner) && std::ranges::any_of(inner->args, [](const Term &arg) {
                                        return arg.is(forAll, 2) || isExistential(arg);
                                    }));
}

std::vector<Formula> splitIntoClauses(const Formula &formula, const Model &model)
{
    if (formula.isHard || isExistential(formula.term))
        return {formula};
    VariableTypes types = typesOf(formula, model);
    const std::vector<FormulaPart> parts = partsOf(formula, types, nullptr);
    const auto hasTypes = [](const FormulaPart &part) {
        const auto isAtom = [](const Term &each) { return !isComparison(each.is(negation, 1) ? each.args[0] : each); };
        return variablesOf(filtered(part.literals, isAtom)).size() == variablesOf(part.literals).size();
    };
    if (parts.size() < 2 || !std::ranges::all_of(parts, hasTypes))
        return {formula};
    return mapped(parts, [&](const FormulaPart &part) {
        Formula clause = Formula::of(chained(disjunction, part.literals), formula.weight.value_or(0) * part.share);
        clause.place = formula.place;
        return clause;
    });
}

std::vector<WorldClause> clausesOf(const Formula &formula, const Model &model, const World &world)
{
    VariableTypes types = typesOf(formula, model);
    return mapped(partsOf(formula, types, &world), [&](const FormulaPart &part) {
        WorldClause clause = Compiler(types, world).run(part.literals);
        clause.share = part.share;
        clause.isHard = formula.isHard;
        return clause;
    });
}

std::vector<WorldClause> clausesOf(const Model &model, const World &world)
{
    std::vector<WorldClause> clauses;
    for (const int index : indices(model.formulas.size())) {
        for (WorldClause &clause : clausesOf(model.formulas[index], model, world))
            clauses.emplace_back(std::move(clause)).formula = index;
    }
    return clauses;
}

} // namespace meno::markov

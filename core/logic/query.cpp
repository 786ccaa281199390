#include "core/logic/query.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"
#include "core/logic/clause.h"

namespace meno {

/// One run of a query. Every `solve` returns whether the search should go on.
class Query::Search
{
public:
    Search(const Query &query, const Limits &limits)
        : m_query(query), m_symbols(query.m_store.symbols()), m_limits(limits),
          m_bindings(query.m_variables.size(), noSymbol)
    {}

    bool wasCut() const { return m_cut; }

    bool solve(std::span<const Step> steps, const Visit &visit)
    {
        for (; !steps.empty() && steps.front().kind != Step::Kind::Literal; steps = steps.subspan(1)) {
            if (!passes(steps.front()) || m_cut)
                return !m_cut;
        }
        return steps.empty() ? visit(m_bindings) : solveLiteral(steps.front(), steps.subspan(1), visit);
    }

private:
    bool solveLiteral(const Step &step, std::span<const Step> rest, const Visit &visit)
    {
        if (!step.relation)
            return true;
        const auto tryRow = [&](int row) {
            return withinLimits() && (!unify(step, step.relation->row(row)) || solve(rest, visit));
        };
        if (step.keyColumns.empty()) {
            for (int row = 0; row < step.relation->size(); ++row) {
                if (!tryRow(row))
                    return false;
            }
            return true;
        }
        return std::ranges::all_of(fewestRows(step), tryRow);
    }

    std::span<const int> fewestRows(const Step &step) const
    {
        std::optional<std::span<const int>> fewest;
        for (const int column : step.keyColumns) {
            const auto rows = step.relation->rowsWith(column, symbolOf(step.args[column]));
            if (!fewest || rows.size() < fewest->size())
                fewest = rows;
        }
        return *fewest;
    }

    bool unify(const Step &step, std::span<const Symbol> row)
    {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const Argument &arg = step.args[column];
            if (arg.binds)
                m_bindings[arg.slot] = row[column];
            else if (symbolOf(arg) != row[column])
                return false;
        }
        return true;
    }

    bool passes(const Step &step)
    {
        const auto anyOther = [&](const auto &related) {
            return std::any_of(step.args.begin() + 1, step.args.end(),
                               [&](const Argument &other) { return related(symbolOf(step.args[0]), symbolOf(other)); });
        };
        switch (step.kind) {
        case Step::Kind::Distinct:
            return !anyOther(std::equal_to());
        case Step::Kind::Apart:
            return !anyOther([this](Symbol a, Symbol b) { return overlap(a, b); });
        case Step::Kind::Precedes:
            return anyOther(std::less());
        case Step::Kind::Negation:
            return solve(step.inner, [](const Bindings &) { return false; });
        case Step::Kind::AtLeast:
            return !solve(step.inner, [missing = step.count](const Bindings &) mutable { return --missing > 0; });
        default:
            return comparisonHolds(substituted(step.comparison, valuesFor(step)));
        }
    }

    Substitution valuesFor(const Step &step) const
    {
        Substitution values;
        for (const Argument &arg : step.args)
            values[m_query.m_variables[arg.slot]] = m_symbols.term(m_bindings[arg.slot]);
        return values;
    }

    bool overlap(Symbol a, Symbol b) const
    {
        if (m_symbols.parts(a).size() > m_symbols.parts(b).size())
            std::swap(a, b);
        return std::ranges::any_of(m_symbols.parts(a),
                                   [&](Symbol part) { return std::ranges::binary_search(m_symbols.parts(b), part); });
    }

    bool withinLimits()
    {
        constexpr int stopCheckInterval = 1024;
        ++m_stepsTaken;
        m_cut = m_cut || m_stepsTaken > m_limits.steps ||
                (m_stepsTaken % stopCheckInterval == 0 && m_limits.stop.stop_requested());
        return !m_cut;
    }

    Symbol symbolOf(const Argument &arg) const { return arg.slot < 0 ? arg.constant : m_bindings[arg.slot]; }

    const Query &m_query;
    const SymbolTable &m_symbols;
    const Limits &m_limits;
    Bindings m_bindings;
    std::int64_t m_stepsTaken = 0;
    bool m_cut = false;
};

Query::Query(const FactStore &store, const Terms &goals)
    : m_store(store), m_variables(variablesOf(goals)), m_steps(compile(goals, {}))
{}

int Query::slotOf(const std::string &variable) const
{
    return indexOf(m_variables, variable);
}

Substitution Query::substitution(const Bindings &bindings) const
{
    Substitution result;
    for (std::size_t slot = 0; slot < bindings.size(); ++slot) {
        if (bindings[slot] != noSymbol)
            result[m_variables[slot]] = m_store.symbols().term(bindings[slot]);
    }
    return result;
}

Query::Outcome Query::forEach(const Visit &visit, const Limits &limits) const
{
    Search search(*this, limits);
    if (search.solve(m_steps, visit))
        return Outcome::Exhausted;
    return search.wasCut() ? Outcome::Cut : Outcome::Ended;
}

std::optional<Substitution> Query::first(const Limits &limits) const
{
    std::optional<Substitution> result;
    forEach(
        [&](const Bindings &bindings) {
            result = substitution(bindings);
            return false;
        },
        limits);
    return result;
}

std::vector<Query::Step> Query::compile(const Terms &goals, std::vector<std::string> bound)
{
    std::vector<Step> steps;
    for (const Term &goal : goals) {
        const bool test = isTest(goal) || goal.is("meno_apart", 2) || goal.is("meno_at_least", 2);
        steps.push_back(test ? compileTest(goal, bound) : compileLiteral(goal, bound));
    }
    return steps;
}

Query::Step Query::compileLiteral(const Term &goal, std::vector<std::string> &bound) const
{
    Step step{.relation = m_store.relation(goal.predicate())};
    for (int column = 0; column < goal.arity(); ++column) {
        if (!goal.args[column].isVariable() || contains(bound, goal.args[column].name))
            step.keyColumns.push_back(column);
    }
    for (const Term &term : goal.args) {
        Argument arg = argument(term);
        arg.binds = term.isVariable() && !contains(bound, term.name);
        if (arg.binds)
            bound.push_back(term.name);
        step.args.push_back(arg);
    }
    return step;
}

Query::Step Query::compileTest(const Term &goal, const std::vector<std::string> &bound)
{
    using enum Step::Kind;
    const auto arguments = [this](const Terms &terms) {
        return mapped(terms, [this](const Term &term) { return argument(term); });
    };
    if (goal.is("meno_at_least", 2))
        return {.kind = AtLeast,
                .inner = compile(conjunctsOf(goal.args[1]), bound),
                .count = static_cast<int>(goal.args[0].value())};
    const bool isDistinctness = goal.is("\\+", 1) && goal.args[0].is("memberchk", 2);
    if (goal.is("\\+", 1) && !isDistinctness)
        return {.kind = Negation, .inner = compile(conjunctsOf(goal.args[0]), bound)};

    const std::vector<std::string> names = variablesOf(goal);
    if (!std::ranges::all_of(names, [&](const std::string &name) { return contains(bound, name); }))
        return {}; // A test of something unbound cannot be true.
    if (isDistinctness || goal.is("meno_apart", 2)) {
        const Terms &sides = isDistinctness ? goal.args[0].args : goal.args;
        Terms operands{sides[0]};
        append(operands, elementsOf(sides[1]));
        return {.kind = isDistinctness ? Distinct : Apart, .args = arguments(operands)};
    }
    if (std::ranges::all_of(goal.args, &Term::isVariable) && (goal.name == "@<" || goal.name == "\\=="))
        return {.kind = goal.name == "@<" ? Precedes : Distinct, .args = arguments(goal.args)};
    return {.kind = Comparison, .args = arguments(mapped(names, variable)), .comparison = goal};
}

Query::Argument Query::argument(const Term &term) const
{
    return term.isVariable() ? Argument{.slot = slotOf(term.name)} : Argument{.constant = m_store.symbols().find(term)};
}

} // namespace meno

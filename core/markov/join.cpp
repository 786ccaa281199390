#include "core/markov/join.h"

#include "core/base/disjoint_sets.h"

#include <cmath>

namespace meno::markov {
namespace {

using Literal = WorldClause::Literal;

template <typename Test>
bool hasVariable(const Literal &literal, const Test &test)
{
    return std::ranges::any_of(literal.args, [&](const auto &arg) { return arg.isVariable && test(arg.number); });
}

class Comparer
{
public:
    Comparer(const WorldClause &clause, const Binding &binding, const World &world)
        : m_clause(clause), m_binding(binding), m_world(world)
    {}

    bool holds(const Term &comparison) const
    {
        const Term &left = comparison.args[0].isVariable() ? constantFor(comparison.args[0]) : comparison.args[0];
        const Term &right = comparison.args[1].isVariable() ? constantFor(comparison.args[1]) : comparison.args[1];
        if (comparison.name == "=" && !left.isCompound() && !right.isCompound())
            return left.name == right.name;
        const double difference = valueOf(left) - valueOf(right);
        return (difference < 0 && comparison.name.front() == '<') ||
               (difference > 0 && comparison.name.front() == '>') || (difference == 0 && comparison.name.back() == '=');
    }

private:
    const Term &constantFor(const Term &unknown) const
    {
        const int number = std::stoi(unknown.name);
        return m_world.constantsOf(m_clause.variableTypes[number])[m_binding[number]];
    }

    /// Not a number where a constant is no integer, which makes every comparison false.
    double valueOf(const Term &given) const
    {
        const Term &term = given.isVariable() ? constantFor(given) : given;
        if (!term.isCompound())
            return term.isNumber() ? term.value() : NAN;
        const double left = valueOf(term.args[0]);
        const double right = term.arity() == 2 ? valueOf(term.args[1]) : 1;
        switch (term.name.front()) {
        case '-':
            return left - right;
        case '*':
            return left * right;
        case '/':
            return right == 0 ? NAN : std::trunc(left / right);
        case '%':
            return std::fmod(left, right);
        default:
            return left + right;
        }
    }

    const WorldClause &m_clause;
    const Binding &m_binding;
    const World &m_world;
};

} // namespace

GroundAtom groundAtomOf(const Literal &literal, const Binding &binding, const World &world)
{
    const Table &table = world.table(literal.predicate);
    std::int64_t number = 0;
    for (int column = 0; const WorldClause::Argument &arg : literal.args)
        number += (arg.isVariable ? binding[arg.number] : arg.number) * table.strideOf(column++);
    return {literal.predicate, number};
}

Join::Join(const WorldClause &clause, const World &world)
    : m_clause(clause), m_world(world), m_listed(clause.variableTypes.size()), m_binding(clause.variableTypes.size())
{}

Join Join::ofOpenGroundings(const WorldClause &clause, const World &world)
{
    Join join(clause, world);
    for (const Literal &literal : clause.literals) {
        for (const WorldClause::Argument &arg : literal.args) {
            if (arg.isVariable && literal.predicate >= 0 && world.table(literal.predicate).hasUnknowns())
                join.m_listed[arg.number] = true;
        }
    }
    join.m_entry.rest = join.planFor(indices(clause.literals.size()), std::vector<bool>(join.m_listed.size()), 1);
    return join;
}

Join Join::ofAllGroundings(const WorldClause &clause, const World &world)
{
    Join join(clause, world);
    join.m_listed.flip();
    join.m_entry.rest = join.planFor(indices(clause.literals.size()), std::vector<bool>(join.m_listed.size()), 1);
    return join;
}

Join Join::around(const WorldClause &clause, int literal, const World &world)
{
    Join join(clause, world);
    join.m_focus = literal;
    std::vector<bool> bound(join.m_listed.size());
    join.m_entry = join.atomsStep(literal, bound);
    std::vector<int> others = indices(clause.literals.size());
    std::erase(others, literal);
    join.m_entry.rest = join.planFor(others, bound, 1);
    return join;
}

Join::Plan Join::planFor(const std::vector<int> &literals, const std::vector<bool> &bound, double runs)
{
    Plan plan;
    std::vector<int> open;
    bool isListing = false;
    for (const int index : literals) {
        const Literal &literal = m_clause.literals[index];
        (hasVariable(literal, [&](int each) { return !bound[each]; }) ? open : plan.checks).push_back(index);
        isListing = isListing || hasVariable(literal, [&](int each) { return !bound[each] && m_listed[each]; });
    }
    // A negative literal is seldom false, so it is the likeliest to end the search.
    std::ranges::stable_partition(plan.checks, [&](int index) { return !m_clause.literals[index].isPositive; });
    if (open.empty())
        return plan;
    for (std::vector<int> &part : isListing ? std::vector<std::vector<int>>{open} : independentParts(open, bound))
        plan.parts.push_back(stepFor(std::move(part), bound, runs));
    return plan;
}

std::vector<std::vector<int>> Join::independentParts(const std::vector<int> &literals,
                                                     const std::vector<bool> &bound) const
{
    DisjointSets joined(literals.size());
    std::vector<int> firstWith(bound.size(), -1);
    for (const int position : indices(literals.size())) {
        for (const auto &[isVariable, number] : m_clause.literals[literals[position]].args) {
            if (!isVariable || bound[number])
                continue;
            firstWith[number] = firstWith[number] < 0 ? position : firstWith[number];
            joined.unite(firstWith[number], position);
        }
    }
    return mapped(joined.sets(),
                  [&](const auto &set) { return mapped(set, [&](int each) { return literals[each]; }); });
}

Join::Step Join::stepFor(std::vector<int> literals, std::vector<bool> bound, double runs)
{
    const auto isAwaited = [&](int each) { return !bound[each] && m_listed[each]; };
    const bool isListed =
        std::ranges::any_of(literals, [&](int index) { return hasVariable(m_clause.literals[index], isAwaited); });
    const auto isWanted = [&](int each) { return !bound[each] && (!isListed || m_listed[each]); };

    std::optional<Step> best;
    for (const int index : literals) {
        const Literal &literal = m_clause.literals[index];
        if (literal.predicate < 0 || !m_world.table(literal.predicate).isClosed() || !hasVariable(literal, isWanted) ||
            (literal.isPositive && (isListed || literals.size() > 1)))
            continue;
        std::vector<bool> scratch = bound;
        if (Step step = atomsStep(index, scratch); !best || branchesOf(step) < branchesOf(*best))
            best = std::move(step);
    }
    Step step;
    if (best) {
        step = atomsStep(best->subject, bound);
        step.kind = m_clause.literals[step.subject].isPositive ? Step::Kind::Absences : Step::Kind::Atoms;
    } else {
        const auto index =
            std::ranges::find_if(literals, [&](int each) { return hasVariable(m_clause.literals[each], isWanted); });
        step.subject = std::ranges::find_if(m_clause.literals[*index].args, [&](const auto &arg) {
                           return arg.isVariable && isWanted(arg.number);
                       })->number;
        bound[step.subject] = true;
    }
    step.isListed = isListed;
    const double branches = runs * branchesOf(step);
    m_cost += branches;
    m_listings = isListed ? branches : m_listings;
    step.rest = planFor(literals, bound, branches);
    return step;
}

Join::Step Join::atomsStep(int literal, std::vector<bool> &bound) const
{
    const Literal &subject = m_clause.literals[literal];
    const Table &table = m_world.table(subject.predicate);
    Step step{Step::Kind::Atoms, literal};
    for (int column = 0; column < table.arity(); ++column) {
        const auto [isVariable, number] = subject.args[column];
        if ((!isVariable || bound[number]) &&
            (step.keyColumn < 0 || table.sizeOf(column) > table.sizeOf(step.keyColumn)))
            step.keyColumn = column;
    }
    for (const auto &[isVariable, number] : subject.args) {
        step.binds.push_back(isVariable && !bound[number]);
        if (isVariable)
            bound[number] = true;
    }
    return step;
}

double Join::branchesOf(const Step &step) const
{
    if (step.kind == Step::Kind::Constants)
        return static_cast<double>(m_world.constantsOf(m_clause.variableTypes[step.subject]).size());
    const Table &table = m_world.table(m_clause.literals[step.subject].predicate);
    return static_cast<double>(table.listed().size()) /
           (step.keyColumn < 0 ? 1 : std::max(table.sizeOf(step.keyColumn), 1));
}

Truth Join::truthOf(GroundAtom atom) const
{
    if (m_focus >= 0 && atom.predicate == m_clause.literals[m_focus].predicate) {
        if (atom.number == m_atom)
            return m_clause.literals[m_focus].isPositive ? Truth::False : Truth::True;
        if (atom.number == m_cleared)
            return Truth::False;
    }
    return m_world.truth(atom);
}

bool Join::passes(const Plan &plan) const
{
    return std::ranges::all_of(plan.checks, [this](int index) {
        const Literal &literal = m_clause.literals[index];
        if (literal.predicate < 0)
            return Comparer(m_clause, m_binding, m_world).holds(literal.comparison) != literal.isPositive;
        const GroundAtom atom = groundAtomOf(literal, m_binding, m_world);
        const Truth truth = truthOf(atom);
        if (truth == Truth::Unknown)
            return m_focus < 0;
        return (truth == Truth::True) != literal.isPositive &&
               (index > m_focus || atom != GroundAtom{m_clause.literals[m_focus].predicate, m_atom});
    });
}

bool Join::matches(const Step &step, std::int64_t atom)
{
    const Literal &literal = m_clause.literals[step.subject];
    const Table &table = m_world.table(literal.predicate);
    for (int column = 0; column < table.arity(); ++column) {
        const auto [isVariable, number] = literal.args[column];
        const int constant = table.argument(atom, column);
        if (step.binds[column])
            m_binding[number] = constant;
        else if (constant != (isVariable ? m_binding[number] : number))
            return false;
    }
    return true;
}

template <typename Visit>
bool Join::forEachBranch(const Step &step, const Visit &visit)
{
    if (step.kind == Step::Kind::Constants) {
        const auto size = std::ssize(m_world.constantsOf(m_clause.variableTypes[step.subject]));
        for (int &constant = m_binding[step.subject] = 0; constant < size; ++constant) {
            if (!visit())
                return false;
        }
        return true;
    }
    const Literal &literal = m_clause.literals[step.subject];
    const Table &table = m_world.table(literal.predicate);
    std::span<const std::int64_t> atoms = table.listed();
    if (step.keyColumn >= 0) {
        const auto [isVariable, number] = literal.args[step.keyColumn];
        atoms = table.listedWith(step.keyColumn, isVariable ? m_binding[number] : number);
    }
    // The atom in focus may count as true without being listed, so it is tried apart.
    const std::int64_t apart = m_focus >= 0 && m_clause.literals[m_focus].predicate == literal.predicate ? m_atom : -1;
    const auto goesOn = [&](std::int64_t atom) { return !matches(step, atom) || visit(); };
    return std::ranges::all_of(atoms, [&](std::int64_t atom) { return atom == apart || goesOn(atom); }) &&
           (apart < 0 || goesOn(apart));
}

double Join::count(const Plan &plan)
{
    double product = passes(plan) ? 1 : 0;
    for (auto step = plan.parts.begin(); step != plan.parts.end() && product > 0; ++step) {
        double sum = 0;
        if (step->kind == Step::Kind::Absences) {
            sum = countAbsences(*step);
        } else {
            forEachBranch(*step, [&] {
                sum += count(step->rest);
                return true;
            });
        }
        product *= sum;
    }
    return product;
}

/// A positive literal on its own is false for all values but the few that the evidence lists.
double Join::countAbsences(const Step &step)
{
    const Table &table = m_world.table(m_clause.literals[step.subject].predicate);
    double absences = 1;
    for (int column = 0; column < table.arity(); ++column)
        absences *= step.binds[column] ? table.sizeOf(column) : 1;
    forEachBranch(step, [&] {
        absences -= passes(step.rest) ? 0 : 1;
        return true;
    });
    return absences;
}

bool Join::list(const Plan &plan, const std::function<bool(const Binding &, double)> &visit)
{
    if (plan.parts.empty() || !plan.parts.front().isListed) {
        const double groundings = count(plan);
        return groundings == 0 || visit(m_binding, groundings);
    }
    const Step &step = plan.parts.front();
    return !passes(plan) || forEachBranch(step, [&] { return list(step.rest, visit); });
}

void Join::forEach(const std::function<bool(const Binding &, double)> &visit)
{
    list(m_entry.rest, visit);
}

double Join::countAround(std::int64_t atom, std::int64_t cleared)
{
    m_atom = atom;
    m_cleared = cleared;
    return matches(m_entry, atom) ? count(m_entry.rest) : 0;
}

} // namespace meno::markov

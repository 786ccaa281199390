#include "core/revision/literal_matcher.h"

#include "core/base/disjoint_sets.h"
#include "core/logic/arithmetic.h"
#include "core/logic/clause.h"

namespace meno {
namespace {

constexpr int none = LiteralIndex::none;
/// Counting further would cost more than the better choice saves.
constexpr int many = 64;
constexpr std::size_t usualVariables = 4;
constexpr std::size_t usualUses = 8;

bool comparisonIsTrue(const Term &test)
{
    if (test.is("\\=", 2) || test.is("dif", 2))
        return test.isGround() && test.args[0] != test.args[1];
    return test.isGround() && isTest(test) && test.arity() == 2 && comparisonHolds(test);
}

} // namespace

LiteralMatcher::LiteralMatcher(const Terms &pattern, const LiteralIndex &index, std::stop_token stop,
                               const Terms &tests)
    : m_index(index), m_stop(std::move(stop)), m_tests(tests), m_literals(pattern.size() + tests.size())
{
    for (const int position : indices(m_literals.size())) {
        Literal &literal = m_literals[position];
        literal.test = std::max(none, position - static_cast<int>(pattern.size()));
        literal.variables.reserve(usualVariables);
        literal.shape = shapeOf(literal.test == none ? pattern[position] : tests[literal.test], literal.variables);
        sortUnique(literal.variables);
        for (const int variable : literal.variables)
            m_literalsOf[variable].push_back(position);
    }
}

LiteralMatcher::Shape LiteralMatcher::shapeOf(const Term &term, std::vector<int> &variables)
{
    if (!term.isVariable()) {
        return {.functor = m_index.findFunctor(term),
                .args = mapped(term.args, [&](const Term &arg) { return shapeOf(arg, variables); })};
    }
    const auto [entry, isNew] = m_numbers.try_emplace(term.name, m_values.size());
    if (isNew) {
        m_values.push_back(none);
        m_literalsOf.emplace_back().reserve(usualUses);
    }
    variables.push_back(entry->second);
    return {.variable = entry->second};
}

bool LiteralMatcher::require(const Term &term, int node)
{
    std::vector<int> variables;
    const std::size_t mark = m_trail.size();
    const bool matches = match(shapeOf(term, variables), node);
    if (!matches)
        undoTo(mark);
    return matches;
}

bool LiteralMatcher::findOne()
{
    return std::ranges::all_of(independentParts(), [&](const std::vector<int> &part) { return solve(part); });
}

void LiteralMatcher::forEach(const std::vector<std::string> &wanted, const std::function<bool()> &visit)
{
    m_wanted.clear();
    for (const std::string &name : wanted) {
        if (const auto number = m_numbers.find(name); number != m_numbers.end())
            m_wanted.push_back(number->second);
    }
    sortUnique(m_wanted);
    const std::size_t mark = m_trail.size();
    m_visit = visit;
    solve(indices(m_literals.size()));
    m_visit = nullptr;
    undoTo(mark);
}

std::vector<std::pair<int, int>> LiteralMatcher::foldAway(int position)
{
    if (m_selves.empty()) {
        m_selves.resize(m_values.size());
        for (const auto &[name, number] : m_numbers)
            m_selves[number] = m_index.find(variable(name));
    }
    const std::size_t mark = m_trail.size();
    std::vector<std::pair<int, int>> moves;
    if (solve({position}))
        moves = mapped(m_agenda, [&](int moved) { return std::pair(moved, m_literals[moved].image); });
    undoTo(mark);
    return moves;
}

Substitution LiteralMatcher::substitution() const
{
    Substitution result;
    for (const auto &[name, number] : m_numbers) {
        if (isBound(number))
            result.emplace(name, m_index.term(m_values[number]));
    }
    return result;
}

Term LiteralMatcher::instanceOf(const Term &term) const
{
    if (!term.isVariable())
        return {term.kind, term.name, mapped(term.args, [&](const Term &arg) { return instanceOf(arg); })};
    const auto number = m_numbers.find(term.name);
    return number != m_numbers.end() && isBound(number->second) ? m_index.term(m_values[number->second]) : term;
}

bool LiteralMatcher::match(const Shape &shape, int node)
{
    if (shape.variable != none) {
        if (isBound(shape.variable))
            return m_values[shape.variable] == node;
        m_values[shape.variable] = node;
        m_trail.push_back(shape.variable);
        return true;
    }
    return shape.functor == m_index.functor(node) &&
           std::ranges::equal(shape.args, m_index.args(node),
                              [&](const Shape &arg, int value) { return match(arg, value); });
}

void LiteralMatcher::undoTo(std::size_t mark)
{
    for (; m_trail.size() > mark; m_trail.pop_back())
        m_values[m_trail.back()] = none;
}

void LiteralMatcher::blame(const Literal &literal, Conflict &conflict) const
{
    std::ranges::copy_if(literal.variables, std::back_inserter(conflict),
                         [&](int variable) { return isBound(variable); });
}

std::span<const int> LiteralMatcher::shortlist(const Literal &literal) const
{
    const Shape &shape = literal.shape;
    if (shape.functor == none)
        return {};
    std::span<const int> shortest = m_index.literalsOf(shape.functor);
    for (int position = 0; position < std::ssize(shape.args); ++position) {
        const Shape &arg = shape.args[position];
        const int value = arg.variable == none ? m_index.constant(arg.functor) : m_values[arg.variable];
        if (value != none) {
            const std::span<const int> literals = m_index.literalsWith(shape.functor, position, value);
            shortest = literals.size() < shortest.size() ? literals : shortest;
        }
    }
    return shortest;
}

bool LiteralMatcher::fits(const Literal &literal, int node)
{
    const std::size_t mark = m_trail.size();
    const bool matches = m_index.isPresent(node) && match(literal.shape, node);
    undoTo(mark);
    return matches;
}

int LiteralMatcher::countCandidates(const Literal &literal)
{
    if (literal.test != none) {
        if (!std::ranges::all_of(literal.variables, [&](int one) { return isBound(one); }))
            return many;
        const Term test = instanceOf(m_tests[literal.test]);
        return m_index.isPresent(m_index.find(test)) || comparisonIsTrue(test) ? 1 : 0;
    }
    int count = 0;
    const std::span<const int> nodes = shortlist(literal);
    for (const int node : nodes) {
        if (fits(literal, node) && ++count == many)
            return static_cast<int>(nodes.size());
    }
    return count;
}

std::vector<int> LiteralMatcher::candidatesFor(const Literal &literal)
{
    std::vector<std::pair<int, int>> ranked;
    const std::size_t mark = m_trail.size();
    for (const int node : shortlist(literal)) {
        if (m_index.isPresent(node) && match(literal.shape, node)) {
            const auto moved = std::ranges::count_if(std::span(m_trail).subspan(mark),
                                                     [&](int variable) { return hasMoved(variable); });
            ranked.emplace_back(moved, node);
        }
        undoTo(mark);
    }
    std::ranges::sort(ranked);
    return mapped(ranked, &std::pair<int, int>::second);
}

std::vector<std::vector<int>> LiteralMatcher::independentParts() const
{
    DisjointSets parts(m_literals.size());
    for (const int variable : indices(m_values.size())) {
        if (isBound(variable))
            continue;
        for (const int literal : m_literalsOf[variable])
            parts.unite(literal, m_literalsOf[variable].front());
    }
    std::vector<std::vector<int>> sets = parts.sets();
    std::ranges::stable_sort(sets, {}, &std::vector<int>::size);
    return sets;
}

bool LiteralMatcher::solve(const std::vector<int> &literals)
{
    for (const int position : m_agenda)
        m_literals[position].isOnAgenda = false;
    m_agenda = literals;
    m_recounted.clear();
    for (const int position : m_agenda) {
        Literal &literal = m_literals[position];
        literal.isOnAgenda = true;
        literal.image = none;
        literal.candidates = countCandidates(literal);
        if (literal.candidates == 0)
            return false;
    }
    Conflict conflict;
    return search(conflict);
}

/// True if the search is over. Otherwise `conflict` says why there is nothing more below this point.
bool LiteralMatcher::search(Conflict &conflict)
{
    conflict.clear();
    if (m_stop.stop_requested())
        return false;
    const int position = mostConstrained();
    if (position == none) {
        conflict = m_wanted;
        return !m_visit || !m_visit();
    }

    Literal &literal = m_literals[position];
    const std::size_t mark = m_trail.size();
    const auto holds = [&](const auto &binding) { return m_values[binding.first] == binding.second; };
    Conflict reasons;
    std::vector<Values> refuted;
    for (const int node : candidatesFor(literal)) {
        match(literal.shape, node);
        if (std::ranges::none_of(refuted, [&](const Values &values) { return std::ranges::all_of(values, holds); })) {
            literal.image = node;
            if (extend(mark, conflict))
                return true;
            literal.image = none;
            const Values blamed = takeChosenSince(mark, conflict);
            if (blamed.empty()) {
                undoTo(mark);
                return false;
            }
            // Another candidate can repeat these values only if it differs in some other.
            if (blamed.size() < m_trail.size() - mark)
                refuted.push_back(blamed);
            append(reasons, conflict);
        }
        undoTo(mark);
    }
    blame(literal, reasons);
    sortUnique(reasons);
    conflict = std::move(reasons);
    return false;
}

LiteralMatcher::Values LiteralMatcher::takeChosenSince(std::size_t mark, Conflict &conflict) const
{
    Values chosen;
    for (const int variable : std::span(m_trail).subspan(mark)) {
        if (std::erase(conflict, variable) > 0)
            chosen.emplace_back(variable, m_values[variable]);
    }
    return chosen;
}

int LiteralMatcher::mostConstrained() const
{
    int best = none;
    for (const int position : m_agenda) {
        const Literal &literal = m_literals[position];
        if (literal.image != none || literal.test != none)
            continue;
        if (literal.candidates == 1)
            return position;
        if (best == none ||
            literal.candidates * m_literals[best].failures < m_literals[best].candidates * literal.failures)
            best = position;
    }
    return best;
}

bool LiteralMatcher::extend(std::size_t mark, Conflict &conflict)
{
    const std::size_t recounted = m_recounted.size();
    const std::size_t agenda = m_agenda.size();
    if (checkForward(mark, conflict) && search(conflict))
        return true;
    for (; m_recounted.size() > recounted; m_recounted.pop_back())
        m_literals[m_recounted.back().first].candidates = m_recounted.back().second;
    for (; m_agenda.size() > agenda; m_agenda.pop_back())
        m_literals[m_agenda.back()].isOnAgenda = false;
    return false;
}

bool LiteralMatcher::checkForward(std::size_t mark, Conflict &conflict)
{
    for (const std::size_t end = m_trail.size(); mark < end; ++mark) {
        const int variable = m_trail[mark];
        for (const int position : m_literalsOf[variable]) {
            Literal &literal = m_literals[position];
            if (!literal.isOnAgenda && !literal.isDropped && hasMoved(variable)) {
                literal.isOnAgenda = true;
                literal.image = none;
                m_agenda.push_back(position);
            }
            if (!literal.isOnAgenda || literal.image != none)
                continue;
            m_recounted.emplace_back(position, literal.candidates);
            literal.candidates = countCandidates(literal);
            if (literal.candidates == 0) {
                ++literal.failures;
                conflict.clear();
                blame(literal, conflict);
                return false;
            }
        }
    }
    return true;
}

} // namespace meno

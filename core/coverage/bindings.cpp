#include "core/coverage/bindings.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <bit>
#include <utility>

namespace meno {
namespace {

/// For a literal that has one new variable twice: the rows that agree on it, with each variable once.
Rows withRepeatsMerged(Rows rows, const std::vector<int> &firstColumns, std::vector<Symbol> &storage)
{
    storage.clear();
    int count = 0;
    const std::vector<int> columns = indices(firstColumns.size());
    for (const Symbol *row = rows.first; rows.count-- > 0; row += columns.size()) {
        if (!std::ranges::all_of(columns, [&](int column) { return row[column] == row[firstColumns[column]]; }))
            continue;
        ++count;
        for (const int column : columns) {
            if (firstColumns[column] == column)
                storage.push_back(row[column]);
        }
    }
    return {storage.data(), count};
}

} // namespace

Bindings::Bindings(Coverage &coverage, const Literal &head, const Cover &examples)
    : Bindings(coverage.background(), indices(head.width()), head.width())
{
    m_examples = examples;
    const ExampleTable &table = coverage.examplesFor(*head.signature);
    for (const int example : examples)
        append(m_values, table.row(example));
}

Cover Bindings::examples() const
{
    Cover distinct;
    std::ranges::unique_copy(m_examples, std::back_inserter(distinct));
    return distinct;
}

std::vector<int> Bindings::newVariablesOf(const Literal &literal) const
{
    return filtered(literal.variables(), [this](int variable) { return !binds(variable); });
}

template <typename Visit>
void Bindings::forEachTuple(const Literal &literal, const Visit &visit) const
{
    m_background->throwIfStopped();
    SlotMask bound = 0;
    std::vector<Argument> given;
    std::vector<Argument> free;
    for (int slot = 0; slot < literal.width(); ++slot) {
        const Argument argument = literal.args[slot];
        const bool isBound = !isVariable(argument) || binds(~argument);
        bound |= isBound ? slotBit(slot) : 0;
        (isBound ? given : free).push_back(argument);
    }
    const std::vector<int> firstColumns = mapped(free, [&](Argument each) { return indexOf(free, each); });
    const bool hasRepeats = firstColumns != indices(free.size());

    AnswerTable &table = m_background->table(literal.signature->procedure, bound);
    std::vector<Symbol> key(given.size());
    std::vector<Symbol> agreeing;
    for (int tuple = 0; tuple < count(); ++tuple) {
        std::ranges::transform(given, key.begin(),
                               [&](Argument each) { return isVariable(each) ? value(tuple, ~each) : each; });
        Rows rows = contains(key, noSymbol) ? Rows{} : table.rowsFor(key.data());
        if (hasRepeats)
            rows = withRepeatsMerged(rows, firstColumns, agreeing);
        if (!visit(tuple, rows))
            return;
    }
}

Bindings::Tally Bindings::tally(const Literal &literal) const
{
    Tally tally;
    int last = -1;
    forEachTuple(literal, [&](int tuple, Rows rows) {
        if (rows.count > 0) {
            ++tally.extended;
            tally.tuples += rows.count;
            tally.examples += std::exchange(last, m_examples[tuple]) == m_examples[tuple] ? 0 : 1;
        }
        return true;
    });
    return tally;
}

Bindings Bindings::with(const Literal &literal, int most) const
{
    return extended(literal, most, false);
}

Bindings Bindings::withOptional(const Literal &literal) const
{
    return extended(literal, INT32_MAX, true);
}

Bindings Bindings::extended(const Literal &literal, int most, bool isOptional) const
{
    Bindings result(*m_background, m_columns, m_width);
    result.m_columns.resize(variableCount({&literal}, static_cast<int>(m_columns.size())), -1);
    for (const int variable : newVariablesOf(literal))
        result.m_columns[variable] = result.m_width++;

    const std::size_t added = result.m_width - m_width;
    const std::vector<Symbol> missing(added, noSymbol);
    forEachTuple(literal, [&](int tuple, Rows rows) {
        if (rows.count == 0 && isOptional)
            rows = {missing.data(), 1};
        for (int row = 0; row < rows.count && result.count() < most; ++row) {
            result.addTupleOf(*this, tuple);
            append(result.m_values, std::span(rows.first + row * added, added));
        }
        return result.count() < most;
    });
    return result;
}

void Bindings::addTupleOf(const Bindings &other, int tuple)
{
    m_examples.push_back(other.m_examples[tuple]);
    append(m_values, std::span(other.m_values).subspan(std::size_t(tuple) * other.m_width, other.m_width));
}

Cover Bindings::examplesWith(const Literal &literal, bool isNegated) const
{
    Cover left;
    forEachTuple(literal, [&](int tuple, Rows rows) {
        if ((rows.count == 0) == isNegated && (left.empty() || left.back() != m_examples[tuple]))
            left.push_back(m_examples[tuple]);
        return true;
    });
    return left;
}

Bindings Bindings::without(const Literal &literal) const
{
    Bindings result(*m_background, m_columns, m_width);
    forEachTuple(literal, [&](int tuple, Rows rows) {
        if (rows.count == 0)
            result.addTupleOf(*this, tuple);
        return true;
    });
    return result;
}

Bindings Bindings::withAny(int variable, const std::vector<Symbol> &values) const
{
    Bindings result(*m_background, m_columns, m_width + 1);
    result.m_columns.resize(std::max<std::size_t>(m_columns.size(), variable + 1), -1);
    result.m_columns[variable] = m_width;
    for (int tuple = 0; tuple < count(); ++tuple) {
        for (const Symbol value : values) {
            result.addTupleOf(*this, tuple);
            result.m_values.push_back(value);
        }
    }
    return result;
}

Bindings Bindings::where(const std::function<bool(int)> &keeps) const
{
    Bindings result(*m_background, m_columns, m_width);
    for (int tuple = 0; tuple < count(); ++tuple) {
        if (keeps(tuple))
            result.addTupleOf(*this, tuple);
    }
    return result;
}

std::vector<int> Bindings::columnsOf(const std::vector<int> &variables) const
{
    std::vector<int> columns;
    columns.reserve(m_width);
    for (const int variable : variables) {
        if (binds(variable) && !contains(columns, m_columns[variable]))
            columns.push_back(m_columns[variable]);
    }
    return columns;
}

template <typename Visit>
void Bindings::forEachDistinct(const std::vector<int> &columns, const Visit &visit) const
{
    const auto rowOf = [this](int tuple) { return m_values.data() + std::size_t(tuple) * m_width; };
    std::vector<int> buckets(std::bit_ceil(2 * m_examples.size()), -1);
    const std::size_t mask = buckets.size() - 1;
    for (int tuple = 0; tuple < count(); ++tuple) {
        const Symbol *row = rowOf(tuple);
        const auto isSame = [&](int other) {
            return m_examples[other] == m_examples[tuple] &&
                   std::ranges::all_of(columns, [&](int column) { return rowOf(other)[column] == row[column]; });
        };
        std::uint64_t hash = m_examples[tuple];
        for (const int column : columns)
            hash = hash * 1'000'003 + row[column];
        std::size_t bucket = scrambled(hash) & mask;
        while (buckets[bucket] >= 0 && !isSame(buckets[bucket]))
            bucket = (bucket + 1) & mask;
        if (buckets[bucket] < 0) {
            buckets[bucket] = tuple;
            visit(tuple, row);
        }
    }
}

Bindings Bindings::keeping(const std::vector<int> &variables) const
{
    const std::vector<int> columns = columnsOf(variables);
    Bindings result(*m_background, mapped(m_columns, [&](int column) { return indexOf(columns, column); }),
                    static_cast<int>(columns.size()));
    result.m_examples.reserve(m_examples.size());
    result.m_values.reserve(m_examples.size() * columns.size());
    forEachDistinct(columns, [&](int tuple, const Symbol *row) {
        result.m_examples.push_back(m_examples[tuple]);
        for (const int column : columns)
            result.m_values.push_back(row[column]);
    });
    return result;
}

int Bindings::countOfDistinct(const std::vector<int> &variables) const
{
    int distinct = 0;
    forEachDistinct(columnsOf(variables), [&](int, const Symbol *) { ++distinct; });
    return distinct;
}

std::uint64_t Bindings::hashOf(int tuple, const std::vector<int> &variables) const
{
    std::uint64_t hash = scrambled(m_examples[tuple] + 1);
    for (const int variable : variables)
        hash = combined(hash, binds(variable) ? value(tuple, variable) : noSymbol);
    return hash;
}

std::uint64_t Bindings::fingerprint(const std::vector<int> &variables) const
{
    std::uint64_t sum = 0;
    for (int tuple = 0; tuple < count(); ++tuple)
        sum += hashOf(tuple, variables);
    return sum;
}

} // namespace meno

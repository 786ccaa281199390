#include "core/coverage/bindings.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <array>
#include <bit>
#include <utility>

namespace meno {
namespace {

/// For a literal that has one new variable twice: the rows that agree on it, with each variable once.
Rows withRepeatsMerged(Rows rows, std::span<const int> firstColumns, std::vector<Symbol> &storage)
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
    // A search calls this for each literal that it tries, often on a few tuples, so nothing is allocated.
    // NOLINTBEGIN(*-member-init)
    std::array<Symbol, maxSlots> key;
    std::array<std::array<int, 2>, maxSlots> sources; // A place in the key, and the column that fills it.
    std::array<int, maxSlots> firstColumns;
    std::array<Argument, maxSlots> free;
    // NOLINTEND(*-member-init)
    key[0] = 0;
    SlotMask bound = 0;
    std::size_t sourceCount = 0;
    int freeCount = 0;
    bool hasRepeats = false;
    for (int slot = 0; slot < literal.width(); ++slot) {
        const Argument argument = literal.args[slot];
        if (isVariable(argument) && !binds(~argument)) {
            free[freeCount] = argument;
            firstColumns[freeCount] = indexOf(std::span(free.data(), freeCount + 1), argument);
            hasRepeats = hasRepeats || firstColumns[freeCount] != freeCount;
            ++freeCount;
            continue;
        }
        bound |= slotBit(slot);
        key[slot - freeCount] = argument;
        if (isVariable(argument))
            sources[sourceCount++] = {slot - freeCount, m_columns[~argument]};
    }

    AnswerTable &table = m_background->table(literal.signature->procedure, bound);
    std::vector<Symbol> agreeing;
    const Symbol *own = m_values.data();
    for (int tuple = 0; tuple < count(); ++tuple, own += m_width) {
        bool isWhole = true;
        for (const auto &[place, column] : std::span(sources.data(), sourceCount)) {
            key[place] = own[column];
            isWhole = isWhole && own[column] != noSymbol;
        }
        Rows rows = isWhole ? table.rowsFor(key.data()) : Rows{};
        if (hasRepeats)
            rows = withRepeatsMerged(rows, std::span(firstColumns.data(), freeCount), agreeing);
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

bool Bindings::anyExtends(const Literal &literal) const
{
    bool isFound = false;
    forEachTuple(literal, [&](int, Rows rows) {
        isFound = rows.count > 0;
        return !isFound;
    });
    return isFound;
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
    // The tuples that stay mostly come in runs.
    for (int first = 0, end = 0; first < count(); first = ++end) {
        while (end < count() && keeps(end))
            ++end;
        const std::size_t length = end - first;
        append(result.m_examples, std::span(m_examples).subspan(first, length));
        append(result.m_values, std::span(m_values).subspan(std::size_t(first) * m_width, length * m_width));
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

/// Adds tuples to empty bindings, each once. Those of one example must come together.
class Bindings::Collector
{
public:
    explicit Collector(Bindings &result) : m_result(result), m_width(result.m_width) {}
    ~Collector() { m_result.m_values.resize(m_result.m_examples.size() * m_width); }
    Collector(const Collector &) = delete;
    Collector &operator=(const Collector &) = delete;

    /// Where to write the values of the next tuple.
    Symbol *next()
    {
        const std::size_t used = m_result.m_examples.size() * m_width;
        if (m_result.m_values.size() < used + m_width)
            m_result.m_values.resize(2 * used + 16 * m_width);
        return m_result.m_values.data() + used;
    }

    void take(int example)
    {
        const int tuple = m_result.count();
        if (tuple == 0 || m_result.m_examples.back() != example)
            m_first = tuple;
        if (tuple - m_first < fewTuples ? isNewAmongFew(tuple) : isNewAmongMany(tuple))
            m_result.m_examples.push_back(example);
    }

private:
    static constexpr int fewTuples = 8;

    const Symbol *rowOf(int tuple) const { return m_result.m_values.data() + tuple * m_width; }

    bool areSame(int tuple, int other) const
    {
        // From the end, where the newest variables are.
        const Symbol *own = rowOf(tuple);
        const Symbol *theirs = rowOf(other);
        std::size_t left = m_width;
        while (left > 0 && own[left - 1] == theirs[left - 1])
            --left;
        return left == 0;
    }

    bool isNewAmongFew(int tuple) const
    {
        int other = m_first;
        while (other < tuple && !areSame(tuple, other))
            ++other;
        return other == tuple;
    }

    bool isNewAmongMany(int tuple)
    {
        if (const std::size_t size = tuple - m_first; 2 * size >= m_buckets.size()) {
            m_buckets.assign(std::bit_ceil(8 * size), -1);
            m_hashed = 0;
        }
        for (m_hashed = std::max(m_hashed, m_first); m_hashed < tuple; ++m_hashed)
            bucketOf(m_hashed) = m_hashed;
        int &bucket = bucketOf(tuple);
        if (bucket >= m_first)
            return false;
        bucket = m_hashed++;
        return true;
    }

    /// One that holds a tuple of an earlier example is as good as empty.
    int &bucketOf(int tuple)
    {
        std::uint64_t hash = 0;
        for (const Symbol value : std::span(rowOf(tuple), m_width))
            hash = (hash + value) * 0x9e3779b97f4a7c15U;
        for (hash >>= 32U;; ++hash) {
            int &bucket = m_buckets[hash & (m_buckets.size() - 1)];
            if (bucket < m_first || areSame(tuple, bucket))
                return bucket;
        }
    }

    Bindings &m_result;
    std::size_t m_width;
    int m_first = 0; ///< Of the example's tuples.
    int m_hashed = 0;
    std::vector<int> m_buckets;
};

Bindings Bindings::keeping(const std::vector<int> &variables) const
{
    const std::vector<int> columns = columnsOf(variables);
    Bindings result(*m_background, mapped(m_columns, [&](int column) { return indexOf(columns, column); }),
                    static_cast<int>(columns.size()));
    {
        Collector collector(result);
        const Symbol *row = m_values.data();
        for (const int example : m_examples) {
            std::ranges::transform(columns, collector.next(), [row](int column) { return row[column]; });
            collector.take(example);
            row += m_width;
        }
    }
    return result;
}

Bindings Bindings::joined(const Literal &literal, const std::vector<int> &kept, int most) const
{
    const std::vector<int> columns = columnsOf(kept);
    Bindings result(*m_background, mapped(m_columns, [&](int column) { return indexOf(columns, column); }),
                    static_cast<int>(columns.size()));
    result.m_columns.resize(variableCount({&literal}, static_cast<int>(m_columns.size())), -1);
    const std::vector<int> fresh = newVariablesOf(literal);
    const std::vector<int> cells =
        filtered(indices(fresh.size()), [&](int cell) { return contains(kept, fresh[cell]); });
    for (const int cell : cells)
        result.m_columns[fresh[cell]] = result.m_width++;
    {
        Collector collector(result);
        forEachTuple(literal, [&](int tuple, Rows rows) {
            const Symbol *own = m_values.data() + std::size_t(tuple) * m_width;
            const Symbol *row = rows.first;
            for (int left = cells.empty() ? std::min(rows.count, 1) : rows.count; left > 0;
                 --left, row += fresh.size()) {
                Symbol *rest =
                    std::ranges::transform(columns, collector.next(), [own](int each) { return own[each]; }).out;
                std::ranges::transform(cells, rest, [row](int cell) { return row[cell]; });
                collector.take(m_examples[tuple]);
            }
            return result.count() < most;
        });
    }
    return result;
}

int Bindings::countOfDistinct(const std::vector<int> &variables) const
{
    return std::ssize(columnsOf(variables)) == m_width ? count() : keeping(variables).count();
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

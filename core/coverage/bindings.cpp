#include "core/coverage/bindings.h"

#include "core/base/ranges.h"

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
            result.m_examples.push_back(m_examples[tuple]);
            append(result.m_values, std::span(m_values).subspan(std::size_t(tuple) * m_width, m_width));
            append(result.m_values, std::span(rows.first + row * added, added));
        }
        return result.count() < most;
    });
    return result;
}

} // namespace meno

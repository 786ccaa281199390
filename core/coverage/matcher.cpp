#include "core/coverage/matcher.h"

#include "core/base/ranges.h"

#include <array>
#include <bit>
#include <cmath>

namespace meno {

class Matcher::Planner
{
public:
    Planner(Matcher &matcher, const Body &body, int headWidth)
        : m_matcher(matcher), m_background(*matcher.m_background), m_body(body), m_bound(variableCount(body, headWidth))
    {
        std::fill_n(m_bound.begin(), headWidth, 1);
        matcher.m_values.resize(m_bound.size());
        if (!std::ranges::all_of(body, [&](const Literal *literal) { return isStored(*literal); }))
            m_given = givenSlots(body, headWidth);
    }

    void planParts(Body rest)
    {
        std::vector<Body> parts;
        while (!rest.empty())
            parts.push_back(takeLinked(rest, [this](int variable) { return !m_bound[variable]; }));
        std::ranges::stable_sort(parts, {}, &Body::size);
        for (Body &part : parts)
            plan(std::move(part));
    }

private:
    void plan(Body part)
    {
        const auto next = std::ranges::min_element(part, {}, [this](const Literal *each) { return costOf(*each); });
        const Literal &literal = **next;
        part.erase(next);
        const std::size_t index = m_matcher.m_steps.size();
        addStep(literal, part.empty());
        planParts(std::move(part));
        m_matcher.m_steps[index].end = static_cast<int>(m_matcher.m_steps.size());
    }

    void addStep(const Literal &literal, bool isLast)
    {
        const SlotMask key = isStored(literal) ? boundSlots(literal) : givenTo(literal);
        Step step{nullptr, nullptr, static_cast<int>(m_matcher.m_cells.size()), 0};
        for (int slot = 0; slot < literal.width(); ++slot) {
            if (hasSlot(key, slot))
                m_matcher.m_cells.push_back(cellOf(literal.args[slot]));
        }
        for (int slot = 0, column = 0; slot < literal.width(); ++slot) {
            if (hasSlot(key, slot))
                continue;
            const int variable = ~literal.args[slot];
            m_matcher.m_cells.push_back(variable);
            step.tests |= m_bound[variable] ? slotBit(column) : 0;
            m_bound[variable] = 1;
            ++column;
        }
        step.table = &m_background.table(literal.signature->procedure, key, 1);
        if (!isStored(literal) && step.table->rowWidth() > 0 && (!isLast || step.tests != 0))
            step.rest = &m_background.table(literal.signature->procedure, key);
        m_matcher.m_steps.push_back(step);
    }

    int cellOf(Argument argument)
    {
        if (isVariable(argument))
            return ~argument;
        m_matcher.m_values.push_back(argument);
        return static_cast<int>(m_matcher.m_values.size()) - 1;
    }

    double costOf(const Literal &literal) const
    {
        constexpr double rulesFanOut = 3;
        const SlotMask bound = boundSlots(literal);
        const bool isTest = std::popcount(bound) == literal.width();
        if (isStored(literal))
            return isTest ? 0 : m_background.table(literal.signature->procedure, bound).fanOut();
        if ((givenTo(literal) & ~bound) != 0)
            return INFINITY;
        return isTest ? 0.5 : rulesFanOut;
    }

    SlotMask boundSlots(const Literal &literal) const
    {
        SlotMask bound = 0;
        for (int slot = 0; slot < literal.width(); ++slot)
            bound |= !isVariable(literal.args[slot]) || m_bound[~literal.args[slot]] ? slotBit(slot) : 0;
        return bound;
    }

    bool isStored(const Literal &literal) const { return m_background.isStored(literal.signature->procedure); }
    SlotMask givenTo(const Literal &literal) const { return m_given[indexOf(m_body, &literal)]; }

    Matcher &m_matcher;
    Background &m_background;
    const Body &m_body;
    std::vector<char> m_bound;
    std::vector<SlotMask> m_given;
};

Matcher::Matcher(Background &background, const Body &body, int headWidth) : m_background(&background)
{
    m_steps.reserve(body.size());
    m_cells.reserve(body.size() * 4);
    Planner(*this, body, headWidth).planParts(body);
}

std::optional<bool> Matcher::holdsFor(std::span<const Symbol> head, std::int64_t effort)
{
    std::ranges::copy(head, m_values.begin());
    m_effort = effort;
    for (int index = 0; index < std::ssize(m_steps); index = m_steps[index].end) {
        if (!solve(index))
            return m_effort < 0 ? std::nullopt : std::optional(false);
    }
    return true;
}

inline bool Matcher::solve(int index)
{
    const Step &step = m_steps[index];
    std::array<Symbol, maxSlots> key; // NOLINT(*-member-init): zeroing it would cost more than the lookup.
    key[0] = 0;
    for (int column = 0; column < step.table->keyWidth(); ++column)
        key[column] = m_values[m_cells[step.cells + column]];
    const Rows rows = step.table->rowsFor(key.data());
    if (rows.count == 0)
        return false;
    if (solveWithAny(index, rows))
        return true;
    if (!step.rest)
        return false;
    const Rows all = step.rest->rowsFor(key.data());
    return solveWithAny(index, {all.first + step.rest->rowWidth(), all.count - 1});
}

bool Matcher::solveWithAny(int index, Rows rows)
{
    constexpr std::int64_t rowsBetweenPolls = 1 << 16;
    const Step &step = m_steps[index];
    const int rowWidth = step.table->rowWidth();
    const int *cells = m_cells.data() + step.cells + step.table->keyWidth();
    Symbol *values = m_values.data();
    auto [row, count] = rows;
    for (; count > 0 && --m_effort >= 0; --count, row += rowWidth) {
        if (m_effort % rowsBetweenPolls == 0)
            m_background->throwIfStopped();
        int column = 0;
        for (; column < rowWidth && (!hasSlot(step.tests, column) || values[cells[column]] == row[column]); ++column)
            values[cells[column]] = row[column];
        if (column < rowWidth)
            continue;
        int next = index + 1;
        while (next < step.end && solve(next))
            next = m_steps[next].end;
        if (next == step.end)
            return true;
    }
    return false;
}

std::vector<SlotMask> givenSlots(const Body &body, int headWidth)
{
    std::vector<SlotMask> given(body.size());
    for (auto literal = body.begin(); literal != body.end(); ++literal) {
        for (int slot = 0; slot < (*literal)->width(); ++slot) {
            const Argument argument = (*literal)->args[slot];
            const auto binds = [&](const Literal *earlier) { return contains(earlier->args, argument); };
            if (!isVariable(argument) || ~argument < headWidth || std::any_of(body.begin(), literal, binds))
                given[literal - body.begin()] |= slotBit(slot);
        }
    }
    return given;
}

} // namespace meno

#include "core/blocks/spans.h"

#include "core/base/ranges.h"

#include <cmath>

namespace meno::blocks {
namespace {

using Link = Scheme::Link;
using enum Link::Kind;

bool isZero(double value)
{
    return std::abs(value) < 1e-6;
}

/// Kept in reduced row echelon form. An equation that follows from the earlier ones, or contradicts them, is refused.
class Equations
{
public:
    Equations(const Scheme &scheme, int axis) : m_parts(static_cast<int>(scheme.members.size()))
    {
        for (const int part : indices(m_parts)) {
            if (scheme.members[part].isThin(axis))
                setSize(part, 1);
        }
        const auto along =
            filtered(scheme.links, [&](const Link &l) { return l.axis == axis && l.kind != Interlocks; });
        for (const Link &link : scheme.links) {
            const auto own = std::ranges::find_if(along, [&](const Link &each) {
                return std::minmax(each.part, each.other) == std::minmax(link.part, link.other);
            });
            add(own != along.end() ? *own : Link{Starts, axis, link.part, link.other});
        }
    }

    bool setSize(int part, double size) { return add({{sizeOf(part), 1}}, size); }

    /// What is still open gets a plain value.
    std::vector<Span> solved() const
    {
        constexpr double usualSize = 2;
        Equations all = *this;
        for (const int part : indices(m_parts))
            all.setSize(part, usualSize);
        for (const int part : indices(m_parts))
            all.add({{part, 1}}, 0);
        std::vector<Span> spans = mapped(indices(m_parts), [&](int part) {
            return Span{all.m_rows[part].back(), std::max(all.m_rows[sizeOf(part)].back(), 1.0)};
        });
        const double first = std::ranges::min(spans, {}, &Span::start).start;
        for (Span &span : spans)
            span.start -= first;
        return spans;
    }

private:
    using Row = std::vector<double>; ///< The starts, the sizes, and last the constant.

    int sizeOf(int part) const { return m_parts + part; }

    void add(const Link &link)
    {
        const double share = link.kind == Ends ? 1 : link.kind == Centred ? 0.5 : 0;
        add({{link.part, 1},
             {sizeOf(link.part), share},
             {link.other, -1},
             {sizeOf(link.other), link.kind == Follows ? -1 : -share}},
            link.kind == Inset ? link.amount : 0);
    }

    bool add(std::initializer_list<std::pair<int, double>> terms, double constant)
    {
        Row row(sizeOf(m_parts));
        for (const auto &[unknown, factor] : terms)
            row[unknown] += factor;
        row.push_back(constant);
        for (const auto &[pivot, earlier] : m_rows)
            eliminate(row, pivot, earlier);
        const auto leading = std::find_if_not(row.begin(), row.end() - 1, isZero);
        if (leading == row.end() - 1)
            return false;
        const int pivot = static_cast<int>(leading - row.begin());
        row = mapped(row, [scale = *leading](double value) { return value / scale; });
        for (auto &[other, earlier] : m_rows)
            eliminate(earlier, pivot, row);
        m_rows[pivot] = std::move(row);
        return true;
    }

    static void eliminate(Row &row, int pivot, const Row &by)
    {
        const double factor = row[pivot];
        for (std::size_t column = 0; factor != 0 && column < row.size(); ++column)
            row[column] -= factor * by[column];
    }

    int m_parts;
    std::map<int, Row> m_rows; ///< By pivot.
};

/// Gives the equations the sizes that the scheme has, and returns the members whose size was news.
std::vector<int> addSizes(Equations &equations, const Scheme &scheme, int axis)
{
    std::vector<int> order = indices(scheme.members.size());
    std::ranges::stable_partition(order, [&](int part) { return scheme.members[part].isKnownConcept(); });
    return filtered(order, [&](int part) {
        const std::optional<int> size = scheme.members[part].sizes[axis];
        return size && equations.setSize(part, *size);
    });
}

/// The free parts whose sizes add up to the whole's, give or take a constant. Nothing if the whole's size is no such
/// sum, as when either of two towers may be the taller.
std::optional<std::vector<int>> summandsOf(const Scheme &scheme, int axis, const std::vector<int> &free)
{
    constexpr int far = 10 * mostBlocks;
    const auto growthWith = [&](const std::vector<int> &grown) {
        Equations equations(scheme, axis);
        for (const int part : free)
            equations.setSize(part, scheme.members[part].sizes[axis].value_or(1) + (contains(grown, part) ? far : 0));
        return extentOf(equations.solved()) - scheme.sizes[axis].value_or(0);
    };
    std::vector<int> summands;
    for (const int part : free) {
        const double growth = growthWith({part});
        if (isZero(growth - far))
            summands.push_back(part);
        else if (!isZero(growth))
            return std::nullopt;
    }
    return isZero(growthWith(free) - far * static_cast<double>(summands.size())) ? std::optional(summands)
                                                                                 : std::nullopt;
}

} // namespace

std::vector<Span> spansOf(const Scheme &scheme, int axis)
{
    Equations equations(scheme, axis);
    addSizes(equations, scheme, axis);
    const int wanted = scheme.sizes[axis].value_or(0);
    for (const int part : indices(scheme.members.size())) {
        for (int size = wanted; size > 0; --size) {
            Equations trial = equations;
            if (!trial.setSize(part, size))
                break;
            if (std::vector<Span> spans = trial.solved(); isZero(extentOf(spans) - wanted))
                return spans;
        }
    }
    return equations.solved();
}

double extentOf(const std::vector<Span> &spans)
{
    return std::ranges::max(mapped(spans, [](const Span &span) { return span.start + span.size; }));
}

Scheme withoutImpliedSizes(Scheme scheme)
{
    for (const int axis : axes) {
        Equations equations(scheme, axis);
        std::vector<int> kept = addSizes(equations, scheme, axis);
        if (const auto summands = summandsOf(scheme, axis, kept); summands && summands->empty())
            scheme.sizes[axis].reset();
        else if (summands)
            std::erase(kept, summands->back());
        // A known concept keeps its sizes, which are what it is built from.
        for (const int part : indices(scheme.members.size())) {
            if (!contains(kept, part) && !scheme.members[part].isKnownConcept())
                scheme.members[part].sizes[axis].reset();
        }
    }
    return scheme;
}

} // namespace meno::blocks

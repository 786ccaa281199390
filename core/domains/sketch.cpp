#include "core/domains/sketch.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"

#include <cmath>
#include <span>

namespace meno {
namespace {

using plane::Bounds;

Bounds boundsOf(std::span<const Piece> pieces)
{
    Bounds bounds = Bounds::of(pieces.front().outline);
    for (const Piece &piece : pieces)
        bounds = bounds.united(Bounds::of(piece.outline));
    return bounds;
}

/// To three decimals, which keeps files short and the same on every platform.
void move(std::span<Piece> pieces, Spot shift)
{
    const auto rounded = [](double value) { return std::round(value * 1000) / 1000 + 0.0; };
    for (Piece &piece : pieces) {
        for (Spot &spot : piece.outline)
            spot = {rounded(spot.x + shift.x), rounded(spot.y + shift.y)};
    }
}

void setOut(const std::vector<std::span<Piece>> &groups, double gap)
{
    const std::vector<Bounds> bounds = mapped(groups, boundsOf);
    double area = 0;
    for (const Bounds &each : bounds)
        area += (each.right - each.left + gap) * (each.top - each.bottom + gap);
    const double pageWidth = std::sqrt(area * 1.6);

    double ceiling = 0;
    for (std::size_t first = 0, end = 0; first < groups.size(); first = end) {
        std::vector<double> lefts;
        Bounds line = bounds[first];
        for (double x = 0; end < groups.size() && x + (bounds[end].right - bounds[end].left) / 2 <= pageWidth; ++end) {
            lefts.push_back(x);
            x += bounds[end].right - bounds[end].left + gap;
            line = line.united(bounds[end]);
        }
        if (end == first) {
            lefts.push_back(0);
            ++end;
        }
        // Whole steps keep on the grid what was drawn on it.
        const double baseline = std::floor((ceiling - line.top) / gap * 2) * gap / 2;
        for (std::size_t i = first; i < end; ++i)
            move(groups[i], {std::round((lefts[i - first] - bounds[i].left) / gap * 4) * gap / 4, baseline});
        ceiling = baseline + line.bottom - gap;
    }
}

} // namespace

Sketch::Sketch(const GeneratorSettings &settings, Work work)
    : m_settings(settings), m_work(std::move(work)), m_random(settings.seed)
{
    const int usualSize = between(25, 125);
    if (m_settings.size == 0)
        m_settings.size = usualSize;
}

bool Sketch::isNoisy()
{
    constexpr int steps = 1'000'000;
    return between(1, steps) <= m_settings.noise * steps;
}

Sketch::Flaw Sketch::drawFlaw()
{
    return isNoisy() ? oneOf({Flaw::Missing, Flaw::WrongType, Flaw::OpenJoint}) : Flaw::None;
}

void Sketch::fill(double gap, const std::function<void()> &drawGroup)
{
    std::vector<std::size_t> ends{0};
    while (std::ssize(m_pieces) < m_settings.size && !m_work.stopped()) {
        m_work.progress(phrase("domains", "Drawing"), static_cast<double>(m_pieces.size()) / m_settings.size);
        drawGroup();
        ends.push_back(m_pieces.size());
    }
    std::vector<std::span<Piece>> groups;
    for (std::size_t i = 1; i < ends.size(); ++i)
        groups.push_back(std::span(m_pieces).subspan(ends[i - 1], ends[i] - ends[i - 1]));
    setOut(groups, gap);
}

Term Sketch::add(Stroke stroke)
{
    Term object = atom(stroke.type + std::to_string(++m_countOfType[stroke.type]));
    m_pieces.push_back({object, std::move(stroke.type), std::move(stroke.outline)});
    return object;
}

LabelledInstance Sketch::addRing(const std::string &label, std::vector<Stroke> strokes, void (*retype)(Stroke &),
                                 int spared, const Terms &shared)
{
    const Flaw flaw = drawFlaw();
    const auto victim = strokes.begin() + between(spared, static_cast<int>(strokes.size()) - 1);
    if (flaw == Flaw::Missing) {
        strokes.erase(victim);
    } else if (flaw == Flaw::WrongType) {
        retype(*victim);
    } else if (flaw == Flaw::OpenJoint) {
        const Spot start = victim->outline.front();
        for (Spot &spot : victim->outline)
            spot = plane::plus(start, plane::times(plane::minus(spot, start), 0.75));
    }
    LabelledInstance instance{label, shared, flaw != Flaw::None};
    for (std::size_t i = shared.size(); i < strokes.size(); ++i)
        instance.objects.push_back(add(std::move(strokes[i])));
    this->label(instance);
    return instance;
}

void Sketch::label(LabelledInstance instance)
{
    sortUnique(instance.objects);
    m_truth.push_back(std::move(instance));
}

std::vector<std::pair<int, int>> relatedInstances(const std::vector<LabelledInstance> &truth, const Terms &facts,
                                                  const std::string &firstLabel, const std::string &relation,
                                                  const std::string &secondLabel)
{
    const auto ownersOf = [&](const std::string &label) {
        std::unordered_map<Term, int, TermHash> owners;
        for (const int i : indices(truth.size())) {
            for (const Term &object : truth[i].label == label && !truth[i].damaged ? truth[i].objects : Terms())
                owners[object] = i;
        }
        return owners;
    };
    const auto firsts = ownersOf(firstLabel);
    const auto seconds = ownersOf(secondLabel);
    std::vector<std::pair<int, int>> pairs;
    for (const Term &fact : facts) {
        if (!fact.is(relation, 2))
            continue;
        const auto first = firsts.find(fact.args[0]);
        const auto second = seconds.find(fact.args[1]);
        if (first != firsts.end() && second != seconds.end() && first->second != second->second)
            pairs.emplace_back(first->second, second->second);
    }
    sortUnique(pairs);
    return pairs;
}

} // namespace meno

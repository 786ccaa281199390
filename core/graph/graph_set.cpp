#include "core/graph/graph_set.h"

#include "core/base/ranges.h"

#include <array>
#include <charconv>
#include <cmath>

namespace meno {

Label GraphSet::labelFor(const std::string &text)
{
    if (!contains(labels, text))
        labels.push_back(text);
    return indexOf(labels, text);
}

Graph GraphSet::inOwnLabels(Graph other, const std::vector<std::string> &theirs)
{
    for (Label &label : other.vertices)
        label = labelFor(theirs[label]);
    for (Edge &edge : other.edges)
        edge.label = labelFor(theirs[edge.label]);
    return other;
}

std::string canonicalLabel(std::string_view text)
{
    constexpr double largestExact = 1e15; // Longer numbers are identifiers, whose last digits matter.
    const bool isHex = text.starts_with("0x") || text.starts_with("0X");
    const std::string_view digits = text.substr(isHex ? 2 : text.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, failure] = std::from_chars(digits.begin(), digits.end(), value,
                                                isHex ? std::chars_format::hex : std::chars_format::general);
    if (failure != std::errc() || end != digits.end() || !std::isfinite(value) || std::abs(value) >= largestExact)
        return std::string(text);
    if (value == std::trunc(value))
        return std::to_string(std::llround(value));
    std::array<char, 32> buffer{};
    return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value).ptr};
}

} // namespace meno

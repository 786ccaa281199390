#pragma once

#include <algorithm>
#include <functional>
#include <numeric>
#include <string>
#include <vector>

namespace meno {

/// The position of `value` in `range`, or -1.
template <typename Range, typename Value>
int indexOf(const Range &range, const Value &value)
{
    const auto found = std::find(std::begin(range), std::end(range), value);
    return found == std::end(range) ? -1 : static_cast<int>(std::distance(std::begin(range), found));
}

template <typename Range, typename Value>
bool contains(const Range &range, const Value &value)
{
    return indexOf(range, value) >= 0;
}

template <typename Range, typename Function>
auto mapped(const Range &range, const Function &function)
{
    std::vector<std::decay_t<std::invoke_result_t<Function, decltype(*std::begin(range))>>> result;
    result.reserve(std::size(range));
    for (const auto &element : range)
        result.push_back(std::invoke(function, element));
    return result;
}

template <typename T, typename Predicate>
std::vector<T> filtered(std::vector<T> elements, const Predicate &keep)
{
    std::erase_if(elements, [&](const T &element) { return !std::invoke(keep, element); });
    return elements;
}

template <typename T, typename Range>
void append(std::vector<T> &target, const Range &more)
{
    target.insert(target.end(), std::begin(more), std::end(more));
}

template <typename T>
void sortUnique(std::vector<T> &elements)
{
    std::sort(elements.begin(), elements.end());
    elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
}

/// 0, 1, …, count - 1.
inline std::vector<int> indices(std::size_t count)
{
    std::vector<int> result(count);
    std::iota(result.begin(), result.end(), 0);
    return result;
}

inline std::string joined(const std::vector<std::string> &pieces, std::string_view separator)
{
    std::string result;
    for (std::size_t i = 0; i < pieces.size(); ++i)
        result.append(i == 0 ? "" : separator).append(pieces[i]);
    return result;
}

} // namespace meno

#pragma once

#include <array>
#include <charconv>
#include <optional>
#include <string>

namespace meno {

/// Nothing unless the whole word is a number, as C writes them.
template <typename Number>
std::optional<Number> numberIn(std::string_view word)
{
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    Number number{};
    const auto [end, fault] = std::from_chars(word.data(), word.data() + word.size(), number);
    return fault == std::errc() && end == word.data() + word.size() ? std::optional(number) : std::nullopt;
}

/// The fewest digits that are read back as the same number.
template <typename Number>
std::string shortestText(Number number)
{
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

} // namespace meno

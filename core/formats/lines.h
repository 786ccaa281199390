#pragma once

#include <algorithm>
#include <string>

namespace meno {

/// Calls `visit(line, number)`, counting from 1.
template <typename Visit>
void forEachLine(std::string_view text, const Visit &visit)
{
    int number = 0;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        visit(text.substr(start, end - start), ++number);
        start = end + 1;
    }
}

/// Without the blanks at its ends, among them the no-break and zero-width spaces that pasted text brings.
inline std::string_view trimmed(std::string_view text)
{
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : {" ", "\t", "\n", "\u00a0", "\u200b"}) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

/// Takes the next word off the front of `rest`. Empty if there is none.
inline std::string_view takeWord(std::string_view &rest, std::string_view separators = " \t")
{
    rest.remove_prefix(std::min(rest.find_first_not_of(separators), rest.size()));
    const std::string_view word = rest.substr(0, rest.find_first_of(separators));
    rest.remove_prefix(word.size());
    return word;
}

/// For keywords and suffixes: only ASCII letters change.
inline std::string lowered(std::string_view text)
{
    std::string result(text);
    for (char &c : result)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

/// As much of a user's text as a message should quote.
inline std::string excerpt(std::string_view text)
{
    return std::string(text.substr(0, 40));
}

} // namespace meno

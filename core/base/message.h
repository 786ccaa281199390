#pragma once

#include <concepts>
#include <exception>
#include <functional>
#include <string>
#include <vector>

namespace meno {

/// Words for a person, kept as a template and its arguments so that the layers above can translate them.
struct Message
{
    std::string context;
    std::string text; ///< English, with %1 to %9 for the arguments.
    std::vector<std::string> arguments;

    [[nodiscard]] Message arg(std::string value) const;
    [[nodiscard]] Message arg(std::integral auto value) const { return arg(std::to_string(value)); }

    /// Fills `wording` in one pass, so that a "%2" in a user's text stays as it is.
    std::string filledInto(const std::string &wording) const;
    std::string english() const { return filledInto(text); }

    bool operator==(const Message &) const = default;
};

/// Marks a template for lupdate, which needs both arguments to be literals.
Message phrase(const char *context, const char *text);

struct Place
{
    std::string file;
    int line = 0; ///< From 1; 0 when the whole file is meant.
};

/// What went wrong or deserves attention, where, and what to do about it.
struct Diagnostic
{
    Place place;
    Message cause;
    Message remedy;
};

using Warn = std::function<void(const Diagnostic &)>;

/// Carries a diagnostic out of work that cannot go on.
class Error : public std::exception
{
public:
    Error(Place place, Message cause, Message remedy = {});

    const Diagnostic &diagnostic() const { return m_diagnostic; }
    const char *what() const noexcept override { return m_english.c_str(); }

private:
    Diagnostic m_diagnostic;
    std::string m_english;
};

/// For a failure that no code foresaw, such as running out of memory.
Diagnostic unexpected(const std::exception &failure);

} // namespace meno

#include "core/base/message.h"

namespace meno {

Message Message::arg(std::string value) const
{
    Message result = *this;
    result.arguments.push_back(std::move(value));
    return result;
}

std::string Message::filledInto(const std::string &wording) const
{
    std::string result;
    for (std::size_t i = 0; i < wording.size(); ++i) {
        const int slot = wording[i] == '%' && i + 1 < wording.size() ? wording[i + 1] - '1' : -1;
        if (slot >= 0 && slot < std::ssize(arguments)) {
            result += arguments[slot];
            ++i;
        } else {
            result += wording[i];
        }
    }
    return result;
}

Message phrase(const char *context, const char *text)
{
    return {context, text, {}};
}

Error::Error(Place place, Message cause, Message remedy)
    : m_diagnostic{std::move(place), std::move(cause), std::move(remedy)}, m_english(m_diagnostic.cause.english())
{}

Diagnostic unexpected(const std::exception &failure)
{
    return {{},
            phrase("base", "The work failed unexpectedly (%1). Every stored revision is safe.").arg(failure.what()),
            phrase("base", "If memory ran out, try a smaller input; otherwise please report it.")};
}

} // namespace meno

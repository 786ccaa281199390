#pragma once

#include "app/cli/console.h"
#include "core/teaching/lesson.h"
#include "sessions/change.h"

namespace meno::cli {

/// Whoever answers a lesson's questions on the command line.
class Teacher
{
public:
    struct Reply
    {
        enum class Kind : std::uint8_t { Answer, Back, Gone };

        Kind kind = Kind::Gone;
        Answer answer{};
    };

    virtual ~Teacher() = default;

    /// `stored` is the last revision that is safely in a file, if there is a file.
    virtual Reply ask(const Question &question, const Lesson &lesson, std::optional<RevisionId> stored) = 0;
    virtual void tell(const QString &note) = 0;
};

/// A person at the terminal.
std::unique_ptr<Teacher> terminalTeacher(Console &console);
/// A program that speaks JSON, one object a line.
std::unique_ptr<Teacher> stdioTeacher(Console &console);

inline QJsonValue toJson(std::optional<RevisionId> revision)
{
    return revision ? QJsonValue(*revision) : QJsonValue();
}

} // namespace meno::cli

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
        enum class Kind : std::uint8_t { Answer, Back, Change, Withdraw, Gone };

        Kind kind = Kind::Gone;
        Answer answer{};
        int place = 0; ///< Of the answer to change or withdraw, from 0.
    };

    virtual ~Teacher() = default;

    /// `stored` is the last revision that is safely in a file, if there is a file.
    virtual Reply ask(const Question &question, const Lesson &lesson, std::optional<RevisionId> stored) = 0;
    /// What it says before it is asked, if anything.
    virtual std::optional<Answer> volunteer(const Lesson & /*lesson*/) { return std::nullopt; }
    virtual void tell(const QString &note) = 0;
};

/// A person at the terminal.
std::unique_ptr<Teacher> terminalTeacher(Console &console);
/// A program that speaks JSON, one object a line.
std::unique_ptr<Teacher> stdioTeacher(Console &console);

/// The answer that strikes out these parts and literals, given as Prolog. Throws `Error` if the clause lacks one.
Answer strikingOut(const std::string &text, const Lesson &lesson);
/// The answer that the example with these values, given as `H1 = 9, W1 = 2`, is no instance. Throws `Error` likewise.
Answer markingWrong(const std::string &equations, const Lesson &lesson);
/// The cause and the remedy.
QString wordsFor(const Error &error);

inline QJsonValue toJson(std::optional<RevisionId> revision)
{
    return revision ? QJsonValue(*revision) : QJsonValue();
}

} // namespace meno::cli

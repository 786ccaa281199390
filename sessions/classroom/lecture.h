#pragma once

#include "core/base/message.h"

#include <QStringList>

#include <map>

/// What users know as Lessons. In the code a `Lesson` is a dialogue with a teacher, so these are lectures.
namespace meno::classroom {

/// A lesson file: Markdown, with inputs and runs in fenced blocks.
struct Lecture
{
    struct Input
    {
        std::string name;
        QString label;
        std::string text;
        Place place; ///< Of its first line.
    };

    struct Argument
    {
        std::vector<std::string> words; ///< Names of inputs and results, or a setting's value.
        int line = 0;
    };

    struct Run
    {
        std::string engine;
        int line = 0;
        std::map<std::string, Argument> arguments{};
        std::vector<std::string> shown{}; ///< The stages whose frames are shown; all if it is empty.
        std::string resultName{};         ///< By which later runs may take its clauses.
    };

    struct Step
    {
        QString title;
        QStringList paragraphs{}; ///< Plain text, with code between backticks.
        std::vector<Run> runs{};
    };

    std::string name;
    std::string file;
    std::string source;
    QString title{};
    QStringList summary{};
    std::vector<Input> inputs{};
    std::vector<Step> steps{};

    const Input *input(const std::string &inputName) const;
    /// Messages about the new text name `origin` as its file. Throws `Error` if there is no such input.
    void replaceInput(const std::string &inputName, std::string text, const std::string &origin);
};

/// Checks all that can be checked without running it. Throws `Error`.
Lecture readLecture(const std::string &file, const std::string &source);

} // namespace meno::classroom

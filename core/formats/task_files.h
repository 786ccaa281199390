#pragma once

#include "core/prolog/reader.h"

#include <deque>

namespace meno {

/// The files of one task: those on the disk, or else those that a session kept.
class TaskFiles
{
public:
    explicit TaskFiles(Warn warn) : m_warn(std::move(warn)) {}
    explicit TaskFiles(std::vector<prolog::Source> kept);

    /// Null if there is no such file. It stays valid as more are opened. Throws `Error` if it cannot be read.
    const prolog::Source *open(const std::string &path);
    /// In the order in which they were first opened.
    std::vector<prolog::Source> take();

private:
    std::deque<prolog::Source> m_opened;
    Warn m_warn;
    bool m_onDisk = true;
};

/// Whether the first argument of `pos/1`, `neg/1` or GILPS's `example/2,3` is true. Nothing for any other fact.
std::optional<bool> labelOf(const Term &fact);

/// True of `train_pos`, `train_neg`, `test_pos` and `test_neg`.
bool namesExampleFiles(const std::string &setting);

/// The path of `name`, taken from the folder that `file` is in.
std::string pathBeside(const std::string &file, const std::string &name);

/// Whether this is the bias or the examples of a Popper folder.
bool isPopperFile(const std::string &path);

/// The file at which reading starts, given a task's folder, its stem or any of its files. Throws `Error`.
std::string mainFileOfTask(const std::string &path);

/// Whether a path that could as well hold a scene holds a task.
bool isTaskPath(const std::string &path);

} // namespace meno

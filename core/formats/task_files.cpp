#include "core/formats/task_files.h"

#include "core/base/ranges.h"
#include "core/formats/text_file.h"
#include "core/prolog/scanner.h"

#include <array>
#include <filesystem>

namespace meno {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<std::string>;

bool isFile(const fs::path &path)
{
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

bool isFolder(const fs::path &path)
{
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

Paths filesEndingIn(const fs::path &folder, std::string_view ending)
{
    Paths found;
    std::error_code ignored;
    for (const fs::directory_entry &entry : fs::directory_iterator(folder.empty() ? "." : folder, ignored)) {
        const std::string name = entry.path().filename();
        if (name.ends_with(ending) && !name.starts_with('.') && isFile(entry))
            found.push_back(folder / name);
    }
    std::ranges::sort(found);
    return found;
}

/// A scene may declare modes too, but no head mode.
bool declaresTask(const Term &statement)
{
    static constexpr std::array<std::string_view, 4> declarations{"modeh", "determination", "aleph", "begin_in_pos"};
    return statement.is(":-", 1) && contains(declarations, statement.args[0].name);
}

bool isExample(const Term &statement)
{
    return labelOf(statement).has_value();
}

/// Only plain statements are looked at, so this is quick and a syntax error does not matter.
bool hasStatement(const std::string &path, const std::function<bool(const Term &)> &fits)
{
    std::string text;
    try {
        text = readTextFile(path);
    } catch (const Error &) {
        return false;
    }
    for (prolog::Scanner scanner(text); scanner.findStatement();) {
        const std::optional<Term> plain = scanner.takePlain();
        if (!plain)
            scanner.skipStatement();
        else if (fits(*plain))
            return true;
    }
    return false;
}

std::string mainFileOfPopper(const fs::path &folder)
{
    const Paths biases = filesEndingIn(folder, "bias.pl");
    if (isFile(folder / "bias.pl"))
        return folder / "bias.pl";
    return biases.size() == 1 ? fs::path(biases[0]) : folder / "exs.pl";
}

Paths tasksIn(const fs::path &folder)
{
    if (isFile(folder / "exs.pl"))
        return {mainFileOfPopper(folder)};
    if (Paths backgrounds = filesEndingIn(folder, ".b"); !backgrounds.empty())
        return backgrounds;
    // A file of examples alone is one that another consults.
    const Paths programs = filesEndingIn(folder, ".pl");
    Paths tasks = filtered(programs, [](const std::string &path) { return hasStatement(path, declaresTask); });
    return tasks.empty() ? filtered(programs, [](const std::string &path) { return hasStatement(path, isExample); })
                         : tasks;
}

bool hasAlephExtension(const fs::path &path)
{
    return path.extension() == ".b" || path.extension() == ".f" || path.extension() == ".n";
}

bool isInPopperFolder(const fs::path &path)
{
    return (isPopperFile(path) || path.filename() == "bk.pl") && isFile(path.parent_path() / "exs.pl");
}

} // namespace

TaskFiles::TaskFiles(std::vector<prolog::Source> kept)
    : m_opened(std::make_move_iterator(kept.begin()), std::make_move_iterator(kept.end())), m_onDisk(false)
{}

const prolog::Source *TaskFiles::open(const std::string &path)
{
    const std::string name = fs::path(path).lexically_normal();
    if (const auto known = std::ranges::find(m_opened, name, &prolog::Source::name); known != m_opened.end())
        return &*known;
    // The person may name a pipe, but a file may not: reading it could wait for ever.
    std::error_code ignored;
    if (!m_onDisk || !(m_opened.empty() ? fs::exists(path, ignored) : isFile(path)))
        return nullptr;
    m_opened.push_back({name, readTextFile(path, m_warn)});
    return &m_opened.back();
}

std::vector<prolog::Source> TaskFiles::take()
{
    return {std::make_move_iterator(m_opened.begin()), std::make_move_iterator(m_opened.end())};
}

std::optional<bool> labelOf(const Term &fact)
{
    if (!fact.isCompound() || !fact.args[0].isCompound())
        return std::nullopt;
    if (fact.is("pos", 1) || fact.is("neg", 1))
        return fact.name == "pos";
    if ((fact.is("example", 2) || fact.is("example", 3)) && fact.args[1].isNumber())
        return fact.args[1].value() > 0;
    return std::nullopt;
}

bool namesExampleFiles(const std::string &setting)
{
    return setting == "train_pos" || setting == "train_neg" || setting == "test_pos" || setting == "test_neg";
}

std::string pathBeside(const std::string &file, const std::string &name)
{
    return fs::path(file).parent_path() / name;
}

bool isPopperFile(const std::string &path)
{
    return path.ends_with("bias.pl") || fs::path(path).filename() == "exs.pl";
}

std::string mainFileOfTask(const std::string &path)
{
    if (!isFile(path) && isFile(path + ".b"))
        return path + ".b";
    if (isFolder(path)) {
        const Paths tasks = tasksIn(path);
        if (tasks.empty())
            throw Error({path}, phrase("formats", "This folder holds no task."),
                        phrase("formats", "It needs Aleph's NAME.b and NAME.f, or Popper's bk.pl and exs.pl."));
        if (tasks.size() > 1)
            throw Error({path}, phrase("formats", "This folder holds several tasks."),
                        phrase("formats", "Name one of them: %1.").arg(joined(tasks, ", ")));
        return tasks[0];
    }
    if (hasAlephExtension(path))
        return fs::path(path).replace_extension(".b");
    if (isInPopperFolder(path) && !path.ends_with("bias.pl"))
        return mainFileOfPopper(fs::path(path).parent_path());
    return path;
}

bool isTaskPath(const std::string &path)
{
    if (isFolder(path))
        return !tasksIn(path).empty();
    if (!isFile(path))
        return isFile(path + ".b");
    return hasAlephExtension(path) || isInPopperFolder(path) ||
           hasStatement(path, [](const Term &statement) { return declaresTask(statement) || isExample(statement); });
}

} // namespace meno

#include "tests/bench/measure.h"

#include <QFile>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>

namespace meno::bench {

Measurement measureOnce(Words command, unsigned patience, const fs::path &output)
{
    std::vector<char *> argv;
    for (std::string &word : command)
        argv.push_back(word.data());
    argv.push_back(nullptr);
    std::fflush(stdout);

    const auto start = std::chrono::steady_clock::now();
    const pid_t child = fork();
    if (child == 0) {
        alarm(patience);
        if (std::freopen(output.c_str(), "w", stdout) && std::freopen("/dev/null", "w", stderr))
            execvp(argv[0], argv.data());
        _exit(127);
    }
    int status = 0;
    rusage usage{};
    wait4(child, &status, 0, &usage);
    if (WIFEXITED(status) && WEXITSTATUS(status) != 0) {
        std::fprintf(stderr, "%s failed on %s\n", argv[0], command.back().c_str());
        std::exit(1);
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    return {elapsed.count(), static_cast<double>(usage.ru_maxrss) / 1024, WIFEXITED(status)};
}

Measurement measure(const Words &command)
{
    std::vector<Measurement> runs;
    while (runs.size() < 5)
        runs.push_back(measureOnce(command, 0));
    std::ranges::sort(runs, {}, &Measurement::seconds);
    return runs[2];
}

QByteArray outputOf(const Words &command, const fs::path &scratch)
{
    measureOnce(command, 0, scratch / "output");
    QFile file(scratch / "output");
    return file.open(QIODevice::ReadOnly) ? file.readAll().trimmed() : QByteArray();
}

std::string variable(const char *name)
{
    const char *value = std::getenv(name);
    return value ? value : "";
}

std::string menoCli()
{
    return fs::read_symlink("/proc/self/exe").replace_filename("meno-cli");
}

fs::path newScratchFolder()
{
    fs::path folder = fs::temp_directory_path() / ("meno-bench-" + std::to_string(getpid()));
    fs::create_directory(folder);
    return folder;
}

} // namespace meno::bench

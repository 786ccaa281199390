#pragma once

#include <QByteArray>

#include <filesystem>
#include <string>
#include <vector>

namespace meno::bench {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

struct Measurement
{
    double seconds = 0;
    double megabytes = 0;
    bool finished = false;
};

/// Runs a whole process, and stops it after `patience` seconds unless that is 0. Exits if it fails.
Measurement measureOnce(Words command, unsigned patience, const fs::path &output = "/dev/null");
/// The median of five runs.
Measurement measure(const Words &command);
QByteArray outputOf(const Words &command, const fs::path &scratch);

/// Of the environment; empty if it is not set.
std::string variable(const char *name);
std::string menoCli();
fs::path newScratchFolder();

} // namespace meno::bench

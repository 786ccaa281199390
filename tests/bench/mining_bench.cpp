// Times whole processes: meno-cli beside C Subdue on the same graphs, then meno-cli alone on growing ones.
//
//     MENO_DATA=FOLDER SUBDUE=PROGRAM build/bin/meno-bench [SECONDS]
//
// Without either variable, what needs it is left out. A run of the peer is stopped after SECONDS (200).

#include "core/base/random.h"
#include "tests/bench/measure.h"

#include <cmath>
#include <cstdio>
#include <fstream>

namespace {

using namespace meno::bench;

/// Copies of a pattern of six vertices and seven edges, and two loose vertices for each; then three noise edges for
/// each, between any vertices at all. Ten edges a copy.
std::string writePlanted(const fs::path &folder, int edges)
{
    const fs::path path = folder / ("planted_" + std::to_string(edges) + ".g");
    std::ofstream out(path);
    meno::Random random(1);
    const int copies = edges / 10;
    for (int vertex = 0; vertex < 8 * copies; ++vertex)
        out << "v " << vertex + 1 << " v" << (vertex % 8 < 6 ? vertex % 8 % 4 : random.between(0, 7)) << '\n';
    for (int first = 1; first < 8 * copies; first += 8) {
        for (const auto &[from, to] : {std::pair(0, 1), {1, 2}, {2, 3}, {3, 0}, {2, 4}, {4, 5}, {5, 3}})
            out << "d " << first + from << ' ' << first + to << " e" << (from + to) % 3 << '\n';
    }
    for (int noise = 0; noise < 3 * copies; ++noise)
        out << "d " << random.between(1, 8 * copies) << ' ' << random.between(1, 8 * copies) << " e"
            << random.between(0, 4) << '\n';
    return path;
}

void compareWithPeer(const std::string &meno, const fs::path &scratch, unsigned patience)
{
    const std::string peer = variable("SUBDUE");
    std::vector<std::pair<std::string, std::string>> cases{{writePlanted(scratch, 5000), "0"}};
    if (const std::string graphs = variable("MENO_DATA") + "/graphs/"; fs::exists(graphs))
        cases.insert(cases.end(), {{graphs + "MUTAG.g", "0"},
                                   {graphs + "Chemical_340.g", "0"},
                                   {graphs + "Compound_422.g", "0"},
                                   {graphs + "carbon.g", "0.3"}});

    std::puts("graph             threshold    Meno s   Subdue s     ratio");
    double logRatios = 0;
    for (const auto &[graph, threshold] : cases) {
        const Measurement ours = measure({meno, "mine", "--threshold", threshold, graph});
        std::printf("%-20s %6s %9.3f", fs::path(graph).filename().c_str(), threshold.c_str(), ours.seconds);
        if (!peer.empty()) {
            const Measurement theirs = measureOnce({peer, "-threshold", threshold, graph}, patience);
            logRatios += std::log(theirs.seconds / ours.seconds);
            std::printf(" %10.2f %9.0f%s", theirs.seconds, theirs.seconds / ours.seconds,
                        theirs.finished ? "" : "  (Subdue stopped)");
        }
        std::puts("");
    }
    if (!peer.empty())
        std::printf("geometric mean of the ratios: %.0f\n", std::exp(logRatios / static_cast<double>(cases.size())));
}

void grow(const std::string &meno, const fs::path &scratch)
{
    std::puts("\nplanted edges   seconds  (times)        MB  (times)   on one thread");
    Measurement before;
    for (const int edges : {10'000, 100'000, 1'000'000}) {
        const std::string graph = writePlanted(scratch, edges);
        const Measurement now = measure({meno, "mine", graph});
        before = before.finished ? before : now;
        std::printf("%13d %9.3f %8.1f %9.0f %8.1f %15.3f\n", edges, now.seconds, now.seconds / before.seconds,
                    now.megabytes, now.megabytes / before.megabytes,
                    measure({meno, "mine", "--threads", "1", graph}).seconds);
        before = now;
    }
}

} // namespace

int main(int argc, char **argv)
{
    const std::string meno = menoCli();
    const fs::path scratch = newScratchFolder();
    compareWithPeer(meno, scratch, argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 200);
    grow(meno, scratch);
    fs::remove_all(scratch);
    return 0;
}

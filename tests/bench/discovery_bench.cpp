// Times whole processes on generated scenes: all of `meno-cli discover` beside one search of C Subdue, or alone on
// scenes that grow.
//
//     SUBDUE=PROGRAM build/bin/meno-bench-discovery speed|growth [SECONDS]
//
// Without the variable, the peer is left out. A run that is made only once is stopped after SECONDS (100).

#include "tests/bench/measure.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <array>
#include <cstdio>

namespace {

using namespace meno::bench;

/// The smallest and the largest of the scenes in ADC's paper, in objects.
struct Domain
{
    const char *name;
    std::array<int, 2> sizes;
};

constexpr std::array<Domain, 3> domains{{{"polygons", {26, 61}}, {"furniture", {22, 77}}, {"floors", {24, 135}}}};

struct Generated
{
    fs::path file;
    int objects;
    int facts;
};

Generated generate(const Domain &domain, int size, const fs::path &scratch)
{
    const fs::path file = scratch / "scene.pl";
    const QByteArray output = outputOf({menoCli(), "generate", domain.name, "--seed", "1000", "--noise", "0.1",
                                        "--size", std::to_string(size), "--json", "--out", file},
                                       scratch);
    const QJsonObject result = QJsonDocument::fromJson(output).object();
    return {file, result[u"objects"].toInt(), result[u"facts"].toInt()};
}

void compareWithPeer(const fs::path &scratch, unsigned patience)
{
    const std::string peer = variable("SUBDUE");
    const fs::path graph = scratch / "scene.g";
    std::puts("domain     objects   facts    Meno s   Subdue s     ratio");
    for (const Domain &domain : domains) {
        for (const int size : domain.sizes) {
            const Generated scene = generate(domain, size, scratch);
            const Measurement ours = measure({menoCli(), "discover", scene.file});
            std::printf("%-10s %7d %7d %9.3f", domain.name, scene.objects, scene.facts, ours.seconds);
            if (!peer.empty()) {
                measureOnce({menoCli(), "convert", scene.file, "--out", graph}, 0);
                const Measurement theirs = measureOnce({peer, "-threshold", "0.3", graph}, patience);
                std::printf(" %10.3f %9.1f%s", theirs.seconds, theirs.seconds / ours.seconds,
                            theirs.finished ? "" : "  (Subdue stopped)");
            }
            std::puts("");
        }
    }
}

void grow(const fs::path &scratch, unsigned patience)
{
    std::puts("domain       facts   seconds  (times)        MB");
    for (const Domain &domain : domains) {
        const Generated sample = generate(domain, 50'000, scratch);
        double before = 0;
        for (const long facts : {1'000, 10'000, 100'000}) {
            const Generated scene = generate(domain, static_cast<int>(facts * sample.objects / sample.facts), scratch);
            const Words command{menoCli(), "discover", scene.file};
            Measurement now = measureOnce(command, patience);
            if (now.finished && now.seconds < 10)
                now = measure(command);
            std::printf("%-10s %7d %9.3f %8.1f %9.0f%s\n", domain.name, scene.facts, now.seconds,
                        before > 0 ? now.seconds / before : 1, now.megabytes, now.finished ? "" : "  (stopped)");
            before = now.seconds;
        }
    }
}

} // namespace

int main(int argc, char **argv)
{
    const std::string mode = argc > 1 ? argv[1] : "";
    if (mode != "speed" && mode != "growth") {
        std::fputs("usage: meno-bench-discovery speed|growth [SECONDS]\n", stderr);
        return 2;
    }
    const fs::path scratch = newScratchFolder();
    (mode == "speed" ? compareWithPeer : grow)(scratch, argc > 2 ? std::strtoul(argv[2], nullptr, 10) : 100);
    fs::remove_all(scratch);
    return 0;
}

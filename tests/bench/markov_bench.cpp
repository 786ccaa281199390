// Whole processes of `meno-cli mln` beside Alchemy, on UW-CSE; and the cost of the tenth batch of an update.
//
//     MENO_DATA=FOLDER [ALCHEMY=FOLDER] build/bin/meno-bench-markov
//
// ALCHEMY is the folder of its `learnwts` and `infer`. Weights are learned on four areas, and tested on the fifth.

#include "core/base/ranges.h"
#include "core/experiments/affordances.h"
#include "core/formats/evidence_file.h"
#include "core/formats/lines.h"
#include "core/formats/mln_file.h"
#include "core/formats/mln_formula.h"
#include "core/formats/text_file.h"
#include "tests/bench/measure.h"

#include <cstdio>

namespace {

using namespace meno;
using namespace meno::bench;

/// Of a file with an atom and its probability on each line.
double areaOf(const fs::path &answers, const fs::path &truth)
{
    std::vector<markov::Marginal> marginals;
    forEachLine(readTextFile(answers), [&](std::string_view line, int) {
        const Terms atoms = markov::readFormulas(std::string(takeWord(line)));
        if (!atoms.empty())
            marginals.push_back({atoms.front(), std::stod(std::string(line))});
    });
    return areaUnderCurve(marginals, markov::readEvidence({truth, readTextFile(truth)}));
}

void compare(const char *job, const Words &ours, const Words &theirs)
{
    const Measurement meno = measure(ours);
    std::printf("%-24s %8.3f %5.0f", job, meno.seconds, meno.megabytes);
    if (!variable("ALCHEMY").empty() && !theirs.empty()) {
        const Measurement peer = measureOnce(theirs, 0);
        std::printf(" %10.1f %5.0f %7.1f", peer.seconds, peer.megabytes, peer.seconds / meno.seconds);
    }
    std::puts("");
}

void compareOnUwCse(const fs::path &scratch)
{
    // Alchemy writes beside its input.
    fs::copy(fs::path(variable("MENO_DATA")) / "markov/uwcse", scratch);
    fs::current_path(scratch);
    const fs::path alchemy = variable("ALCHEMY");
    const std::string areas = "graphics.db,language.db,systems.db,theory.db";
    const auto learn = [&](const Words &more) {
        Words command{menoCli(), "mln", "learn", "-i", "uwcse.mln", "-t", areas, "--separate"};
        append(command, more);
        return command;
    };
    const auto infer = [&](const std::string &name) {
        return Words{menoCli(),        "mln", "infer",     "-i", name + ".mln", "-e",
                     "ai-evidence.db", "-q",  "advisedBy", "-r", name + ".txt"};
    };
    std::puts("UW-CSE                     Meno s    MB  Alchemy s    MB   ratio");
    compare("generative learning", learn({"-o", "generative.mln"}),
            {alchemy / "learnwts", "-g", "-i", "uwcse.mln", "-t", areas, "-multipleDatabases", "-o", "alchemy.mln"});
    compare("inference", infer("generative"),
            {alchemy / "infer", "-ms", "-maxSteps", "500", "-i", "alchemy.mln", "-e", "ai-evidence.db", "-q",
             "advisedBy", "-r", "alchemy.txt"});
    const Measurement once = measureOnce(learn({"--ne", "advisedBy", "-o", "discriminative.mln"}), 0);
    std::printf("%-24s %8.3f %5.0f\n", "discriminative learning", once.seconds, once.megabytes);
    measureOnce(infer("discriminative"), 0);
    for (const std::string name : {"generative", "discriminative", "alchemy"}) {
        if (fs::exists(name + ".txt"))
            std::printf("held-out AUC, %-14s %.3f\n", name.c_str(), areaOf(name + ".txt", "ai-truth.db"));
    }
}

/// Simulated objects, four in a batch, under all five formulas. Each time is the median of five sessions.
void compareBatches()
{
    constexpr int batchCount = 10;
    constexpr int sessionCount = 5;
    std::vector<double> medians;
    for (const markov::Instalment &step : batchesOfObjects(markov::simulatedAffordances(1), batchCount, true, 1)) {
        writeFile("batch.mln", modelText(step.batch.model) + "\n");
        writeFile("batch.db", evidenceText(step.batch.evidence));
        std::vector<double> times = mapped(indices(sessionCount), [](int session) {
            return measureOnce({menoCli(), "mln", "update", "--session", std::to_string(session) + ".meno", "-i",
                                "batch.mln", "-t", "batch.db", "--ne", "HasAffordance"},
                               0)
                .seconds;
        });
        std::ranges::sort(times);
        medians.push_back(times[sessionCount / 2]);
    }
    std::printf("first batch %.3f s, tenth %.3f s, ratio %.2f\n", medians.front(), medians.back(),
                medians.back() / medians.front());
}

} // namespace

int main()
try {
    if (variable("MENO_DATA").empty()) {
        std::fputs("Usage: MENO_DATA=FOLDER [ALCHEMY=FOLDER] meno-bench-markov, with absolute paths\n", stderr);
        return 2;
    }
    const fs::path scratch = newScratchFolder();
    compareOnUwCse(scratch);
    compareBatches();
    fs::remove_all(scratch);
    return 0;
} catch (const std::exception &failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}

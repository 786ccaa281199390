// Times learning from grammars on the simulated doorway tasks: beside plain SWI-Prolog queries that test the same
// hypotheses, or with ten times the traces.
//
//     build/bin/meno-bench-grammars [speed|growth] [TASK]... [METHOD]...

#include "core/base/ranges.h"
#include "core/schemata/grammar.h"
#include "sessions/rule_commands.h"
#include "tests/bench/measure.h"

#include <QList>

#include <array>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <utility>

namespace {

using namespace meno;
using namespace meno::bench;

const Words allTasks{"s_line", "s_jump", "sg_line", "sg_jump"};

std::string grammarFor(const std::string &task)
{
    return task.starts_with("sg_") ? "sensor_group" : "single_sensor";
}

fs::path simulated(const fs::path &scratch, int traces)
{
    fs::path folder = scratch / std::to_string(traces);
    measureOnce({menoCli(), "traces", "--traces", std::to_string(traces), "--out", folder}, 0);
    return folder;
}

LearningRequest requestFor(const std::string &method, const std::string &grammar)
{
    return {.method = methodNamed(method).value_or(Method::Grdt), .bias = {grammar, readyMadeGrammar(grammar)->text}};
}

/// The median of five runs, from a task that is read to its rules and search tree.
double processorSeconds(const Task &task, const LearningRequest &request)
{
    std::vector<double> times;
    while (times.size() < 5) {
        const std::clock_t start = std::clock();
        learn(task, request);
        times.push_back(static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::ranges::sort(times);
    return times[2];
}

/// Every hypothesis that a run tests, with `predicted` for those that a usual run shows, and those that GRENDEL looks
/// ahead from.
std::int64_t writeHypotheses(const Task &task, LearningRequest request, const fs::path &path)
{
    const int shown = std::exchange(request.bias.mostRecorded, INT32_MAX);
    const Learning learning = learn(task, request);
    std::ofstream file(path);
    file << request.bias.grammar;
    const std::vector<Predicate> stated = mapped(task.background.facts, &Term::predicate);
    for (const Predicate &relation : std::set(stated.begin(), stated.end()))
        file << "relation(" << relation.name << ", " << relation.arity << ").\n";
    for (const int index : indices(learning.tree.nodes.size())) {
        const auto &[parent, sentence, rest, counts, outcome, isTested] = learning.tree.nodes[index];
        const std::string clause = sentence.substr(0, sentence.size() - 1);
        if (isTested)
            file << "hypothesis((" << clause << "), " << counts.positives << ", " << counts.negatives << ", "
                 << (index < shown ? counts.predicted : -1) << ").\n";
        if (request.method == Method::Grendel && !rest.empty() && !rest.starts_with('#') && counts.positives > 0)
            file << "ahead((" << clause << "), (" << rest << ")).\n";
    }
    return learning.nodes;
}

bool compareWithProlog(const Words &tasks, const Words &methods, const fs::path &scratch)
{
    const fs::path folder = simulated(scratch, 28);
    const fs::path hypotheses = scratch / "hypotheses.txt";
    bool agrees = true;
    std::puts("task      method    hypotheses   seconds   Prolog's   ratio   other counts");
    for (const std::string &name : tasks) {
        const std::string grammar = grammarFor(name);
        const Task task = readTaskInput(folder / name)->task;
        for (const std::string &method : methods) {
            const LearningRequest request = requestFor(method, grammar);
            const std::int64_t count = writeHypotheses(task, request, hypotheses);
            const double seconds = processorSeconds(task, request);
            const QList<QByteArray> prologs =
                outputOf({"swipl", MENO_SOURCE_DIR "/tests/bench/count_hypotheses.pl", folder / name, hypotheses},
                         scratch)
                    .split(' ');
            std::printf("%-9s %-9s %10ld %9.4f %10.2f %7.1f %14d\n", name.c_str(), method.c_str(), count, seconds,
                        prologs[0].toDouble(), prologs[0].toDouble() / seconds, prologs.last().toInt());
            agrees = agrees && prologs.last() == "0";
        }
    }
    return agrees;
}

void compareSizes(const Words &tasks, const Words &methods, const fs::path &scratch)
{
    const std::array folders{simulated(scratch, 28), simulated(scratch, 280)};
    std::puts("task      method    28 traces   280 traces   ratio   whole process   ratio      MB");
    for (const std::string &name : tasks) {
        const std::string grammar = grammarFor(name);
        for (const std::string &method : methods) {
            const auto seconds = mapped(folders, [&](const fs::path &folder) {
                return processorSeconds(readTaskInput(folder / name)->task, requestFor(method, grammar));
            });
            const auto processes = mapped(folders, [&](const fs::path &folder) {
                return measure({menoCli(), "learn", "--method", method, "--grammar", grammar, folder / name});
            });
            std::printf("%-9s %-9s %9.4f %12.3f %7.1f %15.2f %7.1f %7.0f\n", name.c_str(), method.c_str(), seconds[0],
                        seconds[1], seconds[1] / seconds[0], processes[1].seconds,
                        processes[1].seconds / processes[0].seconds, processes[1].megabytes);
        }
    }
}

} // namespace

int main(int argc, char **argv)
{
    const Words words(argv + 1, argv + argc);
    const auto chosenAmong = [&](const Words &all) {
        const Words named = filtered(all, [&](const std::string &each) { return contains(words, each); });
        return named.empty() ? all : named;
    };
    const Words tasks = chosenAmong(allTasks);
    const Words methods = chosenAmong(grammarMethodKeywords());
    const fs::path scratch = newScratchFolder();
    const bool agrees = contains(words, "growth") || compareWithProlog(tasks, methods, scratch);
    if (!contains(words, "speed"))
        compareSizes(tasks, methods, scratch);
    fs::remove_all(scratch);
    return agrees ? 0 : 1;
}

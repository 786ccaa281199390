// Whole processes of `meno-cli learn` beside Aleph, with each task's own settings.
//
//     MENO_DATA=FOLDER ALEPH=aleph_orig.pl build/bin/meno-bench-rules speed|accuracy|growth [STEM…]
//
// It runs on six tasks of MENO_DATA/rules, and on any others whose stems are given.

#include "core/base/random.h"
#include "tests/bench/measure.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <array>
#include <cmath>
#include <cstdio>
#include <fstream>

namespace {

using namespace meno::bench;

constexpr int folds = 5;

Words aleph(const fs::path &stem)
{
    return {"swipl", fs::path(MENO_SOURCE_DIR) / "tests/bench/run_aleph.pl", "--", variable("ALEPH"), stem};
}

fs::path stemOf(const std::string &task)
{
    return fs::absolute(fs::path(variable("MENO_DATA")) / "rules" / task / task);
}

void compareSpeed(const std::vector<fs::path> &stems)
{
    std::puts("task               Meno s    MB   Aleph s    MB   ratio");
    double logRatios = 0;
    for (const fs::path &stem : stems) {
        const Measurement ours = measure({menoCli(), "learn", stem});
        const Measurement theirs = measureOnce(aleph(stem), 0);
        logRatios += std::log(theirs.seconds / ours.seconds);
        std::printf("%-16s %8.3f %5.0f %9.2f %5.0f %7.1f\n", stem.filename().c_str(), ours.seconds, ours.megabytes,
                    theirs.seconds, theirs.megabytes, theirs.seconds / ours.seconds);
    }
    std::printf("geometric mean of the ratios: %.1f\n", std::exp(logRatios / static_cast<double>(stems.size())));
    const Measurement hard = measure({menoCli(), "learn", stemOf("uwcse")});
    std::printf("%-16s %8.3f %5.0f\n", "uwcse", hard.seconds, hard.megabytes);
}

/// The mean, and its standard error.
std::pair<double, double> alephsAccuracy(const fs::path &stem, const fs::path &scratch)
{
    double sum = 0;
    double squares = 0;
    for (int fold = 0; fold < folds; ++fold) {
        Words command = aleph(stem);
        command.insert(command.end(), {std::to_string(fold), std::to_string(folds), scratch});
        const double accuracy = outputOf(command, scratch).split('\n').back().toDouble();
        sum += accuracy;
        squares += accuracy * accuracy;
    }
    return {sum / folds, std::sqrt(std::max(squares - sum * sum / folds, 0.0) / (folds - 1) / folds)};
}

double menosAccuracy(const fs::path &stem, const char *method, const fs::path &scratch)
{
    const Words command{menoCli(), "learn", stem, "--method", method, "--folds", std::to_string(folds), "--json"};
    return QJsonDocument::fromJson(outputOf(command, scratch))["cross_validation"]["accuracy"].toDouble();
}

void compareAccuracy(const std::vector<fs::path> &stems, const fs::path &scratch)
{
    std::puts("task              Aleph   (s.e.)  Progol    FOIL   GOLEM");
    std::array<double, 4> means{};
    for (const fs::path &stem : stems) {
        const auto [theirs, error] = alephsAccuracy(stem, scratch);
        const std::array all{theirs, menosAccuracy(stem, "progol", scratch), menosAccuracy(stem, "foil", scratch),
                             menosAccuracy(stem, "golem", scratch)};
        std::printf("%-16s %6.4f %8.4f %7.4f %7.4f %7.4f\n", stem.filename().c_str(), theirs, error, all[1], all[2],
                    all[3]);
        for (std::size_t column = 0; column < all.size(); ++column)
            means[column] += all[column] / static_cast<double>(stems.size());
    }
    std::printf("%-16s %6.4f %16.4f %7.4f %7.4f\n", "mean", means[0], means[1], means[2], means[3]);
}

/// Simulated trains of four cars, each with three of twelve marks. A train is an example if one car has marks 0 and 1,
/// or one has mark 2 and the next has mark 3.
fs::path writeTrains(const fs::path &folder, int count)
{
    constexpr int cars = 4;
    std::string stem = folder / ("trains_" + std::to_string(count));
    std::ofstream facts(stem + ".b");
    std::ofstream positives(stem + ".f");
    std::ofstream negatives(stem + ".n");
    facts << ":- set(i, 3).\n:- set(clauselength, 5).\n:- modeh(1, east(+train)).\n:- modeb(*, car(+train, -car)).\n"
             ":- modeb(1, next(+car, -car)).\n:- modeb(*, mark(+car, #mark)).\n:- determination(east/1, car/2).\n"
             ":- determination(east/1, next/2).\n:- determination(east/1, mark/2).\n";
    meno::Random random(1);
    for (int train = 0; train < count; ++train) {
        bool isEast = false;
        std::array<bool, 12> before{};
        for (int car = train * cars; car < (train + 1) * cars; ++car) {
            facts << "car(t" << train << ", c" << car << ").\n";
            if (car % cars > 0)
                facts << "next(c" << car - 1 << ", c" << car << ").\n";
            std::array<bool, 12> marks{};
            for (int group = 0; group < 3; ++group) {
                const int mark = group + 3 * random.between(0, 3);
                marks[mark] = true;
                facts << "mark(c" << car << ", m" << mark << ").\n";
            }
            isEast = isEast || (marks[0] && marks[1]) || (before[2] && marks[3]);
            before = marks;
        }
        (isEast ? positives : negatives) << "east(t" << train << ").\n";
    }
    return stem;
}

void grow(const fs::path &scratch)
{
    std::puts("simulated trains   seconds  (times)      MB");
    double before = 0;
    for (const int count : {500, 5000, 50'000}) {
        const Measurement now = measure({menoCli(), "learn", writeTrains(scratch, count)});
        std::printf("%16d %9.3f %8.1f %7.0f\n", count, now.seconds, before > 0 ? now.seconds / before : 1,
                    now.megabytes);
        before = now.seconds;
    }
}

} // namespace

int main(int argc, char **argv)
{
    const std::string part = argc > 1 ? argv[1] : "";
    if (part != "growth" && ((part != "speed" && part != "accuracy") || !fs::exists(variable("ALEPH")))) {
        std::fputs("Usage: MENO_DATA=FOLDER ALEPH=aleph_orig.pl meno-bench-rules speed|accuracy|growth [STEM...]\n",
                   stderr);
        return 2;
    }
    std::vector<fs::path> stems;
    for (const char *task : {"zendo2", "krk", "uwcse_directed", "alzheimer_amine", "trains1000_3", "imdb"})
        stems.push_back(stemOf(task));
    for (int index = 2; index < argc; ++index)
        stems.push_back(fs::absolute(argv[index]));

    const fs::path scratch = newScratchFolder();
    if (part == "speed")
        compareSpeed(stems);
    else if (part == "accuracy")
        compareAccuracy(stems, scratch);
    else
        grow(scratch);
    fs::remove_all(scratch);
    return 0;
}

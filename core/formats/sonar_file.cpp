#include "core/formats/sonar_file.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/numbers.h"
#include "core/sonar/ring.h"

#include <numbers>
#include <span>

namespace meno {
namespace {

constexpr double degree = std::numbers::pi / 180;

struct NumberRow
{
    int line;
    std::vector<double> numbers;
    std::string word;
};

/// Lines of `count` numbers and perhaps a word. Lines before the first that start with no number are headings.
std::vector<NumberRow> rowsOf(const prolog::Source &source, std::size_t count, const Message &format)
{
    constexpr std::string_view separators = ",; \t\"";
    std::vector<NumberRow> rows;
    forEachLine(source.text, [&](std::string_view text, int number) {
        std::string line(trimmed(text));
        if (std::ranges::count(line, ';') + 1 >= static_cast<std::ptrdiff_t>(count))
            std::ranges::replace(line, ',', '.');
        std::vector<std::string_view> words;
        for (std::string_view rest = line; rest.find_first_not_of(separators) != std::string_view::npos;)
            words.push_back(takeWord(rest, separators));
        if (words.empty() ||
            (rows.empty() && std::ranges::none_of(words, [](auto word) { return numberIn<double>(word).has_value(); })))
            return;
        const bool endsInWord = words.size() == count + 1 && !numberIn<double>(words.back());
        if (words.size() != count && !endsInWord)
            throw Error(
                {source.name, number},
                phrase("formats", "This line has %1 values, where %2 numbers belong.").arg(words.size()).arg(count),
                format);
        NumberRow &row = rows.emplace_back(number, std::vector<double>(), endsInWord ? lowered(words.back()) : "");
        for (const std::string_view word : std::span(words).first(count)) {
            const std::optional<double> value = numberIn<double>(word);
            if (!value || !std::isfinite(*value))
                throw Error({source.name, number}, phrase("formats", "\"%1\" is not a number.").arg(excerpt(word)),
                            format);
            row.numbers.push_back(*value);
        }
    });
    if (rows.empty())
        throw Error({source.name}, phrase("formats", "The file has no lines of numbers."), format);
    return rows;
}

std::vector<Echo> echoesOf(std::span<const double> ranges, double metresEach, double limit)
{
    return mapped(ranges, [&](double range) {
        return range > 0 && range < limit ? Echo{static_cast<float>(range * metresEach)} : Echo();
    });
}

} // namespace

SonarTrace readSonarTable(const prolog::Source &table, double step)
{
    const Message format = phrase(
        "formats",
        "Give 24 ranges in metres a line, and perhaps an action. A Pioneer's eight sonars need their poses too.");
    SonarTrace trace{"t1", ring::bearings(180 * degree)};
    for (NumberRow &row : rowsOf(table, ring::sensors, format)) {
        if (trace.length() > 0 && row.word.empty() != trace.moments[0].action.empty())
            throw Error({table.name, row.line}, phrase("formats", "Some lines have an action and some have none."),
                        format);
        std::ranges::replace(row.word, '-', '_');
        trace.moments.push_back({{{trace.length() * step, 0}}, echoesOf(row.numbers, 1, ring::reach), row.word});
    }
    return trace;
}

SonarTrace readPioneerSonars(const prolog::Source &measurements, const prolog::Source &poses)
{
    constexpr double noEcho = 5110;
    constexpr std::array degrees{-90.0, -37.5, -22.5, -7.5, 7.5, 22.5, 37.5, 90.0};
    std::map<double, Pose> poseAt;
    for (const NumberRow &row : rowsOf(
             poses, 4, phrase("formats", "Give a time, x and y in millimetres, and a heading in tenths of a degree.")))
        poseAt[row.numbers[0]] = {{row.numbers[1] / 1e3, row.numbers[2] / 1e3}, row.numbers[3] / 10 * degree};

    SonarTrace trace{"t1", mapped(degrees, [](double each) { return each * degree; })};
    for (const NumberRow &row :
         rowsOf(measurements, degrees.size() + 1, phrase("formats", "Give a time and eight ranges in millimetres."))) {
        const auto pose = poseAt.find(row.numbers[0]);
        if (pose == poseAt.end())
            throw Error({measurements.name, row.line},
                        phrase("formats", "%1 has no pose for this time.").arg(poses.name),
                        phrase("formats", "Check that the two files are of the same drive."));
        trace.moments.push_back({pose->second, echoesOf(std::span(row.numbers).subspan(1), 1e-3, noEcho)});
    }
    return trace;
}

std::vector<Drive> readDrives(const prolog::Source &source)
{
    const Message format =
        phrase("formats", "Write X1,Y1,X2,Y2 in metres, and then through, through_diagonally or other.");
    const std::map<std::string, std::optional<Movement>> classes{
        {"through", Movement::Parallel}, {"through_diagonally", Movement::Diagonal}, {"other", std::nullopt}};
    return mapped(rowsOf(source, 4, format), [&](const NumberRow &row) {
        if (!classes.contains(row.word))
            throw Error({source.name, row.line},
                        phrase("formats", "\"%1\" is not a class of drives.").arg(excerpt(row.word)), format);
        return Drive{
            {row.numbers[0], row.numbers[1]}, {row.numbers[2], row.numbers[3]}, classes.at(row.word), row.line};
    });
}

} // namespace meno

#include "core/formats/sonar_file.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/numbers.h"
#include "core/formats/table_layout.h"
#include "core/sonar/ring.h"

#include <QRegularExpression>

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

double numberAt(const Place &place, std::string_view word, const Message &remedy)
{
    const std::optional<double> value = numberIn<double>(word);
    if (!value || !std::isfinite(*value))
        throw Error(place, phrase("formats", "\"%1\" is not a number.").arg(excerpt(word)), remedy);
    return *value;
}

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
        for (const std::string_view word : std::span(words).first(count))
            row.numbers.push_back(numberAt({source.name, number}, word, format));
    });
    if (rows.empty())
        throw Error({source.name}, phrase("formats", "The file has no lines of numbers."), format);
    return rows;
}

/// The columns that are named alike but for a number, one for each sensor and in that order. Empty if there are none.
std::vector<int> rangeColumnsIn(const TableRow &heading)
{
    static const QRegularExpression numbered(uR"(^(\pL\D*)(\d{1,2})(\D*)$)"_qs);
    std::map<QString, std::map<int, int>> families;
    for (const int column : indices(heading.cells.size())) {
        if (const auto name = numbered.match(QString::fromStdString(heading.cells[column])); name.hasMatch())
            families[(name.captured(1) + name.captured(3)).toLower()][name.captured(2).toInt()] = column;
    }
    for (const auto &[name, columns] : families) {
        if (std::ssize(columns) == ring::sensors)
            return mapped(columns, [](const auto &entry) { return entry.second; });
    }
    return {};
}

/// The column that is named as such, or else the only one with a word in it. -1 if there is none.
int actionColumnOf(const std::string &file, const TableRow &heading, const TableRow &first)
{
    static constexpr std::array<std::string_view, 4> names{"action", "output", "class", "label"};
    const std::vector<std::string> headings = mapped(heading.cells, lowered);
    for (const std::string_view name : names) {
        if (contains(headings, name))
            return indexOf(headings, name);
    }
    const std::vector<int> worded = filtered(indices(first.cells.size()), [&](int column) {
        const QString cell = QString::fromStdString(first.cells[column]);
        return !cell.isEmpty() && cell[0].isLetter();
    });
    if (worded.size() > 1)
        throw Error({file, heading.line}, phrase("formats", "Several columns could hold the robot's action."),
                    phrase("formats", "Give one of them the heading \"action\", or remove them."));
    return worded.empty() ? -1 : worded[0];
}

std::vector<NumberRow> rowsBelow(const TableRow &heading, TableRows &table, const std::string &file)
{
    const Message remedy = phrase("formats", "Give each sensor's range in metres, and 5 where there was no echo.");
    const std::vector<int> ranges = rangeColumnsIn(heading);
    std::vector<NumberRow> rows;
    int action = -1;
    for (TableRow row; table.next(row);) {
        const auto hasDigit = [&](int column) {
            return row.cell(column).find_first_of("0123456789") != std::string::npos;
        };
        const bool givesUnits = rows.empty() && std::ranges::none_of(ranges, hasDigit);
        if (givesUnits || row.cells == heading.cells)
            continue;
        std::vector<double> numbers = mapped(ranges, [&](int column) {
            std::string cell(row.cell(column));
            if (cell.empty())
                throw Error({file, row.line},
                            phrase("formats", "This line has no value for %1.").arg(excerpt(heading.cell(column))),
                            remedy);
            std::ranges::replace(cell, ',', '.');
            return numberAt({file, row.line}, cell, remedy);
        });
        if (rows.empty())
            action = actionColumnOf(file, heading, row);
        if (std::ssize(row.cells) > std::max<std::ptrdiff_t>(std::ssize(heading.cells), action + 1))
            throw Error({file, row.line}, phrase("formats", "This line has more values than there are headings."),
                        phrase("formats", "Put \"quotes\" around a cell that has the separator in it."));
        rows.emplace_back(row.line, std::move(numbers), lowered(row.cell(action)));
    }
    return rows;
}

/// Empty unless one of the first lines names the sensors, such as S1 to S24.
std::vector<NumberRow> namedRowsOf(const prolog::Source &source)
{
    constexpr int mostTitleLines = 20;
    for (const char separator : {',', ';', '\t', ' '}) {
        TableRows table(source.name, source.text, separator);
        for (TableRow row; table.next(row) && row.line <= mostTitleLines;) {
            if (!rangeColumnsIn(row).empty())
                return rowsBelow(row, table, source.name);
        }
    }
    return {};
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
    std::vector<NumberRow> rows = namedRowsOf(table);
    if (rows.empty())
        rows = rowsOf(table, ring::sensors, format);
    if (std::ranges::all_of(rows, [](const NumberRow &row) { return std::ranges::min(row.numbers) > ring::reach; }))
        throw Error({table.name, rows[0].line}, phrase("formats", "Every range is beyond the sonar's reach of 5 m."),
                    phrase("formats", "Give the ranges in metres, not in centimetres or millimetres."));
    for (NumberRow &row : rows) {
        if (trace.length() > 0 && row.word.empty() != trace.moments[0].action.empty())
            throw Error({table.name, row.line}, phrase("formats", "Some lines have an action and some have none."),
                        format);
        std::ranges::replace_if(
            row.word, [](char c) { return c == '-' || c == ' '; }, '_');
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

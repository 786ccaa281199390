#include "core/formats/route_file.h"

#include "core/base/message.h"
#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/numbers.h"

namespace meno {

namespace {

constexpr std::string_view separators = ",; \t\"";

bool hasOtherColumnsFirst(std::string_view heading)
{
    std::vector<std::string> names;
    while (!heading.empty())
        names.push_back(lowered(takeWord(heading, separators)));
    return !names.empty() && !names[0].starts_with('#') && indexOf(names, "x") > 0;
}

} // namespace

std::optional<Spot> spotIn(std::string_view text)
{
    // Where a semicolon or a tab parts the numbers, a comma is a decimal one.
    std::string plain(trimmed(text));
    if (plain.find_first_of(";\t") != std::string::npos)
        std::ranges::replace(plain, ',', '.');
    std::string_view rest = plain;
    const std::optional<double> x = numberIn<double>(takeWord(rest, separators));
    const std::optional<double> y = numberIn<double>(takeWord(rest, separators));
    return x && y && std::isfinite(*x) && std::isfinite(*y) ? std::optional(Spot{*x, *y}) : std::nullopt;
}

std::vector<Spot> readRoute(const std::string &name, std::string_view text)
{
    const Message format = phrase("formats", "Write one stop a line, in metres, such as 4.5,12.");
    std::vector<Spot> route;
    forEachLine(text, [&](std::string_view line, int number) {
        line = trimmed(line);
        const bool isHeading = route.empty() && line.find_first_of("0123456789") == std::string_view::npos;
        if (isHeading && hasOtherColumnsFirst(line))
            throw Error({name, number}, phrase("formats", "The first two columns are not x and y."), format);
        // A spreadsheet's errors start with # too.
        if (isHeading || line == "#" || line.starts_with("# ") ||
            line.find_first_not_of(",;") == std::string_view::npos)
            return;
        const std::optional<Spot> stop = spotIn(line);
        if (!stop)
            throw Error({name, number}, phrase("formats", "\"%1\" is not an x and a y.").arg(excerpt(line)), format);
        route.push_back(*stop);
    });
    if (route.empty())
        throw Error({name}, phrase("formats", "The route has no stops."), format);
    return route;
}

std::string trailText(const std::vector<Pose> &trail)
{
    std::string text = "x,y,heading\n";
    for (const auto &[at, heading] : trail)
        text.append(shortestText(at.x))
            .append(",")
            .append(shortestText(at.y))
            .append(",")
            .append(shortestText(heading)) += '\n';
    return text;
}

} // namespace meno

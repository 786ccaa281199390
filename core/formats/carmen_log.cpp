#include "core/formats/carmen_log.h"

#include "core/base/ranges.h"
#include "core/formats/capped_warnings.h"
#include "core/formats/lines.h"
#include "core/formats/numbers.h"
#include "core/formats/text_file.h"

#include <variant>

namespace meno {
namespace {

constexpr int mostBeams = 10'000;
/// Logs write "no return" as 32.767, 50, 81.83 and the like, and some as 0.
constexpr float farthestReturn = 30;
constexpr float nearestReturn = 0.02F;

/// What follows the word FLASER, or what is wrong with it.
std::variant<Scan, Message> scanIn(std::string_view rest, bool mayBeCut)
{
    const std::optional<int> count = numberIn<int>(takeWord(rest));
    if (!count || *count < 2 || *count > mostBeams)
        return phrase("formats", "This scan does not say how many beams it has, from 2 to %1.").arg(mostBeams);
    Scan scan;
    std::array<double, 3> pose{};
    for (int index = 0; index < *count + std::ssize(pose); ++index) {
        const std::string_view word = takeWord(rest);
        // The last number of a file may have lost digits.
        if (word.empty() || (rest.empty() && mayBeCut))
            return phrase("formats", "This scan is cut off after %1 of its %2 numbers.")
                .arg(index)
                .arg(*count + pose.size());
        const std::optional<double> number = numberIn<double>(word);
        if (!number || (index >= *count && !std::isfinite(*number)))
            return phrase("formats", "\"%1\" in this scan is not a number.").arg(excerpt(word));
        if (index >= *count)
            pose[index - *count] = *number;
        else
            scan.ranges.push_back(*number >= nearestReturn && *number < farthestReturn ? static_cast<float>(*number)
                                                                                       : Scan::noReturn);
    }
    scan.pose = {{pose[0], pose[1]}, pose[2]};
    return scan;
}

/// A laser of short reach has its own value for no return: the greatest, and far commoner than its neighbours.
void dropShortLimit(std::vector<Scan> &scans)
{
    std::vector<float> ranges;
    for (const Scan &scan : scans)
        append(ranges, scan.ranges);
    if (ranges.empty() || contains(ranges, Scan::noReturn))
        return;
    const float greatest = std::ranges::max(ranges);
    const auto atLimit = std::ranges::count(ranges, greatest);
    const auto nearLimit = std::ranges::count_if(ranges, [&](float range) { return range > 0.95F * greatest; });
    constexpr int fewest = 10;
    if (atLimit < fewest || 2 * atLimit < nearLimit)
        return;
    for (Scan &scan : scans)
        std::ranges::replace(scan.ranges, greatest, Scan::noReturn);
}

} // namespace

bool isCarmenLog(const std::string &name, std::string_view text)
{
    return contains(std::array{"log", "clf"}, suffixOf(name)) || text.starts_with("FLASER ") ||
           text.find("\nFLASER ") != std::string_view::npos;
}

std::vector<Scan> readCarmenLog(const std::string &name, std::string_view text, const Work &work)
{
    std::vector<Scan> scans;
    std::vector<Diagnostic> faults;
    forEachLine(text, [&](std::string_view line, int number) {
        const bool isUnfinished = line.end() == text.end();
        line = isUnfinished ? line : trimmed(line);
        if (takeWord(line) != "FLASER")
            return;
        auto read = scanIn(line, isUnfinished);
        if (Scan *scan = std::get_if<Scan>(&read))
            scans.push_back(std::move(*scan));
        else
            faults.push_back({{name, number},
                              std::get<Message>(read),
                              phrase("formats", "It is left out, and the whole scans are kept.")});
    });
    const Message format =
        phrase("formats", "A scan is a line of FLASER, the number of beams, their ranges, and x, y and the heading.");
    if (scans.empty() && faults.empty())
        throw Error({name}, phrase("formats", "This log has no laser scans."), format);
    if (scans.empty())
        throw Error(faults[0].place, faults[0].cause, format);
    CappedWarnings warnings(work);
    for (const Diagnostic &fault : faults)
        warnings.add(fault);
    dropShortLimit(scans);
    return scans;
}

std::string carmenText(const std::vector<Scan> &scans)
{
    std::string text;
    for (const Scan &scan : scans) {
        text.append("FLASER ").append(std::to_string(scan.ranges.size()));
        for (const float range : scan.ranges)
            text.append(" ").append(shortestText(range == Scan::noReturn ? 0.0F : range));
        for (const double number : {scan.pose.at.x, scan.pose.at.y, scan.pose.heading})
            text.append(" ").append(shortestText(number));
        text += '\n';
    }
    return text;
}

} // namespace meno

#include "core/planning/plan.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#define ZLIB_CONST
#include <zlib.h>

namespace meno {
namespace {

/// Raw deflate: a header would be a large, constant part of a short plan.
double compressedSize(const std::string &content)
{
    constexpr int rawWindow = -15;
    constexpr int memoryLevel = 8;
    z_stream stream{};
    if (deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, rawWindow, memoryLevel, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    std::vector<Bytef> output(deflateBound(&stream, content.size()));
    stream.next_in = reinterpret_cast<const Bytef *>(content.data());
    stream.avail_in = static_cast<uInt>(content.size());
    stream.next_out = output.data();
    stream.avail_out = static_cast<uInt>(output.size());
    deflate(&stream, Z_FINISH);
    const auto size = static_cast<double>(stream.total_out);
    deflateEnd(&stream);
    return size;
}

} // namespace

Plan genericPlan(const Definition &definition, const Substitution &values)
{
    Substitution grounding = values;
    for (std::size_t part = 0; part < definition.objects.size(); ++part)
        grounding[definition.objects[part]] = atom("p" + std::to_string(part + 1));

    std::vector<std::vector<std::string>> making(definition.objects.size());
    std::vector<std::string> connections;
    for (const Term &literal : filtered(shown(definition).body, std::not_fn(isTest))) {
        const Terms objects = filtered(literal.args, [&](const Term &arg) { return definition.isObject(arg); });
        const std::string step = text(substituted(literal, grounding)) + "\n";
        if (objects.size() == 1)
            making[indexOf(definition.objects, objects[0].name)].push_back("make " + step);
        else
            connections.push_back("connect " + step);
    }
    making.push_back(std::move(connections));

    Plan plan;
    for (std::vector<std::string> &steps : making) {
        std::ranges::sort(steps);
        plan += joined(steps, "");
    }
    return plan;
}

double planDistance(const Plan &a, const Plan &b)
{
    if (a == b)
        return 0;
    const auto [smaller, larger] = std::minmax({compressedSize(a), compressedSize(b)});
    const double together = (compressedSize(a + b) + compressedSize(b + a)) / 2;
    return (together - smaller) / larger;
}

} // namespace meno

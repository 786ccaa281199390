#include "core/concepts/concept.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <array>

namespace meno {
namespace {

constexpr std::array<std::string_view, 4> origins{"discovered", "taught", "written", "learned"};
constexpr std::array<std::string_view, 3> verdicts{"open", "accepted", "rejected"};

/// A clause has a part that repeats only once, so a comment says how often it may be there.
std::string noteOnRepeats(const Definition &definition)
{
    std::vector<std::string> notes = mapped(definition.limbs, [](const Definition::Limb &limb) {
        return joined(limb.objects, " with ") + ": " + std::to_string(limb.least) + " or more";
    });
    if (definition.leastInChain > 0)
        notes.push_back("a link in a chain of " + std::to_string(definition.leastInChain) + " or more");
    return notes.empty() ? "" : " % " + joined(notes, "; ");
}

} // namespace

std::string keyword(Origin origin)
{
    return std::string(origins[static_cast<int>(origin)]);
}

std::string keyword(Verdict verdict)
{
    return std::string(verdicts[static_cast<int>(verdict)]);
}

std::optional<Origin> originNamed(const std::string &word)
{
    return contains(origins, word) ? std::optional(static_cast<Origin>(indexOf(origins, word))) : std::nullopt;
}

std::optional<Verdict> verdictNamed(const std::string &word)
{
    return contains(verdicts, word) ? std::optional(static_cast<Verdict>(indexOf(verdicts, word))) : std::nullopt;
}

bool Concept::isTabled() const
{
    return origin == Origin::Learned && std::ranges::any_of(definitions, [this](const Definition &each) {
               return contains(mapped(each.clause.body, &Term::predicate), predicate());
           });
}

double Concept::bitsSaved() const
{
    double bits = 0;
    for (const Member &member : members)
        bits += member.bitsSaved;
    return bits;
}

std::string Concept::clauseText() const
{
    return joined(
        mapped(definitions,
               [](const Definition &definition) { return text(shown(definition)) + noteOnRepeats(definition); }),
        "\n");
}

} // namespace meno

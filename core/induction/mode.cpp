#include "core/induction/mode.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <array>

namespace meno {
namespace {

/// In the order of `Slot::Kind`.
constexpr std::array<std::string_view, 3> markers{"+", "-", "#"};

void forEachMarker(Term &term, const std::function<void(Term &)> &visit)
{
    for (Term &arg : term.args) {
        if (arg.arity() == 1 && contains(markers, arg.name))
            visit(arg);
        else
            forEachMarker(arg, visit);
    }
}

} // namespace

std::vector<Mode::Slot> Mode::slots() const
{
    std::vector<Slot> found;
    Term copy = pattern;
    forEachMarker(copy, [&](const Term &marker) {
        found.push_back({static_cast<Slot::Kind>(indexOf(markers, marker.name)), plainText(marker.args[0])});
    });
    return found;
}

Term Mode::filledWith(const Terms &terms) const
{
    Term filled = pattern;
    auto next = terms.begin();
    forEachMarker(filled, [&](Term &marker) { marker = *next++; });
    return filled;
}

} // namespace meno

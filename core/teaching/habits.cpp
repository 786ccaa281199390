#include "core/teaching/habits.h"

#include <algorithm>
#include <cmath>

namespace meno {

void Habits::note(const ConstraintSort &sort, bool wasChosen)
{
    auto &counts = wasChosen ? chosen : refused;
    ++counts[sort.kind];
    ++counts[sort.narrow];
}

double Habits::leaningTo(const ConstraintSort &sort) const
{
    const auto count = [](const auto &counts, const std::string &key) {
        const auto found = counts.find(key);
        return found == counts.end() ? 0 : std::max(found->second, 0.0);
    };
    // Most options are refused, so a choice says more than a refusal.
    const auto ratio = [&](const std::string &key, double inertia) {
        return (2 * count(chosen, key) + inertia) / (count(refused, key) + inertia);
    };
    return std::clamp(std::sqrt(ratio(sort.kind, 4)), 0.4, 2.5) * std::clamp(ratio(sort.narrow, 1.5), 0.1, 6.0);
}

} // namespace meno

#include "core/experiments/doorways.h"

#include "core/sonar/classifier.h"

#include <algorithm>

namespace meno {

Agreement doorAgreement(const Library &library, const std::vector<ClassifiedTrace> &traces, const Work &work)
{
    Agreement agreement;
    for (const ClassifiedTrace &each : traces) {
        std::set<int> times;
        for (const Firing &firing : firingsIn(each.trace, library, work)) {
            if (firing.fact.name == "through_door")
                times.insert(firing.time);
        }
        const int right = std::ranges::any_of(times, [&](int time) { return each.isAtDoor(time); }) ? 1 : 0;
        std::erase_if(times, [&](int time) { return each.isAtDoor(time); });
        const auto alarms =
            static_cast<int>(std::ranges::count_if(times, [&](int time) { return !times.contains(time - 1); }));
        agreement += {right, right + alarms, each.throughDoor ? 1 : 0};
    }
    return agreement;
}

} // namespace meno

#include "core/experiments/agreement.h"

#include <algorithm>

namespace meno {

Agreement Agreement::between(const InstanceSet &found, const InstanceSet &present)
{
    const auto right = std::ranges::count_if(found, [&](const auto &each) { return present.contains(each); });
    return {static_cast<int>(right), static_cast<int>(found.size()), static_cast<int>(present.size())};
}

Agreement &Agreement::operator+=(const Agreement &other)
{
    right += other.right;
    found += other.found;
    present += other.present;
    return *this;
}

std::string bestMatch(const std::map<std::string, InstanceSet> &found, const InstanceSet &present)
{
    std::string best;
    double bestF1 = 0;
    for (const auto &[name, instances] : found) {
        const double f1 = Agreement::between(instances, present).f1();
        if (f1 > bestF1) {
            best = name;
            bestF1 = f1;
        }
    }
    return best;
}

} // namespace meno

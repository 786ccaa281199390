#pragma once

#include "core/logic/term.h"

#include <set>

namespace meno {

/// Instances in several scenes: the scene's index, and the objects in standard order.
using InstanceSet = std::set<std::pair<int, Terms>>;

/// How far found instances agree with true ones. Only the very same objects count.
struct Agreement
{
    int right = 0;
    int found = 0;
    int present = 0;

    static Agreement between(const InstanceSet &found, const InstanceSet &present);

    /// These are NaN where there is nothing to divide by.
    double precision() const { return static_cast<double>(right) / found; }
    double recall() const { return static_cast<double>(right) / present; }
    double f1() const { return right == 0 ? 0 : 2.0 * right / (found + present); }

    Agreement &operator+=(const Agreement &other);
    bool operator==(const Agreement &) const = default;
};

/// The name under which `found` agrees best with `present` by F1. Empty if none agrees at all.
std::string bestMatch(const std::map<std::string, InstanceSet> &found, const InstanceSet &present);

} // namespace meno

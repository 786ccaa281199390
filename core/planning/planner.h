#pragma once

#include "core/base/work.h"
#include "core/planning/replay.h"

namespace meno::planning {

struct Attempt
{
    enum class End : std::uint8_t { Found, NoPlan, Limit, Stopped };

    End end = End::NoPlan;
    Terms steps{};
    std::int64_t nodes = 0;
};

/// In nodes of the search, and as many bindings of variables.
constexpr int usualLimit = 5'000'000;

/// Decomposes the problem's tasks from first to last, as SHOP2 does, so that the state is known at every choice. Of the
/// open choices it takes the one that seems nearest to the end, or the latest if the problem is too large to estimate.
Attempt findPlan(const World &world, int limit = usualLimit, const Work &work = {});

/// Why there is no plan.
Message failureOf(const Attempt &attempt, const World &world);

/// Replays the steps, and then looks for methods that turn the problem's tasks into exactly them. Throws `Error` if
/// that cannot be decided.
std::optional<Flaw> checkPlan(const World &world, const Terms &steps, int limit = usualLimit, const Work &work = {});

} // namespace meno::planning

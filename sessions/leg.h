#pragma once

#include "core/prolog/reader.h"
#include "core/world/robot.h"

namespace meno {

/// What a robot did between two surveys.
struct Leg
{
    std::vector<Pose> poses;
    std::shared_ptr<const Site> site{}; ///< Only the first leg has these two.
    LaserSettings laser{};
    std::optional<prolog::Source> rules{}; ///< The user's rules of perception from here on, if they change.
};

} // namespace meno

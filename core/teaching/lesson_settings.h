#pragma once

#include "core/teaching/constraint_library.h"
#include "core/teaching/habits.h"

namespace meno {

struct LessonSettings
{
    /// In which order the undecided constraints are offered. All else stays the same.
    enum class Order : std::uint8_t {
        Informed, ///< By expected information.
        Fixed,    ///< As the clause has their values.
        Random,
    };

    std::uint64_t seed = 1;
    int maxQuestions = 25; ///< The paper's L.
    bool strict = false;   ///< The paper's rule: keep advice only if the score falls.
    bool thorough = false; ///< Ask until nothing is undecided, however unlikely.
    Order order = Order::Informed;
    bool guidance = true; ///< Without it nothing is asked, and the search alone gives the theory.
    bool scoring = true;  ///< Without it no plan is made, and the score is coverage alone.
    ConstraintLibrary library{};
    Habits habits{}; ///< From earlier lessons.

    bool operator==(const LessonSettings &) const = default;
};

} // namespace meno

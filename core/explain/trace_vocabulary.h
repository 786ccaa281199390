#pragma once

#include "core/logic/clause.h"

#include <QString>

namespace meno {

/// A literal in the vocabulary of sonar traces, taken apart by what its arguments mean. It lacks those it has not.
struct TraceLiteral
{
    enum class Role : std::uint8_t {
        Trace,
        Sensor,
        Side,
        OtherSide,
        From,
        To,
        Time,
        Later,
        Course,
        Facing,
        Gradient,
        Arc,
        Range,
        Action,
    };
    enum class Kind : std::uint8_t {
        Feature,  ///< `words` are said of a sensor's distance,
        Event,    ///< of a sensor, of those of a side, or of the robot.
        Place,    ///< The side that a sensor is at.
        Delay,    ///< `words` say by how much `Later` follows `Time`.
        Opposite, ///< Two sides.
        Nearest,  ///< The range of the nearest echo in an arc.
        Acting,
    };

    /// Nothing if the predicate is not of this vocabulary.
    static std::optional<TraceLiteral> of(const Term &literal);
    /// "sensor B", "time 14", "the left side", "a parallel course".
    static QString nameOf(Role role, const Term &value);

    /// Whether it can hardly be a user's own predicate of the same name, as `opposite/2` well may.
    bool isUnmistakable() const;

    Kind kind;
    QString words;
    std::map<Role, Term> args;
};

} // namespace meno

#pragma once

#include "core/teaching/constraint.h"

namespace meno {

struct Question
{
    enum class Kind : std::uint8_t {
        Constraints, ///< Which of these hold for every instance?
        Instance,    ///< Is this one too?
    };

    static constexpr int mostOptions = 5;

    Kind kind = Kind::Constraints;
    Constraints options{};
    Substitution values{}; ///< Of the instance in question.
    int number = 1;
    int likelyToFollow = 0;
};

/// What the teacher said, in terms that keep their meaning however questions come to be chosen. A lesson is its
/// example and a list of these.
struct Answer
{
    enum class Kind : std::uint8_t {
        Chose,    ///< Of the `offered` goals, those `chosen` hold always and the others do not.
        Skipped,  ///< "I don't know" about the `offered` goals.
        Accepted, ///< The instance whose values are `offered`, as `H1 = 9`, belongs to the concept.
        Refused,  ///< It does not.
        Unsure,   ///< "I don't know" about it.
        Wrote,    ///< Unasked: the `chosen` goals hold always.
        Finished, ///< No more questions.
    };

    Kind kind = Kind::Finished;
    Terms offered{};
    Terms chosen{};

    static Answer choosing(const Question &question, const std::vector<int> &options);
    static Answer judging(const Question &question, bool belongs);
    static Answer skipping(const Question &question);

    bool operator==(const Answer &) const = default;
};

} // namespace meno

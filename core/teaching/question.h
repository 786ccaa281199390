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
    int way = 0; ///< Which clause it is about, if the examples are made in several ways.
    /// The instance has only what the examples share. A no means that they are made in different ways.
    bool aboutCommonPart = false;
    std::shared_ptr<const Generalisation> about{};
};

/// What the teacher said, in terms that keep their meaning however questions come to be chosen. A lesson is its
/// example and a list of these.
struct Answer
{
    enum class Kind : std::uint8_t {
        Chose,     ///< Of the `offered` goals, those `chosen` hold always and the others do not.
        Skipped,   ///< "I don't know" about the `offered` goals.
        Accepted,  ///< The instance whose values are `offered`, as `H1 = 9`, belongs to the concept.
        Refused,   ///< It does not.
        Unsure,    ///< "I don't know" about it.
        Wrote,     ///< Unasked: the `chosen` goals hold always.
        Finished,  ///< No more questions.
        Struck,    ///< Unasked: the `chosen` object variables and literals do not matter.
        Marked,    ///< Unasked: the instance whose values are `offered` does not belong to the concept.
        Withdrawn, ///< Stands in place of an answer that was taken back.
    };

    Kind kind = Kind::Finished;
    Terms offered{};
    Terms chosen{};
    int way = 0;

    static Answer choosing(const Question &question, const std::vector<int> &options);
    static Answer judging(const Question &question, bool belongs);
    static Answer skipping(const Question &question);
    static Answer writing(Terms goals, int way = 0);
    static Answer striking(Terms partsAndLiterals, int way = 0);
    static Answer markingWrong(const Substitution &values, int way = 0);

    /// Whether it answers a question, and so counts as one.
    bool wasAsked() const;
    /// Of the instance that it is about.
    Substitution values() const;

    bool operator==(const Answer &) const = default;
};

} // namespace meno

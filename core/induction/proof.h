#pragma once

#include "core/induction/learning.h"

namespace meno {

/// How far one rule gets with one example. If it does not hold, no other choice of values gets further.
struct Proof
{
    enum class Source : std::uint8_t { Fact, Background, BuiltIn, Theory };

    /// A literal that holds.
    struct Step
    {
        Source source;
        std::shared_ptr<const Proof> below{}; ///< Where the theory calls itself, unless that is too long to trace.
    };

    int rule = 0;
    bool fits = false; ///< The rule's head matches the example.
    bool holds = false;
    Substitution values{};
    std::vector<Step> steps{};        ///< For the first literals of the body. The next, if there is one, fails.
    std::optional<Message> trouble{}; ///< It failed by an error, or did not finish.
};

/// A proof or a failure for each of the `chosen` rules, fewer if the work is stopped. No proof goes round in a circle.
/// Throws `prolog::Refusal`.
std::vector<Proof> proofsOf(const Task &task, const std::vector<LearnedRule> &theory, const std::vector<int> &chosen,
                            const Term &example, const Work &work = {});

} // namespace meno

#pragma once

#include "core/base/work.h"

#include <span>
#include <unordered_map>

namespace meno::markov {

/// How much more often a formula is true in some world than in the one that was observed.
struct Difference
{
    int formula;
    double amount;

    bool operator==(const Difference &) const = default;
};

/// A world that a choice could have fallen on. Its score is its offset, and its differences times their weights.
struct Alternative
{
    std::vector<Difference> differences{};
    double offset = 0;

    bool operator==(const Alternative &) const = default;
};

/// A negative log-likelihood as a function of the weights: the sum over some choices of log Σ exp(score). Every way
/// of learning comes down to one. They differ in what a choice is: an atom, a block, or a part of the network.
class Objective
{
public:
    /// A choice that it has already just counts for more. The observed world is an alternative with no differences.
    void add(const std::vector<Alternative> &alternatives, double importance);

    /// Adds the gradient to `gradient`.
    double valueAt(std::span<const double> weights, std::span<double> gradient) const;
    /// For each weight, the order of magnitude of the second derivative.
    std::vector<double> curvatures(std::size_t count) const;

private:
    struct Choice
    {
        std::vector<Alternative> alternatives;
        double importance;
    };

    std::vector<Choice> m_choices;
    std::unordered_multimap<std::uint64_t, std::size_t> m_known;
};

/// Gaussian, and the same for every weight but for its mean.
struct Prior
{
    std::vector<double> means;
    double deviation;
};

struct Optimum
{
    std::vector<double> weights;
    double value = 0; ///< With the prior's part.
    int iterations = 0;
};

/// By L-BFGS, from `start`. A weight that no choice depends on ends exactly at its mean. If stopped, the best so far.
Optimum minimised(const Objective &objective, const Prior &prior, std::vector<double> start, const Work &work = {});

} // namespace meno::markov

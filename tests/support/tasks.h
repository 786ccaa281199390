#pragma once

#include "core/induction/bottom_clause.h"
#include "tests/support/fixtures.h"

namespace meno::test {

/// From the texts of Aleph's three files. Every modeb may be used, with or without a determination.
Task taskFrom(const std::string &background, const std::string &positives, const std::string &negatives = {});

/// Random facts of `edge/2`, `red/1` and `weight/2`, a rule `near/2`, and random labels for `f/2`.
Task randomTask(Random &random);

/// What the learners work with, for one task.
struct Rig
{
    explicit Rig(Task given);

    Hypothesis bottom(int example);
    std::string textOf(const Hypothesis &hypothesis) const;
    /// The examples that it covers, found by trying every value for every variable. For a `randomTask`.
    Cover coverByForce(const Hypothesis &hypothesis) const;

    Task task;
    Language language;
    Background background;
    Coverage coverage;
    Problem problem;
};

} // namespace meno::test

#pragma once

#include "core/vessels/filters.h"

namespace meno::vessels {

/// A made-up angiogram: dark vessels on a noisy, unevenly lit ground.
struct SimulatedPicture
{
    /// A straight part of the true tree.
    struct Stroke
    {
        Spot from;
        Spot to;
        double diameter;
        bool isMain;
    };

    std::string name;
    /// Whether it is of the kind to be learned, which enters from below, winds, gives off a branch on each side, and
    /// ends in a fork. The others enter from elsewhere, or have other branches.
    bool isPositive;
    std::vector<Stroke> strokes{}; ///< The root is the first.
    int leftBranches = 0;
    int rightBranches = 0;
    Greys picture{};
};

/// The same arguments give the same picture. `number` counts from 0.
SimulatedPicture simulatedPicture(std::uint64_t seed, bool isPositive, int number);
/// The positives, then the negatives.
std::vector<SimulatedPicture> simulatedPictures(std::uint64_t seed = 1, int positives = 10, int negatives = 11);

} // namespace meno::vessels

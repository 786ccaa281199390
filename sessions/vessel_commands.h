#pragma once

#include "core/vessels/interpretation.h"
#include "sessions/state.h"

/// Pictures of vessels as scenes, and a concept that generalises them. The functions throw `Error`.
namespace meno::vessels {

/// That of a traced picture's scene.
constexpr const char *domain = "vessels";

struct Picture
{
    std::string name;
    Greys greys;
    bool isPositive = true;
};

Picture readPicture(const std::string &path, bool isPositive, const Work &work = {});
/// Ten of one kind of vessel, and eleven others.
std::vector<Picture> simulatedSample(std::uint64_t seed);

struct TracedPicture
{
    std::string name;
    bool isPositive;
    Interpretation stages;
    std::vector<Clause> pieces; ///< Saturated. The first, which is the largest, is the picture's example.

    /// The facts of every piece, and where each segment lies.
    std::shared_ptr<const Input> input() const;
    /// `segment/6`, as a Prolog file.
    std::string factsText() const;
};

/// `kind` is the name of the examples' predicate, and so of the concept.
TracedPicture tracePicture(const Picture &picture, const Settings &settings, const std::string &kind,
                           const Work &work = {});

struct Tally
{
    int positives = 0;
    int positivesCovered = 0;
    int negatives = 0;
    int negativesCovered = 0;

    void add(bool isPositive, bool isCovered);
    Message summary() const;
};

struct Generalisation
{
    Clause clause;
    std::vector<bool> covered{}; ///< For each picture.
    Tally tally{};

    /// With the background rules, so that stock Prolog can run it on `factsText`.
    std::string programText() const;
    /// Makes it a concept, or a new version of the learned one of its name.
    Change change(const State &state) const;
};

/// Of the positives. The negatives only test it.
Generalisation generalise(const std::vector<TracedPicture> &pictures, int depth = 1, const Work &work = {});

/// On `count` positives and as many negatives that are not in the simulated sample of that seed.
Tally tallyOnUnseen(const Clause &clause, std::uint64_t seed, int count, const Settings &settings,
                    const Work &work = {});

} // namespace meno::vessels

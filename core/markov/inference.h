#pragma once

#include "core/base/work.h"
#include "core/markov/model.h"

namespace meno::markov {

enum class Technique : std::uint8_t {
    Automatic, ///< Exact for each part of the network where that is quick, and MC-SAT for the others.
    Exact,
    McSat,
    Gibbs,
    BestWorld, ///< The most probable world, as probabilities of 0 and 1.
};

struct Inquiry
{
    Terms atoms; ///< They may have variables. A bare name stands for all the atoms of its predicate.
    Technique technique = Technique::Automatic;
    /// A predicate that is not asked about is open only if it has no evidence, unless one of these has it.
    std::set<std::string> open{};
    std::set<std::string> closed{};
    int mostSteps = 0; ///< Of each chain. 0 for a number that suits the size of the network.
    int seed = 1;
    bool givesReasons = false;
};

struct Reason
{
    std::string formula;
    double push; ///< What it adds to the log-odds. An estimate, if it has other atoms that are unknown.

    bool operator==(const Reason &) const = default;
};

struct Marginal
{
    Term atom;
    double probability;
    std::vector<Reason> reasons{}; ///< The strongest first.
};

struct Inference
{
    std::vector<Marginal> marginals; ///< Of the atoms asked about, but for those that the evidence gives.
    bool isExact = true;
    double error = 0; ///< The largest standard error of a sampled marginal.
    int steps = 0;
    std::size_t atoms = 0; ///< Of the ground network.
    std::size_t clauses = 0;
    std::size_t components = 0;

    /// Whether the chains agree so well that each marginal is likely to be within 0.02.
    bool hasConverged() const { return error <= 0.01; }
};

/// If stopped while sampling, it gives the estimate so far. Throws `Error`.
Inference infer(const Model &model, const Evidence &evidence, const Inquiry &inquiry, const Work &work = {});

} // namespace meno::markov

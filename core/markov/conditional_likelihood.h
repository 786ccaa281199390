#pragma once

#include "core/markov/objective.h"
#include "core/markov/walker.h"

#include <deque>

namespace meno::markov {

/// The likelihood of the atoms of some predicates, given all the others. Atoms that are not listed are false. An
/// unknown atom is left out, and so is each grounding that has one.
class ConditionalLikelihood
{
public:
    /// Throws `Error`.
    ConditionalLikelihood(const Model &model, const std::vector<Evidence> &worlds,
                          const std::set<std::string> &predicted, int seed, const Work &work);

    /// False if some part of a network has too many worlds to list.
    bool isExact() const { return m_sampled.empty(); }

    /// With the large parts sampled at these weights, so that it is good only near them.
    Objective objectiveNear(const std::vector<double> &weights, const Work &work);
    /// The largest standard deviation of what a change of weights adds to the scores of one part's latest samples.
    double strainOf(const std::vector<double> &change) const;

private:
    /// A part of a network, with a chain that goes on from one set of weights to the next.
    struct Part
    {
        Part(Network whole, const std::vector<WorldClause> &clauses, const std::vector<bool> &truths, int seed);

        /// For each formula, the shares of its groundings that are false now.
        std::map<int, double> breaches() const;
        Alternative present() const;
        void sample(const std::vector<double> &weights, const std::stop_token &stop);
        std::vector<Alternative> allWorlds();

        Network network;
        const std::vector<WorldClause> &sources;
        Occurrences occurrences;
        Walker walker;
        std::map<int, double> observed;
        std::vector<Alternative> samples;
    };

    void addWorld(const Model &model, const Evidence &evidence, const std::set<std::string> &predicted, int seed,
                  const Work &work);

    std::deque<std::vector<WorldClause>> m_clauses;
    Objective m_exact;
    std::deque<Part> m_sampled;
};

} // namespace meno::markov

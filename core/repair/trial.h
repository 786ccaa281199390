#pragma once

#include "core/repair/judge.h"
#include "core/repair/tightening.h"

namespace meno::repair {

/// Tries other clauses for one concept on a fixed list of examples, while the rest of the library stays as it is.
class Trial
{
public:
    /// Of each example, whether it is accepted.
    using Verdicts = std::vector<bool>;

    /// The judge and the examples must outlive it.
    static std::unique_ptr<Trial> of(const Concept &known, Judge &judge, const Claims &examples);
    virtual ~Trial() = default;

    /// Nothing if the clauses loop, raise an error or match in too many ways.
    /// Only the verdicts on the `chosen` examples are sure to be there.
    virtual std::optional<Verdicts> verdictsOf(const Definitions &definitions, const std::vector<int> &chosen) = 0;
    /// In all the situations of the examples. 0 if they cannot be counted.
    virtual std::size_t countInstancesOf(const Definitions &definitions) = 0;

    /// How the definition `index` accepts each of the `chosen` examples, if it does.
    virtual std::vector<Sighting> sightingsOf(const Definitions &definitions, int index,
                                              const std::vector<int> &chosen) = 0;
    /// Clauses near the definition `index` that may accept the example.
    virtual Edits stretchesOf(const Definitions &definitions, int index, int example) = 0;
    /// Where a new clause for the example starts from.
    virtual Edits beginningsFor(int example) = 0;
};

/// For a concept in plain Prolog, and for one that is discovered or taught.
std::unique_ptr<Trial> prologTrial(const Concept &known, Judge &judge, const Claims &examples);
std::unique_ptr<Trial> patternTrial(const Concept &known, Judge &judge, const Claims &examples);

inline std::unique_ptr<Trial> Trial::of(const Concept &known, Judge &judge, const Claims &examples)
{
    return known.isPlainProlog() ? prologTrial(known, judge, examples) : patternTrial(known, judge, examples);
}

} // namespace meno::repair

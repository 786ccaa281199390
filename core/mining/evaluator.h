#pragma once

#include "core/mining/description_length.h"
#include "core/mining/settings.h"

namespace meno {

/// Gives substructures their value, and says how much value could be had before the work of finding out.
/// It has scratch space, so each thread needs its own.
class Evaluator
{
public:
    /// Both must outlive the evaluator.
    Evaluator(const Corpus &corpus, const MiningSettings &settings);

    void evaluate(Substructure &substructure);

    /// The most that a pattern with so many positive instances can be expected to be worth.
    double ceilingFor(const Graph &pattern, int instances) const;
    /// The most that any pattern grown from this one can be worth: it stays within the same components.
    double ceilingBelow(const Substructure &parent) const;

    /// The most edits that an instance may have: within the threshold, and cheaper than leaving it alone.
    int editsAllowed(const Substructure &substructure) const;

    std::vector<int> instancesOn(bool positive, const Substructure &substructure) const;

private:
    bool countsBits() const { return m_settings.evaluation == Evaluation::DescriptionLength; }
    double valueOf(double positivesAfter, double changeInNegatives) const;
    double worthOfInstance(const Graph &pattern) const;
    double lengthOf(const CompressionMeter &side) const;
    double lengthOf(const Graph &pattern) const;
    double compressedLength(bool positive, const Substructure &substructure);
    double rebuiltLength(bool positive, const Substructure &substructure, const std::vector<int> &instances) const;
    double editLength(const Substructure &substructure) const;
    double graphsCovered(const Substructure &substructure, const std::vector<int> &instances) const;
    void evaluateCover(Substructure &substructure) const;

    const Corpus &m_corpus;
    const MiningSettings &m_settings;
    CompressionMeter m_positive;
    CompressionMeter m_negative;
    double m_untouchedNegatives; ///< Their length with one more label and no instance.
};

} // namespace meno

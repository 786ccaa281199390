#pragma once

#include "core/logic/term.h"

#include <optional>

namespace meno::markov {

/// A formula's weight, and how many atoms of evidence it rests on.
struct Belief
{
    double weight = 0;
    double evidence = 0;

    bool operator==(const Belief &) const = default;
};

/// Settles what a knowledge list keeps when a batch gives a formula another weight (MLN-CLA's Table II).
class Strategy
{
public:
    /// `naive`, `conservative`, `balanced`; or an expression over `w1`, `z1`, `w2` and `z2` for the weight, and after a
    /// comma one for the evidence, which is `z1 + z2` otherwise. Throws `Error`.
    explicit Strategy(std::string text = "balanced");

    static const std::vector<std::string> &names();
    const std::string &text() const { return m_text; }

    /// Throws `Error` if an expression gives no number.
    Belief merged(Belief stored, Belief learned) const;

private:
    std::string m_text;
    Terms m_expressions; ///< None if it has a name.
};

} // namespace meno::markov

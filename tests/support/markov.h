#pragma once

#include "core/formats/evidence_file.h"
#include "core/formats/mln_file.h"
#include "core/formats/mln_formula.h"
#include "core/markov/inference.h"
#include "tests/support/fixtures.h"

#include <random>

namespace meno::test {

inline markov::Model mln(const std::string &text, const markov::Model &known = {})
{
    return markov::readModel({"test.mln", text}, known);
}

inline markov::Evidence db(const std::string &text)
{
    return markov::readEvidence({"test.db", text});
}

/// Small random models over three people, and an oracle that shares no code with the engine: it lists every world
/// and evaluates every formula in it. Soft formulas are clauses, so that they have just one reading.
class SmallWorlds
{
public:
    using World = std::map<Term, bool>;

    explicit SmallWorlds(unsigned seed);

    const markov::Model &model() const { return m_model; }
    /// A world that keeps the `!` blocks.
    World randomWorld();
    /// Every atom, with some of them unknown.
    static markov::Evidence evidenceOf(const World &world, const std::set<Term> &unknown = {});
    std::set<Term> someAtoms(int count);

    /// The log-weight; minus infinity if a hard formula or a block is broken.
    double scoreOf(const World &world, const std::vector<double> &weights) const;
    /// Calls `visit` with the world for each choice of the unknown atoms.
    static void forEachWorld(World world, const std::set<Term> &unknown,
                             const std::function<void(const World &)> &visit);

private:
    std::string literal();
    std::string hardFormula(int depth);
    int below(int count) { return static_cast<int>(m_random() % count); }

    std::mt19937 m_random;
    markov::Model m_model;
    Terms m_atoms;
};

} // namespace meno::test

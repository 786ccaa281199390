#pragma once

#include "core/induction/proof.h"

#include <QCoreApplication>

namespace meno {

/// Proofs in words, for a view to set out.
class ProofOutline
{
    Q_DECLARE_TR_FUNCTIONS(ProofOutline)

public:
    struct Line
    {
        enum class Kind : std::uint8_t { Heading, Holds, Fails, Untried, Remark };

        Kind kind;
        QString text;
        QString source{}; ///< What makes it hold: a fact, or which rule.
    };

    /// If any rule holds, only the first few that do are set out; otherwise the few that get furthest.
    /// `task` is without the library's concepts, so that those are told from its facts.
    ProofOutline(const Task &task, const std::vector<LearnedRule> &theory, const LabelledAtom &example,
                 std::vector<Proof> proofs);

    /// "Is it so that east1 is eastbound?"
    QString question;
    /// What was given, and whether the rules agree.
    QString verdict;
    std::vector<Line> lines;

private:
    void addBody(const std::vector<LearnedRule> &theory, const Proof &proof);
    void addProofsBelow(const std::vector<LearnedRule> &theory, const Proof &proof);
    QString sourceOf(const Proof::Step &step, const Term &literal) const;

    std::set<Predicate> m_stated;
};

} // namespace meno

#pragma once

#include "core/revision/literal_index.h"
#include "core/revision/rewriting.h"

namespace meno {

/// Buntine's generalised subsumption, of one specific clause. Only rules that more facts cannot defeat are used.
class GeneralisedSubsumption
{
public:
    GeneralisedSubsumption(const Clause &specific, const ClauseSet &background, std::stop_token stop = {});

    /// The substitution with which the body of `general` follows from the background and the specific body, for the
    /// same head. Nothing if none is found.
    std::optional<Substitution> by(const Clause &general) const;

private:
    std::optional<Substitution> provedBackwards(const Clause &general, Substitution ofHead) const;

    std::stop_token m_stop;
    ClauseSet m_backwardRules; ///< Empty if chaining has found all that they give.
    Terms m_facts;
    LiteralIndex m_index;
    int m_head = LiteralIndex::none;
};

} // namespace meno

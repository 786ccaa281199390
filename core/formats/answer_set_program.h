#pragma once

#include "core/prolog/program.h"
#include "core/prolog/reader.h"

namespace meno {

/// As much of a clingo program as a Popper bias needs. A tuple is a compound with the empty name.
struct AnswerSetProgram
{
    struct Statement
    {
        std::string excerpt;
        Place place;
    };

    std::vector<prolog::Rule> facts; ///< Those stated, then those that rules of plain atoms give.
    std::set<Predicate> premises;    ///< What those rules ask for.
    std::vector<Statement> ignored;  ///< Constraints, and all else.
};

/// Never fails: what it cannot read is ignored.
AnswerSetProgram readAnswerSetProgram(const prolog::Source &source);

} // namespace meno

#pragma once

#include "core/base/work.h"
#include "core/logic/clause.h"

#include <optional>
#include <set>

namespace meno {

/// Plain Horn clauses, with function symbols and lists. A fact is a clause without a body.
using ClauseSet = std::vector<Clause>;

enum class Operation : std::uint8_t {
    Subsumes,   ///< Drops each clause that another subsumes, under the background.
    Reduce,     ///< Drops each literal that a clause does not need.
    Lgg,        ///< One clause for each predicate.
    Rlgg,       ///< The same, of the saturated clauses.
    Saturate,   ///< Adds to each body what follows from it and the background.
    Recognise,  ///< Reduces each body through the background, as far as it goes.
    Absorb,     ///< Replaces part of a body by the head of another clause, or of one of the background.
    Intra,      ///< Moves what clauses of one head do not share into a new predicate.
    Compact,    ///< The absorptions and intra-constructions that save most symbols.
    Exceptions, ///< A cover of the positive examples, with exceptions to exceptions.
};

/// The words of the command line and of lessons.
std::string keyword(Operation operation);
std::optional<Operation> operationNamed(const std::string &word);

struct RewritingRequest
{
    Operation operation = Operation::Lgg;
    ClauseSet clauses{};           ///< For exceptions, the positive examples: each body describes its head.
    ClauseSet background{};        ///< It is used, and never changed.
    ClauseSet counterExamples{};   ///< For exceptions.
    std::set<std::string> taken{}; ///< Names that an invented predicate must not have, besides those in the clauses.
    int mostLiterals = 10'000;     ///< A larger LGG or saturation is refused.
    bool stopsByMdl = true;
    int linkDepth = 2; ///< How many links from a clause's terms a fact of the background may be, to join its body.
};

/// What an operation makes of some clauses, and how it got there.
struct Rewriting
{
    struct Step
    {
        Message says;     ///< A sentence for a student.
        ClauseSet before; ///< Just the clauses concerned.
        ClauseSet after;
    };

    ClauseSet clauses{};
    std::vector<Step> steps{};
    std::vector<Predicate> invented{};
};

/// Throws `Error`. If the work is stopped, it gives the best so far.
Rewriting rewritten(const RewritingRequest &request, const Work &work = {});

} // namespace meno

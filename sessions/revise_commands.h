#pragma once

#include "core/revision/rewriting.h"
#include "sessions/session.h"

/// The operations of `core/revision` on the library. They throw `Error`.
namespace meno {

struct ReviseRequest
{
    Operation operation = Operation::Compact;
    /// None stands for all that the operation suits. Subsumption and the LGG take two or more as rivals: they say which
    /// is more general, or add a concept above them.
    std::vector<int> concepts{};
    RevisionId scene = 0; ///< For recognition: with `objects`, what to recognise. Else the concept's first instance.
    Terms objects{};
    int mostLiterals = RewritingRequest().mostLiterals;
    bool stopsByMdl = true;
};

/// What an operation would do. There is nothing to commit unless `hasEffect`.
struct Proposal
{
    Change change;
    std::vector<Rewriting::Step> steps{};
    std::vector<int> invented{}; ///< The concepts that the person should name.

    bool hasEffect() const { return !change.concepts.empty() || !change.instances.empty(); }
};

bool suits(Operation operation, const Concept &known);
bool takesRivals(Operation operation);

Proposal reviseIn(const State &state, const ReviseRequest &request, const Work &work = {});

/// The proposal with these names for its inventions, in order. An empty one leaves a name as it is.
Proposal named(Proposal proposal, const State &state, const std::vector<std::string> &names);
Rewriting named(Rewriting result, const RewritingRequest &request, const std::vector<std::string> &names);

/// Records an operation on the clauses of a file: they and the background join the session, and are then rewritten.
/// Returns the state between the two.
State recordRewriting(Session &session, const std::string &file, const RewritingRequest &request,
                      const Rewriting &result);

} // namespace meno

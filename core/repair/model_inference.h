#pragma once

#include "core/concepts/library.h"
#include "core/induction/task.h"
#include "core/revision/rewriting.h"

/// Repair for plain clauses, with no session and no person.
namespace meno {

struct RepairRequest
{
    ClauseSet clauses{};    ///< The theory. It may be empty.
    ClauseSet background{}; ///< Facts and rules. They are used, and never changed.
    Examples examples{};    ///< Ground atoms, of any predicates but the background's.
    /// The theory as it should be, by which a simulated teacher answers questions. Without it the examples must do.
    ClauseSet oracle{};
    bool oneAtATime = false; ///< The theory is repaired after each example, as in the loop of MIS.
};

/// The steps tell of each example that is wrong, each question and its answer, the clause at fault and its repair.
/// One that changes nothing has the same clauses before and after. Throws `Error`.
Rewriting repaired(const RepairRequest &request, const Work &work = {});

namespace repair {

/// One written concept for each predicate, put into `library`. Those of `examples` are there even with no clause.
/// Throws `Error` if a name has two numbers of arguments.
Library libraryOf(const ClauseSet &clauses, const Examples &examples, Library library = {});
ClauseSet clausesIn(const Library &library);
/// Ground facts apart from rules, as a task has them.
prolog::Clauses backgroundOf(const std::vector<prolog::Rule> &clauses);

} // namespace repair
} // namespace meno

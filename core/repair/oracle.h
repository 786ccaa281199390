#pragma once

#include "core/repair/repair.h"

namespace meno::repair {

/// A simulated teacher, who knows what the concepts should be. It goes by their names. For the thread that made it.
class Oracle
{
public:
    Oracle(Library truth, Situations situations, const std::stop_token &stop = {});

    /// Nothing if it does not know the concept.
    std::optional<bool> answerTo(const Claim &subject, const Library &library);
    /// Something that the library gets wrong and that is not marked yet, of as high a concept as there is any.
    std::optional<Claim> mistakeOf(const Library &library, const Claims &marks);

private:
    Situations m_situations;
    Judge m_judge;
};

/// Answers every question. If it `volunteers`, it then points out mistakes until it sees none that is not marked.
/// Returns the number of questions.
int consult(Oracle &oracle, Repair &repair, bool volunteers, const Work &work = {});

} // namespace meno::repair

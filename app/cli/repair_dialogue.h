#pragma once

#include "app/cli/console.h"
#include "sessions/repair_commands.h"

namespace meno::cli {

/// Puts a repair's questions to a teacher, and each answer into the session as a mark.
class RepairDialogue
{
    Q_DECLARE_TR_FUNCTIONS(RepairDialogue)

public:
    /// The concepts with the ids `fixed` are neither asked about nor changed.
    RepairDialogue(Session &session, std::set<int> fixed, Console &console);

    const repair::Repair &repair() const { return m_repair; }
    int questions() const { return m_questions; }

    /// These two return false if the input ends with a question open.
    bool holdAtTerminal();
    bool holdInJson();
    /// The teacher is simulated: it knows the concepts as they should be, and points out mistakes too.
    void holdWith(Library truth);
    /// The marks must do.
    void holdAlone();

private:
    enum class Reply : std::uint8_t { Yes, No, Unsure, Back, Gone };

    bool hold(const std::function<Reply(const repair::Question &)> &ask);
    void record(const repair::Claim &claim);
    void rebuild();
    Terms factsOf(const repair::Claim &claim) const;

    /// An answer of this run. One that is "I don't know" has no revision.
    struct Given
    {
        repair::Claim subject;
        bool isMark;
    };

    Session &m_session;
    std::set<int> m_fixed;
    Console &m_console;
    repair::Repair m_repair;
    std::vector<Given> m_given;
    int m_questions = 0;
};

} // namespace meno::cli

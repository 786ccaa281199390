#pragma once

#include "sessions/session_file.h"
#include "sessions/state.h"

namespace meno {

/// A tree of revisions with a head, and the state at the head. For one thread at a time.
///
/// Whatever returns has reached the disk. Whatever throws `Error` has changed nothing, in memory or in the file.
class Session
{
public:
    /// With no path, the session is in memory only.
    explicit Session(const std::string &path = {}, Access access = Access::Write);

    const State &state() const { return m_state; }
    /// On every branch, by rising id.
    const std::vector<Revision> &revisions() const { return m_revisions; }
    /// From the first revision to this one.
    std::vector<RevisionId> lineageOf(RevisionId id) const;
    State stateAt(RevisionId id);

    const std::string &path() const { return m_file.path(); }
    bool isReadOnly() const { return m_file.isReadOnly(); }

    /// Adds a revision below the head. After an undo, that starts a branch.
    RevisionId commit(Change change);

    void moveTo(RevisionId id);
    /// The revision that undo would take back, or that redo would bring back. Null if there is none.
    const Revision *undoable() const;
    const Revision *redoable() const;
    void undo();
    void redo();

    /// Writes a copy with every revision, replacing any file of that name.
    void saveCopy(const std::string &path);
    /// Reads all that is in the file, on every branch, and throws `Error` at the first flaw.
    void check();

private:
    const Change &changeOf(RevisionId id);
    void requireWritable() const;
    void storeHead(RevisionId head, RevisionId tip);

    SessionFile m_file;
    std::vector<Revision> m_revisions;
    std::map<RevisionId, Change> m_changes; ///< Those read so far.
    State m_state;
    RevisionId m_tip = 0;
};

} // namespace meno

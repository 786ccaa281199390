#include "sessions/session.h"

#include "core/base/ranges.h"
#include "sessions/tables.h"

#include <QDateTime>
#include <QTemporaryFile>

#include <filesystem>

namespace meno {

Session::Session(const std::string &path, Access access) : m_file(path, access)
{
    // The head is read first: another program may be adding revisions, but none ever goes away.
    RevisionId head = -1;
    m_file.database().run("SELECT revision, tip FROM head", {}, [&](const Database::Row &row) {
        head = row.integer(0);
        m_tip = row.integer(1);
    });
    m_revisions = tables::readRevisions(m_file.database());
    if (std::min(head, m_tip) < 0 || std::max(head, m_tip) > std::ssize(m_revisions))
        throw m_file.database().damaged("head");
    m_state = stateAt(head);
}

std::vector<RevisionId> Session::lineageOf(RevisionId id) const
{
    std::vector<RevisionId> lineage;
    for (; id != 0; id = m_revisions[id - 1].parent)
        lineage.push_back(id);
    std::ranges::reverse(lineage);
    return lineage;
}

State Session::stateAt(RevisionId id)
{
    if (id < 0 || id > std::ssize(m_revisions))
        throw Error({path()},
                    phrase("sessions", "There is no revision %1; the latest is %2.").arg(id).arg(m_revisions.size()),
                    phrase("sessions", "The history lists them all."));
    State state;
    for (const RevisionId step : lineageOf(id)) {
        const Change &change = changeOf(step);
        if (!state.admits(change))
            throw m_file.database().damaged("revision " + std::to_string(step));
        state.apply(step, change);
    }
    return state;
}

const Change &Session::changeOf(RevisionId id)
{
    if (const auto known = m_changes.find(id); known != m_changes.end())
        return known->second;
    try {
        return m_changes[id] = tables::readChange(m_file.database(), m_revisions[id - 1]);
    } catch (const Error &error) {
        if (error.diagnostic().place.file == path())
            throw;
        throw m_file.database().damaged("revision " + std::to_string(id));
    }
}

RevisionId Session::commit(Change change)
{
    requireWritable();
    if (!m_state.admits(change))
        throw Error({path()}, phrase("sessions", "That change no longer fits the session, and was not made."));
    const RevisionId id = static_cast<RevisionId>(m_revisions.size()) + 1;
    const std::string now = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs).toStdString();
    const Revision revision{id, m_state.revision, now, change.kind, change.subject, change.summary};
    m_file.database().inTransaction([&] {
        tables::write(m_file.database(), revision, change);
        storeHead(id, id);
    });
    m_revisions.push_back(revision);
    m_state.apply(id, change);
    m_changes[id] = std::move(change);
    return m_tip = id;
}

void Session::moveTo(RevisionId id)
{
    State state = stateAt(id);
    const RevisionId tip = id == 0 || contains(lineageOf(m_tip), id) ? m_tip : id;
    // Someone who can only read may still look back; the file just does not remember it.
    if (!isReadOnly())
        m_file.database().inTransaction([&] { storeHead(id, tip); });
    m_state = std::move(state);
    m_tip = tip;
}

const Revision *Session::undoable() const
{
    return m_state.revision == 0 ? nullptr : &m_revisions[m_state.revision - 1];
}

const Revision *Session::redoable() const
{
    for (RevisionId id = m_tip; id > m_state.revision; id = m_revisions[id - 1].parent) {
        if (m_revisions[id - 1].parent == m_state.revision)
            return &m_revisions[id - 1];
    }
    return nullptr;
}

void Session::undo()
{
    if (!undoable())
        throw Error({path()}, phrase("sessions", "There is nothing to undo."));
    moveTo(undoable()->parent);
}

void Session::redo()
{
    if (!redoable())
        throw Error({path()}, phrase("sessions", "There is nothing to redo."));
    moveTo(redoable()->id);
}

void Session::saveCopy(const std::string &path)
{
    // The lock refuses a target that is in use, this session included, or that is some other kind of file.
    const SessionFile target(path, Access::Write);
    QTemporaryFile draft(QString::fromStdString(std::filesystem::absolute(path)) + u".XXXXXX"_qs);
    draft.open();
    m_file.database().run("VACUUM INTO ?", {draft.fileName().toStdString()});
    draft.setPermissions(QFile::permissions(QString::fromStdString(path)));
    std::error_code failure;
    std::filesystem::rename(draft.fileName().toStdString(), path, failure);
    if (failure)
        throw Error({path}, phrase("sessions", "Cannot save the session: %1.").arg(failure.message()),
                    phrase("sessions", "Choose another folder."));
}

void Session::check()
{
    Database &database = m_file.database();
    if (const std::string verdict = database.single("PRAGMA integrity_check(1)"); verdict != "ok")
        throw database.damaged(verdict);
    if (const std::string table = database.single("PRAGMA foreign_key_check"); !table.empty())
        throw database.damaged(table);
    const std::vector<RevisionId> parents = mapped(m_revisions, &Revision::parent);
    const std::set<RevisionId> inner(parents.begin(), parents.end());
    for (const Revision &revision : m_revisions) {
        if (!inner.contains(revision.id))
            stateAt(revision.id);
    }
}

void Session::requireWritable() const
{
    if (isReadOnly())
        throw Error({path()}, phrase("sessions", "This session is open for reading only."),
                    phrase("sessions", "Close it in the other program, or save a copy and work in that."));
}

void Session::storeHead(RevisionId head, RevisionId tip)
{
    m_file.database().run("UPDATE head SET revision = ?, tip = ?", {tables::reference(head), tables::reference(tip)});
}

} // namespace meno

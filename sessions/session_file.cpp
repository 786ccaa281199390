#include "sessions/session_file.h"

#include <QtEndian>

#include <sys/file.h>

namespace meno {
namespace {

constexpr int applicationId = 0x4d656e6f; // "Meno"
constexpr int formatVersion = 1;
constexpr QByteArrayView sqliteMagic("SQLite format 3");

constexpr const char *schema =
#include "schema.sql.inc"
    ;

} // namespace

SessionFile::SessionFile(const std::string &path, Access access) : m_path(path), m_lock(QString::fromStdString(path))
{
    if (!path.empty()) {
        openAndLock(access);
        checkHeader();
    }
    m_database.emplace(path);

    // A program that was killed while it made the file leaves it empty, and that is a session with no revisions.
    const bool isEmpty = m_database->single("PRAGMA page_count") == "0";
    if (isEmpty && m_readOnly)
        m_database.emplace("");
    if (isEmpty) {
        m_database->inTransaction([this] {
            m_database->execute(schema + ("PRAGMA application_id = " + std::to_string(applicationId)) +
                                "; PRAGMA user_version = " + std::to_string(formatVersion));
        });
    }
    checkFormat(std::stoi(m_database->single("PRAGMA application_id")),
                std::stoi(m_database->single("PRAGMA user_version")));
    if (const std::string verdict = m_database->single("PRAGMA quick_check(1)"); verdict != "ok")
        throw m_database->damaged(QString::fromStdString(verdict).simplified().toStdString());
}

void SessionFile::openAndLock(Access access)
{
    const bool mayWrite = access != Access::Read && m_lock.open(QIODevice::ReadWrite);
    if (!mayWrite && (access == Access::Write || !m_lock.open(QIODevice::ReadOnly)))
        throw Error({m_path},
                    phrase("sessions", "Cannot open the session: %1.").arg(m_lock.errorString().toStdString()),
                    phrase("sessions", "Check its name, its folder and their permissions."));
    // Unlike a lock file, this lock goes with its program, however that ends.
    m_readOnly = !mayWrite || flock(m_lock.handle(), LOCK_EX | LOCK_NB) != 0;
    if (m_readOnly && access == Access::Write)
        throw Error({m_path}, phrase("sessions", "Another program has this session open, so it can only be read."),
                    phrase("sessions", "Close it there, or use another session file."));
}

/// Before SQLite sees the file, since merely opening another program's database can change it.
void SessionFile::checkHeader()
{
    constexpr int headerSize = 100;
    constexpr int versionOffset = 60;
    constexpr int applicationOffset = 68;
    const QByteArray header = m_lock.peek(headerSize);
    const bool awaitsRollback = QFile::exists(m_lock.fileName() + u"-journal"_qs);
    if (header.isEmpty() || awaitsRollback)
        return;
    if (header.size() < headerSize || !header.startsWith(sqliteMagic))
        checkFormat(0, 0);
    checkFormat(qFromBigEndian<int>(header.data() + applicationOffset),
                qFromBigEndian<int>(header.data() + versionOffset));
}

void SessionFile::checkFormat(int application, int version) const
{
    if (application != applicationId || version < 1)
        throw Error({m_path}, phrase("sessions", "This is not a Meno session. It was not changed."),
                    phrase("sessions", "Choose a .meno file, or give a new name to start a session."));
    if (version > formatVersion)
        throw Error({m_path},
                    phrase("sessions",
                           "A newer Meno wrote this session (format %1; this one reads up to %2). It was not changed.")
                        .arg(version)
                        .arg(formatVersion),
                    phrase("sessions", "Open it with the newer version."));
}

bool SessionFile::looksLikeOne(const std::string &path)
{
    QFile file(QString::fromStdString(path));
    return file.fileName().endsWith(u".meno", Qt::CaseInsensitive) ||
           (file.open(QIODevice::ReadOnly) && file.read(sqliteMagic.size()) == sqliteMagic);
}

} // namespace meno

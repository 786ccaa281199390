#pragma once

#include "sessions/database.h"

#include <QFile>

#include <optional>

namespace meno {

enum class Access : std::uint8_t {
    Read,
    Write,           ///< Creates the file if need be; fails if another program has it.
    WriteIfPossible, ///< Falls back to reading.
};

/// An open `.meno` file whose format has been checked. It holds the writer's lock for as long as it lives.
class SessionFile
{
public:
    /// With no path it is in memory. A foreign, newer or damaged file is refused untouched, by throwing `Error`.
    SessionFile(const std::string &path, Access access);

    Database &database() { return *m_database; }
    const std::string &path() const { return m_path; }
    bool isReadOnly() const { return m_readOnly; }

    /// Whether the file starts as a SQLite database does, or else is named as a session is.
    static bool looksLikeOne(const std::string &path);

private:
    void openAndLock(Access access);
    void checkHeader();
    void checkFormat(int application, int version) const;

    std::string m_path;
    bool m_readOnly = false;
    QFile m_lock; ///< Before the database, so that it is closed after it.
    std::optional<Database> m_database;
};

} // namespace meno

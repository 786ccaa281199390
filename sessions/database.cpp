#include "sessions/database.h"

#include <QScopeGuard>

#include <sqlite3.h>

#include <filesystem>
#include <map>

namespace meno {
namespace {

struct Binder
{
    sqlite3_stmt *statement;
    int index;

    int operator()(std::nullptr_t) const { return sqlite3_bind_null(statement, index); }
    int operator()(int value) const { return sqlite3_bind_int(statement, index, value); }
    int operator()(double value) const { return sqlite3_bind_double(statement, index, value); }
    int operator()(const std::string &value) const
    {
        return sqlite3_bind_text64(statement, index, value.data(), value.size(), nullptr, SQLITE_UTF8);
    }
};

} // namespace

struct Database::Connection
{
    sqlite3 *handle = nullptr;
    std::map<std::string, sqlite3_stmt *> statements;

    ~Connection()
    {
        for (const auto &[sql, statement] : statements)
            sqlite3_finalize(statement);
        sqlite3_close(handle);
    }
};

int Database::Row::integer(int column) const
{
    return sqlite3_column_int(m_statement, column);
}

double Database::Row::real(int column) const
{
    return sqlite3_column_double(m_statement, column);
}

std::string Database::Row::text(int column) const
{
    const auto *characters = reinterpret_cast<const char *>(sqlite3_column_text(m_statement, column));
    return characters ? std::string(characters, sqlite3_column_bytes(m_statement, column)) : std::string();
}

Database::Database(std::string path) : m_path(std::move(path)), m_connection(std::make_unique<Connection>())
{
    // An absolute path cannot be taken for a URI or for ":memory:".
    const std::string name = m_path.empty() ? ":memory:" : std::filesystem::absolute(m_path).string();
    check(sqlite3_open_v2(name.c_str(), &m_connection->handle, SQLITE_OPEN_READWRITE, nullptr));
    constexpr int patienceMilliseconds = 5000;
    sqlite3_busy_timeout(m_connection->handle, patienceMilliseconds);
    // The file may be a stranger's: nothing in it is to run.
    sqlite3_db_config(m_connection->handle, SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr);
    for (const int feature :
         {SQLITE_DBCONFIG_TRUSTED_SCHEMA, SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_ENABLE_VIEW})
        sqlite3_db_config(m_connection->handle, feature, 0, nullptr);
    // EXTRA also syncs the folder once the journal is gone, without which a power cut could undo the last commit.
    execute("PRAGMA foreign_keys = ON; PRAGMA synchronous = EXTRA");
}

Database::~Database() = default;

void Database::execute(const std::string &script)
{
    check(sqlite3_exec(m_connection->handle, script.c_str(), nullptr, nullptr, nullptr));
}

void Database::run(const std::string &sql, const std::vector<Value> &parameters,
                   const std::function<void(const Row &)> &visit)
{
    sqlite3_stmt *&statement = m_connection->statements[sql];
    if (!statement)
        check(sqlite3_prepare_v2(m_connection->handle, sql.c_str(), -1, &statement, nullptr));
    const auto reset = qScopeGuard([&] { sqlite3_reset(statement); });
    for (int index = 0; index < std::ssize(parameters); ++index)
        check(std::visit(Binder{statement, index + 1}, parameters[index]));
    int status = SQLITE_OK;
    while ((status = sqlite3_step(statement)) == SQLITE_ROW) {
        if (visit)
            visit(Row(statement));
    }
    check(status);
}

std::string Database::single(const std::string &sql)
{
    std::optional<std::string> first;
    run(sql, {}, [&](const Row &row) { first = first.value_or(row.text(0)); });
    return first.value_or("");
}

void Database::inTransaction(const std::function<void()> &body)
{
    execute("BEGIN IMMEDIATE");
    auto rollback = qScopeGuard([this] { sqlite3_exec(m_connection->handle, "ROLLBACK", nullptr, nullptr, nullptr); });
    body();
    execute("COMMIT");
    rollback.dismiss();
}

Error Database::damaged(const std::string &detail) const
{
    return {{m_path},
            phrase("sessions", "The session file is damaged (%1). It was not changed.").arg(detail),
            phrase("sessions", "Open an earlier copy of it.")};
}

void Database::check(int status) const
{
    if (status == SQLITE_OK || status == SQLITE_DONE)
        return;
    const std::string detail = sqlite3_errmsg(m_connection->handle);
    if (status == SQLITE_CORRUPT || status == SQLITE_NOTADB || status == SQLITE_ERROR || status == SQLITE_CONSTRAINT)
        throw damaged(detail);
    if (status == SQLITE_BUSY)
        throw Error({m_path}, phrase("sessions", "Another program is keeping the session file locked."),
                    phrase("sessions", "Close it there and try again."));
    throw Error(
        {m_path},
        phrase("sessions", "The session file could not be used (%1). Every earlier revision is safe.").arg(detail),
        phrase("sessions", "Check that the disk has room and that the file and its folder can be written."));
}

} // namespace meno

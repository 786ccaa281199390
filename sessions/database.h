#pragma once

#include "core/base/message.h"

#include <memory>
#include <variant>

struct sqlite3_stmt;

namespace meno {

/// A SQLite connection, for one thread at a time. Every failure is thrown as an `Error` that a user can act on.
class Database
{
public:
    using Value = std::variant<std::nullptr_t, int, double, std::string>;

    class Row
    {
    public:
        explicit Row(sqlite3_stmt *statement) : m_statement(statement) {}

        int integer(int column) const; ///< 0 for NULL.
        double real(int column) const;
        std::string text(int column) const;

    private:
        sqlite3_stmt *m_statement;
    };

    /// With no path the database is in memory. The file must exist.
    explicit Database(std::string path);
    ~Database();
    Database(const Database &) = delete;
    Database &operator=(const Database &) = delete;

    /// Statements with no parameters.
    void execute(const std::string &script);
    /// One statement, compiled once and kept. `visit` must not run the same statement.
    void run(const std::string &sql, const std::vector<Value> &parameters = {},
             const std::function<void(const Row &)> &visit = {});
    /// The first column of the first row.
    std::string single(const std::string &sql);

    /// All or nothing; and when it returns, on the disk.
    void inTransaction(const std::function<void()> &body);

    Error damaged(const std::string &detail) const;

private:
    struct Connection;

    void check(int status) const;

    std::string m_path;
    std::unique_ptr<Connection> m_connection;
};

} // namespace meno

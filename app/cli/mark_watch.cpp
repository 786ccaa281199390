#include "app/cli/mark_watch.h"

#include "sessions/marks.h"

#include <filesystem>

namespace meno::cli {
namespace {

/// 0 if there has never been a mark. It spares most commands reading the whole session twice more.
RevisionId headIfMarked(const std::string &path)
{
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored))
        return 0;
    try {
        RevisionId head = 0;
        SessionFile(path, Access::Read)
            .database()
            .run("SELECT revision FROM head WHERE EXISTS (SELECT 1 FROM marks)", {},
                 [&](const Database::Row &row) { head = row.integer(0); });
        return head;
    } catch (const Error &) {
        return 0;
    }
}

} // namespace

MarkWatch::MarkWatch(std::string path) : m_path(std::move(path)), m_head(headIfMarked(m_path)) {}

void MarkWatch::report(const Work &work, prolog::Trust trust) const
{
    if (m_head == 0 || headIfMarked(m_path) == m_head)
        return;
    Session session(m_path, Access::Read);
    warnOfBrokenMarks(session.stateAt(m_head), session.state(), work, trust);
}

} // namespace meno::cli

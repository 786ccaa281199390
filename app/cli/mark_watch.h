#pragma once

#include "core/base/work.h"
#include "core/prolog/program.h"

namespace meno::cli {

/// Notes where a session stands before a command, to check its marks once the command has changed it.
class MarkWatch
{
public:
    /// The file need not exist. Whatever is wrong with it is for the command to report.
    explicit MarkWatch(std::string path);

    void report(const Work &work, prolog::Trust trust) const;

private:
    std::string m_path;
    int m_head = 0; ///< 0 if there is nothing to check.
};

} // namespace meno::cli

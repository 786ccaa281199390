#pragma once

#include "app/cli/console.h"
#include "sessions/block_commands.h"

namespace meno::cli {

/// How a structure of blocks becomes the example of a lesson.
class ParseOptions
{
    Q_DECLARE_TR_FUNCTIONS(ParseOptions)

public:
    void declareIn(Arguments &arguments);
    /// Whether the scene is of blocks and names no example yet. Throws `Error` if options were given in vain.
    bool applyTo(const Scene &scene) const;
    std::shared_ptr<const Input> exampleIn(const Scene &scene, const std::string &name,
                                           const std::vector<std::string> &libraries, Console &console) const;

private:
    int m_parse = 0;
    blocks::Manner m_manner;
};

} // namespace meno::cli

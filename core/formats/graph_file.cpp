#include "core/formats/graph_file.h"

#include "core/formats/subdue_format.h"
#include "core/formats/text_file.h"

namespace meno {

bool isGraphFile(const std::string &path)
{
    return path.ends_with(".g");
}

GraphSet readGraphFile(const std::string &path, const GraphOptions &options, const Work &work)
{
    return readSubdue(path, readTextFile(path, work.onWarning), options.undirected, work);
}

void writeGraphFile(const std::string &path, const GraphSet &set)
{
    writeFile(path, subdueText(set));
}

} // namespace meno

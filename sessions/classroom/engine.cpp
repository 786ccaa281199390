#include "sessions/classroom/engine.h"

#include "core/base/ranges.h"

namespace meno::classroom {

const std::vector<Engine> &engines()
{
    static const std::vector<Engine> all = [] {
        std::vector<Engine> table;
        for (const auto family : {clauseEngines, rewritingEngines, proofEngines, testingEngines, repairEngines,
                                  learningEngines, patternEngines, teachingEngines, vesselEngines, markovEngines})
            append(table, family());
        return table;
    }();
    return all;
}

const Engine *engineNamed(const std::string &name)
{
    const auto found = std::ranges::find(engines(), name, &Engine::name);
    return found == engines().end() ? nullptr : &*found;
}

} // namespace meno::classroom

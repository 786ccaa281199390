#include "sessions/classroom/engine.h"

#include <QObject>

namespace meno::classroom {
namespace {

Showing showClauses(Given &given, const Work &work)
{
    Frame frame{"clauses"};
    for (const auto &[parameter, heading] :
         {std::pair("clauses", QObject::tr("Clauses")), std::pair("examples", QObject::tr("Examples")),
          std::pair("counter-examples", QObject::tr("Counter-examples")),
          std::pair("background", QObject::tr("Background"))}) {
        const std::vector<Clause> clauses = given.clauses(parameter, work);
        const Panel panel = clausePanel(heading, clauses);
        if (given.has(parameter))
            frame.panels.push_back(given.flag("words") ? inWords(panel, clauses) : panel);
    }
    return {{frame}};
}

} // namespace

std::vector<Engine> clauseEngines()
{
    using enum Parameter::Kind;
    return {{"show",
             phrase("classroom", "Shows clauses as they are"),
             {{"clauses", Optional},
              {"examples", Optional},
              {"counter-examples", Optional},
              {"background", Optional},
              {"words", Setting}},
             {"clauses"},
             showClauses}};
}

} // namespace meno::classroom

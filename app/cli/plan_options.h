#pragma once

#include "app/cli/console.h"
#include "sessions/plan_commands.h"

namespace meno::cli {

/// `--domain` and its company: the example is steps of a plan, or is to be planned in a domain.
class PlanOptions
{
    Q_DECLARE_TR_FUNCTIONS(PlanOptions)

public:
    void declareIn(Arguments &arguments);
    const PlanningPaths &paths() const { return m_paths; }

    /// Or a problem, whose plan Meno finds.
    static bool isPlan(const std::string &path);
    /// Throws `Error`.
    std::shared_ptr<const Input> exampleIn(const std::string &path, const std::string &conceptName,
                                           Console &console) const;
    /// Any other example, with the domain if one was given. Throws `Error`.
    std::shared_ptr<const Input> appliedTo(const std::shared_ptr<const Input> &example, Console &console) const;

private:
    std::vector<int> pickedOf(int count) const;

    PlanningPaths m_paths;
    std::string m_steps;
};

} // namespace meno::cli

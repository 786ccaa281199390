#include "app/cli/plan_options.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/pddl_file.h"
#include "sessions/scene_commands.h"

#include <QFileInfo>

namespace meno::cli {

void PlanOptions::declareIn(Arguments &arguments)
{
    arguments.text("--steps", m_steps, "1-6,9", tr("The example is these steps of the plan; all unless given"));
    arguments.text("--domain", m_paths.domain, "FILE.hddl", tr("Plan the example in this PDDL or HDDL domain"));
    arguments.text("--problem", m_paths.problem, "FILE.hddl", tr("The problem that has its objects and start"));
}

bool PlanOptions::isPlan(const std::string &path)
{
    return QFileInfo(toQString(path)).isFile() && planningFileOf(path, readSource(path).text);
}

std::shared_ptr<const Input> PlanOptions::exampleIn(const std::string &path, const std::string &conceptName,
                                                    Console &console) const
{
    if (conceptName.empty())
        throw Error({}, phrase("cli", "The concept has no name."), phrase("cli", "Give it one with --name."));
    const Demonstration shown = openDemonstration(readSource(path, console.work()), m_paths, console.work());
    console.note(translated(noteOn(shown)));
    return pickedExample(shown, pickedOf(static_cast<int>(shown.steps.size())), conceptName);
}

std::shared_ptr<const Input> PlanOptions::appliedTo(const std::shared_ptr<const Input> &example, Console &console) const
{
    if (!m_steps.empty())
        throw Error({example->scene.name}, phrase("cli", "--steps is for a plan, and this is none."),
                    phrase("cli", "Give a plan a name that ends in .plan."));
    return m_paths.domain.empty() && m_paths.problem.empty() ? example : inDomain(*example, m_paths, console.work());
}

std::vector<int> PlanOptions::pickedOf(int count) const
{
    if (m_steps.empty())
        return indices(count);
    std::vector<int> picked;
    for (const QString &range : toQString(m_steps).split(u',')) {
        const int first = range.section(u'-', 0, 0).toInt();
        const int last = range.contains(u'-') ? range.section(u'-', 1).toInt() : first;
        if (first < 1 || last < first || last > count)
            throw Error({}, phrase("cli", "The plan has no steps \"%1\".").arg(range.toStdString()),
                        phrase("cli", "List numbers from 1 to %1, as in 1-6,9.").arg(count));
        for (int step = first; step <= last; ++step)
            picked.push_back(step - 1);
    }
    sortUnique(picked);
    return picked;
}

} // namespace meno::cli

#include "app/cli/experiment.h"
#include "core/experiments/wall_fit.h"
#include "core/explain/translation.h"
#include "sessions/robot_commands.h"

namespace meno::cli {
namespace {

class WallsExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(WallsExperiment)

public:
    About about() const override
    {
        return {"walls", tr("Measure how well the walls fit the returns of real laser logs"),
                "meno-cli experiment walls intel.log.gz csail.log.gz --plot walls.svg", 0};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.texts("LOG", inputs, tr("CARMEN logs with corrected poses"));
        arguments.number("--within", m_reach, 0, 1,
                         tr("A return counts if it is this many metres from a wall, or less"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const QString title = tr("Returns within %1 m of a wall").arg(m_reach);
        Table table{"logs",
                    title,
                    {{"log", tr("Log")},
                     {"scans", tr("Scans")},
                     {"walls", tr("Walls")},
                     {"length", tr("Their length, m")},
                     {"share", tr("Share of returns"), 3}}};
        BarChart chart{.title = title, .series = {tr("Share of returns")}};
        const Work work = trial.work();
        for (const std::string &path : inputs) {
            const std::shared_ptr<const Site> site = readSite(path, 1, work);
            if (!site->isLog())
                throw Error({path}, phrase("cli", "This is not a laser log."), phrase("cli", "Give a CARMEN log."));
            Robot robot(site, {});
            while (!work.stopped() && robot.replayLog())
                work.progress(phrase("cli", "Replaying %1").arg(site->name),
                              1.0 * robot.trail().size() / site->log.size());
            if (work.stopped())
                break;
            const std::vector<Wall> walls = robot.walls();
            double length = 0;
            for (const Wall &wall : walls)
                length += plane::distance(wall.from, wall.to);
            const double share = shareNearWalls(site->log, walls, m_reach);
            table.rows.push_back({toQString(site->name), 1.0 * site->log.size(), 1.0 * walls.size(), length, share});
            chart.groups.push_back({toQString(site->name), {share}});
        }
        return {tr("Walls from laser logs"), tr("Logs: %1.").arg(table.rows.size()), {table}, {chart}};
    }

private:
    double m_reach = 0.15;
};

} // namespace

std::shared_ptr<Experiment> wallsExperiment()
{
    return std::make_shared<WallsExperiment>();
}

} // namespace meno::cli

#include "app/cli/experiment.h"
#include "app/cli/floor_folder.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/map_file.h"

#include <filesystem>

namespace meno::cli {
namespace {

constexpr std::string_view truthMark = "_gt_segmentation";
constexpr std::string_view furnitureMark = "_furnitures";
constexpr double smallestRoom = 1; ///< Square metres.

class SpacesExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(SpacesExperiment)

public:
    About about() const override
    {
        return {"spaces", tr("Explore floor plans, and compare the spaces found with the true rooms"),
                "meno-cli experiment spaces offices --plot spaces.svg", 1};
    }

    void declareOptions(Arguments &arguments) override
    {
        m_folder.declareIn(arguments,
                           tr("Has X.png and X_gt_segmentation.png for each map, and maybe X_furnitures.png"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Map> maps = mapsInFolder();
        std::vector<Result> results;
        trial.runs([&](int seed, const Work &work) {
            for (const Map &map : maps) {
                if (std::optional<Result> result = work.stopped() ? std::nullopt : resultOn(map, seed, work))
                    results.push_back(std::move(*result));
            }
            return seed;
        });
        std::vector<Chart> charts;
        for (const bool furnished : {false, true}) {
            const auto some = filtered(results, [&](const Result &each) { return each.map.furnished == furnished; });
            if (!some.empty())
                charts.emplace_back(add(some, furnished));
        }
        return {
            tr("Spaces and true rooms"),
            tr("Explored by a simulated robot. The published figures are Bormann et al.'s best, on 20 whole maps. %1")
                .arg(trial.runsInWords()),
            {m_maps, m_means},
            charts};
    }

private:
    struct Map
    {
        std::string name;
        std::string path;
        std::string truth;
        bool furnished;
    };

    struct Result
    {
        Map map;
        int seed;
        double coverage;
        double distance;
        int spaces;
        SpaceScore score;
    };

    std::vector<Map> mapsInFolder() const
    {
        const std::vector<std::string> pictures = m_folder.pictures();
        std::vector<Map> maps;
        for (const std::string &truth : pictures) {
            const std::size_t mark = truth.rfind(truthMark);
            if (mark == std::string::npos)
                continue;
            for (const bool furnished : {false, true}) {
                const std::string path =
                    std::string(truth).replace(mark, truthMark.size(), furnished ? furnitureMark : "");
                if (contains(pictures, path))
                    maps.push_back({std::filesystem::path(truth.substr(0, mark)).filename(), path, truth, furnished});
            }
        }
        if (maps.empty())
            throw Error({m_folder.path()}, phrase("cli", "The folder has no map with a picture of its true rooms."),
                        phrase("cli", "Put X_gt_segmentation.png beside X.png, with its doorways drawn shut."));
        return maps;
    }

    std::optional<Result> resultOn(const Map &map, int seed, const Work &work) const
    {
        const double side = m_folder.resolution();
        const Work toTheEnd{.onWarning = work.onWarning};
        const FloorMap building = readFloorPicture(map.path, side, toTheEnd);
        const Grid<Ground> truth = readFloorPicture(map.truth, side, toTheEnd).cells;
        if (truth.width != building.cells.width || truth.height != building.cells.height)
            throw Error({map.truth}, phrase("cli", "This picture is not of the same size as %1.").arg(map.path),
                        phrase("cli", "Draw the true rooms on a copy of the map."));
        const FloorFolder::Run run = FloorFolder::runIn(building, map.name, seed, work);
        if (work.stopped())
            return std::nullopt;
        const Regions rooms = Regions::of(maskOf(truth, [](Ground ground) { return ground == Ground::Free; }));
        return Result{map,
                      seed,
                      run.coverage,
                      run.distance,
                      static_cast<int>(run.painted.spaces.size()),
                      SpaceScore::of(run.painted, rooms, static_cast<int>(smallestRoom / (side * side)))};
    }

    BarChart add(const std::vector<Result> &results, bool furnished)
    {
        const QString setting = furnished ? tr("With furniture") : tr("Without furniture");
        BarChart chart{setting, {tr("Precision"), tr("Recall")}};
        double leastCoverage = 1;
        for (const auto &[map, seed, coverage, distance, spaces, score] : results) {
            m_maps.rows.push_back({toQString(map.name), furnished, furnished ? tr("yes") : tr("no"), seed, coverage,
                                   distance, score.rooms, spaces, score.precision, score.recall, score.precisionByArea,
                                   score.recallByArea});
            if (seed == results.front().seed)
                chart.groups.push_back({toQString(map.name), {score.precision, score.recall}});
            leastCoverage = std::min(leastCoverage, coverage);
        }
        const auto mean = [&](double SpaceScore::*measure) {
            const auto values = mapped(results, [&](const Result &each) { return each.score.*measure; });
            return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
        };
        const std::vector means{mean(&SpaceScore::precision), mean(&SpaceScore::recall)};
        const std::vector published{0.95, furnished ? 0.87 : 0.95};
        m_means.rows.push_back({furnished, setting, leastCoverage, means[0], means[1],
                                mean(&SpaceScore::precisionByArea), mean(&SpaceScore::recallByArea), published[0],
                                published[1]});
        chart.groups.push_back({tr("Mean"), means});
        chart.groups.push_back({tr("Published"), published});
        return chart;
    }

    FloorFolder m_folder;
    Table m_maps{"maps",
                 tr("Each map"),
                 {{"map", tr("Map")},
                  {"furniture"},
                  {nullptr, tr("Furniture")},
                  {"seed", tr("Seed")},
                  {"coverage", tr("Seen"), 3},
                  {"distance", tr("Driven, m")},
                  {"rooms", tr("Rooms")},
                  {"spaces", tr("Spaces")},
                  {"precision", tr("Precision"), 3},
                  {"recall", tr("Recall"), 3},
                  {"precision_by_area"},
                  {"recall_by_area"}}};
    Table m_means{"means",
                  tr("Means over the maps"),
                  {{"furniture"},
                   {nullptr, tr("Maps")},
                   {"least_coverage", tr("Least seen"), 3},
                   {"precision", tr("Precision"), 3},
                   {"recall", tr("Recall"), 3},
                   {"precision_by_area", tr("Precision by area"), 3},
                   {"recall_by_area", tr("Recall by area"), 3},
                   {"published_precision", tr("Published precision"), 2},
                   {"published_recall", tr("Published recall"), 2}}};
};

} // namespace

std::shared_ptr<Experiment> spacesExperiment()
{
    return std::make_shared<SpacesExperiment>();
}

} // namespace meno::cli

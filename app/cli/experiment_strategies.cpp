#include "app/cli/experiment.h"
#include "app/cli/floor_folder.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/perception.h"
#include "core/world/expedition.h"

namespace meno::cli {
namespace {

using Distances = std::array<double, 2>; ///< Until a concept for rooms is found, and one for hallways. NaN for never.

/// A simulated guide who knows the building: to the nearest space that the robot has not been to, again and again.
Outline tourOf(const FloorMap &building, Spot start)
{
    Outline left = mapped(partitionOf(building).spaces, &Space::centre);
    Outline tour;
    while (!left.empty()) {
        const auto nearest =
            std::ranges::min_element(left, {}, [&](Spot centre) { return plane::distance(start, centre); });
        start = tour.emplace_back(*nearest);
        left.erase(nearest);
    }
    return tour;
}

class StrategiesExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(StrategiesExperiment)

public:
    About about() const override
    {
        return {"strategies", tr("Measure how far the robot drives until it has concepts for rooms and hallways"),
                "meno-cli experiment strategies place-labels --plot strategies.svg", 1};
    }

    void declareOptions(Arguments &arguments) override
    {
        m_folder.declareIn(arguments, tr("Has pictures in which grey 77 is room, 115 hallway and 179 doorway"));
        arguments.number("--f1", m_enough, 0, 1,
                         tr("A concept is found when it labels the whole floor this well, by area"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const auto maps = m_folder.labelledMaps(trial.finishingWork());
        if (maps.empty())
            throw Error({m_folder.path()}, phrase("cli", "The folder has no labelled map."),
                        phrase("cli", "Paint rooms grey 77, hallways 115 and doorways 179, on black."));
        trial.runs([&](int seed, const Work &work) {
            for (const FloorFolder::LabelledMap &map : maps)
                measure(map, seed, trial.discoverySettings(), work);
            return seed;
        });
        return {
            tr("Strategies of exploration"),
            tr("Each run starts with an empty library. The route is a simulated guide's. %1").arg(trial.runsInWords()),
            {m_table},
            {m_charts[0], m_charts[1]}};
    }

private:
    void measure(const FloorFolder::LabelledMap &map, int seed, const DiscoverySettings &settings, const Work &work)
    {
        using enum Orders::Strategy;
        FloorFolder::Run whole = FloorFolder::runIn(map.building, map.name, seed, work);
        const LabelledFloor floor{std::move(whole.scene), std::move(whole.painted), map.truth};
        const auto site = std::make_shared<const Site>(Site{map.name, map.building});
        std::vector<Distances> found;
        for (const Orders::Strategy strategy : {Frontier, Curious, Route}) {
            Expedition expedition(std::make_unique<Robot>(site, LaserSettings{seed}));
            expedition.give(
                {strategy, strategy == Route ? tourOf(map.building, expedition.robot().pose().at) : Outline()});
            found.push_back(distancesOf(expedition, floor, settings, work));
        }
        for (const int label : work.stopped() ? std::vector<int>() : indices(m_charts.size())) {
            m_table.rows.push_back({toQString(map.name), seed, label == 0 ? u"room"_qs : u"hallway"_qs, found[0][label],
                                    found[1][label], found[2][label], whole.distance});
            if (m_table.rows.front()[1] == seed)
                m_charts[label].groups.push_back(
                    {toQString(map.name), {found[0][label], found[1][label], found[2][label]}});
        }
    }

    Distances distancesOf(Expedition &expedition, const LabelledFloor &floor, const DiscoverySettings &settings,
                          const Work &work) const
    {
        const Work quiet{work.stop};
        Distances found{NAN, NAN};
        Scene scene{floor.scene.name};
        Library library;
        for (bool goesOn = true; goesOn && !work.stopped() && std::isnan(found[0] + found[1]);) {
            const Expedition::End end = expedition.step();
            goesOn = end == Expedition::End::None || end == Expedition::End::NoWay;
            if (goesOn && !expedition.isSurveyDue())
                continue;
            const Sighting sighting = expedition.sighting();
            work.progress(phrase("cli", "Exploring %1").arg(scene.name), sighting.coverage.value_or(0));
            scene = perceive(sighting.walls, partitionOf(sighting.seen), {}, scene, quiet);
            bool hasChanged = false;
            const auto adopt = [&](const DiscoveryStep &step) {
                library.put(step.result);
                hasChanged = true;
            };
            discover(scene, library, settings, adopt, quiet);
            expedition.learn(library.concepts().size(), landmarksIn(scene, library, quiet));
            for (const int label : indices(found.size())) {
                if (hasChanged && std::isnan(found[label]) &&
                    scorePlace(label, library, {&floor}, floor, quiet).heldOut.f1() >= m_enough)
                    found[label] = sighting.distance;
            }
        }
        return found;
    }

    FloorFolder m_folder;
    double m_enough = 0.8;
    QStringList m_strategies{tr("Frontiers"), tr("Curiosity"), tr("Route")};
    Table m_table{"distances",
                  tr("Metres driven until a concept for the label is found"),
                  {{"map", tr("Map")},
                   {"seed", tr("Seed")},
                   {"label", tr("Label")},
                   {"frontier", m_strategies[0]},
                   {"curious", m_strategies[1]},
                   {"route", m_strategies[2]},
                   {"whole", tr("The whole floor")}}};
    std::array<BarChart, 2> m_charts{{{tr("Metres until rooms are found"), m_strategies, {}, 0},
                                      {tr("Metres until hallways are found"), m_strategies, {}, 0}}};
};

} // namespace

std::shared_ptr<Experiment> strategiesExperiment()
{
    return std::make_shared<StrategiesExperiment>();
}

} // namespace meno::cli

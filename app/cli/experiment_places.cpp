#include "app/cli/experiment.h"
#include "app/cli/floor_folder.h"
#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"

namespace meno::cli {
namespace {

/// A map of which less than this lies in the spaces found has doors too narrow for the robot, and is enlarged.
constexpr double mostOfIt = 0.8;
constexpr double enlargement = 1.5;

double shareInSpaces(const LabelledFloor &floor)
{
    double inside = 0;
    for (int index = 0; index < floor.truth.count(); ++index)
        inside += floor.truth.values[index] >= 0 && floor.painted.labels.values[index] >= 0 ? 1 : 0;
    return inside / static_cast<double>(floor.truth.count() - std::ranges::count(floor.truth.values, -1));
}

class PlacesExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(PlacesExperiment)

public:
    About about() const override
    {
        return {"places",
                tr("Discover concepts in some floors, and see whether they tell another's rooms and hallways"),
                "meno-cli experiment places place-labels --plot places.svg", 1};
    }

    void declareOptions(Arguments &arguments) override
    {
        m_folder.declareIn(arguments, tr("Has pictures in which grey 77 is room, 115 hallway and 179 doorway"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<FloorFolder::LabelledMap> labelled = m_folder.labelledMaps(trial.finishingWork());
        if (labelled.size() < 2)
            throw Error({m_folder.path()}, phrase("cli", "The folder has fewer than two labelled maps."),
                        phrase("cli", "Paint rooms grey 77, hallways 115 and doorways 179, on black."));
        trial.runs([&](int seed, const Work &work) {
            const std::vector<Attempts> maps =
                mapped(labelled, [&](const auto &map) { return attemptsAt(map, seed, work); });
            for (const Attempts &heldOut : maps)
                holdOut(heldOut, maps, trial.discoverySettings(), work);
            return seed;
        });
        return {tr("Rooms and hallways"),
                tr("Each map is labelled by concepts discovered in the others, and scored by floor area. ADC's paper "
                   "found rooms, but no hallways. %1")
                    .arg(trial.runsInWords()),
                {m_table},
                {m_charts[0], m_charts[1]}};
    }

private:
    struct Attempt
    {
        LabelledFloor floor;
        double resolution;
        int seed;
    };

    /// At the scale given, and then enlarged if need be.
    using Attempts = std::vector<Attempt>;

    Attempts attemptsAt(FloorFolder::LabelledMap map, int seed, const Work &work) const
    {
        auto &[name, building, truth] = map;
        Attempts attempts;
        for (const double scale : {1.0, enlargement}) {
            if (work.stopped() || (!attempts.empty() && shareInSpaces(attempts.back().floor) >= mostOfIt))
                break;
            building.resolution = scale * m_folder.resolution();
            FloorFolder::Run run = FloorFolder::runIn(building, name, seed, work);
            attempts.push_back({{std::move(run.scene), std::move(run.painted), truth}, building.resolution, seed});
        }
        return attempts;
    }

    void holdOut(const Attempts &heldOut, const std::vector<Attempts> &maps, const DiscoverySettings &settings,
                 const Work &work)
    {
        if (work.stopped())
            return;
        std::vector<const LabelledFloor *> training;
        for (const Attempts &other : maps) {
            if (&other != &heldOut)
                training.push_back(&other.back().floor);
        }
        const Library library = explore(mapped(training, &LabelledFloor::scene), settings, work);
        for (const Attempt &attempt : heldOut) {
            for (const int label : indices(m_charts.size())) {
                const PlaceScore score = scorePlace(label, library, training, attempt.floor, work);
                if (!work.stopped())
                    add(attempt, label, score, library);
            }
        }
    }

    void add(const Attempt &attempt, int label, const PlaceScore &score, const Library &library)
    {
        const Concept *paired = library.named(score.conceptName);
        const QString map = toQString(attempt.floor.scene.name);
        const Agreement &agreement = score.heldOut;
        m_table.rows.push_back({map, attempt.resolution, attempt.seed, label == 0 ? u"room"_qs : u"hallway"_qs,
                                agreement.precision(), agreement.recall(),
                                paired ? indexOf(library.ranked(), paired) + 1 : QJsonValue(),
                                static_cast<int>(library.concepts().size()), paired ? partsOf(*paired) : QJsonValue(),
                                paired ? toQString(paired->clauseText()) : QJsonValue()});
        if (m_table.rows.front()[2] == attempt.seed)
            m_charts[label].groups.push_back(
                {attempt.resolution == m_folder.resolution() ? map : tr("%1, enlarged").arg(map),
                 {agreement.precision(), agreement.recall()}});
    }

    FloorFolder m_folder;
    Table m_table{"labels",
                  tr("The concept that stood for each label"),
                  {{"map", tr("Map")},
                   {"resolution", tr("Metres a pixel"), 3},
                   {"seed", tr("Seed")},
                   {"label", tr("Label")},
                   {"precision", tr("Precision"), 3},
                   {"recall", tr("Recall"), 3},
                   {"rank", tr("Rank")},
                   {"concepts", tr("Among")},
                   {"parts", tr("In words")},
                   {"clause"}}};
    std::array<BarChart, 2> m_charts{
        {{tr("Rooms"), {tr("Precision"), tr("Recall")}}, {tr("Hallways"), {tr("Precision"), tr("Recall")}}}};
};

} // namespace

std::shared_ptr<Experiment> placesExperiment()
{
    return std::make_shared<PlacesExperiment>();
}

} // namespace meno::cli

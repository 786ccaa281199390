#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/explain/drawing.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/graph/graph_scene.h"
#include "core/logic/writer.h"
#include "sessions/classroom/engine.h"
#include "sessions/mining_commands.h"
#include "sessions/scene_commands.h"

#include <QObject>

// Mining and discovery: both find what repeats in a scene.
namespace meno::classroom {
namespace {

constexpr RevisionId theScene = 1;

State stateWithScene(Given &given, const Work &work)
{
    const prolog::Source source = given.source("facts");
    auto input = std::make_shared<Input>(*readInput(source, work));
    input->scene.name = "lesson";
    State state;
    state.apply(theScene, {.input = input});
    return state;
}

QString bitsText(double bits)
{
    return QString::number(bits, 'f', 0);
}

Frame sceneFrame(const Scene &scene, const Work &work)
{
    constexpr std::size_t mostDrawn = 60;
    const Schema schema(scene);
    Terms objects;
    for (const Term &fact : scene.facts)
        append(objects, schema.objectsOf(fact));
    sortUnique(objects);

    Frame frame{"scene", QObject::tr("Objects: %1. Facts about them: %2.").arg(objects.size()).arg(scene.facts.size())};
    if (objects.empty() || objects.size() > mostDrawn)
        return frame;
    // A picture is made of a definition, so each object becomes a variable.
    const auto nameOf = [&](const Term &object) { return variableName(indexOf(objects, object)); };
    Definition whole{{atom("scene"), scene.facts}, mapped(objects, nameOf), schema.symmetric()};
    for (Term &literal : whole.clause.body) {
        const Term fact = literal;
        for (const int place : indices(fact.args.size()))
            literal.args[place] = schema.isObject(fact, place) ? variable(nameOf(fact.args[place])) : fact.args[place];
    }
    frame.panels = {drawingPanel({}, Drawing::of({Picture::of(whole)}, work).front())};
    return frame;
}

Frame conceptFrame(const char *stage, const QString &caption, const Concept &found, const Work &work)
{
    return {
        stage,
        caption,
        {drawingPanel({}, Drawing::ofConcepts({&found}, work).front()), conceptPanel(toQString(found.name), found)}};
}

Showing withResult(Showing showing, const State &state, const Work &work)
{
    Recogniser recogniser(state.scene(theScene)->input->scene, state.library, work);
    Panel summary{.table = {{QObject::tr("Concept"), QObject::tr("Made of"), QObject::tr("Instances"),
                             QObject::tr("Bits saved")}}};
    for (const Concept &found : state.library.concepts()) {
        summary.table.push_back({toQString(found.name), partsOf(found),
                                 QString::number(recogniser.instancesOf(found).size()), bitsText(found.bitsSaved())});
        append(showing.clauses, mapped(found.definitions, shown));
    }
    showing.concepts = state.library;
    showing.frames.push_back(
        showing.clauses.empty()
            ? Frame{"result", QObject::tr("Nothing repeats often enough to shorten the description.")}
            : Frame{"result", {}, {summary}});
    return showing;
}

/// The best pattern of each size, each from a search that may go no further.
std::vector<Frame> growthOf(const Scene &scene, MiningSettings settings, const Work &work)
{
    constexpr int largestShown = 8;
    Vocabulary vocabulary;
    const GraphSet graphs = graphSetOf(scene, vocabulary);
    std::vector<Frame> frames;
    settings.iterations = 1;
    for (int size = 2; size <= largestShown && !work.stopped(); ++size) {
        settings.minVertices = settings.maxVertices = size;
        const MiningRun run = runMining(graphs, {}, settings, work);
        if (run.iterations.empty() || run.iterations[0].empty())
            break;
        const Finding &best = run.iterations[0][0];
        const std::optional<Definition> pattern = definitionOf(best.pattern, vocabulary);
        const QString caption =
            QObject::tr(
                "The best pattern of %1 vertices has %2 instances. With it the description takes %3 bits, not %4.")
                .arg(QString::number(size), QString::number(best.positives.size()), bitsText(run.bits - best.saved),
                     bitsText(run.bits));
        if (pattern)
            frames.push_back(conceptFrame("growth", caption,
                                          Library().draft("pattern", Origin::Discovered, {tidied("pattern", *pattern)}),
                                          work));
        if (best.positives.size() < 2)
            break;
    }
    return frames;
}

Showing mine(Given &given, const Work &work)
{
    State state = stateWithScene(given, work);
    const Scene scene = state.scene(theScene)->input->scene;
    MiningJob job;
    job.settings.beam = given.count("beam", job.settings.beam, 1, 1000);
    job.settings.iterations = given.count("rounds", 1, 1, 100);
    job.settings.best = 1;

    Showing showing{{sceneFrame(scene, work)}};
    append(showing.frames, growthOf(scene, job.settings, work));
    const Change mined = mineIn(state, theScene, job, work);
    state.apply(theScene + 1, mined);
    for (const Concept &found : mined.concepts) {
        const QString caption =
            QObject::tr("Each of the %1 instances of %2 becomes one vertex, which saves %3 bits.")
                .arg(QString::number(found.members[0].instances), toQString(found.name), bitsText(found.bitsSaved()));
        showing.frames.push_back(conceptFrame("rounds", caption, found, work));
    }
    return withResult(std::move(showing), state, work);
}

Showing discoverConcepts(Given &given, const Work &work)
{
    const State start = stateWithScene(given, work);
    State state = start;
    DiscoverySettings settings;
    settings.beam = given.count("beam", settings.beam, 1, 1000);

    Showing showing{{sceneFrame(start.scene(theScene)->input->scene, work)}};
    const auto onStep = [&](const Change &step) {
        const Concept &found = step.concepts.front();
        const bool isNew = !state.library.withId(found.id);
        const QString caption =
            (isNew ? QObject::tr("%1 is a new concept. The description goes from %2 to %3 bits.")
                   : QObject::tr("Another subgraph joins the group of %1. The description goes from %2 to %3 bits."))
                .arg(toQString(found.name), bitsText(step.measures.at("bits_before")),
                     bitsText(step.measures.at("bits")));
        showing.frames.push_back(conceptFrame("concepts", caption, found, work));
        state.apply(state.revision + 1, step);
    };
    discoverIn(start, theScene, settings, onStep, work);
    return withResult(std::move(showing), state, work);
}

} // namespace

std::vector<Engine> patternEngines()
{
    using enum Parameter::Kind;
    return {{"mine",
             phrase("classroom", "Finds the subgraph that compresses a scene most, as Subdue does"),
             {{"facts"}, {"beam", Setting}, {"rounds", Setting}},
             {"scene", "growth", "rounds", "result"},
             mine},
            {"discover",
             phrase("classroom", "Mines, groups and generalises until a scene gets no shorter"),
             {{"facts"}, {"beam", Setting}},
             {"scene", "concepts", "result"},
             discoverConcepts}};
}

} // namespace meno::classroom

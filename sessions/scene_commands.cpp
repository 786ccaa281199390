#include "sessions/scene_commands.h"

#include "core/base/ranges.h"
#include "core/blocks/block_scene.h"
#include "core/concepts/recogniser.h"
#include "core/discovery/recent.h"
#include "core/formats/minecraft_file.h"
#include "core/formats/molecule_file.h"
#include "core/formats/pddl_file.h"
#include "core/formats/prolog_file.h"
#include "core/formats/subdue_format.h"
#include "core/formats/text_file.h"
#include "core/formats/tu_format.h"
#include "core/graph/graph_scene.h"
#include "core/logic/writer.h"
#include "sessions/plan_commands.h"

#include <QDir>

namespace meno {
namespace {

Message summaryOf(const DiscoveryStep &step)
{
    switch (step.kind) {
    case DiscoveryStep::Kind::Found:
        return phrase("sessions", "Found %1 in %2");
    case DiscoveryStep::Kind::Generalised:
        return phrase("sessions", "Generalised %1 to cover a subgraph of %2");
    case DiscoveryStep::Kind::Completed:
        return phrase("sessions", "Found the whole of %1 in %2");
    case DiscoveryStep::Kind::Confirmed:
        return phrase("sessions", "Found more of %1 in %2");
    case DiscoveryStep::Kind::Damaged:
        break;
    }
    return phrase("sessions", "Found damaged copies of %1 in %2");
}

/// Concepts are looked for in the positive graphs only.
Scene withoutNegatives(Scene scene)
{
    TermSet negative;
    for (const Scene::Example &example : filtered(scene.examples, std::not_fn(&Scene::Example::positive)))
        negative.insert(example.objects.begin(), example.objects.end());
    std::erase_if(scene.facts, [&](const Term &fact) { return fact.isCompound() && negative.contains(fact.args[0]); });
    return scene;
}

void warnOfFactsWithoutObjects(const Scene &scene, const Work &work)
{
    const Schema schema(scene);
    const Terms unused = filtered(scene.facts, [&](const Term &fact) { return schema.objectsOf(fact).empty(); });
    if (!unused.empty())
        work.warn(
            {{scene.name},
             phrase("sessions", "Facts about no object are not in the graph, such as %2 (%1 in all).")
                 .arg(unused.size())
                 .arg(text(unused[0])),
             phrase("sessions", "Name objects with words (n1, not 1), or declare them: :- mode(edge(+node, +node)).")});
}

} // namespace

prolog::Source readSource(const std::string &path, const Work &work)
{
    return {path, readTextFile(path, work.onWarning)};
}

std::shared_ptr<const Input> readInput(prolog::Source source, const Work &work, prolog::Trust trust)
{
    if (isMinecraftFile(source.name, source.text)) {
        const std::string name = QFileInfo(QString::fromStdString(source.name)).fileName().toStdString();
        Scene scene = blocks::sceneOf(readMinecraftFile(source, work), name);
        return std::make_shared<Input>(Input{std::move(scene), std::move(source.text)});
    }
    if (planningFileOf(source.name, source.text))
        return inputOf(openDemonstration(std::move(source), {}, work));
    const std::optional<MoleculeFormat> molecules = moleculeFormatOf(source.name, source.text);
    Scene scene = molecules ? readMolecules(source, *molecules, work) : readScene(source, work, trust);
    return std::make_shared<Input>(Input{std::move(scene), std::move(source.text)});
}

std::shared_ptr<const Input> readInputFile(const std::string &path, const GraphOptions &options, const Work &work,
                                           prolog::Trust trust)
{
    const std::string name = QDir(QDir(QString::fromStdString(path)).absolutePath()).dirName().toStdString();
    if (isTuPath(path)) {
        const GraphSet set = readGraphFile(path, options, work);
        return std::make_shared<Input>(Input{sceneOf(set, name), subdueText(set)});
    }
    prolog::Source source = readSource(path, work);
    if (!graphFormatOf(path, source.text))
        return readInput(std::move(source), work, trust);
    Scene scene = sceneOf(readGraph(path, source.text, options, work), name);
    return std::make_shared<Input>(Input{std::move(scene), std::move(source.text)});
}

RevisionId addScene(Session &session, const std::shared_ptr<const Input> &input)
{
    for (const SceneRecord &known : session.state().scenes) {
        if (known.input->scene == input->scene)
            return known.id;
    }
    return session.commit({.kind = Change::Kind::Scene,
                           .summary = phrase("sessions", "Opened %1").arg(input->scene.name),
                           .input = input});
}

void discoverIn(const State &state, RevisionId scene, const DiscoverySettings &settings,
                const std::function<void(Change)> &onStep, const Work &work)
{
    const std::shared_ptr<const Input> input = state.scene(scene)->input;
    warnOfFactsWithoutObjects(input->scene, work);
    const auto report = [&](const DiscoveryStep &step) {
        onStep({.kind = Change::Kind::Discovery,
                .summary = summaryOf(step).arg(step.result.name).arg(input->scene.name),
                .subject = scene,
                .concepts = {step.result},
                .settings = numbersOf(settings),
                .measures = {{"bits_before", step.bitsBefore}, {"bits", step.bitsAfter}}});
    };
    std::vector<const Scene *> earlier;
    for (const SceneRecord &record : state.scenes) {
        if (record.id < scene && std::ranges::all_of(record.input->scene.examples, &Scene::Example::positive))
            earlier.push_back(&record.input->scene);
    }
    discover(withRecent(withoutNegatives(input->scene), earlier, settings.recentFacts), state.library, settings, report,
             work);
}

Numbers numbersOf(const DiscoverySettings &settings)
{
    Numbers numbers{{"beam", settings.beam},
                    {"max_vertices", settings.maxVertices},
                    {"max_concepts", settings.maxConcepts},
                    {"recent_facts", settings.recentFacts},
                    {"threshold", settings.threshold},
                    {"th1", settings.thresholds.ownLiterals},
                    {"th2", settings.thresholds.commonLiterals},
                    {"th3", settings.thresholds.matchCost}};
    numbers.merge(settingsLeavingOut(settings.leftOut));
    return numbers;
}

Change recogniseIn(const State &state, RevisionId scene, const std::vector<std::string> &names, const Work &work,
                   prolog::Trust trust, std::vector<RecognisedInstance> *damaged)
{
    const Scene &facts = state.scene(scene)->input->scene;
    Change change{.kind = Change::Kind::Recognition, .subject = scene};
    Recogniser recogniser(facts, state.library, work, trust);
    for (const int index : indices(names.size())) {
        const Concept &known = *state.library.named(names[index]);
        work.progress(phrase("sessions", "Looking for %1 in %2").arg(known.name).arg(facts.name),
                      index / static_cast<double>(names.size()));
        for (const Terms &objects : recogniser.instancesOf(known))
            change.instances.push_back({known.id, mapped(objects, plainText)});
    }
    for (std::size_t index = 0; damaged && index < names.size() && !work.stopped(); ++index) {
        const Concept &known = *state.library.named(names[index]);
        work.progress(phrase("sessions", "Looking for damaged copies of %1").arg(known.name),
                      static_cast<double>(index) / static_cast<double>(names.size()));
        for (const Terms &objects : recogniser.damagedCopiesOf(known))
            damaged->push_back({known.id, mapped(objects, plainText)});
    }
    change.summary =
        phrase("sessions", "Recognised concepts in %1 (instances: %2)").arg(facts.name).arg(change.instances.size());
    return change;
}

} // namespace meno

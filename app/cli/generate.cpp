#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/domains/generator.h"
#include "core/explain/translation.h"
#include "core/formats/scene_file.h"
#include "core/formats/text_file.h"
#include "core/logic/writer.h"
#include "sessions/scene_commands.h"

#include <filesystem>

namespace meno::cli {
namespace {

std::string labelsText(const std::vector<LabelledInstance> &truth)
{
    std::string table = "participant,label,objects\n";
    for (const LabelledInstance &each : truth) {
        const std::string objects = joined(mapped(each.objects, plainText), " ");
        table.append(joined({"generator", (each.damaged ? "damaged_" : "") + each.label, objects}, ",")).append("\n");
    }
    return table;
}

struct Generate
{
    Q_DECLARE_TR_FUNCTIONS(Generate)

public:
    std::string domain;
    std::string out;
    std::string labels;
    GeneratorSettings settings;

    void run(Console &console)
    {
        const std::string &sessionFile = console.options().session;
        if (out.empty() && sessionFile.empty())
            throw Error({}, phrase("cli", "The scene has nowhere to go."),
                        phrase("cli", "Give --out FILE.pl, --session FILE.meno, or both."));
        console.checkOutput(out, {});
        console.checkOutput(labels, {out});

        settings.seed = console.options().seed;
        auto [scene, truth] = generateScene(*domainNamed(domain), settings, console.work());
        scene.name = out.empty() ? scene.name + ".pl" : std::filesystem::path(out).filename().string();
        const std::string source = sceneText(scene, "Generated with the seed " + std::to_string(settings.seed) + '.');
        if (!sessionFile.empty()) {
            Session session(sessionFile);
            addScene(session, readInput({scene.name, source}, console.finishingWork()));
        }
        if (!out.empty())
            writeFile(out, source);
        if (!labels.empty())
            writeFile(labels, labelsText(truth));
        report(scene, truth, console);
    }

private:
    static void report(const Scene &scene, const std::vector<LabelledInstance> &truth, Console &console)
    {
        const auto objects = static_cast<int>(scene.outlines.size());
        const auto facts = static_cast<int>(scene.facts.size());
        const auto instances = static_cast<int>(truth.size());
        const auto damaged = static_cast<int>(std::ranges::count(truth, true, &LabelledInstance::damaged));
        console.result({{"objects", objects}, {"facts", facts}, {"instances", instances}, {"damaged", damaged}},
                       tr("Made %5 (objects: %1, facts: %2, labelled instances: %3, of them damaged: %4).")
                           .arg(objects)
                           .arg(facts)
                           .arg(instances)
                           .arg(damaged)
                           .arg(toQString(scene.name)));
    }
};

} // namespace

void declareGenerate(Arguments &program)
{
    const auto generate = std::make_shared<Generate>();
    Arguments arguments = program.command(
        "generate", Generate::tr("Make up a scene of polygons, furniture or rooms, with its true labels"),
        "meno-cli generate furniture --seed 7 --noise 0.1 --out scene.pl --labels labels.csv",
        [generate](Console &console) { generate->run(console); });
    GeneratorSettings &settings = generate->settings;
    arguments.choice("DOMAIN", generate->domain, mapped(domains(), &Domain::name), Generate::tr("What to draw"));
    arguments.text("--out", generate->out, "FILE.pl", Generate::tr("Write the scene as Prolog facts"));
    arguments.text("--labels", generate->labels, "FILE.csv", Generate::tr("Write what is truly in the scene"));
    arguments.number("--size", settings.size, 1, 1'000'000,
                     Generate::tr("At least this many objects; without it, the seed picks 25 to 125"));
    arguments.number("--noise", settings.noise, 0, 1,
                     Generate::tr("The share of copies that are damaged; clutter grows with it"));
    arguments.flag(
        "--unseen-sizes", settings.unseenSizes,
        Generate::tr("Give tables numbers of legs, and rows of rooms lengths, that they never have otherwise"));
}

} // namespace meno::cli

#include "app/cli/console.h"
#include "app/cli/graph_options.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

struct Recognise
{
    Q_DECLARE_TR_FUNCTIONS(Recognise)

public:
    std::string conceptsPath;
    std::string inputPath;
    GraphOptions graphOptions;

    void run(Console &console) const
    {
        const prolog::Source concepts = readSource(conceptsPath, console.work());
        importConcepts({}, concepts); // So that a bad file is refused before the session is touched.
        const auto input = readInputFile(inputPath, graphOptions, console.work(), console.trust());

        Session session(console.options().session);
        LibraryImport imported = importConcepts(session.state(), concepts, console.work());
        if (imported.change)
            session.commit(std::move(*imported.change));
        const RevisionId scene = addScene(session, input);
        std::vector<RecognisedInstance> damaged;
        const Change found =
            recogniseIn(session.state(), scene, imported.names, console.work(), console.trust(), &damaged);
        if (!console.stopped())
            session.commit(found);

        QStringList lines;
        const auto list = [&](const std::vector<RecognisedInstance> &copies, const QString &indent) {
            QJsonArray array;
            for (const auto &[conceptId, objects] : copies) {
                const QString name = toQString(session.state().library.withId(conceptId)->name);
                array.append(QJsonObject{{"concept", name}, {"objects", toJson(objects)}});
                lines << indent + name + u": "_qs + toQString(joined(objects, " "));
            }
            return array;
        };
        QJsonObject json{{"instances", list(found.instances, {})}};
        if (lines.isEmpty())
            lines << tr("No instances were found.");
        if (!damaged.empty())
            lines << QString() << tr("Damaged copies, each with one part or relation missing or changed:");
        json[u"damaged"] = list(damaged, u"    "_qs);
        console.result(json, lines.join(u'\n'));
    }
};

} // namespace

void declareRecognise(Arguments &program)
{
    const auto recognise = std::make_shared<Recognise>();
    Arguments arguments = program.command(
        "recognise", Recognise::tr("List the instances of known concepts in a file of facts"),
        "meno-cli recognise concepts.pl new_scene.pl", [recognise](Console &console) { recognise->run(console); });
    arguments.text("CONCEPTS", recognise->conceptsPath, "FILE",
                   Recognise::tr("Concepts that Meno exported, or Prolog rules"));
    arguments.text("INPUT", recognise->inputPath, "FILE", Recognise::tr("Prolog facts or a graph"));
    declareGraphOptions(arguments, recognise->graphOptions);
}

} // namespace meno::cli

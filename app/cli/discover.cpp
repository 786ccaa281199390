#include "app/cli/concept_report.h"
#include "app/cli/console.h"
#include "app/cli/graph_options.h"
#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/explain/drawing.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/text_file.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/steering_commands.h"

#include <QFileInfo>

namespace meno::cli {
namespace {

using Inputs = std::vector<std::shared_ptr<const Input>>;

struct Discover
{
    Q_DECLARE_TR_FUNCTIONS(Discover)

public:
    std::vector<std::string> paths;
    std::vector<std::string> libraries;
    std::vector<std::string> leftOut;
    std::string out;
    std::string picture;
    GraphOptions graphOptions;
    DiscoverySettings settings;

    void run(Console &console)
    {
        settings.threads = console.options().threads;
        std::vector<std::string> used = paths;
        append(used, libraries);
        console.checkOutput(out, used);
        used.push_back(out);
        console.checkOutput(picture, used);

        // Every input is read before the session is touched, so that a bad one leaves it as it was.
        const Inputs inputs = read(console);
        const auto sources = readLibraries(libraries, console.work());

        const auto scenes = mapped(inputs, [](const auto &input) { return &input->scene; });
        if (!console.stopped() && !QFileInfo::exists(toQString(console.options().session)))
            requireRelations(leftOut, {}, scenes);

        Session session(console.options().session);
        if (!console.stopped())
            requireRelations(leftOut, session.state(), scenes);
        settings.leftOut = session.state().leftOut;
        settings.leftOut.insert(leftOut.begin(), leftOut.end());
        if (settings.leftOut != session.state().leftOut)
            session.commit(leaveOut(settings.leftOut));
        importLibraries(session, sources, console.work());
        for (const auto &input : inputs) {
            if (console.stopped())
                break;
            const RevisionId scene = addScene(session, input);
            discoverIn(
                session.state(), scene, settings, [&](Change step) { session.commit(std::move(step)); },
                console.work());
        }

        const Library &library = session.state().library;
        if (!out.empty())
            writeFile(out, exportConcepts(library, console.work().onWarning));
        if (!picture.empty())
            drawConcepts(library, console);
        report(library, inputs, console);
    }

private:
    static std::vector<const Concept *> listed(const Library &library)
    {
        return filtered(library.ranked(), [](const Concept *each) { return each->verdict != Verdict::Rejected; });
    }

    Inputs read(Console &console) const
    {
        Inputs inputs;
        try {
            for (const std::string &path : paths)
                inputs.push_back(readInputFile(path, graphOptions, console.work(), console.trust()));
        } catch (const Error &) {
            if (!console.stopped())
                throw;
        }
        return inputs;
    }

    void drawConcepts(const Library &library, Console &console) const
    {
        const auto concepts = listed(library);
        const auto drawings = Drawing::ofConcepts(concepts, console.finishingWork());
        const auto titled = mapped(indices(concepts.size()),
                                   [&](int i) { return std::pair(toQString(concepts[i]->name), drawings[i]); });
        writeFile(picture, Drawing::sheet(titled).toStdString());
    }

    static std::map<int, int> countInstances(const Library &library, const Inputs &inputs, Console &console)
    {
        std::map<int, int> counts;
        for (const auto &input : library.concepts().empty() ? Inputs() : inputs) {
            Recogniser recogniser(input->scene, library, console.finishingWork(), console.trust());
            for (const Concept *each : library.unrejected())
                counts[each->id] += static_cast<int>(recogniser.matchesOf(*each).instances.size());
        }
        return counts;
    }

    static void report(const Library &library, const Inputs &inputs, Console &console)
    {
        std::map<int, int> counts = countInstances(library, inputs, console);
        QJsonArray concepts;
        QStringList paragraphs;
        for (const Concept *each : listed(library)) {
            QJsonObject json = jsonOf(*each);
            json[u"instances"] = counts[each->id];
            concepts.append(json);
            const QString figures = tr("%1×, level %2, saves %3 bits")
                                        .arg(counts[each->id])
                                        .arg(each->level)
                                        .arg(qRound64(each->bitsSaved()));
            paragraphs << textOf(*each, figures);
        }
        const QString none =
            console.stopped() ? tr("No concepts were found.")
                              : tr("No concepts were found: nothing repeats often enough to shorten the description.");
        console.result({{"concepts", concepts}}, paragraphs.isEmpty() ? none : paragraphs.join(u"\n\n"_qs));
    }
};

} // namespace

void declareDiscover(Arguments &program)
{
    const auto discover = std::make_shared<Discover>();
    Arguments arguments =
        program.command("discover", Discover::tr("Find the concepts that repeat in files of facts"),
                        "meno-cli discover kitchen.pl hall.pl --out concepts.pl --picture concepts.svg",
                        [discover](Console &console) { discover->run(console); });
    DiscoverySettings &settings = discover->settings;
    Thresholds &thresholds = settings.thresholds;
    arguments.texts("INPUT", discover->paths, Discover::tr("Prolog facts or graphs, explored one after another"));
    arguments.text("--out", discover->out, "FILE.pl", Discover::tr("Write the concepts as Prolog"));
    arguments.text("--picture", discover->picture, "FILE.svg", Discover::tr("Draw the concepts"));
    arguments.texts("--library", discover->libraries, Discover::tr("Concepts that are known already"));
    arguments.texts("--leave-out", discover->leftOut, Discover::tr("A relation that takes no part; once for each"),
                    "RELATION");
    arguments.number("--beam", settings.beam, 1, 1000,
                     Discover::tr("Patterns kept at each size; more is slower and misses less"));
    arguments.number("--maxsize", settings.maxVertices, 2, 200, Discover::tr("Most vertices in a mined subgraph"));
    arguments.number("--threshold", settings.threshold, 0, 1,
                     Discover::tr("Share of a subgraph that may differ in an instance; 0 mines exactly"));
    arguments.number("--max-concepts", settings.maxConcepts, 1, 10000,
                     Discover::tr("Most new concepts for each input"));
    arguments.number("--recent", settings.recentFacts, 0, 10'000'000,
                     Discover::tr("Facts of earlier inputs that stay in view; 0 looks at each input alone"));
    arguments.number("--th1", thresholds.ownLiterals, 0, 1,
                     Discover::tr("Share of a subgraph's names that its group must have"));
    arguments.number("--th2", thresholds.commonLiterals, 0, 1,
                     Discover::tr("Share of a group's names that a new member must have"));
    arguments.number("--th3", thresholds.matchCost, 0, 100,
                     Discover::tr("Or else: most edits, on average, between it and the members"));
    declareGraphOptions(arguments, discover->graphOptions);
}

} // namespace meno::cli

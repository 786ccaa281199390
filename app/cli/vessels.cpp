#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/explain/vessel_drawing.h"
#include "core/explain/vessel_wording.h"
#include "core/formats/png_file.h"
#include "core/formats/text_file.h"
#include "core/logic/writer.h"
#include "sessions/scene_commands.h"
#include "sessions/vessel_commands.h"

#include <QDir>

namespace meno::cli {
namespace {

using vessels::Generalisation;
using vessels::Shade;
using vessels::Tally;
using vessels::TracedPicture;

// In the order of their enumerations.
constexpr std::array shades{"auto", "dark", "light"};
constexpr std::array roots{"thickest", "bottom", "top", "left", "right"};

QJsonObject jsonOf(const Tally &tally)
{
    return {{"tp", tally.positivesCovered},
            {"fn", tally.positives - tally.positivesCovered},
            {"fp", tally.negativesCovered},
            {"tn", tally.negatives - tally.negativesCovered}};
}

QJsonObject jsonOf(const TracedPicture &picture)
{
    const vessels::Interpretation &stages = picture.stages;
    return {{"name", toQString(picture.name)},
            {"positive", picture.isPositive},
            {"lines", shades[static_cast<int>(stages.thresholding.shade)]},
            {"threshold", stages.thresholding.threshold},
            {"pieces", static_cast<int>(picture.pieces.size())},
            {"facts", toJson(mapped(stages.facts(), [](const Term &fact) { return text(fact); }))},
            {"saturated", toQString(text(picture.pieces.front()))}};
}

struct Vessels
{
    Q_DECLARE_TR_FUNCTIONS(Vessels)

public:
    std::vector<std::string> positives;
    std::vector<std::string> negatives;
    bool simulates = false;
    int unseen = 20;
    std::string lines = shades[0];
    std::string root = roots[0];
    vessels::Settings settings;
    std::string kind = "artery";
    int depth = 1;
    bool saturates = false;
    std::string out;
    std::string folder;

    void run(Console &console)
    {
        if (positives.empty() && !simulates)
            throw Error({}, phrase("cli", "There is no picture to trace."),
                        phrase("cli", "Name one or more, or try the simulated ones with --simulate."));
        std::vector<std::string> paths = positives;
        append(paths, negatives);
        console.checkOutput(out, paths);
        settings.shade = static_cast<Shade>(indexOf(shades, lines));
        settings.root = static_cast<vessels::Root>(indexOf(roots, root));

        const Work work = console.work();
        std::vector<TracedPicture> traced = mapped(indices(paths.size()), [&](int index) {
            const bool isPositive = index < std::ssize(positives);
            return tracePicture(vessels::readPicture(paths[index], isPositive, work), settings, kind, work);
        });
        if (simulates) {
            for (const vessels::Picture &picture : vessels::simulatedSample(console.options().seed))
                traced.push_back(tracePicture(picture, settings, kind, work));
        }
        const auto general = traced.size() > 1 ? std::optional(generalise(traced, depth, work)) : std::nullopt;
        std::optional<Tally> onUnseen;
        if (simulates && unseen > 0)
            onUnseen = tallyOnUnseen(general->clause, console.options().seed, unseen, settings, work);

        record(traced, general, console);
        if (!folder.empty())
            writeStages(traced, paths, console);
        if (!out.empty())
            writeFile(out, general ? general->programText() : traced[0].factsText());
        report(traced, general, onUnseen, console);
    }

private:
    static void record(const std::vector<TracedPicture> &traced, const std::optional<Generalisation> &general,
                       const Console &console)
    {
        Session session(console.options().session);
        const auto change = general ? std::optional(general->change(session.state())) : std::nullopt;
        for (const TracedPicture &picture : traced)
            addScene(session, picture.input());
        if (change)
            session.commit(*change);
    }

    void writeStages(const std::vector<TracedPicture> &traced, const std::vector<std::string> &paths,
                     const Console &console) const
    {
        if (!QDir().mkpath(toQString(folder)))
            throw Error({folder}, phrase("cli", "Cannot make the folder."), phrase("cli", "Choose another one."));
        std::set<std::string> stems;
        for (const int index : indices(traced.size())) {
            std::string stem = QFileInfo(toQString(traced[index].name)).completeBaseName().toStdString();
            while (!stems.insert(stem).second)
                stem.append("_").append(std::to_string(index + 1));
            const auto write = [&](const std::string &ending, const std::string &content) {
                const std::string path = QDir(toQString(folder)).filePath(toQString(stem + ending)).toStdString();
                console.checkOutput(path, paths);
                writeFile(path, content);
            };
            write(".pl", traced[index].factsText());
            for (const vessels::StagePicture &stage : stagePicturesOf(traced[index].stages))
                write('-' + stage.keyword + ".svg", stage.svg.toStdString());
            if (index >= std::ssize(paths))
                write(".png", pngOf(traced[index].stages.picture).toStdString());
        }
    }

    void report(const std::vector<TracedPicture> &traced, const std::optional<Generalisation> &general,
                const std::optional<Tally> &onUnseen, Console &console) const
    {
        QJsonArray pictures;
        QStringList said;
        for (const int index : indices(traced.size())) {
            const TracedPicture &picture = traced[index];
            QJsonObject entry = jsonOf(picture);
            QString line = tr("%1: segments: %2, pieces: %3, threshold: %4")
                               .arg(toQString(picture.name), QString::number(picture.stages.segments.size()),
                                    QString::number(picture.pieces.size()),
                                    QString::number(picture.stages.thresholding.threshold));
            if (general) {
                entry["covered"] = static_cast<bool>(general->covered[index]);
                line = (general->covered[index] ? tr("%1, covered") : tr("%1, not covered")).arg(line);
            }
            pictures << entry;
            said << u"% "_qs + line;
            if (saturates || !general)
                said << toQString(saturates ? listing(picture.pieces.front()) : picture.factsText()).trimmed();
        }
        QJsonObject json{{"pictures", pictures}};
        if (general) {
            json["clauses"] = toJson({text(general->clause)});
            json["sentence"] = vessels::wordsFor(general->clause);
            json["train"] = jsonOf(general->tally);
            said << QString() << toQString(listing(general->clause)).trimmed() << QString()
                 << u"% "_qs + vessels::wordsFor(general->clause) << u"% "_qs + translated(general->tally.summary());
        }
        if (onUnseen) {
            json["unseen"] = jsonOf(*onUnseen);
            said << u"% "_qs + tr("On unseen simulated pictures: %1").arg(translated(onUnseen->summary()));
        }
        console.result(json, said.join(u'\n'));
    }
};

} // namespace

void declareVessels(Arguments &program)
{
    const auto command = std::make_shared<Vessels>();
    Arguments arguments =
        program.command("vessels", Vessels::tr("Trace pictures of branching lines, and generalise over them"),
                        "meno-cli vessels a.png b.png c.png --negative other.png --stages stages",
                        [command](Console &console) { command->run(console); });
    arguments.optionalTexts("PICTURE", command->positives,
                            Vessels::tr("One gives its facts; several of one kind give their generalisation"));
    arguments.texts("--negative", command->negatives, Vessels::tr("A counter-example to test it on; once for each"));
    arguments.flag("--simulate", command->simulates,
                   Vessels::tr("Use 10 simulated examples and 11 counter-examples, made from --seed"));
    arguments.number("--unseen", command->unseen, 0, 1000,
                     Vessels::tr("With --simulate, test on this many more of each"));
    arguments.choice("--lines", command->lines, {shades.begin(), shades.end()},
                     Vessels::tr("Whether they are darker or lighter than their ground"));
    arguments.choice("--root", command->root, {roots.begin(), roots.end()},
                     Vessels::tr("The end from which each piece is followed"));
    arguments.number("--threshold", command->settings.threshold, 0, 255,
                     Vessels::tr("The grey levels by which a line stands out; 0 to choose it from the picture"));
    arguments.number("--tolerance", command->settings.tolerance, 0, 1000,
                     Vessels::tr("The pixels by which a segment may stray; 0 to go by the line's width"));
    arguments.text("--name", command->kind, "NAME", Vessels::tr("Of the concept"));
    arguments.number("--depth", command->depth, 0, 100,
                     Vessels::tr("How many steps from the root the clause may look; 0 for no limit"));
    arguments.flag("--saturated", command->saturates,
                   Vessels::tr("Print each example with its turns, branches and extremes"));
    arguments.text("--out", command->out, "FILE.pl",
                   Vessels::tr("Write one picture's facts, or the generalisation with its background rules"));
    arguments.text("--stages", command->folder, "FOLDER",
                   Vessels::tr("Write each picture's stages and facts, and the simulated pictures"));
}

} // namespace meno::cli

#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/scene_file.h"
#include "core/formats/text_file.h"
#include "sessions/rule_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/sonar_commands.h"
#include "sessions/trace_study.h"

#include <QDir>

namespace meno::cli {
namespace {

struct Traces
{
    Q_DECLARE_TR_FUNCTIONS(Traces)

public:
    TraceOrigin origin;
    std::string out;

    void run(Console &console) const
    {
        if (origin.map.empty() != origin.drives.empty() || (!origin.poses.empty() && origin.readings.empty()) ||
            (!origin.map.empty() && !origin.readings.empty()))
            throw Error({}, phrase("cli", "These options do not go together."),
                        phrase("cli", "Give --map with --drives, or --readings with or without --poses, or neither."));
        TraceOrigin seeded = origin;
        seeded.seed = console.options().seed;
        const TraceStudy study = studyOf(seeded, console.work());
        keep(study.tasks, study.features, console);
        report(study, console);
    }

private:
    void keep(const std::vector<TaskTexts> &tasks, const Scene &features, Console &console) const
    {
        std::vector<prolog::Source> files{{features.name, sceneText(features)}};
        for (const TaskTexts &task : tasks)
            append(files, filesOf(task));
        if (!out.empty()) {
            if (!QDir().mkpath(toQString(out)))
                throw Error({out}, phrase("cli", "This folder cannot be made."),
                            phrase("cli", "Give --out a folder that you may write in, and not a file."));
            for (const prolog::Source &file : files)
                console.checkOutput(joined({out, file.name}, "/"),
                                    {origin.map, origin.drives, origin.readings, origin.poses});
            for (const prolog::Source &file : files)
                writeFile(joined({out, file.name}, "/"), file.text);
        }
        if (console.options().session.empty())
            return;
        Session session(console.options().session);
        for (const TaskTexts &task : tasks)
            addTask(session, taskInputOf(task));
        if (tasks.empty())
            addScene(session, readInput(files[0]));
    }

    /// Each task needs its own grammar and criterion, which its files do not hold.
    QString commandFor(const TaskTexts &task) const
    {
        const QString method = task.grammar.empty() ? u"--method foil"_qs : u"--grammar "_qs + toQString(task.grammar);
        const QString accept = task.accept.empty() ? QString() : u" --accept '%1'"_qs.arg(toQString(task.accept));
        return u"  meno-cli learn %1 %2%3"_qs.arg(QDir(toQString(out)).filePath(toQString(task.name)), method, accept);
    }

    void report(const TraceStudy &study, Console &console) const
    {
        const auto &[isSimulated, traces, tasks, features] = study;
        const qint64 measurements = study.measurements();
        QStringList lines{(isSimulated ? tr("Simulated traces: %1. Measurements: %2. Basic features: %3.")
                                       : tr("Traces: %1. Measurements: %2. Basic features: %3."))
                              .arg(traces.size())
                              .arg(measurements)
                              .arg(features.facts.size())};
        QJsonObject kinds;
        for (const Term &fact : features.facts)
            kinds[toQString(fact.name)] = kinds[toQString(fact.name)].toInt() + 1;
        for (const QString &kind : kinds.keys())
            lines << u"  %1: %2"_qs.arg(kind).arg(kinds[kind].toInt());
        QJsonArray listed;
        for (const TaskTexts &task : tasks) {
            const auto examples = static_cast<qint64>(std::ranges::count(task.positives, '\n'));
            listed.append(QJsonObject{{"name", toQString(task.name)},
                                      {"examples", examples},
                                      {"grammar", toQString(task.grammar)},
                                      {"accept", task.accept.empty() ? QJsonValue() : toQString(task.accept)}});
            lines << tr("Examples of %1: %2").arg(toQString(task.name)).arg(examples);
        }
        if (!out.empty() && !tasks.empty()) {
            lines << tr("To learn them:");
            for (const TaskTexts &task : tasks)
                lines << commandFor(task);
        }
        console.result({{"traces", static_cast<qint64>(traces.size())},
                        {"measurements", measurements},
                        {"features", kinds},
                        {"tasks", listed}},
                       lines.join(u'\n'));
    }
};

} // namespace

void declareTraces(Arguments &program)
{
    const auto traces = std::make_shared<Traces>();
    Arguments arguments = program.command(
        "traces", Traces::tr("Cut simulated or real sonar traces into features, and make tasks of them"),
        "meno-cli traces --out doorway", [traces](Console &console) { traces->run(console); });
    arguments.text("--out", traces->out, "FOLDER", Traces::tr("Write the features and the tasks there"));
    arguments.number("--traces", traces->origin.count, 1, 10'000, Traces::tr("How many to simulate in random rooms"));
    arguments.text("--map", traces->origin.map, "FILE", Traces::tr("Simulate them in this building instead"));
    arguments.number("--resolution", traces->origin.resolution, 0.001, 10,
                     Traces::tr("Metres a pixel; a picture needs it"));
    arguments.text("--drives", traces->origin.drives, "FILE.csv",
                   Traces::tr("The drives in that building, and the class of each"));
    arguments.text("--readings", traces->origin.readings, "FILE",
                   Traces::tr("Real ranges: 24 a line, or a time and 8 with --poses"));
    arguments.text("--poses", traces->origin.poses, "FILE", Traces::tr("The poses at which they were measured"));
    arguments.number("--step", traces->origin.step, 0.01, 10,
                     Traces::tr("Without poses: metres driven between two readings"));
    arguments.number("--tolerance", traces->origin.tolerance, 0, 0.5,
                     Traces::tr("Gradients that differ by no more are the same"));
}

} // namespace meno::cli

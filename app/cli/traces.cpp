#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/scene_file.h"
#include "core/formats/sonar_file.h"
#include "core/formats/text_file.h"
#include "core/sonar/doorway_rooms.h"
#include "core/sonar/trace_facts.h"
#include "sessions/robot_commands.h"
#include "sessions/rule_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/sonar_commands.h"

#include <QDir>

namespace meno::cli {
namespace {

struct Traces
{
    Q_DECLARE_TR_FUNCTIONS(Traces)

public:
    int count = usualTraces;
    std::string map;
    double resolution = 0;
    std::string drives;
    std::string readings;
    std::string poses;
    double step = 0.03;
    double tolerance = usualTolerance;
    std::string out;

    void run(Console &console) const
    {
        if (map.empty() != drives.empty() || (!poses.empty() && readings.empty()) ||
            (!map.empty() && !readings.empty()))
            throw Error({}, phrase("cli", "These options do not go together."),
                        phrase("cli", "Give --map with --drives, or --readings with or without --poses, or neither."));
        const Work work = console.work();
        std::vector<SonarTrace> traces;
        std::vector<TaskTexts> tasks;
        if (readings.empty()) {
            const int seed = console.options().seed;
            const auto classified =
                map.empty() ? generateTraces(count, seed, work)
                            : tracesOfDrives(*readSite(map, resolution, work), readSource(drives, work), seed, work);
            traces = mapped(classified, &ClassifiedTrace::trace);
            tasks = filtered(doorwayTasks(classified, tolerance),
                             [](const TaskTexts &task) { return !task.positives.empty(); });
        } else {
            const prolog::Source source = readSource(readings, work);
            traces = {poses.empty() ? readSonarTable(source, step)
                                    : readPioneerSonars(source, readSource(poses, work))};
            if (!traces[0].moments[0].action.empty())
                tasks = {actionTask(traces[0], 1, traces[0].length())};
        }
        Scene features{"features.pl"};
        for (const SonarTrace &trace : traces)
            append(features.facts, featureFacts(trace, tolerance));
        keep(tasks, features, console);
        report(traces, tasks, features, console);
    }

private:
    void keep(const std::vector<TaskTexts> &tasks, const Scene &features, Console &console) const
    {
        std::vector<prolog::Source> files{{features.name, sceneText(features)}};
        for (const TaskTexts &task : tasks)
            append(files, filesOf(task));
        if (!out.empty()) {
            QDir().mkpath(toQString(out));
            for (const prolog::Source &file : files)
                console.checkOutput(joined({out, file.name}, "/"), {map, drives, readings, poses});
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

    void report(const std::vector<SonarTrace> &traces, const std::vector<TaskTexts> &tasks, const Scene &features,
                Console &console) const
    {
        qint64 measurements = 0;
        for (const SonarTrace &trace : traces)
            measurements += trace.length() * std::ssize(trace.bearings);
        QStringList lines{(readings.empty() ? tr("Simulated traces: %1. Measurements: %2. Basic features: %3.")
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
    arguments.number("--traces", traces->count, 1, 10'000, Traces::tr("How many to simulate in random rooms"));
    arguments.text("--map", traces->map, "FILE", Traces::tr("Simulate them in this building instead"));
    arguments.number("--resolution", traces->resolution, 0.001, 10, Traces::tr("Metres a pixel; a picture needs it"));
    arguments.text("--drives", traces->drives, "FILE.csv",
                   Traces::tr("The drives in that building, and the class of each"));
    arguments.text("--readings", traces->readings, "FILE",
                   Traces::tr("Real ranges: 24 a line, or a time and 8 with --poses"));
    arguments.text("--poses", traces->poses, "FILE", Traces::tr("The poses at which they were measured"));
    arguments.number("--step", traces->step, 0.01, 10, Traces::tr("Without poses: metres driven between two readings"));
    arguments.number("--tolerance", traces->tolerance, 0, 0.5,
                     Traces::tr("Gradients that differ by no more are the same"));
}

} // namespace meno::cli

#include "app/cli/concept_report.h"
#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/explain/floor_drawing.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/route_file.h"
#include "core/formats/scene_file.h"
#include "core/formats/text_file.h"
#include "core/logic/writer.h"
#include "sessions/library_commands.h"
#include "sessions/robot_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

using End = Expedition::End;

QJsonArray jsonOf(Spot spot)
{
    return {spot.x, spot.y};
}

QJsonArray jsonOf(const Scene &scene, const std::string &type)
{
    QJsonArray all;
    for (const Piece &piece : filtered(piecesOf(scene), [&](const Piece &each) { return each.type == type; })) {
        QJsonObject json{{"id", toQString(plainText(piece.object))}};
        if (type == "space") {
            QJsonArray outline;
            for (const Spot corner : piece.outline)
                outline.append(jsonOf(corner));
            json[u"outline"] = outline;
        } else {
            json[u"from"] = jsonOf(piece.outline.front());
            json[u"to"] = jsonOf(piece.outline.back());
        }
        all.append(json);
    }
    return all;
}

struct Explore
{
    Q_DECLARE_TR_FUNCTIONS(Explore)

public:
    std::string path;
    std::string strategy = "frontier";
    std::string sensor = "laser";
    double resolution = 0;
    std::optional<Spot> start;
    std::optional<Spot> goal;
    std::string route;
    Orders orders;
    LaserSettings laser;
    std::string perception;
    bool discovers = false;
    std::vector<std::string> libraries;
    std::vector<std::string> sought;
    std::string out;
    std::string picture;
    std::string trail;
    std::string concepts;

    void run(Console &console)
    {
        std::vector<std::string> used{path, route, perception};
        append(used, libraries);
        for (const std::string &output : {out, picture, trail, concepts}) {
            console.checkOutput(output, used);
            used.push_back(output);
        }
        if (suffixOf(path) == "meno")
            replay(console);
        else
            explore(console);
    }

private:
    void replay(Console &console) const
    {
        const Session session(path, Access::Read);
        const auto runs = filtered(session.state().scenes, [](const SceneRecord &each) { return !each.legs.empty(); });
        if (runs.empty())
            throw Error({path}, phrase("cli", "No robot has run in this session."),
                        phrase("cli", "Record a run with: meno-cli explore MAP --session FILE.meno"));
        const std::unique_ptr<Robot> robot = replayed(runs.back(), SIZE_MAX, console.work());
        SceneRecord afresh = runs.back();
        afresh.input = surveyOf(afresh, robot->sighting(), {}, console.work()).input;
        report(*robot, afresh.input->scene, session.state().library, End::Arrived, console);
    }

    void explore(Console &console)
    {
        // Every input is read before the session is touched, so that a bad one leaves it as it was.
        const Work work = console.work();
        laser.seed = console.options().seed;
        const std::shared_ptr<const Site> site = readSite(path, resolution, work);
        settleOrders(*site, work);
        if (!start && orders.strategy == Orders::Strategy::Route && !route.empty())
            start = orders.route.front();
        Expedition expedition(std::make_unique<Robot>(site, laser, start ? std::optional(Pose{*start}) : std::nullopt));
        const auto rules = perception.empty() ? std::nullopt : std::optional(readSource(perception, work));
        const auto sources = readLibraries(libraries, work);
        if (rules)
            beginRun({}, expedition.robot(), rules, console.finishingWork());

        Session session(console.options().session);
        for (const prolog::Source &source : sources) {
            if (std::optional<Change> change = importConcepts(session.state(), source, work).change)
                session.commit(std::move(*change));
        }
        const RevisionId run = session.commit(beginRun(session.state(), expedition.robot(), rules));
        const End end = drive(expedition, session, run, console);
        report(expedition.robot(), session.state().scene(run)->input->scene, session.state().library, end, console);
    }

    void settleOrders(const Site &site, const Work &work)
    {
        if (site.isLog() && (start || goal || !route.empty() || !sought.empty() || orders.coverage < 1))
            throw Error({path}, phrase("cli", "The robot of a log goes where it went, and cannot be sent anywhere."),
                        phrase("cli", "Leave out --start, --goal, --route, --go-to and --coverage, or give a map."));
        if (!route.empty())
            orders.route = readRoute(route, readTextFile(route, work.onWarning));
        if (goal)
            orders.route.push_back(*goal);
        if (strategy == "route" && orders.route.empty() && !site.isLog())
            throw Error({path}, phrase("cli", "There is no route to follow."),
                        phrase("cli", "Give its stops with --route FILE.csv, or one place with --goal X,Y."));
        if (!orders.route.empty())
            orders.strategy = Orders::Strategy::Route;
        else if (strategy == "curious")
            orders.strategy = Orders::Strategy::Curious;
    }

    End drive(Expedition &expedition, Session &session, RevisionId run, Console &console) const
    {
        std::optional<DiscoverySettings> discovery;
        const bool seeksUnknown = std::ranges::any_of(
            sought, [&](const std::string &name) { return session.state().library.named(name) == nullptr; });
        if (discovers || seeksUnknown || !concepts.empty() || strategy == "curious" || orders.patience > 0)
            discovery = {.threads = console.options().threads, .leftOut = session.state().leftOut};

        expedition.give(orders);
        End end = carryOut(expedition, session, run, discovery, console.work());
        for (bool goesOn = end == End::NoWay; goesOn;) {
            console.note(tr("The robot found no way to a stop of its route, and left it out."));
            goesOn = carryOut(expedition, session, run, discovery, console.work()) == End::NoWay;
        }
        for (const std::string &name : console.stopped() ? std::vector<std::string>() : sought) {
            const State &state = session.state();
            const Concept *known = state.library.named(name);
            const bool isSent =
                known && expedition.sendToNext(destinationsOf(*known, state.scene(run)->input->scene, state.library,
                                                              expedition.robot().seen(), console.work()));
            end = isSent ? carryOut(expedition, session, run, {}, console.work()) : End::NoWay;
            if (!isSent)
                console.note(
                    (known ? tr("The robot knows of no other instance of %1.") : tr("There is no concept named %1."))
                        .arg(toQString(name)));
        }
        return end;
    }

    void report(const Robot &robot, const Scene &scene, const Library &library, End end, Console &console) const
    {
        if (!out.empty())
            writeFile(out, sceneText(scene));
        if (!picture.empty())
            writeFile(picture, svgOfFloor(robot, scene).toStdString());
        if (!trail.empty())
            writeFile(trail, trailText(robot.trail()));
        if (!concepts.empty())
            writeFile(concepts, exportConcepts(library, console.work().onWarning));

        const std::optional<double> coverage = robot.coverage();
        QJsonObject json{{"coverage", coverage ? QJsonValue(*coverage) : QJsonValue()},
                         {"distance", robot.distance()},
                         {"scans", static_cast<qint64>(robot.trail().size())},
                         {"position", jsonOf(robot.pose().at)},
                         {"end", toQString(keyword(end))},
                         {"walls", jsonOf(scene, "wall")},
                         {"doorways", jsonOf(scene, "doorway")},
                         {"spaces", jsonOf(scene, "space")}};
        const auto count = [&](const char *key) { return json[QLatin1String(key)].toArray().size(); };
        QStringList lines{
            robot.site().isLog() && end == End::Arrived ? tr("The log has ended.") : translated(inWords(end)),
            tr("It drove %1 m, made %2 scans, and is at %3,%4.")
                .arg(robot.distance(), 0, 'f', 1)
                .arg(robot.trail().size())
                .arg(robot.pose().at.x, 0, 'f', 2)
                .arg(robot.pose().at.y, 0, 'f', 2),
            tr("Walls: %1. Doorways: %2. Spaces: %3.").arg(count("walls")).arg(count("doorways")).arg(count("spaces"))};
        if (coverage)
            lines.insert(2, tr("It saw %1% of the floor that it can reach.").arg(100 * *coverage, 0, 'f', 1));

        Recogniser recogniser(scene, library, console.finishingWork(), console.trust());
        QJsonArray known;
        for (const Concept *each :
             filtered(library.ranked(), [](const Concept *one) { return one->verdict != Verdict::Rejected; })) {
            const auto instances = static_cast<int>(recogniser.matchesOf(*each).instances.size());
            QJsonObject entry = cli::jsonOf(*each);
            entry[u"instances"] = instances;
            known.append(entry);
            lines << u'\n' + textOf(*each, tr("%1×").arg(instances));
        }
        json[u"concepts"] = known;
        console.result(json, lines.join(u'\n'));
    }
};

} // namespace

void declareExplore(Arguments &program)
{
    const auto explore = std::make_shared<Explore>();
    Arguments arguments =
        program.command("explore", Explore::tr("Let a robot explore a building, or replay a laser log"),
                        "meno-cli explore floor.png --resolution 0.05 --discover --picture floor.svg",
                        [explore](Console &console) { explore->run(console); });
    const auto spot = [&](const char *name, std::optional<Spot> &target, const QString &help) {
        arguments.parsed(name, "X,Y", help, [&target](const std::string &text) {
            target = spotIn(text);
            return target.has_value();
        });
    };
    arguments.requiredText(
        "MAP", explore->path, "FILE",
        Explore::tr("A ROS map, a picture, a drawn plan, a CARMEN log, or a session whose last run to replay"));
    arguments.number("--resolution", explore->resolution, 0.001, 10, Explore::tr("Metres a pixel; a picture needs it"));
    arguments.choice("--strategy", explore->strategy, {"frontier", "curious", "route"},
                     Explore::tr("To the nearest unknown, away from what concepts explain, or along --route"));
    arguments.choice("--sensor", explore->sensor, {"laser"}, Explore::tr("What the robot senses with"));
    arguments.number("--noise", explore->laser.noise, 0, 0.1,
                     Explore::tr("The standard deviation of a range, in metres"));
    spot("--start", explore->start, Explore::tr("In metres; by default in the largest enclosed free area"));
    arguments.text("--route", explore->route, "FILE.csv", Explore::tr("Stops to drive through, an X,Y a line"));
    spot("--goal", explore->goal, Explore::tr("Drive to this place, and end there"));
    arguments.number("--coverage", explore->orders.coverage, 0, 1,
                     Explore::tr("End when this share of the floor is seen"));
    arguments.number("--patience", explore->orders.patience, 0, 1e6,
                     Explore::tr("End after this many metres without a new concept; 0 for never"));
    arguments.flag("--discover", explore->discovers, Explore::tr("Look for concepts as it goes"));
    arguments.text("--perception", explore->perception, "FILE.pl", Explore::tr("Your own rules for what is perceived"));
    arguments.texts("--library", explore->libraries, Explore::tr("Concepts that are known already"));
    arguments.texts("--go-to", explore->sought, Explore::tr("Then drive to the next instance of this; once for each"),
                    "CONCEPT");
    arguments.text("--out", explore->out, "FILE.pl", Explore::tr("Write the facts"));
    arguments.text("--concepts", explore->concepts, "FILE.pl", Explore::tr("Look for concepts, and write them"));
    arguments.text("--picture", explore->picture, "FILE.svg", Explore::tr("Draw the walls and spaces over the scans"));
    arguments.text("--trail", explore->trail, "FILE.csv", Explore::tr("Write every pose; it serves as a route"));
}

} // namespace meno::cli

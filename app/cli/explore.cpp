#include "app/cli/console.h"
#include "app/cli/run_report.h"
#include "core/base/ranges.h"
#include "core/explain/floor_drawing.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/route_file.h"
#include "core/formats/scene_file.h"
#include "core/formats/text_file.h"
#include "sessions/library_commands.h"
#include "sessions/robot_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

using End = Expedition::End;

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
        report(*robot, afresh.input->scene, session.state().library, listen(*robot, session.state().library, console),
               End::Arrived, console);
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
        importLibraries(session, sources, work);
        const RevisionId run = session.commit(beginRun(session.state(), expedition.robot(), rules));
        const End end = drive(expedition, session, run, console);
        const std::optional<Hearing> heard = listen(expedition.robot(), session.state().library, console);
        if (heard && !session.path().empty())
            addScene(session, std::make_shared<Input>(Input{heard->scene, {}}));
        report(expedition.robot(), session.state().scene(run)->input->scene, session.state().library, heard, end,
               console);
    }

    void settleOrders(const Site &site, const Work &work)
    {
        if (site.isLog() && (start || goal || !route.empty() || !sought.empty() || orders.coverage < 1))
            throw Error({path}, phrase("cli", "The robot of a log goes where it went, and cannot be sent anywhere."),
                        phrase("cli", "Leave out --start, --goal, --route, --go-to and --coverage, or give a map."));
        if (sensor == "sonar")
            requireBuilding(site);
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

    std::optional<Hearing> listen(const Robot &robot, const Library &library, Console &console) const
    {
        return sensor == "sonar" ? std::optional(hearingOf(robot, library, console.finishingWork())) : std::nullopt;
    }

    void report(const Robot &robot, const Scene &scene, const Library &library, const std::optional<Hearing> &heard,
                End end, Console &console) const
    {
        if (!out.empty())
            writeFile(out, sceneText(heard ? heard->scene : scene));
        if (!picture.empty())
            writeFile(picture, svgOfFloor(robot, scene).toStdString());
        if (!trail.empty())
            writeFile(trail, trailText(robot.trail()));
        if (!concepts.empty())
            writeFile(concepts, exportConcepts(library, console.work().onWarning));

        RunReport said(robot, scene, end);
        if (heard)
            said.addFirings(*heard);
        said.addConcepts(scene, library, console.finishingWork(), console.trust());
        console.result(said.json, said.lines.join(u'\n'));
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
    arguments.choice("--sensor", explore->sensor, {"laser", "sonar"},
                     Explore::tr("With sonar, the facts are its features and what learned rules make of them"));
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

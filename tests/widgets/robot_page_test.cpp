#include "sessions/library_commands.h"
#include "sessions/robot_commands.h"
#include "tests/support/buildings.h"
#include "tests/support/programs.h"
#include "tests/widgets/driver.h"
#include "widgets/robot/floor_view.h"
#include "widgets/robot/listener.h"
#include "widgets/robot/outing.h"
#include "widgets/robot/robot_form.h"

#include <QAction>
#include <QComboBox>
#include <QInputDialog>
#include <QSlider>
#include <QSpinBox>

using namespace meno;
using namespace meno::test;

namespace {

class RobotWindow : public Driver
{
public:
    Outing &outing() const { return *find<Outing>(); }
    FloorView *floor() const { return find<FloorView>(); }
    const Robot &robot() const { return outing().expedition()->robot(); }
    void trigger(const char *action) const { find<QAction>(action)->trigger(); }

    /// Until the robot stands still and all that it did is in the session.
    void rest()
    {
        const auto isAtRest = [this] {
            return outing().expedition() && !outing().isPlaying() && !workbench().activity() &&
                   trailOf(*outing().run()).size() >= robot().trail().size();
        };
        for (int round = 0; round < 2; ++round) {
            QTest::qWait(20);
            QTRY_VERIFY_WITH_TIMEOUT(isAtRest(), 240'000);
        }
    }

    void openPaused(const QString &path)
    {
        find<QSlider>("robotSpeed")->setValue(0);
        workbench().open(path);
        if (auto *scale = find<QInputDialog>())
            scale->accept();
        QTRY_VERIFY_WITH_TIMEOUT(outing().isPlaying(), 60'000);
        trigger("playRobot");
        rest();
        find<QSlider>("robotSpeed")->setValue(99);
    }

    void playToTheEnd()
    {
        trigger("playRobot");
        rest();
    }

    void clickAt(Spot spot, Qt::KeyboardModifiers keys = {})
    {
        QTest::mouseClick(floor(), Qt::LeftButton, keys, floor()->screenPosition(spot).toPoint());
    }
};

} // namespace

class RobotPageTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    QString twoRooms() const
    {
        return m_folder.write("two.pgm", pictureOf(buildingOf({{1, 1, 6, 6}, {6, 2, 6.2, 3}, {6.2, 1, 10, 5}})));
    }

    static bool isNear(const Robot &robot, Spot spot) { return plane::distance(robot.pose().at, spot) < 0.45; }

private Q_SLOTS:
    void theExampleYieldsAConceptThatTheRobotCanGoTo()
    {
        RobotWindow window;
        window.photograph("start");
        window.openPaused(":/examples/office.yaml");
        QCOMPARE(window.page(), MainWindow::Page::Robot);
        window.find<QSpinBox>("coverage")->setValue(60);
        window.playToTheEnd();
        QVERIFY(window.textOf("robotHint").contains("as much of the floor"));
        QVERIFY(window.textOf("robotFigures").contains("Seen: 6"));
        QVERIFY2(window.messages().isEmpty(), qPrintable(window.messages()));

        const auto isRoom = [](const Concept *each) {
            return each->definitions[0].repeats() && QString::fromStdString(each->clauseText()).contains("compact(");
        };
        const std::vector<const Concept *> rooms = filtered(window.library().ranked(), isRoom);
        QVERIFY(!rooms.empty());
        const int room = rooms.front()->id;
        window.workbench().apply([&](const State &state) { return renameConcept(state, room, "room"); });
        window.settle();
        const Concept *first = window.library().withId(room);
        window.selection().choose({first->id});
        window.photograph("robot");
        const auto destinations =
            destinationsOf(*first, window.outing().run()->input->scene, window.library(), window.robot().seen());
        const auto whereItIs = [&] {
            return std::ranges::find_if(destinations,
                                        [&](const auto &each) { return isNear(window.robot(), each.at); });
        };
        std::set<decltype(whereItIs())> visited;
        window.outing().setDiscovers(false);
        for (int errand = 0; errand < 2; ++errand) {
            window.click("goToNext");
            window.rest();
            QVERIFY(whereItIs() != destinations.end() && visited.insert(whereItIs()).second);
        }
        window.showPage(MainWindow::Page::Discover);
        window.photograph("robot_discover");
    }

    void exploresAsTheCommandLineDoes()
    {
        RobotWindow window;
        window.openPaused(twoRooms());
        window.playToTheEnd();
        const QJsonObject result = cli({"explore", twoRooms(), "--resolution", "0.05", "--json"}).json();
        QCOMPARE(window.robot().distance(), result["distance"].toDouble());
        QCOMPARE(std::ssize(window.robot().walls()), result["walls"].toArray().size());
    }

    void isDrivenByKeysClicksAndARoute()
    {
        RobotWindow window;
        window.openPaused(twoRooms());
        const Pose start = window.robot().pose();
        const RevisionId before = window.workbench().state().revision;
        QTest::keyClick(window.floor(), Qt::Key_Up);
        QCOMPARE(window.robot().pose().at, start.ahead(0.25));
        QTest::keyClick(window.floor(), Qt::Key_Left);
        QVERIFY(window.robot().pose().heading > start.heading);
        for (int press = 0; press < 30; ++press)
            QTest::keyClick(window.floor(), Qt::Key_Up);
        QCOMPARE(window.textOf("robotHint"), "Something is in the way.");
        window.rest();
        QVERIFY(window.workbench().state().revision > before);

        window.clickAt({9, 4});
        window.rest();
        QVERIFY(isNear(window.robot(), {9, 4}));
        window.clickAt({9, 6.5});
        window.rest();
        QVERIFY(window.textOf("robotHint").contains("no way"));

        window.clickAt({2, 5}, Qt::ShiftModifier);
        window.clickAt({2, 2}, Qt::ShiftModifier);
        QCOMPARE(window.find<QComboBox>("strategy")->currentText(), "My route");
        window.playToTheEnd();
        QVERIFY(isNear(window.robot(), {2, 2}));

        const QString trail = m_folder.filePath("trail.csv");
        window.find<RobotForm>()->saveTrail(trail);
        QCOMPARE(contentOf(trail).count('\n'), std::ssize(window.robot().trail()) + 1);
        window.find<RobotForm>()->loadRoute(m_folder.write("route.csv", "8,2\n"));
        window.playToTheEnd();
        QVERIFY(isNear(window.robot(), {8, 2}));
    }

    void replaysReopensAndUndoes()
    {
        const QString file = m_folder.filePath("run.meno");
        FloorMap seen;
        {
            RobotWindow window;
            window.openPaused(twoRooms());
            window.playToTheEnd();
            seen = window.robot().seen();
            const RevisionId head = window.workbench().state().revision;
            window.trigger("replayRobot");
            QTRY_VERIFY_WITH_TIMEOUT(window.textOf("robotHint").contains("replay has ended"), 60'000);
            window.rest();
            QVERIFY(window.robot().seen() == seen);
            QCOMPARE(window.workbench().state().revision, head);
            window.workbench().saveAs(file);
        }
        RobotWindow window;
        window.open(file);
        window.rest();
        QCOMPARE(window.page(), MainWindow::Page::Robot);
        QVERIFY(window.robot().seen() == seen);
        window.workbench().moveTo(1);
        window.rest();
        QCOMPARE(window.robot().trail().size(), 1U);
        window.workbench().undo();
        window.settle();
        QVERIFY(!window.outing().expedition());
    }

    void closingKeepsTheLastSteps()
    {
        QString file;
        std::size_t scans = 0;
        {
            RobotWindow window;
            window.openPaused(twoRooms());
            QTest::keyClick(window.floor(), Qt::Key_Up);
            file = window.sessionPath();
            scans = window.robot().trail().size();
        }
        QCOMPARE(trailOf(Session(file.toStdString()).state().scenes.front()).size(), scans);
    }

    void marksWhereLearnedRulesFire()
    {
        const QString file = m_folder.filePath("sonar.meno");
        cli({"traces", "--out", m_folder.path()});
        for (const auto &[task, grammar] :
             {std::pair("s_jump", "single_sensor"), {"sg_jump", "sensor_group"}, {"through_door", "door"}})
            QCOMPARE(cli({"learn", m_folder.filePath(task), "--method", "grdt", "--grammar", grammar, "--session", file,
                          "--accept", task == std::string("through_door") ? "pos >= 2, neg =:= 0" : "pos >= 1"})
                         .exitCode,
                     0);
        RobotWindow window;
        window.open(file);
        window.outing().setDiscovers(false);
        window.openPaused(m_folder.write(
            "door.pgm", pictureOf(buildingOf({{1, 1, 25, 3.5}, {12.5, 3.5, 13.5, 3.9}, {11, 3.9, 15, 9}}))));
        window.clickAt({13, 7});
        window.rest();
        window.click("sonar");
        window.clickAt({13, 1.6});
        window.rest();
        const std::vector<Listener::Mark> &marks = window.find<Listener>()->marks();
        QVERIFY(!marks.empty());
        for (const Listener::Mark &mark : marks) {
            QCOMPARE(window.library().withId(mark.conceptId)->name, "through_door");
            QVERIFY(plane::distance(mark.at, {13, 3.7}) < 1.5);
        }
        window.photograph("robot_sonar");
    }

    void perceivesByTheUsersRules()
    {
        RobotWindow window;
        window.openPaused(twoRooms());
        window.find<RobotForm>()->loadRules(m_folder.write("bad.pl", "big(S) :- space(S"));
        window.rest();
        QVERIFY(window.messages().contains("bad.pl:1"));
        window.find<RobotForm>()->loadRules(m_folder.write("words.pl", "indoors(S) :- space(S).\n"));
        window.rest();
        window.playToTheEnd();
        QCOMPARE(std::ranges::count(window.outing().run()->input->scene.facts, "indoors", &Term::name), 2);
    }

    void exploresAGeneratedPlanAndNamesABadMap()
    {
        RobotWindow window;
        window.open(m_folder.write("lost.yaml", "image: gone.png\nresolution: 0.05\n"));
        QVERIFY(window.messages().contains("gone.png, is missing"));
        const QString plan = m_folder.filePath("plan.pl");
        cli({"generate", "floors", "--size", "20", "--out", plan});
        window.open(plan);
        window.trigger("explore");
        QTRY_VERIFY_WITH_TIMEOUT(window.outing().expedition() && window.robot().distance() > 1, 60'000);
        QCOMPARE(window.page(), MainWindow::Page::Robot);
    }

    void playsARealLog()
    {
        SKIP_WITHOUT_DATA();
        RobotWindow window;
        window.outing().setDiscovers(false);
        window.openPaused(dataPath("laser/orebro-corrected.log.gz"));
        window.playToTheEnd();
        QVERIFY(window.textOf("robotFigures").contains("Scan 237 of 237"));
        QVERIFY(!window.find<QComboBox>("strategy")->isEnabled());
        window.photograph("robot_log");
    }
};

MENO_TEST(RobotPageTest)
#include "robot_page_test.moc"

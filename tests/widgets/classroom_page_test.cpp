#include "sessions/classroom/shelf.h"
#include "tests/widgets/driver.h"

#include <QListWidget>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolBar>

using namespace meno;
using namespace meno::test;

class ClassroomPageTest : public QObject
{
    Q_OBJECT

    static QString textIn(const Driver &window, const char *name)
    {
        return window.find<QTextBrowser>(name)->toPlainText();
    }

    static void press(Driver &window, Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(window.focusWidget(), key, modifiers);
        window.settle();
    }

    static void choose(Driver &window, int lesson)
    {
        window.showPage(MainWindow::Page::Lessons);
        window.find<QListWidget>("lectures")->setCurrentRow(lesson);
        window.settle();
    }

private Q_SLOTS:
    void aStudentChangesTheInputAndRunsItAgain()
    {
        Driver window;
        window.click("showLessons");
        QVERIFY(textIn(window, "explanation").startsWith("Melting iron"));
        window.click("nextSlide");
        press(window, Qt::Key_Right);
        QVERIFY(textIn(window, "frame").contains("melted(A) :- bit_of_iron(A), heated(A,419)."));
        window.photograph("lessons");

        auto *input = window.find<QPlainTextEdit>("input_observations");
        input->setPlainText(input->toPlainText().replace("bit2, 419", "bit2, 500"));
        window.click("runLesson");
        QVERIFY(textIn(window, "frame").contains("heated(A,B)."));

        input->setPlainText("melted(a).\nmelted(b");
        window.click("runLesson");
        QVERIFY(window.textOf("inputFault").startsWith("What was seen:2: Syntax error"));
        QCOMPARE(input->textCursor().blockNumber(), 1);
        QVERIFY(textIn(window, "frame").contains("heated(A,B)."));
        window.photograph("lesson-fault");
        window.click("resetInputs");
        QVERIFY(textIn(window, "frame").contains("heated(A,419)."));
        window.click("previousSlide");
        QVERIFY(textIn(window, "explanation").startsWith("Two observations"));

        input->undo();
        choose(window, 1);
        choose(window, 0);
        QCOMPARE(window.find<QPlainTextEdit>("input_observations")->toPlainText(), "melted(a).\nmelted(b");
    }

    void theResultJoinsASessionThatIsSaved()
    {
        Driver window;
        choose(window, 0);
        window.click("keepLesson");
        QVERIFY(window.library().named("melted"));
        QVERIFY(QFile::exists(window.sessionPath()));
        QCOMPARE(window.page(), MainWindow::Page::Lessons);
    }

    void opensAFileAndShowsItsTextAsText()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("bad.md", "# Bad\n## Step\n```run nothing\n```"));
        QVERIFY(window.messages().contains("bad.md:3: There is no engine"));
        QCOMPARE(window.page(), MainWindow::Page::Start);
        window.open(folder.write("mine.md", "# <b>Mine</b>\n<img src='a.png'>\n## Step"));
        QCOMPARE(window.page(), MainWindow::Page::Lessons);
        QCOMPARE(textIn(window, "explanation"), "<b>Mine</b>\n<img src='a.png'>");
        window.open(folder.write("mine.md", "# Changed\n## Step"));
        QCOMPARE(textIn(window, "explanation"), "Changed");
        QCOMPARE(window.find<QListWidget>("lectures")->count(), std::ssize(classroom::builtInLectures()) + 1);
    }

    void aRunCanBeStopped()
    {
        Driver window;
        choose(window, 0);
        press(window, Qt::Key_End);
        const QString before = textIn(window, "frame");
        window.find<QPlainTextEdit>("input_observations")
            ->setPlainText(QString::fromStdString(repeated("p(#) :- q(#).", 100'000)));
        window.find<QAbstractButton>("runLesson")->click();
        window.click("stopLesson");
        QVERIFY(window.messages().contains("did not finish"));
        QCOMPARE(textIn(window, "frame"), before);
    }

    void presentingHidesAllElseAndPutsItBack()
    {
        Driver window;
        choose(window, 0);
        window.showConcepts();
        const QList<QWidget *> furniture{window.find<QDockWidget>("library"), window.find<QToolBar>("rail"),
                                         window.menuBar(), window.find<QListWidget>("lectures"),
                                         window.find<QPlainTextEdit>("input_observations")};
        press(window, Qt::Key_F5);
        QVERIFY(window.isFullScreen() && std::ranges::none_of(furniture, &QWidget::isVisible));
        press(window, Qt::Key_Right);
        press(window, Qt::Key_Down);
        press(window, Qt::Key_Left);
        QVERIFY(textIn(window, "explanation").startsWith("Two observations"));
        press(window, Qt::Key_I);
        QVERIFY(furniture.last()->isVisible());
        press(window, Qt::Key_Escape);
        QVERIFY(!window.isFullScreen() && std::ranges::all_of(furniture, &QWidget::isVisible));
        QVERIFY(!window.find<QDockWidget>("history")->isVisible());
        QTRY_COMPARE(window.size(), QSize(1280, 720));
    }

    void everySlideFitsAProjector()
    {
        const QPalette light = QApplication::palette();
        QPalette dark(QColor(45, 48, 54));
        dark.setColor(QPalette::Base, QColor(30, 32, 36));
        const auto restore = qScopeGuard([&] { QApplication::setPalette(light); });
        Driver window;
        press(window, Qt::Key_F5);
        window.setWindowState(Qt::WindowNoState);
        window.resize(1280, 720);
        const std::vector<classroom::Lecture> lectures = classroom::builtInLectures();
        QStringList overflowing;
        for (const int lesson : indices(lectures.size())) {
            QApplication::setPalette(lesson % 2 == 0 ? light : dark);
            choose(window, lesson);
            for (int slide = 1; window.find<QAbstractButton>("nextSlide")->isEnabled(); ++slide) {
                press(window, Qt::Key_Right);
                const QString name = QString("lesson-%1-%2").arg(lectures[lesson].name.c_str()).arg(slide);
                for (const auto *text :
                     {window.find<QTextBrowser>("explanation"), window.find<QTextBrowser>("frame")}) {
                    if (text->isVisible() && text->verticalScrollBar()->maximum() > 0)
                        overflowing << name;
                }
                window.photograph(name);
            }
        }
        QCOMPARE(overflowing.join(u' '), QString());
    }
};

MENO_TEST(ClassroomPageTest)
#include "classroom_page_test.moc"

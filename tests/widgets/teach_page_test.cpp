#include "tests/support/programs.h"
#include "tests/widgets/driver.h"
#include "widgets/charts/revision_chart.h"
#include "widgets/teaching/option_button.h"
#include "widgets/teaching/statement_dialog.h"

#include <QLineEdit>

using namespace meno;
using namespace meno::test;

class TeachPageTest : public QObject
{
    Q_OBJECT

    static void tick(Driver &window, const QStringList &truths)
    {
        for (OptionButton *option : window.findChildren<OptionButton *>()) {
            if (option->isVisible() && truths.contains(option->accessibleName()))
                window.click(option);
        }
    }

    /// A person who ticks the sentences that are true, and accepts a new instance once all of them have been said.
    static void teach(Driver &window, const QStringList &truths)
    {
        for (int question = 0; question < 10 && !window.textOf("questionTitle").startsWith("I have learned");
             ++question) {
            tick(window, truths);
            if (window.find<QAbstractButton>("yes")->isVisible())
                window.click("yes");
            else
                window.click(window.find<QAbstractButton>("choose")->isEnabled() ? "choose" : "none");
        }
    }

    static void verifyPasses(Driver &window, const Exam &exam)
    {
        const Folder folder;
        QVERIFY(window.textOf("questionTitle").startsWith("I have learned"));
        window.workbench().exportConcepts(folder.filePath("theory.pl"));
        QCOMPARE(exam.resultOf(folder.filePath("theory.pl")), exam.expected);
    }

    const QStringList m_ell{"The base of the whole equals the width of the row.",
                            "The height of the tower is 1 less than the height of the whole.",
                            "The position of the tower relative to the row is always nw top."};

private Q_SLOTS:
    void theLIsTaughtByClicks()
    {
        Driver window;
        window.click("ell.pl");
        QCOMPARE(window.page(), MainWindow::Page::Teach);
        QCOMPARE(window.textOf("questionTitle"), "Which of these are true of every ell?");
        tick(window, m_ell);
        window.photograph("teach");
        window.click("choose");
        teach(window, m_ell);
        const QList<QPointF> scores = window.find<RevisionChart>()->points();
        QVERIFY(scores.size() >= 3 && scores.last().y() < scores.first().y());
        verifyPasses(window, ellExam());
    }

    void divertIsTaughtByClicks()
    {
        Driver window;
        window.click("divert.pl");
        window.photograph("divert");
        teach(window,
              {"The given value equals the “assign to” value of ward 1.",
               "The “acquire from” value of ward 2 and the “acquire from” value of ward 3 add up to the given value."});
        verifyPasses(window, divertExam());
    }

    void aWrongAnswerCanBeTakenBack()
    {
        Driver window;
        window.open(examplePath("ell.pl"));
        QVERIFY(!window.find<QAbstractButton>("back")->isEnabled());
        window.click("none");
        window.click("back");
        teach(window, m_ell);
        verifyPasses(window, ellExam());
    }

    void aConstraintCanBeWritten()
    {
        Driver window;
        window.open(examplePath("ell.pl"));
        window.click("write");
        auto *words = window.find<StatementDialog>()->findChild<QLineEdit *>();
        QTest::keyClicks(words, "whole always 5");
        QTest::keyClick(words, Qt::Key_Return);
        window.settle();
        QVERIFY(window.textOf("clause").contains("H1 =:= 5"));
    }

    void aLessonBegunOnTheCommandLineGoesOnInTheWindow()
    {
        const Folder folder;
        const QString session = folder.filePath("lesson.meno");
        cli({"teach", examplePath("ell.pl"), "--session", session, "--write", "H2 = H1 - 1"}, "?\nb\nq\n");
        Driver window;
        window.open(session);
        QCOMPARE(window.page(), MainWindow::Page::Teach);
        QVERIFY(window.find<QAbstractButton>("back")->isEnabled());
        teach(window, m_ell);
        verifyPasses(window, ellExam());
    }

    void aSessionInUseIsShownButNotChanged()
    {
        Driver first;
        first.open(examplePath("ell.pl"));
        Driver second;
        second.open(first.sessionPath());
        QVERIFY(second.textOf("state").contains("Read only"));
        second.click("none");
        QVERIFY(second.messages().contains("open for reading only"));

        const Folder folder;
        second.workbench().saveAs(folder.filePath("copy.meno"));
        second.click("none");
        QCOMPARE(second.workbench().state().revision, 2);
        QCOMPARE(first.workbench().state().revision, 1);
    }
};

MENO_TEST(TeachPageTest)
#include "teach_page_test.moc"

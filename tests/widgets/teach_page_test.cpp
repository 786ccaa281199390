#include "tests/support/programs.h"
#include "tests/widgets/teaching_driver.h"
#include "widgets/charts/revision_chart.h"
#include "widgets/common/picture_view.h"

#include <QListWidget>

using namespace meno;
using namespace meno::test;

class TeachPageTest : public QObject
{
    Q_OBJECT

    static QStringList strikable(const TeachingDriver &window)
    {
        const auto *list = window.find<QListWidget>("strikable");
        const auto texts = mapped(indices(list->count()), [&](int row) { return list->item(row)->text(); });
        return {texts.begin(), texts.end()};
    }

    static QString otherEll(const Folder &folder, const std::string &name)
    {
        return folder.write(QString::fromStdString(name + ".pl"),
                            "example(" + name + R"((s)). height(s, 3). base(s, 7). contains(s, a).
            contains(s, b). row(a). width(a, 7). tower(b). height(b, 2). position(b, a, nw_top).)");
    }

    static void verifyPasses(TeachingDriver &window, const Exam &exam)
    {
        const Folder folder;
        QVERIFY(window.hasLearned());
        window.workbench().exportConcepts(folder.filePath("theory.pl"));
        QCOMPARE(exam.resultOf(folder.filePath("theory.pl")), exam.expected);
    }

    const TeachingDriver::Belief m_ell =
        TeachingDriver::among({"The base of the whole equals the width of the row.",
                               "The height of the tower is 1 less than the height of the whole.",
                               "The position of the tower relative to the row is always nw top."});

private Q_SLOTS:
    void theLIsTaughtByClicks()
    {
        TeachingDriver window;
        window.click("ell.pl");
        QCOMPARE(window.page(), MainWindow::Page::Teach);
        QCOMPARE(window.textOf("questionTitle"), "Which of these are true of every ell?");
        window.tick(m_ell);
        window.photograph("teach_facts");
        window.click("choose");
        window.teach(m_ell);
        window.photograph("teach_outcome");
        const QList<QPointF> scores = window.find<RevisionChart>()->points();
        QVERIFY(scores.size() >= 3 && scores.last().y() < scores.first().y());
        verifyPasses(window, ellExam());
    }

    void divertIsTaughtByClicks()
    {
        TeachingDriver window;
        window.click("divert.pl");
        window.photograph("divert");
        window.teach(TeachingDriver::among(
            {"The given value equals the “assign to” value of ward 1.",
             "The “acquire from” value of ward 2 and the “acquire from” value of ward 3 add up to the given value."}));
        verifyPasses(window, divertExam());
    }

    void aWrongAnswerCanBeTakenBack()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        QVERIFY(!window.find<QAbstractButton>("back")->isEnabled());
        window.click("none");
        window.click("back");
        window.teach(m_ell);
        verifyPasses(window, ellExam());
    }

    void theLIsTaughtByKeys()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.press(Qt::Key_Question);
        QCOMPARE(window.textOf("answer1"), "I don't know.");
        window.press(Qt::Key_Backspace);
        QVERIFY(window.lesson().answers.empty());
        for (int question = 0; question < 10 && !window.hasLearned(); ++question) {
            const QList<OptionButton *> options = window.options();
            for (const int index : indices(options.size())) {
                if (m_ell(options[index]->accessibleName()))
                    window.press(Qt::Key(Qt::Key_1 + index));
            }
            const Qt::Key ofOptions = window.find<QWidget>("choose")->isEnabled() ? Qt::Key_Return : Qt::Key_N;
            window.press(options.isEmpty() ? Qt::Key_Y : ofOptions);
        }
        verifyPasses(window, ellExam());
    }

    void everyOptionHasAPictureOfItsOwn()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        QList<QImage> pictures;
        for (const OptionButton *option : window.options()) {
            auto *picture = option->findChild<PictureView *>();
            QVERIFY(!picture->isEmpty() && !pictures.contains(picture->grab().toImage()));
            QVERIFY(option->accessibleDescription().contains(", not "));
            pictures << picture->grab().toImage();
        }
        QVERIFY(pictures.size() > 1);
    }

    void anyAnswerCanBeChangedAndTheLaterOnesStand()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.tick([](const QString &) { return true; });
        window.click("choose");
        window.state("H1 > H2");
        window.click("change1");
        QCOMPARE(window.textOf("questionNumber"), "Changing answer 1");
        QVERIFY(std::ranges::all_of(window.options(), &OptionButton::isChecked));
        window.photograph("teach_change");
        window.click("keep");
        window.click("change1");
        window.answer(m_ell);
        QCOMPARE(window.lesson().answers.size(), 2U);
        QCOMPARE(window.textOf("answer2"), "The height of the whole is greater than the height of the tower.");
        window.teach(m_ell);
        verifyPasses(window, ellExam());
    }

    void aPictureThatIsMarkedWrongLeavesTheGallery()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        const auto *first = window.find<QWidget>("wrong")->parentWidget()->findChild<PictureView *>();
        const QString refused = first->accessibleDescription();
        window.press(Qt::Key_1, Qt::AltModifier);
        QCOMPARE(window.lesson().answers.at(0).kind, Answer::Kind::Marked);
        QVERIFY(first->accessibleDescription() != refused);
        window.click("change1");
        QCOMPARE(first->accessibleDescription(), refused);
    }

    void aContradictionIsPointedOutUntilAnAnswerIsChanged()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.click("none");
        window.state("B1 = W1");
        QVERIFY(window.textOf("contradiction").startsWith("Answers 1 and 2 contradict each other."));
        window.photograph("teach_contradiction");
        window.click("resolve");
        window.answer(m_ell);
        QVERIFY(!window.shows("contradiction"));
    }

    void aConstraintCanBeWrittenInWordsOrAsAFormula()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.state("whole always 5");
        QVERIFY(window.clause().contains("H1 =:= 5"));

        window.trigger("write");
        for (const auto &[typed, verdict] :
             {std::pair("H2 = H1 +", ""), std::pair("H2 = X9", "X9"),
              std::pair("H2 = H1 + 1", "not true of your example, where H1 is 5 and H2 is 4"),
              std::pair("H2 = H1 / 0", ""), std::pair("weight", "No statement")}) {
            window.type("statement", typed);
            QVERIFY2(window.textOf("statementVerdict").contains(verdict),
                     qPrintable(window.textOf("statementVerdict")));
            QVERIFY2(!window.find<QWidget>("stateIt")->isEnabled(), typed);
        }
        window.type("statement", "H2 = H1 + 1");
        window.photograph("teach_write", window.find<QWidget>("statement")->window());
        window.type("statement", "W1 = B1");
        QVERIFY(window.textOf("statementVerdict").contains("the row"));
        window.click("stateIt");
        QCOMPARE(window.lesson().answers.size(), 2U);
    }

    void aPartThatIsStruckOutLeavesTheConcept()
    {
        const Folder folder;
        TeachingDriver window;
        window.open(folder.write("ell.pl", contentOf(examplePath("ell.pl")).toStdString() +
                                               "flag(f). on(f, b). colour(f, red). shiny(a)."));
        window.trigger("strike");
        for (const char *words : {"The flag", "The row is shiny"}) {
            QVERIFY2(strikable(window).contains(words), qPrintable(strikable(window).join('|')));
            window.find<QListWidget>("strikable")
                ->item(static_cast<int>(strikable(window).indexOf(words)))
                ->setCheckState(Qt::Checked);
        }
        window.photograph("teach_strike", window.find<QWidget>("strikable")->window());
        window.click("strikeOut");
        QCOMPARE(window.textOf("answer1"), "Struck out: the flag and the row is shiny.");
        window.teach(m_ell);
        verifyPasses(window, ellExam());
    }

    void aFurtherExampleKeepsTheAnswersAndRefutesOne()
    {
        const Folder folder;
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.state("H1 = 5");
        window.willChoose(otherEll(folder, "tee"));
        window.trigger("exampleFile");
        QVERIFY2(window.messages().contains("example of tee/1"), qPrintable(window.messages()));
        window.willChoose(otherEll(folder, "ell"));
        window.trigger("exampleFile");
        QCOMPARE(window.messages(), "");
        QVERIFY2(window.textOf("contradiction").contains("“The height of the whole is always 5”"),
                 qPrintable(window.textOf("contradiction")));
        window.workbench().undo();
        window.workbench().redo();

        const QString session = window.sessionPath();
        window.workbench().newSession();
        window.open(session);
        QVERIFY(window.textOf("lessonStanding").startsWith("Examples: 2."));
        window.click("resolve");
        QVERIFY(!window.shows("contradiction"));
        window.teach(m_ell);
        verifyPasses(window, ellExam());
    }

    void aConstraintLibraryAddsToWhatCanBeSaid()
    {
        const Folder folder;
        TeachingDriver window;
        window.open(folder.write("plot.pl", "example(plot(p)). width(p, 7). depth(p, 13). area(p, 91)."));
        window.willChoose(folder.write("bad.pl", "\nodd(A) :- shell(A)."));
        window.trigger("constraintFile");
        QVERIFY2(window.messages().contains("bad.pl:2"), qPrintable(window.messages()));
        window.willChoose(folder.write("more.pl", R"(product(A, B, C) :- A =:= B * C.
                                                     wording(product/3, "%1 is the product of %2 and %3").)"));
        window.trigger("constraintFile");
        QVERIFY(window.textOf("lessonStanding").endsWith("constraint: product."));
        window.teach([](const QString &sentence) { return sentence.contains("product"); });
        QVERIFY2(window.clause().contains('*'), qPrintable(window.clause()));
    }

    void theLessonGoesOnWhenItsDomainGivesNoPlan()
    {
        const Folder folder;
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.willChoose(examplePath("building.hddl"));
        window.trigger("domainFile");
        QVERIFY(window.textOf("lessonStanding").contains("Plans come from your domain."));
        window.willChoose(folder.write("stuck.hddl", R"((define (domain stuck) (:predicates (done ?t))
            (:task tower :parameters (?t))
            (:method never :parameters (?t) :task (tower ?t) :precondition (done ?t) :ordered-subtasks (finish ?t))
            (:action finish :parameters (?t) :effect (done ?t))))"));
        window.trigger("domainFile");
        QVERIFY2(window.textOf("lessonStanding").contains("no plan"),
                 qPrintable(window.messages() + window.textOf("lessonStanding")));
        window.teach(m_ell);
        verifyPasses(window, ellExam());
    }

    void aFinishedLessonCanGoOn()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.click("finish");
        window.click("askMore");
        QVERIFY(window.textOf("questionNumber").startsWith("Question 1"));
        window.teach(m_ell);
        verifyPasses(window, ellExam());
    }

    void aStoppedLessonLosesNothing()
    {
        TeachingDriver window;
        window.open(examplePath("ell.pl"));
        window.answer(m_ell);
        window.workbench().undo();
        window.workbench().redo();
        window.workbench().stop();
        window.settle();
        if (window.shows("goOn")) // Unless the question was ready first.
            window.click("goOn");
        QCOMPARE(window.lesson().answers.size(), 1U);
        window.teach(m_ell);
        verifyPasses(window, ellExam());
    }

    void aConceptIsMadeWithNewParameters()
    {
        TeachingDriver window;
        window.workbench().setDiscoversOnOpening(false);
        window.open(examplePath("ell.pl"));
        window.teach(m_ell);
        window.click("makeOne");
        window.type("height", "tall");
        QVERIFY(window.textOf("realiseTrouble").contains("height = tall"));
        QVERIFY(!window.find<QWidget>("keepInstance")->isEnabled());
        window.type("height", "7");
        window.type("base", "2");
        window.photograph("realise_facts", window.find<QWidget>("instancePlan")->window());
        window.willChoose(examplePath("building.hddl"));
        window.click("realiseDomain");
        QCOMPARE(window.textOf("realiseTrouble"), "");
        QVERIFY(window.textOf("planHeading").contains("replayed"));
        window.click("keepInstance");
        const Scene &made = window.selection().scene()->input->scene;
        QVERIFY(contains(made.facts, term("height(b, 6)")) && contains(made.facts, term("width(a, 2)")));
        QCOMPARE(instancesIn(made, window.library()).size(), 1);
    }

    void aLessonBegunOnTheCommandLineGoesOnInTheWindow()
    {
        const Folder folder;
        const QString session = folder.filePath("lesson.meno");
        cli({"teach", examplePath("ell.pl"), "--session", session, "--write", "H2 = H1 - 1"}, "?\nb\nq\n");
        TeachingDriver window;
        window.open(session);
        QCOMPARE(window.page(), MainWindow::Page::Teach);
        QVERIFY(window.find<QAbstractButton>("back")->isEnabled());
        window.teach(m_ell);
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

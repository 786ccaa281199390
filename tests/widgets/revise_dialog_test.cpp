#include "tests/support/workshop.h"
#include "tests/widgets/driver.h"
#include "widgets/history/history_view.h"
#include "widgets/revising/changes_dialog.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

using namespace meno;
using namespace meno::test;

namespace {

void pick(Driver &window, const char *chooser, const QString &text)
{
    window.find<QComboBox>(chooser)->setCurrentText(text);
    window.settle();
}

void choose(Driver &window, const QString &operation)
{
    auto *list = window.find<QListWidget>("operations");
    window.click(list, list->indexFromItem(list->findItems(operation, Qt::MatchExactly).front()));
}

QDialog *opened(Driver &window)
{
    window.find<QAction>("simplify")->trigger();
    window.settle();
    return window.findChildren<QDialog *>().back();
}

} // namespace

class ReviseDialogTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void simplifiesAndAsksForAName()
    {
        const Folder folder;
        Driver window;
        window.workbench().setDiscoversOnOpening(false);
        window.open(folder.write("pets.pl", repeated("fluffy(d#). small(d#). tame(d#). clean(d#). dog(d#).", 2) +
                                                "fluffy(c). small(c). tame(c). clean(c). cat(c). fluffy(rug)."));
        std::string rules;
        for (const char *kind : {"dog", "cat", "rabbit"})
            rules.append("cuddly(X) :- fluffy(X), small(X), tame(X), clean(X), ").append(kind).append("(X).\n");
        window.workbench().open(folder.write("rules.pl", rules), Workbench::Reading::AsConcepts);
        window.settle();

        QDialog *dialog = opened(window);
        QCOMPARE(dialog->findChildren<QLabel *>("balance").back()->text(), "The same instances: 3");
        window.photograph("simplify", dialog);
        QTest::keyClicks(window.find<QLineEdit>("inventedName"), "dog");
        window.click("apply");
        QVERIFY(window.textOf("outcome").contains("already use the name dog"));
        window.find<QLineEdit>("inventedName")->setText("<b>pet");
        QVERIFY(window.textOf("outcome").contains("keep their instances"));
        window.click("apply");
        QCOMPARE(window.library().named("<b>pet")->definitions.size(), 3U);
        QCOMPARE(window.library().named("cuddly")->definitions.size(), 1U);
        window.workbench().undo();
        QCOMPARE(window.library().concepts().size(), 1U);

        auto *history = window.find<HistoryView>();
        history->setCurrentIndex(history->model()->index(0, 0));
        window.find<QAction>("showChanges")->trigger();
        window.settle();
        auto *changes = window.find<ChangesDialog>();
        QCOMPARE(changes->findChildren<QLabel *>("balance").size(), 2);
        QCOMPARE(changes->findChildren<QLabel *>("balance").back()->text(), "The same instances: 3");
        window.photograph("changes", changes);
    }

    void asksForEveryName()
    {
        const Folder folder;
        Driver window;
        const std::string rules = repeated("p#(X) :- a#(X), b#(X), c#(X), d#(X), e#(X), f#(X).\n"
                                           "p#(X) :- a#(X), b#(X), c#(X), d#(X), e#(X), g#(X).\n",
                                           7);
        window.workbench().open(folder.write("rules.pl", rules), Workbench::Reading::AsConcepts);
        window.settle();
        QDialog *dialog = opened(window);
        const auto names = dialog->findChildren<QLineEdit *>("inventedName");
        QCOMPARE(names.size(), 7);
        names.back()->setText("last_one");
        window.photograph("simplify_many", dialog);
        window.click("apply");
        QVERIFY(window.library().named("last_one"));
    }

    void showsWhatAnAbsorptionGainsAndHowAShapeIsRecognised()
    {
        const Folder folder;
        Driver window;
        window.open(workshopSession(folder));
        QDialog *dialog = opened(window);
        pick(window, "revised", "four");
        choose(window, "Use known concepts");
        QVERIFY(window.find<QAbstractButton>("apply")->isEnabled());
        window.photograph("revise", dialog);

        pick(window, "revised", "lit");
        choose(window, "Recognise step by step");
        auto *steps = window.find<QListWidget>("steps");
        QVERIFY(steps->isVisible());
        QCOMPARE(steps->count(), 3);
        window.photograph("recognise", dialog);
        window.click(steps, steps->model()->index(2, 0));
        QVERIFY(window.find<QPlainTextEdit>("stepAfter")->toPlainText().startsWith("description :- lit("));
    }
};

MENO_TEST(ReviseDialogTest)
#include "revise_dialog_test.moc"

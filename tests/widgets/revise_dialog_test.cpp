#include "tests/support/workshop.h"
#include "tests/widgets/driver.h"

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
        QTest::keyClicks(window.find<QLineEdit>("inventedName"), "dog");
        window.click("apply");
        QVERIFY(window.textOf("outcome").contains("already use the name dog"));
        window.find<QLineEdit>("inventedName")->setText("<b>pet");
        window.photograph("simplify", dialog);
        window.click("apply");
        QCOMPARE(window.library().named("<b>pet")->definitions.size(), 3U);
        QCOMPARE(window.library().named("cuddly")->definitions.size(), 1U);
        window.workbench().undo();
        QCOMPARE(window.library().concepts().size(), 1U);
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

#include "core/explain/sentence.h"
#include "tests/widgets/teaching_driver.h"
#include "widgets/common/instance_picture.h"
#include "widgets/common/picture_view.h"
#include "widgets/plans/plan_dialog.h"
#include "widgets/plans/timeline.h"

#include <QComboBox>

using namespace meno;
using namespace meno::test;

class PlanDialogTest : public QObject
{
    Q_OBJECT

    static void pick(const Timeline *timeline, int row, Qt::KeyboardModifiers keys = {})
    {
        QTest::mouseClick(timeline->viewport(), Qt::LeftButton, keys,
                          timeline->visualItemRect(timeline->item(row)).center());
    }

private Q_SLOTS:
    void teachesThePickedSteps()
    {
        Driver window;
        window.open(examplePath("tea/breakfast.hddl"));
        const auto *timeline = window.find<Timeline>();
        QCOMPARE(timeline->picked().size(), 13);
        QVERIFY(window.textOf("standing").startsWith("Meno found this plan"));
        QVERIFY(!window.find<QAbstractButton>("teachSteps")->isEnabled());

        pick(timeline, 0);
        pick(timeline, 5, Qt::ShiftModifier);
        QCOMPARE(window.textOf("pickedSteps"), "Steps: 6 of 13");
        QTest::keyClicks(window.find<QLineEdit>("routineName"), "cup of tea");
        window.photograph("timeline", window.find<PlanDialog>());
        window.click("teachSteps");

        QCOMPARE(sentenceFor(*window.library().named("cup_of_tea")),
                 "Six steps. In this order: “fill”, “boil”, “brew”, “pour”. In this order: “spoon”, “brew”. "
                 "In this order: “lay”, “pour”.");
        QTRY_VERIFY(!window.find<PlanDialog>());
        window.photograph("plan_lesson");
    }

    void aCocktailIsTaughtAndMadeOfOtherIngredients()
    {
        SKIP_WITHOUT_DATA();
        TeachingDriver window;
        window.open(dataPath("plans/barman/p01.plan"));
        const auto *timeline = window.find<Timeline>();
        pick(timeline, 0);
        pick(timeline, 10, Qt::ShiftModifier);
        pick(timeline, 6, Qt::ControlModifier);
        window.type("routineName", "cocktail");
        window.photograph("barman_plan", window.find<PlanDialog>());
        window.click("teachSteps");
        window.photograph("barman_lesson");
        for (const OptionButton *option : window.options())
            QVERIFY2(!option->findChild<PictureView *>()->isEmpty(), qPrintable(option->accessibleName()));
        window.teach(TeachingDriver::among({}));
        window.photograph("barman_outcome");
        window.click("makeOne");
        QVERIFY(window.find<QComboBox>("cocktail"));
        for (const QString cocktail : {"cocktail1", "cocktail2"}) {
            window.find<QComboBox>("cocktail")->setCurrentText(cocktail);
            window.settle();
            const auto *plan = window.find<QListWidget>("instancePlan");
            QCOMPARE(window.textOf("planHeading"), "Steps, replayed in the domain: 10");
            QVERIFY(plan->item(9)->text().contains(cocktail));
        }
        window.photograph("barman_realised", window.find<QWidget>("instancePlan")->window());
    }

    void withoutADomainTheOrderIsAskedAbout()
    {
        const Folder folder;
        TeachingDriver window;
        window.open(folder.write("tea.plan", "(fill kettle)\n(boil kettle)\n(spoon mint pot)\n(brew kettle pot mint)\n"
                                             "(lay cup)\n(pour pot cup)\n"));
        window.type("routineName", "tea");
        window.click("teachSteps");
        window.photograph("plan_question");
        window.trigger("strike");
        window.photograph("plan_strike", window.find<QWidget>("strikable")->window());
        window.find<QWidget>("strikable")->window()->close();
        window.teach([](const QString &sentence) { return sentence.contains("use the same thing"); });
        QVERIFY2(window.textOf("outcomeSentence").contains("“fill”, “boil”, “brew”, “pour”"),
                 qPrintable(window.textOf("outcomeSentence")));
    }

    void saysWhichStepFails()
    {
        const Folder folder;
        for (const QString name : {"domain.hddl", "breakfast.hddl"})
            folder.write(name, contentOf(examplePath("tea/" + name)).toStdString());
        Driver window;
        window.open(folder.filePath("domain.hddl"));
        QVERIFY(window.messages().contains("Open one of its problems"));
        window.open(folder.write("breakfast.plan", "(fill kettle)\n(spoon mint teapot)\n(brew kettle teapot mint)\n"));
        QCOMPARE(window.textOf("standing"),
                 "Step 3, (brew kettle teapot mint), needs (hot kettle), which does not hold.");
        window.photograph("plan_flaw", window.find<PlanDialog>());
    }

    void picturesTheOrderOfSteps()
    {
        const auto pictureOf = [](const std::string &facts) {
            return imageOf(instancePainting("plans", goals(facts)));
        };
        QVERIFY(pictureOf("fill(s,k,1), boil(s,k,2)") == pictureOf("boil(s,k,2), fill(s,k,1)"));
        QVERIFY(pictureOf("fill(s,k,1), boil(s,k,2)") != pictureOf("fill(s,k,2), boil(s,k,1)"));
        QVERIFY(!instancePainting("plans", goals("volume(s,3)")));
    }
};

MENO_TEST(PlanDialogTest)
#include "plan_dialog_test.moc"

#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class PlanTest : public QObject
{
    Q_OBJECT

    const QString m_domain = examplePath("tea/domain.hddl");
    const QString m_problem = examplePath("tea/breakfast.hddl");
    const QString m_plan = examplePath("tea/breakfast.plan");
    Folder m_folder;

    /// The theory as it stands before any question.
    QString taughtFrom(const QString &plan, const QString &steps)
    {
        const QString theory = m_folder.filePath("theory.pl");
        QFile::remove(theory);
        cli({"teach", plan, "--name", "drink", "--steps", steps, "--max-questions", "0", "--out", theory});
        return theory;
    }

    /// Has `plan --check` judge the steps, against the problem with this goal in place of its own and of its tasks.
    QString verdictOn(const QString &steps, const QString &domain, const QString &problem, const QString &goal)
    {
        QString text = contentOf(problem);
        text = text.left(text.indexOf("(:goal")).remove(QRegularExpression(R"(\(:htn.*)")) + "(:goal " + goal + "))";
        const Outcome outcome = cli({"plan", domain, m_folder.write("goal.pddl", text.toStdString()), "--check",
                                     m_folder.write("steps.plan", steps.toStdString())});
        return outcome.exitCode == 0 ? "valid" : outcome.err;
    }

private Q_SLOTS:
    void solvesAndChecks()
    {
        const QString found = m_folder.filePath("found.plan");
        QCOMPARE(cli({"plan", m_domain, m_problem, "--out", found, "--json"}).json()["steps"].toArray().size(), 13);
        QCOMPARE(cli({"plan", m_domain, m_problem, "--check", found}).exitCode, 0);

        const QString cold = m_folder.write("cold.plan", "; no water\n(spoon assam teapot)\n(BOIL Kettle)\n");
        const Outcome outcome = cli({"plan", m_domain, m_problem, "--check", cold, "--json"});
        QCOMPARE(outcome.exitCode, 1);
        QCOMPARE(outcome.json()["step"].toInt(), 2);
        QVERIFY2(outcome.err.contains("cold.plan:3: Step 2, (boil kettle), needs (full kettle)"),
                 qPrintable(outcome.err));
        QVERIFY(cli({"plan", m_domain, m_problem, "--limit", "3"}).err.contains("met its limit"));
    }

    void recognisesAndRepeatsWhatOnePlanTaught()
    {
        const QString theory = taughtFrom(m_plan, "1-6");
        QCOMPARE(cliInstances(theory, m_plan),
                 QStringList({"drink: assam kettle mug s teapot", "drink: beaker kettle s sencha teapot"}));
        const QString dry =
            m_folder.write("dry.plan", "(boil k)\n(fill k)\n(spoon l p)\n(brew k p l)\n(lay c)\n(pour p l c)");
        QCOMPARE(cliInstances(theory, dry), QStringList());

        const Outcome mint = cli({"realise", theory, "drink", "--domain", m_domain, "--problem", m_problem, "--use",
                                  "leaves=mint", "--use", "cup=beaker"});
        QCOMPARE(verdictOn(mint.out, m_domain, m_problem, "(served beaker mint)"), "valid");
        QVERIFY(cli({"realise", theory, "drink", "--domain", m_domain, "--problem", m_problem, "--use", "cup=mint"})
                    .err.contains("no cup left that mint could be"));
    }

    void addsTheStepsThatAnExampleTookForGranted()
    {
        const Outcome outcome = cli({"realise", taughtFrom(m_plan, "3-4,6"), "drink", "--domain", m_domain, "--problem",
                                     m_problem, "--use", "leaves=mint", "--use", "cup=mug"});
        QCOMPARE(verdictOn(outcome.out, m_domain, m_problem, "(served mug mint)"), "valid");
    }

    void plansPartsAsTasks()
    {
        const QString theory = m_folder.filePath("ell.pl");
        const QString building = examplePath("building.hddl");
        const QStringList teach{"teach", examplePath("ell.pl"), "--json", "--domain"};
        const auto scoreOf = [](const Outcome &outcome) { return outcome.json()["score"].toDouble(-1); };
        const QStringList taught{building, "--teacher", examplePath("ell_target.pl"), "--out", theory};
        QCOMPARE(scoreOf(cli(teach + taught)), 0);

        // The session keeps the domain, so the lesson goes on with the same distance.
        const QString session = m_folder.filePath("ell.meno");
        const double untaught = scoreOf(cli(teach + QStringList{building, "--session", session}));
        QVERIFY(untaught > 0);
        QVERIFY(untaught != scoreOf(cli(teach.first(3))));
        QCOMPARE(scoreOf(cli(teach.first(3) + QStringList{"--session", session})), untaught);

        const QString plan =
            cli({"realise", theory, "ell", "--set", "height=7", "--set", "base=2", "--domain", building}).out;
        QCOMPARE(plan.count("(stack "), 6);
        QCOMPARE(plan.count("(lay "), 2);
    }

    void goesOnWithoutAPlan()
    {
        const QString domain = m_folder.write("stuck.hddl", "(define (domain d) (:task tower :parameters (?t)))");
        const Outcome outcome = cli(
            {"teach", examplePath("ell.pl"), "--domain", domain, "--teacher", examplePath("ell_target.pl"), "--json"});
        QCOMPARE(outcome.err.count("found no plan"), 1);
        QVERIFY(outcome.json()["finished"].toBool());
    }

    void mixesOtherCocktailsAfterOneRealPlan()
    {
        SKIP_WITHOUT_DATA();
        const QString theory = taughtFrom(dataPath("plans/barman/p01.plan"), "1-6,8-11");
        const QString domain = dataPath("plans/barman/domain.pddl");
        const QString problem = dataPath("plans/barman/p20.pddl");
        for (const QString cocktail : {"cocktail1", "cocktail4", "cocktail7"}) {
            const Outcome outcome = cli({"realise", theory, "drink", "--domain", domain, "--problem", problem, "--use",
                                         "cocktail=" + cocktail, "--use", "shot=shot1", "--use", "shot=shot2"});
            QCOMPARE(verdictOn(outcome.out, domain, problem, "(contains shot2 " + cocktail + ")"), "valid");
        }
    }
};

MENO_TEST(PlanTest)
#include "plan_test.moc"

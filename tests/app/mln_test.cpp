#include "sessions/session.h"
#include "sessions/weigh_commands.h"
#include "tests/support/programs.h"
#include "tests/support/workshop.h"

using namespace meno;
using namespace meno::test;

namespace {

QJsonObject mlnCommand(const QStringList &arguments)
{
    const Outcome outcome = cli(QStringList{"mln"} + arguments + QStringList{"--json"});
    QTest::qVerify(outcome.exitCode == 0, "exitCode == 0", qPrintable(outcome.err), __FILE__, __LINE__);
    return outcome.json();
}

QJsonObject formulaIn(const QJsonObject &result, const QString &text)
{
    for (const auto &category : result["categories"].toArray()) {
        for (const auto &formula : category.toObject()["formulas"].toArray()) {
            if (formula.toObject()["formula"] == text)
                return formula.toObject();
        }
    }
    return {};
}

double chanceOf(const QStringList &arguments)
{
    return mlnCommand(QStringList{"weigh"} + arguments)["candidates"][0]["probability"].toDouble();
}

QString things(const QString &place)
{
    return examplePath("things_" + place + ".csv");
}

} // namespace

class MlnTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void learnsAndThenInfers()
    {
        const Folder folder;
        const QString model = folder.write("birds.mln", "Bird(animal)\nFlies(animal)\nBird(x) => Flies(x)");
        const QString train = folder.write("train.db", repeated("Bird(B#)\n", 8) + repeated("Flies(B#)\n", 6) +
                                                           "Flies(Bat)\n" + repeated("!Bird(M#)\n", 9));
        const QString test = folder.write("test.db", "Bird(Wren)\n!Bird(Cat)");
        const QString learned = folder.filePath("learned.mln");
        for (const QStringList &learner : {QStringList{"-g"}, {"-d", "--ne", "Flies", "--deviation", "100"}}) {
            mlnCommand(QStringList{"learn", "-i", model, "-t", train, "-o", learned} + learner);
            const QJsonObject marginals =
                mlnCommand({"infer", "-i", learned, "-e", test, "-q", "Flies", "--exact"})["marginals"].toObject();
            QCOMPARE(marginals.keys(), (QStringList{"Flies(Cat)", "Flies(Wren)"}));
            QVERIFY(std::abs(marginals["Flies(Wren)"].toDouble() - 0.75) < 0.01 &&
                    std::abs(marginals["Flies(Cat)"].toDouble() - 0.1) < 0.01);
        }
        QCOMPARE(mlnCommand({"infer", "-i", learned, "-e", test, "-q", "Flies(Wren)", "--map"})["marginals"].toObject(),
                 (QJsonObject{{"Flies(Wren)", 1}}));

        const QByteArray before = contentOf(model);
        QCOMPARE(cli({"mln", "learn", "-i", model, "-t", train, "-o", model}).exitCode, 1);
        QCOMPARE(contentOf(model), before);
    }

    void keepsEachBatchAsARevision()
    {
        const Folder folder;
        const QString session = folder.filePath("kb.meno");
        const QString formula = "Bird(x)  => Flies(x)";
        const QString model =
            folder.write("birds.mln", "Bird(animal)\nFlies(animal)\nRich(person)\n" + formula.toStdString());
        const auto update = [&](const QStringList &more) {
            return mlnCommand(QStringList{"update", "--session", session} + more);
        };
        const QJsonObject first = update(
            {"-i", model, "-t", folder.write("1.db", "Bird(A)\nFlies(A)\n!Bird(B)\nRich(Ann)\n!Rich(Bob)\n!Rich(Cy)")});
        const QJsonObject second = update({"-t", folder.write("2.db", "Bird(C)\n!Flies(C)"), "--strategy",
                                           "conservative", "-o", folder.filePath("now.mln")});
        QCOMPARE(second["categories"][0]["domains"].toArray(), QJsonArray{"animal"});
        QVERIFY(second["categories"][0]["retrained"].toBool() && !second["categories"][1]["retrained"].toBool());
        QCOMPARE(formulaIn(second, formula.simplified()), formulaIn(first, formula.simplified()));
        QCOMPARE(formulaIn(second, "Rich(a1)")["weight"], formulaIn(first, "Rich(a1)")["weight"]);
        QCOMPARE(formulaIn(update({"-i", model, "-t", folder.filePath("2.db"), "--structure-threshold", "2"}),
                           formula.simplified())["evidence"],
                 5);

        const Outcome refused =
            cli({"mln", "update", "--session", session, "-t", folder.write("bad.db", "Bird(D)\nSwims(D)")});
        QVERIFY2(refused.exitCode == 1 && refused.err.contains("bad.db:2: Swims is not declared"),
                 qPrintable(refused.err));
        QCOMPARE(cli({"session", "check", session, "--json"}).json()["revisions"], 3);
        cli({"session", "undo", session});
        const QStringList question{"infer", "-e", folder.write("new.db", "Bird(Z)"), "-q", "Flies"};
        QCOMPARE(mlnCommand(question + QStringList{"--session", session})["marginals"],
                 mlnCommand(question + QStringList{"-i", folder.filePath("now.mln")})["marginals"]);
    }

    void storesEveryPartOfAStep()
    {
        const Folder folder;
        const std::string path = folder.filePath("kb.meno").toStdString();
        const BatchFiles files{{{"m.mln", "c = {R, G}\nIs(t, c!)\nP(t)\nIs(x, +c) => P(x)\nP(A)."}},
                               {{"e.db", "Is(A, R)\nP(A)\nIs(B, G)"}}};
        std::vector<Change> changes;
        {
            Session session(path);
            session.commit(changes.emplace_back(takeBatch({}, 0, files, {}).change));
            const markov::Inquiry inquiry{
                .atoms = {atom("P")}, .technique = markov::Technique::McSat, .givesReasons = true};
            session.commit(changes.emplace_back(
                askModel(session.state(), 1, {{.databases = {{"q.db", "?Is(C, R)\nP(C)"}}}, inquiry, {}, true})
                    .change));
        }
        const Session reopened(path);
        for (const int step : {0, 1})
            QVERIFY(*reopened.state().models.at(0).steps.at(step).weighing == *changes[step].weighing);
    }

    void learnsFromTablesAndComparesTheStrategies()
    {
        const Folder folder;
        const QString session = folder.filePath("things.meno");
        for (const char *place : {"kitchen", "garden", "office"})
            mlnCommand({"update", "--session", session, "-t", things(place), "--ne", "Affords"});
        const QString unknown = folder.write("new.csv", "thing;KIND;sharp\naxe;tool;yes\nsettee;seat;no\n");
        const QJsonObject answers = mlnCommand(
            {"infer", "--session", session, "-e", unknown, "-q", "Affords", "--closed", "Size,Hollow", "--truth",
             folder.write("truth.db", "Affords(Axe, Cut)\nAffords(Axe, Lift)\nAffords(Settee, Sit_on)")});
        QVERIFY(answers["marginals"]["Affords(Settee,Sit_on)"].toDouble() > 0.5 &&
                answers["marginals"]["Affords(Axe,Sit_on)"].toDouble() < 0.2);
        QVERIFY(answers["auc"].toDouble() > 0.9);
        const QJsonObject compared =
            mlnCommand({"compare", "--session", session, "--formula", "Kind(o,Seat) => Affords(o,Sit_on)"});
        QCOMPARE(compared["weights"][2]["balanced"], formulaIn(mlnCommand({"update", "--session", session}),
                                                               "Kind(o,Seat) => Affords(o,Sit_on)")["weight"]);
        QCOMPARE(compared["auc"][2]["balanced"].toDouble(), answers["auc"].toDouble());
    }

    void weighsAConceptByVerdicts()
    {
        const Folder folder;
        const QString path = workshopSession(folder);
        const QStringList four{"four", "--session", path, "--objects"};
        const QStringList threeLegs = four + QStringList{"t1,a1,b1,c1"};
        QCOMPARE(chanceOf(four + QStringList{"u1,d1,e1,f1,g1"}), 1 / (1 + std::exp(-3.0)));
        QCOMPARE(chanceOf(threeLegs), 1 / (1 + std::exp(1.0)));
        QVERIFY(chanceOf(threeLegs + QStringList{"--partly-seen"}) > 0.8);
        QVERIFY(chanceOf(four + QStringList{"v,x,y"}) < 0.01);
        QVERIFY(chanceOf(four + QStringList{"u1,d1,e1,f1,g1,s1"}) < 0.8);
        {
            Session session(path.toStdString());
            Change marks{.kind = Change::Kind::Marks};
            for (int table = 2; table <= 4; ++table)
                marks.marks.push_back(
                    {session.state().library.named("four")->id, 1, term(repeated("[a#,b#,c#,t#]", 1, table)), true});
            session.commit(marks);
        }
        QVERIFY(chanceOf(threeLegs) > 0.7);
    }

    void weighsARule()
    {
        const Folder folder;
        const QStringList files{
            "--library", folder.write("rule.pl", "ripe(F) :- red(F), weight(F, W), W > 10."), "--in",
            folder.write("fruit.pl", "red(a). red(b). red(c). weight(a, 12). weight(b, 3)."), "--objects"};
        const auto chanceFor = [&](const QStringList &more) { return chanceOf(QStringList{"ripe"} + files + more); };
        QCOMPARE(chanceFor({"b"}), 1 / (1 + std::exp(-1.0)));
        QCOMPARE(chanceFor({"c"}), 1 / (1 + std::exp(1.0)));
        QVERIFY(chanceFor({"c", "--partly-seen"}) > 0.8);
    }

    void takesRecognisedConceptsAsEvidence()
    {
        const Folder folder;
        const QString session = workshopSession(folder);
        const QString scene = folder.write("room.pl", workshopFacts());
        const QString uses = folder.write("uses.db", repeated("Affords(T#, Sit)\nAffords(S#, Light)\n", 4));
        mlnCommand({"update", "--session", session, "-t", scene + "," + uses, "--ne", "Affords"});
        const QJsonValue marginals =
            mlnCommand({"infer", "--session", session, "-e", scene, "-q", "Affords"})["marginals"];
        QVERIFY(marginals["Affords(Lamp_m4,Light)"].toDouble() > 0.5);
        QVERIFY(marginals["Affords(Four_u4,Light)"].toDouble(1) < 0.2);
    }

    void runsThePapersExperiments()
    {
        const QJsonObject constants = cli({"experiment", "new-constants", "--runs", "1", "--json"}).json();
        QCOMPARE(constants["steps"].toArray().size(), 8);
        QCOMPARE(constants["steps"][0]["naive"], constants["steps"][0]["balanced"]);
        QVERIFY(constants["steps"][7]["balanced"].toDouble() > constants["steps"][0]["balanced"].toDouble());
        QVERIFY(cli({"experiment", "new-formulas", "--runs", "1", "--json"})
                    .json()["steps"][4]["discriminative"]
                    .toDouble() > 0.75);
        QCOMPARE(cli({"experiment", "marginals", "--json"}).json()["marginals"].toArray().size(), 9 * 8);
    }

    void predictsZhusAffordances()
    {
        SKIP_WITHOUT_DATA();
        const Folder folder;
        const auto zhu = [](const QString &name) { return dataPath("markov/zhu-affordance/" + name); };
        for (const QStringList &learner : {QStringList{"-g"}, {"--ne", "HasAffordance"}}) {
            mlnCommand(QStringList{"learn", "-i", zhu("affordance.mln"), "-t", zhu("train.db"), "-o",
                                   folder.filePath("zhu.mln")} +
                       learner);
            QVERIFY(mlnCommand({"infer", "-i", folder.filePath("zhu.mln"), "-e", zhu("test-evidence.db"), "-q",
                                "HasAffordance", "--truth", zhu("test-truth.db")})["auc"]
                        .toDouble() >= 0.98);
        }
    }
};

MENO_TEST(MlnTest)
#include "mln_test.moc"

#include "core/schemata/grammar.h"
#include "sessions/rule_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

namespace {

const std::string family = repeated("parent(a#, b#). parent(b#, c#). pos(grand(a#, c#)). neg(grand(a#, b#)).\n", 4);

QStringList sortedClausesOf(const QJsonValue &run)
{
    QStringList clauses = run["clauses"].toVariant().toStringList();
    clauses.sort();
    return clauses;
}

} // namespace

class LearnGrammarTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    Outcome learn(const QStringList &arguments) const
    {
        return cli(QStringList{"learn", m_folder.write("family.pl", family), "--json"} + arguments);
    }

private Q_SLOTS:
    void learnsValidatesAndExports()
    {
        const QString theory = m_folder.filePath("theory.pl");
        const QString grammar = m_folder.write("g.pl", readyMadeGrammar("chain")->text);
        for (const char *method : {"rdt", "grendel", "grdt"}) {
            const Outcome outcome = learn({"--method", method, "--grammar", grammar, "--accept", "pos >= 2, neg =:= 0",
                                           "--folds", "2", "--out", theory});
            QCOMPARE(outcome.err, "");
            QCOMPARE(sortedClausesOf(outcome.json()), QStringList{"grand(A,B) :- parent(A,C), parent(C,B)."});
            QCOMPARE(outcome.json()["cross_validation"].toObject()["accuracy"].toDouble(), 1);
            QVERIFY(outcome.json()["nodes"].toInt() > 2);
            QCOMPARE(
                swipl({m_folder.write("facts.pl", "parent(x, y). parent(y, z)."), theory}, "grand(x, Z), print(Z)"),
                QStringList{"z"});
        }
    }

    void theRunComesBackFromTheSession()
    {
        const std::string path = m_folder.filePath("work.meno").toStdString();
        const LearningRequest request{.method = Method::Grdt,
                                      .bias = {"chain", readyMadeGrammar("chain")->text, "pos > 1", "neg > 9"}};
        Learning before;
        {
            Session session(path);
            const RevisionId task = addTask(session, readTaskInput(m_folder.write("family.pl", family).toStdString()));
            session.commit(learnIn(session.state(), task, request, prolog::Trust::Sandboxed));
            before = *session.state().tasks[0].runs[0].learning;
        }
        Session session(path);
        session.check();
        QVERIFY(before.request == request && before.tree.nodes.size() > 3);
        QVERIFY(*session.state().tasks.at(0).runs.at(0).learning == before);
        QVERIFY(session.state().library.named("grand"));
    }

    void badInputIsNamedBeforeTheSessionIsMade()
    {
        const QString session = m_folder.filePath("untouched.meno");
        const auto errorOf = [&](const QStringList &arguments) {
            const Outcome outcome = learn(arguments + QStringList{"--session", session});
            return outcome.exitCode == 0 ? QString() : outcome.err;
        };
        const QString grammar = m_folder.write("bad.pl", "\nrule(call(_, X, Y), []) --> path(X, Y).");
        QVERIFY(errorOf({"--grammar", grammar}).contains("bad.pl:2: The nonterminal path/2 is undefined"));
        QVERIFY(errorOf({"--grammar", "chain", "--accept", "pos >= "}).contains("does not parse"));
        QVERIFY(errorOf({"--grammar", "chain", "--prune", "few < 2"}).contains("few"));
        QVERIFY(errorOf({"--grammar", "chian"}).contains("single_sensor"));
        QVERIFY(errorOf({"--method", "grdt"}).contains("needs a grammar"));
        QVERIFY(errorOf({"--method", "foil", "--grammar", "chain"}).contains("not for the method foil"));
        QVERIFY(!QFile::exists(session));
    }

    void theThreeAgreeOnASingleSensor()
    {
        QCOMPARE(cli({"traces", "--traces", "6", "--out", m_folder.filePath("doors")}).exitCode, 0);
        const QJsonArray runs =
            cli({"learn", m_folder.filePath("doors/s_jump"), "--grammar", "single_sensor", "--method", "all", "--json"})
                .json()["runs"]
                .toArray();
        QCOMPARE(runs.size(), 3);
        QVERIFY(sortedClausesOf(runs[0]).size() > 5);
        QCOMPARE(sortedClausesOf(runs[1]), sortedClausesOf(runs[0]));
        QCOMPARE(sortedClausesOf(runs[2]), sortedClausesOf(runs[0]));
    }
};

MENO_TEST(LearnGrammarTest)
#include "learn_grammar_test.moc"

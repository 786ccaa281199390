#include "sessions/rule_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QDir>

using namespace meno;
using namespace meno::test;

namespace {

/// The first six trains have a short car that is closed.
const std::string trains =
    repeated("has_car(t#, a#). has_car(t#, b#). short(a#). pos(eastbound(t#)). closed(a#).\n", 6) +
    repeated("has_car(t#, a#). has_car(t#, b#). short(a#). neg(eastbound(t#)). closed(b#).\n", 6, 7) +
    ":- modeh(1, eastbound(+train)). :- modeb(*, has_car(+train, -car)).\n"
    ":- modeb(1, short(+car)). :- modeb(1, closed(+car)).\n";

QString countsOf(const QJsonValue &confusion)
{
    return QString("%1 %2 %3 %4")
        .arg(confusion["tp"].toInt())
        .arg(confusion["fp"].toInt())
        .arg(confusion["fn"].toInt())
        .arg(confusion["tn"].toInt());
}

} // namespace

class LearnTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    QString path(const QString &name) const { return m_folder.filePath(name); }
    QString task(const std::string &more = {}) const { return m_folder.write("trains.pl", trains + more); }

    /// Stock swipl reads the task's own files, so a fault of Meno's readers would show too.
    QString countsInProlog(const QString &taskPath, const QString &theory) const
    {
        const QString judge = m_folder.write("judge.pl", R"(
            :- op(500, fy, #).
            :- dynamic example/2, section/1.
            load(File, Section) :- read_file_to_terms(File, Terms, []), asserta(section(Section)), maplist(take, Terms).
            take((:- begin_in_pos)) :- !, asserta(section(pos)).
            take((:- begin_in_neg)) :- !, asserta(section(neg)).
            take((:- _)) :- !.
            take(pos(Atom)) :- !, assertz(example(pos, Atom)).
            take(neg(Atom)) :- !, assertz(example(neg, Atom)).
            take(Clause) :- once(section(S)), ( S == bk -> assertz(Clause) ; assertz(example(S, Clause)) ).
            count(Sign, Verdict, N) :-
                aggregate_all(count, (example(Sign, A), (call(A) -> Verdict = yes ; Verdict = no)), N).
            report :- count(pos, yes, A), count(neg, yes, B), count(pos, no, C), count(neg, no, D),
                format("~w ~w ~w ~w~n", [A, B, C, D]).)");
        QStringList goals;
        const auto input = readTaskInput(taskPath.toStdString());
        for (const prolog::Source &file : input->files) {
            const char *section = file.name.ends_with(".f") ? "pos" : file.name.ends_with(".n") ? "neg" : "bk";
            if (!file.name.ends_with("bias.pl"))
                goals << QString("load(%1, %2)").arg(QString::fromStdString(text(atom(file.name))), section);
        }
        return swipl({judge, theory}, goals.join(", ") + ", report").join('\n');
    }

private Q_SLOTS:
    void printsEachRuleWithItsSentence()
    {
        const Outcome outcome = cli({"learn", task()});
        QCOMPARE(outcome.err, "");
        for (const char *part : {"A train is eastbound if", "eastbound(A) :- has_car(A,B), ", "Positives covered: 6."})
            QVERIFY2(outcome.out.contains(part), qPrintable(outcome.out));
    }

    void reportsInJson()
    {
        m_folder.write("held.pl", "eastbound(t1). eastbound(t7).");
        const QJsonObject result = cli({"learn", task(":- set(test_pos, held)."), "--folds", "3", "--json"}).json();
        QCOMPARE(result["clauses"].toArray().size(), 1);
        QCOMPARE(result["rules"][0]["positives"].toInt(), 6);
        QCOMPARE(countsOf(result["train"]), "6 0 0 6");
        QCOMPARE(countsOf(result["test"]), "1 0 1 0");
        QCOMPARE(countsOf(result["folds"][2]), "2 0 0 2");
        QCOMPARE(result["cross_validation"]["accuracy"].toDouble(), 1.0);
        QVERIFY(result["nodes"].toInt() > 0 && result["seconds"].isDouble() && !result.contains("stopped"));
    }

    void settingsOverrideTheTasks()
    {
        const QString tooShort = task(":- set(clauselength, 3).");
        QVERIFY(cli({"learn", tooShort}).out.contains("No rule was found."));
        QCOMPARE(countsOf(cli({"learn", tooShort, "--set", "clauselength=4", "--json"}).json()["train"]), "6 0 0 6");
        QVERIFY(cli({"learn", tooShort, "--set", "nose=1"}).err.contains("nose is unknown"));
        QCOMPARE(cli({"learn", tooShort, "--set", "noise=-1"}).exitCode, 1);
        QCOMPARE(cli({"learn", tooShort, "--set", "noise"}).exitCode, 1);
        QVERIFY(cli({"learn", tooShort, "--set", "test_pos=more.f"}).err.contains(":- set(test_pos, 'more.f')."));
        QCOMPARE(cli({"learn", tooShort, "--method", "id3"}).exitCode, 2);
    }

    void comparesTheLearnersInASession()
    {
        const QString session = path("work.meno");
        const QJsonObject result = cli({"learn", task(), "--method", "all", "--session", session, "--json"}).json();
        QCOMPARE(result["runs"].toArray().size(), 3);
        QCOMPARE(cli({"session", "check", session, "--json"}).json()["revisions"].toInt(), 4);
        cli({"session", "export", session, "--out", path("library.pl")});
        const QString yard = m_folder.write("yard.pl", "has_car(x, c). short(c). closed(c). has_car(y, d). short(d).");
        QCOMPARE(cliInstances(path("library.pl"), yard), QStringList{"eastbound: x"});
    }

    void usesALibrary()
    {
        const QString library = m_folder.write("known.pl", "van(C) :- short(C), closed(C).");
        const QJsonObject result =
            cli({"learn", task(), "--library", library, "--out", path("theory.pl"), "--json"}).json();
        QCOMPARE(result["clauses"][0].toString(), "eastbound(A) :- has_car(A,B), van(B).");
        QCOMPARE(countsInProlog(task(), path("theory.pl")), "6 0 0 6");
    }

    void printsModesThatReadBack()
    {
        const std::string data =
            repeated("size(a#, #). pos(big(a#)). ", 12, 20) + repeated("size(a#, #). neg(big(a#)). ", 12);
        const QString modes = cli({"learn", m_folder.write("big.pl", data), "--modes"}).out;
        QCOMPARE(cli({"learn", path("big.pl"), "--json"}).json()["clauses"][0].toString(),
                 "big(A) :- size(A,B), B >= 20.");
        const Outcome again = cli({"learn", m_folder.write("big.pl", data + modes.toStdString()), "--modes"});
        QCOMPARE(again.out + again.err, modes);
    }

    void neverWritesOverTheTask()
    {
        const QString part = m_folder.write("part.pl", "long(b1).");
        QCOMPARE(cli({"learn", task(":- [part]."), "--out", part}).exitCode, 1);
        QCOMPARE(contentOf(part), "long(b1).");
    }

    void runsNothingUnlessTrusted()
    {
        const std::string opening = "open('" + path("trace").toStdString() + "', write, S), close(S)";
        QVERIFY(cli({"learn", task(":- " + opening + "."), "--trust"}).err.contains("open/3 was not run"));
        const QString writing = task("closed(_) :- " + opening + ", fail.");
        const Outcome refused = cli({"learn", writing});
        QCOMPARE(refused.exitCode, 1);
        QVERIFY2(refused.err.contains("trains.pl:27: This rule calls open/3"), qPrintable(refused.err));
        QVERIFY(!QFile::exists(path("trace")));
        QCOMPARE(cli({"learn", writing, "--trust"}).exitCode, 0);
        QVERIFY(QFile::exists(path("trace")));
    }

    void aModeCannotCallOutOfTheSandbox()
    {
        const std::string folder = text(atom(path("made").toStdString()));
        const Outcome refused = cli({"learn", task(":- modeb(1, make_directory(" + folder + ")).")});
        QVERIFY2(refused.err.contains("make_directory/1"), qPrintable(refused.err));
        QVERIFY(!QFile::exists(path("made")));
    }

    void honoursATimeLimit()
    {
        const QString slow = task("slow(_) :- between(1, 3000000, _), fail. short(C) :- slow(C).");
        const Outcome outcome = cli({"learn", slow, "--folds", "6", "--time-limit", "0.5", "--json"});
        QCOMPARE(outcome.exitCode, 0);
        QVERIFY(outcome.json()["stopped"].toBool() && outcome.err.contains("time limit"));
        QVERIFY(cli({"learn", slow, "--time-limit", "1e-6", "--json"}).json()["stopped"].toBool());
    }

    void countsAsStockPrologDoes_data()
    {
        SKIP_WITHOUT_DATA();
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("method");
        for (const QString &name : QDir(dataPath("rules")).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            for (const char *method : {"progol", "foil", "golem"})
                QTest::addRow("%s, %s", qPrintable(name), method) << name << method;
        }
    }

    /// The counts of a theory that was cut short must be right as well.
    void countsAsStockPrologDoes()
    {
        QFETCH(QString, name);
        QFETCH(QString, method);
        const QString folder = dataPath("rules/" + name);
        const Outcome outcome =
            cli({"learn", folder, "--method", method, "--time-limit", "3", "--out", path("theory.pl"), "--json"});
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.err));
        QCOMPARE(countsInProlog(folder, path("theory.pl")), countsOf(outcome.json()["train"]));
    }
};

MENO_TEST(LearnTest)
#include "learn_test.moc"

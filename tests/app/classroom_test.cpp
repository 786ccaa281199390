#include "core/base/random.h"
#include "core/explain/translation.h"
#include "core/revision/subsumption.h"
#include "sessions/classroom/keeping.h"
#include "sessions/classroom/shelf.h"
#include "sessions/classroom/slides.h"
#include "sessions/session.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::classroom;
using namespace meno::test;

class ClassroomTest : public QObject
{
    Q_OBJECT

    static Slides slidesFor(const std::string &name, const std::map<std::string, std::string> &edits = {})
    {
        Lecture lecture = lectureAt(name);
        for (const auto &[input, text] : edits)
            lecture.replaceInput(input, text, input);
        return slidesOf(lecture);
    }

    /// All the text of the frames, a line for each caption, clause, sentence and row.
    static QString textOf(const Slides &slides)
    {
        QStringList lines;
        for (const Slide &slide : slides.slides) {
            lines << slide.frame.caption;
            for (const Panel &panel : slide.frame.panels) {
                for (const Line &line : panel.lines)
                    lines << line.codeText() << line.words;
                for (const QStringList &row : panel.table)
                    lines << row.join(u'|');
            }
        }
        return lines.join(u'\n');
    }

    static bool sayTheSame(const std::vector<Clause> &found, const QString &expected)
    {
        const auto clauses = mapped(prolog::read({{}, expected.toStdString()}),
                                    [](const prolog::Statement &each) { return Clause::fromTerm(each.term); });
        return std::ranges::is_permutation(found, clauses, [](const Clause &a, const Clause &b) {
            return thetaSubsumes(a, b) && thetaSubsumes(b, a);
        });
    }

    static QString faultOf(const std::string &source)
    {
        return errorFrom([&] {
            if (const auto failure = slidesOf(readLecture("my.md", source)).failure)
                throw Error(failure->place, failure->cause, failure->remedy);
        });
    }

private Q_SLOTS:
    void everyLessonRunsToItsEnd()
    {
        for (const Lecture &lecture : builtInLectures()) {
            Warnings warnings;
            const Slides slides = slidesOf(lecture, warnings.work());
            QVERIFY2(slides.isComplete(), qPrintable(translated(slides.failure.value_or(Diagnostic()))));
            QCOMPARE(warnings.texts, QStringList());
            QCOMPARE(slides.slides.back().step + 1, std::ssize(lecture.steps));
            for (const Slide &slide : slides.slides)
                QVERIFY2(lecture.steps[slide.step].runs.empty() == slide.frame.stage.empty(), lecture.name.c_str());
            QCOMPARE(keepResult({}, slides.result, lecture.title).concepts.empty(), slides.result.clauses.empty());
        }
    }

    void givesTheWorkedExamplesResults_data()
    {
        QTest::addColumn<QString>("result");
        QTest::addColumn<QString>("shown");
        const auto row = [](const char *name, const char *result, const char *shown) {
            QTest::newRow(name) << result << shown;
        };
        row("melting-iron", "melted(X) :- bit_of_iron(X), heated(X, 419).", "{bit1/A}");
        row("lgg-terms", "p(g(X), X).", "{A/(a, b)}");
        row("lgg-clauses", "q(X) :- p(X, Y), r(Y, Z), r(h(U), Z), r(Y, V), r(h(U), V).", "/(h(b), Y)");
        row("lgg-sets", "arch(A) :- top(A, T), posts(A, 2).", "red(B)");
        row("rlgg", "fall_together(A, B) :- same_height(A, B), heavier(A, B).",
            "denser(hammer,feather), larger(hammer,feather), heavier(hammer,feather).");
        row("recognition", "instance :- c2.", "c1");
        row("cuddly-pets", "cuddly_pet(X) :- fluffy(X), pet(X).", "cuddly_pet(X) :- fluffy(X).");
        row("resolution", "", "\ndenser(hammer,feather), larger(hammer,feather)?");
        row("absorption", "x :- y, d, e. y :- a, b, c.", "x :- a, b, c, d, e, y.");
        row("intra-construction", "x :- b, d, x_kind. x_kind :- c, e. x_kind :- a, f.", "x :- b, d, x_kind.");
        row("compaction",
            "bird(X) :- feathers(X), beak(X), eggs(X). duck(X) :- bird(X), swims(X). raptor_kind(X) :- day(X). "
            "raptor_kind(X) :- night(X). raptor(X) :- bird(X), talons(X), hunts(X), raptor_kind(X).",
            "Symbols before: 46. Symbols after: 32.");
        row("exceptions", R"(good(X) :- on(X, Y), green(Y), cube(Y), \+ (blue(X), \+ pyramid(X)).)",
            "right about 8 of 8");
        row("noise", "ripe(X) :- red(X), soft(X).", "right about 12 of 13");
        row("repair", "mother(X, Y) :- parent(X, Y), female(X).", "father(X,Y) :- parent(X,Y), male(X).");
        row("golem", "mammal(X) :- covering(X, hair).", "mammal(A) :- covering(A,hair), young(A,live).");
        row("mining", "c1(W, R, D) :- wall(W), roof(R), on(R, W), door(D), in(D, W).", "4 instances");
        row("discovery",
            "c1(S, T) :- shade(S), stem(T), above(S, T). c3(L, T) :- c1(L), c2(T), on(L, T). "
            "c2(B, K, L, M) :- board(B), leg(K), leg(L), leg(M), on(B, K), on(B, L), on(B, M).",
            "c2|a board and three legs|5|");
        row("progol", "risky(P) :- heavy(P). risky(P) :- holds(P, I), brittle(I), loose(I).", "padded(C).");
        row("grdt", "grandparent(X, Z) :- parent(X, Y), parent(Y, Z).", "parent(A,C), parent(C,B).|3|0|");
        row("teaching",
            "ell(S) :- height(S, H), base(S, B), contains(S, R), row(R), width(R, W), contains(S, T), tower(T), "
            "height(T, K), position(T, R, P), B =:= W, K =:= H - 1, P == nw_top.",
            "Not always");
    }

    void givesTheWorkedExamplesResults()
    {
        QFETCH(const QString, result);
        QFETCH(const QString, shown);
        const Slides slides = slidesFor(QTest::currentDataTag());
        QVERIFY2(sayTheSame(slides.result.clauses, result), qPrintable(textOf(slides).right(600)));
        QVERIFY2(textOf(slides).contains(shown), qPrintable(textOf(slides)));
    }

    void theVesselsShareWhatTheLecturesDo()
    {
        const Slides slides = slidesFor("angiography");
        QVERIFY(thetaSubsumes(prolog::readClause("artery(V, R) :- segment(R, V, n, _, _, [_|_]), left_turns(V, _), "
                                                 "right_turns(V, _), left_branches(V, 2), right_branches(V, 2)."),
                              slides.result.clauses.at(0)));
        QVERIFY(textOf(slides).contains("10 of 10 examples and 0 of 11"));
    }

    void otherInputsGiveOtherResults()
    {
        QVERIFY(
            sayTheSame(slidesFor("lgg-terms", {{"terms", "q([1, 2], 1). q([3], 3)."}}).result.clauses, "q([X|_], X)."));
        QVERIFY(sayTheSame(slidesFor("rlgg", {{"background", ""}}).result.clauses,
                           "fall_together(A, B) :- same_height(A, B)."));
        const Slides inLaws = slidesFor(
            "grdt", {{"examples", "in_law(ann, gil). in_law(ann, hal)."}, {"counter-examples", "in_law(ann, dan)."}});
        QVERIFY(sayTheSame(inLaws.result.clauses, "in_law(A, C) :- parent(A, B), married(B, C)."));
        for (const Lecture &lecture : builtInLectures()) {
            const Slides emptied = slidesFor(lecture.name, {{lecture.inputs[0].name, ""}});
            QVERIFY2(emptied.failure || textOf(emptied) != textOf(slidesOf(lecture)), lecture.name.c_str());
        }
    }

    void aSettingMayBeWrittenInTheRun()
    {
        const QString source = toQString(lectureAt("grdt").source);
        for (const int least : {3, 4}) {
            const QString own =
                QString(source).replace("accept: accept", QString("accept: pos >= %1, neg =:= 0").arg(least));
            const Slides slides = slidesOf(readLecture("my.md", own.toStdString()));
            QVERIFY(slides.isComplete());
            QCOMPARE(slides.result.clauses.empty(), least == 4);
        }
    }

    void provesWhatStockPrologProves()
    {
        Random random(3);
        std::string program =
            "path(X, Y) :- edge(X, Y).\npath(X, Z) :- edge(X, Y), \\+ shut(Y), path(Y, Z).\nshut(3).\n";
        for (int count = 0; count < 8; ++count) {
            const int from = random.between(1, 5);
            program += QString("edge(%1, %2).\n").arg(from).arg(random.between(from + 1, 6)).toStdString();
        }
        const Folder folder;
        QStringList proved;
        for (int pair = 0; pair < 36; ++pair) {
            const QString goal = QString("path(%1,%2)").arg(pair / 6 + 1).arg(pair % 6 + 1);
            if (textOf(slidesFor("resolution", {{"knowledge", program}, {"question", goal.toStdString() + "."}}))
                    .contains("answer is yes"))
                proved << goal;
        }
        QVERIFY(proved.size() > 5);
        QCOMPARE(proved, swipl({folder.write("paths.pl", program)},
                               "forall((between(1,6,A), between(1,6,B), once(path(A,B))), writeln(path(A,B)))"));
        QVERIFY(textOf(slidesFor("resolution", {{"knowledge", "p(X) :- p(f(X, X))."}, {"question", "p(a)."}}))
                    .contains("given up"));
    }

    void aBadFileGetsItsLine_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("fault");
        const QString start = "# T\n```input a\np(1).\n```\n## S\n";
        const auto row = [](const QString &source, const char *fault) { QTest::newRow(fault) << source << fault; };
        row("", "my.md:1: A lesson starts with its title.");
        row("# T\nWords.", "my.md:1: The lesson has no steps.");
        row("# T\n```input a\np.\n## S\n```run lgg\n```", "my.md:2: This block is never closed.");
        row(start + "```run llg\n```", "my.md:6: There is no engine called “llg”. Choose one of: show,");
        row(start + "```run lgg\n```", "my.md:6: The engine lgg needs clauses.");
        row(start + "```run lgg\nclause: a\n```", "my.md:7: The engine lgg takes nothing called “clause”.");
        row(start + "```run lgg\nclauses: b\nas: b\n```", "my.md:7: No input or earlier result is called “b”.");
        row(start + "```run lgg\nclauses: a\nshow: all\n```", "my.md:8: The engine lgg has no stage called “all”.");
        row(start + "```run lgg\nclauses: a\nwords: 3\n```", "my.md:8: words cannot be “3”. Write yes or no.");
        row(start + "```input a\n```", "my.md:6: Line 2 has already used the name a.");
        row(start + "```inptu b\n```", "my.md:6: “inptu b” is no kind of block.");
        row(start + "```run lgg\nclauses: b, a\n```\n```input b\np(2).\np(3)\n```", "my.md:11: Syntax error");
        row(start + "```run prove\nclauses: a, b\ngoal: a\n```\n```input b\nq.\nr :- shell(true).\n```",
            "my.md:12: This rule calls shell/1");
    }

    void aBadFileGetsItsLine()
    {
        QFETCH(const QString, source);
        QFETCH(const QString, fault);
        QCOMPARE(faultOf(source.toStdString()).left(fault.size()), fault);
    }

    void aDamagedFileIsRunOrRefusedWithItsName()
    {
        Random random(1);
        for (const Lecture &lecture : builtInLectures()) {
            QStringList lines = toQString(lecture.source).split(u'\n');
            lines.removeAt(random.between(0, static_cast<int>(lines.size()) - 1));
            lines[random.between(0, static_cast<int>(lines.size()) - 1)].chop(3);
            const QString fault = faultOf(lines.join(u'\n').toStdString());
            QVERIFY2(fault.isEmpty() || fault.contains(QRegularExpression("^my.md:\\d+: ")), qPrintable(fault));
        }
    }

    void aStoppedRunSaysSo()
    {
        std::stop_source stop;
        const Work work{stop.get_token(),
                        [&](const Message &, double done) { return done > 0.3 && stop.request_stop(); }};
        const Slides slides = slidesOf(lectureAt("melting-iron"), work);
        QVERIFY(slides.isStopped && !slides.failure);
        QCOMPARE(slides.slides.size(), 1);
    }

    void takesATranslationIfThereIsOne()
    {
        const Folder folder;
        const std::string path = folder.write("iron.md", "# Iron\n## Step").toStdString();
        folder.write("iron.de.md", "# Eisen\r\n## Schritt");
        QCOMPARE(lectureAt(path, QLocale("de_AT")).title, "Eisen");
        QCOMPARE(lectureAt(path, QLocale("fr")).title, "Iron");
    }

    void aLecturerCopiesEditsAndRunsALesson()
    {
        const Folder folder;
        const QString copy = folder.filePath("mine.md");
        QCOMPARE(cli({"lesson", "--json"}).json()["lessons"].toArray().size(), std::ssize(builtInLectures()));
        QCOMPARE(cli({"lesson", "melting-iron", "--copy", copy}).exitCode, 0);
        folder.write("mine.md", contentOf(copy).replace("419", "1538").toStdString());
        QCOMPARE(cli({"lesson", "melting-iron", "--copy", copy}).exitCode, 1);
        QVERIFY(cli({"lesson", copy}).out.contains("melted(A) :- bit_of_iron(A), heated(A,1538)."));
        QCOMPARE(cli({"lesson", copy, "--json", "--set", "observations=p(a, 1). p(b, 1)."}).json()["clauses"],
                 QJsonArray{"p(A,1)."});
        const Outcome bad = cli({"lesson", copy, "--input", "observations=" + folder.write("bad.pl", "p(a).\np(b")});
        QCOMPARE(bad.exitCode, 1);
        QVERIFY2(bad.err.contains("bad.pl:2: Syntax error"), qPrintable(bad.err));
    }

    void resultsJoinTheLibraryAndReplaceNothing()
    {
        const Folder folder;
        const QString path = folder.filePath("class.meno");
        const auto added = [&](const QStringList &arguments) {
            return cli(QStringList{"lesson", "--json", "--session", path} + arguments).json()["added"].toArray();
        };
        QCOMPARE(added({"cuddly-pets"}), QJsonArray({"pet", "cuddly_pet"}));
        QCOMPARE(added({"cuddly-pets"}), QJsonArray());
        QCOMPARE(added({"cuddly-pets", "--set", "background=pet(X) :- dog(X). pet(X) :- cat(X). pet(X) :- rat(X)."}),
                 QJsonArray({"pet_2", "cuddly_pet_2"}));
        QCOMPARE(added({"mining"}), QJsonArray{"c1"});
        QVERIFY(added({"discovery"}).contains("c1_2"));
        const Session session(path.toStdString());
        QCOMPARE(session.state().library.named("cuddly_pet_2")->clauseText(),
                 "cuddly_pet_2(X) :- fluffy(X), pet_2(X).");
        QCOMPARE(session.state().library.named("cuddly_pet")->level, 2);
    }
};

MENO_TEST(ClassroomTest)
#include "classroom_test.moc"

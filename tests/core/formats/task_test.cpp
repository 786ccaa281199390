#include "core/formats/task_modes.h"
#include "sessions/rule_commands.h"
#include "tests/support/fixtures.h"

#include <QDir>

using namespace meno;
using namespace meno::test;

namespace {

const std::string bias = ":- modeh(1, f(+train)).\n:- modeb(*, has_car(+train, -car)).\n:- modeb(1, short(+car)).\n";
const std::string determinations = ":- determination(f/1, has_car/2).\n:- determination(f/1, short/1).\n";
const std::string cars = "has_car(t1, c1). has_car(t2, c2). short(c1).\n";

std::string listed(const Examples &examples)
{
    return joined(
        mapped(examples, [](const LabelledAtom &each) { return (each.positive ? "+" : "-") + text(each.atom); }), " ");
}

std::string listed(const std::vector<Mode> &modes)
{
    const auto pattern = [](const Mode &mode) {
        return QString::fromStdString(declarationOf(mode, false)).section(", ", 1).chopped(2).toStdString();
    };
    return joined(mapped(modes, pattern), " ");
}

std::string listed(const std::vector<prolog::Rule> &rules)
{
    return joined(mapped(rules, [](const prolog::Rule &rule) { return text(rule.clause); }), " ");
}

} // namespace

class TaskTest : public QObject
{
    Q_OBJECT

    std::optional<Folder> m_folder;
    QString m_warnings;

    void write(const QString &name, const std::string &content) const { m_folder->write(name, content); }
    std::string path(const QString &name) const { return m_folder->filePath(name).toStdString(); }

    Task open(const QString &name)
    {
        Warnings warnings;
        Task task = readTaskInput(path(name), warnings.work())->task;
        m_warnings = warnings.texts.join('\n').remove(m_folder->path() + '/');
        return task;
    }

    Task aleph(const std::string &background, const std::string &positives = "f(t1).",
               const std::string &negatives = "f(t2).")
    {
        write("t.b", background);
        write("t.f", positives);
        write("t.n", negatives);
        return open("t");
    }

    Task popper(const std::string &ownBias, const std::string &background = cars)
    {
        write("bias.pl", ownBias);
        write("bk.pl", background);
        write("exs.pl", "pos(f(t1)).\nneg(f(t2)).");
        return open("");
    }

private Q_SLOTS:
    void init() { m_folder.emplace(); }

    void opensAlephsFilesByAnyOfTheirNames()
    {
        aleph(bias + determinations + cars + ":- set(i, 3), set(verbosity, 0). :- set(noise, 1). :- noset(noise).");
        for (const char *name : {"t", "t.b", "t.f", "t.n", ""}) {
            const Task task = open(name);
            QCOMPARE(m_warnings, "");
            QCOMPARE(task.name, "t");
            QCOMPARE(listed(task.examples), "+f(t1) -f(t2)");
            QCOMPARE(listed(task.bodyModes), "has_car(+train,-car) short(+car)");
            QCOMPARE(task.bodyModes[1].recall, 1);
            QVERIFY(task.settings == (SettingTexts{{"i", "3"}}));
            QVERIFY(looksLikeTask(path(name)));
        }
    }

    void takesNoSceneForATask()
    {
        write("scene.pl", ":- modeb(*, size(+part, #n)).\n% :- modeh(1, f(+a)).\nsize(a, 1). pos(a).");
        QVERIFY(!looksLikeTask(path("scene.pl")));
        QVERIFY(!looksLikeTask(path("")));
        QVERIFY(!looksLikeTask(path("absent")));
    }

    void keepsAPredicateThatIsScatteredOverFiles()
    {
        QDir(m_folder->path()).mkdir("more");
        write("more/one.pl", "short(c3). :- [two], ensure_loaded('../t.b'). short(c5).");
        write("more/two.pl", "short(c4). :- consult(one). end_of_file. short(never).");
        const Task task = aleph(bias + determinations + cars + ":- [more/one]. long(c2). short(c6).");
        QCOMPARE(text(filtered(task.background.facts, [](const Term &fact) { return fact.name == "short"; })),
                 "short(c1), short(c3), short(c4), short(c5), short(c6)");
    }

    void keepsTheOrderOfAPredicateWithRules()
    {
        const Task task = aleph(bias + determinations + cars + "p(1). q(1). p(X) :- q(X), !. p(2). eq(X, X). q(2).");
        QCOMPARE(listed(task.background.rules), "p(1). p(X) :- q(X), !. p(2). eq(X,X).");
        QCOMPARE(task.background.facts.size(), 5U);
        QCOMPARE(m_warnings, "");
    }

    void opensTheFormsOfOneFile_data()
    {
        QTest::addColumn<QString>("program");
        const QString common = QString::fromStdString(bias + cars);
        QTest::newRow("Aleph") << QString::fromStdString(
            ":- use_module(library(aleph)).\n:- if(current_predicate(use_rendering/1)).\n:- use_rendering(prolog).\n"
            ":- endif.\n:- aleph.\n:- aleph_set(i, 2).\n" +
            bias + determinations + ":- begin_bg.\n" + cars +
            ":- end_bg.\n:- begin_in_pos.\nf(t1).\n:- end_in_pos.\n:- begin_in_neg.\nf(t2).\n:- end_in_neg.\n");
        QTest::newRow("GILPS") << QString(common).replace("(*, ", "(") + "example(f(t1), 1). example(f(t2), -1, 3).";
        QTest::newRow("Progol") << QString(common).replace(")).\n", "))?\n") + "f(t1).\n:- f(t2).";
        QTest::newRow("labelled") << common + "pos(f(t1)). neg(f(t2)).";
    }

    void opensTheFormsOfOneFile()
    {
        QFETCH(QString, program);
        write("one.pl", program.toStdString());
        QVERIFY(looksLikeTask(path("one.pl")));
        const Task task = open("one.pl");
        QCOMPARE(m_warnings, "");
        QCOMPARE(listed(task.examples), "+f(t1) -f(t2)");
        QCOMPARE(listed(task.bodyModes), "has_car(+train,-car) short(+car)");
        QCOMPARE(task.background.facts.size(), 3U);
    }

    void honoursDeclarations()
    {
        write("more.f", "f(t3).");
        write("more.n", "f(t4).");
        const Task task = aleph(bias + determinations + cars + R"(
            :- op(700, xfx, [near, far]). c1 near c2.
            :- table path/2, ab//0. :- symmetric(near/2). :- commutative(far/2). :- lazy_evaluate(gteq/2).
            :- if(fail). a(1). :- if(true). a(2). :- else. a(3). :- endif.
            :- elif(current_prolog_flag(dialect, swi)). a(4). :- else. a(5). :- endif.
            :- set(test_pos, 'more.f'). :- set(test_neg, ['more.n']).
            ab --> [a].
            false :- hypothesis(_, _, _).
            prune((_ :- _, _, _)).)");
        QCOMPARE(m_warnings, "");
        QCOMPARE(text(Terms(task.background.facts.begin() + 3, task.background.facts.end())), "near(c1,c2), a(4)");
        QVERIFY(task.background.tabled == (std::set<Predicate>{{"ab", 2}, {"path", 2}}));
        QVERIFY(task.symmetric == (std::set<Predicate>{{"far", 2}, {"near", 2}}));
        QVERIFY(task.lazy.contains({"gteq", 2}));
        QCOMPARE(listed(task.tests), "+f(t3) -f(t4)");
        const auto heads =
            mapped(task.background.rules, [](const auto &rule) { return text(rule.clause.head.predicate()); });
        QCOMPARE(joined(heads, " "), "ab/2 aleph_false/0 prune/1");
    }

    void allowsRecursionOnlyByADetermination()
    {
        const std::string modes =
            ":- mode(*, f(+list)). :- mode(1, (+list) = [-any|-list]). :- determination(f/1, (=)/2).";
        QCOMPARE(aleph(modes).bodyModes.size(), 1U);
        QCOMPARE(m_warnings, "");
        QCOMPARE(aleph(modes + " :- determination(f/1, f/1).").bodyModes.size(), 2U);
    }

    void warns_data()
    {
        QTest::addColumn<QString>("background");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char *name, const std::string &background, const char *warning) {
            QTest::newRow(name) << QString::fromStdString(background) << warning;
        };
        const std::string sound = bias + determinations + cars;
        row("no determination", bias + cars, "t.b: There is no determination for f/1");
        row("one missing", bias + cars + ":- determination(f/1, has_car/2).", "t.b:3: short/1 is not used");
        row("one misspelt", sound + ":- determination(f/1, shrot/1).", "t.b:7: The determination of shrot/1");
        row("another target", sound + ":- determination(g/1, short/1).", "t.b:7: Determinations for g/1");
        row("types", sound + ":- modeb(1, short(+wagon)).", "t.b:7: The mode short(+wagon) is of no use");
        row("no facts", sound + ":- modeb(1, long(+car)). :- determination(f/1, long/1).", "t.b:7: long/1 has a mode");
        row("a call to nothing", sound + "short(C) :- tiny(C).", "t.b:7: This rule calls tiny/1");
        row("no head mode", sound.substr(sound.find('\n')), "so f(+train) was proposed");
        row("setting", sound + ":- set(clause_length, 6).", "t.b:7: The setting clause_length is unknown");
        row("capitals", sound + "parent(Ann, Bob).", "t.b:7: parent(Ann,Bob) holds of anything");
        row("directive", sound + ":- shell('touch x').", "t.b:7: The directive shell/1 was not run");
        row("condition", sound + ":- if(shell(x)). :- endif.", "t.b:7: The condition shell(x) was not run");
        row("hook", sound + "cost(_, _, C) :- C = 1.", "t.b:7: Aleph's hook cost/3");
        row("target", sound + "f(T) :- short(T).", "t.b:7: The background's clauses of f/1");
        row("tests", sound + ":- set(test_pos, gone).", "t.b:7: The file gone was not found");
    }

    void warns()
    {
        QFETCH(QString, background);
        QFETCH(QString, warning);
        aleph(background.toStdString());
        QVERIFY2(m_warnings.contains(warning) && !m_warnings.contains('\n'), qPrintable(m_warnings));
    }

    void warnsOfOddExamples()
    {
        const Task task =
            aleph(bias + determinations + cars, "f(t1).\nf(T3).\nff(t4).\nf(X) :- short(X).", "f(t2).\nf(t1).");
        QCOMPARE(listed(task.examples), "+f(t1) -f(t2) -f(t1)");
        for (const char *warning : {"t.f:2: f(T3) was left out", "t.f:3: Examples of ff/1", "t.f:4: This rule was left",
                                    "t.n:2: f(t1) is both a positive and a negative"})
            QVERIFY2(m_warnings.contains(warning), qPrintable(m_warnings));
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("background");
        QTest::addColumn<QString>("error");
        const std::vector<std::pair<const char *, const char *>> rows{
            {":- [gone].", "t.b:2: The file gone was not found"},
            {":- modeb(0, p(+a)).", "t.b:2: 0 is not a recall"},
            {":- modeb(1, p(+Car)).", "is not a mode"},
            {":- determination(f, p/1).", "t.b:2: f does not name a predicate"},
            {":- set(noise, much).", "t.b:2: "},
            {":- if(true).", "t.b:2: This :- if is never closed"},
            {":- endif.", "t.b:2: This :- endif has no"},
            {"p(a) q(b).", "t.b:2: Syntax error"},
            {"42.", "t.b:2: 42 is not a fact"},
            {"1 --> a.", "t.b:2: This grammar rule is malformed"}};
        for (const auto &[background, error] : rows)
            QTest::newRow(background) << background << error;
    }

    void refuses()
    {
        QFETCH(QString, background);
        QFETCH(QString, error);
        const QString actual = errorFrom([&] { aleph(cars + background.toStdString()); });
        QVERIFY2(actual.contains(error), qPrintable(actual));
    }

    void saysWhatIsMissing()
    {
        QVERIFY(errorFrom([&] { open(""); }).contains("holds no task"));
        QVERIFY(errorFrom([&] { open("gone.f"); }).contains("gone.b: There is no such file"));
        QVERIFY(errorFrom([&] { aleph(cars, ""); }).contains("no positive example"));
        write("u.b", cars);
        QVERIFY(errorFrom([&] { open(""); }).contains("several tasks"));
    }

    void readsAPopperBias()
    {
        const Task task = popper(R"(%* a block. *% max_body(3). max_vars(4). enable_recursion. enable_pi.
            head_pred(f,1). body_pred(has_car,2). body_pred(short,1).
            type(f,(train,)). type(has_car,(train,car)). type(short,(car,)).
            direction(f,(in,)). direction(has_car,(in,out)). direction(short,(in,)).
            constant(first,car).
            body_pred(P,1) :- constant(P,_). type(P,(T,)) :- constant(P,T). direction(P,(out,)) :- constant(P,_).
            :-
                clause(C), #count{V : var_type(C,V,train)} != 1.
            bad(C) :- body_literal(C,short,_,_). n(1..3).)",
                                 cars + "first(c1).");
        QCOMPARE(listed(task.examples), "+f(t1) -f(t2)");
        QCOMPARE(listed(task.bodyModes), "f(+train) has_car(+train,-car) short(+car) first(-car)");
        QCOMPARE(task.settings.at("clauselength"), "4");
        QCOMPARE(task.settings.at("newvars"), "3");
        QCOMPARE(m_warnings,
                 "bias.pl:1: The bias's enable_pi/0 has no effect in Meno.\n"
                 "bias.pl:7: This constraint was ignored: :- clause(C), #count{V : var_type(C,V,train)} != 1.\n"
                 "bias.pl:9: This statement was ignored: n(1..3).\n"
                 "bias.pl:9: This statement was ignored: bad(C) :- body_literal(C,short,_,_).");
        for (const char *name : {"bias.pl", "bk.pl", "exs.pl"})
            QCOMPARE(listed(open(name).bodyModes), listed(task.bodyModes));
    }

    void fillsInWhatAPopperBiasLeavesOut()
    {
        const std::string predicates = "head_pred(f,1). body_pred(has_car,2). body_pred(short,1). ";
        const std::string background = cars + "short(c3).";
        QCOMPARE(listed(popper(predicates, background).bodyModes), "has_car(+any,-any) short(+any)");
        QCOMPARE(listed(popper(predicates + "type(has_car,(train,car)).", background).bodyModes),
                 "has_car(+train,-car) short(+car)");
        QCOMPARE(m_warnings, "");
    }

    void popperRulesAreDatalogUnlessTheBiasSaysOtherwise()
    {
        QVERIFY(popper("head_pred(f,1). body_pred(has_car,2).").isDatalog);
        QVERIFY(!popper("head_pred(f,1). body_pred(has_car,2). non_datalog.").isDatalog);
        QCOMPARE(m_warnings, "");
    }

    void leavesOutAModeThatCallsTheTarget()
    {
        const Task task = aleph(bias + determinations + cars +
                                ":- modeb(1, g(+train)). :- determination(f/1, g/1). g(T) :- h(T). h(T) :- \\+ f(T).");
        QCOMPARE(listed(task.bodyModes), "has_car(+train,-car) short(+car)");
        QVERIFY2(m_warnings.contains("g(+train) is left out: it calls f/1"), qPrintable(m_warnings));
    }

    void survivesAnyBias()
    {
        for (const char *odd :
             {"", "((((((((((((a", "p(s(X)) :- p(X). p(z).", "type(f,()). head_pred(f,-1).", "'", "\"\".",
              "p(X,Y,Z,W) :- p(X,_,_,_), p(_,Y,_,_), p(_,_,Z,_), p(_,_,_,W). p(1,2,3,4). p(5,6,7,8)."})
            QCOMPARE(errorFrom([&] { popper(odd); }), "");
    }

    void takesAlephsModesForAPopperFolder()
    {
        popper("");
        write("modes.pl", ":- aleph.\n" + bias + determinations);
        QCOMPARE(listed(open("modes.pl").examples), "+f(t1) -f(t2)");
        QCOMPARE(m_warnings, "");
    }

    void proposesModes()
    {
        const Task task = aleph("has_car(t1, c1). has_car(t1, c2). has_car(t2, c3). short(c1). train(t1). train(t2).\n"
                                "colour(c1, red). colour(c2, red). colour(c3, blue).\n" +
                                repeated("weight(c#, #.5). ", 12));
        QCOMPARE(listed(task.headModes), "f(+train)");
        QCOMPARE(listed(task.bodyModes), "has_car(+train,-car) short(+car) train(+train) colour(+car,#colour) "
                                         "weight(+car,-weight) (+weight) >= (#weight) (+weight) =< (#weight)");
        QVERIFY(m_warnings.contains("proposed from the data"));
    }

    void proposesThresholdsThoughAValueIsMissing()
    {
        const Task task = aleph(repeated("weight(t#, #.5). ", 12) + "weight(t13, unknown).");
        QVERIFY(listed(task.bodyModes).ends_with("(+weight) =< (#weight)"));
        QCOMPARE(task.settings.at("clauselength"), "5");
    }

    void proposesNoThresholdOnTheNumberOfAnExample()
    {
        const Task task = aleph(repeated("has_part(#, p#). ", 20), repeated("f(#). ", 10), repeated("f(#). ", 10, 11));
        QCOMPARE(listed(task.bodyModes), "has_part(+object,-part)");
    }
};

MENO_TEST(TaskTest)
#include "task_test.moc"

#include "core/explain/formula_sentence.h"
#include "core/formats/object_table.h"
#include "core/formats/text_file.h"
#include "core/markov/typing.h"
#include "tests/support/markov.h"

#include <QDirIterator>

using namespace meno;
using namespace meno::markov;
using namespace meno::test;

namespace {

Model modelAt(const QString &path)
{
    return readModel({path.toStdString(), readTextFile(path.toStdString())});
}

std::string tableText(const std::string &csv)
{
    const Batch batch = readObjectTable({"test.csv", csv});
    return modelText(batch.model) + evidenceText(batch.evidence);
}

} // namespace

class MarkovFilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void bindsAsAlchemyDoes()
    {
        const auto read = [](const std::string &text) { return readFormulas(text).at(0); };
        QVERIFY(read("!A ^ B v C => D <=> E") == read("((((!A) ^ B) v C) => D) <=> E"));
        QVERIFY(read("A => B => C") == read("[A => B] => C"));
        QVERIFY(read("A ^ exist x,y P(x) v Q(y)") == read("A ^ (EXIST x (EXIST y (P(x) v Q(y))))"));
        QVERIFY(read("x != y v P(v)") == read("!(x = y) v P(v)"));
        QVERIFY(read("(x + 1) * 2 < y") == read("((x + 1) * 2) < y"));
    }

    void readsWhatPeopleWrite()
    {
        const Model model =
            mln("/* 1, ...\n*/ age = {18,\n ..., 20 } // ...\nÜber-all(person, age!)\nperson mum(person)\nRain\n"
                "4.9e-05  Über-all(x,  18) ^ // why\n Rain\n  => Über-all(mum(x), \"a b\")\n-0,5 Rain\nRain.");
        QCOMPARE(modelText(model), "age = {18, 19, 20}\nÜber-all(person, age!)\nperson mum(person)\nRain\n\n"
                                   "4.9e-05  Über-all(x, 18) ^ Rain => Über-all(mum(x), \"a b\")\n-0.5  Rain\nRain.\n");
        QCOMPARE(model.formulas[0].place.line, 7);
    }

    void readsBackWhatItWrites()
    {
        for (unsigned seed = 1; seed <= 50; ++seed) {
            const Model model = SmallWorlds(seed).model();
            QCOMPARE(modelText(mln(modelText(model))), modelText(model));
            for (const Formula &formula : model.formulas)
                QVERIFY2(readFormulas(textOf(formula.term)).at(0) == formula.term, formula.text.c_str());
        }
    }

    void keepsTheUsersTextWhenExpanding()
    {
        const Model model = expanded(mln("c = {Red, 7}\nIs(t, c)\nBig(t)\nIs(x, +c)  =>  *Big(x)"), {});
        QCOMPARE(joined(mapped(model.formulas, &Formula::text), "; "),
                 "Is(x, Red) => Big(x); Is(x, Red) => !Big(x); Is(x, 7) => Big(x); Is(x, 7) => !Big(x)");
    }

    void mayRepeatButNotChangeADeclaration()
    {
        const Model known = mln("Size(object, size)");
        QCOMPARE(modelText(mln("Size(object, size)\nSize(o, s)", known)), "\nSize(o, s)\n");
        QVERIFY(
            errorFrom([&] { mln("Size(thing, size)", known); }).contains("earlier declaration, Size(object, size)"));
    }

    void namesEachFault_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("words");
        for (const auto &[line, words] :
             std::initializer_list<std::pair<QString, const char *>>{{"1 P(x) => S(x)", "S is not declared"},
                                                                     {"1 P(x, y)", "wrong number"},
                                                                     {"1 P(x) ^ Q(x)", "both as t and as u"},
                                                                     {"1 P(x).", "both a weight and a full stop"},
                                                                     {"1 P(x", "“)”"},
                                                                     {"1 P(x) P(y)", "one statement"},
                                                                     {"1e999 P(x)", "out of range"},
                                                                     {"t = {a}", "not a constant"},
                                                                     {"t = {9, ..., 1}", "range"},
                                                                     {"/* open", "never closed"},
                                                                     {"1 P(\"open)", "never closed"},
                                                                     {"1 P(?x)", "pracmln's ?variable"},
                                                                     {"1 P(x) ^ x =/= y", "=/="},
                                                                     {"S(t, u?)", "type?"},
                                                                     {"#fixweight", "#fixweight"},
                                                                     {"*S(t)", "Tuffy"},
                                                                     {"log(4)/2 P(x)", "expression as a weight"},
                                                                     {"1 P(concat(x, y))", "concat is not supported"},
                                                                     {"#include \"code.cpp\"", "not a model file"},
                                                                     {"#include \"none.mln\"", "cannot be found"},
                                                                     {"1 " + QString(5000, '(') + "P(x)", "nested"},
                                                                     {"1 " + QString(5000, '!') + "P(x)", "nested"}})
            QTest::newRow(qPrintable(line.left(30))) << line << words;
    }

    void namesEachFault()
    {
        QFETCH(QString, line);
        QFETCH(QString, words);
        const QString error = errorFrom([&] { mln("P(t)\nQ(u)\n" + line.toStdString()); });
        QVERIFY2(error.startsWith("test.mln:3: ") && error.contains(words), qPrintable(error));
    }

    void includesModelsAndNothingElse()
    {
        const Folder folder;
        folder.write("types.mln", "P(t)");
        QCOMPARE(modelAt(folder.write("main.mln", "#include \"types.mln\"\n1 P(x)")).formulas.size(), 1);
        QVERIFY(
            errorFrom([&] { modelAt(folder.write("loop.mln", "#include \"loop.mln\"")); }).contains("includes itself"));
        QVERIFY(QFile::link(folder.write("notes.txt", "P(t)"), folder.filePath("link.mln")));
        QVERIFY(errorFrom([&] {
                    modelAt(folder.write("main.mln", "#include \"link.mln\""));
                }).contains("not a model file"));
    }

    void readsEvidence()
    {
        Warnings warnings;
        const Evidence evidence =
            readEvidence({"test.db", "P(A)\n?Q(A, 3)\nAnna = mum(Bob)\n!P(A)\n"}, warnings.work());
        QCOMPARE(evidenceText(evidence), "!P(A)\n?Q(A,3)\nmum(Anna,Bob)\n");
        QVERIFY(warnings.texts.join("").startsWith("test.db:4: P(A) has another value on line 1"));
        for (const auto &[line, words] : {std::pair("P(anna)", "capital"),
                                          {"0.6 P(A)", "soft evidence"},
                                          {"---", "between databases"},
                                          {"P(A) v P(B)", "only atoms"}})
            QVERIFY2(errorFrom([text = line] { db(text); }).contains(words), line);
    }

    void readsTablesAsSpreadsheetsSaveThem()
    {
        const std::string expected =
            "Sharp(object)\nUsed_for(object, used_for)\nSharp(Bread_knife)\n!Sharp(\"=1+1\")\n?Sharp(Cup)\n"
            "Used_for(Bread_knife,Cut)\nUsed_for(Bread_knife,Spread)\nUsed_for(Cup,Drink)\n";
        QCOMPARE(tableText("name,sharp,used for\nbread knife,1,\"cut, spread\"\n=1+1,0,\ncup,-2,drink\n"), expected);
        QCOMPARE(tableText("My things\n\n;sharp;used for\nBread knife;YES;cut, spread\n=1+1;No;\n\ncup;?;drink\n"),
                 expected);
        QCOMPARE(tableText("NAME,KIND\na,caf\u00e9\nb,CAFE\u0301.\n```\n"),
                 tableText("name,kind\na,caf\u00e9\nb,caf\u00e9\n"));
        QVERIFY(errorFrom([] { tableText("name,sharp\ncup,0\n,1\n"); }).startsWith("test.csv:3"));
    }

    void putsFormulasIntoWords()
    {
        const Model model = mln("IsA(object, kind)\nHasAffordance(object, use)\nSmokes(person)\nLikes(person, person)");
        const auto words = [&](const std::string &text) { return sentenceFor(readFormulas(text).at(0), model); };
        QCOMPARE(words("IsA(o, Small_boat) => HasAffordance(o, SitOn)"),
                 "If an object is a small boat, then the object has affordance sit on.");
        QCOMPARE(words("!Likes(x, y) v !Smokes(x) v Smokes(y)"),
                 "If person X likes person Y and person X smokes, then person Y smokes.");
    }

    void opensEveryPublicModel()
    {
        SKIP_WITHOUT_DATA();
        int opened = 0;
        for (QDirIterator files(dataPath("markov"), {"*.mln", "*.db"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext(); ++opened) {
            const QString path = files.next();
            QCOMPARE(errorFrom([&] {
                         path.endsWith("mln")
                             ? void(modelAt(path))
                             : void(readEvidence({path.toStdString(), readTextFile(path.toStdString())}));
                     }),
                     "");
        }
        QVERIFY(opened > 30);
    }
};

MENO_TEST(MarkovFilesTest)
#include "markov_files_test.moc"

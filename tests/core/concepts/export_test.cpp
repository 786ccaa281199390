#include "core/base/random.h"
#include "core/formats/concept_export.h"
#include "core/formats/concept_import.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class ExportTest : public QObject
{
    Q_OBJECT

    static Library readBack(const std::string &program)
    {
        Library library;
        const auto fail = [](const Diagnostic &warning) { QFAIL(warning.cause.english().c_str()); };
        for (const Concept &each : readConcepts({"concepts.pl", program}, {}, {.onWarning = fail}))
            library.put(each);
        return library;
    }

    /// Meno, Meno after reading its own export, and stock swipl with the files in either order.
    static void verifyAllAgree(const Library &library, const std::string &facts)
    {
        const Folder folder;
        const QString concepts = folder.write("concepts.pl", exportConcepts(library));
        const QString data = folder.write("facts.pl", ":- style_check(-discontiguous).\n" + facts);
        const QStringList expected = instancesIn(scene(facts), library);
        QCOMPARE(instancesIn(scene(facts), readBack(exportConcepts(library))), expected);
        QCOMPARE(swiplInstances({concepts, data}), expected);
        QCOMPARE(swiplInstances({data, concepts}), expected);
    }

    static Definition randomConcept(Random &random, int number)
    {
        const int objects = random.between(2, 3);
        Definition result{{atom("c"), {}}, mapped(indices(objects), variableName), {"near"}};
        const auto relation = [&](int a, int b) {
            const Term link = compound(random.between(0, 1) == 0 ? "on" : "near",
                                       {variable(variableName(a)), variable(variableName(b))});
            return random.between(0, 1) == 0 ? link : mirrored(link);
        };
        Terms &body = result.clause.body;
        for (const int index : indices(objects)) {
            const Term object = variable(variableName(index));
            const bool composite = number > 1 && random.between(0, 2) == 0;
            body.push_back(composite ? instanceLiteral("c" + std::to_string(random.between(1, number - 1)), object)
                                     : compound(random.between(0, 1) == 0 ? "p" : "q", {object}));
            if (index > 0)
                body.push_back(relation(index, random.between(0, index - 1)));
        }
        if (random.between(0, 2) == 0)
            body.push_back(random.between(0, 1) == 0 ? relation(0, objects - 1) : term("colour(A, red)"));
        return tidied("c" + std::to_string(number), result);
    }

private Q_SLOTS:
    void stockPrologAgreesOnRandomHierarchies()
    {
        Random random(8);
        qsizetype instances = 0;
        for (int trial = 0; trial < 12; ++trial) {
            const auto object = [&] { return "o" + std::to_string(random.between(1, 14)); };
            std::string facts = repeated("p(o#).", 8) + repeated("q(o#).", 8, 7) + repeated("colour(o#, red).", 7, 4);
            for (int link = 0; link < 40; ++link)
                facts += (link % 2 == 0 ? "on(" : "near(") + object() + "," + object() + ").\n";
            const Library library =
                libraryOf(mapped(indices(5), [&](int index) { return randomConcept(random, index + 1); }));
            verifyAllAgree(library, facts);
            instances += instancesIn(scene(facts), library).size();
        }
        QVERIFY(instances > 200);
    }

    void countsAnInstanceOnceAndKeepsObjectsDistinct()
    {
        const Library library = libraryOf({definition("stool(S,A,B) :- on(S,A), on(S,B)")});
        QCOMPARE(instancesIn(scene("on(s,a). on(s,b). on(t,c). leg(a)."), library), QStringList{"stool: a b s"});
    }

    void largeStarsOfObjectsOrCompositesAreFoundOnce()
    {
        const std::string petals = repeated(", has(H,P#), petal(P#)", 24);
        const std::string pairs = repeated(", near(H,Q#), meno_instance(pair,Q#)", 7);
        const Library library = libraryOf({definition("flower(H" + repeated(",P#", 24) + ") :- heart(H)" + petals),
                                           definition("pair(A,B) :- on(A,B)"),
                                           definition("crowd(H" + repeated(",Q#", 7) + ") :- heart(H)" + pairs)});
        const std::string facts =
            "heart(h). " + repeated("has(h,p#). petal(p#).", 24) + repeated("near(h,a#). on(a#,b#).", 8);
        QCOMPARE(instancesIn(scene(facts), library).size(), 1 + 8 + 8);
        verifyAllAgree(library, facts);
    }

    void twoExportsAndADeclarationLoadTogether()
    {
        const Folder folder;
        QCOMPARE(swiplInstances(
                     {folder.write("a.pl", exportConcepts(libraryOf({definition("one(A) :- p(A)")}))),
                      folder.write("b.pl", exportConcepts(libraryOf({definition("two(A,B) :- r(B,A), p(A)", {"r"})}))),
                      folder.write("f.pl", ":- symmetric(r/2). p(x). r(x,y).")}),
                 QStringList({"one: x", "two: x y"}));
    }

    void leavesOutAnInstanceWithinAnother()
    {
        Library library;
        library.put(library.draft("row", Origin::Taught,
                                  {definition("row(A) :- next(A,B)"), definition("row(A) :- next(A,B), next(B,C)")}));
        Concept row = library.concepts()[0];
        row.definitions[0].objects = {"A", "B"};
        row.definitions[1].objects = {"A", "B", "C"};
        library.put(row);
        const std::string facts = "next(a,b). next(b,c). next(x,y).";
        QCOMPARE(instancesIn(scene(facts), library), QStringList({"row: a b c", "row: x y"}));
        verifyAllAgree(library, facts);
    }

    void usersMayTakePrologsNames()
    {
        const Library library =
            libraryOf({definition("c1(T,A) :- table(T), member(A,T), succ(A,2), name(T,oak), shell(A)")});
        verifyAllAgree(library, "table(t). member(a,t). succ(a,2). name(t,oak). shell(a).");
        verifyAllAgree(library, "table(t). member(a,t). succ(a,2). name(t,oak).");
    }

    void saysWhatItHadToRename()
    {
        const Library library = libraryOf({definition("c1(T) :- table(T), length(T,2), number(T)")});
        const std::string program = exportConcepts(library);
        QVERIFY(program.find("meno_renamed(length/2,length_).") != std::string::npos);
        QCOMPARE(instancesIn(scene("table(t). length(t,2). number(t)."), readBack(program)), QStringList{"c1: t"});
        const Folder folder;
        QCOMPARE(swiplInstances(
                     {folder.write("c.pl", program), folder.write("f.pl", "table(t). length_(t,2). number_(t).")}),
                 QStringList{"c1: t"});
    }

    void namesStayText_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"dining chair", "it's", "Stühle", "x). :- halt. %", "length", "on", "dynamic", "*/"})
            QTest::newRow(name) << name;
    }

    void namesStayText()
    {
        QFETCH(QString, name);
        Library library = libraryOf({definition("c1(A,B) :- on(A,B), 'wörd\\n:- halt.'(B)"),
                                     definition("c2(A,B) :- meno_instance(c1,A), near(A,B), cat(B)")});
        for (const Concept &changed : library.renamed(1, name.toStdString()))
            library.put(changed);
        const std::string facts = "on(a,'B b'). 'wörd\\n:- halt.'('B b'). near(a,c). cat(c).";
        QCOMPARE(instancesIn(scene(facts), library).size(), 2);
        verifyAllAgree(library, facts);
    }

    void leavesOutWhatWasRejectedUnlessSomethingIsBuiltOnIt()
    {
        Library library = libraryOf({definition("c1(A) :- p(A)"), definition("c2(A) :- q(A)"),
                                     definition("c3(A,B) :- meno_instance(c1,A), on(A,B)")});
        for (Concept each : std::vector(library.concepts().begin(), library.concepts().begin() + 2)) {
            each.verdict = Verdict::Rejected;
            library.put(each);
        }
        QCOMPARE(joined(mapped(readBack(exportConcepts(library)).concepts(), &Concept::name), " "), "c1 c3");
        verifyAllAgree(library, "p(a). q(b). on(a,b).");
    }

    void runsConceptsWrittenInPlainProlog()
    {
        const Library library = readBack("above(X,Y) :- on(X,Y).\nabove(X,Y) :- on(X,Z), above(Z,Y).\n"
                                         "top(X) :- above(X,Y), member(Y, [c]), \\+ on(_,X), \\+ broken(X).");
        QCOMPARE(instancesIn(scene("on(a,b). on(b,c)."), library),
                 QStringList({"above: a b", "above: a c", "above: b c", "top: a"}));
        verifyAllAgree(library, "on(a,b). on(b,c).");
    }

    void anEmptyLibraryLoadsToo()
    {
        const Folder folder;
        QCOMPARE(swiplInstances({folder.write("c.pl", exportConcepts({}))}), QStringList());
        QVERIFY(readBack(exportConcepts({})).concepts().empty());
    }
};

MENO_TEST(ExportTest)
#include "export_test.moc"

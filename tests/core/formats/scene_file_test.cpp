#include "core/base/random.h"
#include "core/formats/concept_export.h"
#include "core/formats/prolog_file.h"
#include "core/formats/scene_file.h"
#include "sessions/rule_commands.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class SceneFileTest : public QObject
{
    Q_OBJECT

    static Scene corner()
    {
        return {.name = "corner.pl",
                .facts = goals("wall(w1), touches(w1, 'Wand ö'), wall('Wand ö'), width(w1, 3)"),
                .declaredSymmetric = {"touches"},
                .declaredRoles = {{{"width", 2}, {Role::Object, Role::Value}}},
                .domain = "floors",
                .outlines = {{atom("w1"), {{0, 0}, {4, 0}}}, {atom("Wand ö"), {{4, 0}, {4, -2.5}}}}};
    }

private Q_SLOTS:
    void geometryComesBackExactly()
    {
        Random random(5);
        Scene drawn = corner();
        for (const int index : indices(200)) {
            const auto number = [&] { return random.between(-1000, 1000) / std::pow(7.0, random.between(0, 11)); };
            drawn.outlines[atom("x" + std::to_string(index))] = {{number(), number()}, {number(), number()}};
        }
        Warnings warnings;
        QVERIFY(readScene({"corner.pl", sceneText(drawn, "Two\nlines")}, warnings.work()) == drawn);
        QCOMPARE(warnings.texts, QStringList());

        const Folder folder;
        const std::string path = folder.filePath("s.meno").toStdString();
        {
            Session session(path);
            addScene(session, std::make_shared<Input>(Input{drawn, ""}));
        }
        QVERIFY(Session(path).state().scenes[0].input->scene == drawn);
    }

    void stockPrologLoadsItBeforeOrAfterAnExport()
    {
        const Folder folder;
        const QString facts = folder.write("corner.pl", sceneText(corner()));
        const Library library = libraryOf({definition("c1(A,B) :- wall(A), touches(B,A), width(A,3).", {"touches"})});
        const QString concepts = folder.write("concepts.pl", exportConcepts(library, {}));
        for (const QStringList &files : {QStringList{facts, concepts}, QStringList{concepts, facts}})
            QCOMPARE(swipl(files, "forall(concept_instance(C, [_, W]), writeln(C-W))"), QStringList{"c1-w1"});
    }

    void geometryIsNoBackgroundForATask()
    {
        const Folder folder;
        folder.write("t.f", "wide(w1).");
        const QString path =
            folder.write("t.b", ":- modeh(1, wide(+wall)).\n:- modeb(1, wall(+wall)).\n" + sceneText(corner()));
        QCOMPARE(readTaskInput(path.toStdString(), {})->task.background.facts.size(), 4);
    }

    void malformedGeometryIsExplained()
    {
        for (const char *spots : {"[]", "[1,2]", "[[1,a]]", "[[1,2,3]]", "[[1.0e300,0]]", "[[X,0]]", "x"}) {
            const QString error = errorFrom([&] { scene(std::string("wall(w).\nmeno_outline(w, ") + spots + ")."); });
            QVERIFY2(error.contains(":2: The outline of w is not a list of points."), qPrintable(error));
        }
        QVERIFY(errorFrom([] { scene("meno_domain(a). meno_domain(b)."); }).contains("one domain"));
    }
};

MENO_TEST(SceneFileTest)
#include "scene_file_test.moc"

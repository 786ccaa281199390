#include "core/curricula/assembly.h"
#include "core/curricula/barman.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class RecipesTest : public QObject
{
    Q_OBJECT

    /// Stock Prolog runs the target on each specimen's facts in turn.
    static void checkLabels(const Topic &topic)
    {
        Random random(7);
        std::vector<Specimen> specimens = topic.specimens(random);
        QVERIFY2(std::ranges::count(specimens, false, &Specimen::belongs) >= 4, topic.name.c_str());
        specimens.push_back({topic.example(random), true});

        std::string program = topic.target;
        for (const auto &[relation, roles] : specimens[0].scene.declaredRoles)
            program.insert(0, ":- dynamic(" + text(relation) + ").\n");
        QStringList labels;
        for (const Specimen &specimen : specimens) {
            program += text(Clause{compound("specimen", {list(specimen.scene.facts)}), {}}) + '\n';
            labels << (specimen.belongs ? "yes" : "no");
        }
        const Folder folder;
        QCOMPARE(swipl({folder.write("exam.pl", program)},
                       "forall(specimen([example(H)|Facts]), (maplist(assertz, Facts), "
                       "(call(H) -> writeln(yes) ; writeln(no)), maplist(retract, Facts)))"),
                 labels);
    }

private Q_SLOTS:
    void labelsSpecimensAsPrologDoes()
    {
        for (const Curriculum &curriculum : {barmanCurriculum(), assemblyCurriculum()}) {
            QCOMPARE(curriculum.topics.size(), 10);
            for (const Topic &topic : curriculum.topics)
                checkLabels(topic);
        }
    }
};

MENO_TEST(RecipesTest)
#include "recipes_test.moc"

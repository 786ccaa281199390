#include "core/formats/molecules_curriculum.h"
#include "core/formats/scene_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class MoleculesCurriculumTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void agreesWithItsTargetsInStockProlog()
    {
        const Curriculum curriculum = moleculesCurriculum();
        QCOMPARE(curriculum.topics.size(), 10U);
        const Folder folder;
        std::set<std::string> rules;
        Random random(1);
        for (const Topic &topic : curriculum.topics) {
            for (const prolog::Statement &statement : prolog::read({topic.name, topic.target}))
                rules.insert(text(Clause::fromTerm(statement.term)));
            std::vector<Specimen> specimens = topic.specimens(random);
            Scene all = topic.example(random);
            QStringList expected{"true"};
            for (Specimen &specimen : specimens) {
                // The example's atoms have the names of the first specimen's.
                for (Term &fact : specimen.scene.facts) {
                    for (Term &arg : fact.is("example", 1) ? fact.args[0].args : fact.args)
                        arg.name += arg.isAtom() ? "_new" : "";
                }
                append(all.facts, specimen.scene.facts);
                expected << (specimen.belongs ? "true" : "false");
            }
            const std::string program = sceneText(all) + joined(mapped(rules, std::identity()), "\n") + '\n';
            QCOMPARE(swipl({folder.write("topic.pl", program)},
                           "forall(example(E), (catch(E, _, fail) -> writeln(true) ; writeln(false)))"),
                     expected);
        }
    }
};

MENO_TEST(MoleculesCurriculumTest)
#include "molecules_curriculum_test.moc"

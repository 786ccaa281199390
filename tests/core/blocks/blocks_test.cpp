#include "core/blocks/block_scene.h"
#include "core/blocks/building.h"
#include "core/blocks/model.h"
#include "core/blocks/vocabulary.h"
#include "core/concepts/recogniser.h"
#include "core/curricula/blocks.h"
#include "core/explain/parse_wording.h"
#include "core/formats/minecraft_file.h"
#include "core/teaching/example.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::blocks;
using namespace meno::test;

class BlocksTest : public QObject
{
    Q_OBJECT

    /// Seen from the front, the top line first. A letter is a colour.
    static Structure drawn(const QStringList &lines)
    {
        Structure structure;
        for (const int line : indices(lines.size())) {
            for (const int x : indices(lines[line].size())) {
                if (lines[line][x] != ' ')
                    structure[{x, -line, 0}] = lines[line][x] == 'r' ? Colour::Red : Colour::Blue;
            }
        }
        return atOrigin(structure);
    }

    static Structure grown(Random &random, int count)
    {
        Structure structure{{{}, Colour::Blue}};
        while (std::ssize(structure) < count) {
            Position next = std::next(structure.begin(), random.between(0, int(structure.size()) - 1))->first;
            for (int step = random.between(0, 5) == 0 ? 3 : 1; step > 0; --step)
                next[step == 1 ? random.between(0, 2) : step - 1] += (2 * random.between(0, 1)) - 1;
            Structure larger = structure;
            larger[next] = Colour::Blue;
            if (structuresIn(larger).size() == 1)
                structure = larger;
        }
        return atOrigin(structure);
    }

    static std::vector<Position> cellsOf(const Structure &structure)
    {
        return mapped(atOrigin(structure), [](const auto &block) { return block.first; });
    }

    /// With every value fixed, or with none.
    static void teach(Library &library, const Parse &parse, const std::string &name, bool fixed = false,
                      const Manner &manner = {})
    {
        const Generalisation example = generalise(exampleOf(parse, name, manner), library);
        Definition definition = example.definition;
        for (const Slot &slot : fixed ? example.slots : std::vector<Slot>())
            definition.clause.body.push_back(compound("==", {variable(slot.variable), slot.value}));
        library.put(library.draft(name, Origin::Taught, {definition}));
    }

    static std::vector<Parse> parsesOf(const Structure &structure, const Library &library = {}, bool byColour = false)
    {
        return Inspector(library).parsesOf(structure, byColour);
    }

    static bool accepts(const Library &library, const std::string &name, const Structure &structure)
    {
        const Scene scene = sceneOf(structure, "candidate");
        return !Recogniser(scene, library).instancesOf(*library.named(name)).empty();
    }

    static Structure ell() { return drawn({"b", "b", "b", "bbb"}); }

private Q_SLOTS:
    void everyParseOfAnEllKnowsEveryEllAndNothingElse()
    {
        const std::vector<Parse> parses = parsesOf(ell());
        QCOMPARE(mapped(parses, [](const Parse &parse) { return phraseFor(parse); }),
                 std::vector<QString>({"a row of 3 and a tower of 3", "a tower of 4 and a row of 2"}));
        for (const Parse &parse : parses) {
            Library library;
            teach(library, parse, "ell");
            for (const int turn : indices(turnCount)) {
                QVERIFY(accepts(library, "ell", turned(drawn({"r", "br"}), turn)));
                QVERIFY(accepts(library, "ell", turned(drawn({"     b", "     r", "bbrrbb"}), turn)));
            }
            for (const QStringList &other : std::vector<QStringList>{{"bbb", " b", " b"},
                                                                     {" b", " b", "bbb"},
                                                                     {"bbb", "b", "b"},
                                                                     {"b", "b b", "bbb"},
                                                                     {"b", "b  b", "bbb"},
                                                                     {"b", "b", " bb"},
                                                                     {"b", "b", "b"},
                                                                     {"bbb"}})
                QVERIFY2(!accepts(library, "ell", drawn(other)), qPrintable(other.join('/')));
        }
    }

    void anExampleBuildsItsOwnBlocksAgain()
    {
        Random random(5);
        for (int trial = 0; trial < 150; ++trial) {
            const Structure structure = grown(random, random.between(1, 11));
            for (const Parse &parse : parsesOf(structure)) {
                const Model model = modelOf(exampleOf(parse, "shape", {.keepsFacing = true}).facts).value_or(Model());
                QCOMPARE(cellsOf(model.structure().value_or(Structure())), cellsOf(structure));
                QCOMPARE(model.size, model.statedSize);
            }
        }
    }

    void withAllValuesFixedOnlyTurnedCopiesAreAccepted()
    {
        Random random(9);
        for (int trial = 0; trial < 30; ++trial) {
            const Structure taught = grown(random, 4);
            Library library;
            teach(library, parsesOf(taught).back(), "shape", true);
            const auto copies = mapped(indices(turnCount), [&](int turn) { return cellsOf(turned(taught, turn)); });
            QVERIFY(accepts(library, "shape", turned(taught, trial)));
            for (int candidate = 0; candidate < 20; ++candidate) {
                const Structure other = grown(random, random.between(3, 5));
                QCOMPARE(accepts(library, "shape", other), contains(copies, cellsOf(other)));
            }
        }
    }

    void theTeacherCanSayThatColourOrFacingMatters()
    {
        const Structure striped = drawn({"r", "r", "b", "bbb"});
        Library library;
        teach(library, parsesOf(striped, {}, true).front(), "striped", true, {.byColour = true});
        QVERIFY(accepts(library, "striped", turned(striped, 1)));
        QVERIFY(!accepts(library, "striped", ell()));
        teach(library, parsesOf(ell()).front(), "letter", false, {.keepsFacing = true});
        QVERIFY(accepts(library, "letter", drawn({"b", "bbbb"})));
        QVERIFY(!accepts(library, "letter", drawn({"   b", "bbbb"})));
    }

    void aTaughtShapeIsAPartOfTheNextAndBothCanBeBuilt()
    {
        Library library;
        teach(library, parsesOf(ell()).front(), "ell");
        QCOMPARE(cellsOf(built(*library.named("ell"), library, {{"height", integer(2)}, {"width", integer(5)}})),
                 cellsOf(drawn({"b", "bbbbb"})));
        QVERIFY(errorFrom([&] {
                    built(*library.named("ell"), library, {{"height", integer(1)}});
                }).contains("height = 1"));

        const Structure cup = drawn({"b    b", "b    b", "bbbbbb"});
        const Parse parse = parsesOf(cup, library).front();
        QCOMPARE(phraseFor(parse), "two ells of 3×3");
        const Terms facts = exampleOf(parse, "cup").facts;
        QCOMPARE(cellsOf(modelOf(facts, library).value_or(Model()).structure().value_or(Structure())), cellsOf(cup));
        teach(library, parse, "cup");
        QCOMPARE(library.named("cup")->level, 2);
        QVERIFY(accepts(library, "cup", turned(drawn({"b   b", "bbbbb"}), 1)));
        QVERIFY(!accepts(library, "cup", drawn({"b b b", "bbbbb"})));
        QVERIFY(accepts(library, "cup", built(*library.named("cup"), library, {})));
    }

    /// Stock Prolog judges the facts of every parse in every turn; the labels come from how the specimens were made.
    void theCurriculumsTargetsAgreeWithItsLabels()
    {
        Library library;
        const Folder folder;
        for (const Topic &topic : blocksCurriculum().topics) {
            Random random(3);
            const Generalisation example = generalise(topic.example(random), library);
            const Parse::size_type partCount = example.definition.objects.size() - 1;
            std::string readings;
            QStringList expected;
            const std::vector<Specimen> specimens = topic.specimens(random);
            for (const int index : indices(8)) {
                const auto &[scene, belongs] = specimens[index];
                Inspector inspector(library);
                const auto known =
                    mapped(topic.builtOn, [&](const auto &name) { return inspector.asPart(*library.named(name)); });
                Parser(blocksOf(scene), false, known).forEach(int(partCount), [&](const Parse &parse) {
                    for (const int turn : indices(turnCount))
                        readings += text(compound("reading",
                                                  {integer(index), list(allFactsOf(turned(parse, turn), atom("s")))})) +
                                    ".\n";
                    return true;
                });
                if (belongs)
                    expected << QString::number(index);
            }
            const std::string judge =
                "holds((A, B), Facts) :- !, holds(A, Facts), holds(B, Facts).\n"
                "holds(Goal, Facts) :- Goal =.. [F|_], (memberchk(F, [=:=, >]) -> Goal ; member(Goal, Facts)).\n"
                "target((" +
                topic.target.substr(0, topic.target.rfind('.')) + ")).\n";
            QCOMPARE(
                swipl({folder.write("judge.pl", judge + readings)},
                      "forall(distinct(N, (target((_ :- Body)), reading(N, Facts), holds(Body, Facts))), writeln(N))"),
                expected);
            library.put(library.draft(topic.name, Origin::Taught, {example.definition}));
        }
    }

    void minecraftFilesAreReadWrittenAndRefused()
    {
        const Structure structure = moved(drawn({"r", "bb"}), {-3, 1, 100});
        QCOMPARE(readMinecraftFile({"a.xml", minecraftText(structure)}), structure);
        QCOMPARE(blocksOf(sceneOf(structure, "a")), structure);

        Warnings warnings;
        const std::string mission = "<?xml version=\"1.0\"?>\n<Mission><DrawCuboid/>\n<!-- <DrawBlock/> -->\n"
                                    "<DrawBlock z='3' y='2' x='1' type='wool' colour='RED'/></Mission>";
        QCOMPARE(readMinecraftFile({"b.xml", mission}, warnings.work()), Structure({{{1, 2, 3}, Colour::Red}}));
        QVERIFY(warnings.texts.join(' ').contains("DrawCuboid"));

        const auto errorIn = [](const std::string &text) {
            return errorFrom([&] { readMinecraftFile({"c.xml", text}); });
        };
        QVERIFY(errorIn("\n<DrawBlock x='1' y='1.5' z='1'/>")
                    .startsWith("c.xml:2: This block has no whole number as its y"));
        QVERIFY(errorIn("<DrawBlock x='1' y='1' z=").contains("well-formed"));
        QVERIFY(errorIn("").contains("no blocks"));
        QVERIFY(errorIn(repeated("<DrawBlock x='#' y='1' z='1'/>", 1001)).startsWith("c.xml:1001:"));
    }

    void anEllFromTheCorpusKnowsTheOtherTwo()
    {
        SKIP_WITHOUT_DATA();
        const Folder folder;
        const QString target =
            folder.write("target.pl", "ell(S) :- has_as_its_2_parts(S, R), row(R), has_as_its_2_parts(S, T), "
                                      "tower(T), right_of(T, R), level_with_the_foot_of(R, T).");
        const QString theory = folder.filePath("ell.pl");
        const Outcome taught = cli({"teach", dataPath("blocks/C32.xml"), "--name", "ell", "--parse", "2", "--teacher",
                                    target, "--out", theory});
        QVERIFY2(taught.exitCode == 0, qPrintable(taught.err));
        const QString tall = folder.filePath("tall.xml");
        QCOMPARE(cli({"realise", theory, "ell", "--set", "height=3", "--set", "width=2", "--out", tall}).exitCode, 0);
        QCOMPARE(cellsOf(readMinecraftFile({"tall.xml", contentOf(tall).toStdString()})),
                 cellsOf(drawn({" b", " b", "bb"})));
        const QDir corpus(dataPath("blocks"));
        QStringList accepted;
        for (const QString &file : corpus.entryList({"*.xml"})) {
            const Outcome found = cli({"recognise", theory, corpus.filePath(file), "--json"});
            QVERIFY2(found.exitCode == 0, qPrintable(found.err));
            if (!found.json()["instances"].toArray().isEmpty())
                accepted << file;
        }
        QCOMPARE(accepted.join(' '), "C3.xml C32.xml C38.xml");
    }
};

MENO_TEST(BlocksTest)
#include "blocks_test.moc"

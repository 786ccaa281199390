#include "core/base/random.h"
#include "core/domains/plane.h"
#include "core/vessels/examples.h"
#include "core/vessels/interpretation.h"
#include "core/vessels/simulation.h"
#include "core/vessels/thinning.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;
using namespace meno::vessels;

namespace {

const char *const lectureFacts = R"(
    segment(1, mb1, n, 40, 130, [2]), segment(2, mb1, w, 40, 144, [3]), segment(3, mb1, nw, 35, 135, [4, 5]),
    segment(4, mb1, n, 40, 50, [6, 7]), segment(6, mb1, ne, 20, 170, [8, 9]), segment(5, mb1b1, e, 10, 100, []),
    segment(7, mb1b2, w, 5, 125, []), segment(8, mb1b3, e, 18, 90, []), segment(9, mb1b4, n, 15, 100, []))";

const char *const lectureSaturation = R"(internal_carotid_artery(mb1, mb1_1) :-
    segment(mb1_1, mb1, n, 40, 130, [mb1_2]), segment(mb1_2, mb1, w, 40, 144, [mb1_3]),
    segment(mb1_3, mb1, nw, 35, 135, [mb1_4, mb1_5]), segment(mb1_4, mb1, n, 40, 50, [mb1_6, mb1_7]),
    segment(mb1_5, mb1b1, e, 10, 100, []), segment(mb1_6, mb1, ne, 20, 170, [mb1_8, mb1_9]),
    segment(mb1_7, mb1b2, w, 5, 125, []), segment(mb1_8, mb1b3, e, 18, 90, []), segment(mb1_9, mb1b4, n, 15, 100, []),
    max(diameter, mb1, mb1_4, 40), max(intensity, mb1, mb1_6, 170),
    min(diameter, mb1, mb1_6, 20), min(intensity, mb1, mb1_4, 50),
    left_turn(mb1, mb1_1, mb1_2), right_turn(mb1, mb1_2, mb1_3), right_turn(mb1, mb1_3, mb1_4),
    right_turn(mb1, mb1_4, mb1_6), left_branch(mb1, mb1_4, mb1_7), left_branch(mb1, mb1_6, mb1_9),
    right_branch(mb1, mb1_3, mb1_5), right_branch(mb1, mb1_6, mb1_8),
    left_turns(mb1, 1), right_turns(mb1, 3), left_branches(mb1, 2), right_branches(mb1, 2).)";

/// Grey 40 where `isInk`, and 200 elsewhere.
Greys drawn(int width, int height, const std::function<bool(int, int)> &isInk)
{
    Greys picture(width, height);
    for (const int index : indices(picture.count()))
        picture.values[index] = isInk(index % width, index / width) ? 40 : 200;
    return picture;
}

/// A stem 11 wide from the bottom edge, and an arm 5 wide on its right.
bool isSignpost(int x, int y)
{
    return (std::abs(x - 50) <= 5 && y < 100) || (std::abs(y - 50) <= 2 && x > 50 && x < 100);
}

std::string factsOf(const Greys &picture, const Settings &settings = {})
{
    return text(interpreted(picture, "p.png", settings).facts());
}

/// Pieces less holes, by counting the patterns of 2 × 2 pixels (Gray, 1971).
int eulerNumberOf(const Mask &mask)
{
    int quarters = 0;
    for (int y = -1; y < mask.height; ++y) {
        for (int x = -1; x < mask.width; ++x) {
            const auto at = [&](int right, int up) { return mask.valueOr({x + right, y + up}, 0); };
            const int set = at(0, 0) + at(1, 0) + at(0, 1) + at(1, 1);
            quarters += std::array{0, 1, at(0, 0) == at(1, 1) ? -2 : 0, -1, 0}[set];
        }
    }
    return quarters / 4;
}

void compareWithTruth(const SimulatedPicture &truth)
{
    const Interpretation stages = interpreted(truth.picture, truth.name);
    const std::vector<Clause> pieces = saturatedExamples(stages.facts(), "artery");
    QCOMPARE(pieces.size(), 1);
    QVERIFY(contains(pieces[0].body, compound("left_branches", {atom("mb1"), integer(truth.leftBranches)})));
    QVERIFY(contains(pieces[0].body, compound("right_branches", {atom("mb1"), integer(truth.rightBranches)})));
    const vessels::Segment &root = stages.segments[0];
    QVERIFY(plane::distance(root.from, truth.strokes[0].from) < 1.5 * truth.strokes[0].diameter);
    const double heading = plane::bearing(truth.strokes[0].from, truth.strokes[0].to);
    QVERIFY(std::abs(std::remainder(plane::bearing(root.from, root.to) - heading, 360)) < 20);
    for (const vessels::Segment &segment : stages.segments) {
        if (plane::distance(segment.from, segment.to) < 25)
            continue;
        const Spot middle = plane::times(plane::plus(segment.from, segment.to), 0.5);
        const auto away = [&](const auto &each) {
            return plane::distance(middle, plane::nearestOn(each.from, each.to, middle));
        };
        const SimulatedPicture::Stroke stroke = std::ranges::min(truth.strokes, {}, away);
        QVERIFY(away(stroke) < stroke.diameter / 2 + 2);
        QCOMPARE(segment.isMain, stroke.isMain);
        QVERIFY(std::abs(segment.diameter - stroke.diameter) < 2);
    }
}

} // namespace

class VesselsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void saturatesTheLecturesExample()
    {
        const std::vector<Clause> examples = saturatedExamples(goals(lectureFacts), "internal_carotid_artery");
        QCOMPARE(examples.size(), 1);
        QCOMPARE(text(examples[0]), text(prolog::readClause(lectureSaturation)));
    }

    void stockPrologAgrees()
    {
        const Clause lecture = prolog::readClause(lectureSaturation);
        std::string facts;
        QStringList features;
        for (const Term &literal : lecture.body) {
            if (literal.name == "segment")
                facts.append(text(literal)).append(".\n");
            else
                features << QString::fromStdString(text(literal));
        }
        const Folder folder;
        QCOMPARE(swipl({sourcePath("resources/prolog/vessels.pl"), folder.write("facts.pl", facts)},
                       "forall(feature(mb1, F), writeln(F))"),
                 features);
    }

    void aBranchThatGoesStraightOnIsOutsideTheBend()
    {
        const Terms facts =
            goals("segment(1, v, n, 9, 9, [2, 3]), segment(2, v, w, 9, 9, []), segment(3, b, n, 2, 9, [])");
        QVERIFY(contains(saturatedExamples(facts, "a")[0].body, term("right_branch(v, v_1, v_3)")));
    }

    void measuresInTheGreyPicture()
    {
        const std::string expected =
            "segment(1,mb1,n,11,40,[2,3]), segment(2,mb1,n,11,40,[]), segment(3,mb1b1,e,5,40,[])";
        QCOMPARE(factsOf(drawn(120, 120, isSignpost)), text(goals(expected)));
        QCOMPARE(factsOf(drawn(120, 120, std::not_fn(isSignpost))),
                 text(goals(QString::fromStdString(expected).replace("40", "200").toStdString())));
    }

    void aLargePictureKeepsItsUnits()
    {
        const Interpretation stages =
            interpreted(drawn(1500, 60, [](int x, int y) { return x < 900 && y >= 20 && y < 40; }), "p");
        QCOMPARE(stages.shrinkage, 2);
        QCOMPARE(text(stages.facts()), "segment(1,mb1,e,20,40,[])");
    }

    void findsLinesThatAreLighterThanTheDarkestGround()
    {
        Greys picture(120, 120);
        Random random(1);
        for (const int index : indices(picture.count())) {
            const auto [x, y] = picture.cellAt(index);
            picture.values[index] = 70 + x + y / 3 - (isSignpost(x, y) ? 45 : 0) + random.between(-20, 20);
        }
        const auto sense = [](const Term &fact) { return fact.args[1].name + ' ' + fact.args[2].name; };
        QCOMPARE(joined(mapped(interpreted(picture, "p").facts(), sense), ", "), "mb1 n, mb1 n, mb1b1 e");
    }

    void settingsTakeEffect()
    {
        const Greys picture = drawn(120, 120, isSignpost);
        QVERIFY(factsOf(picture, {.root = Root::Right}).starts_with("segment(1,mb1,w,5,"));
        QVERIFY(errorFrom([&] { factsOf(picture, {.threshold = 170}); }).contains("by 170 grey levels"));
        const Greys ring = drawn(99, 99, [](int x, int y) { return std::abs(std::hypot(x - 50, y - 50) - 35) < 2; });
        QVERIFY(interpreted(ring, "p", {.tolerance = 1}).segments.size() >
                2 * interpreted(ring, "p", {.tolerance = 12}).segments.size());
    }

    void cutsLoopsKeepsPiecesAndDropsSpecks()
    {
        const Interpretation stages = interpreted(drawn(200, 100,
                                                        [](int x, int y) {
                                                            return std::abs(std::hypot(x - 50, y - 50) - 35) < 2 ||
                                                                   (x - y == 100 && y > 20 && y < 70) ||
                                                                   std::hypot(x - 180, y - 20) < 6;
                                                        }),
                                                  "p");
        QCOMPARE(stages.trees.size(), 2);
        QCOMPARE(stages.trees[0].size(), 1);
        QVERIFY(plane::distance(stages.trees[0][0].path.front(), stages.trees[0][0].path.back()) < 8);
        QVERIFY(text(stages.facts().back()).ends_with(",mb2,ne,1,40,[])"));
    }

    void tracesTheTrueTreeOfSimulatedPictures()
    {
        for (const SimulatedPicture &truth : simulatedPictures(7)) {
            compareWithTruth(truth);
            QVERIFY2(!QTest::currentTestFailed(), truth.name.c_str());
        }
    }

    void theSeedDecidesThePictures()
    {
        QVERIFY(simulatedPictures(3, 1, 0)[0].picture == simulatedPictures(3, 1, 0)[0].picture);
        QVERIFY(simulatedPictures(3, 1, 0)[0].picture != simulatedPictures(4, 1, 0)[0].picture);
    }

    void anyMaskIsThinnedToItsOwnShapeAndTracedToTrees()
    {
        Random random(5);
        for (int run = 0; run < 200; ++run) {
            Mask mask(random.between(1, 30), random.between(1, 30));
            const int share = random.between(20, 100);
            std::ranges::generate(mask.values, [&] { return random.between(1, 100) <= share; });
            const Mask skeleton = thinned(mask);
            QCOMPARE(eulerNumberOf(skeleton), eulerNumberOf(mask));
            QVERIFY(thinned(skeleton) == skeleton);
            for (const Tree &tree : traced(skeleton, mask)) {
                std::vector<int> reached{0};
                for (const Limb &limb : tree)
                    append(reached, limb.children);
                std::ranges::sort(reached);
                QCOMPARE(reached, indices(tree.size()));
            }
        }
    }

    void refusesPicturesWithoutLines()
    {
        Greys noise(100, 100);
        Random random(2);
        std::ranges::generate(noise.values, [&] { return random.between(0, 255); });
        for (const Greys &picture : {noise, Greys(1, 1), Greys(50, 50, 255), Greys(3000, 1, 9)})
            QVERIFY(errorFrom([&] { factsOf(picture); }).startsWith("p.png: No line stands out"));
        const Greys lattice = drawn(700, 700, [](int x, int y) { return x % 8 == 0 || y % 16 == 0; });
        QVERIFY(errorFrom([&] { factsOf(lattice); }).contains("more than 5000 segments"));
    }

    void canBeStopped()
    {
        std::stop_source source;
        const Work work{source.get_token(), [&](const Message &, double) { source.request_stop(); }};
        QCOMPARE(errorFrom([&] { interpreted(drawn(120, 120, isSignpost), "p", {}, work); }),
                 "p: Tracing was stopped.");
    }

    void generalisesToTheLecturesClauseAndTheExtremes()
    {
        const Clause first = prolog::readClause(lectureSaturation);
        const Clause second = saturatedExamples(goals(R"(
            segment(1, mb1, n, 30, 99, [2, 3]), segment(2, mb1, nw, 33, 60, [4, 5]), segment(3, mb1b1, e, 9, 9, []),
            segment(4, mb1, w, 25, 80, [6]), segment(5, mb1b2, s, 9, 9, []), segment(6, mb1, w, 28, 120, [7, 8]),
            segment(7, mb1b3, n, 9, 9, []), segment(8, mb1b4, s, 9, 9, []))"),
                                                first.head.name)[0];
        const Clause general = generalisationOf({first, second});
        QCOMPARE(text(general), text(prolog::readClause(R"(internal_carotid_artery(A, B) :-
            segment(B, A, n, C, D, [E | F]),
            max(diameter, A, G, H), max(intensity, A, I, J), min(diameter, A, K, L), min(intensity, A, G, M),
            left_turn(A, B, E), left_turns(A, N), right_turns(A, O), left_branches(A, 2), right_branches(A, 2).)")));
        const Clause deeper = generalisationOf({first, second}, 3);
        QVERIFY(deeper.body.size() > general.body.size());
        for (const Clause &clause : {general, deeper})
            QVERIFY(covers(clause, first) && covers(clause, second));
        QVERIFY(!covers(general, saturatedExamples(goals("segment(1, v, n, 9, 9, [])"), first.head.name)[0]));
    }
};

MENO_TEST(VesselsTest)
#include "vessels_test.moc"

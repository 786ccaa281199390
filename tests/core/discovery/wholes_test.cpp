#include "core/concepts/recogniser.h"
#include "core/discovery/focus.h"
#include "core/experiments/exploration.h"
#include "core/experiments/recognition.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

/// What discovery does beyond compression: wholes, stars, chains, arrangements, and real scene graphs.
class WholesTest : public QObject
{
    Q_OBJECT

    static Library explored(const std::vector<std::string> &scenes, const DiscoverySettings &settings = {})
    {
        return explore(mapped(scenes, scene), settings, {});
    }

    /// Whether exactly these facts' objects are an instance of some concept.
    static bool knows(const Library &library, const std::string &facts)
    {
        const Scene one = scene(facts);
        const auto objects = std::ranges::count(one.facts, 1, &Term::arity);
        Recogniser recogniser(one, library);
        return std::ranges::any_of(library.unrejected(), [&](const Concept *known) {
            const std::vector<Terms> instances = recogniser.instancesOf(*known);
            return instances.size() == 1 && std::ssize(instances[0]) == objects;
        });
    }

    static std::string table(int legs, const std::string &id = "#")
    {
        const QString leg = QString::fromStdString(repeated("leg(l@_#). on(t@, l@_#).", legs));
        return QString("top(t@). " + leg).replace('@', id.c_str()).toStdString();
    }

    static std::string path(int links, const std::string &id = "#")
    {
        QString facts = "segment(s@_0).";
        for (int link = 1; link <= links; ++link)
            facts += u" segment(s@_%1). next(s@_%2, s@_%1)."_qs.arg(link).arg(link - 1);
        return facts.replace('@', id.c_str()).toStdString();
    }

    static std::string ring(int sides, const std::string &id, bool closed = true)
    {
        QString facts;
        for (int side = 0; side < sides; ++side) {
            facts += u" line(x@_%1)."_qs.arg(side);
            if (closed || side > 0)
                facts += u" meets(x@_%1, x@_%2). meets(x@_%2, x@_%1)."_qs.arg(side).arg((side + 1) % sides);
        }
        return facts.replace('@', id.c_str()).toStdString();
    }

    const std::string m_lamp = " base(b#). shade(h#). cord(k#). caps(h#, b#). feeds(k#, b#). ";
    const std::string m_chair = " seat(s#). back(r#). stem(m#). fixed(r#, s#). fixed(m#, s#). ";

private Q_SLOTS:
    void tablesOfSeveralSizesAreOneConceptThatKnowsOthers()
    {
        const Library library = explored({repeated(table(3), 3) + repeated(table(4), 3, 4) + repeated(table(6), 2, 7)});
        QCOMPARE(library.concepts().size(), 1);
        QVERIFY(knows(library, table(5, "a")) && knows(library, table(30, "a")));
        QVERIFY(!knows(library, table(1, "a")));
    }

    void aNumberThatNeverVariesStaysFixed()
    {
        const Library library = explored({repeated(table(4), 12)});
        QVERIFY(knows(library, table(4, "a")) && !knows(library, table(5, "a")));
    }

    void aLaterSceneWidensAConceptOfOneSize()
    {
        const Library library = explored({repeated(table(4), 4), repeated(table(3), 3) + repeated(table(6), 3, 4)});
        QCOMPARE(library.concepts().size(), 1);
        QVERIFY(knows(library, table(9, "a")));
    }

    void aChainWithAHeadIsKnownInAnyLength()
    {
        const auto snake = [](int links, const std::string &id) {
            return path(links, id) + " head(h" + id + "). next(h" + id + ", s" + id + "_0). ";
        };
        std::string snakes;
        for (int number = 0; number < 8; ++number)
            snakes += snake(2 + number % 5, std::to_string(number));
        const Library library = explored({snakes});
        QCOMPARE(library.concepts().size(), 2);
        QVERIFY(knows(library, path(40, "a")) && knows(library, snake(25, "a")));
    }

    void ringsOfSeveralSizesAreNotCutToTheSidesThatTheyShare()
    {
        const Library library =
            explored({repeated(ring(4, "a#"), 5) + repeated(ring(5, "b#"), 5) + repeated(ring(6, "c#"), 5)});
        QCOMPARE(library.concepts().size(), 3);
        for (const int sides : {4, 5, 6})
            QVERIFY(knows(library, ring(sides, "z")) && !knows(library, ring(sides, "z", false)));
    }

    void aWholeTakesThePlaceOfDamagedCopiesThatCameFirst()
    {
        const Library library = explored({repeated(ring(6, "#", false), 2), repeated(ring(6, "#"), 8)});
        QCOMPARE(library.concepts().size(), 1);
        QVERIFY(knows(library, ring(6, "z")) && !knows(library, ring(6, "z", false)));
    }

    void whatEachSceneHasOnceIsFoundWhileEarlierScenesAreInView()
    {
        const std::vector<std::string> scenes(4, ring(6, "a"));
        QVERIFY(knows(explored(scenes), ring(6, "z")));
        QVERIFY(!knows(explored(scenes, {.recentFacts = 0}), ring(6, "z")));
    }

    void arrangementsThatShareATableAreBothFound()
    {
        const std::string lit = m_lamp + "stands(b#, t#). ";
        const std::string seated = m_chair + "faces(s#, t#). ";
        const Library library = explored({repeated(table(4), 24) + repeated(lit, 16) + repeated(seated, 16, 9)});
        QVERIFY(knows(library, repeated(table(4) + lit, 1)));
        QVERIFY(knows(library, repeated(table(4) + seated, 1)));
    }

    void aFloorThatHoldsEverythingIsPartOfNothing()
    {
        const Library library = explored({"floor(f). " + repeated(table(4) + m_lamp + m_chair, 6) +
                                          repeated("on(t#, f). on(b#, f). on(s#, f).", 6)});
        QCOMPARE(library.concepts().size(), 3);
        QVERIFY(knows(library, table(4, "a")) && knows(library, repeated(m_lamp, 1)));
    }

    void aRelationAndItsMirrorCountOnce()
    {
        const std::string facts = repeated("fork(f#). plate(p#). left(f#, p#). right(p#, f#).", 8);
        QVERIFY(mirroredRelations(scene(facts)) ==
                (std::vector<std::pair<std::string, std::string>>{{"left", "right"}}));
        QCOMPARE(explored({facts}).concepts().at(0).definitions[0].clause.body.size(), 3);
    }

    void inexactMiningCountsCopiesThatEachDifferInTheirOwnWay()
    {
        std::string facts;
        for (int copy = 0; copy < 8; ++copy) {
            for (int part = 0; part < 7; ++part) {
                const QString type = part + 1 == copy ? u"odd%1"_qs.arg(copy) : u"kind%1"_qs.arg(part);
                facts += u"%1(p%2_%3). r(p%2_%3, p%2_%4). "_qs.arg(type)
                             .arg(copy)
                             .arg(part)
                             .arg((part + 1) % 7)
                             .toStdString();
            }
        }
        const Library library = explored({facts}, {.threshold = 0.1});
        QCOMPARE(library.concepts().at(0).definitions[0].objects.size(), 7);
        QCOMPARE(library.concepts().at(0).members[0].instances, 8);
    }

    void whatIsCommonAndStandsFreeRanksFirst()
    {
        const Library library = explored({repeated(ring(9, "#"), 2) + repeated(m_lamp, 7)});
        QCOMPARE(library.ranked().size(), 2);
        QCOMPARE(library.ranked()[0]->definitions[0].objects.size(), 3);
    }

    void aConceptRisesInTheListWhenLaterScenesHaveManyMore()
    {
        const Library library = explored({repeated(ring(9, "#"), 2) + repeated(m_lamp, 7), repeated(ring(9, "#"), 12)});
        QCOMPARE(library.ranked().size(), 2);
        QCOMPARE(library.ranked()[0]->definitions[0].objects.size(), 9);
    }

    void everyPlantedConceptIsLearnedInEachDomain()
    {
        for (const Domain &domain : domains()) {
            for (const std::uint64_t seed : {1, 2}) {
                const RecognitionScore score = measureRecognition(domain, {.seed = seed}, {}, {});
                const LabelScore total = totalOf(score.labels);
                QCOMPARE(total.learned, total.planted);
                QVERIFY(total.all.f1() >= 0.95 && score.concepts <= 3 * total.planted);
            }
        }
    }
};

MENO_TEST(WholesTest)
#include "wholes_test.moc"

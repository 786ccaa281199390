#include "core/concepts/recogniser.h"
#include "core/discovery/wheels.h"
#include "core/experiments/exploration.h"
#include "core/explain/sentence.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class WheelsTest : public QObject
{
    Q_OBJECT

    static std::string flower(const QString &id, int petals, const QStringList &words, bool joined = true)
    {
        QString facts = u"flower(%1)."_qs.arg(id);
        for (const QString &word : words)
            facts += u" %1(%2)."_qs.arg(word, id);
        for (int petal = 0; petal < petals; ++petal) {
            facts += u" petal(%1_%2). has(%1, %1_%2)."_qs.arg(id).arg(petal);
            if (joined)
                facts += u" overlaps(%1_%2, %1_%3)."_qs.arg(id).arg(petal).arg((petal + 1) % petals);
        }
        return facts.toStdString() + '\n';
    }

    static std::string garden(bool joined = true)
    {
        return flower("a", 4, {"wild", "scented"}, joined) + flower("b", 5, {"wild"}, joined) +
               flower("c", 7, {"wild"}, joined) + flower("d", 5, {"wild"}, joined) +
               flower("e", 12, {"bred", "scented"}, joined) + flower("f", 6, {}, joined);
    }

    static QStringList partsIn(const Library &library)
    {
        const auto parts = mapped(library.ranked(), [](const Concept *each) { return partsOf(*each); });
        return {parts.begin(), parts.end()};
    }

private Q_SLOTS:
    void wordsThatSortTheCentresMakeKinds()
    {
        const Library library = explore({scene(garden())}, {}, {});
        QCOMPARE(partsIn(library),
                 (QStringList{"a wild flower and 3 or more petals", "a bred flower and 3 or more petals"}));
        const Scene other = scene(flower("x", 30, {"bred"}) + flower("y", 2, {"bred"}));
        const std::vector<Terms> instances = Recogniser(other, library).instancesOf(*library.ranked()[1]);
        QCOMPARE(instances.size(), 1U);
        QCOMPARE(instances[0].size(), 31U);
    }

    void aRareKindStandsWithTheCommonOne()
    {
        const std::string pairs = repeated("pot(p#). saucer(s#). on(p#, s#).", 3);
        QCOMPARE(partsIn(explore({scene(garden() + pairs)}, {}, {})).indexOf("a bred flower and 3 or more petals"), 1);
    }

    void aSecondLookAddsNothing()
    {
        QCOMPARE(explore({scene(garden()), scene(garden())}, {.recentFacts = 0}, {}).concepts().size(), 2U);
    }

    void theCountOfAKindIsKeptUp()
    {
        std::string more = garden();
        for (const int number : indices(8))
            more += flower(u"g%1"_qs.arg(number), 6, {"wild"});
        const std::string most = more + repeated(flower("h#", 4, {"wild"}), 6);
        const Library library = explore({scene(garden()), scene(more), scene(most)}, {.recentFacts = 0}, {});
        QCOMPARE(library.ranked()[0]->members.back().instances, 18);
    }

    void withoutWordsThereIsOneKind()
    {
        std::string facts;
        for (const int petals : {3, 4, 6, 7, 9})
            facts += flower(u"f%1"_qs.arg(petals), petals, {});
        QCOMPARE(partsIn(explore({scene(facts)}, {}, {})), QStringList{"a flower and 3 or more petals"});
    }

    void limbsThatDifferAreMinedFirst()
    {
        QVERIFY(wheelsIn(scene(garden())).at(0).hasPlainRim);
        QVERIFY(!wheelsIn(scene(garden() + "torn(a_1).")).at(0).hasPlainRim);
    }

    void otherThingsAreNoWheels()
    {
        QVERIFY(wheelsIn(scene(garden(false))).empty());
        QVERIFY(wheelsIn(scene(flower("a", 5, {"wild"}) + flower("b", 5, {"bred"}))).empty());
        // The atoms of a molecule branch, and what they make up must not be hidden.
        QVERIFY(wheelsIn(scene(garden() + "overlaps(a_0, a_2). overlaps(b_0, b_2). overlaps(c_0, c_3).")).empty());
    }
};

MENO_TEST(WheelsTest)
#include "wheels_test.moc"

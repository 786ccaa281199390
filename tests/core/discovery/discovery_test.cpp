#include "core/discovery/discovery.h"
#include "core/discovery/grouper.h"
#include "core/logic/lowering.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class DiscoveryTest : public QObject
{
    Q_OBJECT

    static Library discovered(const Scene &scene, Library library = {})
    {
        discover(scene, library, {}, [&](const DiscoveryStep &step) { library.put(step.result); });
        return library;
    }

    static const Concept *find(const Library &library, const std::string &clause, std::set<std::string> symmetric = {})
    {
        const Definition wanted = definition(clause, std::move(symmetric));
        const auto found =
            std::ranges::find_if(library.concepts(), [&](auto &c) { return equivalent(c.definitions[0], wanted); });
        return found == library.concepts().end() ? nullptr : &*found;
    }

    static std::string carts(int count, int wheels, int first = 1)
    {
        std::string cart = "bed(b#). handle(h#). pulls(h#, b#).";
        for (const char wheel : std::string("uvwx").substr(0, wheels))
            cart += std::string(" wheel(") + wheel + "#). on(b#, " + wheel + "#).";
        return repeated(cart, count, first);
    }

    const std::string m_chair = "c(S,K,A,B,C,D) :- seat(S), back(K), behind(K,S), on(S,A), leg(A), on(S,B), leg(B), "
                                "on(S,C), leg(C), on(S,D), leg(D)";
    const std::string m_table =
        "c(T,A,B,C,D) :- flat_board(T), on(T,A), leg(A), on(T,B), leg(B), on(T,C), leg(C), on(T,D), leg(D)";

private Q_SLOTS:
    void findsTableChairAndAConceptBuiltOnThem()
    {
        const Library library = discovered(exampleScene("reading_room.pl"));
        const Concept *chair = find(library, m_chair);
        const Concept *table = find(library, m_table);
        QVERIFY(chair && table);
        const Concept *desk = find(library, "c(C,T) :- meno_instance(" + chair->name +
                                                ",C), in_front_of(C,T), meno_instance(" + table->name + ",T)");
        QVERIFY(desk);
        QCOMPARE(desk->level, 2);

        const QStringList inCafe = instancesIn(exampleScene("cafe.pl"), library);
        const auto count = [&](const Concept *known) {
            return inCafe.filter(QString::fromStdString(known->name + ": ")).size();
        };
        QCOMPARE(QList({count(chair), count(table), count(desk)}), QList<qsizetype>({8, 4, 6}));
        QVERIFY(inCafe.filter("tripod").isEmpty() && inCafe.filter("stool").isEmpty());
    }

    void learnsThePartsOfThingsThatAlwaysComeTogether()
    {
        const Library library = discovered(
            scene(carts(5, 4) + repeated("horse(o#). tail(t#). mane(m#). has(o#, t#). has(o#, m#). tows(o#, b#).", 5)));
        QVERIFY(find(library, "c(O,T,M) :- horse(O), has(O,T), tail(T), has(O,M), mane(M)"));
        QCOMPARE(library.concepts().size(), 3);
        QCOMPARE(library.concepts().back().level, 2);
    }

    void noStepLengthensTheDescription()
    {
        int steps = 0;
        discover(exampleScene("reading_room.pl"), {}, {}, [&](const DiscoveryStep &step) {
            steps += step.bitsAfter < step.bitsBefore ? 1 : 0;
            QVERIFY(step.bitsAfter <= step.bitsBefore);
        });
        QVERIFY(steps >= 3);
    }

    void reusesConceptsAndDoesNotFindThemAgain()
    {
        const Library first = discovered(scene(carts(6, 4)));
        QCOMPARE(first.concepts().size(), 1);
        QVERIFY(discovered(scene(carts(9, 4, 20)), first) == first);
    }

    void aRareCopyThatLacksAPartIsDamagedNotTheRule()
    {
        const Library library = discovered(scene(carts(12, 4) + carts(2, 3, 13)));
        const Concept &cart = library.concepts().at(0);
        QCOMPARE(cart.definitions[0].objects.size(), 6);
        QCOMPARE(cart.members.size(), 2);
        QVERIFY(cart.members[1].damaged);
    }

    void aCommonVariantGeneralisesItsGroup()
    {
        const std::string lamp = "shade(s#). base(b#). cord(c#). on(s#, b#). tied(c#, b#). colour(s#, ";
        const Library library = discovered(scene(repeated(lamp + "red).", 6)), {});
        const Library later = discovered(scene(repeated(lamp + "blue).", 6)), library);
        QCOMPARE(later.concepts().size(), 1);
        QCOMPARE(later.concepts()[0].members.size(), 2);
        QCOMPARE(instancesIn(scene(repeated(lamp + "green).", 1)), later), QStringList{"c1: b1 c1 s1"});
    }

    void aConceptIsNeverRedefinedByWhatIsBuiltOnIt()
    {
        const auto star = [](const std::string &clause, const std::string &limb) {
            Definition result = definition(clause);
            result.limbs = {{{limb}, 1}};
            return result;
        };
        Library library;
        Concept known = library.draft("c1", Origin::Discovered, {star("c1(A,B) :- hub(A), to(B,A), door(B)", "B")});
        known.members = {{star("s(A,B) :- door(A), to(A,B), hub(B)", "A"), "first", 8}};
        library.put(known);
        const Member above{star("s(A,B) :- hub(A), to(B,A), meno_instance(c1,B)", "B"), "second", 8};
        QVERIFY(Grouper({}, library, {}, {}).absorb(above).kind == DiscoveryStep::Kind::Found);
    }

    void doesNotProposeWhatWasRejected()
    {
        Library library = discovered(scene(carts(6, 4)));
        Concept rejected = library.concepts().at(0);
        rejected.verdict = Verdict::Rejected;
        library.put(rejected);
        const Library later = discovered(scene(carts(6, 4)), library);
        QCOMPARE(std::ranges::count_if(later.concepts(),
                                       [&](auto &c) { return equivalent(c.definitions[0], rejected.definitions[0]); }),
                 1);
    }

    void handlesFactsOfThreeArguments()
    {
        const Library library = discovered(scene(repeated("post(a#). post(b#). gate(g#). between(g#, a#, b#, 2).", 6)));
        QVERIFY(find(library, "c(G,A,B) :- gate(G), between(G,A,B,2), post(A), post(B)"));
    }

    void findsAStarOfManyLikeParts()
    {
        const std::string flower =
            "heart(h#). " +
            QString::fromStdString(repeated("petal(p#_@). has(h@, p#_@).", 19)).replace('@', '#').toStdString();
        const std::string facts = repeated(flower, 4);
        QCOMPARE(discovered(scene(facts)).concepts().at(0).definitions[0].objects.size(), 20);
    }

    void doesNotGeneraliseAValueThatSaysWhatAnObjectIs()
    {
        const Library library = discovered(scene(repeated("shape(a#, triangle). shape(b#, square). on(a#, b#).", 6) +
                                                 repeated("shape(c#, circle). shape(d#, oblong). on(c#, d#).", 5)));
        QCOMPARE(library.concepts().size(), 2);
    }

    void aColourThatVariesDoesNotSplitTheNextLevel()
    {
        const Library library =
            discovered(scene(carts(12, 4) + repeated("colour(b#, red).", 5) + repeated("colour(b#, blue).", 7, 6)));
        QCOMPARE(library.concepts().size(), 1);
    }

    void findsNothingWhereNothingRepeats() { QVERIFY(discovered(scene("a(x). b(y). r(x, y).")).concepts().empty()); }

    void groupsByNamesFirstAndByStructureSecond()
    {
        const Library library = libraryOf({definition("stool(S,A,B) :- seat(S), on(S,A), leg(A), on(S,B), leg(B)"),
                                           definition("lamp(A,B) :- shade(A), over(A,B), base(B)")});
        const auto groupOf = [&](const std::string &clause, const Thresholds &thresholds = {}) {
            const Concept *group = closestGroup(definition(clause), library, thresholds);
            return group ? group->name : "none";
        };
        QCOMPARE(groupOf("g(S,A,B,C,D,E) :- seat(S), on(S,A), leg(A), on(S,B), leg(B), on(S,C), leg(C), on(S,D), "
                         "leg(D), on(S,E), leg(E)"),
                 "stool");
        QCOMPARE(groupOf("g(A,B) :- lid(A), over(A,B), pot(B)"), "lamp");
        QCOMPARE(groupOf("g(A,B) :- lid(A), over(A,B), pot(B)", {.matchCost = 1}), "none");
    }
};

MENO_TEST(DiscoveryTest)
#include "discovery_test.moc"

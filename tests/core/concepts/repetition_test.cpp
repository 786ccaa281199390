#include "core/base/random.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/concept_import.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

namespace {

using Unit = std::set<std::string>; ///< An object, or the objects of a composite.
using Match = std::map<std::string, Unit>;

/// What docs/prolog-files.md says that a concept means, by trying every assignment.
class BruteForce
{
public:
    BruteForce(const Scene &scene, const Library &library) : m_facts(scene.facts.begin(), scene.facts.end())
    {
        for (const Term &fact : scene.facts) {
            for (const Term &arg : fact.args)
                m_objects.insert({arg.name});
        }
        for (const Concept &each : library.concepts())
            m_instances[each.name] = instancesOf(each);
    }

    QStringList lines() const
    {
        QStringList result;
        for (const auto &[name, instances] : m_instances) {
            for (const Unit &instance : instances)
                result << toQString(name + ": " + joined({instance.begin(), instance.end()}, " "));
        }
        result.sort();
        return result;
    }

private:
    std::set<Unit> instancesOf(const Concept &entry) const
    {
        std::vector<Unit> all;
        for (const Definition &each : entry.definitions)
            append(all, each.leastInChain > 0 ? chainsOf(each) : starsOf(each));
        const auto maximal = filtered(all, [&](const Unit &inner) {
            return std::ranges::none_of(
                all, [&](const Unit &outer) { return outer != inner && std::ranges::includes(outer, inner); });
        });
        return {maximal.begin(), maximal.end()};
    }

    /// A definition of fixed size is a star with no limbs.
    std::vector<Unit> starsOf(const Definition &definition) const
    {
        std::map<Match, std::vector<Match>> byCore;
        for (const Match &match : matchesOf(definition)) {
            Match core = match;
            for (const Definition::Limb &limb : definition.limbs)
                std::erase_if(core, [&](const auto &entry) { return contains(limb.objects, entry.first); });
            byCore[core].push_back(match);
        }
        std::vector<Unit> stars;
        for (const auto &entry : byCore) {
            const auto hasEnough = [&](const Definition::Limb &limb) {
                const auto counted = mapped(entry.second, [&](const Match &each) { return each.at(limb.objects[0]); });
                return std::ssize(std::set(counted.begin(), counted.end())) >= limb.least;
            };
            if (std::ranges::all_of(definition.limbs, hasEnough))
                stars.push_back(objectsIn(entry.second));
        }
        return stars;
    }

    std::vector<Unit> chainsOf(const Definition &definition) const
    {
        const std::vector<Match> links = matchesOf(definition);
        std::vector<Unit> chains;
        for (const Match &start : links) {
            std::set<Unit> units{start.begin()->second};
            std::vector<Match> chain;
            for (std::size_t known = 0; std::exchange(known, units.size()) != units.size();) {
                chain = filtered(links, [&](const Match &link) {
                    return units.contains(link.begin()->second) || units.contains(link.rbegin()->second);
                });
                for (const Match &link : chain)
                    units.insert({link.begin()->second, link.rbegin()->second});
            }
            if (std::ssize(units) >= definition.leastInChain)
                chains.push_back(objectsIn(chain));
        }
        return chains;
    }

    static Unit objectsIn(const std::vector<Match> &matches)
    {
        Unit objects;
        for (const Match &match : matches) {
            for (const auto &[name, unit] : match)
                objects.insert(unit.begin(), unit.end());
        }
        return objects;
    }

    std::vector<Match> matchesOf(const Definition &definition) const
    {
        std::vector<Match> matches{{}};
        for (const std::string &name : definition.objects) {
            std::vector<Match> longer;
            for (const Match &match : matches) {
                const Unit taken = objectsIn({match});
                for (const Unit &unit : unitsFor(variable(name), definition)) {
                    Match next = match;
                    next[name] = unit;
                    if (objectsIn({next}).size() == taken.size() + unit.size() && holdsSoFar(definition, next))
                        longer.push_back(next);
                }
            }
            matches = longer;
        }
        return matches;
    }

    const std::set<Unit> &unitsFor(const Term &object, const Definition &definition) const
    {
        for (const Term &literal : definition.clause.body) {
            if (isInstanceLiteral(literal) && literal.args[1] == object)
                return m_instances.at(literal.args[0].name);
        }
        return m_objects;
    }

    bool holdsSoFar(const Definition &definition, const Match &match) const
    {
        return std::ranges::all_of(definition.clause.body, [&](const Term &literal) {
            const auto isBound = [&](const Term &arg) { return match.contains(arg.name); };
            if (!std::ranges::all_of(literal.args, isBound))
                return true;
            const auto fits = [&](const Term &fact) {
                return fact.predicate() == literal.predicate() &&
                       std::ranges::equal(fact.args, literal.args, [&](const Term &object, const Term &arg) {
                           return match.at(arg.name).contains(object.name);
                       });
            };
            return std::ranges::any_of(m_facts, [&](const Term &fact) {
                return fact.name == literal.name &&
                       (fits(fact) || (definition.isSymmetric(literal) && fits(mirrored(fact))));
            });
        });
    }

    Terms m_facts;
    std::set<Unit> m_objects;
    std::map<std::string, std::set<Unit>> m_instances;
};

} // namespace

class RepetitionTest : public QObject
{
    Q_OBJECT

    /// A tree of two to four objects: of fixed size, a star, or a chain. Its parts may be instances of c1.
    static Definition randomDefinition(Random &random, const std::string &name)
    {
        const int shape = random.between(0, 3);
        const int size = shape == 0 ? 2 : random.between(2, 4);
        Definition result{{atom("c"), {}}, mapped(indices(size), variableName), {"near"}};
        const auto either = [&](const char *a, const char *b) { return random.between(0, 1) == 0 ? a : b; };
        for (const int index : indices(size)) {
            const Term object = variable(variableName(index));
            const bool composite = name != "c1" && random.between(0, 5) == 0;
            result.clause.body.push_back(composite ? instanceLiteral("c1", object)
                                                   : compound(either("p", "q"), {object}));
            if (index == 0)
                continue;
            const Term link =
                compound(either("on", "near"), {variable(variableName(random.between(0, index - 1))), object});
            result.clause.body.push_back(random.between(0, 1) == 0 ? link : mirrored(link));
        }
        result.leastInChain = shape == 0 ? random.between(2, 4) : 0;
        for (int index = random.between(1, size - 1); shape > 1 && index < size; ++index) {
            if (result.limbs.empty() || random.between(0, 1) == 0)
                result.limbs.push_back({{}, random.between(1, 3)});
            result.limbs.back().objects.push_back(variableName(index));
        }
        return tidied(name, result);
    }

    static Library randomLibrary(Random &random)
    {
        Library library;
        for (const char *name : {"c1", "c2", "c3", "c4", "c5", "c6"}) {
            const auto definitions = mapped(indices(random.between(0, 1) == 0 ? 1 : random.between(2, 3)),
                                            [&](int) { return randomDefinition(random, name); });
            library.put(library.draft(name, Origin::Discovered, definitions));
        }
        return library;
    }

    static std::string randomFacts(Random &random)
    {
        const auto object = [&] { return "o" + std::to_string(random.between(1, 14)); };
        std::string facts = repeated("p(o#).", 8) + repeated("q(o#).", 8, 7);
        for (const char *relation : {"on(", "near("}) {
            for (int count = random.between(8, 22); count > 0; --count)
                facts += relation + object() + "," + object() + ").\n";
        }
        return facts;
    }

    static Library readBack(const Library &library)
    {
        Library read;
        for (const Concept &each : readConcepts({"concepts.pl", exportConcepts(library)}, {}))
            read.put(each);
        return read;
    }

private Q_SLOTS:
    void bruteForceAndStockPrologAgreeOnStarsChainsAndAlternatives()
    {
        Random random(5);
        const Folder folder;
        qsizetype instances = 0;
        for (int trial = 0; trial < 15; ++trial) {
            const std::string facts = randomFacts(random);
            const Library library = randomLibrary(random);
            const QStringList expected = BruteForce(scene(facts), library).lines();
            QCOMPARE(instancesIn(scene(facts), library), expected);
            QCOMPARE(instancesIn(scene(facts), readBack(library)), expected);
            QCOMPARE(swiplInstances({folder.write("c.pl", exportConcepts(library)), folder.write("f.pl", facts)}),
                     expected);
            instances += expected.size();
        }
        QVERIFY(instances > 200);
    }

    void anExportIsReadBackAsItWas()
    {
        Random random(6);
        for (int trial = 0; trial < 60; ++trial) {
            const Library library = randomLibrary(random);
            const Library read = readBack(library);
            QCOMPARE(read.concepts().size(), library.concepts().size());
            for (const Concept &original : library.concepts()) {
                const Concept &copy = *read.named(original.name);
                QCOMPARE(copy.level, original.level);
                QCOMPARE(copy.definitions.size(), original.definitions.size());
                for (const int index : indices(copy.definitions.size())) {
                    const Definition &before = original.definitions[index];
                    const Definition &after = copy.definitions[index];
                    QCOMPARE(text(after.clause.head), text(before.clause.head));
                    QCOMPARE(text(repeatsOf(after)), text(repeatsOf(before)));
                    QVERIFY(std::ranges::is_permutation(after.clause.body, before.clause.body));
                }
            }
        }
    }

    void aHubOfTheSameKindAsItsLimbsKeepsThemAll()
    {
        Definition star = definition("star(A,B) :- p(A), near(A,B), p(B)", {"near"});
        star.limbs = {{{"B"}, 3}};
        QCOMPARE(instancesIn(scene("p(a). p(m). p(y). p(z). near(m,a). near(m,y). near(z,m)."), libraryOf({star})),
                 QStringList{"star: a m y z"});
    }

    void aConstraintOnALimbHoldsOfEachCopy()
    {
        Definition table = definition("table(T,L) :- top(T), on(T,L), height(L,H), H >= 40");
        table.limbs = {{{"L"}, 2}};
        const Library library = libraryOf({table});
        const std::string facts = "top(t). top(u). on(t,a). on(t,b). on(t,c). on(u,d). on(u,e). "
                                  "height(a,40). height(b,45). height(c,9). height(d,50). height(e,tall).";
        const QStringList expected{"table: a b t"};
        QCOMPARE(instancesIn(scene(facts), library), expected);
        QCOMPARE(instancesIn(scene(facts), readBack(library)), expected);
        const Folder folder;
        QCOMPARE(swiplInstances({folder.write("c.pl", exportConcepts(library)), folder.write("f.pl", facts)}),
                 expected);
    }
};

MENO_TEST(RepetitionTest)
#include "repetition_test.moc"

#include "core/base/random.h"
#include "core/concepts/lattice.h"
#include "core/formats/concept_export.h"
#include "core/repair/model_inference.h"
#include "core/repair/oracle.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

namespace meno::test {
namespace {

using repair::Definitions;

enum class Corruption : std::uint8_t { LiteralLost, LiteralAdded, LiteralChanged, Reversed, ClauseLost, ClauseAdded };
constexpr int corruptionCount = 6;

/// Six random concepts on three levels, and random scenes for them.
class Hierarchy
{
public:
    explicit Hierarchy(int seed) : m_random(seed) {}
    virtual ~Hierarchy() = default;

    Library library(Origin origin)
    {
        Library result;
        for (const int number : indices(6)) {
            Definitions definitions{clauseFor(number)};
            if (pick(3) == 0)
                definitions.push_back(clauseFor(number));
            result.put(result.draft(nameOf(number), origin, definitions));
        }
        return result;
    }

    virtual Terms facts(const Library &truth) = 0;

    /// Nothing if the clause does not lend itself to that corruption.
    std::optional<Concept> corrupted(Concept entry, Corruption kind)
    {
        const int index = pick(entry.definitions.size());
        Terms &body = entry.definitions[index].clause.body;
        const int at = pick(body.size());
        const Term literal = body[at];
        const bool isProperty = literal.arity() == 1 || literal.name == "colour" || isTest(literal);
        const bool isRelation = literal.name.starts_with('r');
        const Concept before = entry;
        if (kind == Corruption::LiteralLost && isProperty && body.size() > 2)
            body.erase(body.begin() + at);
        if (kind == Corruption::LiteralAdded && (isRelation || literal.arity() == 1))
            body.push_back(property(literal.args.back()));
        if (kind == Corruption::LiteralChanged)
            body[at] = changed(literal, entry.id - 1);
        if (kind == Corruption::Reversed && isRelation)
            body[at] = mirrored(literal);
        if (kind == Corruption::ClauseLost && entry.definitions.size() > 1)
            entry.definitions.erase(entry.definitions.begin() + index);
        if (kind == Corruption::ClauseAdded)
            entry.definitions.push_back(clauseFor(entry.id - 1));
        return entry == before ? std::nullopt : std::optional(entry);
    }

    int pick(std::size_t count) { return m_random.between(0, static_cast<int>(count) - 1); }

protected:
    virtual Definition clauseFor(int number) = 0;
    virtual Term property(const Term &object) = 0;

    static std::string nameOf(int number) { return "c" + std::to_string(number + 1); }
    std::string oneOf(const std::string &stem, int count) { return stem + std::to_string(pick(count) + 1); }
    /// One from the level below.
    std::string partFor(int number) { return nameOf(number == 5 ? 3 + pick(2) : pick(3)); }

    Term changed(Term literal, int number)
    {
        if (isInstanceLiteral(literal))
            literal.args[0].name = partFor(number);
        else if (literal.name == "colour")
            literal.args[1].name = oneOf("hue", 3);
        else if (isTest(literal))
            literal.args[1] = integer(2 + pick(6));
        else if (literal.name.starts_with('c'))
            literal.name = partFor(number);
        else if (literal.name != "size")
            literal.name = oneOf(literal.name.substr(0, 1), literal.arity() == 1 ? 6 : 3);
        return literal;
    }

private:
    Random m_random;
};

/// Plain Prolog over random graphs.
class RuleHierarchy : public Hierarchy
{
public:
    using Hierarchy::Hierarchy;

    Terms facts(const Library & /*truth*/) override
    {
        constexpr int objects = 60;
        Terms all;
        for (const int number : indices(objects)) {
            const Term object = atom("o" + std::to_string(number + 1));
            all.push_back(compound("colour", {object, atom(oneOf("hue", 3))}));
            all.push_back(compound("size", {object, integer(1 + pick(9))}));
            for (int draw = 0; draw < 5; ++draw) {
                all.push_back(compound(oneOf("p", 6), {object}));
                all.push_back(compound(oneOf("r", 3), {object, atom(oneOf("o", objects))}));
            }
        }
        sortUnique(all);
        return all;
    }

private:
    Definition clauseFor(int number) override
    {
        const Term x = variable("X");
        const Term y = variable("Y");
        Terms body{compound(oneOf("p", 6), {x})};
        if (number >= 3) {
            append(body, Terms{compound(oneOf("r", 3), {x, y}), compound(partFor(number), {y})});
            if (pick(2) == 0)
                body[0] = compound(nameOf(pick(3)), {x});
        } else if (const int shape = pick(3); shape == 0) {
            append(body, goals("size(X,S), S >= " + std::to_string(3 + pick(4))));
        } else if (shape == 1) {
            append(body, Terms{compound(oneOf("r", 3), {x, y}), property(y)});
        } else {
            append(body, Terms{property(x), compound(oneOf("p", 6), {x})});
        }
        return {{compound(nameOf(number), {x}), body}, {}};
    }

    Term property(const Term &object) override
    {
        return pick(4) == 0 ? compound("colour", {object, atom(oneOf("hue", 3))}) : compound(oneOf("p", 6), {object});
    }
};

/// Things made of parts, as discovery finds them, in scenes of copies of which many have one fact wrong.
class PatternHierarchy : public Hierarchy
{
public:
    using Hierarchy::Hierarchy;

    Terms facts(const Library &truth) override
    {
        Terms all;
        for (const Concept &each : truth.concepts()) {
            for (int copy = 0; copy < (each.level == 1 ? 6 : 14); ++copy)
                build(each, truth, all);
        }
        sortUnique(all);
        return all;
    }

private:
    Definition clauseFor(int number) override
    {
        Definition result{.objects = {"A", "B", "C"}};
        Terms &body = result.clause.body;
        for (const int index : indices(3)) {
            const Term object = variable(result.objects[index]);
            const bool isComposite = number >= 3 && index < 2;
            body.push_back(isComposite ? instanceLiteral(partFor(index == 0 ? number : 3), object)
                                       : compound(oneOf("t", 6), {object}));
            if (index > 0)
                body.push_back(compound(oneOf("r", 3), {variable(result.objects[pick(index)]), object}));
        }
        if (pick(2) == 0)
            body.push_back(property(variable("C")));
        return tidied(nameOf(number), result);
    }

    Term property(const Term &object) override { return compound("colour", {object, atom(oneOf("hue", 3))}); }

    /// Returns one of the copy's own objects.
    Term build(const Concept &entry, const Library &truth, Terms &all)
    {
        const Definition &definition = entry.definitions[pick(entry.definitions.size())];
        Substitution objects;
        for (const Term &literal : filtered(definition.clause.body, isInstanceLiteral))
            objects[literal.args[1].name] = build(*truth.named(literal.args[0].name), truth, all);
        Terms own;
        for (const std::string &name : definition.objects) {
            if (!objects.contains(name))
                own.push_back(objects[name] = atom("o" + std::to_string(++m_count)));
        }
        Terms said = substituted(filtered(definition.clause.body, std::not_fn(isInstanceLiteral)), objects);
        for (const Term &object : own) {
            if (std::ranges::none_of(said,
                                     [&](const Term &each) { return each.name == "colour" && each.args[0] == object; }))
                said.push_back(property(object));
        }
        if (Term &flaw = said[pick(said.size())]; pick(4) == 0)
            flaw = flaw.name.starts_with('r') && pick(2) == 0 ? mirrored(flaw) : changed(flaw, 0);
        append(all, said);
        return own[pick(own.size())];
    }

    int m_count = 0;
};

std::string programOf(const Library &library)
{
    if (!library.concepts().front().isPlainProlog())
        return exportConcepts(library);
    std::string program;
    for (const Concept &each : library.concepts()) {
        for (const Definition &definition : each.definitions)
            program += listing(definition.clause);
    }
    return program +
           "concept_instance(C, [X]) :- member(C, [c1,c2,c3,c4,c5,c6]), setof(Y, call(C, Y), Ys), member(X, Ys).\n";
}

struct Result
{
    bool isFound;
    bool isRepaired;
    std::size_t marks;
};

/// Nothing if the corruption does not show in the top concept.
std::optional<Result> runOf(int seed, bool isPlain, Corruption kind)
{
    const std::unique_ptr<Hierarchy> hierarchy =
        isPlain ? std::unique_ptr<Hierarchy>(new RuleHierarchy(seed)) : std::make_unique<PatternHierarchy>(seed);
    const Library truth = hierarchy->library(isPlain ? Origin::Written : Origin::Discovered);
    const Concept &victim = truth.concepts()[hierarchy->pick(6)];
    const std::optional<Concept> corrupted = hierarchy->corrupted(victim, kind);
    if (!corrupted || (victim.id != 6 && !contains(partsWithin(truth.concepts().back(), truth), &victim)))
        return std::nullopt;
    Library broken = truth;
    broken.put(*corrupted);

    repair::Situations seen;
    const auto addScene = [&] {
        const Scene scene{.facts = hierarchy->facts(truth)};
        seen.emplace(seen.size(), std::make_shared<repair::Situation>(scene, prolog::Trust::Sandboxed));
    };
    addScene();
    const std::optional<repair::Claim> mistake = repair::Oracle(truth, seen).mistakeOf(broken, {});
    if (!mistake || mistake->conceptId != 6)
        return std::nullopt;
    addScene();
    addScene();
    repair::Oracle teacher(truth, seen);
    repair::Repair repair(broken, seen, {*mistake});
    consult(teacher, repair, true);

    const repair::Outcome &outcome = repair.outcome();
    Library expected = outcome.library;
    expected.put(*corrupted);
    const Definitions &mended = outcome.library.withId(victim.id)->definitions;
    const auto isAsDue = [&](const Definition &each) {
        return contains(mended, each) == contains(victim.definitions, each);
    };
    const bool isFound = expected == broken && std::ranges::all_of(corrupted->definitions, isAsDue);

    const Folder folder;
    const auto asFact = [](const Term &fact) { return text(fact) + ".\n"; };
    const QString unseen = folder.write("unseen.pl", joined(mapped(hierarchy->facts(truth), asFact), ""));
    const QStringList due = swiplInstances({folder.write("truth.pl", programOf(truth)), unseen});
    const bool isRepaired = !due.isEmpty() && outcome.unresolved.empty() &&
                            due == swiplInstances({folder.write("repaired.pl", programOf(outcome.library)), unseen});
    if (!isFound || !isRepaired) {
        for (const Rewriting::Step &step : outcome.steps)
            qInfo("%s %s", step.says.english().c_str(), step.after.empty() ? "" : text(step.after[0]).c_str());
        qInfo("seed %d, found %d, repaired %d\n%s\nbroken as\n%s\nrepaired as\n%s", seed, isFound, isRepaired,
              victim.clauseText().c_str(), corrupted->clauseText().c_str(),
              outcome.library.withId(victim.id)->clauseText().c_str());
    }
    return Result{isFound, isRepaired, repair.marks().size()};
}

} // namespace

class CorruptionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void findsAndRepairsTheCorruptedClause_data()
    {
        QTest::addColumn<bool>("isPlain");
        QTest::newRow("rules") << true;
        QTest::newRow("patterns") << false;
    }

    /// MENO_RUNS and MENO_SEED make it an experiment.
    void findsAndRepairsTheCorruptedClause()
    {
        QFETCH(bool, isPlain);
        const int runs = qEnvironmentVariableIsSet("MENO_RUNS") ? qEnvironmentVariableIntValue("MENO_RUNS") : 12;
        int seed = qEnvironmentVariableIntValue("MENO_SEED");
        std::vector<Result> results;
        while (std::ssize(results) < runs) {
            if (const auto result = runOf(++seed, isPlain, Corruption(results.size() % corruptionCount)))
                results.push_back(*result);
        }
        const auto both =
            std::ranges::count_if(results, [](const Result &each) { return each.isFound && each.isRepaired; });
        std::ranges::sort(results, {}, &Result::marks);
        qInfo("Of %d runs, found in %td, repaired in %td, both in %td. Marks: median %zu, most %zu.", runs,
              std::ranges::count_if(results, &Result::isFound), std::ranges::count_if(results, &Result::isRepaired),
              both, results[runs / 2].marks, results.back().marks);
        QVERIFY(both * 100 >= runs * 95L);
    }
};

MENO_TEST(CorruptionTest)

} // namespace meno::test

#include "corruption_test.moc"

#include "core/explain/repair_wording.h"
#include "core/explain/sentence.h"
#include "core/formats/concept_export.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class PatternRepairTest : public QObject
{
    Q_OBJECT

    /// `name(objects…)`, in the only scene.
    static repair::Claim claim(const Library &library, const std::string &example, bool belongs)
    {
        Term named = term(example);
        const Concept &known = *library.named(named.name);
        sortUnique(named.args);
        return {known.id, 0, known.isPlainProlog() ? named : list(named.args), belongs};
    }

    static repair::Repair repairOf(const Library &library, const std::string &facts, const repair::Claims &marks)
    {
        return {library, {{0, std::make_shared<repair::Situation>(scene(facts), prolog::Trust::Sandboxed)}}, marks};
    }

    /// Also checks that stock Prolog agrees with the marks.
    static repair::Outcome outcomeOf(const Library &library, const std::string &facts, const repair::Claims &marks)
    {
        repair::Repair repair = repairOf(library, facts, marks);
        repair.askNoMore();
        repair.nextQuestion();
        const Folder folder;
        const Library &result = repair.outcome().library;
        const QStringList found =
            swiplInstances({folder.write("c.pl", exportConcepts(result)), folder.write("f.pl", facts)});
        for (const repair::Claim &mark : marks) {
            const bool isRight = found.contains(QString::fromStdString(textOf(mark, result))) == mark.belongs;
            [&] { QCOMPARE(isRight, !contains(repair.outcome().unresolved, mark)); }();
        }
        return repair.outcome();
    }

    static QString changesIn(const repair::Outcome &outcome)
    {
        return outcome.amendments.empty() ? QString()
                                          : RepairWording(outcome.library).changesOf(outcome.amendments[0]).join(' ');
    }

    static std::string tableWith(int legs, int number)
    {
        const std::string top = "t" + std::to_string(number);
        return "top(" + top + ").\n" + repeated("leg(" + top + "_#). on(" + top + "," + top + "_#).\n", legs);
    }

    static Library star(int least)
    {
        Definition table = definition("table(A,B) :- top(A), on(A,B), leg(B).");
        table.limbs = {{{"B"}, least}};
        return libraryOf({table});
    }

private Q_SLOTS:
    void changesTheCountOfAStar()
    {
        const std::string facts = tableWith(2, 1) + tableWith(3, 2) + tableWith(4, 3);
        const auto fewer = outcomeOf(star(2), facts, {claim(star(2), "table(t1,t1_1,t1_2)", false)});
        QCOMPARE(fewer.library.concepts()[0].definitions, star(3).concepts()[0].definitions);
        const auto more = outcomeOf(star(4), facts, {claim(star(4), "table(t2,t2_1,t2_2,t2_3)", true)});
        QCOMPARE(more.library.concepts()[0].definitions, star(3).concepts()[0].definitions);
    }

    void changesTheLengthOfAChain()
    {
        Definition row = definition("row(A,B) :- room(A), next(A,B), room(B).");
        row.leastInChain = 2;
        const Library library = libraryOf({row});
        const auto outcome = outcomeOf(library, repeated("room(r#). ", 5) + "next(r1,r2). next(r3,r4). next(r4,r5).",
                                       {claim(library, "row(r1,r2)", false)});
        QCOMPARE(outcome.library.concepts()[0].definitions[0].leastInChain, 3);
    }

    void keepsTheWholeOnesWhenADamagedCopyIsTakenIn()
    {
        const Library library = libraryOf({unrolled(star(4).concepts()[0].definitions[0])});
        const std::string facts = tableWith(3, 1) + tableWith(4, 2) + tableWith(4, 3);
        const auto outcome = outcomeOf(library, facts, {claim(library, "table(t1,t1_1,t1_2,t1_3)", true)});
        QCOMPARE(instancesIn(scene(facts), outcome.library).size(), 3);
        QVERIFY2(changesIn(outcome).contains("new way"), qPrintable(changesIn(outcome)));
    }

    void asksTheSameOfAllTwins()
    {
        const Library library = libraryOf({unrolled(star(2).concepts()[0].definitions[0])});
        const std::string facts = tableWith(2, 1) + tableWith(2, 2) + tableWith(2, 3) + "broken(t1_2).";
        const auto outcome = outcomeOf(library, facts, {claim(library, "table(t1,t1_1,t1_2)", false)});
        QCOMPARE(instancesIn(scene(facts), outcome.library).size(), 2);
        QCOMPARE(changesIn(outcome), "It now asks that leg 1 is not broken and leg 2 is not broken.");
        QVERIFY(sentenceFor(outcome.library.concepts()[0]).endsWith("Leg 2 is not broken."));
    }

    void boundsAValueOfATaughtConcept()
    {
        Library library;
        const Clause clause = prolog::readClause("tower(S) :- contains(S,A), block(A), height(A,H).");
        library.put(library.draft("tower", Origin::Taught, {{clause, {"S", "A"}}}));
        const std::string facts = repeated("contains(s#,b#). block(b#). height(b#,#). thing(s#).\n", 5);
        const auto outcome =
            outcomeOf(library, facts, {claim(library, "tower(s2,b2)", false), claim(library, "tower(s1,b1)", false)});
        QCOMPARE(outcome.library.concepts()[0].clauseText(),
                 "tower(S) :- contains(S,A), block(A), height(A,H), H > 2.");
    }

    void saysSoWhenNothingTellsThemApart()
    {
        const repair::Claims marks{claim(star(2), "table(t1,t1_1,t1_2)", false),
                                   claim(star(2), "table(t2,t2_1,t2_2)", true)};
        const auto outcome = outcomeOf(star(2), tableWith(2, 1) + tableWith(2, 2), marks);
        QCOMPARE(outcome.unresolved, repair::Claims{marks[0]});
        QVERIFY(outcome.library == star(2));
    }

    void goesFromALearnedRuleIntoADiscoveredPart()
    {
        Library library = star(2);
        const Clause rule = prolog::readClause("laid(X) :- cloth(C), over(C,X), meno_instance(table,X).");
        library.put(library.draft("laid", Origin::Learned, {{rule, {}}}));
        const std::string facts = tableWith(2, 1) + tableWith(3, 2) + "cloth(c1). over(c1,t1). cloth(c2). over(c2,t2).";
        repair::Repair repair = repairOf(library, facts, {claim(library, "laid(t1)", false)});
        QCOMPARE(textOf(repair.nextQuestion().value().subject, library), "table: t1 t1_1 t1_2");
        repair.answer(false);
        QVERIFY(!repair.nextQuestion());
        QCOMPARE(repair.outcome().library.concepts()[0].definitions[0].limbs[0].least, 3);
    }
};

MENO_TEST(PatternRepairTest)

#include "pattern_repair_test.moc"

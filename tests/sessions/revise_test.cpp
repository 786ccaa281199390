#include "core/concepts/shapes.h"
#include "core/logic/lowering.h"
#include "sessions/comparison.h"
#include "sessions/library_commands.h"
#include "sessions/revise_commands.h"
#include "sessions/rule_commands.h"
#include "sessions/scene_commands.h"
#include "tests/support/workshop.h"

using namespace meno;
using namespace meno::test;

namespace {

constexpr const char *pets = "dog(rex). fluffy(rex). cat(tom). fluffy(tom). dog(spike). fluffy(rug). hamster(ham). "
                             "fluffy(ham).";
constexpr const char *petRules = "pet(X) :- dog(X). pet(X) :- cat(X). pet(X) :- hamster(X). "
                                 "cuddly(X) :- fluffy(X), dog(X). cuddly(X) :- fluffy(X), cat(X). "
                                 "prize(X) :- cuddly(X). ";

void fill(Session &session, const std::string &facts, const std::string &rules)
{
    addScene(session, readInput({"scene.pl", facts}));
    importLibraries(session, {{"rules.pl", rules}});
}

struct Trial
{
    Trial(const State &state, Operation operation, const std::vector<std::string> &names)
        : proposal(
              reviseIn(state, {operation,
                               mapped(names, [&](const std::string &name) { return conceptNamed(state, name, {}); })})),
          after(stateAfter(state, proposal.change)), comparison(compared(state, after))
    {}

    std::vector<std::string> gainsOf(const std::string &name) const
    {
        const auto entry = std::ranges::find(comparison.concepts, name, &LibraryComparison::Entry::name);
        return mapped(entry->gained, [](const auto &each) { return text(each.objects); });
    }

    Proposal proposal;
    State after;
    LibraryComparison comparison;
};

using Texts = std::vector<std::string>;

} // namespace

class ReviseTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void generalisesWithAndWithoutTheLibrary()
    {
        Session session;
        fill(session, pets, petRules);
        const Trial plain(session.state(), Operation::Lgg, {"cuddly"});
        QCOMPARE(plain.gainsOf("cuddly"), (Texts{"ham", "rug"}));
        QCOMPARE(plain.gainsOf("prize"), (Texts{"ham", "rug"}));
        const Trial relative(session.state(), Operation::Rlgg, {"cuddly"});
        QCOMPARE(relative.gainsOf("cuddly"), Texts{"ham"});
        QCOMPARE(relative.after.library.named("prize")->level, 3);
    }

    void saysWhichOfTwoIsMoreGeneral()
    {
        Session session;
        fill(session, pets, petRules + std::string("soft_pet(X) :- pet(X), fluffy(X)."));
        const Proposal proposal = Trial(session.state(), Operation::Subsumes, {"soft_pet", "cuddly"}).proposal;
        QVERIFY(!proposal.hasEffect());
        QCOMPARE(
            mapped(proposal.steps, [](const auto &step) { return step.says.english(); }),
            (Texts{"soft_pet is at least as general as cuddly.", "cuddly is not found to be as general as soft_pet."}));
    }

    void namesWhatItInventsAndKeepsItInTheSession()
    {
        const Folder folder;
        const std::string path = folder.filePath("pets.meno").toStdString();
        Library kept;
        {
            Session session(path);
            fill(session, pets, petRules);
            const Trial trial(session.state(), Operation::Intra, {"cuddly"});
            QCOMPARE(trial.proposal.invented.size(), 1U);
            QVERIFY(!trial.comparison.changesInstances());
            QVERIFY(errorFrom([&] { named(trial.proposal, session.state(), {"dog"}); }).contains("already use"));
            session.commit(named(trial.proposal, session.state(), {"furry kind"}).change);
            kept = session.state().library;
        }
        const Session reopened(path);
        QVERIFY(reopened.state().library == kept);
        QCOMPARE(kept.named("cuddly")->clauseText(), std::string("cuddly(X) :- fluffy(X), 'furry kind'(X)."));
    }

    void foldsAShapeOnlyIfItHasEveryPart()
    {
        const Concept table{.name = "table",
                            .definitions = {definition("t(A,B,C) :- top(A), on(A,B), leg(B), on(A,C), leg(C)")}};
        QVERIFY(!folded(definition("w(A,B,L) :- top(A), on(A,B), leg(B), upon(L,A), lamp(L)"), table, {}));
        const Definition whole =
            definition("w(A,B,C,L) :- top(A), on(A,B), leg(B), on(A,C), leg(C), upon(L,A), lamp(L)");
        QVERIFY(
            equivalent(*folded(whole, table, {}), definition("w(T,L) :- meno_instance(table,T), upon(L,T), lamp(L)")));
        QVERIFY(!folded(whole, table, {"A"}));
    }

    void simplifiesShapesOnlyWhereTheInstancesStay()
    {
        const std::vector<Definition> shapes{
            definition("stool(A,B,C) :- top(A), on(A,B), leg(B), on(A,C), leg(C)"),
            definition("lit(A,B,C,L) :- top(A), on(A,B), leg(B), on(A,C), leg(C), upon(L,A), lamp(L)")};
        const std::string stools = repeated("top(t#). on(t#,a#). on(t#,b#). leg(a#). leg(b#). lamp(l#).", 2);
        for (const bool hasLampOnALeg : {false, true}) {
            Session session;
            addScene(session,
                     readInput({"scene.pl", stools + "upon(l1,t1). " + (hasLampOnALeg ? "upon(l2,a2)." : "")}));
            session.commit({.kind = Change::Kind::Library, .concepts = libraryOf(shapes).concepts()});
            const Trial simplified(session.state(), Operation::Compact, {});
            QCOMPARE(simplified.proposal.hasEffect(), !hasLampOnALeg);
            QVERIFY(!simplified.comparison.changesInstances());
            QCOMPARE(Trial(session.state(), Operation::Absorb, {"lit"}).gainsOf("lit"),
                     hasLampOnALeg ? Texts{"a2, b2, l2, t2"} : Texts());
        }
    }

    void generalisesShapesWithoutLosingLegs()
    {
        const auto shared = sharedBy(
            {definition("a(A,B,C,D) :- top(A), hue(A,red), on(A,B), leg(B), on(A,C), leg(C), on(A,D), leg(D)"),
             definition("b(A,B,C,K) :- back(K), on(K,A), top(A), hue(A,tan), on(A,B), leg(B), on(A,C), leg(C)")});
        QVERIFY(equivalent(*shared, definition("c(A,B,C) :- top(A), hue(A,H), on(A,B), leg(B), on(A,C), leg(C)")));
    }

    void recognisesThroughTheHierarchy()
    {
        const Folder folder;
        const Session session(workshopSession(folder).toStdString());
        const Proposal proposal = Trial(session.state(), Operation::Recognise, {"lit"}).proposal;
        QCOMPARE(mapped(proposal.steps, [](const auto &step) { return step.says.arguments.front(); }),
                 (Texts{"four", "lamp", "lit"}));
        QCOMPARE(proposal.change.instances.front().objects, (Texts{"d1", "e1", "f1", "g1", "m1", "s1", "u1"}));
        QVERIFY(errorFrom([&] { Trial(session.state(), Operation::Saturate, {"lit"}); }).contains("works on rules"));
    }

    void comparesALearnedTheoryOnItsTask()
    {
        const Folder folder;
        folder.write("flies.f", "flies(a). flies(b). flies(c). flies(d).");
        folder.write("flies.n", "flies(e). flies(f).");
        const QString task = folder.write("flies.b", "bird(a). bird(b). bat(c). bat(d). cat(e). cat(f).");
        Session session;
        const RevisionId id = addTask(session, readTaskInput(task.toStdString()));
        session.commit(learnIn(session.state(), id, {}, prolog::Trust::Sandboxed));
        const Trial trial(session.state(), Operation::Lgg, {"flies"});
        const LibraryComparison::Entry &entry = trial.comparison.concepts.front();
        QCOMPARE(entry.kept, 4);
        QCOMPARE(mapped(entry.gained, [](const auto &each) { return each.description().english(); }),
                 (Texts{"e in flies, which is not one", "f in flies, which is not one"}));
    }
};

MENO_TEST(ReviseTest)
#include "revise_test.moc"

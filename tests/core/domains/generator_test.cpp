#include "core/domains/generator.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

namespace {

/// What each label means, written from the manual and not from the generators: `truly(Label, Objects)`.
constexpr const char *meanings = R"(
is_a(Type, X) :- fact(Type, X).
corner(Angle, A, B) :- member(Kind, [angcx, angcc]), atom_concat(Kind, Angle, Name), fact(Name, A, B).
link(touch, A, B) :- !, fact(touches, A, B).
link(Angle, A, B) :- corner(Angle, A, B).

ring([Type-Link|Rest], Objects) :- is_a(Type, First), walk(Rest, Link, [First], First, Objects).
walk([], Link, [Last|Seen], First, [Last|Seen]) :- link(Link, Last, First).
walk([Type-Next|Rest], Link, [Last|Seen], First, Objects) :-
    link(Link, Last, X), is_a(Type, X), \+ memberchk(X, [Last|Seen]), walk(Rest, Next, [X,Last|Seen], First, Objects).
times(N, X, List) :- length(List, N), maplist(=(X), List).

under(Body, Type, Parts) :- findall(P, (fact(on, Body, P), is_a(Type, P)), Parts).
upon(Body, Type, Parts) :- findall(P, (fact(on, P, Body), is_a(Type, P)), Parts).
joined(First, Relation, Second, Objects) :-
    truly(First, As), member(A, As), fact(Relation, A, B), truly(Second, Bs), memberchk(B, Bs), append(As, Bs, Objects).

room(Walls, Objects) :- times(Walls, wall-touch, Sides), ring([door-touch|Sides], Objects), \+ has_chord(Objects).
has_chord(Ring) :- member(A, Ring), findall(B, (member(B, Ring), fact(touches, A, B)), [_,_,_|_]).
:- table truly/2.
grown(Row, Whole) :-
    member(A, Row), fact(touches, A, B), \+ memberchk(B, Row), truly(room, Room), memberchk(B, Room), !,
    append(Row, Room, Longer), grown(Longer, Whole).
grown(Row, Row).

truly(Label, Sorted) :- meaning(Label, Objects), sort(Objects, Sorted).
meaning(Label, Objects) :-
    member(Label-N, [triangle-3, rectangle-4, pentagon-5, hexagon-6]),
    Angle is 180 - 360 // N, times(N, line-Angle, Sides), ring(Sides, Objects).
meaning(l_shape, Objects) :- times(5, line-90, Sides), ring([line-270|Sides], Objects).
meaning(sector, Objects) :- ring([line-90, line-45, curve-45], Objects).
meaning(table, [Top|Legs]) :- is_a(flat_board, Top), under(Top, leg, Legs), Legs = [_,_,_|_].
meaning(footstool, [Rest|Legs]) :- is_a(footrest, Rest), under(Rest, leg, Legs), length(Legs, 4).
meaning(chair, [Seat,Back|Legs]) :- is_a(seat, Seat), upon(Seat, back, [Back]), under(Seat, leg, Legs), length(Legs, 4).
meaning(armchair, [A,B|Chair]) :- truly(chair, Chair), member(Seat, Chair), upon(Seat, arm_support, [A,B]).
meaning(lamp, [Base,Shade]) :- is_a(light_bulb_base, Base), upon(Base, lampshade, [Shade]).
meaning(lamp_on_table, Objects) :- joined(lamp, on, table, Objects).
meaning(chair_in_front_of_table, Objects) :- joined(chair, in_front_of, table, Objects).
meaning(room, Objects) :- room(5, Objects).
meaning(l_shaped_room, Objects) :- room(7, Objects).
meaning(row_of_rooms, Row) :- truly(room, Room), grown(Room, Row), Row \== Room.
)";

} // namespace

class GeneratorTest : public QObject
{
    Q_OBJECT

    static std::set<std::size_t> sizesOf(const std::string &domain, const std::string &label, bool unseen)
    {
        std::set<std::size_t> sizes;
        for (const auto &each : generateScene(*domainNamed(domain), {.size = 1500, .unseenSizes = unseen}).truth) {
            if (each.label == label)
                sizes.insert(each.objects.size());
        }
        return sizes;
    }

private Q_SLOTS:
    void labelsJustTheWholeInstancesThatStockPrologFinds_data()
    {
        QTest::addColumn<QString>("domain");
        QTest::addColumn<double>("noise");
        for (const Domain &domain : domains()) {
            for (const double noise : {0.0, 0.3})
                QTest::addRow("%s, noise %g", domain.name.c_str(), noise)
                    << QString::fromStdString(domain.name) << noise;
        }
    }

    void labelsJustTheWholeInstancesThatStockPrologFinds()
    {
        QFETCH(const QString, domain);
        QFETCH(const double, noise);
        const auto [scene, truth] = generateScene(*domainNamed(domain.toStdString()), {.size = 900, .noise = noise});
        std::string program = ":- discontiguous fact/2, fact/3.\n";
        for (Term fact : scene.closedFacts()) {
            fact.args.insert(fact.args.begin(), atom(fact.name));
            program.append(text(compound("fact", fact.args))).append(".\n");
        }
        QStringList labelled;
        for (const LabelledInstance &each : filtered(truth, std::not_fn(&LabelledInstance::damaged)))
            labelled << QString::fromStdString(each.label + "-[" + joined(mapped(each.objects, plainText), ",") + ']');

        const Folder folder;
        const QStringList found =
            swipl({folder.write("scene.pl", program + meanings)}, "forall(truly(L, Os), format('~w-~w~n', [L, Os]))");
        QCOMPARE(
            filtered(std::vector(found.begin(), found.end()), [&](auto &each) { return !labelled.contains(each); }),
            std::vector<QString>());
        QCOMPARE(found.size(), labelled.size());
    }

    void dependsOnNothingButItsSettings()
    {
        for (const Domain &domain : domains()) {
            const LabelledScene first = generateScene(domain, {.seed = 5, .noise = 0.2});
            const LabelledScene again = generateScene(domain, {.seed = 5, .noise = 0.2});
            QCOMPARE(again.scene, first.scene);
            QCOMPARE(again.truth, first.truth);
            QVERIFY(generateScene(domain, {.seed = 6, .noise = 0.2}).scene.outlines != first.scene.outlines);
        }
    }

    void exceedsTheSizeByAtMostOneGroup()
    {
        for (const Domain &domain : domains()) {
            for (const int size : {1, 40, 700}) {
                const auto objects = std::ssize(generateScene(domain, {.size = size}).scene.outlines);
                QVERIFY(objects >= size && objects < size + 50);
            }
        }
    }

    void damagesAboutTheShareThatIsAskedFor()
    {
        for (const auto &[domain, label] :
             {std::pair("polygons", "hexagon"), {"furniture", "footstool"}, {"floors", "room"}}) {
            for (const double noise : {0.0, 0.3, 1.0}) {
                auto truth = generateScene(*domainNamed(domain), {.size = 8000, .noise = noise}).truth;
                std::erase_if(truth, [wanted = label](const auto &each) { return each.label != wanted; });
                const auto damaged = static_cast<double>(std::ranges::count(truth, true, &LabelledInstance::damaged));
                QVERIFY(std::abs(damaged / static_cast<double>(truth.size()) - noise) <= noise * (1 - noise) / 3);
            }
        }
    }

    void keepsUnseenSizesOutOfOtherScenes()
    {
        using Sizes = std::set<std::size_t>;
        QCOMPARE(sizesOf("furniture", "table", false), Sizes({4, 5, 7}));
        QCOMPARE(sizesOf("furniture", "table", true), Sizes({6, 8, 9, 10, 11}));
        QCOMPARE(sizesOf("floors", "row_of_rooms", false), Sizes({12, 18, 24}));
        QCOMPARE(sizesOf("floors", "row_of_rooms", true), Sizes({30, 36, 42, 48, 54}));
    }

    void givesWhatItHasWhenStopped()
    {
        std::stop_source source;
        const Work work{source.get_token(), [&](const Message &, double) { source.request_stop(); }};
        const LabelledScene stopped = generateScene(floorsDomain(), {.size = 1'000'000}, work);
        QVERIFY(!stopped.truth.empty() && stopped.scene.outlines.size() < 50);
    }
};

MENO_TEST(GeneratorTest)
#include "generator_test.moc"

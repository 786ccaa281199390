#include "core/explain/lattice_drawing.h"
#include "core/explain/translation.h"
#include "tests/support/fixtures.h"

#include <QXmlStreamReader>

using namespace meno;
using namespace meno::test;

class LatticeTest : public QObject
{
    Q_OBJECT

    static QStringList namesOf(const std::vector<Lattice::Edge> &edges, const Lattice &lattice)
    {
        QStringList names;
        for (const auto &[from, to] : edges)
            names << toQString(lattice.concepts[from]->name + " " + lattice.concepts[to]->name);
        names.sort();
        return names;
    }

    static Library furniture()
    {
        Definition table = definition("table(T,L) :- top(T), on(T,L), leg(L)");
        table.limbs = {{{"L"}, 2}};
        return libraryOf({table, definition("bench(T,A,B) :- top(T), on(T,A), leg(A), on(T,B), leg(B)"),
                          definition("'<red>'(T,A,B) :- top(T), colour(T,red), on(T,A), leg(A), on(T,B), leg(B)"),
                          definition("desk(T,L) :- meno_instance(table,T), on(L,T), lamp(L)"),
                          definition("office(D,T) :- meno_instance(desk,D), near(D,T), meno_instance(table,T)")});
    }

private Q_SLOTS:
    void ordersByGeneralityAndByPartsWithNoEdgeThatFollows()
    {
        const Library library = furniture();
        const Lattice lattice = Lattice::of(library);
        QCOMPARE(namesOf(lattice.generality, lattice), QStringList({"bench <red>", "table bench"}));
        QCOMPARE(namesOf(lattice.parts, lattice), QStringList({"desk office", "table desk"}));
    }

    /// Concepts that say which of four properties one object has are ordered as sets are.
    void theSubsetsOfFourPropertiesMakeTheirHasseDiagram()
    {
        std::vector<Definition> definitions;
        QStringList expected;
        for (unsigned set = 0; set < 16; ++set) {
            std::string clause = "s" + std::to_string(set) + "(A) :- thing(A)";
            for (unsigned bit = 1; bit < 16; bit *= 2) {
                if ((set & bit) != 0)
                    clause.append(", p").append(std::to_string(bit)).append("(A)");
                else
                    expected << u"s%1 s%2"_qs.arg(set).arg(set | bit);
            }
            definitions.push_back(definition(clause));
        }
        expected.sort();
        const Library library = libraryOf(definitions);
        const Lattice lattice = Lattice::of(library);
        QCOMPARE(namesOf(lattice.generality, lattice), expected);
        QCOMPARE(std::ranges::max(lattice.layers()), 4);
    }

    void everyArrowPointsDownAndNoCardCoversAnother()
    {
        const Library library = furniture();
        const Lattice lattice = Lattice::of(library);
        const LatticeDrawing drawing = LatticeDrawing::of(lattice);
        const auto areas = mapped(drawing.cards(), &LatticeDrawing::Card::area);
        for (const auto &edges : {lattice.generality, lattice.parts}) {
            for (const auto &[from, to] : edges)
                QVERIFY(areas[from].bottom() < areas[to].top());
        }
        for (const int a : indices(areas.size())) {
            for (const int b : indices(a))
                QVERIFY(!areas[a].intersects(areas[b]));
        }

        QXmlStreamReader xml(drawing.svg({}));
        QStringList texts;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::Characters)
                texts << xml.text().toString();
        }
        QVERIFY(!xml.hasError() && texts.contains("<red>"));
    }
};

MENO_TEST(LatticeTest)
#include "lattice_test.moc"

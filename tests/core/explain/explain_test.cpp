#include "core/explain/drawing.h"
#include "core/explain/sentence.h"
#include "tests/support/fixtures.h"

#include <QLineF>
#include <QXmlStreamReader>

using namespace meno;
using namespace meno::test;

class ExplainTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void putsAClauseInWords_data()
    {
        QTest::addColumn<QString>("clause");
        QTest::addColumn<QString>("sentence");
        QTest::newRow("a star") << "c(T,A,B) :- flat_board(T), on(T,A), leg(A), on(T,B), leg(B)"
                                << "A flat board and two legs. The flat board is on the two legs.";
        QTest::newRow("a star inwards") << "c(T,A,B) :- seat(T), supports(A,T), leg(A), supports(B,T), leg(B)"
                                        << "A seat and two legs. Each of the two legs supports the seat.";
        QTest::newRow("a ring") << "c(A,B,C) :- wall(A), wall(B), wall(C), touches(A,B), touches(B,C), touches(C,A)"
                                << "Three walls in a ring, joined by three “touches” links.";
        QTest::newRow("a verb and a value")
            << "c(A,B) :- box(A), holds(A,B), apple(B), colour(B,red), ripe(B)"
            << "A box and an apple. The box holds the apple. The colour of the apple is red. The apple is ripe.";
        QTest::newRow("composites") << "c(A,B) :- meno_instance(shelf,A), left(A,B), meno_instance(shelf,B)"
                                    << "Two shelves. Shelf 1 is left of shelf 2.";
        QTest::newRow("a constraint")
            << "c(A,B) :- row(A), width(A,W), near(A,B), tower(B), height(B,H), H =:= W*2"
            << "A row and a tower. The row is near the tower. The height of the tower is 2 times the width of the row.";
        QTest::newRow("placeholders") << "c(A,B) :- '%2'(A), on(A,B), '%1'(B)"
                                      << "A %2 and a %1. The %2 is on the %1.";
    }

    void putsAClauseInWords()
    {
        QFETCH(QString, clause);
        QTEST(sentenceFor(definition(clause.toStdString())), "sentence");
    }

    void putsStarsAndChainsInWordsAndPictures()
    {
        const auto kindsIn = [](const Definition &each) {
            return mapped(Picture::of(each).boxes, &Picture::Box::kind);
        };
        Definition table = definition("c(T,L) :- top(T), on(T,L), leg(L)");
        table.limbs = {{{"L"}, 3}};
        QCOMPARE(sentenceFor(table), "A top on 3 or more legs.");
        QCOMPARE(kindsIn(table), (std::vector<QString>{"top", "leg", "leg", "leg", "leg"}));
        QVERIFY(Picture::of(table).boxes.back().optional);

        Definition footed = definition("c(T,L,F) :- top(T), on(T,L), leg(L), on(L,F), wheel(F)");
        footed.limbs = {{{"L", "F"}, 2}};
        QCOMPARE(sentenceFor(footed),
                 "A top and 2 or more legs (each with a wheel). The top is on each leg. Each leg is on its wheel.");
        QCOMPARE(Picture::of(footed).links.size(), 6);

        Definition row = definition("c(A,B) :- room(A), touches(A,B), room(B)", {"touches"});
        row.leastInChain = 3;
        QCOMPARE(sentenceFor(row), "A chain of 3 or more rooms: each touches the next.");
        QCOMPARE(mapped(Picture::of(row).links, [](const auto &link) { return std::pair(link.from, link.to); }),
                 (std::vector<std::pair<int, int>>{{0, 1}, {1, 2}, {2, 3}}));
    }

    void aPictureIsWellFormedWhateverTheNames()
    {
        Warnings warnings;
        const Picture picture =
            Picture::of(definition("c(A,B) :- '<b>&'(A), '\\\\+'(A,B), '\\a'(B), self(B,B), gap(A,B,3)"));
        QXmlStreamReader xml(Drawing::of({picture}, warnings.work()).at(0).svg({}));
        QStringList texts;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::Characters)
                texts << xml.text().toString();
        }
        QVERIFY(!xml.hasError());
        QVERIFY(texts.contains("<b>&") && texts.contains("\\+") && texts.contains("3"));
        QCOMPARE(warnings.texts, QStringList());
    }

    void laysOutManyPiecesWithNoVertexOnAnother()
    {
        LayoutRequest request{.vertices = std::vector(420, QSizeF(20, 20))};
        for (const int vertex : indices(420)) {
            if (vertex < 300 ? vertex > 0 : vertex % 6 > 1)
                request.edges.emplace_back(vertex, vertex < 300 ? vertex / 3 : vertex - 1);
        }
        Warnings warnings;
        const Layout layout = layOutInPieces(request, 1.5, warnings.work());
        QCOMPARE(warnings.texts, QStringList());
        for (const int a : indices(layout.size())) {
            for (const int b : indices(a))
                QVERIFY(QLineF(layout[a], layout[b]).length() >= 15);
        }
    }
};

MENO_TEST(ExplainTest)
#include "explain_test.moc"

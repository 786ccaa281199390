#include "core/formats/prolog_file.h"
#include "core/formats/text_file.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

using namespace meno;
using namespace meno::test;

class FactsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyEncodingAndLineEndGivesTheSameText_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString text = "caf\u00e9(a).\nprice(a, '5\u20ac').\n";
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) -> QByteArray {
            return QStringEncoder(encoding, flags)(text);
        };
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            QTest::addRow("%s", QStringConverter::nameForEncoding(encoding)) << encoded(encoding, {});
            QTest::addRow("%s, marked", QStringConverter::nameForEncoding(encoding))
                << encoded(encoding, QStringConverter::Flag::WriteBom);
        }
        QTest::newRow("Windows-1252") << QByteArray("caf\xe9(a).\r\nprice(a, '5\x80').\r\n\x1a");
        QTest::newRow("CR") << text.toUtf8().replace('\n', '\r');
    }

    void everyEncodingAndLineEndGivesTheSameText()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(decodeText(bytes, "f.pl"), "café(a).\nprice(a, '5€').\n");
    }

    void saysWhenItGuessesTheEncoding()
    {
        Warnings warnings;
        decodeText("a(b).\ncaf\xe9(a).", "f.pl", warnings.work().onWarning);
        QVERIFY(warnings.texts.value(0).startsWith("f.pl:2: The file is not UTF-8"));
    }

    void refusesWhatIsNoText()
    {
        QVERIFY(errorFrom([] {
                    decodeText(QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16), "f.png");
                }).contains("not a text file"));
    }

    void namesLineAndCause_data()
    {
        QTest::addColumn<QString>("facts");
        QTest::addColumn<QString>("start");
        QTest::newRow("no comma") << "a(b).\n\non(a b).\n"
                                  << "scene.pl:3: Syntax error: a comma, a bracket or";
        QTest::newRow("no full stop") << "a(b).\na(c)\na(d).\n"
                                      << "scene.pl:2: Syntax error: a comma, a bracket or";
        QTest::newRow("cut short") << "a(b).\na(c)"
                                   << "scene.pl:2: Syntax error: the file ends";
        QTest::newRow("open bracket") << "a(b).\na(c.\n"
                                      << "scene.pl:2: Syntax error: a comma, a bracket or";
        QTest::newRow("open quote") << "a(b).\na('c).\na(d).\n"
                                    << "scene.pl:2: Syntax error: a quotation";
        QTest::newRow("open comment") << "a(b).\n/* a(c).\na(d).\n"
                                      << "scene.pl:2: Syntax error: a quotation";
        QTest::newRow("comma for a stop") << "a(b).\na(c),\na(d).\n"
                                          << "scene.pl:2: Two facts are joined";
        QTest::newRow("a number") << "a(b).\n42.\n"
                                  << "scene.pl:2: 42 is not a fact";
        QTest::newRow("a module") << "user:a(b).\n"
                                  << "scene.pl:1: A fact may not name a module";
        QTest::newRow("our own name") << "a(b).\nmeno_part(a, b).\n"
                                      << "scene.pl:2: The name meno_part/2";
        QTest::newRow("bad declaration") << ":- symmetric(between/3).\n"
                                         << "scene.pl:1: Only a relation between two";
        QTest::newRow("empty") << "% nothing\n"
                               << "scene.pl: The file holds no facts";
        QTest::newRow("too deep") << "a(b).\n" + QString("f(").repeated(3000) + "x" + QString(3000, ')') + "."
                                  << "scene.pl:2: This term is nested";
    }

    void namesLineAndCause()
    {
        QFETCH(QString, facts);
        QFETCH(QString, start);
        QCOMPARE(errorFrom([&] { scene(facts.toStdString()); }).left(start.size()), start);
    }

    void neverRunsADirective()
    {
        const Folder folder;
        Warnings warnings;
        const std::string touch = "shell('touch " + folder.filePath("made").toStdString() + "')";
        const Scene read =
            readScene({"s.pl", ":- " + touch + ".\n:- initialization(" + touch + ").\n:- dynamic a/1.\na(b)."},
                      warnings.work(), prolog::Trust::Trusted);
        QCOMPARE(text(read.facts), "a(b)");
        QVERIFY(!QFile::exists(folder.filePath("made")));
        QCOMPARE(warnings.texts.size(), 2);
    }

    void warnsThatCapitalsMakeVariables()
    {
        Warnings warnings;
        QCOMPARE(text(readScene({"s.pl", "a(b).\nparent(Ann, Bob)."}, warnings.work()).facts), "a(b)");
        QVERIFY(warnings.texts.value(0).startsWith("s.pl:2: parent(Ann,Bob) was left out"));
    }

    void keepsScatteredFactsOnceAndReadsPastEndOfFile()
    {
        QCOMPARE(text(scene("table(t). length(t, 2).\nend_of_file.\ntable(u). table(t).").facts),
                 "table(t), length(t,2), end_of_file, table(u)");
    }
};

MENO_TEST(FactsTest)
#include "facts_test.moc"

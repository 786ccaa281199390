#include "core/formats/prolog_file.h"
#include "tests/support/fixtures.h"

#include <thread>

using namespace meno;
using namespace meno::test;

class SandboxTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void rulesGiveFacts()
    {
        const Scene read = scene("size(a, 3). size(b, 12). big(X) :- size(X, S), S > 9, \\+ broken(X).");
        QCOMPARE(text(read.facts), "size(a,3), size(b,12), big(b)");
    }

    void rulesMayUseTheUsersOwnLengthAndTable()
    {
        QVERIFY(contains(scene("table(t). length(t, 5). long(X) :- table(X), length(X, 5).").facts, term("long(t)")));
    }

    void refusesWhatIsNotOnTheAllowList_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("named");
        QTest::newRow("a file") << "open('%1', write, S), close(S)"
                                << "open/3";
        QTest::newRow("a program") << "shell('touch %1')"
                                   << "shell/1";
        QTest::newRow("inside findall") << "findall(_, tell('%1'), _)"
                                        << "tell/1";
        QTest::newRow("a goal built at run time") << "G = tell('%1'), G"
                                                  << "call/1";
        QTest::newRow("another module") << "system:tell('%1')"
                                        << ":/2";
        QTest::newRow("a catch-all") << "catch(tell('%1'), _, true)"
                                     << "catch/3";
        QTest::newRow("maplist") << "maplist(tell, ['%1'])"
                                 << "tell/1";
    }

    void refusesWhatIsNotOnTheAllowList()
    {
        QFETCH(QString, body);
        QFETCH(QString, named);
        const Folder folder;
        const QString error =
            errorFrom([&] { scene("a(x).\nb(x) :- " + body.arg(folder.filePath("made")).toStdString() + "."); });
        QVERIFY2(error.startsWith("scene.pl:2: This rule calls " + named), qPrintable(error));
        QVERIFY(!QFile::exists(folder.filePath("made")));
    }

    void trustLiftsTheSandbox()
    {
        const prolog::Source source{"s.pl", "name(a, ab). loud(X, U) :- name(X, N), upcase_atom(N, U)."};
        QVERIFY(errorFrom([&] { readScene(source); }).contains("upcase_atom/2"));
        QVERIFY(contains(readScene(source, {}, prolog::Trust::Trusted).facts, term("loud(a, 'AB')")));
    }

    void namesARuleThatLoopsOrThrowsAndGoesOn()
    {
        Warnings warnings;
        const Scene read =
            readScene({"s.pl", "a(x).\nloop(X) :- loop(X).\nbad(X) :- a(X), X > 1.\nok(X) :- a(X)."}, warnings.work());
        QCOMPARE(text(read.facts), "a(x), ok(x)");
        QCOMPARE(warnings.texts.size(), 2);
        QVERIFY(warnings.texts[0].startsWith("s.pl:2: The rules for loop/1 did not finish"));
        QVERIFY(warnings.texts[1].startsWith("s.pl:3: The rules for bad/1 raised type_error"));
    }

    void warnsOfAMisspeltCall()
    {
        Warnings warnings;
        readScene({"s.pl", "leg(a).\nlimb(X) :- lge(X)."}, warnings.work());
        QVERIFY(warnings.texts.value(0).startsWith("s.pl:2: This rule calls lge/1"));
    }

    void aStopInterruptsARunningRule()
    {
        Warnings warnings;
        Work work = warnings.work();
        std::stop_source source;
        work.stop = source.get_token();
        const std::string loops = repeated("loop#(X) :- between(1, inf, X), fail.", 500);
        const std::jthread stopper([&] {
            QTest::qSleep(100);
            source.request_stop();
        });
        QVERIFY(errorFrom([&] { readScene({"s.pl", loops}, work); }).contains("stopped"));
        QCOMPARE(text(term("still(works)")), "still(works)");
    }

    void anyThreadMayCall()
    {
        std::atomic<int> right = 0;
        {
            const auto threads = mapped(indices(4), [&](int) {
                return std::jthread(
                    [&] { right += scene(repeated("p(a#).", 300) + "q(X) :- p(X).").facts.size() == 600 ? 1 : 0; });
            });
        }
        QCOMPARE(right, 4);
    }
};

MENO_TEST(SandboxTest)
#include "sandbox_test.moc"

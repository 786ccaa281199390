#include "sessions/query_commands.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;
using End = prolog::Program::Answers::End;

class QueryTest : public QObject
{
    Q_OBJECT

    QueryResult ask(const std::string &question, const Work &work = {}) const
    {
        return queryIn(m_state, 1, question, work);
    }

    std::string answersTo(const std::string &question) const
    {
        const auto values = [](const Term &answer) { return text(answer.args); };
        return joined(mapped(ask(question).answers.found, values), "; ");
    }

    State m_state;

private Q_SLOTS:
    void initTestCase()
    {
        m_state.scenes.push_back({1, readInput({"desk.pl", "cup(c1). cup(c2). saucer(s1). on(c1,s1). on(c2,floor)."})});
        m_state.library = libraryOf({definition("setting(A,B) :- cup(A), on(A,B), saucer(B)")});
    }

    void givesEachAnswerOnce()
    {
        QCOMPARE(answersTo("?- cup(X), on(_Any, _)."), "c1; c2");
        QCOMPARE(ask("on(Top, _), cup(Top)").variables, std::vector<std::string>{"Top"});
        QCOMPARE(ask("cup(c1)").answers.found.size(), 1U);
        QCOMPARE(ask("cup(s1)").answers.found.size(), 0U);
        QCOMPARE(answersTo("X is 6*7"), "42");
    }

    void knowsTheConcepts()
    {
        QCOMPARE(answersTo("setting(X), cup(X)"), "c1");
        QCOMPARE(answersTo("concept_instance(setting, Objects)"), "[c1,s1]");
    }

    void namesWhatIsDefinedNowhere()
    {
        QCOMPARE(ask("cup(X), \\+ mug(X), member(X, [c1])").unknown, std::vector<Predicate>({{"mug", 1}}));
    }

    void isBounded()
    {
        QCOMPARE(ask("between(1, inf, X)").answers.found.size(), std::size_t(mostQueryAnswers));
        QCOMPARE(ask("between(1, inf, X), X < 0").answers.end, End::OutOfInferences);
        QCOMPARE(ask("X is c1 + 1").answers.end, End::Raised);
    }

    void isSandboxed()
    {
        const Folder folder;
        const QString path = folder.filePath("written");
        QVERIFY(errorFrom([&] { ask("open('" + path.toStdString() + "', write, S)"); }).contains("open/3"));
        QVERIFY(!QFile::exists(path));
    }

    void rejectsWhatIsNoGoal()
    {
        for (const char *question : {"X", "3", "cup(", "?- X", "% nothing"})
            QVERIFY2(!errorFrom([&] { ask(question); }).isEmpty(), question);
    }
};

MENO_TEST(QueryTest)
#include "query_test.moc"

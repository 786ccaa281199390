#include "core/base/random.h"
#include "core/prolog/engine.h"
#include "core/prolog/scanner.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

namespace {

/// Statements near the edge of what is plain, on both sides of it.
class Writer
{
public:
    explicit Writer(int seed) : m_random(seed) {}

    std::string statement()
    {
        const int kind = m_random.between(0, 9);
        if (kind == 0)
            return ":-" + gap() + pick({"dynamic ", "table ", "discontiguous\n"}) +
                   pick({"a/1", "a/1, 'B'/2", "[a/1]", "x"});
        if (kind == 1)
            return structure(2) + " :- " + structure(2);
        return (kind == 2 ? ":-" + gap() : "") + structure(0);
    }

    std::string ending() { return gap() + "." + pick({" ", "\n", "\t", "% it's. over\n", "\n\n/* a. 'b\n */"}); }

private:
    std::string pick(const std::vector<std::string> &choices)
    {
        return choices[m_random.between(0, static_cast<int>(choices.size()) - 1)];
    }

    std::string gap() { return m_random.between(0, 3) > 0 ? "" : pick({" ", "\n", " /* , */ ", " % )\n"}); }

    std::string name()
    {
        return m_random.between(0, 4) > 0 ? pick({"a", "car_1", "fooBar", "'B c'", "'a. b'", "'%'", "'é'", "'1'"})
                                          : pick({"'it''s'", "'a\\n'", "'\\x41\\'", "'\\''", "é", "mod", "''"});
    }

    std::string number()
    {
        if (m_random.between(0, 5) == 0)
            return pick({"0'a", "0'''", "0'. ", "0'\\n", "0x1F", "16'ff", "1e10", "1.5e-3", "1_000", "1r3", "1.0Inf"});
        const auto digits = [&](int most) {
            std::string result;
            for (int count = m_random.between(1, most); count > 0; --count)
                result += pick({"0", "0", "0", "1", "5", "9"});
            return result;
        };
        const int most = m_random.between(0, 3) == 0 ? 17 : 4;
        return pick({"", "", "-"}) + digits(most) + (m_random.between(0, 1) == 0 ? "" : "." + digits(most));
    }

    std::string arguments(int depth)
    {
        std::string result = gap() + argument(depth + 1) + gap();
        return m_random.between(0, 1) == 0 ? result : result + "," + arguments(depth);
    }

    std::string structure(int depth)
    {
        return depth > 2 || m_random.between(0, 4) == 0 ? name() : name() + "(" + arguments(depth) + ")";
    }

    std::string argument(int depth)
    {
        const int kind = m_random.between(0, 11);
        if (kind < 4)
            return number();
        if (kind == 4 && depth < 3)
            return "[" + arguments(depth) + pick({"]", "]", "]", "|t]"});
        if (kind == 5)
            return pick({"+car", "-car", "#shape(a)", "*", "[]", "[ ]", "a/2", "'='/2", "-a/2", "- 1", "a-1", "X",
                         "\"s. \"", "(a,b)", "{a}", "a:b", "- a", "`c. `"});
        return structure(depth);
    }

    Random m_random;
};

QString described(const Term &term, int line)
{
    return QString::number(line) + ": " + QString::fromStdString(text(term));
}

} // namespace

class ScannerTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsAsPrologDoes()
    {
        const prolog::Engine engine;
        int plain = 0;
        constexpr int texts = 300;
        constexpr int statements = 20;
        for (int seed = 0; seed < texts; ++seed) {
            Writer writer(seed);
            std::string source;
            for (int i = 0; i < statements; ++i) {
                const std::string statement = writer.statement() + writer.ending();
                plain += prolog::Scanner(statement).takePlain() ? 1 : 0;
                source += statement;
            }
            std::vector<prolog::Statement> expected;
            prolog::solve("item", {{Term::Kind::String, source, {}}, list({})}, [&](Term item) {
                expected.push_back({item.name == "term" ? item.args[1] : item, static_cast<int>(item.args[0].value())});
                return true;
            });
            const std::vector<prolog::Statement> actual = prolog::read({"", source});
            QCOMPARE(actual.size(), expected.size());
            for (const int i : indices(actual.size())) {
                QCOMPARE(described(actual[i].term, actual[i].line), described(expected[i].term, expected[i].line));
                QVERIFY2(actual[i].term == expected[i].term, text(actual[i].term).c_str());
            }
        }
        QVERIFY2(plain > texts * statements / 4, "Too few statements took the native path.");
    }

    void takesWhatTasksAreMadeOf()
    {
        for (const char *statement : {"atm(d1,d1_1,c,22,-0.130).", "ring(d1, [a, b]).", ":- [bk, 'a b'].",
                                      ":- modeb(*, load(+car, #shape, -int)).", ":- determination(f/1, '='/2).",
                                      ":- discontiguous a/1, b/2.", ":- set(i, 2)?"})
            QVERIFY2(prolog::Scanner(statement).takePlain(), statement);
    }

    void leavesMistakesToProlog()
    {
        for (const std::string mistake : {"a(b", "a(b) c(d).", "a (b).", "a(b,).", "a('b).", "a([b).", "a(1.)."})
            QVERIFY2(errorFrom([&] {
                         prolog::read({"f.pl", "ok.\n" + mistake});
                     }).startsWith("f.pl:2: Syntax error"),
                     mistake.c_str());
    }
};

MENO_TEST(ScannerTest)
#include "scanner_test.moc"

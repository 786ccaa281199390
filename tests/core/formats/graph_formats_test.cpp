#include "core/formats/graph_file.h"
#include "core/formats/gzip.h"
#include "core/formats/text_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/graphs.h"

using namespace meno;
using namespace meno::test;

namespace {

/// As in "+ 1:a 2:b 1>2:on 1-2:near", with a sign for each graph.
QString described(const GraphSet &set)
{
    std::vector<std::string> graphs =
        mapped(set.isPositive, [](bool positive) { return std::string(positive ? "+" : "-"); });
    for (const int vertex : indices(set.ids.size()))
        graphs[set.exampleOf[vertex]] += ' ' + set.ids[vertex] + ':' + set.labels[set.graph.vertices[vertex]];
    for (const Edge &edge : set.graph.edges)
        graphs[set.exampleOf[edge.from]] +=
            ' ' + set.ids[edge.from] + (edge.directed ? '>' : '-') + set.ids[edge.to] + ':' + set.labels[edge.label];
    return QString::fromStdString(joined(graphs, " "));
}

QString read(const QString &name, const std::string &content, const GraphOptions &options = {})
{
    return described(readGraphFile(Folder().write(name, content).toStdString(), options));
}

GraphSet randomSet(Random &random, const std::vector<std::string> &labels)
{
    GraphSet set{.labels = labels};
    for (const int example : indices(random.between(1, 3))) {
        const int first = set.graph.vertexCount();
        const Graph graph = randomGraph(random, random.between(1, 6), random.between(0, 12), int(labels.size() / 2));
        set.isPositive.push_back(random.between(0, 2) > 0);
        for (const Label label : graph.vertices) {
            set.ids.push_back(std::to_string(set.graph.addVertex(label) - first + 1));
            set.exampleOf.push_back(example);
        }
        for (const Edge &edge : graph.edges)
            set.graph.edges.push_back({first + edge.from, first + edge.to, edge.label, edge.directed});
    }
    return set;
}

/// The converted files write a vertex's label 3 as v3, and an edge's as e3.
void compareWithConverted(const GraphSet &set, const GraphSet &converted)
{
    const auto verticesOf = [](const GraphSet &each, const std::string &prefix) {
        return mapped(each.graph.vertices, [&](Label label) { return prefix + each.labels[label]; });
    };
    const auto edgesOf = [](const GraphSet &each, const std::string &prefix) {
        std::multiset<std::tuple<int, int, bool, std::string>> edges;
        for (const Edge &edge : mapped(each.graph.edges, &Edge::normalised))
            edges.emplace(edge.from, edge.to, edge.directed, prefix + each.labels[edge.label]);
        return edges;
    };
    QVERIFY(verticesOf(set, "v") == verticesOf(converted, ""));
    QVERIFY(edgesOf(set, "e") == edgesOf(converted, ""));
    QVERIFY(set.exampleOf == converted.exampleOf);
    QVERIFY(set.isPositive == converted.isPositive);
}

} // namespace

class GraphFormatsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsEachFormatByNameByContentAndGzipped_data()
    {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("expected");
        QTest::newRow("ids from 0, with gaps") << "g"
                                               << "% note\nd 7 0 on\nv 7 a\nv 0 \"b c\"\nXN\nv 0 1.0\nu 0 0 1e0\n"
                                               << "+ 7:a 0:\"b c\" 7>0:on - 0:1 0-0:1";
        QTest::newRow("gSpan") << "gspan"
                               << "t # 0\nv 0 2\nv 1 3\ne 0 1 4\nt # 1\nv 0 2\nt # -1\n"
                               << "+ 0:2 1:3 0-1:4 + 0:2";
        QTest::newRow("lg") << "lg"
                            << "# t 1\nv 0 a\ne 0 0 b\n"
                            << "+ 0:a 0-0:b";
        QTest::newRow("JSON") << "json"
                              << "[{\"vertex\": {\"id\": \"x\", \"attributes\": {\"label\": \"}\\\"\"}}},\n"
                                 "{\"edge\": {\"source\": \"x\", \"target\": 2, \"directed\": true}},\n"
                                 "{\"vertex\": {\"id\": 2, \"attributes\": {\"z\": \"1\", \"k\": \"v\"}}},\n"
                                 "{\"edge\": {\"source\": \"2\", \"target\": \"x\", \"directed\": \"false\"}}]"
                              << "+ x:}\" 2:k=v,z=1 2-x:edge x>2:edge";
        QTest::newRow("GraphML")
            << "graphml"
            << "<?xml version='1.0' encoding='UTF-16'?><graphml><key id='k' for='node' attr.name='Type'>"
               "<default>é</default></key><graph edgedefault='undirected'><node id='a'><graph><node id='b'>"
               "<data key='k'>\n cup\n</data></node></graph></node><edge source='a' target='b'/>"
               "<edge source='b' target='a' directed='true'/></graph></graphml>"
            << "+ b:cup a:é a-b:edge b>a:edge";
        QTest::newRow("DOT")
            << "dot"
            << "// note\ndigraph G { node [label=leg]; a [label=top]; a -> {b c} [label=on]; b -> c [dir=none] }"
            << "+ a:top b:leg c:leg a>b:on a>c:on b-c:edge";
        QTest::newRow("header") << "csv"
                                << "weight,Target,Source,label\n1,b,\"a, \"\"x\"\"\",on\n\n2,c,b,\n"
                                << "+ a, \"x\":vertex b:vertex c:vertex a, \"x\">b:on b>c:edge";
        QTest::newRow("title and types") << "csv"
                                         << "My rooms\n;;\nfrom;to;from type;to type\na;b;cup;table\n"
                                         << "+ a:cup b:table a>b:edge";
        QTest::newRow("Gephi") << "csv"
                               << "Source,Target,Type,Label\na,b,Undirected,by\n"
                               << "+ a:vertex b:vertex a-b:by";
        QTest::newRow("triples") << "tsv"
                                 << "a\ton\tb\na\ttype\tcup\nb\ton\tc\n"
                                 << "+ a:cup b:vertex c:vertex a>b:on b>c:on";
        QTest::newRow("edges") << "csv"
                               << "a,b,on\nb,c,on\n"
                               << "+ a:vertex b:vertex c:vertex a>b:on b>c:on";
        QTest::newRow("label first") << "csv"
                                     << "on,a,b\non,b,c\n"
                                     << "+ a:vertex b:vertex c:vertex a>b:on b>c:on";
        QTest::newRow("numbers") << "csv"
                                 << "# Two edges\n1 2\n2  3\n"
                                 << "+ 1:vertex 2:vertex 3:vertex 1>2:edge 2>3:edge";
    }

    void readsEachFormatByNameByContentAndGzipped()
    {
        QFETCH(QString, suffix);
        QFETCH(QString, content);
        QFETCH(QString, expected);
        const std::string text = content.toStdString();
        QCOMPARE(read("a." + suffix, text), expected);
        QCOMPARE(read("A." + suffix.toUpper() + ".GZ", gzipped(text.substr(0, 9)) + gzipped(text.substr(9))), expected);
        QCOMPARE(read("a." + suffix, "\ufeff" + content.replace("\n", "\r\n").toStdString()), expected);
        QVERIFY(isGraphFile(Folder().write("a.txt", text).toStdString()));
        QCOMPARE(read("a.txt", text), expected);
    }

    void doesNotTakePrologForAGraph()
    {
        for (const char *text :
             {"on(a, b).\non(b, c).\n", "graph(g1).\n", "% from, to\nv(a).\n", "a :- b, c.\nd :- e, f.\n", "t :- a.\n",
              "a on b.\nb on c.\n", "route(a,\n from, to, b).\n", ""})
            QVERIFY2(!graphFormatOf("facts.txt", text), text);
    }

    void badInputNamesItsLine_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("content");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("words");
        const auto add = [](const char *name, const char *content, int line, const char *words) {
            QTest::addRow("%s: %s", name, words) << name << content << line << words;
        };
        add("a.g", "v 1 a\nv 2\nv 3 c\n", 2, "label is missing");
        add("a.g", "v 1 a\nv 1 b\n", 2, "declared twice");
        add("a.g", "v 1 a\nv 2 a\nXP\nv 1 a\nd 1 2 x\nv 3 a\n", 5, "vertex 2");
        add("a.g", "v 1 \"a\nv 2 b\"\n", 1, "never closed");
        add("a.g", "% nothing\n", 0, "no graph");
        add("a.lg", "t # 0\nv 0 1\ne 0 0\n", 3, "label is missing");
        add("a.lg", "t # 0\nv 0 two words\n", 2, "follows the label");
        add("a.json", "[\n{\"vertex\":\n{\"id\": x}}]", 3, "not valid JSON");
        add("a.json", "[{\"vertex\": {\"id\": 1}},\n{\"edge\": {\"source\": 1}}]", 2, "target");
        add("a.json", "[{\"vertex\": {\"id\": 1}},\n", 2, "JSON array");
        add("a.json", "{\"nodes\": []}", 1, "Python Subdue");
        add("a.graphml", "<graphml><graph>\n<node id='a'>\n</graph></graphml>", 3, "not valid XML");
        add("a.graphml", "<graphml><graph><node id='a'/>\n<edge source='a' target='b'/>\n</graph></graphml>", 2,
            "vertex b");
        add("a.graphml", "<graphml><graph>\n<hyperedge/></graph></graphml>", 2, "hyperedges");
        add("a.dot", "graph { a }\ngraph {\n a -> b\n}\n", 3, "syntax error");
        add("a.dot", "", 0, "no graph");
        add("a.csv", "from,to\n\"a\nb\",c\nd\n", 4, "both ends");
        add("a.csv", "from,to\na,b\nc,\"d\n", 3, "never closed");
        add("a.csv", "from,to\na,b\nSmith, J.,b\n", 3, "3 cells");
        add("a.csv", "from,to,from_type\na,b,x\na,c,y\n", 3, "type y");
        add("a.csv", "from,to\n", 0, "no graph");
    }

    void badInputNamesItsLine()
    {
        QFETCH(QString, name);
        QFETCH(QString, content);
        QFETCH(int, line);
        QFETCH(QString, words);
        try {
            QFAIL(qPrintable(described(readGraph(name.toStdString(), content.toStdString()))));
        } catch (const Error &error) {
            QVERIFY2(QString(error.what()).contains(words), error.what());
            QCOMPARE(error.diagnostic().place.line, line);
        }
    }

    void optionsOverrideWhatIsDetected()
    {
        const std::string table = "who:what:whom\na:likes:b\n";
        QCOMPARE(read("a.csv", table, {true, {":", "", {"whom", "1", "none"}}}), "+ b:vertex a:vertex b-a:edge");
        QCOMPARE(read("a.csv", table, {false, {":", "yes", {"", "", "2"}}}), "+ a:vertex b:vertex a>b:likes");
        QCOMPARE(read("a.csv", "from,to\n", {false, {"", "no"}}), "+ from:vertex to:vertex from>to:edge");
        QVERIFY(errorFrom([&] { read("a.csv", table, {false, {":", "yes", {"when"}}}); }).contains("no column “when”"));
        QCOMPARE(read("a.g", "v 1 a\ne 1 1 x\nd 1 1 y\n", {true}), "+ 1:a 1-1:x 1>1:y");

        Warnings warnings;
        readGraph("a.csv", "person,friend\nann,bob\nbob,cy\n", {}, warnings.work());
        QVERIFY(warnings.texts.join("").contains("--header yes"));
    }

    void readsATuDataSet()
    {
        const Folder folder;
        const std::string matrix =
            folder.write("T_A.txt", "1, 2\n2, 1\n3, 3\n4, 3\n3, 3\n2.0, 1\n1, 2\n").toStdString();
        QVERIFY(errorFrom([&] { readGraphFile(folder.path().toStdString()); }).contains("T_graph_indicator.txt"));
        folder.write("T_graph_indicator.txt.gz", gzipped("1\n1\n2\n2\n"));
        folder.write("T_graph_labels.txt", "-1\n1\n");
        const std::string labels = folder.write("T_node_labels.txt", "5\n6\n7\n8\n").toStdString();
        for (const std::string &path : {folder.path().toStdString(), matrix, labels}) {
            QVERIFY(isGraphFile(path));
            QCOMPARE(described(readGraphFile(path)), "- 1:5 2:6 1-2:edge 2-1:edge + 3:7 4:8 3-3:edge 4>3:edge");
        }
        QVERIFY(readGraphFile(matrix, {.positiveClass = "-1"}).isPositive == std::vector({true, false}));
        QVERIFY(errorFrom([&] { readGraphFile(matrix, {.positiveClass = "7"}); }).contains("class 7"));
        folder.write("T_A.txt", "1, 2\n2, 3\n");
        QVERIFY(errorFrom([&] { readGraphFile(matrix); }).contains(QRegularExpression("T_A.txt\\D+2\\b")));
        folder.write("T_node_labels.txt", "5\n");
        QVERIFY(errorFrom([&] { readGraphFile(matrix); }).contains("T_node_labels.txt"));
    }

    void refusesGzipThatIsCutShortOrTooLarge()
    {
        const Folder folder;
        const auto failure = [&](const std::string &bytes) {
            return errorFrom([&] { readTextFile(folder.write("a.pl.gz", bytes).toStdString()); });
        };
        const std::string megabyte = gzipped(std::string(1U << 20U, 'a'));
        QVERIFY(failure(megabyte.substr(0, 100)).contains("cut short"));
        QVERIFY(failure(joined(std::vector(300, megabyte), "")).contains("256 MB"));
    }

    void whatIsWrittenReadsBackTheSame()
    {
        const std::vector<std::string> words{"a", "b", "\"c d\"", "1.5", "<é>", "x"};
        const std::vector<std::string> awkward{"a \"b\"",      "<b>&amp;", "\\N",  "end\\", "%1",
                                               " two\nlines ", "\\\"",     "node", "日本",  std::string(20000, 'x')};
        const Folder folder;
        for (const int seed : indices(20)) {
            for (const QString name : {"a.g", "a.unknown", "a.graphml", "a.dot", "a.GV.gz"}) {
                Random random(seed);
                const bool holdsAnyText = name != "a.g" && name != "a.unknown";
                GraphSet set = randomSet(random, holdsAnyText ? awkward : words);
                for (std::string &id : set.ids)
                    id = holdsAnyText ? awkward[std::stoi(id)] : id;
                const std::string path = folder.filePath(name).toStdString();
                writeGraphFile(path, set);
                QCOMPARE(described(readGraphFile(path)), described(set));
            }
        }
    }

    void publicFilesMatchTheirConversions()
    {
        SKIP_WITHOUT_DATA();
        const auto data = [](const QString &name, const GraphOptions &options = {}) {
            return readGraphFile(dataPath("graphs/" + name).toStdString(), options);
        };
        compareWithConverted(data("MUTAG-tu", {.positiveClass = "all"}), data("MUTAG.g"));
        compareWithConverted(data("MUTAG-tu"), data("MUTAG_posneg.g"));
        compareWithConverted(data("Chemical_340.gspan"), data("Chemical_340.g"));
        QCOMPARE(data("citeseer.lg").graph.vertexCount(), 3312);
        QCOMPARE(data("four_bwt.json").graph.vertexCount(), 48);
    }
};

MENO_TEST(GraphFormatsTest)
#include "graph_formats_test.moc"

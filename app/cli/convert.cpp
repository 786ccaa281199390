#include "app/cli/console.h"
#include "app/cli/graph_options.h"
#include "core/explain/translation.h"
#include "core/formats/tu_format.h"
#include "core/graph/graph_scene.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

struct Convert
{
    Q_DECLARE_TR_FUNCTIONS(Convert)

public:
    std::string path;
    std::string out;
    GraphOptions options;

    void run(Console &console) const
    {
        console.checkOutput(out, {path});
        const GraphSet set = read(console);
        writeGraphFile(out, set);
        const int negatives = static_cast<int>(std::ranges::count(set.isPositive, false));
        console.result({{"vertices", set.graph.vertexCount()},
                        {"edges", set.graph.edgeCount()},
                        {"graphs", set.exampleCount()},
                        {"negative_graphs", negatives}},
                       tr("Wrote %4 (graphs: %1, vertices: %2, edges: %3).")
                           .arg(set.exampleCount())
                           .arg(set.graph.vertexCount())
                           .arg(set.graph.edgeCount())
                           .arg(toQString(out)));
    }

private:
    /// A graph does not go by way of facts, which would lose its parallel edges.
    GraphSet read(Console &console) const
    {
        if (isTuPath(path))
            return readGraphFile(path, options, console.work());
        prolog::Source source = readSource(path, console.work());
        if (graphFormatOf(path, source.text))
            return readGraph(path, source.text, options, console.work());
        Vocabulary vocabulary;
        return graphSetOf(readInput(std::move(source), console.work(), console.trust())->scene, vocabulary);
    }
};

} // namespace

void declareConvert(Arguments &program)
{
    const auto convert = std::make_shared<Convert>();
    Arguments arguments = program.command(
        "convert", Convert::tr("Write a graph or a file of facts as .g, GraphML or DOT"),
        "meno-cli convert edges.csv --out edges.graphml", [convert](Console &console) { convert->run(console); });
    arguments.text("INPUT", convert->path, "FILE", Convert::tr("A graph file, a TU folder or Prolog facts"));
    arguments.requiredText("--out", convert->out, "FILE", Convert::tr("The result: .g, .graphml or .dot"));
    declareGraphOptions(arguments, convert->options);
}

} // namespace meno::cli

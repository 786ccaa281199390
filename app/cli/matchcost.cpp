#include "app/cli/console.h"
#include "app/cli/graph_options.h"
#include "core/mining/match_cost.h"

namespace meno::cli {
namespace {

struct MatchCost
{
    Q_DECLARE_TR_FUNCTIONS(MatchCost)

public:
    std::string firstPath;
    std::string secondPath;
    GraphOptions options;

    void run(Console &console) const
    {
        GraphSet first = read(firstPath, console);
        const GraphSet second = read(secondPath, console);
        const Graph other = first.inOwnLabels(second.graph, second.labels);

        const auto [cost, exact] = editDistance(first.graph, other, console.work().stop);
        console.result({{"cost", cost}, {"exact", exact}},
                       exact ? tr("Match cost: %1").arg(cost)
                             : tr("Match cost: at most %1. The search ended before it was sure.").arg(cost));
    }

private:
    GraphSet read(const std::string &path, Console &console) const
    {
        GraphSet set = readGraphFile(path, options, console.work());
        if (set.graph.vertexCount() > maxVerticesToMatch)
            throw Error(
                {path},
                phrase("cli", "The graph has more than the %1 vertices that can be compared.").arg(maxVerticesToMatch),
                phrase("cli", "To find a pattern in a large graph, use mine --ps."));
        return set;
    }
};

} // namespace

void declareMatchCost(Arguments &program)
{
    const auto tool = std::make_shared<MatchCost>();
    Arguments arguments =
        program.command("matchcost", MatchCost::tr("Count the edits that turn one graph into another"),
                        "meno-cli matchcost chair.g stool.g", [tool](Console &console) { tool->run(console); });
    arguments.text("FIRST", tool->firstPath, "FILE", MatchCost::tr("A graph"));
    arguments.text("SECOND", tool->secondPath, "FILE", MatchCost::tr("Another"));
    declareGraphOptions(arguments, tool->options);
}

} // namespace meno::cli

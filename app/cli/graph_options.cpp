#include "app/cli/graph_options.h"

#include <QCoreApplication>

namespace meno::cli {
namespace {

struct GraphHelp
{
    Q_DECLARE_TR_FUNCTIONS(GraphHelp)
};

} // namespace

void declareGraphOptions(Arguments &arguments, GraphOptions &options)
{
    auto &[separator, header, columns] = options.table;
    arguments.flag("--undirected", options.undirected,
                   GraphHelp::tr("Edges whose direction the file leaves open have none"));
    arguments.text("--positive", options.positiveClass, "CLASS",
                   GraphHelp::tr("TU data set: the class of the positive graphs, or all"));
    arguments.text("--separator", separator, "CHAR", GraphHelp::tr("CSV: one character, tab or space"));
    arguments.choice("--header", header, {"yes", "no"}, GraphHelp::tr("CSV: whether the first row names the columns"));
    arguments.text("--from", columns[FromColumn], "COLUMN",
                   GraphHelp::tr("CSV: where edges start, by name or by number from 1"));
    arguments.text("--to", columns[ToColumn], "COLUMN", GraphHelp::tr("CSV: where edges end"));
    arguments.text("--label", columns[LabelColumn], "COLUMN", GraphHelp::tr("CSV: the edges' labels, or none"));
    arguments.text("--from-type", columns[FromTypeColumn], "COLUMN",
                   GraphHelp::tr("CSV: the labels of the vertices where edges start"));
    arguments.text("--to-type", columns[ToTypeColumn], "COLUMN",
                   GraphHelp::tr("CSV: the labels of the vertices where edges end"));
}

} // namespace meno::cli

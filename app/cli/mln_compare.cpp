#include "app/cli/console.h"
#include "app/cli/experiment_report.h"
#include "app/cli/mln_options.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/text_file.h"
#include "sessions/session.h"
#include "sessions/survey.h"
#include "sessions/weigh_commands.h"

namespace meno::cli {
namespace {

struct MlnCompare
{
    Q_DECLARE_TR_FUNCTIONS(MlnCompare)

public:
    std::string model;
    std::string formula;
    std::string atom;
    std::string plot;

    void run(Console &console) const
    {
        console.checkOutput(plot, {});
        const std::string &path = console.options().session;
        const State state = path.empty() ? State() : Session(path, Access::Read).state();
        const ModelRecord *record = modelNamed(state, model);
        const Survey survey = record ? Survey::of(*record, console.work()) : Survey();
        if (survey.isEmpty())
            throw Error({path}, phrase("cli", "There are no batches to compare the strategies on."),
                        phrase("cli", "Give --session a session to which mln update has added some."));

        ExperimentReport report{tr("The strategies, batch by batch"), toQString(nameOf(*record))};
        add("weights", survey.weightChart(formula.empty() ? survey.mostDisputedFormula() : formula), survey, report);
        if (const std::string shown = atom.empty() ? survey.mostDisputedAtom() : atom; !shown.empty())
            add("marginals", survey.marginalChart(shown), survey, report);
        if (survey.isScored())
            add("auc", survey.areaChart(), survey, report);
        else
            console.note(tr("To compare how well they predict, first ask with mln infer --session and --truth."));
        if (!plot.empty())
            writeFile(plot, svgOf(report.title, report.subtitle, report.charts).toStdString());
        console.result(report.json(), report.text());
    }

private:
    static void add(const char *key, const LineChart &chart, const Survey &survey, ExperimentReport &report)
    {
        std::vector<const char *> keys = mapped(survey.strategies, &std::string::c_str);
        report.tables.push_back(ExperimentReport::Table::of(key, chart, keys, 4));
        report.charts.emplace_back(chart);
    }
};

} // namespace

void declareMlnCompare(Arguments &mln)
{
    const auto command = std::make_shared<MlnCompare>();
    Arguments arguments =
        mln.command("compare", MlnCompare::tr("Take a session's batches in again under each strategy"),
                    "meno-cli mln compare --session things.meno --plot strategies.svg",
                    [command](Console &console) { command->run(console); });
    declareModelName(arguments, command->model);
    arguments.text("--formula", command->formula, "TEXT",
                   MlnCompare::tr("Whose weight to follow; else the most disputed"));
    arguments.text("--atom", command->atom, "TEXT",
                   MlnCompare::tr("Of the latest question, whose probability to follow"));
    arguments.text("--plot", command->plot, "FILE.svg", MlnCompare::tr("Draw the result"));
}

} // namespace meno::cli

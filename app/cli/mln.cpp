#include "app/cli/console.h"
#include "app/cli/mln_options.h"
#include "app/cli/mln_report.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/mln_file.h"
#include "core/formats/mln_formula.h"
#include "core/formats/text_file.h"
#include "core/markov/parallel.h"
#include "sessions/session.h"
#include "sessions/weigh_commands.h"

#include <cmath>

// The three commands that Alchemy's users know.
namespace meno::cli {
namespace {

using markov::Technique;

RevisionId idOf(const ModelRecord *model)
{
    return model ? model->id : 0;
}

struct MlnInfer
{
    Q_DECLARE_TR_FUNCTIONS(MlnInfer)

public:
    MlnFiles files;
    MlnFiles truth;
    std::vector<std::string> queries;
    std::vector<std::string> open;
    std::vector<std::string> closed;
    std::string model;
    std::string out;
    bool exact = false;
    bool samples = false;
    bool gibbs = false;
    bool map = false;
    bool explains = false;
    int steps = 0;

    void declareIn(Arguments &arguments)
    {
        files.declareModels(arguments);
        files.declareEvidence(arguments, "-e,--evidence");
        arguments.texts("-q,--query", queries, tr("Predicates, or atoms such as Friends(Anna,x)"), "PRED[,PRED]");
        arguments.flag("--exact", exact, tr("Refuse to sample"));
        arguments.flag("--sample", samples, tr("Sample by MC-SAT, even where an exact answer is quick"));
        arguments.flag("--gibbs", gibbs, tr("Sample by Gibbs's method"));
        arguments.flag("--map", map, tr("Give the most probable world, as 0 and 1"));
        arguments.number("--steps", steps, 0, 100'000'000,
                         tr("The most for each chain; 0 to go by the network's size"));
        arguments.texts("--open", open, tr("Their unlisted atoms are unknown"), "PRED[,PRED]");
        arguments.texts("--closed", closed, tr("Their unlisted atoms are false"), "PRED[,PRED]");
        arguments.texts("--truth", truth.evidence, tr("The true answers, to score against"));
        arguments.flag("--why", explains, tr("Give the formulas that bear most on each answer"));
        arguments.text("-r,--out", out, "FILE", tr("Write the answers as Alchemy does"));
        declareModelName(arguments, model);
    }

    void run(Console &console) const
    {
        console.checkOutput(out, files.paths());
        console.checkOutput(out, truth.paths());
        const Work work = console.work();
        ModelQuestion question{files.read(work), inquiry(console.options()), truth.read(work)};
        Session session(console.options().session);
        const State &state = session.state();
        const ModelRecord *asked = modelNamed(state, model);
        asked = asked || state.models.empty() ? asked : &state.models.back();
        const auto [change, inference, area] = askModel(state, idOf(asked), question, work);
        if (!console.options().session.empty())
            session.commit(change);

        const std::vector<Weighing::Answer> &answers = change.weighing->answers;
        if (!out.empty())
            writeFile(out, textOf(answers, false).toStdString() + "\n");
        QJsonObject json = jsonOf(answers, explains);
        json[u"exact"] = inference.isExact;
        json[u"network"] = QJsonObject{{"atoms", 1.0 * inference.atoms},
                                       {"clauses", 1.0 * inference.clauses},
                                       {"components", 1.0 * inference.components}};
        if (!inference.isExact && !map) {
            json[u"converged"] = inference.hasConverged();
            json[u"standard_error"] = inference.error;
            json[u"steps"] = inference.steps;
        }
        if (!std::isnan(area))
            json[u"auc"] = area;
        console.result(json, textOf(answers, explains));
        noteOn(inference, area, console);
    }

private:
    markov::Inquiry inquiry(const CommonOptions &options) const
    {
        const std::array flags{exact, samples, gibbs, map};
        if (std::ranges::count(flags, true) > 1)
            throw Error({}, phrase("cli", "--exact, --sample, --gibbs and --map exclude each other."),
                        phrase("cli", "Give one of them."));
        Terms atoms;
        for (const std::string &query : queries)
            append(atoms, markov::readFormulas(query));
        if (atoms.empty())
            throw Error({}, phrase("cli", "Nothing is asked."), phrase("cli", "Name a predicate with -q."));
        return {atoms,        Technique(indexOf(flags, true) + 1), namesIn(open), namesIn(closed), steps,
                options.seed, explains || !options.session.empty()};
    }

    void noteOn(const markov::Inference &inference, double area, Console &console) const
    {
        if (inference.marginals.empty())
            console.note(
                tr("Nothing is left to answer: the evidence gives every atom asked about, or has no objects."));
        if (!inference.isExact && map)
            console.note(tr("This is the best world that a local search met. There may be a better one."));
        else if (!inference.hasConverged())
            console.note(
                tr("The chains have not converged: after %1 steps the largest standard error is %2. Raise --steps.")
                    .arg(inference.steps)
                    .arg(inference.error, 0, 'f', 3));
        else if (!inference.isExact && !console.options().json)
            console.note(
                tr("Sampled, and converged: the largest standard error is %1.").arg(inference.error, 0, 'f', 3));
        if (!std::isnan(area) && !console.options().json)
            console.note(tr("Area under the ROC curve: %1").arg(area, 0, 'f', 4));
    }
};

struct MlnLearn
{
    Q_DECLARE_TR_FUNCTIONS(MlnLearn)

public:
    MlnFiles files;
    LearnerOptions learner;
    LearningPlan plan;
    markov::StructureSettings structure;
    bool seeksStructure = false;
    bool omitsUnits = false;
    std::string out;

    void declareIn(Arguments &arguments)
    {
        files.declareModels(arguments);
        files.declareEvidence(arguments, "-t,--train");
        arguments.text("-o,--out", out, "FILE.mln",
                       tr("Where to write the learned model; standard output if not given"));
        learner.declareIn(arguments);
        arguments.flag("--separate", plan.separatesWorlds, tr("Each file of evidence is a world of its own"));
        arguments.flag("--no-units", omitsUnits, tr("Do not give each predicate a formula of its own"));
        arguments.number("--deviation", plan.weights.deviation, 0, 1e6,
                         tr("Of the prior; 0 for 100 if generative, and else 2"));
        arguments.flag("--structure", seeksStructure, tr("Search for further clauses too"));
        arguments.number("--beam", structure.beam, 1, 1000, tr("Its width"));
        arguments.number("--penalty", structure.penalty, 0, 1000, tr("What each literal must gain"));
        arguments.number("--literals", structure.mostLiterals, 2, 8, tr("The most in a clause"));
        arguments.number("--clauses", structure.mostClauses, 1, 1000, tr("The most to add"));
    }

    void run(Console &console)
    {
        console.checkOutput(out, files.paths());
        plan.weights.predicted = learner.predicted();
        plan.weights.seed = console.options().seed;
        plan.addsUnits = !omitsUnits;
        plan.structure = seeksStructure ? std::optional(structure) : std::nullopt;
        const BatchFiles given = files.read(console.work());
        Session session(console.options().session);
        const auto [change, model, found] = learnModel(session.state(), given, plan, console.work());
        if (!console.options().session.empty())
            session.commit(change);
        if (!out.empty())
            writeFile(out, modelText(model));

        QJsonArray formulas;
        for (const markov::Formula &formula : model.formulas)
            formulas << QJsonObject{{"formula", toQString(formula.text)},
                                    {"weight", formula.weight ? *formula.weight : QJsonValue()}};
        console.result({{"formulas", formulas}, {"clauses_found", toJson(found)}},
                       out.empty()
                           ? toQString(modelText(model)).trimmed()
                           : tr("Wrote %1 (formulas: %2; found by search: %3).")
                                 .arg(toQString(out), QString::number(formulas.size()), QString::number(found.size())));
    }
};

struct MlnUpdate
{
    Q_DECLARE_TR_FUNCTIONS(MlnUpdate)

public:
    MlnFiles files;
    LearnerOptions learner;
    std::string strategy{markov::Strategy().text()};
    double threshold = 1;
    bool begins = false;
    std::string model;
    std::string out;

    void declareIn(Arguments &arguments)
    {
        files.declareModels(arguments);
        files.declareEvidence(arguments, "-t,--train");
        learner.declareIn(arguments);
        arguments.text("--strategy", strategy, "STRATEGY",
                       tr("naive, conservative, balanced, or an expression over w1, z1, w2 and z2"));
        arguments.number("--structure-threshold", threshold, 0, 2,
                         tr("Search for further clauses if this share of the batch is known; above 1, never"));
        arguments.text("-o,--out", out, "FILE.mln", tr("Write the model as it is now"));
        declareModelName(arguments, model);
        arguments.flag("--new", begins, tr("Begin another model in the session"));
    }

    void run(Console &console) const
    {
        console.checkOutput(out, files.paths());
        const markov::UpdateSettings settings{
            markov::Strategy(strategy), {learner.predicted(), 0, console.options().seed}, threshold};
        const BatchFiles given = files.read(console.work());
        Session session(console.options().session);
        const ModelRecord *record = begins ? nullptr : modelNamed(session.state(), model);
        if (files.paths().empty() && record) {
            show(*record, console);
            return;
        }
        const std::shared_ptr<const Weighing> before =
            record ? latestStep(*record, &Weighing::hasKnowledge)->weighing : nullptr;
        const auto [change, update] = takeBatch(session.state(), idOf(record), given, settings, console.work());
        session.commit(change);
        if (!out.empty())
            writeFile(out, modelText(update.list.model()));
        console.result({{"categories", jsonOf(change.weighing->categories)}, {"new", jsonOf(update)}},
                       textOf(update) + u"\n\n"_qs + textOf(*change.weighing, before.get()));
    }

private:
    void show(const ModelRecord &record, Console &console) const
    {
        Weighing now = *latestStep(record, &Weighing::hasKnowledge)->weighing;
        for (Weighing::Category &category : now.categories)
            category.isRetrained = false;
        if (!out.empty())
            writeFile(out, modelText(knowledgeOf(record).model()));
        console.result({{"categories", jsonOf(now.categories)}}, textOf(now, nullptr));
    }
};

template <typename Command>
void declare(Arguments &group, const char *name, const QString &purpose, const char *example)
{
    const auto command = std::make_shared<Command>();
    Arguments arguments = group.command(name, purpose, example, [command](Console &console) {
        const auto limit = markov::threadLimit(console.options().threads);
        command->run(console);
    });
    command->declareIn(arguments);
}

} // namespace

void declareMln(Arguments &program)
{
    Arguments group = program.group("mln", MlnInfer::tr("Markov logic: concepts with exceptions, which keep learning"));
    declare<MlnInfer>(group, "infer", MlnInfer::tr("Give the probability of each atom asked about"),
                      "meno-cli mln infer -i learned.mln -e test.db -q Smokes,Cancer");
    declare<MlnLearn>(group, "learn", MlnLearn::tr("Learn a model's weights from all the evidence at once"),
                      "meno-cli mln learn -i smoking.mln -t train.db -o learned.mln");
    declare<MlnUpdate>(group, "update", MlnUpdate::tr("Take in one more batch of formulas or evidence (MLN-CLA)"),
                       "meno-cli mln update --session things.meno -t kitchen.csv --ne Affords");
    declareMlnCompare(group);
    declareMlnWeigh(group);
}

} // namespace meno::cli

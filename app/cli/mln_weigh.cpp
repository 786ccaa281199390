#include "app/cli/console.h"
#include "app/cli/mln_options.h"
#include "app/cli/mln_report.h"
#include "core/base/ranges.h"
#include "core/explain/formula_sentence.h"
#include "core/explain/translation.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/weigh_concept.h"

namespace meno::cli {
namespace {

struct MlnWeigh
{
    Q_DECLARE_TR_FUNCTIONS(MlnWeigh)

public:
    std::string name;
    std::string scene;
    std::vector<std::string> libraries;
    std::string objects;
    bool isPartlySeen = false;

    void run(Console &console) const
    {
        const Work work = console.work();
        const auto concepts = readLibraries(libraries, work);
        const auto input = scene.empty() ? nullptr : readInputFile(scene, {}, work, console.trust());
        Session session(console.options().session);
        importLibraries(session, concepts, work);
        const State &state = session.state();
        const int conceptId = conceptNamed(state, name, {console.options().session});
        const RevisionId where = input ? addScene(session, input) : placesToWeighIn(state, conceptId).front();
        const Change change = weighConcept(state, {conceptId, where, objects, isPartlySeen, console.trust()}, work);
        session.commit(change);

        const markov::Model model =
            knowledgeOf(change.subject == 0 ? state.models.back() : *state.model(change.subject)).model();
        QStringList lines{translated(change.summary)};
        for (const markov::Formula &formula : model.formulas)
            lines << QString::asprintf("%8.2f  ", formula.weight.value_or(0)) +
                         markov::sentenceFor(formula.term, model);
        lines << QString();
        QJsonArray candidates;
        for (const markov::Marginal &marginal : change.weighing->marginals()) {
            const QString thing = markov::wordsFor(marginal.atom.args[0].name);
            candidates << QJsonObject{{"objects", QJsonArray::fromStringList(thing.split(u", "_qs))},
                                      {"probability", marginal.probability}};
            lines << QString::asprintf("%8.3f  ", marginal.probability) + thing;
        }
        if (candidates.isEmpty())
            lines << tr("Nothing in the scene comes near it. Name a scene with --in, or objects with --objects.");
        console.result({{"categories", jsonOf(change.weighing->categories)}, {"candidates", candidates}},
                       lines.join(u'\n'));
    }
};

} // namespace

void declareMlnWeigh(Arguments &mln)
{
    const auto command = std::make_shared<MlnWeigh>();
    Arguments arguments =
        mln.command("weigh", MlnWeigh::tr("Weigh a concept by your verdicts, and recognise with a probability"),
                    "meno-cli mln weigh chair --session work.meno --in cafe.pl --partly-seen",
                    [command](Console &console) { command->run(console); });
    arguments.text("CONCEPT", command->name, "NAME", MlnWeigh::tr("Its name"));
    arguments.texts("--library", command->libraries, MlnWeigh::tr("Concepts to add to the session's"));
    arguments.text("--in", command->scene, "FILE",
                   MlnWeigh::tr("The scene to recognise in; else the session's latest"));
    arguments.text("--objects", command->objects, "A,B,…", MlnWeigh::tr("Ask about just these, taken together"));
    arguments.flag("--partly-seen", command->isPartlySeen, MlnWeigh::tr("A part that is missing may be out of sight"));
}

} // namespace meno::cli

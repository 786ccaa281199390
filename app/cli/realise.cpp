#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/blocks/building.h"
#include "core/explain/translation.h"
#include "core/formats/lines.h"
#include "core/formats/minecraft_file.h"
#include "core/formats/text_file.h"
#include "core/logic/writer.h"
#include "core/planning/demonstration.h"
#include "core/teaching/realisation.h"
#include "sessions/library_commands.h"
#include "sessions/realise_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

std::pair<std::string, std::string> sidesOf(const std::string &setting)
{
    const std::size_t sign = setting.find('=');
    if (sign == std::string::npos || sign == 0 || sign + 1 == setting.size())
        throw Error({}, phrase("cli", "\"%1\" is not a name and a value.").arg(setting),
                    phrase("cli", "Write it as height=7, or as cocktail=cocktail2."));
    return {setting.substr(0, sign), setting.substr(sign + 1)};
}

struct Realise
{
    Q_DECLARE_TR_FUNCTIONS(Realise)

public:
    std::string conceptsPath;
    std::string name;
    std::vector<std::string> settings;
    std::vector<std::string> uses;
    PlanningPaths paths;
    std::string out;

    void run(Console &console) const
    {
        console.checkOutput(out, {conceptsPath, paths.domain, paths.problem});
        Session session;
        if (auto change = importConcepts({}, readSource(conceptsPath, console.work()), console.work()).change)
            session.commit(std::move(*change));
        const State &state = session.state();
        const Concept &known = *state.library.withId(conceptNamed(state, name, {conceptsPath}));

        Substitution parameters;
        for (const auto &[parameter, value] : mapped(settings, sidesOf))
            parameters[parameter] = parameterValue(value);
        const Clause instance = realised(known, state.library, parameters);

        std::string facts = text(Clause{compound("example", {instance.head}), {}}) + '\n';
        facts += joined(mapped(instance.body, [](const Term &fact) { return text(Clause{fact, {}}) + '\n'; }), "");
        const std::string plan = planOf(instance, console);
        if (suffixOf(out) == "xml")
            writeFile(out, minecraftText(blocks::built(known, state.library, parameters, console.work())));
        else if (!out.empty())
            writeFile(out, suffixOf(out) == "pl" ? facts : plan);
        console.result({{"head", toQString(text(instance.head))},
                        {"facts", toJson(mapped(instance.body, [](const Term &fact) { return text(fact); }))},
                        {"steps", QJsonArray::fromStringList(toQString(plan).split(u'\n', Qt::SkipEmptyParts))},
                        {"replayed", !paths.domain.empty()}},
                       toQString(plan).trimmed());
    }

private:
    std::string planOf(const Clause &instance, Console &console) const
    {
        if (paths.domain.empty() && paths.problem.empty() && uses.empty())
            return genericPlanFor(instance);
        planning::Typeds choices;
        for (const auto &[type, object] : mapped(uses, sidesOf))
            choices.push_back({object, lowered(type)});
        return planning::planText(planFor(instance.body, paths, choices, console.work()));
    }
};

} // namespace

void declareRealise(Arguments &program)
{
    const auto realise = std::make_shared<Realise>();
    Arguments arguments = program.command("realise", Realise::tr("Make an instance of a taught concept, and plan it"),
                                          "meno-cli realise theory.pl ell --set height=7",
                                          [realise](Console &console) { realise->run(console); });
    arguments.text("CONCEPTS", realise->conceptsPath, "FILE", Realise::tr("Concepts that Meno exported"));
    arguments.text("NAME", realise->name, "NAME", Realise::tr("The concept"));
    arguments.texts("--set", realise->settings, Realise::tr("Give a parameter this value"), "NAME=VALUE");
    arguments.text("--domain", realise->paths.domain, "FILE.hddl",
                   Realise::tr("Plan in this PDDL or HDDL domain, and not in the generic one"));
    arguments.text("--problem", realise->paths.problem, "FILE.hddl",
                   Realise::tr("Take the objects and the start from this problem"));
    arguments.texts("--use", realise->uses, Realise::tr("Use this object of the problem as the next one of its type"),
                    "TYPE=OBJECT");
    arguments.text("--out", realise->out, "FILE",
                   Realise::tr("Write the plan; or the facts to a .pl file, or the blocks to an .xml file"));
}

} // namespace meno::cli

#include "app/cli/console.h"
#include "app/cli/learning_report.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/task_files.h"
#include "core/formats/task_modes.h"
#include "core/formats/text_file.h"
#include "core/schemata/grammar.h"
#include "core/schemata/grammar_learner.h"
#include "sessions/library_commands.h"
#include "sessions/rule_commands.h"

#include <filesystem>

namespace meno::cli {
namespace {

/// A session if one was asked for, and else only its state: even one in memory takes longer than a small task.
class Record
{
public:
    explicit Record(const std::string &path)
    {
        if (!path.empty())
            m_session.emplace(path);
    }

    const State &state() const { return m_session ? m_session->state() : m_state; }

    RevisionId commit(const Change &change)
    {
        if (m_session)
            return m_session->commit(change);
        m_state.apply(m_state.revision + 1, change);
        return m_state.revision;
    }

    RevisionId add(const std::shared_ptr<const TaskInput> &input)
    {
        return m_session ? addTask(*m_session, input) : commit(openingOf(input));
    }

private:
    std::optional<Session> m_session;
    State m_state;
};

/// Accuracy on the training examples counts only without folds. The test examples never choose.
double meritOf(const Change &run)
{
    const Learning &learning = *run.learning;
    return learning.folds.empty() ? learning.train.accuracy() : learning.meanAccuracy();
}

struct Learn
{
    Q_DECLARE_TR_FUNCTIONS(Learn)

public:
    std::string path;
    std::string method;
    std::string grammar;
    std::string accept;
    std::string prune;
    std::vector<std::string> assignments;
    std::vector<std::string> libraries;
    std::string out;
    int folds = 0;
    bool onlyModes = false;

    void run(Console &console) const
    {
        // Every input is read before the session is touched, so that a bad one leaves it as it was.
        const LearningRequest request{.settings = readSettings(console),
                                      .folds = folds,
                                      .seed = console.options().seed,
                                      .bias = readBias(console)};
        const auto input = read(console);
        if (!input) {
            console.result({{"clauses", QJsonArray()}}, LearningReport::noRules());
            return;
        }
        std::vector<std::string> used = mapped(input->files, &prolog::Source::name);
        append(used, libraries);
        if (!grammar.empty())
            used.push_back(grammar);
        console.checkOutput(out, used);
        const auto sources = readLibraries(libraries, console.work());

        Record record(console.options().session);
        for (const prolog::Source &source : sources) {
            if (const std::optional<Change> change = importConcepts(record.state(), source, console.work()).change)
                record.commit(*change);
        }
        const RevisionId task = record.add(input);
        if (onlyModes) {
            printModes(taskWithLibrary(record.state(), task, console.trust(), console.work()), console);
            return;
        }

        const std::vector<Change> runs = runLearners(record.state(), task, request, console);
        const Change &best = *std::ranges::max_element(runs, {}, meritOf);
        // The library keeps the theory that comes last.
        for (const Change &other : runs) {
            if (&other != &best)
                record.commit(other);
        }
        record.commit(best);
        if (!out.empty())
            writeFile(out, exportTheory(record.state(), task, *best.learning));

        const LearningReport report(input->task, mapped(runs, &Change::learning), *best.learning);
        console.result(console.options().json ? report.json() : QJsonObject(),
                       console.options().json ? QString() : report.readable());
    }

    static std::string readyMadeNames() { return joined(mapped(readyMadeGrammars(), &prolog::Source::name), ", "); }

    static QString settingsHelp()
    {
        const auto withDefault = [](const Setting &setting) { return setting.name + "=" + setting.usual; };
        return tr("One of Aleph's settings, in place of the task's own: %1")
            .arg(toQString(joined(mapped(knownSettings(), withDefault), ", ")));
    }

private:
    /// Null if it is stopped.
    std::shared_ptr<const TaskInput> read(Console &console) const
    {
        Work work = console.work();
        work.onWarning = [this, warn = work.onWarning](const Diagnostic &warning) {
            if (grammar.empty() || !isNoteOfProposal(warning))
                warn(warning);
        };
        try {
            return readTaskInput(path, work);
        } catch (const Error &) {
            if (!console.stopped())
                throw;
        }
        return nullptr;
    }

    std::vector<std::string> methods() const
    {
        if (method == "all")
            return grammar.empty() ? methodKeywords() : grammarMethodKeywords();
        if (method.empty())
            return {keyword(grammar.empty() ? Method::Progol : Method::Grdt)};
        return {method};
    }

    GrammarBias readBias(Console &console) const
    {
        if (!contains(grammarMethodKeywords(), methods()[0])) {
            if (grammar.empty() && accept.empty() && prune.empty())
                return {};
            throw Error({},
                        phrase("cli", "--grammar, --accept and --prune are not for the method %1.").arg(methods()[0]),
                        phrase("cli", "Give a grammar, and --method grdt, rdt or grendel."));
        }
        const Message remedy = phrase("cli", "Give --grammar a file, or one of these names: %1.").arg(readyMadeNames());
        if (grammar.empty())
            throw Error({}, phrase("cli", "The method %1 needs a grammar.").arg(method), remedy);
        std::error_code ignored;
        const prolog::Source *readyMade =
            std::filesystem::is_regular_file(grammar, ignored) ? nullptr : readyMadeGrammar(grammar);
        if (!readyMade && !std::filesystem::exists(grammar, ignored))
            throw Error({grammar}, phrase("cli", "There is no such grammar."), remedy);
        GrammarBias bias{grammar, readyMade ? readyMade->text : readTextFile(grammar, console.work().onWarning), accept,
                         prune};
        checkBias(bias);
        return bias;
    }

    SettingTexts readSettings(Console &console) const
    {
        SettingTexts settings;
        for (const std::string &assignment : assignments) {
            const std::size_t sign = assignment.find('=');
            if (sign == std::string::npos)
                throw Error({}, phrase("cli", "The setting %1 has no value.").arg(assignment),
                            phrase("cli", "Write it as --set clauselength=6."));
            const std::string name = assignment.substr(0, sign);
            const std::string value = assignment.substr(sign + 1);
            if (namesExampleFiles(name))
                throw Error({}, phrase("cli", "The setting %1 belongs in the task, as the examples do.").arg(name),
                            phrase("cli", "Add this line to it: :- set(%1, '%2').").arg(name).arg(value));
            if (acceptSetting(name, value, {}, console.work().onWarning))
                settings[name] = value;
        }
        return settings;
    }

    std::vector<Change> runLearners(const State &state, RevisionId task, LearningRequest request,
                                    Console &console) const
    {
        // Each learner would say the same of a task's faults.
        std::set<QString> said;
        Work work = console.work();
        work.onWarning = [&](const Diagnostic &warning) {
            if (const QString text = translated(warning); said.insert(text).second)
                console.note(text);
        };
        std::vector<Change> runs;
        for (const std::string &word : methods()) {
            request.method = methodNamed(word).value_or(Method::Progol);
            if (runs.empty() || !console.stopped())
                runs.push_back(learnIn(state, task, request, console.trust(), work));
        }
        return runs;
    }

    static void printModes(const Task &task, Console &console)
    {
        std::vector<std::string> lines =
            mapped(task.headModes, [](const Mode &mode) { return declarationOf(mode, true); });
        append(lines, mapped(task.bodyModes, [](const Mode &mode) { return declarationOf(mode, false); }));
        console.result({{"modes", toJson(lines)}}, toQString(joined(lines, "\n")));
    }
};

} // namespace

void declareLearn(Arguments &program)
{
    const auto learn = std::make_shared<Learn>();
    Arguments arguments = program.command("learn", Learn::tr("Learn rules from examples and background knowledge"),
                                          "meno-cli learn trains.b --set clauselength=6 --folds 5 --out theory.pl",
                                          [learn](Console &console) { learn->run(console); });
    std::vector<std::string> methods = methodKeywords();
    append(methods, grammarMethodKeywords());
    methods.emplace_back("all");
    arguments.text("TASK", learn->path, "PATH",
                   Learn::tr("Aleph's NAME.b, a Popper folder, or one file of facts and examples"));
    arguments.choice("--method", learn->method, methods,
                     Learn::tr("The learner: progol unless given, or grdt with a grammar; all compares three and keeps "
                               "the most accurate"));
    arguments.text("--grammar", learn->grammar, "FILE.pl",
                   Learn::tr("The rules that rdt, grendel and grdt may form: a file, or one of %1")
                       .arg(toQString(Learn::readyMadeNames())));
    arguments.text("--accept", learn->accept, "CONDITION",
                   Learn::tr("When they accept a rule, by pos, neg, uncovered, predicted and total: %1 unless given")
                       .arg(toQString(GrammarBias::usualAccept)));
    arguments.text("--prune", learn->prune, "CONDITION",
                   Learn::tr("When they give up a hypothesis that could still lead to a rule"));
    arguments.texts("--set", learn->assignments, Learn::settingsHelp(), "NAME=VALUE");
    arguments.number("--folds", learn->folds, 2, 10000, Learn::tr("Also cross-validate, with this many folds"));
    arguments.text("--out", learn->out, "FILE.pl", Learn::tr("Write the rules as Prolog"));
    arguments.texts("--library", learn->libraries, Learn::tr("Concepts that the rules may use"));
    arguments.flag("--modes", learn->onlyModes, Learn::tr("Print the modes that would be used, and learn nothing"));
}

} // namespace meno::cli

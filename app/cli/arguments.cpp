#include "app/cli/arguments.h"

#include "core/base/version.h"

#include <QCoreApplication>

#include <CLI/CLI.hpp>

namespace meno::cli {
namespace {

struct Help
{
    Q_DECLARE_TR_FUNCTIONS(Help)

public:
    static QString example(const char *call) { return tr("Example:") + u"\n  "_qs + QLatin1String(call); }
};

CLI::Option *requiredIfPositional(CLI::Option *option)
{
    return option->required(option->get_positional());
}

template <typename Number>
void addNumber(CLI::App &app, const char *name, Number &target, Number least, Number most, const QString &help)
{
    CLI::Option *option = app.add_option(name, target, help.toStdString());
    option->check(CLI::Range(least, most).description(""))->type_name("N");
    if (target >= least)
        option->capture_default_str();
}

} // namespace

Arguments::Call Arguments::parse(int argc, char **argv, const std::function<void(Arguments &)> &declare)
{
    Call call;
    CLI::App app(
        Help::tr("Meno finds the concepts that repeat in relational facts, and learns others from one example.")
            .toStdString(),
        "meno-cli");
    app.require_subcommand(1);
    app.footer(Help::example("meno-cli discover scene.pl --out concepts.pl").toStdString());
    Arguments program(&app, &call);
    program.addCommonOptions();
    declare(program);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError &error) {
        constexpr int wrongCall = 2;
        return {.exitCode = app.exit(error) == 0 ? 0 : wrongCall};
    }
    return call;
}

Arguments Arguments::group(const char *name, const QString &purpose)
{
    Arguments group(m_app->add_subcommand(name, purpose.toStdString())->require_subcommand(1), m_call);
    group.addCommonOptions();
    return group;
}

Arguments Arguments::command(const char *name, const QString &purpose, const char *example, Action action)
{
    Arguments command = group(name, purpose);
    command.m_app->require_subcommand(0, 0)->footer(Help::example(example).toStdString());
    command.m_app->callback([call = m_call, action = std::move(action)] { call->action = action; });
    if (m_app->get_parent() && m_app->get_subcommands({}).size() == 1)
        m_app->footer(Help::example(example).toStdString());
    return command;
}

void Arguments::addCommonOptions()
{
    CommonOptions &options = m_call->options;
    m_app->option_defaults()->group(Help::tr("Options of every command").toStdString());
    m_app->set_help_flag("-h,--help", Help::tr("Print this help").toStdString());
    m_app->set_version_flag("--version", std::string("Meno ") + version, Help::tr("Print the version").toStdString());
    flag("--json", options.json, Help::tr("Print the result as one JSON object"));
    text("--session", options.session, "FILE.meno", Help::tr("Record the work in this session, and use its concepts"));
    number("--seed", options.seed, 0, INT32_MAX, Help::tr("The same input and seed give the same result"));
    m_app->get_option("--seed")->each([&options](const std::string &) { options.seedIsGiven = true; });
    number("--threads", options.threads, 1, 4096, Help::tr("Compute on at most this many threads"));
    number("--time-limit", options.timeLimit, 1e-9, 1e9,
           Help::tr("Stop after this many seconds and keep the best so far"));
    flag("--trust", options.trust, Help::tr("Let the files' rules call anything, outside the sandbox"));
    m_app->option_defaults()->group(Help::tr("Options").toStdString());
}

void Arguments::text(const char *name, std::string &target, const char *placeholder, const QString &help)
{
    CLI::Option *option = m_app->add_option(name, target, help.toStdString())->type_name(placeholder);
    // A placeholder in square brackets makes a positional argument optional.
    if (!std::string_view(placeholder).starts_with('['))
        requiredIfPositional(option);
}

void Arguments::requiredText(const char *name, std::string &target, const char *placeholder, const QString &help)
{
    m_app->add_option(name, target, help.toStdString())->required()->type_name(placeholder);
}

void Arguments::texts(const char *name, std::vector<std::string> &target, const QString &help, const char *placeholder)
{
    CLI::Option *option =
        requiredIfPositional(m_app->add_option(name, target, help.toStdString()))->type_name(placeholder);
    option->allow_extra_args(option->get_positional());
}

void Arguments::optionalTexts(const char *name, std::vector<std::string> &target, const QString &help)
{
    m_app->add_option(name, target, help.toStdString())->type_name("FILE");
}

void Arguments::choice(const char *name, std::string &target, const std::vector<std::string> &choices,
                       const QString &help)
{
    requiredIfPositional(m_app->add_option(name, target, help.toStdString()))->check(CLI::IsMember(choices));
}

void Arguments::number(const char *name, int &target, int least, int most, const QString &help)
{
    addNumber(*m_app, name, target, least, most, help);
}

void Arguments::number(const char *name, double &target, double least, double most, const QString &help)
{
    addNumber(*m_app, name, target, least, most, help);
}

void Arguments::share(const char *name, Share &target, const QString &help)
{
    const auto read = [name, &target](const std::string &text) {
        const QStringList numbers = QString::fromStdString(text).split(u'/');
        target = {numbers.front().toInt(), numbers.back().toInt()};
        if (numbers.size() != 2 || target.index < 1 || target.index > target.count)
            throw CLI::ValidationError(name, Help::tr("Write I/N, with I from 1 to N, such as 2/4.").toStdString());
    };
    m_app->add_option_function<std::string>(name, read, help.toStdString())->type_name("I/N");
}

void Arguments::parsed(const char *name, const char *placeholder, const QString &help,
                       const std::function<bool(const std::string &)> &take)
{
    const auto read = [name, placeholder, take](const std::string &text) {
        if (!take(text))
            throw CLI::ValidationError(name, Help::tr("Write it as %1.").arg(QLatin1String(placeholder)).toStdString());
    };
    m_app->add_option_function<std::string>(name, read, help.toStdString())->type_name(placeholder);
}

void Arguments::flag(const char *name, bool &target, const QString &help)
{
    m_app->add_flag(name, target, help.toStdString());
}

} // namespace meno::cli

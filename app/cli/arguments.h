#pragma once

#include <QString>

#include <functional>
#include <memory>

namespace CLI {
class App;
}

namespace meno::cli {

class Console;

/// The options that every command takes.
struct CommonOptions
{
    bool json = false;
    bool trust = false;
    int seed = 1;
    bool seedIsGiven = false;
    int threads = 0;
    double timeLimit = 0;
    std::string session;
};

/// Where a command declares its arguments. It keeps CLI11, which is slow to compile, to one file.
/// A name without dashes is a positional argument, and required.
class Arguments
{
public:
    using Action = std::function<void(Console &)>;

    struct Call
    {
        CommonOptions options;
        Action action; ///< Empty if the arguments only asked for help, or were wrong.
        int exitCode = 0;
    };

    /// `I/N`: the Ith of N.
    struct Share
    {
        int index = 1;
        int count = 1;
    };

    /// Lets `declare` add the commands, then parses; prints help or a complaint where that is the answer.
    static Call parse(int argc, char **argv, const std::function<void(Arguments &)> &declare);

    /// A command that only groups others.
    Arguments group(const char *name, const QString &purpose);
    Arguments command(const char *name, const QString &purpose, const char *example, Action action);

    void text(const char *name, std::string &target, const char *placeholder, const QString &help);
    void requiredText(const char *name, std::string &target, const char *placeholder, const QString &help);
    void texts(const char *name, std::vector<std::string> &target, const QString &help,
               const char *placeholder = "FILE");
    /// Positional, but there may be none.
    void optionalTexts(const char *name, std::vector<std::string> &target, const QString &help);
    void choice(const char *name, std::string &target, const std::vector<std::string> &choices, const QString &help);
    void number(const char *name, int &target, int least, int most, const QString &help);
    void number(const char *name, double &target, double least, double most, const QString &help);
    void share(const char *name, Share &target, const QString &help);
    /// For a value that `take` reads and stores. It returns false if the text is not of the placeholder's form.
    void parsed(const char *name, const char *placeholder, const QString &help,
                const std::function<bool(const std::string &)> &take);
    void flag(const char *name, bool &target, const QString &help);

private:
    Arguments(CLI::App *app, Call *call) : m_app(app), m_call(call) {}
    void addCommonOptions();

    CLI::App *m_app;
    Call *m_call;
};

/// One file each.
void declareDiscover(Arguments &program);
void declareRecognise(Arguments &program);
void declareLattice(Arguments &program);
void declareMine(Arguments &program);
void declareMatchCost(Arguments &program);
void declareTeach(Arguments &program);
void declareParse(Arguments &program);
void declarePlan(Arguments &program);
void declareRealise(Arguments &program);
void declareLearn(Arguments &program);
void declareRevise(Arguments &program);
void declareExplore(Arguments &program);
void declareTraces(Arguments &program);
void declareVessels(Arguments &program);
void declareConvert(Arguments &program);
void declareGenerate(Arguments &program);
void declareExperiment(Arguments &program);
void declareSession(Arguments &program);
void declareRepair(Arguments &revise);
void declareMarks(Arguments &session);

} // namespace meno::cli

#include "app/cli/console.h"
#include "app/cli/lesson.h"
#include "app/cli/mln_options.h"
#include "core/explain/translation.h"

#include <clocale>
#include <csignal>

int main(int argc, char **argv)
{
    using namespace meno::cli;
    const QCoreApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    // A teacher who hangs up, or a file that reaches its size limit, is an error to report, not a reason to die.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);

    const Arguments::Call call = Arguments::parse(argc, argv, [](Arguments &program) {
        declareDiscover(program);
        declareRecognise(program);
        declareLattice(program);
        declareMine(program);
        declareMatchCost(program);
        declareTeach(program);
        declareParse(program);
        declarePlan(program);
        declareRealise(program);
        declareLearn(program);
        declareRevise(program);
        declareMln(program);
        declareExplore(program);
        declareTraces(program);
        declareVessels(program);
        declareLesson(program);
        declareConvert(program);
        declareGenerate(program);
        declareExperiment(program);
        declareSession(program);
    });
    if (!call.action)
        return call.exitCode;

    Console console(call.options);
    try {
        console.watchMarksOf(call.options.session);
        call.action(console);
        console.reportOnMarks();
        return 0;
    } catch (const meno::Error &error) {
        console.note(meno::translated(error.diagnostic()));
    } catch (const std::exception &failure) {
        console.note(meno::translated(meno::unexpected(failure)));
    }
    return 1;
}

#include "app/gui/main_window.h"
#include "core/base/version.h"

#include <QApplication>
#include <QCommandLineParser>

#include <clocale>
#include <csignal>

int main(int argc, char **argv)
{
    // Asking for help or the version must work where there is no display.
    const auto isQuestion = [](QByteArrayView arg) {
        return arg == "-h" || arg == "--help" || arg == "-v" || arg == "--version";
    };
    if (std::any_of(argv + 1, argv + argc, isQuestion))
        qputenv("QT_QPA_PLATFORM", "minimal");

    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    std::signal(SIGXFSZ, SIG_IGN);
    QApplication::setApplicationName(u"Meno"_qs);
    QApplication::setOrganizationName(u"meno"_qs);
    QApplication::setApplicationVersion(QLatin1String(meno::version));
    QApplication::setStyle(u"Fusion"_qs);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "A workbench for discovering and teaching relational concepts."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        u"FILE"_qs, QApplication::translate("main", "Sessions, facts, examples, tasks or concepts to open, in order."),
        u"[FILE...]"_qs);
    parser.process(application);

    meno::MainWindow window;
    window.show();
    for (const QString &path : parser.positionalArguments())
        window.workbench().open(path);
    return QApplication::exec();
}

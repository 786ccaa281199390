// Usage: PROGRAM SUITE [Qt Test's arguments]

#include "tests/support/suite.h"

#include <QFileInfo>
#include <QTemporaryDir>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using Application = QApplication;
#else
using Application = QCoreApplication;
#endif

#include <clocale>

namespace {

QMap<QString, std::function<QObject *()>> &suites()
{
    static QMap<QString, std::function<QObject *()>> all;
    return all;
}

} // namespace

bool meno::test::registerSuite(const char *file, QObject *(*make)()) noexcept
{
    suites()[QFileInfo(file).baseName()] = make;
    return true;
}

int main(int argc, char **argv)
{
    // Settings and unnamed sessions must not reach the user's own.
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());

    const Application application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    Application::setOrganizationName("meno");
    QStringList arguments = Application::arguments();
    if (!suites().contains(arguments.value(1))) {
        qWarning() << "Name one of these suites:" << suites().keys();
        return 2;
    }
    const std::unique_ptr<QObject> suite(suites()[arguments.takeAt(1)]());
    return QTest::qExec(suite.get(), arguments);
}

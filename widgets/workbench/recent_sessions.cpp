#include "widgets/workbench/recent_sessions.h"

#include <QDateTime>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace meno {
namespace {

constexpr const char *settingsKey = "recentSessions";

} // namespace

QStringList recentSessions()
{
    QStringList paths = QSettings().value(settingsKey).toStringList();
    paths.removeIf([](const QString &path) { return !QFileInfo::exists(path); });
    return paths;
}

void rememberSession(const QString &path)
{
    constexpr qsizetype remembered = 10;
    QStringList paths = recentSessions();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(settingsKey, paths.mid(0, remembered));
}

QString unnamedSessionPath(const QString &firstInput)
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    folder.mkpath(u"."_qs);
    const QString stem =
        QFileInfo(firstInput).completeBaseName().left(60) + u'-' + QDate::currentDate().toString(Qt::ISODate);
    QString name = stem + u".meno"_qs;
    for (int number = 2; folder.exists(name); ++number)
        name = u"%1-%2.meno"_qs.arg(stem, QString::number(number));
    return folder.filePath(name);
}

} // namespace meno

#include "core/explain/helper_process.h"

#include <QCoreApplication>
#include <QProcess>

namespace meno {

QByteArray runHelper(const QString &program, const QStringList &arguments, const QByteArray &request, const Work &work)
{
    constexpr int pollMilliseconds = 20;
    QProcess process;
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(QCoreApplication::applicationDirPath() + u'/' + program, arguments);
    process.write(request);
    process.closeWriteChannel();
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(pollMilliseconds)) {
        if (work.stopped())
            process.kill();
    }
    return process.readAllStandardOutput();
}

} // namespace meno

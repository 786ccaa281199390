#pragma once

#include "core/base/work.h"

#include <QStringList>

namespace meno {

/// Runs one of the programs beside Meno and waits for it. The reply is cut short if it fails or the work is stopped.
QByteArray runHelper(const QString &program, const QStringList &arguments, const QByteArray &request, const Work &work);

} // namespace meno

#pragma once

#include "core/base/work.h"

#include <QStringList>

namespace meno {

/// Runs `meno-layout` and waits for it. The reply is cut short if the process fails or the work is stopped.
QByteArray runLayoutProcess(const QStringList &arguments, const QByteArray &request, const Work &work);

} // namespace meno

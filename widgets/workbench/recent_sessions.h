#pragma once

#include <QStringList>

namespace meno {

/// Newest first, and only those that still exist.
QStringList recentSessions();
void rememberSession(const QString &path);

/// An unused name in the user's data folder, for a session that they have not named.
QString unnamedSessionPath(const QString &firstInput);

} // namespace meno

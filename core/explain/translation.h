#pragma once

#include "core/base/message.h"

#include <QString>

namespace meno {

QString translated(const Message &message);
/// `FILE:LINE: cause remedy`, with what it has of those.
QString translated(const Diagnostic &diagnostic);

inline QString toQString(const std::string &text)
{
    return QString::fromStdString(text);
}

} // namespace meno

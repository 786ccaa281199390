#pragma once

#include "core/base/message.h"

#include <QByteArray>

namespace meno {

/// The one decoder of all text that Meno reads: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark (UTF-32
/// needs one), or else Windows-1252, and any line end. Gives UTF-8 with LF. Throws `Error` if it is not text.
std::string decodeText(const QByteArray &bytes, const std::string &name, const Warn &warn = {});

/// Reads and decodes a file, which may be gzipped. Throws `Error`.
std::string readTextFile(const std::string &path, const Warn &warn = {});

/// In small letters, and without `.gz`.
std::string suffixOf(const std::string &path);

/// Writes the file whole or not at all. Throws `Error`.
void writeFile(const std::string &path, std::string_view content);

} // namespace meno

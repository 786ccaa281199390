#pragma once

#include <QByteArray>

namespace meno {

bool isGzipped(const QByteArray &bytes);

/// Gives up as soon as the result is longer than `limit`, and returns that much. Throws `Error` if the data is damaged.
QByteArray gunzipped(const QByteArray &bytes, qsizetype limit, const std::string &name);

std::string gzipped(std::string_view text);

} // namespace meno

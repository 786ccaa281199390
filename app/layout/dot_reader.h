#pragma once

namespace meno {

/// Reads any number of DOT graphs from standard input and prints records, each field ended by a zero byte:
///
///     graph EXAMPLE
///     vertex NAME LABEL
///     edge TAIL HEAD LABEL DIR
///     end FAILED MESSAGES
///
/// DIR is never empty, and FAILED is 0 or 1. Text keeps DOT's escapes. Returns the exit code.
int readDotInput();

} // namespace meno

#pragma once

#include "core/base/work.h"
#include "core/world/scan.h"

namespace meno {

bool isCarmenLog(const std::string &name, std::string_view text);

/// The scans of its FLASER records. A damaged one is left out with a warning. Throws `Error` if no scan is whole.
std::vector<Scan> readCarmenLog(const std::string &name, std::string_view text, const Work &work = {});

/// One FLASER record for each scan, which `readCarmenLog` reads back exactly.
std::string carmenText(const std::vector<Scan> &scans);

} // namespace meno

#pragma once

#include <string>

namespace meno {

/// The type of an atom in a scene: `carbon` for 6, and `any_atom` for a wildcard.
std::string elementName(int atomicNumber);
/// `C` for `carbon`. A name that is no element's stays as it is.
std::string elementSymbol(const std::string &name);

} // namespace meno

#pragma once

#include "core/base/message.h"
#include "core/concepts/library.h"

#include <QString>

namespace meno {

/// Wrapped, and with no line end of the user's left in it to end the comment early.
std::string prologComment(const QString &text);

/// The concepts in use as a program for stock SWI-Prolog, with `concept_instance(Name, Objects)`.
/// `readConcepts` reads it back. Warns of relations that had to be renamed.
std::string exportConcepts(const Library &library, const Warn &warn = {});

} // namespace meno

#pragma once

#include "core/teaching/inquiry.h"

namespace meno {

/// Whether the surviving hypotheses agree closely enough that no question is worth the teacher's while.
bool isSettled(const Inquiry &inquiry);

/// Whether the teacher should be told, when it is settled, that it is not sure.
bool mayLackAConstraint(const Inquiry &inquiry);

/// The question that is likeliest to end an inquiry soon. It must not be settled.
Question questionFor(const Inquiry &inquiry);

} // namespace meno

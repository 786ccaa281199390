#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"
#include "core/experiments/agreement.h"
#include "core/sonar/situations.h"

namespace meno {

/// How well `through_door`, derived level by level from the basic features alone, tells where traces go through a
/// door. A trace that does is found if the concept fires there. Each other stretch in which it fires is a false alarm.
Agreement doorAgreement(const Library &library, const std::vector<ClassifiedTrace> &traces, const Work &work = {});

} // namespace meno

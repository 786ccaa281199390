#pragma once

#include "sessions/state.h"

namespace meno {

/// The lesson's examples and those of `more`, whose objects are renamed where they would clash. Throws `Error` if they
/// are of another concept, or of another kind of scene.
std::shared_ptr<const Input> withFurtherExample(const State &state, const LessonRecord &record, const Scene &more);

/// The lesson that an example could join: the one that taught the concept which it names. Null if there is none.
const LessonRecord *lessonToJoin(const State &state, const Scene &example);

} // namespace meno

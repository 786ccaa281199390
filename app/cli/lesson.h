#pragma once

#include "app/cli/arguments.h"

namespace meno::cli {

void declareLesson(Arguments &program);

} // namespace meno::cli

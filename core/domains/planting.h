#pragma once

#include "core/domains/sketch.h"

namespace meno {

void plantPolygons(Sketch &sketch);
void plantFurniture(Sketch &sketch);
void plantFloors(Sketch &sketch);

} // namespace meno

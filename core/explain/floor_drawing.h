#pragma once

#include "core/world/robot.h"

#include <QByteArray>

namespace meno {

/// As SVG: the laser's returns and the robot's trail, with the spaces, walls and doorways of the scene drawn over them.
QByteArray svgOfFloor(const Robot &robot, const Scene &perceived);

} // namespace meno

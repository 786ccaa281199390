#pragma once

#include "core/world/robot.h"

#include <QByteArray>

namespace meno {

/// A colour for each space, as `#rrggbb`, that its neighbours do not have if that can be helped.
QStringList coloursOfSpaces(const std::vector<Outline> &spaces);

/// As SVG: the laser's returns and the robot's trail, with the spaces, walls and doorways of the scene drawn over them.
QByteArray svgOfFloor(const Robot &robot, const Scene &perceived);

} // namespace meno

#pragma once

#include "core/base/work.h"
#include "core/world/floor_map.h"

/// Floor maps from pictures. The readers throw `Error`.
namespace meno {

/// By its suffix.
bool isPicturePath(const std::string &path);
bool isRosMapPath(const std::string &path);

/// From 0 for black to 255 for white, which is also what shows through where it is transparent.
Grid<std::uint8_t> readGreyPicture(const std::string &path, const Work &work = {});

/// A plain picture, in which the paper is free floor and the rest is solid. `resolution` is metres a pixel; 0 if the
/// user gave none.
FloorMap readFloorPicture(const std::string &path, double resolution, const Work &work = {});

/// A ROS map: its YAML file, and the picture that it names. A `resolution` other than 0 replaces the file's.
FloorMap readRosMap(const std::string &path, double resolution, const Work &work = {});

} // namespace meno

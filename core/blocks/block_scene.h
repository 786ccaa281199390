#pragma once

#include "core/blocks/inspector.h"

/// A scene of blocks has the facts of one parse of each structure. The blocks themselves are its geometry: the outline
/// of `block(Whole, X, Y, Z, Colour)` is where that block is in an isometric view.
namespace meno::blocks {

constexpr std::string_view domain = "blocks";

/// What the teacher says matters, beyond the shape.
struct Manner
{
    bool byColour = false;    ///< A part is of one colour, and the lesson asks about colours.
    bool keepsFacing = false; ///< A turned structure is another structure.
};

Scene sceneOf(const Structure &blocks, const std::string &name);
/// The example for a lesson on `conceptName`. Throws `Error` if the name is taken or the parts are too many.
Scene exampleOf(const Parse &parse, const std::string &conceptName, const Manner &manner = {});

/// By the object that stands for each. Throws `Error` if a scene that was edited by hand has too many blocks.
std::map<Term, Structure> structuresOf(const Scene &scene);
Structure blocksOf(const Scene &scene);

/// The objects that stand for instances of a concept, however they are parsed or turned.
Terms instancesOf(const Concept &shape, const Scene &scene, const Library &library, const Work &work = {});

} // namespace meno::blocks

#pragma once

#include "core/base/message.h"
#include "core/logic/scene.h"

namespace meno {

class Sketch;

/// An object as it is drawn.
struct Piece
{
    Term object;
    std::string type;
    Outline outline;

    bool operator==(const Piece &) const = default;
};

/// A world whose facts follow from its geometry, so that a person can draw a scene.
struct Domain
{
    enum class Shape : std::uint8_t {
        Segment, ///< Two ends.
        Arc,     ///< An end, a spot on the way, and the other end.
        Box,     ///< Two opposite corners.
    };

    struct PieceType
    {
        std::string name;
        Shape shape;
    };

    std::string name; ///< As scenes, files and the command line have it.
    Message title;
    std::vector<PieceType> types;
    double grid = 1; ///< What a drawing snaps to.
    /// The types of the pieces, and the relations between them.
    Terms (*factsOf)(const std::vector<Piece> &) = nullptr;
    std::set<std::string> symmetric{};
    /// Fills a generated scene, and says what is in it.
    void (*plant)(Sketch &) = nullptr;
};

/// Polygons, furniture and floors.
const std::vector<Domain> &domains();
const Domain *domainNamed(const std::string &name);

Domain polygonsDomain();
Domain furnitureDomain();
Domain floorsDomain();

Scene sceneOf(const Domain &domain, const std::vector<Piece> &pieces, std::string name);
std::vector<Piece> piecesOf(const Scene &scene);

} // namespace meno

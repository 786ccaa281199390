#include "core/blocks/block_scene.h"

#include "core/base/ranges.h"
#include "core/blocks/spans.h"
#include "core/blocks/vocabulary.h"

#include <cmath>

namespace meno::blocks {
namespace {

constexpr std::size_t mostPartsTaught = 24;

Spot spotOf(const Position &at)
{
    return {(0.86 * at[X]) - (0.51 * at[Z]), (0.87 * at[Y]) - (0.25 * at[X]) - (0.42 * at[Z])};
}

/// One line along all the edges that face the viewer.
Outline outlineOf(const Box &box)
{
    // Each is a corner: bit n says whether it is at the far end of axis n.
    constexpr std::array corners{7, 6, 2, 3, 7, 5, 4, 6, 7, 3, 1, 5};
    return mapped(corners, [&](unsigned corner) {
        const auto along = [&](int axis) { return ((corner >> axis) & 1U) != 0 ? box.end(axis) : box.start[axis]; };
        return spotOf({along(X), along(Y), along(Z)});
    });
}

void add(Scene &scene, const Parse &parse, const Scheme &scheme, const Term &whole, const Terms &objects)
{
    append(scene.facts, factsOf(scheme, whole, objects));
    for (const int index : indices(parse.size())) {
        scene.outlines[objects[index]] = outlineOf(boundsOf(parse[index].blocks));
        for (const auto &[at, colour] : parse[index].blocks) {
            const Terms args{whole, integer(at[X]), integer(at[Y]), integer(at[Z]), atom(nameOf(colour))};
            scene.outlines[compound("block", args)] = {spotOf(at)};
        }
    }
}

bool isCoordinate(const Term &term)
{
    return term.isInteger() && std::abs(term.value()) <= farthest;
}

} // namespace

Scene sceneOf(const Structure &blocks, const std::string &name)
{
    Scene scene{.name = name, .domain = std::string(domain)};
    const std::vector<Structure> structures = structuresIn(blocks);
    const Library none;
    for (const int index : indices(structures.size())) {
        const Term whole = atom(structures.size() == 1 ? "s" : "s" + std::to_string(index + 1));
        const Parse parse = Inspector(none).parsesOf(structures[index], false).front();
        const Scheme scheme = schemeOf(parse, false);
        add(scene, parse, scheme, whole, objectsFor(scheme, structures.size() == 1 ? "" : whole.name + '_'));
    }
    return scene;
}

Scene exampleOf(const Parse &parse, const std::string &conceptName, const Manner &manner)
{
    if (parse.size() > mostPartsTaught)
        throw Error({},
                    phrase("blocks", "This structure has %1 parts, and an example may have %2.")
                        .arg(parse.size())
                        .arg(mostPartsTaught),
                    phrase("blocks", "Teach a smaller piece of it first; that piece then counts as one part."));
    // What is flat faces the teacher, so that its sentences speak of rows and widths.
    const bool isEdgeOn = !manner.keepsFacing && schemeOf(parse, false).sizes[X] == 1;
    const Parse shown = turned(parse, isEdgeOn ? 1 : 0);
    const Scheme scheme = withoutImpliedSizes(schemeOf(shown, manner.byColour));
    const Term whole = atom("s");
    const Terms objects = objectsFor(scheme);
    Scene scene{.name = std::string(domain),
                .facts = {compound("example", {compound(conceptName, {whole})})},
                .domain = std::string(domain)};
    add(scene, shown, scheme, whole, objects);
    if (manner.keepsFacing)
        scene.facts.push_back(compound(asBuilt, {objects.front()}));

    if (conceptName.empty() || contains(boxKinds, conceptName) ||
        contains(mapped(scene.facts, &Term::name), conceptName))
        throw Error({}, phrase("blocks", "“%1” already names a kind of part or a relation.").arg(conceptName),
                    phrase("blocks", "Give the concept another name."));
    return scene;
}

std::map<Term, Structure> structuresOf(const Scene &scene)
{
    std::map<Term, Structure> structures;
    std::size_t count = 0;
    for (const auto &[block, outline] : scene.outlines) {
        if (!block.is("block", 5) || !std::all_of(&block.args[1], &block.args[4], isCoordinate))
            continue;
        const auto along = [&args = block.args](int axis) { return static_cast<int>(args[axis + 1].value()); };
        structures[block.args[0]][{along(X), along(Y), along(Z)}] =
            colourNamed(block.args[4].name).value_or(Colour::Grey);
        if (++count > mostBlocks)
            throw tooManyBlocks({scene.name});
    }
    return structures;
}

Structure blocksOf(const Scene &scene)
{
    Structure blocks;
    for (auto &[whole, structure] : structuresOf(scene))
        blocks.merge(structure);
    return blocks;
}

Terms instancesOf(const Concept &shape, const Scene &scene, const Library &library, const Work &work)
{
    if (scene.domain != domain || !isOfBlocks(shape))
        return {};
    Inspector inspector(library, work);
    Terms wholes;
    for (const auto &[whole, structure] : structuresOf(scene)) {
        if (inspector.isInstance(structure, shape))
            wholes.push_back(whole);
    }
    if (inspector.wasCut() && !work.stopped())
        work.warn({{scene.name},
                   phrase("blocks", "A structure has too many parses to try them all, and may be a missed %1.")
                       .arg(shape.name)});
    return wholes;
}

} // namespace meno::blocks

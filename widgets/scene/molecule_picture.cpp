#include "widgets/scene/molecule_picture.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/formats/connection_table.h"
#include "core/formats/molecule_file.h"
#include "widgets/scene/molecule_painter.h"

namespace meno {
namespace {

Scene moleculeOf(const Terms &facts)
{
    Scene scene{.domain = std::string(moleculeDomain)};
    for (const Term &fact : facts) {
        const bool isBond = bondOrderOf(fact) >= 0;
        if (isBond)
            scene.declaredSymmetric.insert(fact.name);
        if (!contains(scene.facts, fact) && !(isBond && contains(scene.facts, mirrored(fact))))
            scene.facts.push_back(fact);
    }
    return scene;
}

/// The atoms and bonds of a part, with the charges that its concept fixes.
Terms insideOf(const Term &part, const Definition &definition, int number)
{
    Substitution values;
    for (const std::string &object : definition.objects)
        values[object] = atom(object + std::to_string(number));
    values[definition.clause.head.args[0].name] = part.args[0];
    for (const Term &goal : definition.clause.body) {
        if (goal.is("=:=", 2) && goal.args[0].isVariable() && goal.args[1].isNumber())
            values[goal.args[0].name] = goal.args[1];
    }
    return filtered(substituted(definition.clause.body, values),
                    [](const Term &fact) { return fact.isGround() && !isTest(fact); });
}

Scene withPartsOpened(Terms facts, const Library &library)
{
    constexpr int mostParts = 100;
    const auto isPart = [&](const Term &fact) { return fact.arity() == 1 && library.named(fact.name); };
    for (int number = 0; number < mostParts && std::ranges::any_of(facts, isPart); ++number) {
        const Term part = *std::ranges::find_if(facts, isPart);
        std::erase(facts, part);
        const Concept &known = *library.named(part.name);
        const Scene shown = moleculeOf(facts);
        if (known.origin == Origin::Taught && !contains(Recogniser(shown, library).matchesOf(known).heads, part))
            append(facts, insideOf(part, known.definitions.front(), number));
    }
    return moleculeOf(facts);
}

} // namespace

Painting moleculePainting(const Terms &facts, const Library &library)
{
    Scene scene = withPartsOpened(facts, library);
    try {
        scene.outlines = ConnectionTable(scene.facts, {}).outlines();
    } catch (const Error &) {
        return {};
    }
    if (scene.outlines.empty())
        return {};
    Diagram diagram = Diagram::of(scene);
    diagram.geometry->isFragment = true;

    QPolygonF atoms;
    for (const auto &[object, vertex] : diagram.vertexOf)
        atoms << diagram.geometry->places[vertex];
    constexpr double margin = 0.6 * Diagram::edgeLength;
    const QRectF area = atoms.boundingRect().adjusted(-margin, -margin, margin, margin);
    return [area, diagram = std::move(diagram)](QPainter &painter, QSize size, const QPalette &) {
        // A small group does not fill the picture with huge letters.
        constexpr double longestBond = 64;
        const double scale =
            std::min({size.width() / area.width(), size.height() / area.height(), longestBond / Diagram::edgeLength});
        QTransform toScreen = QTransform::fromTranslate(size.width() / 2.0, size.height() / 2.0);
        toScreen.scale(scale, scale).translate(-area.center().x(), -area.center().y());
        const Presentation presentation{diagram.positions, static_cast<int>(diagram.steps.size()), {}, {}, {}, {}};
        MoleculePainter(diagram, presentation, toScreen, QRect({}, size)).paint(painter);
    };
}

} // namespace meno

#include "core/base/ranges.h"
#include "core/domains/planting.h"

#include <optional>

namespace meno {
namespace {

using Flaw = Sketch::Flaw;
using Stroke = Sketch::Stroke;

// Centimetres. Neither is on the grid, so that nothing comes to rest on another thing by accident.
constexpr double stepForward = 12.5;
constexpr double openJoint = 4;

constexpr int fewestTableLegs = 3;

Stroke box(std::string type, double left, double bottom, double width, double height)
{
    return {std::move(type), {{left, bottom}, {left + width, bottom + height}}};
}

/// Draws things from left to right. Each is a body, which comes first, and parts that rest on it or carry it.
class Furnisher
{
public:
    explicit Furnisher(Sketch &sketch) : m_sketch(sketch) {}

    void drawGroup()
    {
        double left = 0;
        for (int things = m_sketch.between(1, 3); things > 0; --things) {
            left += drawAnything(left);
            left += m_sketch.oneOf({10, 20, 25, 60});
        }
    }

private:
    /// Each gives its width.
    double drawAnything(double left)
    {
        switch (m_sketch.between(0, 7)) {
        case 0:
            return drawLamp({left, 0}, 120);
        case 1:
            return drawFootstool({left, 0});
        case 2:
            return drawChair({left, 0});
        case 3:
        case 4:
            return drawArmchair(left);
        default:
            return drawTable(left);
        }
    }

    double drawTable(double left)
    {
        const int legs = m_sketch.wantsUnseenSizes() ? m_sketch.oneOf({5, 7, 8, 9, 10}) : m_sketch.oneOf({3, 4, 4, 6});
        const double width = 5 + (legs - 1) * (legs > 4 ? 30 : 45);
        const Drawn table = draw(onLegs("flat_board", {left, 0}, width, 70, legs));
        // A table that has lost a leg is a smaller table, as long as it can stand.
        const bool stands = std::ssize(table.sound) > fewestTableLegs;
        m_sketch.label({"table", stands ? table.sound : table.joined, !stands});
        if (m_sketch.oneIn(2))
            drawLamp({left + width - 35, 75}, 25);
        if (m_sketch.oneIn(2))
            drawChair({left + 10, -stepForward});
        decorate(left, 150);
        return width;
    }

    double drawChair(Spot foot)
    {
        std::vector<Stroke> parts = onLegs("seat", foot, 50, 40, 4);
        parts.push_back(box("back", foot.x + 5, foot.y + 45, 40, 45));
        label("chair", draw(parts));
        return 50;
    }

    double drawArmchair(double left)
    {
        const double width = m_sketch.oneOf({80, 80, 155});
        std::vector<Stroke> parts = onLegs("seat", {left, 0}, width, 30, 4);
        parts.push_back(box("back", left + 15, 35, width - 30, 55));
        const std::size_t partsOfChair = parts.size();
        for (const double x : {left, left + width - 10})
            parts.push_back(box("arm_support", x, 35, 10, 25));
        const Drawn armchair = draw(parts);
        label("armchair", armchair);
        // It is a chair as well, whatever has become of its arms.
        const bool isWholeChair = !armchair.victim || *armchair.victim >= partsOfChair;
        const std::size_t objects = partsOfChair - (isWholeChair ? 0 : parts.size() - armchair.joined.size());
        m_sketch.label({"chair", Terms(armchair.joined.begin(), armchair.joined.begin() + static_cast<int>(objects)),
                        !isWholeChair});
        if (m_sketch.oneIn(3))
            drawFootstool({left + 20, -stepForward});
        decorate(left, 130);
        return width;
    }

    double drawFootstool(Spot foot)
    {
        label("footstool", draw(onLegs("footrest", foot, 50, 20, 4)));
        return 50;
    }

    double drawLamp(Spot foot, double height)
    {
        label("lamp", draw({box("light_bulb_base", foot.x + 10, foot.y, 10, height),
                            box("lampshade", foot.x, foot.y + height, 30, 20)}));
        return 30;
    }

    /// A picture on the wall and, as clutter, a shelf.
    void decorate(double left, double height)
    {
        if (m_sketch.oneIn(4))
            m_sketch.add(box("framed_picture", left + 10, height, 50, 35));
        else if (m_sketch.isNoisy())
            m_sketch.add(box("flat_board", left + 10, height, 60, 5));
    }

    static std::vector<Stroke> onLegs(std::string body, Spot foot, double width, double height, int legs)
    {
        std::vector<Stroke> parts{box(std::move(body), foot.x, foot.y + height, width, 5)};
        for (int leg = 0; leg < legs; ++leg)
            parts.push_back(box("leg", foot.x + leg * (width - 5) / (legs - 1), foot.y, 5, height));
        return parts;
    }

    struct Drawn
    {
        Terms joined; ///< The body and what rests on it or carries it, in order.
        Terms sound;  ///< Those, less a part of the wrong type.
        std::optional<std::size_t> victim;
    };

    /// The body is spared: without it, nothing would tell a damaged table from a damaged footstool.
    Drawn draw(std::vector<Stroke> parts)
    {
        const Flaw flaw = m_sketch.drawFlaw();
        Drawn drawn;
        if (flaw != Flaw::None)
            drawn.victim = m_sketch.between(1, static_cast<int>(parts.size()) - 1);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (drawn.victim != i) {
                drawn.sound.push_back(drawn.joined.emplace_back(m_sketch.add(parts[i])));
            } else if (flaw == Flaw::WrongType) {
                parts[i].type = parts[i].type == "leg" ? m_sketch.oneOf({"arm_support", "light_bulb_base"})
                                                       : m_sketch.oneOf({"framed_picture", "flat_board"});
                drawn.joined.push_back(m_sketch.add(parts[i]));
            } else if (flaw == Flaw::OpenJoint) {
                m_sketch.add(loosened(parts[i]));
            }
        }
        return drawn;
    }

    static Stroke loosened(Stroke part)
    {
        if (part.type == "leg")
            part.outline.back().y -= openJoint;
        else
            part.outline.front().y += openJoint;
        return part;
    }

    void label(std::string name, const Drawn &thing)
    {
        m_sketch.label({std::move(name), thing.joined, thing.victim.has_value()});
    }

    Sketch &m_sketch;
};

/// An arrangement is made of whole things.
void labelArrangements(Sketch &sketch)
{
    const Terms facts = furnitureDomain().factsOf(sketch.pieces());
    const std::vector<LabelledInstance> things = sketch.truth();
    const auto labelEach = [&](const std::string &first, const std::string &relation, const std::string &second) {
        for (const auto &[a, b] : relatedInstances(things, facts, first, relation, second)) {
            Terms objects = things[a].objects;
            append(objects, things[b].objects);
            sketch.label({joined({first, relation, second}, "_"), std::move(objects)});
        }
    };
    labelEach("lamp", "on", "table");
    labelEach("chair", "in_front_of", "table");
}

} // namespace

void plantFurniture(Sketch &sketch)
{
    sketch.fill(120, [&] { Furnisher(sketch).drawGroup(); });
    labelArrangements(sketch);
}

} // namespace meno

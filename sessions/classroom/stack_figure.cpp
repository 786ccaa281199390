#include "sessions/classroom/stack_figure.h"

#include "core/base/ranges.h"
#include "core/explain/svg_writer.h"
#include "core/explain/wording.h"

namespace meno::classroom {
namespace {

constexpr double side = 40;
constexpr double pitch = 96;

/// Each pile from the floor up. A thing that shares its support with an earlier one starts a pile of its own.
std::vector<Terms> pilesIn(const Terms &facts)
{
    const Terms supports = filtered(facts, [](const Term &fact) { return fact.is("on", 2); });
    Terms things;
    for (const Term &fact : filtered(facts, [](const Term &each) { return each.arity() == 1 || each.is("on", 2); }))
        append(things, fact.args);
    const auto isRaised = [&](const Term &thing) {
        return std::ranges::any_of(supports, [&](const Term &on) { return on.args[0] == thing; });
    };
    std::ranges::stable_sort(things, {}, isRaised);

    std::vector<Terms> piles;
    TermSet placed;
    for (const Term &base : things) {
        Terms pile;
        for (const Term *next = &base; next && placed.insert(*next).second;) {
            pile.push_back(*next);
            const auto above = std::ranges::find(supports, *next, [](const Term &on) { return on.args[1]; });
            next = above == supports.end() ? nullptr : above->args.data();
        }
        if (!pile.empty())
            piles.push_back(std::move(pile));
    }
    return piles;
}

/// Its colour is written beside it too, so that nobody has to tell colours apart.
void draw(SvgWriter &svg, const Term &thing, const Terms &facts, const QRectF &box, const Colours &colours)
{
    static const std::map<std::string, const char *> paints{
        {"red", "#d55e00"},    {"green", "#009e73"}, {"blue", "#0072b2"},  {"yellow", "#e6c619"}, {"orange", "#e69f00"},
        {"purple", "#7a5fc4"}, {"pink", "#cc79a7"},  {"brown", "#8c5a2b"}, {"black", "#444444"},  {"white", "#e4e4e4"}};
    QString paint = u"#98a2b3"_qs;
    QString word;
    std::string shape;
    for (const Term &fact : filtered(facts, [&](const Term &each) { return each.args == Terms{thing}; })) {
        if (paints.contains(fact.name))
            paint = QLatin1String(paints.at(fact.name));
        if (fact.name == "sphere" || fact.name == "pyramid" || fact.name == "cube")
            shape = fact.name;
        else if (word.isEmpty() || paints.contains(fact.name))
            word = Wording::words(fact.name);
    }
    if (shape == "sphere")
        svg.circle(box.center(), box.width() / 2, paint);
    else if (shape == "pyramid")
        svg.polygon({box.bottomLeft(), box.bottomRight(), {box.center().x(), box.top()}}, paint, 1);
    else
        svg.rectangle(box, paint);
    svg.text({box.right() + 4, box.center().y() + 4}, word.left(7), colours.faintInk);
}

} // namespace

Figure figureOf(const std::vector<Stack> &stacks)
{
    return [stacks](const Colours &colours) {
        const auto piles = mapped(stacks, [](const Stack &stack) { return pilesIn(stack.facts); });
        const auto widthOf = [](const std::vector<Terms> &own) { return pitch * std::max<double>(1, own.size()); };
        QRectF view(0, -side, 1, side + 2 * SvgWriter::fontSize);
        for (const std::vector<Terms> &own : piles) {
            view.setWidth(view.width() + widthOf(own));
            for (const Terms &pile : own)
                view.setTop(std::min(view.top(), -side * static_cast<double>(pile.size())));
        }
        SvgWriter svg(view);
        double left = 0;
        for (const int index : indices(stacks.size())) {
            const Stack &stack = stacks[index];
            QPointF floor(left, 0);
            for (const Terms &pile : piles[index]) {
                for (const int level : indices(pile.size()))
                    draw(svg, pile[level], stack.facts, {floor.x() + 1, -side * (level + 1) + 1, side - 2, side - 2},
                         colours);
                floor.rx() += pitch;
            }
            svg.text({left, 1.5 * SvgWriter::fontSize}, stack.caption,
                     stack.isEmphasised ? colours.emphasis : colours.ink, u"start"_qs, stack.isEmphasised);
            left += widthOf(piles[index]);
        }
        return svg.finish();
    };
}

} // namespace meno::classroom

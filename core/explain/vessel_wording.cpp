#include "core/explain/vessel_wording.h"

#include "core/explain/translation.h"

#include <QStringList>

namespace meno::vessels {
namespace {

QString towards(const std::string &point)
{
    const std::map<std::string, Message> names{
        {"n", phrase("vessels", "north")}, {"ne", phrase("vessels", "north-east")},
        {"e", phrase("vessels", "east")},  {"se", phrase("vessels", "south-east")},
        {"s", phrase("vessels", "south")}, {"sw", phrase("vessels", "south-west")},
        {"w", phrase("vessels", "west")},  {"nw", phrase("vessels", "north-west")}};
    return translated(phrase("vessels", "It starts towards the %1.")).arg(translated(names.at(point)));
}

/// Empty if the literal holds of any vessel, or is about a segment further on.
QString demandOf(const Term &literal, const Term &root, const Term &rootSegment)
{
    const std::map<std::string, Message> counts{{"left_turns", phrase("vessels", "Turns to the left: %1.")},
                                                {"right_turns", phrase("vessels", "Turns to the right: %1.")},
                                                {"left_branches", phrase("vessels", "Branches on the left: %1.")},
                                                {"right_branches", phrase("vessels", "Branches on the right: %1.")}};
    const std::map<std::string, Message> atRoot{
        {"max diameter", phrase("vessels", "It is widest at its root.")},
        {"min diameter", phrase("vessels", "It is narrowest at its root.")},
        {"max intensity", phrase("vessels", "It is lightest at its root.")},
        {"min intensity", phrase("vessels", "It is darkest at its root.")},
        {"left_turn", phrase("vessels", "Its first segment ends in a left turn.")},
        {"right_turn", phrase("vessels", "Its first segment ends in a right turn.")},
        {"left_branch", phrase("vessels", "A branch leaves its first segment on the left.")},
        {"right_branch", phrase("vessels", "A branch leaves its first segment on the right.")}};
    const Terms &args = literal.args;
    if (literal == rootSegment && args[2].isAtom())
        return towards(args[2].name);
    if (literal.arity() == 2 && args[1].isNumber())
        return translated(counts.at(literal.name).arg(args[1].name));
    if (literal.arity() == 3 && args[1] == root)
        return translated(atRoot.at(literal.name));
    if (literal.arity() == 4 && args[0].isAtom() && args[3] == rootSegment.args[args[0].name == "diameter" ? 3 : 4])
        return translated(atRoot.at(literal.name + ' ' + args[0].name));
    return {};
}

} // namespace

QString wordsFor(const Clause &generalisation)
{
    const Term &root = generalisation.head.args[1];
    const auto rootSegment = std::ranges::find_if(
        generalisation.body, [&](const Term &literal) { return literal.is("segment", 6) && literal.args[0] == root; });
    QStringList sentences;
    for (const Term &literal : generalisation.body)
        sentences << demandOf(literal, root, *rootSegment);
    sentences.removeAll(QString());
    sentences.removeDuplicates();
    return sentences.isEmpty() ? translated(phrase("vessels", "The pictures share no direction and no count."))
                               : sentences.join(u' ');
}

} // namespace meno::vessels

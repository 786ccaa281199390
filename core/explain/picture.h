#pragma once

#include "core/logic/definition.h"

#include <QString>

namespace meno {

/// A definition as a diagram: a box for each object, holding its values, and a line for each relation.
struct Picture
{
    struct Row
    {
        QString name;
        Terms values; ///< A variable among them stands for any value, until `Drawing` is given one.
    };

    struct Box
    {
        QString title; ///< Empty for a fact that joins several objects, which has one row.
        QString kind;
        std::vector<Row> rows{};
        bool composite = false;
        bool optional = false; ///< It stands for any number of further copies of a part that repeats.
    };

    struct Link
    {
        int from;
        int to;
        QString relation; ///< Empty on the way to or from a fact's box.
        bool directed;
    };

    std::vector<Box> boxes;
    std::vector<Link> links;

    /// A star or a chain is shown at its smallest, with one optional copy more.
    /// Objects that `example` binds to a telling name show it beside their label.
    static Picture of(const Definition &definition, const Substitution &example = {});
};

} // namespace meno

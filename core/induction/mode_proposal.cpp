#include "core/induction/mode_proposal.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

constexpr int mostCategories = 50;
constexpr int mostOtherConstants = 10;
constexpr int mostFactsForAValue = 10;

bool suitsConstants(const Predicate &predicate, int position, const ColumnTypes &types)
{
    const ColumnTypes::Type &type = types.typeOf(predicate, position);
    const ColumnTypes::Column &column = types.column(predicate, position);
    // What has facts of its own and is seldom repeated is an individual, whose name would not generalise.
    const bool isIndividual = type.object || (type.described && column.facts < 2 * column.values);
    const bool isCategory = !type.numeric && column.facts > column.values;
    return !isIndividual && !type.list && type.values > 0 &&
           type.values <= (isCategory ? mostCategories : mostOtherConstants);
}

} // namespace

Term marked(const char *marker, const std::string &type)
{
    return compound(marker, {atom(type)});
}

std::vector<int> entriesOf(const Predicate &predicate, const ColumnTypes &types)
{
    return filtered(indices(predicate.arity), [&](int position) {
        if (position == 0 || !types.knows(predicate))
            return position == 0;
        const ColumnTypes::Column &column = types.column(predicate, position);
        const ColumnTypes::Type &type = types.typeOf(predicate, position);
        return type.sources > 1 && type.object && column.facts > 0 &&
               column.facts <= mostFactsForAValue * column.values;
    });
}

Mode proposedHeadMode(const Predicate &target, const ColumnTypes &types)
{
    const auto slot = [&](int position) {
        const bool isLabel =
            position > 0 && suitsConstants(target, position, types) && types.typeOf(target, position).columns == 1;
        return marked(isLabel ? "#" : "+", types.nameOf(target, position));
    };
    return {compound(target.name, mapped(indices(target.arity), slot))};
}

std::vector<Mode> proposedBodyModes(const Predicate &predicate, const ColumnTypes &types)
{
    std::vector<Mode> modes;
    for (const int entry : entriesOf(predicate, types)) {
        if (types.typeOf(predicate, entry).values == 0)
            continue;
        Terms withConstants;
        Terms withVariables;
        for (const int position : indices(predicate.arity)) {
            const ColumnTypes::Type &type = types.typeOf(predicate, position);
            const std::string &name = types.nameOf(predicate, position);
            const Term open = marked(position == entry ? "+" : "-", name);
            const bool isConstant = position != entry && suitsConstants(predicate, position, types);
            withConstants.push_back(isConstant ? marked("#", name) : open);
            withVariables.push_back(type.numeric || type.described ? open : withConstants.back());
        }
        modes.push_back({compound(predicate.name, withConstants)});
        if (withVariables != withConstants)
            modes.push_back({compound(predicate.name, withVariables)});
    }
    return modes;
}

std::vector<Mode> proposedThresholds(const ColumnTypes &types)
{
    std::vector<Mode> modes;
    std::set<std::string> done;
    for (const Predicate &predicate : types.predicates()) {
        for (const int position : indices(predicate.arity)) {
            const ColumnTypes::Type &type = types.typeOf(predicate, position);
            if (!type.numeric || type.sources == 0 || type.values <= 2 || !done.insert(type.name).second)
                continue;
            for (const char *comparison : {">=", "=<"})
                modes.push_back({compound(comparison, {marked("+", type.name), marked("#", type.name)}), 1});
        }
    }
    return modes;
}

} // namespace meno

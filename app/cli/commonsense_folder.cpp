#include "app/cli/commonsense_folder.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/mln_tokens.h"
#include "core/formats/table_layout.h"
#include "core/formats/text_file.h"

#include <ranges>

namespace meno::cli {
namespace {

using markov::constantFor;
using markov::Evidence;

constexpr std::size_t verbCount = 14; // As many as the paper has.

/// Calls `visit(object, column, cell)` for each cell.
void forEachCell(const std::string &path,
                 const std::function<void(const Term &, const std::string &, std::string_view)> &visit)
{
    const std::string text = readTextFile(path);
    TableRows rows(path, text, ',');
    TableRow header;
    const int objects = rows.next(header) ? indexOf(header.cells, "objectUID") : -1;
    if (objects < 0)
        throw Error({path, 1}, phrase("cli", "The table has no column objectUID."),
                    phrase("cli", "Give the folder as its authors publish it."));
    for (TableRow row; rows.next(row);) {
        const Term object = constantFor(row.cell(objects));
        for (const int column : indices(header.cells.size()))
            visit(object, header.cells[column], row.cell(column));
    }
}

const char *predicateFor(const std::string &property)
{
    if (property.starts_with("a_") || property.starts_with("an_") || property.starts_with("used_for_") ||
        property == "man_made")
        return "IsA";
    if (property == "heavy" || property == "light_weight")
        return "HasWeight";
    return property == "large" || property == "tall" || property == "hand_held" ? "HasSize" : "HasVisualAttribute";
}

Evidence propertiesIn(const std::string &path)
{
    std::map<Term, int> votes;
    forEachCell(path, [&](const Term &object, const std::string &column, std::string_view cell) {
        if (!column.ends_with("ID"))
            votes[compound(predicateFor(column), {object, constantFor(column)})] += cell == "1" ? 1 : -1;
    });
    std::erase_if(votes, [](const auto &each) { return each.second <= 0; });
    return mapped(votes, [](const auto &each) { return markov::Observation{each.first}; });
}

/// Of the verbs that most training objects have.
Evidence verbsIn(const std::string &path, const std::set<Term> &training)
{
    std::map<Term, std::set<Term>> objectsOf;
    forEachCell(path, [&](const Term &object, const std::string &column, std::string_view cell) {
        while (column == "affordancesYes" && !cell.empty())
            objectsOf[constantFor(takeWord(cell, ","))].insert(object);
    });
    Terms verbs = mapped(objectsOf, [](const auto &each) { return each.first; });
    std::ranges::stable_sort(verbs, std::greater(), [&](const Term &verb) {
        return std::ranges::count_if(objectsOf[verb], [&](const Term &object) { return training.contains(object); });
    });
    Evidence evidence;
    for (const Term &verb : verbs | std::views::take(verbCount))
        append(evidence, mapped(objectsOf[verb], [&](const Term &object) {
                   return markov::Observation{compound("HasAffordance", {object, verb})};
               }));
    return evidence;
}

} // namespace

markov::AffordanceData readCommonsenseFolder(const std::string &folder, const Work &work)
{
    std::set<Term> training;
    forEachLine(readTextFile(folder + "/situated-train-object-uids.txt", work.onWarning),
                [&](std::string_view line, int) { training.insert(constantFor(trimmed(line))); });
    Evidence all = propertiesIn(folder + "/situated-properties.csv");
    append(all, verbsIn(folder + "/situated-affordances-sampled.csv", training));

    markov::AffordanceData data{markov::affordanceModel(), {}, {{"HasAffordance"}}};
    for (const markov::Observation &each : all) {
        Evidence &tested = data.exam.predicates.contains(each.atom.name) ? data.exam.truth : data.exam.evidence;
        (training.contains(each.atom.args[0]) ? data.training : tested).push_back(each);
    }
    return data;
}

} // namespace meno::cli

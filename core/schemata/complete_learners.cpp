#include "core/base/ranges.h"
#include "core/schemata/learners.h"
#include "core/schemata/schemata.h"

namespace meno {
namespace {

constexpr int usualLongestSchema = 12;
constexpr int enoughSchemata = 1000;
constexpr std::ptrdiff_t mostSchemataToOrder = 200;

/// False if the search was exhausted first.
bool searchAll(GrammarSearch &search, std::vector<SearchPoint> starts, double from = 0, double share = 1)
{
    try {
        const double part = share / static_cast<double>(starts.size());
        for (const int index : indices(starts.size()))
            search.exhaust(std::move(starts[index]), from + index * part, part);
    } catch (const SearchExhaustion &) {
        return false;
    }
    return true;
}

void warnOfSize(const GrammarSearch &search, int length)
{
    search.warn(phrase("schemata", "The grammar allows too many hypotheses. The search is complete only for rules of "
                                   "up to %1 premises.")
                    .arg(std::max(length, 0)),
                phrase("schemata", "Narrow the grammar, ask for more positives in the criterion, or raise nodes."));
}

void warnOfLength(const GrammarSearch &search, int length)
{
    if (!search.terms().longest)
        search.warn(phrase("schemata", "Rules of more than %1 premises were not tried.").arg(length),
                    phrase("schemata", "To choose the length, set clauselength."));
}

int premisesOf(const Production &schema)
{
    return static_cast<int>(std::ranges::count(schema.body, GrammarItem::Kind::Premise, &GrammarItem::kind));
}

/// One that is more general than another has fewer above it. So its rules are there to spare the other's.
std::vector<Production> byGenerality(std::vector<Production> schemata)
{
    if (std::ssize(schemata) > mostSchemataToOrder)
        return schemata;
    std::multimap<std::ptrdiff_t, Production> ordered;
    for (const Production &schema : schemata) {
        const auto isAbove = [&](auto &other) { return &other != &schema && isMoreGeneralSchema(other, schema); };
        ordered.emplace(std::ranges::count_if(schemata, isAbove), schema);
    }
    return mapped(ordered, [](const auto &entry) { return entry.second; });
}

} // namespace

void runGrdt(GrammarSearch &search)
{
    const std::vector<SearchPoint> starts = search.startsOf(search.expander().grammar().productions);
    const int longest = search.longest();
    if (searchAll(search, starts)) {
        if (search.deepest() > longest)
            warnOfLength(search, longest);
        return;
    }
    // What was found lies in one corner of the space. All the short rules are worth more.
    int length = 0;
    for (; length < longest; ++length) {
        search.restart(length + 1);
        if (!searchAll(search, starts))
            break;
    }
    search.restart(length);
    searchAll(search, starts);
    warnOfSize(search, length);
}

void runRdt(GrammarSearch &search)
{
    const Schemata schemata =
        schemataOf(search.expander(), search.terms().longest.value_or(usualLongestSchema), enoughSchemata);
    search.restart(schemata.length);
    const double share = 1.0 / (schemata.length + 1);
    for (int length = 0; length <= schemata.length; ++length) {
        const auto alike = filtered(schemata.all, [&](const Production &each) { return premisesOf(each) == length; });
        if (!searchAll(search, search.startsOf(byGenerality(alike)), length * share, share)) {
            warnOfSize(search, length - 1);
            return;
        }
    }
    if (schemata.hasMore && schemata.length < search.terms().longest.value_or(usualLongestSchema))
        warnOfSize(search, schemata.length);
    else if (schemata.hasMore && search.deepest() >= schemata.length - 1)
        warnOfLength(search, schemata.length);
}

} // namespace meno

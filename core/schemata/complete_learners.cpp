#include "core/base/ranges.h"
#include "core/schemata/learners.h"
#include "core/schemata/schemata.h"

namespace meno {
namespace {

/// Unless a length is given, longer schemata are tried only while the search does not grow.
constexpr int surelyTried = 12;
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
    SchemaGenerator generator(search.expander());
    search.tester().rememberBindings();
    std::int64_t mostTests = 0;
    for (int length = 0; length <= search.longest() && generator.hasMore(); ++length) {
        const std::int64_t before = search.tests();
        const double share = 1.0 / (search.longest() + 1);
        const bool isSwamped = generator.isSwamped();
        const std::vector<Production> schemata = isSwamped ? std::vector<Production>() : generator.next();
        if (isSwamped || !searchAll(search, search.startsOf(byGenerality(schemata)), length * share, share)) {
            warnOfSize(search, length - 1);
            return;
        }
        const std::int64_t tests = search.tests() - before;
        const bool isLast = length == search.longest() || (!search.terms().longest && length >= surelyTried &&
                                                           !schemata.empty() && (tests > mostTests || tests == 0));
        if (isLast && generator.hasMore() && tests > 0)
            warnOfLength(search, length);
        if (isLast)
            return;
        mostTests = std::max(mostTests, tests);
    }
}

} // namespace meno

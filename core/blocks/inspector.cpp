#include "core/blocks/inspector.h"

#include "core/base/ranges.h"
#include "core/blocks/vocabulary.h"
#include "core/concepts/recogniser.h"

namespace meno::blocks {
namespace {

constexpr int mostPartsSearched = 12;
constexpr int mostPartsBesideAKnownOne = 4;
constexpr std::size_t mostPlainParses = 12;
constexpr std::size_t mostKnownParses = 6;

int partCountOf(const Definition &definition)
{
    const std::vector<int> counts = mapped(definition.clause.body, partCountIn);
    return counts.empty() ? 0 : std::ranges::max(counts);
}

bool mentions(const Definition &definition, const std::string &relation)
{
    return contains(mapped(definition.clause.body, &Term::name), relation);
}

/// Far cheaper than matching, and it rules out most parses.
bool hasKindsFor(const Parse &parse, const Definition &definition)
{
    std::map<std::string, int> missing;
    for (const Term &literal : definition.clause.body)
        missing[literal.name] += literal.arity() == 1 && contains(boxKinds, literal.name) ? 1 : 0;
    for (const Part &part : parse) {
        for (const std::string &kind : kindsOf(part))
            --missing[kind];
    }
    return std::ranges::all_of(missing, [](const auto &kind) { return kind.second <= 0; });
}

std::set<std::string> kindsIn(const Parse &parse)
{
    const auto kinds = mapped(schemeOf(parse, false).members, &Scheme::Member::kind);
    return {kinds.begin(), kinds.end()};
}

bool hasKnownPart(const Parse &parse)
{
    return std::ranges::any_of(parse, [](const Part &part) { return !part.known.empty(); });
}

/// Few parts, of few kinds; and if some are known concepts, of much the same size.
void rank(std::vector<Parse> &parses)
{
    using Key = std::tuple<std::size_t, std::size_t, bool, std::size_t>;
    std::multimap<Key, Parse> ranked;
    for (Parse &parse : parses) {
        const std::size_t largest = std::ranges::max(mapped(parse, [](const Part &p) { return p.blocks.size(); }));
        const Key key{parse.size(), kindsIn(parse).size(), hasKnownPart(parse), hasKnownPart(parse) ? largest : 0};
        ranked.emplace(key, std::move(parse));
    }
    parses = mapped(ranked, [](const auto &entry) { return entry.second; });
}

std::vector<Parse> plainParsesOf(const Structure &structure, bool byColour, const std::stop_token &stop)
{
    Parser parser(structure, byColour, {}, stop);
    const Parse greedy = parser.greedy();
    std::vector<Parse> parses;
    int most = std::min(static_cast<int>(greedy.size()) + 1, mostPartsSearched);
    for (int count = 1; count <= most && !parser.wasCut(); ++count) {
        parser.forEach(count, [&](const Parse &parse) {
            most = std::min(most, count + 1);
            parses.push_back(parse);
            return true;
        });
    }
    if (parses.empty())
        parses.push_back(greedy);
    rank(parses);
    parses.resize(std::min(parses.size(), mostPlainParses));
    return parses;
}

} // namespace

bool isOfBlocks(const Concept &known)
{
    return known.origin == Origin::Taught && known.predicate().arity == 1 &&
           std::ranges::any_of(known.definitions, [](const Definition &each) { return partCountOf(each) > 0; });
}

std::vector<const Concept *> Inspector::shapes() const
{
    return filtered(m_library.unrejected(), [](const Concept *known) { return isOfBlocks(*known); });
}

std::vector<Parse> Inspector::parsesOf(const Structure &structure, bool byColour)
{
    if (structure.empty())
        return {};
    std::vector<Parse> parses = plainParsesOf(structure, byColour, m_work.stop);
    const int fewestBoxes = static_cast<int>(parses.front().size());

    // A known concept is worth naming if it makes the parse shorter.
    const auto smaller = filtered(shapes(), [&](const Concept *shape) { return mostBoxesIn(*shape) < fewestBoxes; });
    const auto known = mapped(smaller, [this](const Concept *shape) { return asPart(*shape); });
    Parser parser(structure, byColour, known, m_work.stop);
    std::vector<Parse> shorter;
    for (int count = 2; count < fewestBoxes && count <= mostPartsBesideAKnownOne && !known.empty() && shorter.empty();
         ++count) {
        parser.forEach(count, [&](const Parse &parse) {
            shorter.push_back(parse);
            return true;
        });
    }
    rank(shorter);
    shorter.resize(std::min(shorter.size(), mostKnownParses));
    parses.insert(parses.begin(), shorter.begin(), shorter.end());
    return parses;
}

std::set<int> Inspector::facingsOf(const Structure &structure, const Concept &shape)
{
    // Entered before it is filled, so that concepts which refer to each other end the recursion.
    const auto [entry, isNew] = m_facings.try_emplace({shape.name, atOrigin(structure)});
    if (isNew && structuresIn(structure).size() == 1) {
        for (const Definition &definition : shape.definitions)
            entry->second.merge(facingsOf(structure, shape, definition));
    }
    return entry->second;
}

std::set<int> Inspector::facingsOf(const Structure &structure, const Concept &shape, const Definition &definition)
{
    std::vector<const Concept *> parts = partsOf(definition);
    const std::size_t knownCount = parts.size();
    sortUnique(parts);
    Parser parser(structure, mentions(definition, colourRelation),
                  mapped(parts, [this](const Concept *part) { return asPart(*part); }), m_work.stop);
    const std::size_t turns = mentions(definition, asBuilt) ? 1 : turnCount;
    std::set<int> facings;
    parser.forEach(partCountOf(definition), [&](const Parse &parse) {
        if (filtered(parse, [](const Part &part) { return !part.known.empty(); }).size() < knownCount)
            return true;
        for (const int facing : indices(turns)) {
            if (!facings.contains(facing) && matches(turned(parse, turnCount - facing), shape, definition))
                facings.insert(facing);
        }
        return facings.size() < turns;
    });
    m_wasCut = m_wasCut || (parser.wasCut() && facings.empty());
    return facings;
}

bool Inspector::matches(const Parse &parse, const Concept &shape, const Definition &definition) const
{
    if (!hasKindsFor(parse, definition))
        return false;
    const Scene scene{.facts = allFactsOf(parse, atom("s"))};
    Recogniser recogniser(scene, m_library, m_work);
    const Concept oneWay{.name = shape.name, .origin = shape.origin, .definitions = {definition}};
    return !recogniser.tryOut(oneWay, recogniser.usualBudget()).heads.empty();
}

KnownShape Inspector::asPart(const Concept &shape)
{
    return {shape.name, mostBoxesIn(shape), [this, &shape](const Structure &part) { return facingsOf(part, shape); }};
}

/// Once for each part that is one.
std::vector<const Concept *> Inspector::partsOf(const Definition &definition) const
{
    const Terms kinds = filtered(definition.clause.body, [](const Term &literal) { return literal.arity() == 1; });
    return filtered(mapped(kinds, [this](const Term &kind) { return m_library.named(kind.name); }),
                    [](const Concept *part) { return part && isOfBlocks(*part); });
}

int Inspector::mostBoxesIn(const Concept &shape, int depth) const
{
    constexpr int deepest = 4;
    return std::ranges::max(mapped(shape.definitions, [&](const Definition &definition) {
        int boxes = partCountOf(definition);
        for (const Concept *part : depth < deepest ? partsOf(definition) : std::vector<const Concept *>())
            boxes += mostBoxesIn(*part, depth + 1) - 1;
        return boxes;
    }));
}

} // namespace meno::blocks

#include "core/repair/missing_parts.h"

#include "core/base/ranges.h"
#include "core/repair/alignment.h"

namespace meno::repair {
namespace {

/// What one form of a concept is made of, with its composites opened.
struct Makeup
{
    int objects = 0;
    std::multiset<std::string> names{}; ///< Of its literals.
};

std::vector<Makeup> makeupsOf(const Concept &known, const Library &library, int depth = 0)
{
    constexpr std::size_t most = 16;
    constexpr int deepest = 6;
    std::vector<Makeup> all;
    for (const Definition &definition : mapped(known.definitions, [](const auto &each) { return unrolled(each); })) {
        std::vector<Makeup> forms{{static_cast<int>(definition.objects.size())}};
        for (const Term &literal : filtered(definition.clause.body, std::not_fn(isTest))) {
            const Concept *part = isInstanceLiteral(literal) ? library.named(literal.args[0].name) : nullptr;
            const auto inner =
                part && depth < deepest ? makeupsOf(*part, library, depth + 1) : std::vector{Makeup{1, {literal.name}}};
            std::vector<Makeup> longer;
            for (std::size_t pair = 0; pair < std::min(forms.size() * inner.size(), most); ++pair) {
                Makeup &form = longer.emplace_back(forms[pair / inner.size()]);
                form.objects += inner[pair % inner.size()].objects - 1;
                form.names.insert(inner[pair % inner.size()].names.begin(), inner[pair % inner.size()].names.end());
            }
            forms = std::move(longer);
        }
        append(all, forms);
    }
    return all;
}

class PartFinder
{
public:
    PartFinder(const Concept &whole, const Terms &objects, int where, Judge &judge)
        : m_whole(whole), m_objects(objects), m_where(where), m_judge(judge), m_excerpt(judge, whole, where, objects)
    {}

    std::vector<std::pair<const Concept *, Terms>> run()
    {
        for (const Definition &definition : m_whole.definitions) {
            const Terms parts = filtered(definition.clause.body, isInstanceLiteral);
            for (const Alignment &fit : parts.empty() ? std::vector<Alignment>() : m_excerpt.alignmentsOf(definition))
                lookBeside(fit, parts, definition.repeats());
        }
        // What is far from a part is not worth a question, if anything is nearer.
        constexpr int tolerance = 3;
        std::vector<std::pair<const Concept *, Terms>> ranked;
        for (const auto &[distance, part] : m_found) {
            if (!contains(ranked, part) && distance <= m_found.begin()->first + tolerance)
                ranked.push_back(part);
        }
        return ranked;
    }

private:
    void lookBeside(const Alignment &fit, const Terms &parts, bool repeats)
    {
        const Terms rest = repeats ? outsideComposites(fit) : fit.leftOver;
        const Terms missing = filtered(parts, [&](const Term &part) { return repeats || contains(fit.failing, part); });
        for (const Term &literal : rest.empty() ? Terms() : substituted(parts, fit.values)) {
            const Concept *part = m_judge.library().named(literal.args[0].name);
            if (!part || part->isPlainProlog())
                continue;
            if (repeats || literal.args[1].isVariable())
                lookAmong(rest, *part, repeats || missing.size() > 1);
            else
                lookAround(elementsOf(literal.args[1]), rest, *part);
        }
    }

    Terms outsideComposites(const Alignment &fit) const
    {
        Terms taken = mapped(fit.values, [](const auto &entry) { return entry.second; });
        for (const Term &literal : m_excerpt.composites())
            append(taken, elementsOf(literal.args[1]));
        return filtered(m_objects, [&](const Term &object) { return !contains(taken, object); });
    }

    void lookAmong(const Terms &objects, const Concept &part, bool mayBeSeveral)
    {
        for (const Terms &cluster : m_excerpt.clustersOf(objects))
            offer(part, cluster);
        if (!mayBeSeveral)
            return;
        for (const Terms &piece : m_excerpt.piecesOf(objects))
            offer(part, piece);
        const Excerpt rest(m_judge, part, m_where, objects);
        for (const Definition &definition : part.definitions) {
            const Terms unused = rest.alignmentsOf(unrolled(definition)).front().leftOver;
            offer(part, filtered(objects, [&](const Term &object) { return !contains(unused, object); }));
        }
    }

    /// A part that was recognised may be only a piece of the real one.
    void lookAround(const Terms &own, Terms objects, const Concept &part)
    {
        append(objects, own);
        for (const Terms &cluster : m_excerpt.clustersOf(objects)) {
            if (cluster.size() > own.size() && std::ranges::includes(cluster, own))
                offer(part, cluster);
        }
    }

    void offer(const Concept &part, const Terms &objects)
    {
        if (objects.empty())
            return;
        const Situation &situation = m_judge.situation(m_where);
        Terms facts;
        for (const Term &object : objects)
            append(facts, situation.factsAbout(object));
        sortUnique(facts);
        std::multiset<std::string> names;
        for (const Term &fact : facts) {
            const auto isInside = [&](const Term &arg) { return contains(objects, arg) || situation.isValue(arg); };
            if (std::ranges::all_of(fact.args, isInside))
                names.insert(fact.name);
        }
        int nearest = INT32_MAX;
        for (const Makeup &makeup : makeupsOf(part, m_judge.library())) {
            std::vector<std::string> lacking;
            std::ranges::set_difference(makeup.names, names, std::back_inserter(lacking));
            nearest = std::min(nearest, static_cast<int>(lacking.size()) +
                                            2 * std::abs(makeup.objects - static_cast<int>(objects.size())));
        }
        m_found.emplace(nearest, std::pair(&part, objects));
    }

    const Concept &m_whole;
    const Terms &m_objects;
    int m_where;
    Judge &m_judge;
    Excerpt m_excerpt;
    std::multimap<int, std::pair<const Concept *, Terms>> m_found; ///< By how unlike the part they are.
};

} // namespace

std::vector<std::pair<const Concept *, Terms>> likelyPartsOf(const Concept &whole, const Terms &objects, int where,
                                                             Judge &judge)
{
    return PartFinder(whole, objects, where, judge).run();
}

} // namespace meno::repair
